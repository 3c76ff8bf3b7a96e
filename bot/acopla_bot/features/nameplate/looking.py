"""A picture into what it says: one look at all of it, then a second at what matters."""

import re
from collections import Counter

from PIL import Image

from acopla_bot.features.nameplate.recognition import find_lines, read_lines
from acopla_bot.features.nameplate.upright import Level, upright
from acopla_bot.model.seen import Seen
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_bot.reading.parse import read
from acopla_bot.uploads.plates import read_plate
from acopla_bot.uploads.plates.pieces import Box

_SIDE, _MOST_LINES, _LONGEST_TEXT = 800, 200, 1500
_FEWEST_FIGURES = 3  # Lines with a figure, for a text to look like a plate's.
_LEGIBLE, _SURE = 0.5, 0.85


def look_at(picture: Image.Image) -> Seen:
    picture = upright(picture)
    quads = find_lines(picture, _SIDE)[:_MOST_LINES]
    level = Level(quads, picture.width)
    lines = zip(quads, read_lines(picture, quads), strict=True)
    boxes = [
        level.box(quad, text, score >= _SURE) for quad, (text, score) in lines if score >= _LEGIBLE
    ]
    plate = read_plate(boxes)
    if plate.is_prose:
        text = _in_reading_order(boxes)[:_LONGEST_TEXT]
        if read(text).topics or read(text).matches:
            return Seen(text=text)
    if plate.wanted:
        boxes = _looked_again(picture, level, boxes, plate.wanted)
    relied_on = read_plate(boxes).relied_on
    again = read_lines(picture, [level.quad(each, 0.1) for each in relied_on], stretch=1.3)
    differing = {
        box
        for box, (text, _) in zip(relied_on, again, strict=True)
        if _figures(text) != _figures(box.text)
    }
    checked = [
        each._replace(sure=each.sure and each in relied_on and each not in differing)
        for each in boxes
    ]
    has_figures = sum(bool(_figures(each.text)) for each in boxes) >= _FEWEST_FIGURES
    has_plate_text = bool(plate.wanted) or has_figures
    return Seen(ratings=read_plate(checked).ratings, has_plate_text=has_plate_text)


def _looked_again(
    picture: Image.Image, level: Level, boxes: list[Box], places: tuple[Box, ...]
) -> list[Box]:
    """Each place by itself, enlarged, and squeezed too, since stamped figures stand far apart."""
    for place in places:
        quads = [
            level.quad(place._replace(right=place.right + more * place.height), margin)
            for more, margin in ((0, 0.05), (0, -0.1), (2, 0.05))
        ]
        tries = [each for stretch in (1, 0.55) for each in read_lines(picture, quads, stretch)]
        votes = Counter(_figures(text) for text, score in tries if score >= _LEGIBLE)
        text, score = max(
            tries,
            key=lambda each: (
                _is_a_speed(each[0]),
                min(len(_figures(each[0])), 3),
                votes[_figures(each[0])],
                each[1],
            ),
        )
        if score >= _LEGIBLE and _figures(text):
            sure = score >= _SURE and votes[_figures(text)] > 2
            covered = [
                each
                for each in boxes
                if each.is_level_with(place) and place.left < each.x < place.right
            ]
            found = place._replace(text=re.sub(r"(?<=\b\d) (?=\d\b)", "", text), sure=sure)
            boxes = [*(each for each in boxes if each not in covered), found]
    return boxes


def _is_a_speed(text: str) -> bool:
    return _figures(text).isdigit() and is_motor_speed(float(_figures(text)))


def _figures(text: str) -> str:
    return "".join(re.findall(r"\d|(?<=\d)[.,](?=\d)|(?<=\d)TS", text)).replace(",", ".")


def _in_reading_order(boxes: list[Box]) -> str:
    rows: list[list[Box]] = []
    for box in sorted(boxes, key=lambda each: each.y):
        if not (rows and rows[-1][0].is_level_with(box)):
            rows.append([])
        rows[-1].append(box)
    return "\n".join(
        " ".join(each.text for each in sorted(row, key=lambda each: each.x)) for row in rows
    )
