"""Good practice: how well shafts should be aligned at a speed, whatever their coupling survives."""

import math
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache
from typing import Literal, NamedTuple

from pydantic import PositiveFloat

from acopla_core.alignment.limits import Readings, gap_difference_mm
from acopla_core.catalogue import Size
from acopla_core.catalogue.files import DATA, Printed, read_toml
from acopla_core.units import exceeds


class Limits(NamedTuple):
    excellent: float
    acceptable: float


class Column(Printed):
    rpm: PositiveFloat
    offset_mm: Limits
    angle_mm_per_100: Limits


class Expansion(Printed):
    source: str
    um_per_m_per_c: dict[str, PositiveFloat]


class Practice(Printed):
    source: str
    soft_foot_mm: PositiveFloat
    validity_share: PositiveFloat
    validity_mm: PositiveFloat
    columns: tuple[Column, ...]
    expansion: Expansion

    def column(self, rpm: float) -> Column:
        """Between speeds, the tighter one: 1,750 rpm takes 1,800. Beyond the table, its last."""
        return next((each for each in self.columns if rpm <= each.rpm), self.columns[-1])


@cache
def practice() -> Practice:
    return read_toml(DATA / "alignment.toml", Practice)


class Grade(StrEnum):
    EXCELLENT = auto()
    ACCEPTABLE = auto()
    UNKNOWN = auto()  # Within the fastest column, at a speed beyond it.
    OUT = auto()


@dataclass(frozen=True)
class Graded:
    axis: Literal["offset", "angle"]
    value: float  # In mm, or mm per 100 mm.
    limits: Limits
    grade: Grade


def graded(readings: Readings, rpm: float, size: Size | None = None) -> tuple[Graded, ...]:
    """A gap difference is an angle only across a size's diameter."""
    column = practice().column(rpm)

    def grade(value: float, limits: Limits) -> Grade:
        if exceeds(value, limits.acceptable):
            return Grade.OUT
        if rpm > column.rpm:
            return Grade.UNKNOWN
        return Grade.ACCEPTABLE if exceeds(value, limits.excellent) else Grade.EXCELLENT

    found = []
    if readings.radial_mm is not None:
        offset, limits = abs(readings.radial_mm), column.offset_mm
        found.append(Graded("offset", offset, limits, grade(offset, limits)))
    if slopes := _slopes(readings, size):
        angle, limits = 100 * max(map(abs, slopes)), column.angle_mm_per_100
        found.append(Graded("angle", angle, limits, grade(angle, limits)))
    return tuple(found)


def _slopes(readings: Readings, size: Size | None) -> list[float]:
    degrees, gaps = readings.angular_deg, readings.gaps_mm
    slopes = [] if degrees is None else [math.tan(math.radians(min(abs(degrees), 45)))]
    if size:
        differences = [readings.angular_mm, max(gaps) - min(gaps) if len(gaps) > 1 else None]
        slopes += [each / gap_difference_mm(size, 45) for each in differences if each is not None]
    return slopes
