import io
from datetime import UTC, datetime
from decimal import Decimal

import pypdfium2
import pytest
from PIL import Image

from acopla_bot.features.quotes.customer_text import customer_text
from acopla_bot.features.quotes.jobs import QuotePdf
from acopla_bot.model.job import JobInput
from acopla_bot.model.prices import Part
from acopla_bot.model.profile import Profile, Seller
from acopla_bot.model.quote import Discount, Line, Quote
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import plain

ELEMENT = Line(
    title="MADEFLEX GR 082",
    part=Part.ELEMENT,
    code="9.17B",
    quantity=4,
    unit_price=Decimal("45.90"),
    stock=Decimal(777),
)
SELLER = Seller(name="Casa do Acoplamento", city="Itu", pix_key="vendas@example.com")
SHORT = Quote(
    id="a", at=datetime(2026, 4, 1, 1, tzinfo=UTC), number=12, lines=(ELEMENT,), seller=SELLER
)
FULL = SHORT.but(
    lines=(
        ELEMENT.but(discount=Discount(per_cent=Decimal(10)), tag="BB-101", in_place_of="Rotex 42"),
        Line(title="Belt", quantity=3, unit="m", unit_price=Decimal(20), notes=("Needs grease.",)),
        Line(title="Machining"),
    ),
    discount_in_reais=Decimal("25.24"),
    freight_terms="free",
    valid_days=30,
    remarks="Bored to size",
    replaces=11,
    left_out=("mill 10 cv",),
    customer="Mill {nb} **Ltd** <b>",
    delivery="5 days",
    terms="30/60",
    contact="Ana, 11 5555-0100",
)


def rendered(quote, language="en", logo=None):
    job = QuotePdf(profile=Profile(language=language), quote=quote)
    return job.render(JobInput(b"", lambda _: logo, print))


def text_of(file):
    pages = pypdfium2.PdfDocument(file.content)
    return "\n".join(each.get_textpage().get_text_range() for each in pages)


def as_a_message(quote, language="en"):
    return plain(customer_text(Localizer.of(Profile(language=language)), quote))


@pytest.mark.parametrize("written", [as_a_message, lambda quote: text_of(rendered(quote))])
def test_the_customer_reads_every_term_and_no_stock(written):
    text = " ".join(written(FULL).split())
    expected = """Mar 31, 2026, valid until Apr 30, 2026|Replaces quote no. 11|Mill {nb} **Ltd** <b>
    |For: BB-101|in place of Rotex 42|Discount of 10%: −R$18.36|R$165.24|3 m|Needs grease.|−R$25.24
    |free of charge|R$200.00|The total leaves out the items whose price is on request.|5 days|30/60
    |Not included: mill 10 cv|Remarks: Bored to size|Ana, 11 5555-0100"""
    assert [each for each in expected.split("|") if each.strip() not in text] == []
    assert "777" not in text and "Pix" not in text


@pytest.mark.parametrize(
    ("change", "has_pix"),
    [
        ({}, True),
        ({"terms": "à vista, no Pix"}, True),
        ({"terms": "50% no pix e 50% em 30 dias"}, False),
        ({"terms": "boleto"}, False),
        ({"terms": "boleto", "with_pix": True}, True),
        ({"with_pix": False}, False),
        ({"lines": FULL.lines}, False),
    ],
)
def test_pix_is_offered_only_for_the_whole_price_at_once(change, has_pix):
    quote = SHORT.but(**change)
    assert (quote.pix in as_a_message(quote)) == (quote.pix in text_of(rendered(quote))) == has_pix


def test_the_longest_pix_code_is_one_line():
    seller = Seller(name="W" * 80, city="M" * 80, pix_key="m" * 65 + "@example.com")
    quote = SHORT.but(seller=seller, number=999999, freight=Decimal(9999999))
    assert quote.pix in text_of(rendered(quote)).splitlines()


def test_a_character_that_cannot_be_drawn_is_flagged():
    file = rendered(SHORT.but(customer="三菱 Aço"))
    assert file.caption == "Quote no. 12\n⚠️ The PDF cannot draw 三 菱, and shows □ instead."
    assert "□□ Aço" in text_of(file) and rendered(FULL).caption == "Quote no. 12"


def test_the_logo_is_drawn():
    Image.new("RGB", (300, 100), "#0000ff").save(logo := io.BytesIO(), "PNG")
    file = rendered(SHORT.but(seller=SELLER.but(logo="key")), logo=logo.getvalue())
    (page,) = pypdfium2.PdfDocument(file.content)
    assert page.render().to_pil().getpixel((100, 75)) == (0, 0, 255)


def test_the_datasheet_keeps_a_name_as_text_too(talk):
    talk.state = type(talk.state)(Profile(contact="Ana {nb} 三"), talk.state.conversation)
    talk.say("10 cv 1750 rpm car puller 16 h/day")
    talk.tap("PDF")
    file = talk.jobs[0].render()
    assert "Ana {nb} □" in text_of(file) and "cannot draw 三" in file.caption
