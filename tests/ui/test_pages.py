import io
from datetime import UTC, datetime

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from acopla_bot.ui.documents.canvas import BOLD_FONT, FONT
from acopla_bot.ui.documents.pages import Pages, wrapped


def pages():
    return Pages("A title", datetime(2026, 3, 9, tzinfo=UTC), "The end")


@pytest.mark.parametrize("path", [FONT, BOLD_FONT], ids=["regular", "bold"])
def test_a_cut_font_has_the_whole_ones_widths_and_the_same_characters_as_the_other(path):
    cuts = (each.with_suffix(".subset.ttf") for each in (path, FONT))
    with TTFont(path) as whole, TTFont(next(cuts)) as cut, TTFont(next(cuts)) as regular:
        assert cut.getBestCmap().keys() == regular.getBestCmap().keys()
        for code, name in cut.getBestCmap().items():
            assert cut["hmtx"][name] == whole["hmtx"][whole.getBestCmap()[code]]


def test_a_whole_font_is_loaded_only_for_a_text_that_needs_it():
    pdf = pages()
    pdf.write_line("São João · Ø38")
    assert set(pdf.fonts) == {"text", "textB"}
    pdf.write_line("Łódź", bold=True)
    with pdf.table(first_row_as_headings=False) as table:
        table.row(["Ωμέγα", "two"])
    (page,) = PdfReader(io.BytesIO(pdf.output())).pages
    assert " ".join(page.extract_text().split()) == "São João · Ø38 Łódź Ωμέγα two The end · 1/1"


@pytest.mark.parametrize("width", [20, 42.5, 87])
@pytest.mark.parametrize(
    "text",
    [
        "Aperte os pés das máquinas, e confira.\nDepois  ligue.",
        "a " + "W" * 60,
        "Привет мир " * 5 + "!",
    ],
)
def test_lines_break_where_fpdf_would_break_them(text, width):
    pdf = pages()
    pdf.c_margin = 0
    pdf.set_font("text", "B", 9)
    expected = pdf.multi_cell(width, 4, text, align="L", dry_run=True, output="LINES")
    assert list(wrapped(text, width, 9, bold=True)) == expected
