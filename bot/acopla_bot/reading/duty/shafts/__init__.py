"""Which lengths and bare numbers are shafts, and whose each is."""

from dataclasses import replace
from itertools import pairwise

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.shafts.figure import (
    DRIVERS,
    LABELS,
    MACHINES,
    OWNERS,
    RELATIVE,
    THINNEST_MM,
    Figure,
)
from acopla_bot.reading.duty.shafts.owners import with_owners
from acopla_bot.reading.duty.shafts.roles import as_a_fact, mind_the_pairs
from acopla_bot.reading.facts import About, Fact

_THICKEST_UNLABELLED_MM = 200


def find_shafts(context: Context, facts: list[Fact], expected: bool) -> list[Fact]:
    """Each shaft's figure comes back in mm, with its owner as its role."""
    if not expected and not context.present & (LABELS | OWNERS | tags("mm inch diameter fit")):
        return facts
    figures = with_owners(context, facts)
    _mark_shafts(context, figures, expected)
    twice = _said_twice(context, [each for each in figures if each.is_shaft or each.mm[0] < 1000])
    shafts = [each for each in figures if each.is_shaft and id(each.fact) not in twice]
    mind_the_pairs(context, shafts)
    found = {id(each.fact): as_a_fact(context, each, shafts) for each in shafts}
    return [
        replace(each, about=About.ASIDE, role="said_twice")
        if id(each) in twice
        else found.get(id(each), each)
        for each in facts
    ]


def _mark_shafts(context: Context, figures: list[Figure], expected: bool) -> None:
    answer = expected and "unknown" not in context.present
    for each in figures:
        small = THINNEST_MM <= each.mm[0] <= _THICKEST_UNLABELLED_MM
        marked = bool(each.fact.unit) or each.inches or "diameter" in each.label
        fit = "fit" in context[each.fact.end - 1]
        each.is_shaft = bool(
            each.fact.role
            or (each.label & LABELS and (marked or small))
            or fit
            or (
                answer
                and "speed" not in context[each.fact.start]
                and not context.present & tags("reference")
            )
            or (small and each.owner and "side" in each.label)
            or (
                small
                and marked
                and each.owner & (DRIVERS | tags("driver_side driven_side both"))
                and not each.loosely
            )
            or (small and "diameter" in each.label and not each.owner & MACHINES)
        )
    for first, second in pairwise(figures):
        if _is_a_pair(context, first, second):
            first.is_shaft = second.is_shaft = True
    if any(each.is_shaft for each in figures):
        for each in figures:
            plausible = 8 <= each.mm[0] <= (400 if each.fact.unit else _THICKEST_UNLABELLED_MM)
            alike = (
                plausible
                and "unknown" not in context[each.fact.end]
                and "time_lead" not in context[each.fact.start - 1]
                and _is_alike(each, figures)
            )
            each.is_shaft |= bool(each.owner and (alike or context[each.fact.end] & RELATIVE))


def _is_alike(figure: Figure, figures: list[Figure]) -> bool:
    return any(
        0.3 <= figure.mm[0] / (each.mm[0] or 1) <= 3.3 for each in figures[:60] if each.is_shaft
    )


def _is_a_pair(context: Context, first: Figure, second: Figure) -> bool:
    if (
        not (8 <= second.mm[0] <= 400 and 0.4 <= first.mm[0] / second.mm[0] <= 2.5)
        or second.fact.start - first.fact.end > 9
    ):
        return False
    ends = first.owner | second.owner
    if (
        ends & (DRIVERS | tags("driver_side gearbox"))
        and ends & (MACHINES | tags("driven_side"))
        and first.owner
        and second.owner
    ):
        return True
    joiner = context.skip(
        first.fact.end,
        1,
        tags("close on for") | (first.owner if first.is_shaft else frozenset()),
        3,
    )
    joined = (
        context[joiner] & tags("and by slash")
        and context.skip(joiner + 1, 1, tags("link diameter"), 3) == second.fact.start
    )
    marked = (
        second.fact.unit and not first.owner & MACHINES and first.mm[0] <= _THICKEST_UNLABELLED_MM
    )
    return bool(joined and (first.is_shaft or marked))


def _said_twice(context: Context, figures: list[Figure]) -> set[int]:
    """The ids of the figures that give a shaft in a second unit, or give its length."""
    dropped: set[int] = set()
    for first, second in pairwise(figures):
        between = [
            context[at] for at in range(first.fact.end, min(second.fact.start, first.fact.end + 6))
        ]
        if (
            not first.is_shaft
            or id(first.fact) in dropped
            or len(between) > 5
            or any(each & (OWNERS | LABELS) for each in between)
        ):
            continue
        other_unit = (first.inches, first.fact.unit == "cm") != (
            second.inches,
            second.fact.unit == "cm",
        )
        if (
            other_unit
            and abs(first.mm[0] - second.mm[0]) <= max(0.02 * first.mm[0], 0.3)
            and not any("and" in each for each in between)
        ):
            first.owner, first.loosely = (
                (first.owner, first.loosely) if first.owner else (second.owner, second.loosely)
            )
            dropped.add(id(second.fact))
        elif other_unit and between and between[0] & tags("open equals"):
            first.mm += second.mm
            dropped.add(id(second.fact))
        elif (
            len(between) == 1
            and "by" in between[0]
            and "shafts" not in first.label
            and second.mm[0] >= 1.6 * first.mm[0]
        ):
            dropped.add(id(second.fact))
    return dropped
