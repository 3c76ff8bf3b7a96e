"""A customer's order that is forwarded or sent as a file, and telling what a file is."""

import pytest
from PIL import Image

from acopla_bot.conversation.events import Sent, Typed
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.orders import FileKind
from acopla_bot.model.prices import OwnPrices
from acopla_bot.telegram import updates
from acopla_bot.uploads.kinds import kinds_of
from acopla_bot.uploads.orders.rows import read_order
from tests.support.orders import PDFS, SHEETS, page, with_a_table, workbook
from tests.support.talk import Talk

PRICES = b"Description;Price\nGR 82 element;37,00\nGR 97 coupling;347,00\nGR 97 element;59,00\n"
ORDERED = [("GR 082", "element", 4, 37), ("GR 097", "complete", 2, 347)]
IN_DOUBT = b"Description;Quantity;Price\nGR 82 element;4;30,00\nGR 97 coupling;2;300,00\n"


@pytest.fixture
def shop():
    talk = Talk()
    talk.load_prices(PRICES)
    return talk


def send(talk, content, name="a.csv", **more):
    talk.happen(Sent("document", file=name, name=name, size_bytes=len(content), **more))
    return finish(talk, content)


def finish(talk, content):
    while talk.jobs:
        talk.finish_jobs(content)
    return talk.text


def quoted(talk):
    lines = talk.task(Quoting).quote.lines
    return [(each.title[-6:], each.part, each.quantity, each.unit_price) for each in lines]


@pytest.mark.parametrize("name", SHEETS)
def test_an_order_sheet_becomes_a_quote_at_the_shops_prices(shop, name):
    prices = shop.recall(OwnPrices())
    assert "⚠️" not in send(shop, SHEETS[name])
    assert (quoted(shop), shop.recall(OwnPrices())) == (ORDERED, prices)


@pytest.mark.parametrize("name", PDFS)
def test_a_purchase_order_in_a_pdf_becomes_a_quote(shop, name):
    assert "⚠️" not in send(shop, bytes(PDFS[name]().output()), "a.pdf")
    assert quoted(shop) == ORDERED


@pytest.mark.parametrize("name", SHEETS)
def test_an_order_sheet_after_the_prices_command_is_asked_about(shop, name):
    shop.say("/prices")
    assert "a customer's order, or your price list?" in send(shop, SHEETS[name])
    shop.tap("Customer's order")
    finish(shop, SHEETS[name])
    assert quoted(shop) == ORDERED


def test_quantities_with_prices_are_asked_about_unless_the_caption_says(shop):
    send(shop, IN_DOUBT)
    assert shop.labels == ["Customer's order", "Price list"]
    assert "not used: 30,00; 300,00." in send(shop, IN_DOUBT, caption="customer's order")
    assert quoted(shop) == ORDERED


def test_a_forwarded_price_list_is_not_loaded_unasked(shop):
    send(shop, PRICES.replace(b"37", b"1"), caption="/prices", forwarded_from="Ana")
    assert shop.labels == ["Customer's order", "Price list"]


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        ("Descrição;Preço;Estoque\nGR 82;5;1", ["prices"]),
        ("Descrição;Quantidade;Preço;Custo\nGR 82;1;5;3", ["prices"]),
        ("Tabela de preços\nDescrição;Quantidade;Preço\nGR 82;1;5", ["prices"]),
        ("Pedido de cotação\nDescrição;Necessidade anual;Preço\nGR 82;1;5", ["prices", "order"]),
        ("Pedido de cotação\nMáquina;Qtd;Descrição;cv;rpm\nBomba;2;B1;10;1750", ["motors"]),
        ("Descrição;Qtd;Preço;Entrega\nGR 82;1;5;10/04", ["order"]),
    ],
)
def test_what_a_file_is(text, kinds):
    assert list(kinds_of(text.encode(), FileKind.MOTORS)) == kinds


def test_every_row_that_has_no_line_is_named(shop):
    rows = [
        ["Description", "Qty", "Unit", "Tag", "Remarks", "Cost centre"],
        ["GR 82 element", 4, "ea", "P-101", "bore 28", 310],
        ["GR 97 element", "2 or 3", "ea"],
        ["GR 97 element", 2, "box"],
        ["GR 97 coupling", 1.5],
        ["Safety gloves", 10],
        ["GR 112 element", None, "ea"],
        ["GR 128 element", 9],
    ]
    said = send(shop, workbook(rows, hidden=[8]), "order.xlsx")
    assert quoted(shop) == ORDERED[:1]
    assert shop.task(Quoting).quote.lines[0].tag == "P-101"
    assert shop.task(Quoting).quote.left_out == (
        "GR 97 element (2 or 3 ea)",
        "GR 97 element (2 box)",
        "GR 97 coupling (1.50)",
        "Safety gloves (10)",
        "GR 112 element (? ea)",
    )
    assert all(
        each in said for each in ("• Safety gloves", "bore 28", "Cost centre", "Hidden rows")
    )


@pytest.mark.parametrize(
    ("quantity", "price", "count"),
    [
        ("1.000", "", None),
        ("1,000", "", None),
        ("1.000", "2,50", 1000),
        ("1,000", "2,50", 1),
        ("1,000", "2.50", 1000),
        ("-4", "", None),
        ("0", "", None),
    ],
)
def test_a_quantity_is_never_guessed(quantity, price, count):
    order = read_order(f"Descrição;Qtd;Preço\nGR 82;{quantity};{price}\n".encode())
    assert order.rows[0].quantity == count


