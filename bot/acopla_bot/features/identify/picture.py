"""One picture of every family: its side, in a middle size's proportions, and its flexible part."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from acopla_bot.ui.documents.canvas import ACCENT, FAINT, METAL, PAPER, Canvas
from acopla_bot.ui.localizer import Localizer
from acopla_core.catalogue import Family, Size, catalogue

_COLUMNS, _WIDTH, _HEIGHT = 3, 360, 372  # Of a tile. A phone shows it at a third of this.
_SIDE, _FACE = 184, 52  # The room for a side view, and the radius of an element's face.
_RUBBER, _PLASTIC, _DARK_METAL = "#3a3a3a", "#f08a24", "#9aa1ab"


@dataclass(frozen=True)
class _Tile:
    """Along the shaft, -1 and 1 are the coupling's ends. Across it, they are its outside."""

    canvas: Canvas
    x: float
    y: float
    size: Size

    def at(self, along: float, across: float) -> tuple[float, float]:
        length, diameter = self.size.length_mm, self.size.outside_diameter_mm
        scale = _SIDE / 2 / max(length, diameter)
        return self.x + along * length * scale, self.y + across * diameter * scale

    def box(self, left: float, right: float, top: float, bottom: float, fill: str = METAL) -> None:
        self.canvas.box(*self.at(left, top), *self.at(right, bottom), fill)

    def drum(self, reach: float, radius: float = 1, fill: str = METAL) -> None:
        self.box(-reach, reach, -radius, radius, fill)

    def barrel(self, reach: float, radius: float, fill: str) -> None:
        """A drum whose rim is rounded, from this radius out to the full one."""
        turns = [math.pi * n / 12 for n in range(13)]
        rim = [(reach * math.cos(a), radius + (1 - radius) * math.sin(a)) for a in turns]
        self.canvas.shape([self.at(side * x, side * y) for side in (1, -1) for x, y in rim], fill)

    def bolts(self, reach: float, *heights: float) -> None:
        for y in heights:
            self.box(-reach, reach, y - 0.07, y + 0.07, _DARK_METAL)

    def face(self, lobes: int, root: float, share: float, hole: float, fill: str) -> None:
        """The element from its end. Its lobes fill this share of the circle."""
        x, half = self.x + 172, _FACE * math.sin(math.pi * share / lobes)
        points = []
        for n in range(lobes):
            cos, sin = math.cos(2 * math.pi * n / lobes), math.sin(2 * math.pi * n / lobes)
            for out, aside in ((root, -half), (1, -half), (1, half), (root, half)):
                out *= _FACE
                points.append((x + out * cos - aside * sin, self.y + out * sin + aside * cos))
        self.canvas.shape(points, fill)
        if hole:
            self.canvas.circle((x, self.y), hole * _FACE)


def _jaws(tile: _Tile, jaws: int, fill: str) -> None:
    tile.drum(0.5)
    tile.drum(0.22, fill=fill)
    for n in range(jaws):
        left, top = -0.22 + 0.06 * (n % 2), -1 + 2 * n / (jaws - 0.5)
        tile.box(left, left + 0.38, top, top + 1 / (jaws - 0.5))


def _enclosed_jaws(tile: _Tile) -> None:
    tile.drum(0.42)
    tile.drum(0.04, fill=_RUBBER)
    tile.face(12, 0.72, 0.55, 0.55, _RUBBER)


def _open_jaws(tile: _Tile) -> None:
    _jaws(tile, 3, _RUBBER)
    tile.face(6, 0.5, 0.5, 0.25, _RUBBER)


def _spider(tile: _Tile) -> None:
    _jaws(tile, 4, _PLASTIC)
    tile.face(tile.size.element_lobes or 8, 0.58, 0.5, 0.38, _PLASTIC)


def _cross(tile: _Tile) -> None:
    _jaws(tile, 2, _RUBBER)
    tile.face(4, 0.34, 0.44, 0, _RUBBER)


def _band(tile: _Tile) -> None:
    tile.bolts(0.68, -0.6, 0.6)
    tile.drum(0.54, 0.77)
    tile.barrel(0.38, 0.72, _RUBBER)
    hub = tile.size.hub_diameter_mm / tile.size.outside_diameter_mm
    tile.canvas.dimension(tile.at(1.45, -hub), tile.at(1.45, hub))


