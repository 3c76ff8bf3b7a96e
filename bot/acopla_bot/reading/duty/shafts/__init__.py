"""Which lengths and bare numbers are shafts, and whose each is."""

from dataclasses import replace
from itertools import dropwhile, pairwise

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.evidence import NO_GOVERNOR, governor, governor_at
from acopla_bot.reading.duty.shafts.figure import (
    DRIVERS,
    LABELS,
    MACHINES,
    OWNERS,
    RELATIVE,
    THINNEST_MM,
    Figure,
)
from acopla_bot.reading.duty.shafts.owners import awaited_owner, with_owners
from acopla_bot.reading.duty.shafts.roles import as_a_fact, mind_the_pairs
from acopla_bot.reading.facts import About, Fact, covered

_THICKEST_UNLABELLED_MM = 200
_NOUNS = tags("unknown other_unit other_label process")
_ENDS = DRIVERS | tags("driver_side driven_side jackshaft both")
_GOVERNS_A_SHAFT = NO_GOVERNOR | OWNERS | LABELS | tags("coupling want side")
_FOLLOWS_A_SHAFT = (
    _GOVERNS_A_SHAFT | RELATIVE | tags("link or open colon dash diameter same filler not")
)


def find_shafts(context: Context, facts: list[Fact], expected: bool) -> list[Fact]:
    """Each shaft's figure comes back in mm, with its owner as its role."""
    if not expected and not context.present & (LABELS | OWNERS | tags("mm inch diameter fit")):
        return facts
    found_figures = with_owners(context, facts)
    taken = covered(facts)
    others = {
        id(each.fact)
        for each in found_figures
        if _is_another_measure(context, each)
        or _is_a_distance(context, each, taken)
        or _is_a_displacement(context, each)
        or _is_an_outside_diameter(context, each)
    }
    figures = [each for each in found_figures if id(each.fact) not in others]
    _mark_shafts(context, figures, expected)
    twice = _said_twice(context, [each for each in figures if each.is_shaft or each.mm[0] < 1000])
    shafts = [each for each in figures if each.is_shaft and id(each.fact) not in twice]
    mind_the_pairs(context, shafts)
    if len(shafts) == 3 and all(each.owner and not each.loosely for each in shafts[:2]):
        is_one_drive = sum(each.about is About.POWER for each in facts) < 2
        if is_one_drive and not (shafts[2].owner or context.present & tags("corrector not")):
            shafts.pop()  # Both ends have their shaft.
    found = {id(each.fact): as_a_fact(context, each, shafts) for each in shafts}
    asides = dict.fromkeys(twice, "said_twice") | dict.fromkeys(others, "another_measure")
    return [
        replace(each, about=About.ASIDE, numbers=(), role=asides[id(each)])
        if id(each) in asides
        else found.get(id(each), each)
        for each in facts
    ]


def _mark_shafts(context: Context, figures: list[Figure], expected: bool) -> None:
    answer = expected and "unknown" not in context.present and "reference" not in context.present
    for each in figures:
        small = THINNEST_MM <= each.mm[0] <= _THICKEST_UNLABELLED_MM
        marked = bool(each.fact.unit) or each.inches or "diameter" in each.label
        of_an_end = each.owner & _ENDS or (
            each.owner & tags("input output") and "gearbox" in context.present
        )
        is_a_count = not marked and each.mm[0] < 13 and "unknown" in context[each.fact.end]
        each.is_shaft = not is_a_count and bool(
            each.fact.role
            or (each.label & LABELS and (marked or small))
            or "fit" in context[each.fact.end - 1]
            or (answer and "speed" not in context[each.fact.start])
            or (small and each.owner and "side" in each.label)
            or (small and marked and of_an_end and (each.inches or not each.loosely))
            or (
                small
                and "diameter" in each.label
                and not each.owner & MACHINES
                and (each.owner or _is_ungoverned(context, each))
            )
        )
    for first, second in pairwise(figures):
        is_a_part = _sizes_a_part(context, first) or _sizes_a_part(context, second)
        if _is_a_pair(context, first, second) and not is_a_part:
            first.is_shaft = second.is_shaft = True
    # A shaft lends its label to a later figure with an owner: 'eixo do motor 38, o da bomba 35'.
    for each in dropwhile(lambda each: not each.is_shaft, figures):
        alike = (
            8 <= each.mm[0] <= (400 if each.fact.unit else _THICKEST_UNLABELLED_MM)
            and context[each.fact.end] & _FOLLOWS_A_SHAFT
            and "time_lead" not in context[each.fact.start - 1]
            and not _sizes_a_part(context, each)
            and _is_alike(each, figures)
        )
        each.is_shaft |= bool(each.owner and (alike or context[each.fact.end] & RELATIVE))
    _ask_about_the_awaited(context, figures)


