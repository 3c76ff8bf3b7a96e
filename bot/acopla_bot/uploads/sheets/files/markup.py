"""The web pages and the Excel 2003 XML that business systems export under the name .xls."""

import io
import re
from collections.abc import Iterator
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, ParseError, iterparse

from acopla_bot.model.rows import Cell, ListRefused, Refusal
from acopla_bot.uploads.sheets.files.extent import check_extent
from acopla_bot.uploads.sheets.grid import Formatting, Sheet, Uncomputed, unit_in_format

_BLOCKS = {"p", "div", "br", "caption", "table", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"script", "style", "title", "xml"}


def marked_up(text: str, room: int) -> list[Sheet]:
    try:
        if re.search(r"<(?:\w+:)?Workbook\b", text[:4000]):
            return list(_excel_2003(text.lstrip(), room))
        page = _Page(room)
        page.feed(text)
        page.close()
    except (ParseError, ValueError, AssertionError):
        raise ListRefused(Refusal.UNREADABLE) from None
    if not page.has_a_cell:
        raise ListRefused(Refusal.UNREADABLE)
    return [page.grid.sheet("")]


def local_name(name: str) -> str:
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local_name(name): value for name, value in element.attrib.items()}


class _Grid:
    """Cells as they come, each in the next place that no merged cell covers."""

    def __init__(self, room: int) -> None:
        self.rows: list[list[Cell]] = []
        self.formatting, self._room = Formatting(), room
        self._covered_until: dict[int, int] = {}

    def next_row(self, number: int = 0, hidden: bool = False) -> None:
        check_extent(max(number, len(self.rows)), 1, self._room)
        self.rows += [[] for _ in range(max(1, number - len(self.rows)))]
        if hidden:
            self.formatting.hidden_rows.add(len(self.rows) - 1)

    def add(self, value: Cell, down: int = 1, across: int = 1, number: int = 0) -> tuple[int, int]:
        row, cells = len(self.rows) - 1, self.rows[-1]
        column = max(len(cells), number - 1)
        while self._covered_until.get(column, -1) >= row:
            column += 1
        across = max(1, min(across, 100))  # A title may be made to span "all" columns.
        check_extent(row + 1, column + across, self._room)
        cells += [*[""] * (column - len(cells)), value, *[""] * (across - 1)]
        if down * across > 1:
            self.formatting.merged.append(((row, column), (row + down - 1, column + across - 1)))
            self._covered_until |= dict.fromkeys(range(column, column + across), row + down - 1)
        return row, column

    def sheet(self, name: str, hidden: bool = False) -> Sheet:
        width = max(map(len, self.rows), default=0)

        def padded() -> Iterator[list[Cell]]:
            return ([*row, *[""] * (width - len(row))] for row in self.rows)

        return Sheet(name, padded, self.formatting, hidden)


class _Page(HTMLParser):
    """All its tables make one sheet, and the text between them its titles. End tags are optional."""

    def __init__(self, room: int) -> None:
        super().__init__()
        self.grid, self.has_a_cell = _Grid(room), False
        self._text: list[str] = []
        self._spans: tuple[int, int] | None = None  # Of the cell that is open.
        self._unseen = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        own = {name: value or "" for name, value in attrs}
        self._unseen |= tag in _UNSEEN
        if tag in ("tr", "td", "th", "table") or (tag in _BLOCKS and not self._spans):
            self._finish()
        elif tag in _BLOCKS:
            self._text.append(" ")
        if tag == "tr" or (tag in ("td", "th") and not self.grid.rows):
            self.grid.next_row(hidden="display:none" in own.get("style", "").replace(" ", ""))
        if tag in ("td", "th"):
            down, across = (own.get(name, "") for name in ("rowspan", "colspan"))
            self._spans = (
                int(down) if down.isdecimal() else 1,
                int(across) if across.isdecimal() else 1,
            )
            self.has_a_cell = True

    def handle_endtag(self, tag: str) -> None:
        self._unseen &= tag not in _UNSEEN
        if tag in ("tr", "td", "th", "table"):
            self._finish()

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)

    def close(self) -> None:
        super().close()
        self._finish()

    def _finish(self) -> None:
        text = " ".join("".join(self._text).split())
        if self._spans:
            self.grid.add(text, *self._spans)
        elif text:
            self.grid.next_row()
            self.grid.add(text)
        self._text, self._spans = [], None


def _excel_2003(text: str, room: int) -> Iterator[Sheet]:
    if "<!ENTITY" in text:
        raise ListRefused(Refusal.UNREADABLE)
    grid, units, hidden = _Grid(room), dict[str, str](), False
    for _, element in iterparse(io.StringIO(text)):
        match local_name(element.tag):
            case "Style":
                code = "".join(attributes(each).get("Format", "") for each in element)
                units[attributes(element).get("ID", "")] = unit_in_format(code)
            case "Row":
                _excel_2003_row(grid, element, units)
                element.clear()
            case "Visible":
                hidden = "Hidden" in (element.text or "")
            case "Worksheet":
                yield grid.sheet(attributes(element).get("Name", ""), hidden)
                grid, hidden = _Grid(room), False


def _excel_2003_row(grid: _Grid, row: Element, units: dict[str, str]) -> None:
    grid.next_row(int(attributes(row).get("Index", 0)), attributes(row).get("Hidden") == "1")
    for cell in row:
        own, data = attributes(cell), cell.find("{*}Data")
        text = "" if data is None else "".join(data.itertext())
        value: Cell = Uncomputed(own["Formula"]) if data is None and "Formula" in own else text
        if text and data is not None and attributes(data).get("Type") == "Number":
            value = float(text)
        down, across = (int(own.get(name, 0)) + 1 for name in ("MergeDown", "MergeAcross"))
        place = grid.add(value, down, across, int(own.get("Index", 0)))
        if unit := units.get(own.get("StyleID", "")):
            grid.formatting.units[place] = unit
