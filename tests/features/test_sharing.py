import io
from urllib.parse import unquote

import pytest
from pypdf import PdfReader

from acopla_bot.conversation.events import Queried
from acopla_bot.features.selection.state import Result
from acopla_bot.features.sharing import side_view
from acopla_bot.features.sharing.datasheet import datasheet_pdf
from acopla_bot.ui.documents.canvas import Canvas
from acopla_core.catalogue import catalogue
from tests.support.duties import CAR_PULLER_EN
from tests.support.localizers import localizer
from tests.support.pictures import assert_legible
from tests.support.talk import Talk


def test_the_customers_text_comes_in_either_language_with_the_contact(answered):
    answered.say("/settings")
    answered.tap("Contact line")
    answered.say("Loja <Centro> & Cia")
    text = answered.tap("Text for the customer", "Português")
    assert "Acoplamento: MADEFLEX GR 082" in text and text.endswith("Loja <Centro> & Cia")
    assert unquote(answered.button("Send on WhatsApp").url) == f"https://wa.me/?text={text}"
    answered.tap("PDF in this language")
    assert answered.jobs[0].profile.language == "pt_BR"


def inline(talk, text):
    talk.happen(Queried(text))
    (offers,) = talk.turn.replies
    return offers


def test_inline_mode_lists_each_family_that_fits_and_stores_nothing(talk):
    offers = inline(talk, "10cv 1750 britador").offers
    assert offers[0].title == "MADEFLEX GR 097" and len(offers) > 5
    assert all("Assumed: electric motor" in each.text for each in offers)
    assert not talk.turn.effects and talk.task(Result) is None


def test_inline_mode_finds_parts_and_never_guesses(talk):
    assert [each.key for each in inline(talk, "AT-50").offers] == ["MX-50", "MXC-50"]
    vague = inline(talk, "10cv 1750 bomba")
    assert (vague.offers, vague.hint) == ((), "Machine: missing or unclear")


FULL_OF_WARNINGS = "stirrer 40 cv 3500 rpm frame 180M, linha MX, gearbox"


def datasheet_text(t, request, family=None):
    talk = Talk()
    talk.say(request)
    record = talk.record.model_copy(update={"label": "W" * 60})
    answer = record.selection.families[family] if family else record.best
    (page,) = PdfReader(io.BytesIO(datasheet_pdf(t, record, answer))).pages
    heights = []
    text = page.extract_text(
        visitor_text=lambda text, _, at, *__: heights.extend([at[5]] * bool(text.strip()))
    )
    *body, footer = heights
    assert min(body) > footer + 8
    return " ".join(text.split())


@pytest.mark.parametrize(
    ("language", "parts"),
    [
        ("pt_BR", ["Elemento: 9.17B", "90%", "Cálculo", "Montagem", "23 de mar. de 2023"]),
        ("en", ["Element: 9.17B", "100%", "Fc = 1.5 × 1.1 × 1.2", "38.025", "Mar 23, 2023"]),
    ],
)
def test_the_datasheet_has_it_all_on_one_page(language, parts):
    text = datasheet_text(localizer(language, contact="João (x) <b> 🙂"), CAR_PULLER_EN)
    assert [part for part in [*parts, "João (x) <b>"] if part not in text] == []


def test_a_datasheet_full_of_warnings_keeps_them_all():
    text = datasheet_text(localizer("en", contact="W" * 120), FULL_OF_WARNINGS, "GM")
    for warning in ("Assumed", "is sized as", "frame 180", "gearbox", "unchecked", "GMV", "ours"):
        assert warning in text


def test_the_customer_is_shown_nothing_that_is_meant_for_the_reseller(talk):
    talk.say(
        "agitator with a gearbox, electric 10 cv 1750 rpm, 16 h/day, 15 starts/h, shafts 35 and 35"
    )
    ours = ["Send me", "printed table gives", "you can change it", "disagrees with itself"]
    assert all(each in talk.tap("Other families", "MB32") for each in ours)
    pdf = datasheet_pdf(localizer("en"), talk.record, talk.record.selection.families["MB"])
    for text in (
        talk.tap("Text for the customer"),
        PdfReader(io.BytesIO(pdf)).pages[0].extract_text(),
    ):
        text = " ".join(text.split())
        assert [each for each in [*ours, "Table 2"] if each in text] == []
        assert "after the gearbox it would need a larger size" in text


@pytest.mark.parametrize("family", catalogue().families.values(), ids=lambda each: each.id)
def test_no_label_of_the_side_view_overlaps_another_or_leaves_the_picture(family):
    for size in family.sizes:
        canvas = Canvas(side_view.WIDTH, side_view.HEIGHT)
        side_view.draw_side(canvas, localizer("pt_BR"), size, (None, min(34.925, size.max_bore_mm)))
        assert_legible(canvas, side_view.WIDTH, side_view.HEIGHT)
