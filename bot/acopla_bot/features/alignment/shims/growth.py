"""Thermal growth in an alignment: what is known of each machine's, and what is still needed."""

from acopla_bot.model.aligning import Aligning, Figures, Side, Unit
from acopla_core.alignment.shims import Casing

MACHINES = (Side.MOVABLE, Side.FIXED)
_TO_WORK_IT_OUT = ("height", "rise")


def taken(job: Aligning, figures: Figures, materials: dict[Side, str]) -> Aligning:
    """A typed growth replaces one that was worked out, and the other way round."""
    for side in Side:
        if f"{side}_growth" in figures:
            job = without(job, side)
        elif any(f"{side}_{each}" in figures for each in _TO_WORK_IT_OUT):
            job = job.but(set_up={n: f for n, f in job.set_up.items() if n != f"{side}_growth"})
    return job.but(set_up=job.set_up | figures, materials=job.materials | materials)


def without(job: Aligning, side: Side) -> Aligning:
    return job.but(
        set_up={name: each for name, each in job.set_up.items() if side_of(name) is not side},
        materials={each: made_of for each, made_of in job.materials.items() if each is not side},
    )


def given_to(job: Aligning, side: Side) -> Aligning:
    """What was said of no machine in particular."""
    figures = {
        name.replace(Side.UNSAID, side): each
        for name, each in job.set_up.items()
        if side_of(name) is Side.UNSAID
    }
    materials = {side: job.materials[Side.UNSAID]} if Side.UNSAID in job.materials else {}
    return taken(without(job, Side.UNSAID), figures, materials)


def side_of(name: str) -> Side | None:
    return next((each for each in Side if name.startswith(f"{each}_")), None)


def begun(job: Aligning) -> list[Side]:
    sides = {*map(side_of, job.set_up), *job.materials}
    return [each for each in Side if each in sides]


def lacking(job: Aligning, side: Side) -> list[str]:
    if f"{side}_growth" in job.set_up:
        return []
    names = [f"{side}_{each}" for each in _TO_WORK_IT_OUT if f"{side}_{each}" not in job.set_up]
    return names + [f"{side}_material"] * (side not in job.materials)


def in_question(job: Aligning) -> Side:
    """The machine that is being asked about, or else the only one that is known to grow."""
    sides = begun(job)
    asked = [each for each in sides if each is Side.UNSAID or lacking(job, each)]
    return (asked or sides)[0] if asked or len(sides) == 1 else Side.UNSAID


def growth_mm(job: Aligning, side: Side) -> float:
    if typed := job.set_up.get(f"{side}_growth"):
        return typed.mm
    if lacking(job, side):
        return 0
    height, rise = (job.set_up[f"{side}_{each}"] for each in _TO_WORK_IT_OUT)
    rise_c = rise.value / (1.8 if rise.unit is Unit.FAHRENHEIT else 1)
    return Casing(material=job.materials[side], height=height.mm, rise=rise_c).growth
