import io
from itertools import combinations

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from acopla_bot.model.orders import HubDrawing
from acopla_bot.model.profile import Profile
from acopla_bot.reading.sheets import read_list
from acopla_bot.views.documents import hub_face
from acopla_bot.views.documents.datasheet import datasheet_pdf
from acopla_bot.views.documents.hub_sheet import hub_canvas
from acopla_bot.views.documents.template import template
from acopla_bot.views.voice import Voice
from acopla_bot.workshop.making import parts_list
from acopla_core.catalogue import catalogue
from tests.support.duties import CAR_PULLER_EN
from tests.support.talk import Talk

FAMILIES = tuple(catalogue().families)
FULL_OF_WARNINGS = "stirrer 40 cv 3500 rpm frame 180M, linha MX, gearbox"


def voice(language, **more):
    return Voice.of(Profile(language=language, families=FAMILIES, **more))


def overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


@pytest.mark.parametrize("language", ["pt_BR", "en"])
@pytest.mark.parametrize("family", FAMILIES)
def test_no_label_of_a_drawing_overlaps_another_or_leaves_the_picture(language, family):
    t, sizes = voice(language), catalogue().families[family].sizes
    for size, bore in ((sizes[0], sizes[0].pilot_bore_mm or 8), (sizes[-1], sizes[-1].max_bore_mm)):
        order = HubDrawing(profile=t.profile, size=size.key, bore_mm=bore, rpm=size.max_rpm)
        canvas, height = hub_canvas(t, size, order)
        assert not any(overlap(*pair) for pair in combinations(canvas.labels, 2))
        assert all(
            0 <= box[0] < box[2] <= hub_face.WIDTH and box[3] <= height for box in canvas.labels
        )


def test_set_screws_are_drawn_only_where_the_catalogue_offers_them():
    offered = [
        each.id for each in catalogue().families.values() if hub_face.has_set_screws(each.sizes[0])
    ]
    assert offered == ["GR", "MN", "MX", "MXC", "MB", "CR", "CO"]


def datasheet_text(t, request, family=None):
    talk = Talk()
    talk.say(request)
    if talk.question:
        talk.tap("⚡")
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
    text = datasheet_text(voice(language, contact="João (x) <b> 🙂"), CAR_PULLER_EN)
    assert [part for part in [*parts, "João (x) <b>"] if part not in text] == []


def test_a_datasheet_full_of_warnings_keeps_them_all():
    text = datasheet_text(voice("en", contact="W" * 120), FULL_OF_WARNINGS, "GM")
    for warning in ("Assumed", "I treated", "frame 180", "gearbox", "unchecked", "GMV", "ours"):
        assert warning in text


def test_the_parts_list_keeps_every_row_and_its_text():
    source = (
        "tag;cv;rpm;machine;qty;motor shaft\n"
        "=1+1;10;1750;car puller;2;38\n"
        "@bad;lots;1750;mill;1;\n"
        "+007;10;1750;car puller;3;38\n"
    )
    made = parts_list(voice("en"), "plant.csv", source.encode(), lambda *_: None)
    rows, totals = (
        list(sheet.iter_rows(min_row=2)) for sheet in load_workbook(io.BytesIO(made.content))
    )
    assert [(row[0].value, row[0].data_type) for row in rows] == [
        (t, "s") for t in ("=1+1", "@bad", "+007")
    ]
    assert [cell.value for cell in rows[0][6:11]] == ["GR 082", "9.17", "9.17/1", "9.17B", 0.181]
    assert "Assumed: electric motor" in rows[0][-1].value and "“lots”" in rows[1][-1].value
    assert [(row[0].value, row[3].value) for row in totals] == [
        ("9.17", 5),
        ("9.17B", 5),
        (None, 1),
    ]
    assert made.caption.startswith("2 rows sized.\n1 row has no size")


def test_a_code_that_looks_like_a_number_stays_text():
    size = next(each for each in catalogue().sizes() if each.code == "9.10")
    source = f"cv;rpm;machine;family;motor shaft\n0,1;100;mill;{size.family};{size.max_bore_mm:g}"
    made = parts_list(voice("en"), "a.csv", source.encode(), lambda *_: None)
    code = load_workbook(io.BytesIO(made.content)).active["G2"]
    assert (code.value, code.data_type, code.number_format) == ("9.10", "s", "@")


@pytest.mark.parametrize("language", ["pt_BR", "en"])
def test_the_template_reads_back(language):
    (table,) = read_list(template(voice(language)))
    first, *others = table.rows
    assert len(first.request.duty_fields()) == 10 and first.quantity == 2
    assert [row.faults for row in (first, *others)] == [(), (), ()]