def _ask_about_the_awaited(context: Context, figures: list[Figure]) -> None:
    """Stray figures in a sentence about a shaft that has none of its own are offered for it."""
    shafts = [each for each in figures if each.is_shaft]
    if len(shafts) > 1 or not context.present & LABELS:
        return
    for each in figures:
        is_stray = not each.is_shaft and 12 < each.mm[0] <= _THICKEST_UNLABELLED_MM
        is_a_size = each.fact.unit or not context[each.fact.end] & tags("unknown machine hour")
        owner = is_stray and is_a_size and awaited_owner(context, each)
        if owner and not (_sizes_a_part(context, each) or (shafts and owner & shafts[0].owner)):
            each.owner, each.loosely, each.is_shaft, each.fact.doubted = owner, False, True, True


def _is_ungoverned(context: Context, figure: Figure) -> bool:
    """The second of 'rolos Ø180 e Ø200' is governed by what governs the first."""
    at = governor_at(context, figure.fact.start)
    first = context.skip(at, -1, tags("mm inch"), 1)
    is_a_list = "and" in context[at + 1] or "comma" in context[at]
    first -= "comma" in context[first]
    if "figure" in context[first] and is_a_list and "speed" not in context[first]:
        at = governor_at(context, first)
    is_a_unit_alone = "cylinders" in context[at] and "figure" not in context[at - 1]
    return bool(context[at] & _GOVERNS_A_SHAFT) and not is_a_unit_alone


def _is_another_measure(context: Context, figure: Figure) -> bool:
    """Whether the word for the shaft is itself governed: 'altura do eixo', 'com ponta de 110'."""
    at = governor_at(context, figure.fact.start)
    at = context.skip(at, -1, OWNERS - LABELS | tags("of"), 3)
    if "hole" in figure.label and not (figure.owner and not figure.loosely):
        hole = at if "hole" in context[at] else figure.fact.start
        return figure.mm[0] < 9 or _is_anothers_hole(context, hole, figure.fact.end)
    if not context[at] & LABELS:
        return False
    lead = context.skip(at - 1, -1, tags("link of"), 2)
    if "stub" in context[at] and "with" in context[at - 1] and "break" not in context[lead]:
        return context.near(lead, -1, LABELS, 5)
    is_owned = lead < at - 1 and "of" in context[lead + 1] | context[at - 1]
    is_a_noun = "other_label" in context[lead] or (
        "unknown" in context[lead] and "of_the" in context[lead + 1]
    )
    return is_owned and is_a_noun and not context[lead] & OWNERS


def _is_a_distance(context: Context, figure: Figure, taken: set[int]) -> bool:
    """Whether its own words measure along the shaft: 'sobra 60 mm de eixo', '80 mm shaft length'."""
    if not figure.label & LABELS or "diameter" in figure.label | context[figure.fact.end]:
        return False
    for first, step in ((figure.fact.start - 1, -1), (figure.fact.end, 1)):
        for at in range(first, first + 7 * step, step):
            if at in taken or context[at] & tags("break and with open"):
                break
            if "distance" in context[at] and not context.near(
                at + 1, 1, tags("figure"), 3 * (step > 0)
            ):
                return True
    return False


