import io
import tempfile

import pytest
from openpyxl import load_workbook

from acopla_bot.conversation.events import Sent
from acopla_bot.features.motor_list.parts_list import parts_list
from acopla_bot.features.motor_list.template import template
from acopla_bot.model.rows import MOST_BYTES
from acopla_bot.uploads.motor_lists import read_list
from acopla_core.catalogue import catalogue
from tests.support.localizers import localizer


def test_a_list_that_is_too_big_is_refused_unread(talk):
    assert "20 MB" in talk.happen(Sent("document", name="a.xlsx", size_bytes=4 * MOST_BYTES + 1))
    assert not talk.jobs
    assert "XLSX, XLS, ODS or CSV" in talk.happen(Sent("document", name="a.docx"))


def test_the_parts_list_keeps_every_row_and_its_text():
    source = (
        "tag;cv;rpm;machine;qty;motor shaft\n"
        "=1+1;10;1750;car puller;2;38\n"
        "@bad;lots;1750;mill;1;\n"
        "+007;10;1750;car puller;3;38\n"
    )
    made = parts_list(localizer("en"), "plant.csv", read_list(source.encode()), lambda *_: None)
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
    made = parts_list(localizer("en"), "a.csv", read_list(source.encode()), lambda *_: None)
    code = load_workbook(io.BytesIO(made.content)).active["G2"]
    assert (code.value, code.data_type, code.number_format) == ("9.10", "s", "@")


@pytest.mark.parametrize("language", ["pt_BR", "en"])
def test_the_template_reads_back(language):
    (table,) = read_list(template(localizer(language))).tables
    first, *others = table.rows
    assert len(first.request.duty_fields()) == 10 and first.quantity == 2
    assert [row.faults for row in (first, *others)] == [(), (), ()]


def test_an_account_too_long_for_a_caption_goes_whole_into_the_workbook():
    others = [f"Informação adicional {n}" for n in range(80)]
    source = ";".join(["machine;cv;rpm", *others]) + "\nmill;5;900" + ";z" * 80
    made = parts_list(localizer("pt_BR"), "a.csv", read_list(source.encode()), lambda *_: None)
    assert len(made.caption) <= 1024 and "A última aba" in made.caption
    *_, last = load_workbook(io.BytesIO(made.content))["Como foi lido"].values
    assert last[0].endswith(", ".join(others) + ".")


def test_no_row_is_ever_in_a_temporary_file(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    read, seen = read_list(("machine;cv;rpm\n" + "mill;5;900\n" * 400).encode()), []
    made = parts_list(localizer("en"), "a.csv", read, lambda _: seen.append([*tmp_path.iterdir()]))
    assert seen == [[]] * 4 and load_workbook(io.BytesIO(made.content)).active.max_row == 401
