"""The words on either side of a figure that name it, and its owner."""

from itertools import takewhile

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.shafts.figure import (
    DRIVERS,
    LABELS,
    MACHINES,
    OWNERS,
    RELATIVE,
    THINNEST_MM,
    Figure,
    figure_of,
)
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.tokens import Tags

_BETWEEN = tags(
    "link colon dots open close dash question diameter mm inch side possessive on for with old now"
)


def with_owners(context: Context, facts: list[Fact]) -> list[Figure]:
    figures: list[Figure] = []
    floor, last_used = 0, 0
    lengths = (each.numbers[0].readings[-1] for each in facts if each.about is About.LENGTH)
    inches = "inch" in context.present or any(each < THINNEST_MM and each % 1 for each in lengths)
    for fact in facts:
        if fact.about is About.LENGTH or (
            fact.about is About.BARE and "speed" not in context[fact.start]
        ):
            figure = figure_of(fact, inches)
            _look_back(context, figure, floor)
            floor = _look_ahead(context, figure)
            measured = (
                fact.unit
                or context.near(fact.end, 1, tags("diameter"), 2)
                or ("link" in context[fact.start - 1] and "break" in context[fact.end])
            )
            if measured and not (figure.owner or figure.label & LABELS):
                _look_far_back(context, figure, last_used)
            last_used = floor
            figures.append(figure)
        else:
            floor = max(floor, fact.end)
            last_used = last_used if fact.about is About.ASIDE else floor
    return figures


def _look_back(context: Context, figure: Figure, floor: int) -> None:
    """Read the label and the owner before a figure: 'motor shaft 38', 'bomba com eixo de 35'."""
    at, stop = figure.fact.start - 1, max(floor, figure.fact.start - 12)
    gap = False
    while (
        at >= stop and (here := context[at]) & (_BETWEEN | OWNERS | LABELS) and "figure" not in here
    ):
        if here & LABELS or ("diameter" in here and not figure.label):
            figure.label |= here
            figure.owner |= here & OWNERS
            if figure.owner and here & LABELS:
                return
        elif here & OWNERS:
            if (
                figure.owner
                and gap
                and not (here & tags("input output") or figure.owner & tags("input output gearbox"))
            ):
                return
            if figure.label & LABELS and not figure.owner:
                joined = (
                    "owned_shaft" in figure.label
                    or context[at + 1] & tags("with of open")
                    or "with" in context[at + 2]
                    or here & (DRIVERS | tags("both side its"))
                )
                figure.loosely = not joined or context.near(at + 1, 1, tags("dash"), 1)
            elif (
                figure.owner
                and here & (DRIVERS | MACHINES)
                and figure.owner & (DRIVERS | MACHINES)
                and not here & figure.owner
            ):
                return
            figure.owner |= here & OWNERS
            gap = False
        else:
            figure.label |= here & tags("side")
            gap = gap or "of" not in here
        at -= 1
    if not figure.label and "diameter" in context[figure.fact.start - 1]:
        figure.label |= tags("diameter")


def _look_far_back(context: Context, figure: Figure, floor: int) -> None:
    """A shaft that was named and still has no figure: 'o eixo do motor foi usinado, medi 35 mm'."""
    start = figure.fact.start
    for at in range(start - 1, max(floor, start - 14) - 1, -1):
        if (
            context[at] & tags("stop unknown other_label process")
            and "other_measure" not in context[at]
        ):
            return
        if "shaft" in context[at]:
            owner = context[context.skip(at + 1, 1, tags("of"), 1)] | context[at - 1]
            figure.label, figure.owner, figure.loosely = (
                context[at],
                owner & OWNERS,
                bool(owner & OWNERS),
            )
            return


def awaited_owner(context: Context, figure: Figure) -> Tags:
    """Whose shaft the sentence is about: 'o da bomba tá gasto, um mediu 19'."""
    for at in range(figure.fact.start - 1, figure.fact.start - 16, -1):
        if "stop" in context[at]:
            break
        is_its = "of_the" in context[at - 1] and context[at - 2] & tags("shaft article")
        if context[at] & OWNERS - {"both", "its"} and (is_its or "owned_shaft" in context[at + 1]):
            return context[at] & OWNERS
        if is_its and "unknown" in context[at]:
            return tags("equipment")
    return frozenset()


def _look_ahead(context: Context, figure: Figure) -> int:
    """Read those after a figure, as in '38 no motor'. Returns how far its words reach."""
    end = figure.fact.end
    if context[end] & RELATIVE:
        return end
    if figure.owner and not figure.loosely and figure.label & (LABELS | tags("side diameter")):
        return end
    at, owner, label = end, frozenset[str](), frozenset[str]()
    last = end
    while (
        at < end + 8
        and (here := context[at])
        & (OWNERS | LABELS | tags("on for of_the side close open diameter possessive link"))
        and not here & tags("figure with in_a and")
    ):
        if here & LABELS and (
            label & LABELS or (figure.label & LABELS and not owner and at == end)
        ):
            break
        if here & (OWNERS | LABELS | tags("side")):
            if owner and here & (DRIVERS | MACHINES) and owner & (DRIVERS | MACHINES):
                break
            owner, label, last = (
                owner | (here & OWNERS),
                label | (here & (LABELS | tags("side hole"))),
                at + 1,
            )
        elif owner and not here & tags("of possessive"):
            break
        at += 1
    leading = takewhile(lambda each: not context[each] & (OWNERS | LABELS), range(end, last))
    pointed = any(context[each] & tags("on open") for each in leading)
    following = context[context.skip(last, 1, tags("link colon diameter close open"), 3)]
    claimed = (
        "figure" in following
        and "and" not in context[last]
        and (
            figure.owner or figure.label & LABELS or not (pointed or label) or not figure.fact.unit
        )
        and not (pointed and not figure.owner)
    )
    if last == end or claimed or (label & LABELS and figure.label & LABELS and not pointed):
        return end
    if owner and (
        pointed
        or label
        or owner & (DRIVERS | tags("both"))
        or "break" in context[last]
        or "and" in context[last]
    ):
        figure.owner, figure.loosely = owner, not (pointed or label or "both" in owner)
    figure.label |= label
    return last
