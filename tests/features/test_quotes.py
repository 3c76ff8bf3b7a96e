from dataclasses import replace
from decimal import Decimal

import cv2
import pypdfium2
import pytest

from acopla_bot.conversation.events import Context, JobDone, Queried, Sent, Tapped, Typed
from acopla_bot.conversation.step import step
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.job import JobInput
from acopla_bot.ui.screen import plain
from acopla_core.pix import pix_code
from tests.support.duties import CAR_PULLER_EN

LIST = """Código;Descrição;Preço de custo;Preço;Situação;Estoque;NCM
1;ELEM. ELAST. P/ ACOPL. GR-082;11,11;45,90;Ativo;12;8483.90.00
2;ACOPLAMENTO MADEFLEX GR 82 COMPLETO;11,11;R$ 1.234,50;Ativo;0;
3;ACOPLAMENTO MN5;11,11;300,00;Ativo;3;
4;ACOPLAMENTO CR05;11,11;200,00;Ativo;1;
5;ACOPL. CR 05 COMPLETO;11,11;250,00;Ativo;1;
6;ROLAMENTO 6205;11,11;20,00;Ativo;9;
"""


def upload(talk, content):
    """As the worker would: a motor list's job first, which hands it back."""
    talk.happen(Sent("document", file="f", name="list.csv"))
    while talk.jobs:
        job = talk.jobs[0]
        talk.happen(JobDone(job, job.render(JobInput(content.encode(), talk.recall, None))))
    return talk.text


@pytest.fixture
def shop(talk):
    assert "3 of 6 rows" in upload(talk, LIST)
    return talk


def test_rival_prices_are_not_used_until_one_is_picked(shop):
    assert "no price" in shop.say("price CR05")
    shop.tap("Settle")
    pick = shop.button("R$250.00").data
    shop.happen(Tapped(pick))
    assert "earlier question" in shop.happen(Tapped(pick))
    assert "R$250.00" in shop.say("price CR05")


def test_prices_show_where_they_help_and_never_change_the_size(shop):
    assert "R$45.90 · 12 in stock" in shop.say("quanto tá a borracha do gr82?")
    assert "R$1,234.50 · out of stock" in shop.say(CAR_PULLER_EN)
    assert shop.text.startswith("MADEFLEX GR 082") and "list of Mar 9, 2026" in shop.text
    assert "MN5 · R$300.00 · 3 in stock · cheapest" in shop.tap("Other families")
    assert "11.11" not in str(shop._db.execute("SELECT * FROM price_lists").fetchall())


@pytest.mark.parametrize(
    "event",
    [
        Typed(CAR_PULLER_EN),
        Typed("9.17B"),
        Typed("price 9.17B"),
        Typed("/prices"),
        Queried("9.17B"),
    ],
)
def test_prices_are_not_even_read_in_a_group(shop, event):
    context = Context(shop.now, "a" * 32, ("GR",), "en", private=False)
    turn = step(shop.features, replace(shop.state), event, context)
    assert turn.replies and turn.needs is None


def test_a_bad_list_leaves_the_old_one_and_a_typed_price_joins_it(shop):
    shop.say("/prices")
    assert "stay as they were" in upload(shop, "Descrição;Preço\nROLAMENTO 6205;\n")
    shop.say("preço 9.18B = 1.234")
    shop.tap("R$1,234.00")
    assert "R$45.90" in shop.say("price 9.17B") and "R$1,234.00" in shop.say("price 9.18B")


def test_without_a_list_it_gives_the_code_and_how_to_add_one(talk):
    assert "9.17B" in talk.say("quanto tá a borracha do gr82?") and "/prices" in talk.text


def test_an_unpriced_item_stays_out_of_the_total(shop):
    text = shop.say("orçamento 4 elementos GR 82 e 2 MX50 completos, 3 zarbo 77")
    assert "4 × R$45.90 = R$183.60" in text and "2 × no price" in text
    assert "Total: R$183.60" in text and "zarbo 77" in text
    assert "Total: R$215.24" in shop.say("desconto 10%, frete 50,00, cliente Loja <b>=1+1")
    shop.tap("Change", "2.")
    assert "Total: R$395.24" in shop.say("R$ 100")
    shop.tap("Change", "Add a line")
    assert "Total: R$467.24" in shop.say("usinagem = 80")


