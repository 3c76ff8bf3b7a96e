"""Setting a picture's text upright, and its rows level."""

import math

import numpy as np
from PIL import Image

from acopla_bot.features.nameplate.recognition import Quad, find_lines, read_line
from acopla_bot.uploads.plates.pieces import Box, Letter

_GLANCE = 640


def upright(picture: Image.Image) -> Image.Image:
    """Turned so that its text reads from left to right, and cut down to where the text is."""
    quads = [_long_side_first(each) for each in find_lines(picture, _GLANCE)]
    long = sorted((each for each in quads if _length(each) > 1.8 * _height(each)), key=_length)[
        -24:
    ]
    if len(long) < 2:
        return picture
    angle = _common_angle(long)
    along = [_along(each, angle) for each in long if abs(math.cos(_angle(each) - angle)) > 0.9][-4:]
    as_is, turned = (
        sum(
            letter.confidence**4
            for each in along
            for letter in read_line(picture, np.roll(each, n, 0))
        )
        for n in (0, 2)
    )
    angle += math.pi * (turned > as_is)
    across = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    points = np.concatenate(quads) @ across.T
    margin = (4 if len(quads) > 12 else 10) * float(np.median([_height(each) for each in quads]))
    corner, size = points.min(0) - margin, np.ptp(points, axis=0) + 2 * margin
    scale = min(max(1400 / size.max(), 1), 3)
    (a, b), (c, d) = across.T / scale
    x, y = corner @ across
    grown = round(size[0] * scale), round(size[1] * scale)
    return picture.transform(
        grown,
        Image.Transform.AFFINE,
        (a, b, x, c, d, y),
        Image.Resampling.BICUBIC,
        fillcolor="grey",
    )


def crowded_part(picture: Image.Image, quads: list[Quad]) -> tuple[int, int, int, int]:
    """Around the lines that have neighbours, as a plate's do and a stray sticker's do not."""
    reach = 5 * float(np.median([_height(each) for each in quads]))
    middles = np.array([each.mean(0) for each in quads])
    near = (np.linalg.norm(middles[:, None] - middles, axis=2) < reach).sum(1)
    points = np.concatenate(
        [each for each, n in zip(quads, near, strict=True) if n >= min(3, near.max())]
    )
    corners = np.clip([points.min(0) - reach, points.max(0) + reach], 0, picture.size)
    left, top, right, bottom = map(int, corners.ravel())
    return left, top, right, bottom


class Level:
    """In perspective, the rows fan out. This takes their slope out of a line's place, and back."""

    def __init__(self, quads: list[Quad], width: int) -> None:
        long = [
            each for each in quads if _length(each) > 3 * _height(each) and abs(_angle(each)) < 0.3
        ]
        self._middle, self._slope = width / 2, np.zeros(2)
        if len(long) >= 4:
            heights, slopes = (
                [each[:, 1].mean() for each in long],
                np.tan([_angle(each) for each in long]),
            )
            weights = np.array([_length(each) / _height(each) for each in long])
            rows = np.column_stack([heights, np.ones(len(long))])
            self._slope = np.linalg.lstsq(rows * weights[:, None], slopes * weights, rcond=None)[0]

    def box(self, quad: Quad, letters: list[Letter]) -> Box:
        (x, y), half = quad.mean(0), _height(quad) / 2
        y -= self._drop(x, y)
        left, right = float(quad[[0, 3], 0].mean()), float(quad[[1, 2], 0].mean())
        placed = tuple(each._replace(x=left + each.x * (right - left)) for each in letters)
        text = "".join(each.text for each in letters)
        return Box(text, left, float(y - half), right, float(y + half), placed)

    def quad(self, box: Box, taller: float = 0, wider: float = 0) -> Quad:
        """With margins, in the box's heights."""
        left, right = box.left - wider * box.height, box.right + wider * box.height
        top, bottom = box.top - taller * box.height, box.bottom + taller * box.height
        corners = ((left, top), (right, top), (right, bottom), (left, bottom))
        return np.array([(x, y + self._drop(x, y)) for x, y in corners])

    def _drop(self, x: float, y: float) -> float:
        return float((self._slope[0] * y + self._slope[1]) * (x - self._middle))


def _length(quad: Quad) -> float:
    return math.dist(quad[0], quad[1])


def _height(quad: Quad) -> float:
    return math.dist(quad[0], quad[3])


def _angle(quad: Quad) -> float:
    return math.atan2(quad[1][1] - quad[0][1], quad[1][0] - quad[0][0])


def _long_side_first(quad: Quad) -> Quad:
    return quad if _length(quad) >= _height(quad) else np.roll(quad, -1, 0)


def _along(quad: Quad, angle: float) -> Quad:
    return quad if math.cos(_angle(quad) - angle) > 0 else np.roll(quad, 2, 0)


def _common_angle(quads: list[Quad]) -> float:
    """Of the direction that most of the text runs in. A plate may have a line or two on its side."""

    def like(one: Quad) -> list[Quad]:
        return [each for each in quads if abs(math.cos(_angle(each) - _angle(one))) > 0.97]

    most = max(map(like, quads), key=lambda group: sum(map(_length, group)))
    return float(np.angle(sum(_length(each) * np.exp(2j * _angle(each)) for each in most))) / 2
