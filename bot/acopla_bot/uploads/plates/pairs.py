"""Which values belong to which label, by their places: beside it, or in its column."""

import math
from collections.abc import Callable, Iterator
from itertools import takewhile
from typing import NamedTuple

from acopla_bot.uploads.plates.pieces import Box, Piece, PieceKind

_REACH = 9  # In the label's heights.
_UNITS = (
    PieceKind.POWER,
    PieceKind.SPEED,
    PieceKind.HZ,
    PieceKind.VOLTS,
    PieceKind.AMPS,
    PieceKind.POLES,
)


class Pair(NamedTuple):
    label: Piece
    value: Piece
    trailing: bool = False  # The label comes after the value, as a unit does.


class Pairs:
    """It notes which lines an answer relied on, and where one found nothing."""

    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self.relied_on: list[Box] = []
        self.wanted: list[Box] = []

    def labels(self, kind: PieceKind) -> list[Piece]:
        return [each for each in self.pieces if each.kind is kind]

    def of(self, kind: PieceKind, plausible: Callable[[Piece], object] = bool) -> list[Pair]:
        """From the top down. A label takes the first of its sides that has a plausible value."""
        found = []
        for label in self.labels(kind):
            sides = (
                [each for each in side if plausible(each.value)] for side in self._sides(label)
            )
            found += next(filter(None, sides), [])
        return sorted(
            found, key=lambda each: (round(each.value.at.y / each.value.at.height), each.value.at.x)
        )

    def rely_on(self, *values: Piece) -> bool:
        self.relied_on += [each.line for each in values]
        return all(each.line.sure for each in values)

    def ask_to_read_again(self, kind: PieceKind, with_label: bool = False) -> None:
        """Ask for the cell to the right of each such label to be read again."""
        for label in self.labels(kind)[:2]:
            at = label.at
            others = (
                each.at.left
                for each in self._along(label, 1)
                if each.kind not in (PieceKind.VALUE, PieceKind.WORD)
            )
            right = min(next(others, at.right + 7 * at.height), at.right + 7 * at.height)
            self.wanted.append(at._replace(left=at.left if with_label else at.right, right=right))

    def _sides(self, label: Piece) -> Iterator[list[Pair]]:
        before, after = self._along(label, -1), self._along(label, 1)
        right = [Pair(label, each) for each in _values(after, label)]
        left = [
            Pair(label, each, True) for each in _values(before, label)[:1] if label.kind in _UNITS
        ]
        if left and self._units_trail(label, before, after):
            yield left
        else:
            yield right
            yield left if not (right and self._is_claimed(before)) else []
        yield [Pair(label, each) for each in self._below(label, label.at)]
        # A small label in its cell's corner may be nowhere over the value.
        ends = (each.at.left - each.at.height for each in after if each.line != label.line)
        cell = label.at._replace(
            right=min(next(ends, math.inf), label.at.right + _REACH * label.at.height)
        )
        yield [
            Pair(label, each)
            for each in self._below(label, cell)[:1]
            if each.at.left > label.at.left
        ]

    def _units_trail(self, label: Piece, before: list[Piece], after: list[Piece]) -> bool:
        """'60 Hz 15 kW 30 A' against 'Hz 60 kW 15 A 30': a row that opens with a value."""
        if not _values(after, label):
            return not self._is_claimed(before)
        if (before[0].line == label.line) != (after[0].line == label.line):
            return before[0].line == label.line
        run = list(takewhile(lambda each: each.kind in (PieceKind.VALUE, *_UNITS), before))
        return run[-1].kind is PieceKind.VALUE and not self._is_claimed(before[len(run) - 1 :])

    @staticmethod
    def _is_claimed(before: list[Piece]) -> bool:
        """The value before a label is another label's, if one that is no unit leads it."""
        if len(before) < 2 or before[1].kind not in (
            PieceKind.ASIDE,
            PieceKind.FRAME,
            PieceKind.RATIO,
        ):
            return False
        return before[0].at.left - before[1].at.right < 2 * before[0].at.height

    def _along(self, label: Piece, step: int) -> list[Piece]:
        row = (
            each
            for each in self.pieces
            if each.at.is_level_with(label.at) and (each.at.x - label.at.x) * step > 0
        )
        return sorted(row, key=lambda each: each.at.x * step)

    def _below(self, label: Piece, head: Box) -> list[Piece]:
        column: list[Piece] = []
        under = (
            each for each in self.pieces if each.at.y > head.bottom and each.line != label.line
        )
        for each in sorted(under, key=lambda each: (each.line.y, each.at.x)):
            slack = 0.4 * head.height
            if each.at.right < head.left - slack or each.at.left > head.right + slack:
                continue
            if each.kind is not PieceKind.VALUE or each.at.top - head.bottom > 2.5 * head.height:
                break
            column.append(each)
            head = each.at
        return column


def _values(row: list[Piece], label: Piece) -> list[Piece]:
    """Those that come next, past any unit of the label's own: 'power (kW): 7.5'."""
    alike = (
        (label.kind, PieceKind.SPEED)
        if label.kind in (PieceKind.INPUT, PieceKind.OUTPUT)
        else (label.kind,)
    )
    rest = row[1:] if row and row[0].kind in alike else row
    found = list(takewhile(lambda each: each.kind is PieceKind.VALUE, rest))
    gap = max(found[0].at.left - label.at.right, label.at.left - found[0].at.right) if found else 0
    return found if gap < _REACH * label.at.height else []
