import csv
import io
import zipfile
from datetime import date
from pathlib import Path

import pytest
from openpyxl import Workbook

from acopla_bot.model.rows import MOST_BYTES, MOST_ROWS, Flaw, ListRefused, Refusal
from acopla_bot.model.topics import Topic
from acopla_bot.uploads.motor_lists import read_list
from acopla_bot.uploads.motor_lists.wordings import wording_of

SAMPLE = Path(__file__).with_name("motors.csv")
TEXT = SAMPLE.read_text("utf-8")
HEADER, *BODY = CELLS = [line.split(";") for line in TEXT.splitlines()]
ENGLISH = "TAG,MACHINE,POWER,SPEED,DRIVER,HOURS A DAY,STARTS AN HOUR,MOTOR SHAFT,DRIVEN SHAFT,QTY"


def rows(content):
    content = content.encode() if isinstance(content, str) else content
    return [row for table in read_list(content).tables for row in table.rows]


def duties(content):
    return [(row.request.duty_fields(), row.quantity, row.faults) for row in rows(content)]


def delimited(cells, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(cells)
    return text.getvalue()


def workbook(*sheets):
    book, saved = Workbook(), io.BytesIO()
    book.remove(book.active)
    for cells in sheets:
        sheet = book.create_sheet()
        for row in cells:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def as_number(cell):
    return float(cell.replace(",", ".")) if cell[0].isdigit() else cell


def refusal(content):
    with pytest.raises(ListRefused) as refused:
        rows(content)
    return refused.value


VARIANTS = {
    "bom": TEXT.encode("utf-8-sig"),
    "utf-16": delimited(CELLS, "\t").encode("utf-16"),
    "windows-1252": TEXT.replace("\n", "\r\n").encode("cp1252"),
    "commas": delimited(CELLS, ","),
    "decimal points": TEXT.replace(",", ".").replace(";", ","),
    "thousands dots": TEXT.replace("1750", "1.750").replace("3500", "3.500"),
    "padded with nul": TEXT.replace("o;", "o\0\0;"),
    "full-width digits": TEXT.replace("7,5", "７，５"),
    "exponents": TEXT.replace(";10;1750;", ";1,0E+01;1.75e3;"),
    "title and empty rows": "Motores da usina\n\n" + TEXT.replace("\n", "\n;;;\n\n"),
    "english": delimited([ENGLISH.split(","), *BODY], ","),
    "reversed": delimited([row[::-1] for row in CELLS], ";"),
    "extra columns": delimited([[*HEADER, "Tensão"], *([*row, "380"] for row in BODY)], ";"),
    "units in cells": delimited(
        [ENGLISH.split(","), *([*r[:2], f"{r[2]} CV", f"{r[3]}rpm", *r[4:]] for r in BODY)], ";"
    ),
    "later sheet": workbook([["Capa"]], [HEADER, *(list(map(as_number, row)) for row in BODY)]),
}


def test_the_clean_list():
    first, *_, last = rows(TEXT)
    assert first.request.duty_fields() == {
        **{"power_cv": 10, "rpm": 1750, "driver": "electric", "hours": 16, "starts": 15},
        **{"machine": "car_puller", "load": "moderate"},
        **{"driver_shaft_mm": 38, "driven_shaft_mm": 35},
    }
    assert (first.quantity, last.number, last.request.cylinders) == (2, 6, 6)


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_saved_variant_reads_like_the_clean_list(variant):
    assert duties(VARIANTS[variant]) == duties(TEXT)


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_a_workbook_written_by_libreoffice(extension):
    saved = SAMPLE.with_name("libreoffice") / f"motors.{extension}"
    assert duties(saved.read_bytes()) == duties(TEXT)


def test_a_unit_in_the_header_applies_to_its_column():
    (row,) = rows("Power (kW),Poles,Machine,Motor shaft (in)\n7.5,4,mill,1 3/8")
    fields = row.request.duty_fields()
    assert (fields["power_cv"], fields["rpm"]) == (pytest.approx(10.197, abs=0.001), 1750)
    assert fields["driver_shaft_mm"] == 34.925
    assert row.request.assumed >= {Topic.HOURS, Topic.STARTS}


@pytest.mark.parametrize(
    ("cells", "flaw", "topic"),
    [
        ([None, 1750, "mill"], Flaw.EMPTY, Topic.POWER),
        (["lots", 1750, "mill"], Flaw.UNREADABLE, Topic.POWER),
        (["十", 1750, "mill"], Flaw.UNREADABLE, Topic.POWER),
        ([-5, 1750, "mill"], Flaw.OUT_OF_RANGE, Topic.POWER),
        ([date(2026, 2, 1), 1750, "mill"], Flaw.DATE, Topic.POWER),
        (["01/fev", 1750, "mill"], Flaw.DATE, Topic.POWER),
        ([46054, 1750, "mill"], Flaw.DATE, Topic.POWER),
        ([10, 1.75, "mill"], Flaw.AMBIGUOUS, Topic.SPEED),
        ([10, 1750, "pump"], Flaw.AMBIGUOUS, Topic.MACHINE),
        ([10, 1750, "frobnicator"], Flaw.UNREADABLE, Topic.MACHINE),
    ],
)
def test_a_bad_row_is_marked_and_the_next_is_still_read(cells, flaw, topic):
    bad, good = rows(workbook([["cv", "rpm", "machine"], cells, [10, 1750, "mill"]]))
    assert [(each.flaw, each.topic) for each in bad.faults] == [(flaw, topic)]
    assert good.faults == ()


def test_a_decimal_comma_that_shifts_a_row_is_not_guessed_at():
    shifted, _, _ = rows("machine,cv,rpm\nmill,7,5,1750\nmill,10,1750\nmill,5,1750")
    assert shifted.faults[0].flaw is Flaw.EXTRA_CELLS


def test_a_missing_column_is_named():
    refused = refusal("tag;cv;máquina\nA;10;moinho")
    assert (refused.why, refused.topics) == (Refusal.NO_COLUMN, (Topic.SPEED,))


def far_corner():
    book, saved = Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1048576"] = "cv", "x"
    book.save(saved)
    return saved.getvalue()


def inflating():
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (65 << 20))
    return saved.getvalue()


