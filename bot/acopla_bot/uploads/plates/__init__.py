"""A nameplate's recognised text into a request. Only what survives every check is sure."""

from collections.abc import Sequence

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.uploads.plates import engine, gearbox, motor, power
from acopla_bot.uploads.plates.pairs import Pairs
from acopla_bot.uploads.plates.pieces import Box, PieceKind, pieces
from acopla_bot.uploads.plates.rereading import Readings, Rereader
from acopla_core.terms import Driver

Ratings = tuple[Request, ...]

_ONLY_PLATES_HAVE = (
    PieceKind.ASIDE,
    PieceKind.VOLTS,
    PieceKind.AMPS,
    PieceKind.HZ,
    PieceKind.FRAME,
    PieceKind.RATIO,
    PieceKind.ENGINE,
)


def read_plate(boxes: Sequence[Box], readings: Readings | None = None) -> Ratings:
    """The main rating, then any for the other frequency. Only a driver or a gearbox has one."""
    pairs = Pairs(pieces(boxes), Rereader(readings) if readings else None)
    if not gaps(found := _ratings(pairs)):
        return found
    pairs.look_again(PieceKind.SPEED, motor.is_a_speed)
    power.look_again(pairs)
    return _ratings(pairs)


def _ratings(pairs: Pairs) -> Ratings:
    return engine.ratings(pairs) or gearbox.ratings(pairs) or motor.ratings(pairs)


def gaps(ratings: Ratings) -> set[Topic]:
    """Which of the power and the speed are still to be found."""
    return {each for each in (Topic.POWER, Topic.SPEED) if not ratings or each in ratings[0].doubts}


def reconciled(first: Ratings, second: Ratings) -> Ratings:
    """Two looks at one plate fill each other's gaps. A figure that they differ on is a question."""
    if not (first and second):
        return first or second
    one, other = first[0], second[0]
    if one.gearbox or other.gearbox or (one.driver, other.driver).count(Driver.ENGINE) == 1:
        return min(first, second, key=lambda each: (not each[0].gearbox, len(gaps(each))))
    if one.hz != other.hz:  # One look has missed a frequency, perhaps the main one.
        return max(first, second, key=lambda each: each[0].hz or 0)
    main, *others = min(first, second, key=lambda each: len(gaps(each)))
    powers = [each.power for each in (one, other) if each.power]
    speeds = [each.rpm for each in (one, other) if each.rpm]
    rated = powers[0] if powers and abs(powers[0].cv / powers[-1].cv - 1) < 0.04 else None
    rpm = speeds[0] if len(set(speeds)) == 1 else None
    offers = {Topic.POWER: power.offers(powers), Topic.SPEED: Topic.SPEED.offers(speeds)}
    doubts = {
        topic: offers[topic] or one.doubts[topic] or other.doubts[topic]
        for topic, sure in ((Topic.POWER, rated), (Topic.SPEED, rpm))
        if not sure
    }
    main = main if rated else main.but(frame=None, frame_printed=None)
    return main.but(power=rated, rpm=rpm, doubts=doubts), *others


def is_prose(boxes: Sequence[Box]) -> bool:
    """Whether the text is more like a typed message than a plate."""
    return sum(each.kind in _ONLY_PLATES_HAVE for each in pieces(boxes)) < 2 or in_sentences(boxes)


def in_sentences(boxes: Sequence[Box]) -> bool:
    """Whether most of the words stand in lines with several that are in small letters."""
    lines = [[word for word in box.text.split() if word.isalpha()] for box in boxes]
    running = sum(len(words) for words in lines if sum(map(str.islower, words)) >= 3)
    return running > sum(map(len, lines)) / 2
