"""One machine being aligned: its set-up, and each round of readings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum, auto
from typing import Any

from pydantic import Field

from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement, having
from acopla_bot.model.value import Value
from acopla_core.units import MM_PER_INCH
from acopla_core.words import fold


class Method(StrEnum):
    RIM_FACE = auto()
    REVERSE = auto()
    LASER = auto()
    STRAIGHTEDGE = auto()

    @property
    def dials(self) -> tuple[str, ...]:
        return _DIALS.get(self, ())


_DIALS = {Method.RIM_FACE: ("rim", "face"), Method.REVERSE: ("on_fixed", "on_movable")}


class Side(StrEnum):
    UNSAID = auto()
    MOVABLE = auto()
    FIXED = auto()


# The names of figures are those of the engine's set-ups. `between` is from foot to foot.
LENGTHS = ("diameter", "span", "front", "rear", "between")
OF_THE_SET_UP = (*LENGTHS, "sag")
# How far a machine's shaft rises as it warms, or its centre height and its rise in temperature.
OF_GROWTH = tuple(f"{side}_{each}" for side in Side for each in ("growth", "height", "rise"))
UPRIGHT, SIDEWAYS = ("offset", "angle"), ("side_offset", "side_angle")


class Unit(StrEnum):
    MM = auto()
    CM = auto()
    METRE = auto()
    INCH = auto()
    TENTH = auto()
    HUNDREDTH = auto()
    THOU = auto()
    PER_100 = auto()
    PER_1000 = auto()
    DEGREE = auto()
    CELSIUS = auto()
    FAHRENHEIT = auto()


OF_A_RISE = (Unit.CELSIUS, Unit.FAHRENHEIT)
MM_PER = {
    Unit.MM: 1,
    Unit.CM: 10,
    Unit.METRE: 1000,
    Unit.INCH: MM_PER_INCH,
    Unit.TENTH: 0.1,
    Unit.HUNDREDTH: 0.01,
    Unit.THOU: MM_PER_INCH / 1000,
}


class Figure(Value):
    value: float
    unit: Unit | None = None  # None until it is known.
    directed: bool = True  # A laser's sign says nothing: makes differ.

    @property
    def mm(self) -> float:
        return self.value * MM_PER[self.unit or Unit.MM]


Figures = dict[str, Figure]


class Aligning(Value):
    key: str
    at: datetime
    step: int = 0  # It changes with every answer, which makes old buttons stale.
    label: str | None = None
    size: str | None = None
    rpm: float | None = None

    method: Method | None = None
    said: str = ""  # What was typed before the method was known.
    confirmed: bool = False  # The dials stand as in the picture.
    dials_on_fixed: bool = False
    face_at_back: bool = False
    set_up: Figures = Field(default_factory=dict)
    sag_skipped: bool = False
    materials: dict[Side, str] = Field(default_factory=dict)  # Of the casings.
    units: dict[str, Unit] = Field(default_factory=dict)  # As last said, by kind of figure.

    rounds: tuple[Figures, ...] = ()
    taking: Figures | None = Field(default_factory=dict)  # The next round, if one has begun.
    soft_foot: Figure | None = None

    @property
    def lacks_its_sag(self) -> bool:
        return bool(self.method and self.method.dials) and "sag" not in self.set_up


@dataclass(frozen=True)
class SaveAlignment(Effect):
    aligning: Aligning

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        job = self.aligning
        size = (job.size or "").replace("-", " ")
        words = fold(f" alignment alinhamento {job.label or ''} {size} ") if job.rounds else ""
        yield (
            "INSERT OR REPLACE INTO alignments VALUES (?, ?, ?, ?, ?)",
            (key.user_id, job.key, words, job.model_dump_json(), job.at.timestamp()),
        )


@dataclass(frozen=True)
class Alignments(Query[tuple[Aligning, ...]]):
    """Newest first. With words, or an empty text, only those that have a result."""

    most: int = 1
    key: str = ""
    words: str | None = None

    def statement(self, user_id: int) -> Statement:
        matching, needles = having(self.words or "")
        listed = "" if self.words is None else " AND words != ''"
        return (
            f"SELECT aligning FROM alignments WHERE user_id = ? AND ? IN ('', key){listed}{matching}"
            " ORDER BY at DESC, rowid DESC LIMIT ?",
            (user_id, self.key, *needles, self.most),
        )

    def result(self, rows: Sequence[Any]) -> tuple[Aligning, ...]:
        return tuple(Aligning.model_validate_json(*row) for row in rows)