def test_a_quote_is_numbered_once_and_kept_as_issued(shop):
    shop.say("quote 2 9.17B", "customer Moinho Azul")
    pdf = shop.button("PDF").data
    numbers = [shop.happen(Tapped(pdf)) and shop.jobs[0].quote.number for _ in range(2)]
    shop.say("price 9.17B = 50", "yes", "quote 1 MN5")
    assert numbers == [1, 1] and "Quote no. 2" in shop.tap("Text for WhatsApp")
    shop.say("/history azul")
    assert "R$91.80" in shop.tap("Quotes", "1 · ")
    assert "R$100.00" in shop.tap("Copy")


def test_several_drives_make_one_quote(shop):
    shop.say("1) 2 crushers 10cv 1750\n2) mixer 5cv 1160\n3) mill 10 cv")
    assert "2 × no price" in shop.tap("Quote") and "not in this quote: 1" in shop.text


def test_the_pdf_has_the_duty_and_a_pix_qr_for_the_exact_total(shop):
    shop.say("10cv 1750 car puller, 16 h/day, with an inverter", "quote")
    shop.tap("Change", "Your details", "CNPJ")
    assert "do not match" in shop.say("12.ABC.345/01DE-36")
    shop.say("12abc34501de35")
    shop.tap("Pix key")
    shop.say("11987654374")
    shop.tap("+55", "Done", "PDF")
    quote, (page,) = shop.jobs[0].quote, pypdfium2.PdfDocument(shop.jobs[0].render().content)
    text = page.get_textpage().get_text_range()
    assert all(
        each in text for each in ("12.ABC.345/01DE-35", "Car puller", "Inverter", "R$1,234.50")
    )
    scanned, *_ = cv2.QRCodeDetectorAruco().detectAndDecode(page.render(scale=3).to_numpy())
    assert scanned == quote.pix and "54071234.50" in scanned and "+5511987654374" in scanned
    assert plain(quote.pix) in shop.tap("Text for WhatsApp")


def test_the_central_banks_example():
    assert pix_code("123e4567-e12b-12d1-a456-426655440000", "Fulano de Tal", "BRASÍLIA", None) == (
        "00020126580014br.gov.bcb.pix0136123e4567-e12b-12d1-a456-4266554400005204000053039865802BR"
        "5913Fulano de Tal6008BRASILIA62070503***63041D3D"
    )


def test_the_discount_is_rounded_half_up_once(shop):
    shop.say("price 9.17B = 0,05", "yes", "quote 1 9.17B", "discount 10")
    assert shop.task(Quoting).quote.total == Decimal("0.04")


def test_a_motor_list_makes_a_quote(shop):
    rows = b"cv;rpm;machine;qty;hours\n10;1750;car puller;3;16\n10;;mill;1;8\n"
    shop.happen(Sent("document", file="f", name="motors.csv"))
    shop.say("/quote")
    (job,) = shop.jobs
    text = shop.happen(JobDone(job, job.render(JobInput(rows, None, None))))
    assert "3 × R$1,234.50" in text and "not in this quote: 1" in text


def test_a_file_that_could_be_either_kind_is_asked_about(talk):
    both = "Descrição;Máquina;cv;rpm;Preço\nAcoplamento GR 82;bomba centrífuga;10;1750;99,00\n"
    given = JobInput(both.encode(), talk.recall, lambda _: None)
    assert "Which is it?" in upload(talk, both)
    talk.tap("Motor list")
    assert talk.jobs[0].render(given).caption.startswith("1 row sized")
    talk.tap("Price list")
    assert "1 of 1 rows" in talk.happen(JobDone(talk.jobs[0], talk.jobs[0].render(given)))
    talk.happen(Sent("document", file="another", name="list.csv"))
    assert "earlier question" in talk.tap("Motor list")
