"""Alignment readings against a size's printed limits, in the catalogue's own terms."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from acopla_core.catalogue import Size
from acopla_core.check import Verdict
from acopla_core.units import exceeds

Axis = Literal["radial", "angular", "axial", "gap"]


@dataclass(frozen=True)
class Readings:
    radial_mm: float | None = None
    angular_deg: float | None = None
    angular_mm: float | None = None  # The widest gap less the narrowest: X − Y.
    axial_mm: float | None = None
    gaps_mm: tuple[float, ...] = ()  # At one point or several.


@dataclass(frozen=True)
class Finding:
    axis: Axis
    value: float
    unit: Literal["mm", "°"] = "mm"
    high: float | None = None  # None: the catalogue prints no such limit.
    low: float = 0
    stage: Literal["installation", "operation"] | None = None

    @property
    def excess(self) -> float:
        above = self.value - self.high if self.high is not None else 0
        return max(above, self.low - self.value, 0)

    @property
    def verdict(self) -> Verdict:
        if exceeds(self.excess, 0):
            return Verdict.FAIL
        return Verdict.UNKNOWN if self.high is None else Verdict.PASS


def check_alignment(size: Size, readings: Readings) -> tuple[Finding, ...]:
    return tuple(_findings(size, readings))


def gap_difference_mm(size: Size, degrees: float) -> float:
    """Across the outside diameter: 1.5° on a GR 082 is 2.15 mm."""
    return size.outside_diameter_mm * math.tan(math.radians(degrees))


def _findings(size: Size, readings: Readings) -> Iterator[Finding]:
    if readings.radial_mm is not None:
        yield from _staged("radial", readings.radial_mm, size.radial_mm, size.running_radial_mm)
    if readings.angular_deg is not None:
        # METALFLEX does not say across which diameter X − Y is read, so degrees cannot be judged.
        yield Finding("angular", abs(readings.angular_deg), "°", size.angular_deg)
    gaps = sorted({min(readings.gaps_mm), max(readings.gaps_mm)}) if readings.gaps_mm else []
    difference = gaps[1] - gaps[0] if len(gaps) > 1 else None
    if differences := [abs(each) for each in (readings.angular_mm, difference) if each is not None]:
        limit = gap_difference_mm(size, size.angular_deg) if size.angular_deg else size.angular_mm
        yield from _staged("angular", max(differences), limit, size.running_angular_mm)
    if readings.axial_mm is not None:
        yield Finding("axial", abs(readings.axial_mm), high=size.axial_mm and abs(size.axial_mm))
    yield from (_gap(size, each) for each in gaps)


def _staged(
    axis: Axis, value: float, limit: float | None, running: float | None
) -> Iterator[Finding]:
    yield Finding(axis, abs(value), high=limit, stage="installation" if running else None)
    if running:
        yield Finding(axis, abs(value), high=running, stage="operation")


def _gap(size: Size, value: float) -> Finding:
    """Without a printed range, the axial limit bounds the gap, on the side that its sign allows."""
    if size.gap_range_mm:
        low, high = size.gap_range_mm
    elif size.gap_mm and size.axial_mm:
        low, high = size.gap_mm - abs(size.axial_mm), size.gap_mm + abs(size.axial_mm)
        if size.axial_mm < 0:
            if exceeds(value, size.gap_mm) and not exceeds(value, high):
                return Finding("gap", value)
            high = size.gap_mm
    elif value == size.gap_mm:
        low = high = value
    else:
        return Finding("gap", value)
    return Finding("gap", value, low=low, high=high)
