"""Writing workbooks in which text stays text: 9.10 is no number, and =A1 no formula.

openpyxl streams each sheet into a temporary file, which a kill would leave behind with a person's
rows in it. It has no setting for that, so two of its classes are given a buffer instead.
"""

import io
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from acopla_bot.model.rows import Cell
from acopla_bot.ui.screen import plain

_LONGEST_TEXT = 32_767
_LIKE_A_VALUE = tuple("=+-@#0123456789")
_MARKED = PatternFill("solid", fgColor="FCE4D6")
_HEADER = PatternFill("solid", fgColor="E7E6E6")
_BOLD = Font("Calibri", size=11, bold=True)
_WRAPPED = Alignment(wrap_text=True, vertical="top")


class Percent(float):
    """0.1, shown as 10%."""


class Book:
    def __init__(self) -> None:
        self._book = Workbook(write_only=True)

    def sheet(self, title: str, header: Sequence[Cell], widths: Sequence[float]) -> "Sheet":
        return Sheet(self._book, re.sub(r"[\\/*?:\[\]']", " ", plain(title))[:28], header, widths)

    def content(self) -> bytes:
        saved = io.BytesIO()
        _FromBuffers(self._book, ZipFile(saved, "w", ZIP_DEFLATED)).save()
        return saved.getvalue()


class _FromBuffers(ExcelWriter):
    _archive: ZipFile

    def write_worksheet(self, ws: Any) -> None:
        ws.close()
        ws._drawing, ws._rels = SpreadsheetDrawing(), ws._writer._rels
        self._archive.writestr(ws.path[1:], ws._writer.read())
        self.manifest.append(ws)


class Sheet:
    def __init__(
        self, book: Workbook, title: str, header: Sequence[Cell], widths: Sequence[float]
    ) -> None:
        self._sheet = sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        sheet.row_dimensions[1].height = 32  # Two lines.
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet._writer = WorksheetWriter(sheet, io.BytesIO())
        sheet._writer.write_top()
        cells = [self._styled(_writable(each), False) for each in header]
        for cell in cells:
            cell.font, cell.fill, cell.alignment = _BOLD, _HEADER, _WRAPPED
        sheet.append(cells)
        # A cell with a style is slow to make, and the same one can be written in many places.
        self._shared = lru_cache(maxsize=4096, typed=True)(self._styled)

    def add(self, values: Iterable[Cell | None], marked: bool = False) -> None:
        self._sheet.append(
            [
                self._shared(each, marked) if marked or _format_of(each) else each
                for each in map(_writable, values)
            ]
        )

    def _styled(self, value: Cell | None, marked: bool) -> SheetCell:
        cell = WriteOnlyCell(self._sheet)
        cell.value = value
        if isinstance(value, str):
            cell.data_type = "s"
        if number_format := _format_of(value):
            cell.number_format = number_format
            cell.quotePrefix = number_format == "General"
        if marked:
            cell.fill = _MARKED
        return cell


def _writable(value: Cell | None) -> Cell | None:
    return plain(value)[:_LONGEST_TEXT] or None if isinstance(value, str) else value


def _format_of(value: Cell | None) -> str | None:
    """A text's keeps it text after someone edits the cell. Excel cannot show a long one in "@"."""
    if isinstance(value, str) and value.startswith(_LIKE_A_VALUE):
        return "@" if len(value) < 255 else "General"
    return "0%" if isinstance(value, Percent) else None
