"""Whether there is a gearbox or a belt stage, and which side of it the coupling is on."""

from collections.abc import Iterator
from itertools import islice, takewhile

from acopla_bot.model.request import Side
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.tokens import Tags

STATED, HINTED = "stated", "hinted"
_STAGE = tags("gearbox pulley jackshaft")
_DRIVERS = tags("motor engine turbine electric")
_MACHINES = tags("machine equipment belt")
_SMALL = tags("link of on of_the side shaft colon possessive")


def side_facts(context: Context, asked: bool) -> Iterator[Fact]:
    for at in context.having(tags("gearbox pulley increaser")):
        kind = next(
            each for each in ("increaser", "gearmotor", "gearbox", "pulley") if each in context[at]
        )
        yield Fact(About.GEARBOX, at, at + 1, role=kind)
    if not (asked or context.present & (_STAGE | tags("coupling ratio"))):
        return
    for at in context.having(tags("input output between before after jackshaft coupling")):
        found = (
            _between(context, at)
            or _in_a_chain(context, at)
            or _beside(context, at)
            or _at_an_end(context, at, asked)
        )
        if found and not context.near(at - 1, -1, tags("doubt"), 7):
            yield Fact(About.SIDE, at, at + 1, role=found[1], value=found[0])


def _of_the_coupling(context: Context, at: int) -> bool:
    return context.near(at - 1, -1, tags("coupling"), 9, "stop") or context.near(
        at + 1, 1, tags("coupling"), 3
    )


def _between(context: Context, at: int) -> tuple[Side, str] | None:
    if "between" not in context[at]:
        return None
    kinds = _parts(context, at, 1, 28)[:3]
    if "figure" in context[at + 1] or not context.near(at + 1, 1, tags("and"), 27, "stop"):
        return None
    if _DRIVERS in kinds[:2] and _STAGE in kinds:
        return "input", STATED
    return ("output", STATED) if _STAGE in kinds[:2] else None


def _in_a_chain(context: Context, at: int) -> tuple[Side, str] | None:
    """'Motor > redutor > acoplamento > agitador': the part before the coupling decides."""
    if "coupling" not in context[at]:
        return None
    before, after = (_parts(context, at, step) for step in (-1, 1))
    joints = tags("arrow dash plus comma")
    is_a_link = all(
        context[context.skip(at + n, n, tags("link filler after"), 3)] & joints for n in (-1, 1)
    )
    pair = before[:1] + after[:1] if is_a_link else _joined(context, at)
    if pair == [_STAGE, _MACHINES]:
        return "output", STATED
    return ("input", STATED) if pair == [_DRIVERS, _STAGE] else None


def _kind(token: Tags) -> list[Tags]:
    return [each for each in (_STAGE, _DRIVERS, _MACHINES) if each & token][:1]


def _parts(context: Context, at: int, step: int, most: int = 12) -> list[Tags]:
    """The kinds of part from this place to one end of the sentence."""
    places = range(at + step, at + most * step, step)
    sentence = takewhile(lambda each: "stop" not in each, map(context.__getitem__, places))
    return [kind for each in sentence for kind in _kind(each)]


def _joined(context: Context, at: int) -> list[Tags]:
    """'O acoplamento liga o redutor ao agitador', 'the motor to gearbox coupling'."""
    step = -1 if _kind(context[at - 1]) else 1
    first = context.skip(at + step, step, tags("link joins"), 4)
    second = context.skip(first + step, step, tags("link per slash dash by"), 3)
    is_joined = any(
        context[each] & tags("to per slash by") for each in range(first + step, second, step)
    )
    return (_kind(context[first]) + _kind(context[second]))[::step] * is_joined


