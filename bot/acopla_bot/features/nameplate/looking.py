"""A picture into what it says: one look at all of it, and more only while a figure is missing."""

from collections.abc import Iterator
from statistics import fmean

from PIL import Image

from acopla_bot.features.nameplate.recognition import evened, find_lines, read_line
from acopla_bot.features.nameplate.upright import Level, upright
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import read
from acopla_bot.uploads.plates import is_prose, read_plate
from acopla_bot.uploads.plates.pieces import Box

_SIDE, _MOST_LINES, _LONGEST_TEXT = 800, 200, 1500
_FEWEST_FIGURES = 3  # Lines with a figure, for a text to look like a plate's.
_LEGIBLE = 0.5
_OF_A_DRIVE = {Topic.POWER, Topic.TORQUE, Topic.SPEED, Topic.MACHINE, Topic.DRIVER_SHAFT}
# The ways to read a place again: how much taller and wider it is cut, and how it is stretched.
# Squeezing brings stamped and wide digits together.
_WAYS = ((0, 0.05, 1.25), (-0.12, 0, 0.8), (0.05, 0.3, 0.55), (-0.15, 0.15, 0.45), (-0.06, 0.2, 1))


def look_at(picture: Image.Image) -> Seen:
    picture = upright(picture)
    look = _Look(picture, picture)
    if is_prose(look.boxes) and _is_a_request(text := _in_reading_order(look.boxes)):
        return Seen(text=text)
    ratings = read_plate(look.boxes, look.readings)
    figures = sum(any(map(str.isdigit, each.text)) for each in look.boxes)
    has_plate_text = bool(ratings) or figures >= _FEWEST_FIGURES
    if has_plate_text and _missing(ratings):
        look = _Look(evened(picture), picture)
        ratings = _the_better(ratings, read_plate(look.boxes, look.readings))
    return Seen(ratings=ratings, has_plate_text=has_plate_text)


class _Look:
    """The lines that are found in one version of a picture."""

    def __init__(self, version: Image.Image, picture: Image.Image) -> None:
        quads = find_lines(version, _SIDE)[:_MOST_LINES]
        self._picture, self._evened = picture, None
        self._level = Level(quads, picture.width)
        lines = ((quad, read_line(version, quad)) for quad in quads)
        self.boxes = [
            self._level.box(quad, letters)
            for quad, letters in lines
            if letters and fmean(each.confidence for each in letters) >= _LEGIBLE
        ]

    def readings(self, place: Box) -> Iterator[Box]:
        for n in (0,1):
            if n: self._evened = self._evened or evened(self._picture)
            for taller, wider, stretch in _WAYS:
                quad = self._level.quad(place, taller, wider)
                line = self._level.box(quad, read_line(self._evened if n else self._picture, quad, stretch))
                yield line._replace(top=place.top, bottom=place.bottom)


def _is_a_request(text: str) -> bool:
    """A power alone may be a boiler's, and a machine's name alone a sign on a door."""
    parse = read(text)
    in_a_sentence = sum(map(str.islower, text.split())) > len(text.split()) / 2
    return bool(parse.matches) or len(_OF_A_DRIVE & set(parse.topics)) >= 2 - in_a_sentence


def _missing(ratings: tuple[Request, ...]) -> int:
    return len(ratings[0].doubts.keys() & {Topic.POWER, Topic.SPEED}) if ratings else 3


def _the_better(first: tuple[Request, ...], second: tuple[Request, ...]) -> tuple[Request, ...]:
    """Each look fills the other's gaps. A figure that they differ on is a question."""
    if not (first and second):
        return first or second
    one, other = first[0], second[0]
    if (one.gearbox, one.driver == "engine") != (other.gearbox, other.driver == "engine"):
        return first
    if one.hz != other.hz and 60 in (one.hz, other.hz):
        sixty, rest = (first, second) if one.hz == 60 else (second, first)
        if rest[0].hz or not rest[0].rpm or not is_sixty(rest[0].rpm):
            return sixty
    best = second if _missing(second) < _missing(first) else first
    main, doubts = best[0], dict(best[0].doubts)
    for topic, name in ((Topic.POWER, "power"), (Topic.SPEED, "rpm")):
        values = [v for each in (one, other) if (v := getattr(each, name))]
        sizes = [getattr(v, "cv", v) for v in values]
        if values and max(sizes) / min(sizes) < (1.04 if name == "power" else 1.00001):
            main = main.but(**{name: values[0]}); doubts.pop(topic, None)
        else:
            main = main.but(**{name: None})
            doubts[topic] = tuple(dict.fromkeys([*(f"{v.amount:g} {v.unit}" if name == "power" else f"{v:g}" for v in values), *one.doubts.get(topic, ()), *other.doubts.get(topic, ())]))[:4]
    return (main.but(doubts=doubts), *best[1:])

def is_sixty(rpm):
    from acopla_bot.uploads.plates.motor import _windings
    return 60 in dict(_windings(rpm))


def _in_reading_order(boxes: list[Box]) -> str:
    rows: list[list[Box]] = []
    for box in sorted(boxes, key=lambda each: each.y):
        if not (rows and rows[-1][0].is_level_with(box)):
            rows.append([])
        rows[-1].append(box)
    return "\n".join(
        " ".join(each.text for each in sorted(row, key=lambda each: each.x)) for row in rows
    )[:_LONGEST_TEXT]
