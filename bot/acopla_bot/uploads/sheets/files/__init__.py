"""Bytes into sheets. The content says what a file is; its name does not."""

import io
import re
from collections.abc import Iterator, Sequence
from functools import partial

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from acopla_bot.model.rows import Cell, ListRefused, Refusal
from acopla_bot.uploads.sheets.files.extent import check_archive, check_extent
from acopla_bot.uploads.sheets.files.formatting import of_archive, of_old_excel
from acopla_bot.uploads.sheets.files.markup import marked_up
from acopla_bot.uploads.sheets.files.text import decoded, delimited
from acopla_bot.uploads.sheets.grid import Formatting, Sheet

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def sheets(content: bytes, room: int) -> Iterator[list[Sheet]]:
    """For each sheet, the ways to read it: one for a workbook, and one a delimiter for text."""
    if content.startswith((_ZIP, _OLD_EXCEL)):
        yield from ([each] for each in _workbook(content, room))
        return
    text = decoded(content)
    if ("\0" in text and re.search("[\1-\10]", text)) or text.startswith("%PDF"):
        raise ListRefused(Refusal.UNREADABLE)
    text = text.replace("\0", "")  # Fixed-width exports pad their texts with it.
    if text.lstrip().startswith("<"):
        yield from ([each] for each in marked_up(text, room))
    else:
        yield delimited(text)


def _workbook(content: bytes, room: int) -> Iterator[Sheet]:
    if is_archive := content.startswith(_ZIP):
        check_archive(content, room)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        formats = of_archive(content) if is_archive else of_old_excel(content)
        grids = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        shown = [each.name for each in grids if each.visible == SheetVisibleEnum.Visible]
        for name in (each.name for each in grids):
            if shown and name not in shown:
                yield Sheet(name, list, hidden=True)
            elif (sheet := book.get_sheet_by_name(name)).end is not None:
                check_extent(sheet.end[0] + 1, sheet.end[1] + 1, room)
                formatting = formats.get(name) or Formatting()
                formatting.merged += sheet.merged_cell_ranges or []
                yield Sheet(name, partial(_from_a1, sheet), formatting)
    except (CalamineError, ValueError, OverflowError):
        raise ListRefused(Refusal.UNREADABLE) from None


def _from_a1(sheet: CalamineSheet) -> Iterator[Sequence[Cell]]:
    """The library gives the empty rows above the cells, and not the empty columns to their left."""
    margin = [""] * (sheet.start[1] if sheet.start else 0)
    try:
        for row in sheet.iter_rows():
            yield [*margin, *row] if margin else row
    except (CalamineError, ValueError, OverflowError):
        raise ListRefused(Refusal.UNREADABLE) from None
