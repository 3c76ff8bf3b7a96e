"""Every sheet, row and column of a list is used, or is named as left out."""

import io
import random
import tomllib
import zipfile
from contextlib import suppress
from datetime import time, timedelta
from pathlib import Path

import pytest
from openpyxl import Workbook

from acopla_bot.features.motor_list import screens
from acopla_bot.model.rows import Account, ListRefused, Refusal, Why
from acopla_bot.ui import lists
from acopla_bot.uploads.motor_lists import read_list
from acopla_bot.uploads.price_lists.rows import read_prices
from tests.support.localizers import localizer

LAYOUTS = tomllib.loads(Path(__file__).with_name("layouts.toml").read_text("utf-8"))
HEADER = ["Máquina", "cv", "rpm"]
CRUSHER = "Crusher · 30 cv · 880 rpm"


def as_read(content):
    """A line for each drive, with what is said of it, and then one for each thing left out."""
    t, read = localizer("en"), read_list(content)
    drives = (row for table in read.tables for row in table.rows if row.is_a_drive)
    said = (
        (
            f"{row.number}: {screens.read_as(t, row)}",
            screens.faults(t, row),
            *screens.cautions(t, row),
        )
        for row in drives
    )
    return [*(" | ".join(filter(None, each)) for each in said), *lists.left_out(t, read.account)]


def workbook(sheets, merged=(), change=lambda book: None):
    book, saved = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for each in merged:
        book.worksheets[0].merge_cells(each)
    change(book)
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout(name):
    assert as_read(LAYOUTS[name]["file"].encode()) == LAYOUTS[name]["read"]


def test_a_sheet_with_no_header_continues_the_last_and_others_are_named():
    sheets = {
        "50 Hz": [["Máquina", "kW", "Polos"], ["Britador", 30, 4]],
        "B": [["Agitador", 3, 6]],
        "C": [["O quê", "Força", "Giro"], ["Agitador", 45, 1160]],
    }
    assert as_read(workbook(sheets)) == [
        "2: Crusher · electric motor · 30 kW · 1,458 rpm (4 poles, 50 Hz)",
        "1: Agitator · electric motor · 3 kW · 967 rpm (6 poles, 50 Hz)",
        "⚠️ Left out, sheet “C”: I found no header that I know.",
    ]


def test_a_header_of_three_merged_lines():
    rows = [
        ["Equipamento", "Motor", None, None, "Máquina acionada"],
        [None, "Potência", "Rotação", "Eixo", "Eixo"],
        [None, "kW", "rpm", "mm", "pol"],
        ["Britador", 30, 880, 55, 3],
    ]
    assert as_read(workbook({"A": rows}, ["A1:A3", "B1:D1"])) == [
        "4: Crusher · 30 kW · 880 rpm · Driver's shaft 55 mm · driven shaft 76.2 mm (3\")"
    ]


def test_merged_cells_hold_for_each_row_but_make_no_second_drive_and_no_title_a_drive():
    rows = [
        ["Tag", *HEADER],
        ["200 - BRITADOR"],
        ["a", "Britador", 30, 880],
        ["b"],
        ["c", "Britador", 30, 880],
        [None, None, None, None, "nova"],
    ]
    merged = ["A2:D2", "B3:B4", "C3:C4", "D3:D4", "A5:A6", "B5:B6", "C5:C6", "D5:D6"]
    assert as_read(workbook({"A": rows}, merged)) == [
        *(f"{row}: {CRUSHER}" for row in (3, 4, 5)),
        "Left out, sheet “A”, row 2: titles, totals or notes.",
        "Columns that I did not use: Tag, [E].",
    ]


def test_lists_side_by_side_whose_headers_are_on_different_lines():
    rows = [
        HEADER,
        ["Britador", 30, 880, None, "Máquina", "kW", "rpm"],
        [*[None] * 4, "Moinho", 4, 900],
    ]
    assert as_read(workbook({"A": rows})) == [f"2: {CRUSHER}", "3: Mill · 4 kW · 900 rpm"]


def test_what_is_hidden_is_named():
    def hide(book):
        book["A"].row_dimensions[3].hidden = book["A"].column_dimensions["A"].hidden = True
        book["Old"].sheet_state = "hidden"

    rows = [["Potência", *HEADER], [5, "Britador", 30, 880], [5, "Moinho", 30, 880]]
    assert as_read(workbook({"A": rows, "Old": rows}, change=hide)) == [
        f"2: {CRUSHER}",
        "⚠️ Left out, sheet “A”, row 3: hidden in the file.",
        "⚠️ Left out, sheet “Old”: hidden in the file.",
        "Columns that I did not use: Potência.",
    ]


@pytest.mark.parametrize("code", ['0.0" kW"', r"#,##0\ \k\W", 'General "KW";-0'])
def test_a_unit_in_the_number_format_outranks_the_headers(code):
    def show_kw(book):
        book["A"]["B2"].number_format = code

    content = workbook({"A": [HEADER, ["Britador", 30, 880]]}, change=show_kw)
    assert as_read(content) == ["2: Crusher · 30 kW · 880 rpm"]


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        (time(8, 30), " · 8.5 h/day"),
        (timedelta(hours=24), " · 24 h/day"),
        ("8:00", " · 8 h/day"),
        ("16h30", " · 16.5 h/day"),
        ("#REF!", " | Hours a day: I didn't understand “#REF!”."),
        (
            "=8*3",
            " | Horas: a formula with no saved value. Open the file in a spreadsheet and save it again.",
        ),
    ],
)
def test_hours_as_a_spreadsheet_keeps_them(cell, said):
    content = workbook({"A": [[*HEADER, "Horas"], ["Britador", 30, 880, cell]]})
    assert as_read(content) == [f"2: {CRUSHER}{said}"]


