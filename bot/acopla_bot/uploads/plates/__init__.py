"""A nameplate's recognised text into a request. Only what survives every check is sure."""

from collections.abc import Sequence

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.uploads.plates import engine, gearbox, motor, power
from acopla_bot.uploads.plates.pairs import Pairs
from acopla_bot.uploads.plates.pieces import Box, PieceKind, pieces
from acopla_bot.uploads.plates.rereading import Readings, Rereader

_ONLY_PLATES_HAVE = (
    PieceKind.ASIDE,
    PieceKind.VOLTS,
    PieceKind.AMPS,
    PieceKind.HZ,
    PieceKind.FRAME,
    PieceKind.RATIO,
)


def read_plate(boxes: Sequence[Box], readings: Readings | None = None) -> tuple[Request, ...]:
    """The main rating, then any for the other frequency. Only a driver or a gearbox has one."""
    pairs = Pairs(pieces(boxes), Rereader(readings) if readings else None)
    found = _ratings(pairs)
    if found and not found[0].doubts.keys() & {Topic.SPEED, Topic.POWER}:
        return found
    pairs.look_again(PieceKind.SPEED, motor.is_a_speed)
    pairs.look_again(PieceKind.POWER, power.is_standard)
    return _ratings(pairs)


def _ratings(pairs: Pairs) -> tuple[Request, ...]:
    return engine.ratings(pairs) or gearbox.ratings(pairs) or motor.ratings(pairs)


def is_prose(boxes: Sequence[Box]) -> bool:
    """Whether the text is more like a typed message than a plate."""
    marks = sum(each.kind in _ONLY_PLATES_HAVE for each in pieces(boxes))
    words = [[each for each in box.text.split() if each.isalpha()] for box in boxes]
    in_sentences = sum(len(line) for line in words if sum(map(str.islower, line)) >= 3)
    return marks < 2 or in_sentences > sum(map(len, words)) / 2
