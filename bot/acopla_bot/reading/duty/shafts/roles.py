"""Whose each shaft is."""

from dataclasses import replace
from itertools import pairwise, takewhile

from acopla_bot.model.request import Shaft
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.shafts.figure import (
    BOTH,
    DRIVERS,
    EITHER,
    LABELS,
    MACHINES,
    OWNERS,
    RELATIVE,
    Figure,
)
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import Number, exactly
from acopla_core.units import MM_PER_INCH


def mind_the_pairs(context: Context, shafts: list[Figure]) -> None:
    """'bomba eixo 38 e 35' names no owner, and 'eixos da bomba e do motor 24 e 38' names both."""
    for first, second in pairwise(shafts):
        is_listed_after = "open" in context[second.fact.end] and not first.owner
        if second.fact.start - first.fact.end > 3 or (
            second.owner and not (second.loosely or is_listed_after) and second.owner != first.owner
        ):
            continue
        named = [
            context[at] & OWNERS
            for at in range(max(first.fact.start - 7, 0), first.fact.start)
            if context[at] & (OWNERS - {"both"})
        ]
        listed = len(named) >= 2 and context.near(first.fact.start - 1, -1, tags("and slash"), 5)
        if is_listed_after and context[second.fact.end + 2] & tags("and slash"):
            after = [context[second.fact.end + n] & OWNERS for n in (1, 3)]  # "(bomba e motor)".
            named, listed = (after, True) if all(after) else (named, listed)
        if listed and bool(named[-1] & (DRIVERS | tags("driver_side"))) != bool(
            named[-2] & (DRIVERS | tags("driver_side"))
        ):
            first.owner, second.owner = named[-2:]
            first.loosely = second.loosely = False
            first.label = second.label = tags("shaft")
        elif second.fact.role == "second" or not second.owner:
            if (
                first.loosely
                or "comma" in context[first.fact.start - 1]
                or "shafts" in first.label
                or first.owner & tags("both")
            ):
                first.owner = frozenset()
            second.owner = frozenset() if second.loosely else second.owner
            first.label = second.label = tags("shaft")


def as_a_fact(context: Context, figure: Figure, shafts: list[Figure]) -> Fact:
    fact, mm = figure.fact, figure.mm
    role = _role(context, figure, len(shafts))
    number = fact.numbers[0]
    if role == BOTH and number.halves:
        mm = (*(round(each * MM_PER_INCH, 9) for each in number.halves), *mm)
    whole, _, cents = context.tokens[fact.start].text.partition(",")
    if role == BOTH and len(cents) == 2 and int(cents) > 9 and not fact.unit and whole.isdigit():
        mm = (float(whole), float(cents), *mm)  # "eixos 38,35" may be two, with no space between.
    numbers: tuple[Number, ...] = tuple(map(exactly, mm))
    if more := context[fact.end] & RELATIVE:  # "O da bomba é 5 mm mais fino".
        others = [each.mm[0] for each in shafts if each is not figure]
        change = mm[0] if "thicker" in more else -mm[0]
        numbers = (exactly(others[0] + change),) if len(others) == 1 else ()
        return replace(fact, about=About.SHAFT, numbers=numbers, role=role, doubted=not numbers)
    return replace(fact, about=About.SHAFT, numbers=numbers, role=role)


def _role(context: Context, figure: Figure, count: int) -> str:
    owner = figure.owner
    geared = "gearbox" in context.present or "gearbox" in owner
    ditto = count == 1 and _is_repeated(context, figure)
    if "both" in owner or ditto or ("shafts" in figure.label and (not owner or figure.loosely)):
        return BOTH
    if "output" in owner and not owner & DRIVERS:
        return Shaft.GEARBOX_OUTPUT if geared else ""
    is_entered = context.near(figure.fact.start - 1, -1, tags("onto"), 4)  # "60 into 50".
    if is_entered and count == 2 and not owner:
        return Shaft.DRIVEN
    if ("input" in owner and not owner & MACHINES) or (is_entered and "gearbox" in owner):
        return Shaft.GEARBOX_INPUT if geared else ""
    if figure.loosely and not owner & (DRIVERS | tags("driver_side")):
        return (
            EITHER
            if count == 1 and figure.fact.role
            else Shaft.MACHINE
            if not figure.fact.role
            else ""
        )
    if count == 1 and not owner and figure.label & LABELS:
        return _by_its_clause(context, figure)
    if "its" in owner and not owner & (DRIVERS | MACHINES):
        at = figure.fact.start - 1
        owner = next(
            (
                context[each]
                for each in range(at, max(at - 40, -1), -1)
                if context[each] & (DRIVERS | tags("machine"))
            ),
            owner,
        )
    for kinds, role in (
        (tags("gearbox"), Shaft.GEARBOX),
        (tags("driven_side"), Shaft.DRIVEN),
        (DRIVERS, Shaft.MOTOR),
        (tags("jackshaft driver_side"), Shaft.DRIVER),
        (MACHINES, Shaft.MACHINE),
    ):
        if owner & kinds:
            return role
    return ""


def _by_its_clause(context: Context, figure: Figure) -> str:
    """'Bomba KSB 125-315 de eixo 42' is the pump's. A sentence on the machine alone leaves a doubt."""
    start = figure.fact.start
    label = next((at for at in range(start - 1, start - 5, -1) if context[at] & LABELS), start)
    of_the_driver = DRIVERS | tags("cv hp kw rpm speed poles")
    before = list(
        takewhile(
            lambda each: "stop" not in each,
            map(context.__getitem__, range(label - 1, label - 20, -1)),
        )
    )
    subject = next((each for each in before if each & (of_the_driver | {"machine"})), tags(""))
    if "machine" not in subject:
        return ""
    if "of" in before[0] or any("with" in each for each in before[:2]):
        return Shaft.MACHINE
    is_alone = subject in before[:8] and not any(each & of_the_driver for each in before[:8])
    return EITHER if is_alone and context.present & DRIVERS else ""


def _is_repeated(context: Context, figure: Figure) -> bool:
    """Whether the other shaft is said to be the same: 'eixo 38, o da bomba é igual'."""
    ends = DRIVERS | MACHINES | tags("driver_side driven_side")
    second = context.skip(figure.fact.start - 1, -1, tags("link colon"), 2)
    first = context.skip(second - 1, -1, tags("link of and"), 3)
    if context[first] & DRIVERS and "and" in context[first + 1] and context[second] & MACHINES:
        return context.near(first - 1, -1, LABELS, 2)  # "Eixo do motor e da bomba 42".
    return any(
        "same" in context[at]
        and "figure" not in context[at - 1]
        and (
            context.near(at + 1, 1, ends, 4)
            or context.near(at - 1, -1, ends, min(4, at - figure.fact.end))
        )
        for at in range(figure.fact.end + 1, figure.fact.end + 9)
    )
