"""A nameplate's recognised text into a request. Only what survives every check is sure."""

from collections.abc import Sequence
from dataclasses import dataclass

from acopla_bot.model.request import Request
from acopla_bot.uploads.plates import gearbox, motor
from acopla_bot.uploads.plates.pairs import Pairs
from acopla_bot.uploads.plates.pieces import Box, PieceKind, pieces

_ONLY_PLATES_HAVE = (
    PieceKind.ASIDE,
    PieceKind.VOLTS,
    PieceKind.AMPS,
    PieceKind.HZ,
    PieceKind.FRAME,
    PieceKind.RATIO,
)


@dataclass(frozen=True)
class Plate:
    ratings: tuple[Request, ...]  # The main one, then any for the other frequency.
    relied_on: tuple[Box, ...]  # Each should be read a second time.
    wanted: tuple[Box, ...]  # Where a figure is missing.
    is_prose: bool  # More like a typed message than a plate.


def read_plate(boxes: Sequence[Box]) -> Plate:
    pairs = Pairs(pieces(boxes))
    ratings = gearbox.ratings(pairs) or motor.ratings(pairs)
    return Plate(
        ratings, tuple(dict.fromkeys(pairs.relied_on)), tuple(pairs.wanted), _is_prose(boxes, pairs)
    )


def _is_prose(boxes: Sequence[Box], pairs: Pairs) -> bool:
    marks = sum(len(pairs.labels(kind)) for kind in _ONLY_PLATES_HAVE)
    small = sum(each.islower() for box in boxes for each in box.text)
    capitals = sum(each.isupper() for box in boxes for each in box.text)
    return marks < 2 or (small > 4 * capitals and marks < small / 20)