def _is_a_displacement(context: Context, figure: Figure) -> bool:
    """The litres of 'Cummins 4BT 3.9' and 'a 2.8 diesel' are no inches."""
    at = figure.fact.start
    if not figure.inches or figure.fact.unit or figure.label or "fraction" in context[at]:
        return False
    of_an_engine = context.near(at - 1, -1, tags("engine"), 5) or "engine" in context[at + 1]
    return of_an_engine and not context.near(at, -1, LABELS, 12, "stop")


def _is_an_outside_diameter(context: Context, figure: Figure) -> bool:
    """'180 de diâmetro externo', unless a shaft's label leads to it or those words to another figure."""
    at = context.skip(figure.fact.end, 1, tags("of"), 1)
    leads_on = "figure" in context[context.skip(at + 1, 1, tags("link colon"), 3)]
    return "outside" in context[at] and figure.fact.role != "labelled" and not leads_on


def _is_anothers_hole(context: Context, start: int, end: int) -> bool:
    """Blades, dies, wells and cylinders have holes too: a coupling's follows no other noun."""
    at = context.skip(start - 1, -1, tags("link with of"), 3)
    if "unknown" in context[at] and "article" in context[at + 1]:
        return False  # The word is a verb: "arrombar o furo".
    size = context.skip(at, -1, tags("mm inch"), 1)
    if "figure" in context[size] and "other_label" in governor(context, size):
        return True  # "Disco de 400 furo 30".
    nouns = context[at] | (context[end + 1] if "hole" in context[end] else tags(""))
    is_anothers = nouns & (_NOUNS | tags("reference vessel"))
    return bool(is_anothers) or context.near(end, 1, tags("stroke"), 5, "stop")


def _sizes_a_part(context: Context, figure: Figure) -> bool:
    """'Rosca de 90 mm' and 'a 12 inch screw' give the part's own size, and not its shaft's."""
    if figure.is_shaft:
        return False
    at = context.skip(figure.fact.start - 1, -1, tags("of"), 1)
    if context[figure.fact.end] & MACHINES and figure.fact.unit:
        is_a_pipe_size = figure.inches and "int" in context[figure.fact.start]
        is_labelled = context[figure.fact.end + 1] & tags("side")
        is_a_part = "equipment" in context[figure.fact.end] and not figure.inches
        return not is_labelled and bool(
            is_a_pipe_size or is_a_part or context[figure.fact.start - 1] & tags("per with machine")
        )
    if not context[at] & MACHINES or context[at - 1] & tags("of_the on"):
        return False
    named = next(context.having(tags("machine")), at)
    is_another = (
        "machine" in context[at]
        and context.tokens[at].meaning.key.isdisjoint(context.tokens[named].meaning.key)
        and len(context.tokens[at].meaning.meaning.machines) == 1
    )
    return is_another or at < figure.fact.start - 1 or "process" in context[at]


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
    if "gearbox" in first.owner and context.near(second.fact.start - 1, -1, tags("onto"), 2):
        return bool(second.label & LABELS)
    joiner = context.skip(
        first.fact.end,
        1,
        tags("close on for") | (first.owner if first.is_shaft else frozenset()),
        3,
    )
    joined = (
        context[joiner] & tags("and by slash to plus onto")
        and context.skip(joiner + 1, 1, tags("link diameter"), 3) == second.fact.start
    )
    marked = (
        second.fact.unit
        and not first.owner & MACHINES
        and first.mm[0] <= _THICKEST_UNLABELLED_MM
        and _is_ungoverned(context, first)
        and not context[context.skip(second.fact.end, 1, tags("of"), 1)] & _NOUNS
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
