"""What was read from a spreadsheet, what was left out, and what was made of a motor list's rows."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from enum import StrEnum, auto
from typing import Self

from pydantic import Field

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered, Value
from acopla_core.words import fold

Cell = str | float | bool | date | time | timedelta

UNUSED = ""
LEFT_UNSIZED = "-"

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
    NO_TEXT = auto()  # This and the next two are of a PDF.
    LOCKED = auto()
    BROKEN_PDF = auto()


class Why(StrEnum):
    """Why part of a file was left out."""

    HIDDEN = auto()
    NO_HEADER = auto()
    NO_COLUMN = auto()  # It has a header, which lacks the power or the price.
    NO_ITEM = auto()  # A title, a total or a note.
    UNCOMPUTED = auto()
    NO_PRICE = auto()


@dataclass
class Account:
    """Every sheet, row and column of a file is used, or is named here."""

    fields: dict[str, str] = field(default_factory=dict)  # By column. UNUSED for one left out.
    left_out: dict[tuple[str, Why], list[int]] = field(default_factory=dict)  # With its sheet.
    has_a_header: bool = False

    def leave_out(self, sheet: str, why: Why, *rows: int) -> None:
        """With no rows, the whole sheet, which then needs none of its rows named."""
        if not rows:
            self.left_out = {key: each for key, each in self.left_out.items() if key[0] != sheet}
        self.left_out.setdefault((sheet, why), []).extend(rows)

    def note_column(self, name: str, field: str) -> None:
        """Of two columns of one name, in different tables, the one that is used counts."""
        if self.fields.get(name, UNUSED) == UNUSED:
            self.fields[name] = field


class MachineChoices(Value):
    """What the person has said of the rows that name no machine for sure."""

    by_wording: dict[str, str] = Field(default_factory=dict)  # A machine, a load or LEFT_UNSIZED.
    assume_the_rest: bool = False  # They take the heaviest likely class.

    def of(self, wording: str) -> str | None:
        return self.by_wording.get(fold(wording))

    def choosing(self, wording: str, choice: str) -> Self:
        return self.but(by_wording=self.by_wording | {fold(wording): choice})

    def without(self, wordings: Iterable[str]) -> Self:
        gone = set(map(fold, wordings))
        return self.but(by_wording={k: v for k, v in self.by_wording.items() if k not in gone})


class SentList(Remembered):
    """The last spreadsheet, kept so that its columns and its machines can be corrected."""

    kind = "sent_list"
    file: str = ""  # Empty if there is none, as after /forget, which so stops a load.
    name: str = ""
    common: Request = Request()  # From the caption.
    of_prices: bool = False
    fields: dict[str, str] = Field(default_factory=dict)  # As in `Account`.
    choices: dict[str, str] = Field(default_factory=dict)  # Those that the person has set.
    machines: MachineChoices = MachineChoices()

    def with_columns(self, file: str, fields: dict[str, str] | None) -> Self:
        """Unless a later list has come."""
        return self.but(fields=fields) if fields and file == self.file else self


class ListRefused(Exception):
    """The file as a whole cannot be answered."""

    def __init__(
        self,
        why: Refusal,
        topics: tuple[Topic, ...] = (),
        line: int = 0,
        account: Account | None = None,
    ) -> None:
        self.why, self.topics, self.line, self.account = why, topics, line, account or Account()


class Flaw(StrEnum):
    EMPTY = auto()
    UNREADABLE = auto()
    OUT_OF_RANGE = auto()
    AMBIGUOUS = auto()
    DATE = auto()
    EXTRA_CELLS = auto()
    UNCOMPUTED = auto()
    COLUMNS_DISAGREE = auto()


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
    remarks: tuple[str, ...] = ()  # Text that was not sized by, and bears on the size.
    belt: bool = False  # It is driven by belts or a chain, so it may have no coupling.
    measured_power: bool = False  # The list gives what is drawn, and not the motor's rating.
    is_a_drive: bool = True  # And no title, total or note.
    wording: str = ""  # Its description without tags and numbers, if that names no sure machine.
    awaits_a_machine: bool = False  # It lacks nothing else, and the person has not been asked.

    @property
    def has_an_assumed_load(self) -> bool:
        return Topic.LOAD in self.request.assumed

    @property
    def needs_a_look(self) -> bool:
        return bool(self.remarks or self.belt)


@dataclass(frozen=True, eq=False)
class Table:
    name: str  # Its sheet's.
    header: tuple[str, ...]
    widths: tuple[int, ...]  # In characters.
    length: int  # In drives.
    rows: Iterator[Row]


@dataclass(frozen=True)
class MotorList:
    tables: list[Table]
    account: Account
