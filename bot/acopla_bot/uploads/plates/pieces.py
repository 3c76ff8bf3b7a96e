"""Recognised lines into labels and values, each with its place."""

import re
from collections.abc import Iterable, Iterator
from enum import StrEnum, auto
from typing import NamedTuple

from acopla_bot.reading.numbers import digits
from acopla_bot.uploads.patterns import pattern
from acopla_core.words import fold


class Box(NamedTuple):
    """A line of text, on a plate that has been set upright."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    sure: bool = True

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def is_level_with(self, other: "Box") -> bool:
        return abs(self.y - other.y) < 0.45 * max(self.height, other.height)


class PieceKind(StrEnum):
    ASIDE = auto()
    OUTPUT = auto()
    INPUT = auto()
    RATIO = auto()
    POWER = auto()
    SPEED = auto()
    HZ = auto()
    POLES = auto()
    FRAME = auto()
    VOLTS = auto()
    AMPS = auto()
    VALUE = auto()
    WORD = auto()


class Piece(NamedTuple):
    kind: PieceKind
    at: Box  # Its own text and place.
    line: Box

    @property
    def figures(self) -> list[float]:
        """The numbers in `7.5(10)` or `220/380`. Three places after a mark are thousands."""
        found = (digits.readings(each) for each in re.findall(_FIGURE, self.at.text))
        return [each[0] for each in found if each]


_BEFORE_A_VALUE = r"(?= ?[:=(\d]|$)"
# Templates of `patterns.py`. The first that matches wins.
_LABELS = {
    PieceKind.ASIDE: "{label.aside}",
    PieceKind.OUTPUT: "{label.output}|{label.output_symbol}" + _BEFORE_A_VALUE,
    PieceKind.INPUT: "{label.input}|{label.input_symbol}" + _BEFORE_A_VALUE,
    PieceKind.RATIO: r"{label.ratio}|{label.ratio_symbol}(?= ?[=:\d]|$)",
    PieceKind.POWER: r"{label.power_unit}(?: ?[-(/ ] ?{unit.of_power}\)?){0,2}|{label.power}",
    PieceKind.SPEED: "{label.speed}",
    PieceKind.HZ: "{label.hz}",
    PieceKind.POLES: "{label.poles}",
    PieceKind.FRAME: r"{label.frame_standard}(?= ?\d{2,3}(?!\d))|{label.frame}",
    PieceKind.VOLTS: "{label.volts}",
    PieceKind.AMPS: "{label.amps}",
}
_FIGURE = r"\d+(?:[.,]\d+)?|[.,]\d+"
_VALUE = (
    r"\d{2,3}(?:/\d)?(?: ?[SML](?:/[SML])?|T[SC]{0,2})(?![A-Z/])[A-D]?"  # A frame.
    rf"|(?:{_FIGURE})(?: ?\( ?(?:\d/\d|{_FIGURE}) ?\)|[(:-](?:{_FIGURE})| ?/ ?(?:{_FIGURE})|[ .]1/2)*\)?"
)
# "N 2" and "MIN 1" are labels, but they must not take the first digit of "N 2950" or "MIN 1750".
_LABEL_ENDS = r"(?![A-Z])(?!(?<= \d)\d)"
_PIECE = "|".join(
    [
        *(f"(?<![A-Z])(?P<{kind}>{label}){_LABEL_ENDS}" for kind, label in _LABELS.items()),
        f"(?P<value>{_VALUE})",
        "(?P<word>[A-Z]+)",
    ]
)


def pieces(boxes: Iterable[Box]) -> list[Piece]:
    return [each for box in boxes for each in _of_a_line(box)]


def _of_a_line(line: Box) -> Iterator[Piece]:
    """A piece's place is worked out from its share of the line's characters."""
    text = re.sub(r"(?<=\d)O(?![A-Z])|(?<=[\d.(])O(?=\d)", "0", fold(line.text).upper())
    text = re.sub(r"(?<=\d[.,]) (?=\d(?!\d))", "", text.replace("−", "-"))
    each = (line.right - line.left) / max(len(text), 1)
    for found in pattern(_PIECE, re.IGNORECASE).finditer(text):
        left, right = (line.left + each * at for at in found.span())
        at = line._replace(text=found[0], left=left, right=right)
        yield Piece(PieceKind(str(found.lastgroup)), at, line)