def _beside(context: Context, at: int) -> tuple[Side, str] | None:
    """'Depois do redutor', 'o acoplamento fica no contraeixo', 'acoplamento do lado do motor'."""
    here, what = context[at], context[context.skip(at + 1, 1, _SMALL, 3)]
    if "figure" in what and context.near(at - 1, -1, tags("coupling"), 4):
        what = context[context.skip(context.find(at, tags("one")) + 1, 1, tags("unknown"), 2)]
    is_beside_it = what & tags("its break") and context.near(at - 1, -1, tags("coupling"), 3)
    if here & tags("before after") and is_beside_it and context.present & _STAGE:
        return "input" if "before" in here else "output", STATED
    if here & tags("before after") and (what & _STAGE or ("after" in here and "all" in what)):
        then = (
            "after" in here
            and not here & tags("clock_lead time_lead")
            and not context.near(at + 1, 1, tags("of of_the"), 1)
            and context.language == "pt"
        )
        return (
            None
            if (then and not _of_the_coupling(context, at))
            or (
                then
                and "link" in context[at + 1]
                and "of" not in context[at + 1]
                and "num" in context[at + 1]
            )
            else ("input" if "before" in here else "output", STATED)
        )
    if "jackshaft" in here and _of_the_coupling(context, at):
        return "output", STATED
    has_two_speeds = len(list(islice(context.having(tags("rpm")), 2))) > 1
    if "coupling" in here and (context.present & _STAGE or has_two_speeds):
        to = context.skip(at + 1, 1, _SMALL | tags("filler"), 7)
        placed = any(
            context[each] & tags("side shaft")
            or (
                "on" in context[each]
                and "of" not in context[each]
                and (context.language == "pt" or each > at + 1)
            )
            for each in range(at + 1, to + 2)
        )
        is_a_shaft = context.near(to + 1, 1, tags("figure"), 3) and not context.near(
            to + 1, 1, tags("cv hp kw"), 4
        )
        if placed and context[to] & _DRIVERS and not is_a_shaft:
            return "input", STATED
        if (
            placed
            and context[to] & _MACHINES
            and (
                "equipment" in context[to]
                or any(context[each] & tags("side shaft") for each in range(at + 1, to + 2))
            )
        ):
            return "output", STATED
    return None


def _at_an_end(context: Context, at: int, asked: bool) -> tuple[Side, str] | None:
    """Other things have inputs and outputs too, and the motor's output is the gearbox's input."""
    if asked and context[at] & tags("before after") and len(context.tokens) < 5:
        return "input" if "before" in context[at] else "output", STATED
    if not context[at] & tags("input output"):
        return None
    side: Side = "input" if "input" in context[at] else "output"
    whose = context.skip(at + 1, 1, _SMALL, 4)
    owned = any("of" in context[each] for each in range(at + 1, whose))
    stated = (
        _of_the_coupling(context, at)
        or "side" in context[at + 1] | context[context.skip(at - 1, -1, tags("of"))]
    )
    if (owned and context[whose] & _DRIVERS) or context[at - 1] & _DRIVERS:
        return ("input", STATED) if side == "output" and stated else None
    if owned and context[whose] & _MACHINES:
        return ("output", STATED) if side == "input" and stated else None
    if (
        context[context.skip(at - 1, -1, tags("of"))] & tags("volt amp power_label rated")
        or context[at + 1] & tags("volt power_label temperature")
        or (owned and context[whose] & tags("unknown filler"))
    ):
        return None
    if (context[at + 1] | context[at - 1]) & tags("or") or context.near(at + 1, 1, tags("or"), 3):
        return None
    if stated:
        return side, STATED
    figures = (
        "figure" in context[context.skip(whose, 1, _SMALL | _STAGE | tags("diameter"), 5)]
        or "rpm" in context[context.skip(at - 1, -1, _SMALL, 2)]
    )
    plain = (
        side == "output"
        or asked
        or "gearbox" in context[whose] | context[at - 1]
        or "break" in context[at + 1]
    )
    plain = plain and not (context[at + 1] & tags("place by ambient") and side == "output")
    return (side, HINTED) if plain and not figures and (asked or context.present & _STAGE) else None
