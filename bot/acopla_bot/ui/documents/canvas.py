"""Pillow, drawn at twice the size and reduced, since it does not smooth its own edges."""

import io
import math
from collections.abc import Iterable
from functools import cache

from PIL import Image, ImageDraw, ImageFont

from acopla_core.catalogue.files import DATA

FONT, BOLD_FONT = DATA / "fonts/DejaVuSans.ttf", DATA / "fonts/DejaVuSans-Bold.ttf"
INK, FAINT, METAL, ACCENT, PAPER = "#1c1c1c", "#6b6b6b", "#dcdfe3", "#b4470b", "#ffffff"

Point = tuple[float, float]


@cache
def _font(size: int, bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(BOLD_FONT if bold else FONT, size)


class Canvas:
    def __init__(self, width: int, height: int, smooth: bool = True) -> None:
        """A picture that is printed small has dots too fine to need smoothing."""
        self._scale = 2 if smooth else 1
        self._image = Image.new("RGB", (width * self._scale, height * self._scale), PAPER)
        self._draw = ImageDraw.Draw(self._image)
        self.labels: list[tuple[float, float, float, float]] = []  # The box around each text.

    def image(self, height: float | None = None) -> Image.Image:
        bottom = round(height) * self._scale if height else self._image.height
        return self._image.reduce(self._scale, (0, 0, self._image.width, bottom))

    def png(self, height: float | None = None) -> bytes:
        self.image(height).save(saved := io.BytesIO(), "PNG", compress_level=3)
        return saved.getvalue()

    def line(self, *points: Point, colour: str = INK, width: int = 3) -> None:
        self._draw.line(self._scaled(points), colour, width * self._scale)

    def dashed(self, start: Point, end: Point, colour: str = FAINT, width: int = 2) -> None:
        pieces = 2 * max(round(math.dist(start, end) / 24), 1) + 1
        along = [
            (
                start[0] + (end[0] - start[0]) * n / pieces,
                start[1] + (end[1] - start[1]) * n / pieces,
            )
            for n in range(pieces + 1)
        ]
        for first, second in zip(along[::2], along[1::2], strict=True):
            self.line(first, second, colour=colour, width=width)

    def shape(self, points: list[Point], fill: str) -> None:
        self._draw.polygon(self._scaled(points), fill)
        self._draw.line(self._scaled([*points, *points[:2]]), INK, 4 * self._scale, joint="curve")

    def box(self, left: float, top: float, right: float, bottom: float, fill: str = METAL) -> None:
        self.shape([(left, top), (right, top), (right, bottom), (left, bottom)], fill)

    def circle(self, centre: Point, radius: float, fill: str = PAPER) -> None:
        self._draw.circle(
            self._scaled([centre])[0], radius * self._scale, fill, INK, 4 * self._scale
        )

    def arrow(self, start: Point, tip: Point, colour: str = ACCENT, width: int = 14) -> None:
        angle = math.atan2(start[1] - tip[1], start[0] - tip[0])
        neck, *barbs = [
            (tip[0] + reach * math.cos(angle + turn), tip[1] + reach * math.sin(angle + turn))
            for reach, turn in ((2 * width, 0), (3.2 * width, -0.55), (3.2 * width, 0.55))
        ]
        self.line(start, neck, colour=colour, width=width)
        self._draw.polygon(self._scaled([tip, *barbs]), colour)

    def dimension(self, start: Point, end: Point) -> None:
        """A line with an arrowhead at each end; outside it, when there is no room within."""
        self.line(start, end, colour=ACCENT)
        for tip, other in ((start, end), (end, start)):
            angle = math.atan2(other[1] - tip[1], other[0] - tip[0]) + math.pi * (
                math.dist(start, end) < 60
            )
            barbs = [
                (tip[0] + 22 * math.cos(angle + turn), tip[1] + 22 * math.sin(angle + turn))
                for turn in (-0.3, 0.3)
            ]
            self._draw.polygon(self._scaled([tip, *barbs]), ACCENT)

    def text(
        self,
        at: Point,
        text: str,
        size: int = 40,
        anchor: str = "la",
        colour: str = INK,
        bold: bool = False,
    ) -> None:
        place, font = self._scaled([at])[0], _font(size * self._scale, bold)
        self._draw.text(place, text, colour, font, anchor)
        left, top, right, bottom = (
            edge / self._scale for edge in self._draw.textbbox(place, text, font, anchor)
        )
        self.labels.append((left, top, right, bottom))

    def paragraph(
        self,
        at: Point,
        text: str,
        width: float,
        size: int = 38,
        colour: str = INK,
        bold: bool = False,
    ) -> float:
        """Wrapped to the width. Gives the y at which the next one can start."""
        x, y = at
        lines = [""]
        for word in text.split(" "):
            if (
                lines[-1]
                and _font(size * self._scale, bold).getlength(f"{lines[-1]} {word}")
                > width * self._scale
            ):
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".lstrip()
        for n, line in enumerate(lines):
            self.text((x, y + n * size * 1.3), line, size, colour=colour, bold=bold)
        return y + len(lines) * size * 1.3 + size * 0.35

    def _scaled(self, points: Iterable[Point]) -> list[Point]:
        return [(x * self._scale, y * self._scale) for x, y in points]
