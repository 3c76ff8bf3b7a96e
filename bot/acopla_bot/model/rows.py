"""A motor list: what was read from a spreadsheet, and what was made of each row."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from enum import StrEnum, auto

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic

Cell = str | float | bool | date | time | timedelta

MOST_ROWS = 10_000
MOST_BYTES = 5 * 1024 * 1024
MOST_UNPACKED_BYTES = 64 * 1024 * 1024
MOST_COLUMNS = 200
MOST_CELLS = 1_000_000


class Refusal(StrEnum):
    TOO_BIG = auto()
    UNPACKS_TOO_BIG = auto()
    TOO_WIDE = auto()
    TOO_MANY_ROWS = auto()
    TOO_MANY_HEADERS = auto()
    UNREADABLE = auto()
    OPEN_QUOTE = auto()
    NO_HEADER = auto()
    NO_COLUMN = auto()
    NO_ROWS = auto()


class ListRefused(Exception):
    """The file as a whole cannot be answered."""

    def __init__(self, why: Refusal, topics: tuple[Topic, ...] = (), line: int = 0) -> None:
        self.why, self.topics, self.line = why, topics, line


class Flaw(StrEnum):
    EMPTY = auto()
    UNREADABLE = auto()
    OUT_OF_RANGE = auto()
    AMBIGUOUS = auto()
    DATE = auto()
    EXTRA_CELLS = auto()


@dataclass(frozen=True)
class Fault:
    flaw: Flaw
    topic: Topic | None  # None is the quantity, or the row as a whole.
    text: str = ""
    candidates: tuple[str, ...] = ()
    value: float = 0


@dataclass(frozen=True)
class Row:
    number: int  # As the spreadsheet shows it.
    cells: tuple[Cell, ...]
    request: Request
    quantity: int = 1
    faults: tuple[Fault, ...] = ()
    bare_power: bool = False  # Neither the header nor the cell gave a unit.
    remark: str | None = None  # A cell of an unused column that bears on the size.


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    header: tuple[Cell, ...]
    widths: tuple[int, ...]  # In characters.
    length: int
    rows: Iterator[Row]
    unused: tuple[str, ...]  # The names of the columns that are not read.
