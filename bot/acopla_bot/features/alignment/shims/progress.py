"""An alignment takes in figures, and says what it still needs."""

import math
from enum import StrEnum, auto
from typing import Any, NamedTuple

from acopla_bot.features.alignment.shims import growth
from acopla_bot.features.alignment.shims.units import OF_AN_ANGLE, Kind, kind_of, with_units
from acopla_bot.model.aligning import (
    OF_A_RISE,
    OF_GROWTH,
    OF_THE_SET_UP,
    SIDEWAYS,
    UPRIGHT,
    Aligning,
    Figure,
    Figures,
    Method,
    Side,
    Unit,
)
from acopla_bot.reading.dials import Said
from acopla_core.alignment.shims import (
    MOST_LENGTH_MM,
    MOST_READING_MM,
    MOST_RISE_C,
    Correction,
    InvalidSweep,
    OffsetAndAngle,
    Reverse,
    RimAndFace,
    Sweep,
)

_TO_THE_REAR = ("rear", "between")
_SHORTEST_MM = 15
_MOST_GROWTH_MM = 5


class Need(StrEnum):
    METHOD = auto()
    SET_UP = auto()
    UNIT = auto()
    DIRECTION = auto()
    DISTANCES = auto()
    SAG = auto()
    READINGS = auto()
    SIDE = auto()
    MATERIAL = auto()
    CASING = auto()


TAKE_BARE_FIGURES = (Need.DISTANCES, Need.SAG, Need.READINGS, Need.CASING)


class Question(NamedTuple):
    need: Need
    names: tuple[str, ...] = ()  # The figures that it is about.


def taken(job: Aligning, said: Said) -> Aligning:
    """After a result, an upright reading starts the next round, and a sideways one joins the last."""
    figures, units = with_units(job, said)
    soft_foot = figures.pop("soft_foot", job.soft_foot)
    set_up = {name: figures.pop(name) for name in OF_THE_SET_UP if name in figures}
    warming = {name: figures.pop(name) for name in OF_GROWTH if name in figures}
    job = growth.taken(job, warming, said.materials)
    if figures and job.taking is None:
        is_new = any(
            not name.endswith(("left", "right")) and name not in SIDEWAYS for name in figures
        )
        job = job.but(taking={}) if is_new else reopened(job)
    outdated = _TO_THE_REAR if set_up.keys() & _TO_THE_REAR else ()
    before = {name: each for name, each in job.set_up.items() if name not in outdated}
    return job.but(
        set_up=before | set_up,
        taking=None if job.taking is None else job.taking | figures,
        units=units,
        soft_foot=soft_foot,
        rpm=said.rpm or job.rpm,
    )


def reopened(job: Aligning) -> Aligning:
    return job.but(rounds=job.rounds[:-1], taking=job.rounds[-1])


def mended(job: Aligning, figures: dict[str, Figure | None]) -> Aligning:
    """None drops a figure."""

    def within(before: Figures) -> Figures:
        return {name: new for name, old in before.items() if (new := figures.get(name, old))}

    return job.but(
        set_up=within(job.set_up),
        taking=job.taking and within(job.taking),
        soft_foot=figures.get("soft_foot", job.soft_foot),
    )


def in_hand(job: Aligning) -> Figures:
    return job.set_up | (job.taking or {}) | ({"soft_foot": job.soft_foot} if job.soft_foot else {})


def impossible(job: Aligning) -> list[str]:
    """The figures that no machine has, or whose unit is not of their kind."""

    def is_possible(name: str, figure: Figure) -> bool:
        if name.endswith("_rise") or figure.unit in OF_A_RISE:
            return (
                name.endswith("_rise")
                and figure.unit in OF_A_RISE
                and abs(figure.value) <= MOST_RISE_C
            )
        if figure.unit in OF_AN_ANGLE:
            return name.endswith("angle") and abs(figure.value) <= 10
        if kind_of(name, job.method) is Kind.LENGTH:
            return _SHORTEST_MM <= figure.mm <= MOST_LENGTH_MM / 2
        return abs(figure.mm) <= (_MOST_GROWTH_MM if name in OF_GROWTH else MOST_READING_MM)

    known = {name: each for name, each in in_hand(job).items() if each.unit}
    return [name for name, each in known.items() if not is_possible(name, each)]


def feet_are_swapped(job: Aligning) -> bool:
    front, rear = job.set_up.get("front"), job.set_up.get("rear")
    return bool(front and rear and front.unit and rear.unit and rear.mm <= front.mm)