@pytest.mark.parametrize(
    ("make", "why"),
    [
        (lambda: b"", Refusal.NO_HEADER),
        (lambda: "cv;rpm;machine\n", Refusal.NO_ROWS),
        (lambda: "cv;rpm;machine\n" + "1;860;mill\n" * (MOST_ROWS + 1), Refusal.TOO_MANY_ROWS),
        (lambda: 'cv;rpm;machine\n1;860;"mill\n2;860;mill\n3;860;5', Refusal.OPEN_QUOTE),
        (lambda: b"x" * (MOST_BYTES + 1), Refusal.TOO_BIG),
        (lambda: VARIANTS["later sheet"][:-200], Refusal.UNREADABLE),
        (lambda: b"%PDF-1.7", Refusal.UNREADABLE),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0" + b"a" * 50, Refusal.UNREADABLE),
        (far_corner, Refusal.TOO_WIDE),
        (inflating, Refusal.UNPACKS_TOO_BIG),
    ],
)
def test_a_file_is_refused_with_its_cause(make, why):
    assert refusal(make()).why is why


def test_a_second_header_brings_its_own_unit():
    first, second = rows("Máquina;CV;RPM\nbritador;30;1750\nMáquina;kW;RPM\nbritador;30;1750")
    assert [row.request.power.unit for row in (first, second)] == ["cv", "kW"]


def test_a_title_gives_its_unit_and_a_merged_cell_its_name():
    title, upper = ["Motores (potências em kW)"], ["Equipamento", "Motor"]
    (row,) = rows(workbook([title, upper, [None, "Potência", "Rotação"], ["moinho", 30, 1750]]))
    assert (row.request.power.unit, row.request.machine, row.faults) == ("kW", "mill", ())


def test_a_note_is_not_sized_by_but_one_that_matters_is_pointed_out():
    text = (
        "máquina;cv;rpm;obs\nmoinho;5;1750;motoredutor, saída 45 rpm\nmoinho;5;1750;pintar de azul"
    )
    geared, plain = rows(text)
    assert (geared.remarks, plain.remarks) == (("motoredutor, saída 45 rpm",), ())
    assert geared.request == plain.request


def test_other_names_for_columns():
    header = "Máquina;CV;RPM;Rel. transmissão;Lado;T amb;Combustível;Cil;Nº acionamentos/h;Regime"
    (row,) = rows(f"{header}\nmoinho;10;1800;1:30;baixa;45;diesel;4;30;2 turnos")
    wanted = {"rpm": 60, "temperature_c": 45, "cylinders": 4, "starts": 30, "hours": 16}
    assert row.request.duty_fields().items() >= wanted.items()


def test_a_drive_after_very_many_other_lines_does_not_vanish():
    text = "machine;cv;rpm\nmill;1;860\n" + "a note\n" * 2 * MOST_ROWS + "mill;2;860\n"
    assert refusal(text).why is Refusal.TOO_MANY_ROWS


def test_a_workbook_whose_zip_has_backslashes_in_its_names():
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(VARIANTS["later sheet"])) as usual,
        zipfile.ZipFile(saved, "w") as odd,
    ):
        for name in usual.namelist():
            odd.writestr(name.replace("/", "\\"), usual.read(name))
    assert duties(saved.getvalue()) == duties(TEXT)


@pytest.mark.parametrize(
    ("description", "wording"),
    [
        ("P-101 Booster fan no. 2A", "BOOSTER FAN"),
        ("20-P-101A Zarbo, standby", "ZARBO"),
        ("ID FAN-2 MOTOR", "ID FAN"),
        ("Motor da válvula Nº 3 (reserva)", "VÁLVULA"),
        ("Looper B", "LOOPER"),
        ("BC-4 DRIVE", "BC"),
        ("123", ""),
    ],
)
def test_a_wording_has_no_tags_or_numbers(description, wording):
    assert wording_of(description) == wording


@pytest.mark.parametrize(
    ("name", "machine"),
    [
        ("RUN-OUT TABLE 3", "reversing_table"),
        ("Mesa de rolos de saída", "reversing_table"),
        ("Roughing mill stand", "rolling_mill"),
        ("Rolo puxador", "straightener"),
        ("Down coiler", "hot_coiler"),
        ("Descaler", "reciprocating_pump"),
        ("Batch centrifuge", "high_inertia_machine"),
        ("Centrífuga de açúcar", "high_inertia_machine"),
        ("Difusor", "cane_mill"),
        ("Floculador", "agitator"),
        ("Flotation cell", "aerator"),
        ("Apron feeder", "apron_conveyor"),
        ("Retomadora", "conveyor"),
        ("Vibro feeder", None),
        ("Amarradeira", None),
    ],
)
def test_a_plants_machine(name, machine):
    row, _ = rows(f"machine;cv;rpm\n{name};10;1750\nmill;1;860")
    assert row.request.machine == machine
