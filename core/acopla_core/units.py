"""Conversions, and the one way that a figure is compared with its limit."""

from typing import Literal

PowerUnit = Literal["cv", "kW", "hp", "W"]

CV_PER: dict[PowerUnit, float] = {"cv": 1.0, "kW": 1.35962, "hp": 1.01387, "W": 0.00135962}
NM_PER_KGFM = 9.80665
MM_PER_INCH = 25.4


def exceeds(value: float, limit: float) -> bool:
    """Equal holds, whatever binary fractions make of it."""
    return value - limit > 1e-9


def is_inch_size(diameter_mm: float) -> bool:
    """True for 34.925 (1 3/8 in) and false for 35, or for 127, which is also a round metric size."""
    inches = diameter_mm / MM_PER_INCH
    return diameter_mm % 1 != 0 and abs(inches - round(inches, 6)) < 1e-10