def _belts(tile: _Tile) -> None:
    tile.drum(0.6, 0.66)
    tile.drum(0.06, 0.66, PAPER)
    for top, bottom in ((-1, -0.62), (-0.2, 0.2), (0.62, 1)):
        tile.box(-0.48, 0.48, top, bottom, _RUBBER)
    x, y = tile.x + 160, tile.y
    tile.canvas.box(x - 22, y - 66, x + 22, y + 66, _RUBBER)
    for hole in (-44, 44):
        tile.canvas.circle((x, y + hole), 12)


def _sleeve(tile: _Tile) -> None:
    tile.drum(0.55, fill=_PLASTIC)
    tile.canvas.circle((tile.x + 172, tile.y), _FACE + 4, _PLASTIC)
    tile.face(14, 0.8, 0.5, 0.35, METAL)


def _spring(tile: _Tile) -> None:
    x, y = tile.x + 140, tile.y - 60
    turns = [(x + 64 * ((n + 1) // 2 % 2), y + 20 * (n // 2)) for n in range(14)]
    tile.canvas.line(*turns, colour=FAINT, width=8)


def _split_grid(tile: _Tile) -> None:
    tile.drum(0.66, 0.9)
    for along in (-0.42, 0.42):
        tile.box(along - 0.09, along + 0.09, -0.28, 0.28, _DARK_METAL)
    for top in (-0.12, 0):
        tile.box(-0.66, 0.66, top, top + 0.12)
    _spring(tile)


def _flanged(tile: _Tile, reach: float) -> None:
    tile.drum(reach, 0.72)
    tile.bolts(0.32, -0.85, 0.85)
    for left in (-0.15, 0):
        tile.box(left, left + 0.15, -1, 1)


def _grid(tile: _Tile) -> None:
    _flanged(tile, 0.52)
    _spring(tile)


def _gear(tile: _Tile) -> None:
    _flanged(tile, 0.8)
    tile.face(16, 0.8, 0.45, 0.42, _DARK_METAL)


_DRAWINGS: dict[str, Callable[[_Tile], None]] = {
    "enclosed_jaws": _enclosed_jaws,
    "open_jaws": _open_jaws,
    "spider": _spider,
    "cross": _cross,
    "band": _band,
    "belts": _belts,
    "sleeve": _sleeve,
    "split_grid": _split_grid,
    "grid": _grid,
    "gear": _gear,
}


def kinds_picture(t: Localizer) -> Canvas:
    families = list(catalogue().families.values())
    rows = len(families) // _COLUMNS + 1
    canvas = Canvas(_COLUMNS * _WIDTH, rows * _HEIGHT)
    corners = [(n % _COLUMNS * _WIDTH, n // _COLUMNS * _HEIGHT) for n in range(len(families) + 1)]
    for number, (family, (x, y)) in enumerate(zip(families, corners, strict=False), 1):
        right, bottom = x + _WIDTH, y + _HEIGHT
        canvas.line((x, bottom), (right, bottom), (right, y), colour=METAL)
        canvas.text((x + 14, y + 6), str(number), 58, colour=ACCENT, bold=True)
        canvas.text((right - 18, y + 14), family.id, 48, "ra", bold=True)
        _draw(_Tile(canvas, x + 118, y + 174, family.sizes[len(family.sizes) // 3]), family)
        label = t(family.label)
        if family.variant and t(family.variant) not in label:
            label += f", {t(family.variant)}"
        canvas.paragraph((x + 14, y + 276), label, _WIDTH - 24, 36)
    x, y = corners[-1]
    note = t("Our sketches: the side, and the part that flexes. Colours and details vary.")
    canvas.paragraph((x + 18, y + 40), note, _WIDTH - 30, 34, FAINT)
    return canvas


def _draw(tile: _Tile, family: Family) -> None:
    tile.drum(1.14, 0.16, PAPER)
    tile.drum(1, tile.size.hub_diameter_mm / tile.size.outside_diameter_mm)
    _DRAWINGS[family.drawing](tile)
