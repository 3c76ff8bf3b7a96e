"""A picture into what it says: one look at all of it, and more only while a figure is missing."""

from collections.abc import Iterator
from itertools import product
from statistics import fmean

from PIL import Image

from acopla_bot.features.nameplate.recognition import Quad, evened, find_lines, read_line
from acopla_bot.features.nameplate.upright import Level, crowded_part, upright
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import read
from acopla_bot.uploads.plates import gaps, in_sentences, is_prose, read_plate, reconciled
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
    quads = find_lines(picture, _SIDE)
    level = Level(quads, picture.width)
    boxes = _lines(picture, quads, level)
    if is_prose(boxes) and _is_a_request(text := _in_reading_order(boxes), in_sentences(boxes)):
        return Seen(text=text)
    versions = picture, evened(picture)

    def readings(place: Box) -> Iterator[Box]:
        for version, (taller, wider, stretch) in product(versions, _WAYS):
            quad = level.quad(place, taller, wider)
            line = level.box(quad, read_line(version, quad, stretch))
            yield line._replace(top=place.top, bottom=place.bottom)

    ratings = read_plate(boxes, readings)
    figures = sum(_has_a_figure(each.text) for each in boxes)
    has_plate_text = bool(ratings) or figures >= _FEWEST_FIGURES
    if has_plate_text and gaps(ratings):
        part = crowded_part(picture, quads)
        closer = [each + part[:2] for each in find_lines(versions[1].crop(part), _SIDE)]
        more = _lines(versions[1], closer, level)
        more += [each for each in boxes if not any(map(each.is_covered_by, more))]
        ratings = reconciled(ratings, read_plate(more, readings))
    return Seen(ratings=ratings, has_plate_text=has_plate_text)


def _lines(picture: Image.Image, quads: list[Quad], level: Level) -> list[Box]:
    read = ((quad, read_line(picture, quad)) for quad in quads[:_MOST_LINES])
    return [
        level.box(quad, letters)
        for quad, letters in read
        if letters and fmean(each.confidence for each in letters) >= _LEGIBLE
    ]


def _is_a_request(text: str, is_in_sentences: bool) -> bool:
    """A power alone may be a boiler's, and a machine's name alone a sign on a door.

    A label has many more figures than the reader finds a use for.
    """
    parse = read(text)
    topics = _OF_A_DRIVE & parse.topics
    if is_in_sentences:
        return bool(parse.matches or topics - {Topic.POWER})
    used = len(parse.topics) * len(parse.items) + len(parse.matches)
    figures = sum(map(_has_a_figure, text.split()))
    return (bool(parse.matches) or len(topics) >= 2) and figures <= 2 * used + 1


def _has_a_figure(text: str) -> bool:
    return any(map(str.isdigit, text))


def _in_reading_order(boxes: list[Box]) -> str:
    rows: list[list[Box]] = []
    for box in sorted(boxes, key=lambda each: each.y):
        if not (rows and rows[-1][0].is_level_with(box)):
            rows.append([])
        rows[-1].append(box)
    return "\n".join(
        " ".join(each.text for each in sorted(row, key=lambda each: each.x)) for row in rows
    )[:_LONGEST_TEXT]
