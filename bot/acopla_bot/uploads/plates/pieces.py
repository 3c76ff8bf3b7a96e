"""Recognised lines into labels and values, each with its place."""

import re
from collections.abc import Iterable, Iterator
from enum import StrEnum, auto
from typing import NamedTuple

from acopla_bot.reading.numbers import digits
from acopla_bot.uploads.patterns import pattern
from acopla_core.words import fold


class Letter(NamedTuple):
    text: str
    x: float  # Of its middle.
    confidence: float = 1


class Box(NamedTuple):
    """A line of text, on a plate that has been set upright."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    letters: tuple[Letter, ...] = ()  # Without them, the text is taken to be evenly spaced.

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def confidence(self) -> float:
        return min((each.confidence for each in self.letters if each.text.isalnum()), default=1)

    def overlap(self, other: "Box") -> float:
        """The width that they share, or less than nothing for the gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)

    def is_covered_by(self, other: "Box") -> bool:
        return self.is_level_with(other) and self.overlap(other) > 0.3 * (self.right - self.left)

    def is_level_with(self, other: "Box") -> bool:
        return abs(self.y - other.y) < 0.45 * max(self.height, other.height)


class PieceKind(StrEnum):
    ASIDE = auto()
    OUTPUT = auto()
    INPUT = auto()
    RATIO = auto()
    POWER = auto()
    SPEED = auto()
    SPEED_A_SECOND = auto()
    HZ = auto()
    POLES = auto()
    FRAME = auto()
    VOLTS = auto()
    AMPS = auto()
    MOTOR = auto()
    ENGINE = auto()
    GENERATOR = auto()
    GEARBOX = auto()
    VALUE = auto()
    WORD = auto()


class Piece(NamedTuple):
    kind: PieceKind
    at: Box  # Its own text and place.
    line: Box

    def is_in(self, template: str) -> bool:
        """Whether its text is in a word list."""
        return bool(pattern(template, re.IGNORECASE).fullmatch(self.at.text))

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
    PieceKind.POWER: r"{label.power_unit}(?: ?[-(/ ] ?{unit.of_power}\)?){0,2}(?: ?\((?!\d))?|{label.power}"
    r"|[A-Z]{0,2}W ?\([A-Z]{2}\)",  # kW(HP), misread.
    PieceKind.SPEED: "{label.speed}|{label.speed_symbol}",
    PieceKind.SPEED_A_SECOND: "{label.speed_a_second}",
    PieceKind.HZ: "{label.hz}",
    PieceKind.POLES: "{label.poles}",
    PieceKind.FRAME: r"{label.frame_standard}(?= ?\d{2,3}(?!\d))|{label.frame}",
    PieceKind.VOLTS: "{label.volts}",
    PieceKind.AMPS: "{label.amps}",
    PieceKind.ENGINE: "{plate.engine}|{tag.engine}",
    PieceKind.GENERATOR: "{plate.generator}",
    PieceKind.GEARBOX: "{plate.gearbox}",
    PieceKind.MOTOR: "{plate.motor}",
}
_FIGURE = r"\d+(?:[.,]\d+)?|[.,]\d+"
_VALUE = (
    r"\d{2,3}(?:/\d)?(?: ?[SML](?:/[SML])?|T[SC]{0,2})(?![A-Z/])[A-D]?"  # A frame.
    rf"|(?:{_FIGURE})(?: ?\( ?(?:\d/\d|{_FIGURE}) ?\)|[(:-](?:{_FIGURE})| ?/ ?(?:{_FIGURE})|[ .]1/2)*\)?"
)
# "N 2" and "MIN 1" are labels, but they must not take the first digit of "N2950" or "MIN 1750".
_LABEL_ENDS = r"(?![A-Z])(?!(?<=[ N]\d)\d)"
_PIECE = "|".join(
    [
        *(f"(?<![A-Z])(?P<{kind}>{label}){_LABEL_ENDS}" for kind, label in _LABELS.items()),
        f"(?P<value>{_VALUE})",
        "(?P<word>[A-Z]+)",
    ]
)

# Spaces that part nothing: after a decimal mark, and between digits that are stamped far apart.
_IDLE_SPACE = r"(?<=\d[.,]) (?=\d(?!\d))|(?<=\b\d) (?=\d(?:[ (]\d\b))|(?<=\b\d \d) (?=\d\b)"
_ZERO = r"(?<=\d)O(?![A-Z])|(?<=[\d.(])O(?=\d)"


def pieces(boxes: Iterable[Box]) -> list[Piece]:
    return [each for box in boxes for each in _of_a_line(box)]


def _of_a_line(line: Box) -> Iterator[Piece]:
    pitch = (line.right - line.left) / max(len(line.text), 1)
    evenly = (Letter(each, line.left + pitch * (n + 0.5)) for n, each in enumerate(line.text))
    letters = _tidied(line.letters or evenly)
    half = min(pitch, 0.5 * line.height) / 2
    for found in pattern(_PIECE, re.IGNORECASE).finditer("".join(each.text for each in letters)):
        own = tuple(letters[found.start() : found.end()])
        at = Box(found[0], own[0].x - half, line.top, own[-1].x + half, line.bottom, own)
        yield Piece(PieceKind(str(found.lastgroup)), at, line)


def _tidied(read: Iterable[Letter]) -> list[Letter]:
    """In capitals, and with the usual slips of recognition mended."""
    letters = [
        each._replace(text=folded)
        for each in read
        for folded in fold(each.text).upper().replace("−", "-").replace("⁄", "/")
    ]
    for slip, mend in (
        (_ZERO, "0"),
        (_IDLE_SPACE, ""),
        ("(?<=[A-Z])(?={label.never_in_a_word})", " "),
        ("{label.never_in_a_word}(?=[A-Z])", r"\g<0> "),
    ):
        text = "".join(each.text for each in letters)
        for found in reversed(list(pattern(slip, re.IGNORECASE).finditer(text))):
            start, end = found.span()
            letters[start:end] = (
                letters[min(start + n, max(start, end - 1))]._replace(text=each)
                for n, each in enumerate(found.expand(mend))
            )
    return letters
