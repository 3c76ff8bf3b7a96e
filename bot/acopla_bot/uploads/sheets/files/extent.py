"""Limits that must hold before a workbook is opened.

The reader allocates a sheet's whole rectangle, so a file of two cells, one of them in the far
corner, would take all the memory there is. `room` is how many times a motor list's limits apply.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import reduce
from xml.parsers import expat

from acopla_bot.model.rows import (
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_UNPACKED_BYTES,
    ListRefused,
    Refusal,
)

_LETTERS, _DIGITS = re.compile(rb'<c r="([A-Z]+)'), re.compile(rb'<c r="[A-Z]+(\d+)')
# An entity, a prefixed cell (so any ODS), or a cell that does not start with its address.
_UNUSUAL = re.compile(rb'<(?:!|\w+:(?:c|table-row)\b|c\b(?! r="[A-Z]{1,3}\d{1,7}"))')


def check_extent(rows: int, columns: int, room: int) -> None:
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS * room:
        raise ListRefused(Refusal.TOO_WIDE)


def check_archive(content: bytes, room: int) -> None:
    """Every member is read through, so one that understates its size fails its checksum."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES * room:
                raise ListRefused(Refusal.UNPACKS_TOO_BIG)
            for member in archive.infolist():
                if member.filename.endswith(".bin") and "worksheets" in member.filename:
                    raise ListRefused(Refusal.UNREADABLE)  # XLSB, whose extent cannot be seen here.
                if not _is_plainly_within(pieces_of(archive, member), room):
                    _Extent(room).measure(pieces_of(archive, member))
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, RuntimeError, ValueError):
        raise ListRefused(Refusal.UNREADABLE) from None


def pieces_of(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """Cut before a tag, so that none is in two pieces."""
    rest = b""
    with archive.open(member) as file:
        while read := file.read(1 << 20):
            head, mark, tail = (rest + read).rpartition(b"<")
            head, rest = (head, mark + tail) if head else (mark + tail, b"")
            yield head
    yield rest


def _is_plainly_within(pieces: Iterator[bytes], room: int) -> bool:
    """Five times quicker than parsing: no grid, or XLSX cells whose addresses are all in bounds."""
    rows = columns = 0
    is_a_grid = unusual = False
    for piece in pieces:
        is_a_grid = is_a_grid or b"sheetData" in piece or b"table-row" in piece
        unusual = unusual or bool(_UNUSUAL.search(piece))
        columns = max([columns, *map(column_number, set(_LETTERS.findall(piece)))])
        rows = max([rows, *map(int, set(_DIGITS.findall(piece)))])
    within = columns <= MOST_COLUMNS and rows * columns <= MOST_CELLS * room
    return not is_a_grid or (within and not unusual)


def column_number(letters: bytes) -> int:
    return reduce(lambda number, letter: number * 26 + letter - 64, letters[:4].upper(), 0)


class _Extent:
    """Follows XLSX's and ODS's cells. Formatting alone, which can run to the last row, is no extent."""

    def __init__(self, room: int) -> None:
        self.room = room
        self.row = self.column = self.widest = 0

    def measure(self, xml: Iterator[bytes]) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._element
        parser.EntityDeclHandler = self._entity
        for piece in xml:
            parser.Parse(piece)
        parser.Parse(b"", True)

    def _entity(self, *_: object) -> None:
        raise ListRefused(Refusal.UNREADABLE)

    def _element(self, tag: str, attributes: dict[str, str]) -> None:
        match tag.rpartition(":")[2]:
            case "row":
                self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            case "c":
                self._move_to(attributes.get("r", ""))
            case "v" | "is":
                self._filled()
            case "table":
                self.row = self.widest = 0
            case "table-row":
                self.row, self.column = (
                    self.row + int(attributes.get("table:number-rows-repeated", 1)),
                    0,
                )
            case "table-cell" | "covered-table-cell":
                self.column += int(attributes.get("table:number-columns-repeated", 1))
                if any(
                    name.startswith("office:") or name == "table:formula" for name in attributes
                ):
                    self._filled()

    def _move_to(self, address: str) -> None:
        letters = address.rstrip("0123456789")
        if not letters:
            self.column += 1
            return
        self.row, self.column = int(address[len(letters) :]), column_number(letters.encode())

    def _filled(self) -> None:
        self.widest = max(self.widest, self.column)
        check_extent(self.row, self.widest, self.room)
