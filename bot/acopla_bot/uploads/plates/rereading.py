"""Reading one place on a plate in several ways, and letting the readings vote."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise

from acopla_bot.uploads.plates.pieces import Box, Piece, PieceKind, pieces

Plausible = Callable[[Piece], object]
Readings = Callable[[Box], Iterator[Box]]  # Of a place, each cut and stretched another way.

_CLEAR, _LEGIBLE = 0.9, 0.6  # The confidence in a value's worst digit.
_FEWEST_VOTES, _VOTES_A_RIVAL = 3, 4
_LIKE_DIGITS = "BDGOQSZ"


class Rereader:
    def __init__(self, readings: Readings) -> None:
        self._readings = readings
        self._sure: dict[Piece, bool] = {}

    def confirms(self, value: Piece, plausible: Plausible) -> bool:
        """A clear value needs only to read the same once more. Any other must win a vote."""
        if value not in self._sure:
            at, votes = value.at, [value]
            around = at._replace(left=at.left - at.height, right=at.right + at.height)
            for line in self._readings(around):
                there = (each for each in _values(line) if each.at.overlap(at) > 0)
                votes += sorted(there, key=lambda each: -each.at.overlap(at))[:1]
                if [(_digits(each), _is_clear(each)) for each in votes] == [
                    (_digits(value), True)
                ] * 2:
                    self._sure[value] = True
                    return True
            self._sure[value] = _wins(value, votes, plausible)
        return self._sure[value]

    def value_in(self, cell: Box, label: Box, plausible: Plausible) -> Piece | None:
        """The plausible value that most readings of the cell put nearest to the label."""
        votes = [
            min(found, key=lambda each: (each.at.text == "1", abs(each.at.x - label.x)))
            for line in self._readings(cell)
            if (found := _values(line))
        ]
        counts = Counter(map(_digits, votes))
        best = max(
            filter(plausible, votes),
            key=lambda each: (counts[_digits(each)], each.at.confidence),
            default=None,
        )
        if best:
            self._sure[best] = _wins(best, votes, plausible)
        return best


def _values(line: Box) -> list[Piece]:
    """Those that are legible. In `1176B`, the letter may be one more digit."""
    found = pieces([line])
    cut_short = [
        value
        for value, word in pairwise(found)
        if word.kind is PieceKind.WORD
        and word.at.text[0] in _LIKE_DIGITS
        and value.at.text + word.at.text in line.text.upper()
    ]
    return [
        each
        for each in found
        if each.kind is PieceKind.VALUE and each.at.confidence >= _LEGIBLE and each not in cut_short
    ]


def _wins(value: Piece, votes: list[Piece], plausible: Plausible) -> bool:
    """It must far outnumber other plausible values, and outnumber readings with more digits.

    A cell's edge can look like a 1, so the same digits without their first 1 are a rival too.
    """
    own = [each for each in votes if _digits(each) == _digits(value)]
    others = [each for each in votes if each not in own]
    rivals = sum(bool(plausible(each)) or f"1{_digits(each)}" == _digits(value) for each in others)
    longer = sum(len(_digits(each)) > len(_digits(value)) for each in others)
    enough = max(_FEWEST_VOTES, _VOTES_A_RIVAL * rivals, longer + 1)
    return len(own) >= enough and any(map(_is_clear, own))


def _is_clear(value: Piece) -> bool:
    return value.at.confidence >= _CLEAR


def _digits(value: Piece) -> str:
    """Recognition drops brackets and spaces freely, but a decimal mark matters."""
    return "".join(each for each in value.at.text.replace(",", ".") if each not in " ()")
