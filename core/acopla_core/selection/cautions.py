"""What an application engineer would add to a size that holds. The thresholds are ours."""

import math
from collections.abc import Iterable
from dataclasses import replace

from acopla_core.duty import Duty
from acopla_core.selection.result import Answer, Note
from acopla_core.selection.rules import machine_of
from acopla_core.terms import Driver
from acopla_core.units import NM_RPM_PER_CV, exceeds

MOST_SHEAR_MPA = 120
NEARLY_ALL = 0.95
_HEAVY_KG = 20


def shear_mpa(duty: Duty, shaft_mm: float | None = None) -> float:
    """16 T / π d³, by default in the thinner shaft: 30 cv at 45 rpm on 40 mm is 373 MPa."""
    torque_nmm = duty.cv * NM_RPM_PER_CV / duty.rpm * 1000
    return 16 * torque_nmm / (math.pi * (shaft_mm or min(duty.shafts_mm, default=math.inf)) ** 3)


def of_the_drive(duty: Duty) -> tuple[Note, ...]:
    """Those that hold whatever the size."""
    machine = machine_of(duty)
    told = {
        Note.SHAFT_OVERSTRESSED: exceeds(shear_mpa(duty), MOST_SHEAR_MPA),
        Note.TORSIONAL_VIBRATION: duty.driver is Driver.ENGINE
        or (machine is not None and machine.trait == "reciprocates"),
    }
    return tuple(note for note, applies in told.items() if applies)


def with_a_lighter_family(best: Answer, others: Iterable[Answer]) -> Answer:
    weight = best.weight_kg or 0
    lightest = min(others, key=lambda answer: answer.weight_kg or 0)
    if weight <= _HEAVY_KG or exceeds(lightest.weight_kg or 0, weight / 2):
        return best
    return replace(best, lighter_family=lightest.family, notes=(*best.notes, Note.LIGHTER_FAMILY))
