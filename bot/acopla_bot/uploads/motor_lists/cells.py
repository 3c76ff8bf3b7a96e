"""What a spreadsheet does to a figure: dates, decimal marks, times and quoting."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from functools import lru_cache

from acopla_bot.model.rows import Cell
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.uploads.motor_lists.kinds import ColumnKind
from acopla_bot.uploads.patterns import pattern
from acopla_bot.uploads.sheets.grid import Line
from acopla_core.words import fold

_DATE = (
    r"\d\d?(?:[/ .-]| {cell.before_a_month} ){cell.month}\.?(?:[/ -]\d{2,4})?"
    r"|{cell.month}\.?[/ -]\d{1,4}"
    r"|\d\d?([/-])\d\d?\1\d{2,4}\b.*|\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d.*|0\d/0\d"
)
_SERIAL_DAYS = range(40_000, 50_000)  # 2009 to 2036, as a spreadsheet counts them.
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
THREE_PLACES = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")


def cell_at(line: Line, index: int, kind: ColumnKind) -> Cell:
    cell = line.at(index)
    if kind.name == "hours" and isinstance(cell, date) and cell.year <= 1900:
        return 24.0  # 24:00 is the start of a spreadsheet's second day.
    if type(cell) is str and cell[:1] in ("=", "'"):
        # Spreadsheets keep a text as text with a leading apostrophe, or as ="text".
        cell = re.sub(r'^="(.*)"$|^\'', r"\1", cell)
    return "" if kind.topic is Topic.CYLINDERS and cell in ("0", 0) else cell


def number_in(cell: Cell) -> float | None:
    """A rough reading, good enough to judge a column by. It is never used to choose a size."""
    if isinstance(cell, int | float):
        return cell
    text = THREE_PLACES.sub(lambda found: found[0].replace(found[1], ""), str(cell))
    return float(text.replace(",", ".")) if re.fullmatch(r"\d+(?:[.,]\d+)?", text) else None


def as_hours(text: str) -> str:
    clock = pattern(r"(\d\d?)[:h]([0-5]\d)(?::00)? ?{tag.hour}?").fullmatch(text)
    return as_typed(int(clock[1]) + int(clock[2]) / 60) if clock else text


def as_typed(cell: Cell) -> str:
    """A number gets six places, which no one could take for thousands."""
    match cell:
        case bool():
            return str(cell)
        case float() | int():
            return f"{cell:.0f}" if cell % 1 == 0 else f"{cell:.6f}"
        case time():
            return as_typed(cell.hour + cell.minute / 60)
        case timedelta():
            return as_typed(cell.total_seconds() / 3600)
    return str(cell).translate(_FULL_WIDTH)


def says_no(text: str) -> bool:
    return bool(pattern("{cell.no}|[-–—]+").fullmatch(fold(text)))


def as_shown(cell: Cell) -> str:
    return f"{cell:g}" if isinstance(cell, float) else str(cell)


@lru_cache(maxsize=16_384, typed=True)
def is_date(cell: Cell, kind: ColumnKind, unit: str) -> bool:
    if kind.topic is None or (kind.worded and kind.name != "ratio"):
        return False
    if isinstance(cell, time | timedelta):
        return kind.name != "hours"
    text = fold(as_typed(cell))
    serial = (
        kind.topic in (Topic.POWER, *SHAFTS)
        and unit != "watt"
        and text.isascii()
        and text.isdigit()
        and len(text) == 5
        and int(text) in _SERIAL_DAYS
    )
    return isinstance(cell, date) or serial or bool(pattern(_DATE).fullmatch(text))


def decimal_mark(figures: Iterable[tuple[Cell, ColumnKind]]) -> str | None:
    """What the file's other figures say of '1.500 cv': the mark that they all use for decimals."""
    marks = {
        mark
        for cell, kind in figures
        if isinstance(cell, str)
        for mark in _decimal_marks(cell, kind)
    }
    return marks.pop() if len(marks) == 1 else None


def _decimal_marks(text: str, kind: ColumnKind) -> Iterator[str]:
    figure = re.match(r"\d+([.,])\d+(?![\d.,/])", text)
    if figure and not THREE_PLACES.fullmatch(figure[0]):
        yield figure[1]
    elif figure and kind.topic is Topic.SPEED and figure.start(1) == 1:
        yield "," if figure[1] == "." else "."
