"""A gearbox's ratio, and a belt stage's pulleys."""

from itertools import takewhile

from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import exactly
from acopla_bot.reading.rule import LINK, Match, Rules

rule = Rules()

_NO_UNIT = "![cv hp kw rpm hour mm inch poles short_poles meridiem]"
_DIAMETER = "diameter? n=num u=[mm cm inch]?"
_WHOSE = "[link motor equipment driver_side driven_side jackshaft machine diameter colon filler -figure]{0,5}"


@rule(18, f"one colon n=num {_NO_UNIT}", f"n=num colon one {_NO_UNIT}")
@rule(12, f"<!(shaft tens) ratio_letter colon? (one [slash by])? n=figure {_NO_UNIT} !(colon one)")
@rule(12, f"ratio {LINK} (one [slash by])? n=figure times? {_NO_UNIT} !(colon one)")
def ratio(match: Match) -> Fact | None:
    if any(each.tags & {"clock_lead"} for each in match.before(1)) or match.has("speed"):
        return None
    (number,) = match.numbers()
    belts = any("pulley" in each.tags for each in (*match.before(4), *match.after(1)))
    gears = any(
        each.tags & {"gearbox"} - {"ratio"} and "ratio" not in each.tags
        for each in (*match.before(2), *match.after(2))
    )
    value = (
        number.fraction[1]
        if number.fraction and number.value < 1
        else number.those(lambda each: each < 1e4)[0]
    )
    return match.fact(About.RATIO, (exactly(value),), role="belt" * (belts and not gears))


@rule(13, f"gearbox&ratio ratio_to n=figure {_NO_UNIT} ![colon ratio_to by slash]")
def reduced_to_a_speed(match: Match) -> Fact:
    return match.fact(About.SPEED, role="output")


@rule(
    17,
    f"one [by slash ratio_to] n=figure {_NO_UNIT}",
    f"n=figure dash? [by slash ratio_to] dash? one {_NO_UNIT}",
    "<gearbox n=fraction",
)
def ratio_beside_its_word(match: Match) -> Fact | tuple[Fact, ...] | None:
    near = (*match.before(5), *match.after(2))
    return (
        ratio(match) if any(each.tags & {"gearbox", "ratio", "pulley"} for each in near) else None
    )


@rule(
    14,
    f"pulley {_WHOSE} span=({_DIAMETER}) ![cv hp kw rpm poles other_unit colon]",
    f"span=({_DIAMETER}) [diameter motor equipment driven_side driver_side]? pulley",
)
def pulley(match: Match) -> Fact | None:
    if match.has("speed") or (not match["u"] and match.numbers()[0].value < 9):
        return None
    words = [*match.tokens[slice(*match.found.span())], *match.after(4)]
    owners = (
        each
        for each in takewhile(
            lambda each: each is match["n"][0] or "figure" not in each.tags, words
        )
    )
    role = next(
        (
            "driver" if each.tags & {"motor", "driver_side"} else "driven"
            for each in owners
            if each.tags
            & {"motor", "driver_side", "driven_side", "jackshaft", "equipment", "machine"}
        ),
        "",
    )
    return match.fact(About.PULLEY, unit=match.which("u", ("mm", "cm", "inch")), role=role)


@rule(
    27,
    f"pulley {_WHOSE} span=({_DIAMETER} ([on of] link? motor)? [and by slash to for comma] link{{0,2}} diameter? m=figure v=[mm cm inch]?) ![cv hp kw rpm poles]",
)
def pulleys(match: Match) -> tuple[Fact, ...] | None:
    """The motor's comes first, unless the words before it say otherwise."""
    if match.has("one") and not (match["u"] or match["v"]):
        return None  # That is their ratio.
    unit = match.which("u", ("mm", "cm", "inch")) or match.which("v", ("mm", "cm", "inch"))
    swapped = any(
        each.tags & {"driven_side", "machine", "jackshaft"}
        for each in match.tokens[match.found.start() : match.start]
    )
    roles = ("driven", "driver") if swapped else ("driver", "driven")
    return tuple(
        match.fact(About.PULLEY, match.numbers(name), unit=unit, role=role)
        for name, role in zip("nm", roles, strict=True)
    )