def test_an_open_document_has_merged_cells_units_and_hidden_rows_too():
    def cell(text, more=""):
        kind = f'"float" office:value="{text.split()[0]}"' if text[0].isdigit() else '"string"'
        return f"<table:table-cell office:value-type={kind} {more}><text:p>{text}</text:p></table:table-cell>"

    covered, spanning = "<table:covered-table-cell/>", 'table:number-rows-spanned="2"'
    rows = [
        ("", cell("Máquina") + cell("Potência") + cell("rpm")),
        ("", cell("Britador", spanning) + cell("30 kW") + cell("880")),
        ("", covered + cell("30 cv") + cell("880")),
        ('table:visibility="filter"', cell("Moinho") + cell("1") + cell("880")),
    ]
    spaces = " ".join(
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text")
    )
    table = "".join(f"<table:table-row {how}>{cells}</table:table-row>" for how, cells in rows)
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="A">'
            f"{table}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    assert as_read(saved.getvalue()) == [
        "2: Crusher · 30 kW · 880 rpm",
        f"3: {CRUSHER}",
        "⚠️ Left out, sheet “A”, row 4: hidden in the file.",
    ]


def prices(content):
    read = read_prices(
        content.encode() if isinstance(content, str) else content, account=(account := Account())
    )
    return {code: str(each.amount) for code, each in read.prices.items()}, account


@pytest.mark.parametrize(
    "content",
    [
        "Código;Preço;\n;Custo;Venda\n9.17B;1;45,90\n9.18B;2;60",
        "Código;Preço;;Código;Preço\n9.17B;45,90;;9.18B;60",
        "Código;9.17B;9.18B\nCusto;1;2\nPreço;45,90;60",
        "Código;Custo;Preço\n9.17B;1;45,90\nCódigo;Preço;Custo\n9.18B;60;2",
        "<table><tr><th>Código<th>Preço<tr><td>9.17B<td>45,90<tr><td>9.18B<td>60</table>",
        workbook(
            {"A": [["Descrição", "Preço"], ["Elemento GR 82", 45.9]], "B": [["Elemento GR 97", 60]]}
        ),
    ],
    ids=["groups", "side by side", "transposed", "stacked", "a web page", "continued"],
)
def test_a_price_list_is_laid_out_in_the_same_ways(content):
    assert prices(content)[0] == {"9.17B": "45.90", "9.18B": "60.00"}


def test_what_a_price_list_leaves_out_is_named():
    rows = [
        ["Código", "Custo", "Preço"],
        ["9.17B", 1, 45.9],
        ["9.18B", 1, "=B3*2"],
        ["9.17", 1, "consulte"],
    ]
    found, account = prices(workbook({"A": rows, "B": [["Frete", "a combinar"]]}))
    assert (found, account.fields) == (
        {"9.17B": "45.90"},
        {"Código": "code", "Custo": "", "Preço": "price"},
    )
    assert account.left_out == {
        ("A", Why.UNCOMPUTED): [3],
        ("A", Why.NO_PRICE): [4],
        ("B", Why.NO_HEADER): [],
    }


CELLS = [
    *(
        "Máquina",
        "Descrição",
        "cv",
        "kW",
        "Potência",
        "rpm",
        "Polos",
        "Pares de polos",
        "Eixo",
        "Qtd",
        "Horas",
    ),
    *(
        "Redutor",
        "Acionamento",
        "Freio",
        "Un.",
        "CV/RPM",
        "Preço",
        "Código",
        "9.17B",
        "Britador",
        "BBA CENTR.",
    ),
    *(
        "idem",
        "TOTAL",
        "50 Hz",
        "sim",
        "²",
        "10/1750",
        "8:00",
        "=1+1",
        "mm",
        "-",
        30,
        880,
        4,
        0,
        -1,
        1e300,
        True,
        time(8),
    ),
    *[None] * 8,
]


@pytest.mark.parametrize("seed", range(8))
def test_among_any_cells_a_drive_is_read_or_named(seed):
    dice, read_at_all = random.Random(seed), 0
    for _ in range(25):
        rows = [dice.choices(CELLS, k=5) for _ in range(8)]
        rows[dice.randrange(4)] = [*HEADER, *dice.choices(CELLS[:18], k=2)]
        rows[5][:3] = ["Britador", 30, 880]
        rows[5][3] = 7
        content = workbook({"A": rows}, dice.choices(["A7:A8", "D1:E1", "C7:E7"], k=seed % 2))
        with suppress(ListRefused):
            read_prices(content)
        with suppress(ListRefused):
            read = read_list(content)
            as_read(content)
            read_at_all += 1
            drives = {row.number for table in read.tables for row in table.rows if row.is_a_drive}
            assert 6 in drives.union(*read.account.left_out.values()), rows
    assert read_at_all > 10


def test_a_plain_price_outranks_a_qualified_one_and_a_sheet_of_costs_continues_nothing():
    assert prices("Código;Preço à vista\n9.17B;40")[0] == {"9.17B": "40.00"}
    rows = [["Código", "Preço à vista", "Preço"], ["9.17B", 40, 45.9]]
    found, account = prices(workbook({"A": rows, "Custos": [["9.18B", 4, 5]]}))
    assert (found, account.left_out) == ({"9.17B": "45.90"}, {("Custos", Why.NO_COLUMN): []})


def test_an_open_quotation_mark_in_a_price_list_is_named():
    with pytest.raises(ListRefused) as refused:
        prices('Descrição;Preço;Estoque\n"Elemento GR 82;45,90;1\nElemento GR 97;60;1\n')
    assert (refused.value.why, refused.value.line) == (Refusal.OPEN_QUOTE, 2)
