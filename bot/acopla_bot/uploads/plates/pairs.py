"""Which values belong to which label, by their places: beside it, or in its column."""

import math
from collections.abc import Iterator
from functools import cmp_to_key
from itertools import dropwhile, islice, takewhile
from typing import NamedTuple

from acopla_bot.uploads.plates.pieces import Box, Piece, PieceKind
from acopla_bot.uploads.plates.rereading import Plausible, Rereader

_REACH = 9  # In the label's heights.
_NEVER_UNITS = (PieceKind.ASIDE, PieceKind.FRAME, PieceKind.RATIO)
_UNITS = (
    PieceKind.POWER,
    PieceKind.SPEED,
    PieceKind.SPEED_A_SECOND,
    PieceKind.HZ,
    PieceKind.VOLTS,
    PieceKind.AMPS,
    PieceKind.POLES,
)


class Pair(NamedTuple):
    label: Piece
    value: Piece
    trailing: bool = False  # The label comes after the value, as a unit does.


@cmp_to_key
def in_reading_order(one: Pair, other: Pair) -> int:
    a, b = one.value.at, other.value.at
    return round(a.x - b.x if a.is_level_with(b) else a.y - b.y)


class Pairs:
    """A plate's pieces. With no rereader, each is taken as it was read."""

    def __init__(self, pieces: list[Piece], rereader: Rereader | None = None) -> None:
        self.pieces, self._rereader = pieces, rereader
        self._read_again: dict[Piece, list[Pair]] = {}  # By their label.

    def labels(self, kind: PieceKind) -> list[Piece]:
        return [each for each in self.pieces if each.kind is kind]

    def of(self, kind: PieceKind, plausible: Plausible = bool) -> list[Pair]:
        """From the top down. A label takes the first of its sides that has a plausible value."""
        found = []
        for label in self.labels(kind):
            sides = (
                [each for each in side if plausible(each.value)] for side in self._sides(label)
            )
            found += self._read_again.get(label) or next(filter(None, sides), [])
        return sorted(found, key=in_reading_order)

    def unanswered(self, kind: PieceKind, plausible: Plausible) -> list[Piece]:
        """The labels whose value was not found. 'Speed: 1750 rpm' has two labels for one value."""
        found = self.of(kind, plausible)
        return [
            label
            for label in self.labels(kind)
            if not any(label == each.label or label.line == each.label.line for each in found)
        ]

    def is_sure(self, value: Piece, plausible: Plausible = bool) -> bool:
        return not self._rereader or self._rereader.confirms(value, plausible)

    def look_again(self, kind: PieceKind, plausible: Plausible) -> None:
        """Read each label's cells by themselves: the search for lines skips some and joins others."""
        if not self._rereader:
            return
        pairs = self.of(kind, plausible)
        sure = {each.label for each in pairs if self.is_sure(each.value, plausible)}
        for label in self.labels(kind)[:3]:
            column = self._cells_below(label)
            cells = column or ([] if label in sure else self._cells_beside(label))
            values = (self._rereader.value_in(each, label.at, plausible) for each in cells)
            from_the_first = islice(dropwhile(lambda each: not each, values), len(column) or 1)
            self._read_again[label] = [
                Pair(label, value, trailing=not column and value.at.x < label.at.x)
                for value in takewhile(bool, from_the_first)
                if value
            ]

    def _cells_beside(self, label: Piece) -> list[Box]:
        """One after the label, up to the next, and one before it if it may be a unit."""
        at, before, after = label.at, self._along(label, -1), self._along(label, 1)
        previous, following = ([*filter(_is_a_label, side)][:1] for side in (before, after))
        start = max([at.left - 4 * at.height, *(each.at.right for each in previous)])
        spans = [(at.right, min([at.right + 7 * at.height, *(each.at.left for each in following)]))]
        if "(" not in at.text and not any(each.kind in _NEVER_UNITS for each in previous):
            between_values = _values(before, label) and _values(after, label)
            only_before = between_values and self._units_trail(label, before, after)
            spans = [*([] if only_before else spans), (start, at.left)]
        return [at._replace(left=a, right=b) for a, b in spans if b - a > 0.6 * at.height]

    def _cells_below(self, label: Piece) -> list[Box]:
        """In each row under a table's heading. None for a label that is no heading."""
        at, before, after = label.at, self._along(label, -1), self._along(label, 1)
        has_its_value = any(each.kind is PieceKind.VALUE for each in before[:1] + after[:1])
        if has_its_value or sum(each.kind in _UNITS for each in before + after) < 2:
            return []
        starts = [(each.at.right + at.left) / 2 for each in before if _is_a_label(each)]
        ends = [(each.at.left + at.right) / 2 for each in after if _is_a_label(each)]
        left = max([at.left - 1.5 * at.height, *starts])
        right = min([at.right + 1.5 * at.height, *ends])
        cells = [at]
        for each in sorted(self.labels(PieceKind.VALUE), key=lambda each: each.at.y):
            if 0.45 < (each.at.y - cells[-1].y) / at.height < 2.5:
                cells.append(each.at._replace(left=left, right=right))
        return cells[1:5]

    def _sides(self, label: Piece) -> Iterator[list[Pair]]:
        before, after = self._along(label, -1), self._along(label, 1)
        right = [Pair(label, each) for each in _values(after, label)]
        left = [
            Pair(label, each, True) for each in _values(before, label)[:1] if label.kind in _UNITS
        ]
        if left and self._units_trail(label, before, after):
            yield left
            yield right if label.kind is PieceKind.SPEED else []  # Little else looks like a speed.
        else:
            yield right
            yield left if not (right and self._is_claimed(before)) else []
        yield [Pair(label, each) for each in self._below(label, label.at)]
        if all(each.kind is PieceKind.WORD for each in before + after if each.line == label.line):
            yield [Pair(label, each) for each in self._below(label, label.line)]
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
        run = list(takewhile(lambda each: each.kind is PieceKind.VALUE or _is_a_unit(each), before))
        return run[-1].kind is PieceKind.VALUE and not self._is_claimed(before[len(run) - 1 :])

    @staticmethod
    def _is_claimed(before: list[Piece]) -> bool:
        """The value before a label is another label's, if one that is no unit leads it."""
        if len(before) < 2 or before[1].kind not in _NEVER_UNITS:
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
        while under := [
            each
            for each in self.pieces
            if each.at.y > head.y + 0.5 * head.height
            and each.line != label.line
            and each.at.overlap(head) > -0.4 * head.height
        ]:
            top = min(under, key=lambda each: each.at.y).at
            row = (each for each in under if each.at.is_level_with(top))
            cell = max(row, key=lambda each: each.at.overlap(head))
            if cell.kind is not PieceKind.VALUE or top.top - head.bottom > 2.5 * head.height:
                break
            previous = [
                each
                for each in self._along(cell, -1)[:1]
                if each.line == cell.line or each.kind is PieceKind.ASIDE
            ]
            if any(each.kind is not PieceKind.VALUE and len(each.at.text) > 1 for each in previous):
                break  # It has a label of its own.
            column.append(cell)
            head = cell.at._replace(left=head.left, right=head.right)
        return column


def _is_a_unit(piece: Piece) -> bool:
    return piece.kind in _UNITS and not piece.is_in("{label.power}")


def _is_a_label(piece: Piece) -> bool:
    """One letter by itself may be a misread digit."""
    return piece.kind not in (PieceKind.VALUE, PieceKind.WORD) and len(piece.at.text) > 1


def _values(row: list[Piece], label: Piece) -> list[Piece]:
    """Those that come next, past a unit that shares them: 'power (kW): 7.5', 'kW/rpm 75/2300'."""
    alike = {label.kind}
    is_a_list = len(row) > 1 and "/" in row[1].at.text and row[0].line == label.line
    if label.kind in (PieceKind.INPUT, PieceKind.OUTPUT) or (
        label.kind is PieceKind.POWER and is_a_list
    ):
        alike.add(PieceKind.SPEED)
    rest = row[1:] if row and row[0].kind in alike else row
    found = list(takewhile(lambda each: each.kind is PieceKind.VALUE, rest))
    gap = max(found[0].at.left - label.at.right, label.at.left - found[0].at.right) if found else 0
    return found if gap < _REACH * label.at.height else []
