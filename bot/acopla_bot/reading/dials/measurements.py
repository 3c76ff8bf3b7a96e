"""Alignment readings and measurements, from a message's facts."""

import math
from collections import defaultdict

from acopla_bot.reading.context import Context
from acopla_bot.reading.facts import About, Fact, covered
from acopla_bot.reading.numbers.number import exactly
from acopla_bot.reading.text import Text
from acopla_core.alignment import Readings

_LOOSE = (About.BARE, About.LENGTH)
_OF_A_CHECK = (About.ALIGNMENT, About.SIZE, About.SPEED, About.POLES)


def with_the_axes_in_order(context: Context, facts: list[Fact]) -> list[Fact]:
    """At the alignment's question, three bare numbers are radial, angular and axial."""
    angles = (each for each in facts if each.about is About.ALIGNMENT)
    slopes = {each.start: each for each in angles if "num" in context[each.start]}
    units = {at for each in slopes.values() for at in range(each.start + 1, each.end)}
    rest = {at: each for at, each in enumerate(context.tokens) if at not in units}
    figures = [at for at, each in rest.items() if "num" in each.tags]
    if (
        len(figures) != 3
        or context.present & {"radial", "angular", "axial", "gap", "difference"}
        or slopes.keys() - {figures[1]}
        or any(e.kind == "word" and not e.tags & {"and", "mm", "degree"} for e in rest.values())
    ):
        return facts
    return [
        slopes.get(at)
        or Fact(
            About.ALIGNMENT,
            at,
            at + 1,
            (exactly(number.readings[-1] * (-1 if number.negative else 1)),),
            next((each for each in ("mm", "degree") if each in context[at + 1]), ""),
            axis,
        )
        for at, axis in zip(figures, ("radial", "angular", "axial"), strict=True)
        for number in [context.tokens[at].meaning]
    ]


def with_a_bare_pair(context: Context, facts: list[Fact]) -> list[Fact]:
    """With no question in hand, '46 x 15' is a part's measurements."""
    loose = [each for each in facts if each.about in _LOOSE]
    plain = all(
        "num" in each.tags
        or each.tags & {"by", "and", "mm", "cm", "inch", "diameter", "break", "link", "dash"}
        for each in context.tokens
    )
    pair = len(loose) == 2 and "by" in context[loose[0].end]
    if not (plain and pair and len(facts) == 2):
        return facts
    return [Fact(About.MEASURE, loose[0].start, loose[1].end, loose[0].numbers)]


def readings(context: Context, facts: list[Fact]) -> tuple[Readings | None, bool]:
    """The worst of each axis, and whether the angular one came with no unit."""
    values: dict[str, list[float]] = defaultdict(list)
    bare_angle = False
    for each in (fact for fact in facts if fact.about is About.ALIGNMENT):
        in_degrees = each.unit == "degree" or (each.role == "angular" and not each.unit)
        bare_angle |= in_degrees and not each.unit
        axis = "angular" if each.role == "difference" else each.role
        values["angular_deg" if in_degrees else f"{axis}_mm"].append(each.numbers[0].value)
    if not values:
        return None, False
    gaps = tuple(map(abs, values.pop("gap_mm", ())))
    # Readings in two planes add up as the sides of a right angle do.
    in_two_planes = {"vertical_plane", "horizontal_plane"} <= context.present
    worst = {
        name: math.hypot(*each) if in_two_planes and name != "axial_mm" else max(each, key=abs)
        for name, each in values.items()
    }
    return Readings(**worst, gaps_mm=gaps), bare_angle


def figures_beside_readings(text: Text, context: Context, facts: list[Fact]) -> list[str]:
    """As typed, with the word after each: those that are no reading, size or speed."""
    if all(each.about is not About.ALIGNMENT for each in facts):
        return []  # Bare figures answer the question, and all are used.
    used = covered(each for each in facts if each.about in _OF_A_CHECK)
    return [
        context.written(
            text.typed,
            at,
            at + 1 + (at + 1 < len(context.tokens) and context.tokens[at + 1].kind == "word"),
        )
        for at, each in enumerate(context.tokens)
        if "figure" in each.tags and at not in used
    ]
