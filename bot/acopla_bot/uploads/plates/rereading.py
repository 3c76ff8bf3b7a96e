"""Reading one place on a plate in several ways, and letting the readings vote."""

from collections import Counter
from collections.abc import Callable, Iterator

from acopla_bot.uploads.plates.pieces import Box, Piece, PieceKind, pieces

Plausible = Callable[[Piece], object]
Readings = Callable[[Box], Iterator[Box]]  # Of a place, each cut and stretched another way.

_CLEAR, _LEGIBLE = 0.9, 0.6  # The confidence in a value's worst digit.
_FEWEST_VOTES, _VOTES_A_RIVAL = 3, 4


class Rereader:
    def __init__(self, readings: Readings) -> None:
        self._readings = readings
        self._sure: dict[Piece, bool] = {}

    def confirms(self, value: Piece, plausible: Plausible) -> bool:
        """A clear value needs only to read the same once more. Any other must win a vote."""
        if value not in self._sure:
            at, votes = value.at, [value]
            around = at._replace(left=at.left - at.height, right=at.right + at.height)
            for found in self._values(around, plausible if plausible(value) else bool):
                votes += [each for each in found if each.at.overlap(at) > 0][:1]
                if len(votes) == 2 and all(
                    _digits(each) == _digits(value) and each.at.confidence >= _CLEAR
                    for each in votes
                ):
                    self._sure[value] = True
                    break
            else:
                self._sure[value] = _wins(value, votes)
        return self._sure[value]

    def value_in(self, cell: Box, label: Box, plausible: Plausible) -> Piece | None:
        """The plausible value nearest to the label that most readings of the cell give."""
        nearest = (
            min(found, key=lambda each: abs(each.at.x - label.x))
            for found in self._values(cell, plausible)
            if found
        )
        votes = [each for each in nearest if each.at.confidence >= _LEGIBLE]
        if not votes:
            return None
        counts = Counter(map(_digits, votes))
        best = max(votes, key=lambda each: (counts[_digits(each)], each.at.confidence))
        self._sure[best] = _wins(best, votes)
        return best

    def _values(self, place: Box, plausible: Plausible) -> Iterator[list[Piece]]:
        for line in self._readings(place):
            values = (each for each in pieces([line]) if each.kind is PieceKind.VALUE)
            yield [each for each in values if plausible(each)]


def _wins(value: Piece, votes: list[Piece]) -> bool:
    legible = [each for each in votes if each.at.confidence >= _LEGIBLE]
    own = [each.at.confidence for each in legible if _digits(each) == _digits(value)]
    rivals = len(legible) - len(own)
    return len(own) >= max(_FEWEST_VOTES, _VOTES_A_RIVAL * rivals) and max(own) >= _CLEAR


def _digits(value: Piece) -> str:
    """Recognition drops brackets and spaces freely, but a decimal mark matters."""
    return "".join(each for each in value.at.text.replace(",", ".") if each not in " ()")