def invalid_sweep(job: Aligning) -> InvalidSweep | None:
    for dial in job.method.dials if job.method else ():
        turn = [(job.taking or {}).get(dial + end) for end in ("", "_left", "_right")]
        known = [each.mm for each in turn if each and each.unit]
        if len(known) == len(turn) and not Sweep(*known).is_valid:
            return InvalidSweep(dial, Sweep(*known))
    return None


def question(job: Aligning) -> Question | None:
    method, figures = job.method, in_hand(job)
    if method is None:
        return Question(Need.METHOD)
    if method.dials and not job.confirmed:
        return Question(Need.SET_UP)
    for kind in Kind:
        if bare := [
            n for n, each in figures.items() if not each.unit and kind_of(n, method) is kind
        ]:
            return Question(Need.UNIT, tuple(bare))
    if unsigned := [name for name, each in figures.items() if not each.directed]:
        return Question(Need.DIRECTION, (unsigned[0],))
    for side in growth.begun(job):
        if side is Side.UNSAID:
            return Question(Need.SIDE)
        if names := growth.lacking(job, side):
            return Question(
                Need.MATERIAL if names[0].endswith("material") else Need.CASING, (names[0],)
            )
    if method is Method.STRAIGHTEDGE and job.taking == {}:  # Its question explains the method.
        return _readings(method, {})
    known = figures.keys() | ({"rear"} if "between" in figures else set())
    if lacking := tuple(each for each in _distances(job, figures) if each not in known):
        return Question(Need.DISTANCES, lacking)
    if method.dials and not (job.sag_skipped or "sag" in figures or job.taking or job.rounds):
        return Question(Need.SAG, ("sag",))
    return None if job.taking is None else _readings(method, job.taking)


def has_its_set_up(job: Aligning) -> bool:
    return question(job.but(taking=None)) is None


def _distances(job: Aligning, figures: Figures) -> tuple[str, ...]:
    angles = (
        each
        for some in (figures, *job.rounds)
        for name, each in some.items()
        if name.endswith("angle")
    )
    gaps = any(each.value and each.unit not in OF_AN_ANGLE for each in angles)
    if job.method is Method.REVERSE:
        return ("span", "front", "rear")
    return (
        ("front", "rear")
        if job.method is Method.LASER and not gaps
        else ("diameter", "front", "rear")
    )


def _readings(method: Method, taking: Figures) -> Question | None:
    for dial in method.dials:
        if dial not in taking or (f"{dial}_left" in taking) != (f"{dial}_right" in taking):
            return Question(Need.READINGS, (dial,))
    if method.dials:
        return None
    wanted = UPRIGHT + SIDEWAYS if not taking or taking.keys() & SIDEWAYS else UPRIGHT
    lacking = tuple(each for each in wanted if each not in taking)
    return Question(Need.READINGS, lacking) if lacking else None


def distances_mm(job: Aligning) -> dict[str, float]:
    found = {name: each.mm for name, each in job.set_up.items() if name in OF_THE_SET_UP}
    if "between" in found:
        found.setdefault("rear", found["front"] + found.pop("between"))
    return found


def correction(job: Aligning, readings: Figures) -> Correction:
    set_up = distances_mm(job)
    feet = {name: set_up[name] for name in ("front", "rear")}
    given: dict[str, Any] = feet | {
        name: _angle(each, set_up.get("diameter", 1)) if name.endswith("angle") else each.mm
        for name, each in readings.items()
    }
    given |= {f"{side}_growth": growth.growth_mm(job, side) for side in growth.MACHINES}
    sag = set_up.get("sag", 0)
    if job.method is Method.REVERSE:
        return Reverse(span=set_up["span"], sag=sag, **given).correction()
    if job.method is Method.RIM_FACE:
        given |= {"dials_on": "fixed" if job.dials_on_fixed else "movable"}
        given |= {"face_at_back": job.face_at_back}
        return RimAndFace(diameter=set_up["diameter"], sag=sag, **given).correction()
    return OffsetAndAngle.model_construct(**given).correction()


def _angle(figure: Figure, diameter_mm: float) -> float:
    """In mm per 100 mm."""
    match figure.unit:
        case Unit.PER_100:
            return figure.value
        case Unit.PER_1000:
            return figure.value / 10
        case Unit.DEGREE:
            return 100 * math.tan(math.radians(figure.value))
    return 100 * figure.mm / diameter_mm
