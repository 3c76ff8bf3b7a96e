"""Figures that are each possible, and unlikely in one drive. The thresholds are ours."""

from collections.abc import Iterator

from acopla_core.duty import Duty
from acopla_core.selection.cautions import MOST_SHEAR_MPA, shear_mpa
from acopla_core.selection.demand import ambient_c
from acopla_core.terms import Condition, Driver
from acopla_core.units import exceeds

_LEAST_SHEAR_MPA = 0.1  # A standard motor's shaft carries 1 to 20 MPa.
_THICK_MM = 60  # A small motor often turns a machine whose shaft is far stronger than it needs.
_FASTEST_RPM = {Driver.ELECTRIC: 3_700, Driver.ENGINE: 7_000}


def unlikely(duty: Duty) -> Iterator[str]:
    """The names of the fields to have confirmed before the duty is sized."""
    fastest = _FASTEST_RPM.get(duty.driver)
    if fastest and duty.rpm > fastest * (2 if Condition.INVERTER in duty.conditions else 1):
        yield "rpm"
    for name in ("driver_shaft_mm", "driven_shaft_mm"):
        if mm := getattr(duty, name):
            shear = shear_mpa(duty, mm)
            if exceeds(shear, MOST_SHEAR_MPA) or (shear < _LEAST_SHEAR_MPA and mm > _THICK_MM):
                yield name
    coldest, hottest = ambient_c()
    if duty.temperature_c is not None and not coldest <= duty.temperature_c <= hottest:
        yield "temperature_c"