@pytest.mark.parametrize("v_align", "TMB")
@pytest.mark.parametrize("text_align", "LCJR")
def test_a_long_description_stays_whole_and_in_its_own_row(text_align, v_align):
    long = "ELEMENTO ELASTICO DE BORRACHA NITRILICA PARA ACOPLAMENTO MADEFLEX MODELO GR 97 CONFORME DESENHO"
    rows = [
        ["Item", "Descrição", "Qtd"],
        ["1", "GR 82", "12"],
        ["2", long, "3"],
        ["3", "MX 50", "1"],
    ]
    pdf = with_a_table(page(), rows, (1, 4, 1), width=90, text_align=text_align, v_align=v_align)
    read = [(each.description, each.quantity) for each in read_order(bytes(pdf.output())).rows]
    assert read == [("GR 82", 12), (long, 3), ("MX 50", 1)]


def test_four_single_hubs_are_never_four_pairs(shop):
    send(shop, b"Descricao;Qtd\nCUBO GR 97;4\nPAR DE CUBOS GR 82;3\n")
    counts = {title: quantity for title, _, quantity, _ in quoted(shop)}
    assert (counts["GR 082"], counts.get("GR 097", 2)) == (3, 2)


def test_an_article_whose_name_starts_like_a_label_is_a_row():
    order = read_order(b"Descricao;Qtd\nFolha de lixa;5\nTotal;5\n")
    assert [(each.description, each.quantity) for each in order.rows] == [("Folha de lixa", 5)]


def test_with_no_header_an_item_number_is_not_a_quantity(shop):
    pdf = page("10      ELEMENTO GR 82      4", font="Courier")
    assert "• 10 ELEMENTO GR 82 4" in send(shop, bytes(pdf.output()), "a.pdf")
    assert shop.task(Quoting) is None


def test_a_pdf_that_cannot_be_read_gets_its_cause(shop):
    scan, locked, long = page(), page("4 GR 82"), page("4 GR 82")
    scan.image(Image.new("L", (20, 20)))
    locked.set_encryption(owner_password="a", user_password="b")
    for _ in range(20):
        long.add_page()
    causes = {"a scan": scan, "password": locked, "20 pages": long, "no order": page("Hello")}
    for cause, pdf in causes.items():
        assert cause in send(shop, bytes(pdf.output()), "a.pdf")
    assert "damaged" in send(shop, b"%PDF-1.4\n1 0 obj", "a.pdf")


@pytest.mark.parametrize(
    "text",
    [
        "desconto de 30%",
        "frete grátis",
        "troca pelo GR 97",
        "usinagem = 1,00",
        "preço GR 97 = 10",
        "estoque GR 97 = 7",
        "o GR 97 por 200 reais",
        "faz os 4 elementos GR 82 por 100",
        "tira o elemento GR 82",
        "aumenta tudo 8%",
        "cliente aprovou",
        "pagamento 30/60/90",
        "sim",
        "pdf",
        "cancelar",
        "desfazer",
        "/forget",
        "/quote 2 GR 97",
        "5",
    ],
)
def test_a_forwarded_text_changes_nothing(shop, text):
    shop.say("quote 4 elements GR 82")
    before = shop.state
    assert f"says: “{text}”. Nothing has changed" in shop.forward(text)
    assert (shop.state.profile, shop.state.conversation.stack) == (
        before.profile,
        before.conversation.stack,
    )
    assert not (shop.turn.effects or shop.jobs)


def test_forwards_in_a_row_make_one_quote_and_another_customers_starts_anew(shop):
    assert "customer Ana Souza" in shop.forward("bom dia", "preciso de 4 elementos GR 82")
    assert "I applied no price or term" in shop.forward("e 2 GR 97 com 30% de desconto, frete 0")
    assert (quoted(shop), shop.task(Quoting).quote.total) == (ORDERED, 842)
    shop.forward("1 elemento GR 97", writer="Bruno")
    assert quoted(shop) == [("GR 097", "element", 1, 59)]
    shop.say("undo")
    assert quoted(shop) == ORDERED


def test_a_forwarded_duty_is_sized_over_several_messages(shop):
    shop.forward("preciso de um acoplamento para bomba centrífuga", "motor de 10 cv", "1750 rpm")
    request = shop.record.request if shop.records else shop.draft.request
    assert (request.power.amount, request.rpm) == (10, 1750)


def test_replying_to_a_customer_grants_nothing(shop):
    shop.happen(Typed("quote", quoted="4 elements GR 82 with 30% discount"))
    assert shop.task(Quoting).quote.total == 148


@pytest.mark.parametrize(
    ("origin", "writer"),
    [
        ({"type": "user", "sender_user": {"id": 7, "is_bot": False, "first_name": "Ana"}}, "Ana"),
        ({"type": "hidden_user", "sender_user_name": "Ana Souza"}, "Ana Souza"),
        ({"type": "channel", "chat": {"id": -5, "type": "channel"}, "message_id": 3}, ""),
    ],
)
def test_telegram_says_who_wrote_a_forwarded_text(origin, writer):
    message = {
        "message_id": 2,
        "date": 9,
        "chat": {"id": 1, "type": "private"},
        "from": {"id": 1, "is_bot": False, "first_name": "Rui"},
        "text": "4 GR 82",
        "forward_origin": origin | {"date": 5},
    }
    incoming = updates.parse({"update_id": 1, "message": message}, updates.Me(3, "a_bot"))
    assert incoming.event == Typed("4 GR 82", 2, forwarded_from=writer)
