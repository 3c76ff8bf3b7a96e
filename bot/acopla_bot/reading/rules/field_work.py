"""What is measured on a coupling that is already there: its alignment, and its parts' sizes."""

import math
from collections.abc import Sequence
from dataclasses import replace

from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import Number, exactly
from acopla_bot.reading.numbers.plain import POWER_UNITS
from acopla_bot.reading.rule import Match, Rules
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.units import MM_PER_INCH

rule = Rules()

_AXES = ("difference", "axial", "radial", "angular", "gap")
_MM_PER = {
    "thou": MM_PER_INCH / 1000,
    "mm": 1,
    "cm": 10,
    "inch": MM_PER_INCH,
    "tenth": 0.1,
    "hundredth": 0.01,
}
_RUN_OF_A_SLOPE = {"per_100": 100, "per_1000": 1000}
_SHORTEST_RUN_MM = 25
_UNIT = "[mm cm inch thou tenth hundredth degree]"
_AXIS = "[radial angular difference axial gap]"
_BETWEEN = "[link colon comma slash and position dash plus -figure]{0,5}"
_NO_DUTY = "![cv hp kw rpm poles hour other_unit]"
_NOT_ITS_OWN = f"!([celsius fahrenheit minute]|{_UNIT}? of {_AXIS} ![link colon figure])"


def in_mm(number: Number, unit: str) -> float:
    return number.those(lambda each: each < 1000)[0] * _MM_PER.get(unit, 1)


def _slope(tokens: Sequence[Token], at: int) -> tuple[float, int] | None:
    """The run that this figure is a rise over, and the end of its unit: 0,05 mm/100 mm."""
    if "figure" not in tokens[at].tags or tokens[at].meaning.readings[-1] >= 30:
        return None
    after = [replace(t, text="/") if "every" in t.tags else t for t in tokens[at + 1 : at + 5]]
    unit = vocabulary("dials").at(after, 0, "words") if after else None
    named = any("angular" in each.tags for each in tokens[max(at - 12, 0) : at + 6])
    if not unit or unit.key not in _RUN_OF_A_SLOPE:
        return _over_a_length(after, at + 1) if named else None
    # Shafts of 25/100 mm and a load of 0,5% are no angles.
    small = tokens[at].meaning.value < 1 and unit.end > 1
    sure = small or named or unit.key == "per_1000"
    return (_RUN_OF_A_SLOPE[unit.key], at + 1 + unit.end) if sure else None


def _over_a_length(after: Sequence[Token], start: int) -> tuple[float, int] | None:
    """Any other run, in the rise's own unit: 5 mils/10", 0,1 mm em 150 mm, 3 thou per foot."""
    lists = vocabulary("dials")
    units = [next((mm for name, mm in _MM_PER.items() if name in each.tags), 0) for each in after]
    if len(after) < 3 or not (units[0] and lists.at(after, 1, "runs", key="over")):
        return None
    if lists.at(after, 2, "runs", key="foot"):
        return 12 * MM_PER_INCH / units[0], start + 3
    if len(after) < 4 or "figure" not in after[2].tags:
        return None
    run_mm = after[2].meaning.value * (units[3] or MM_PER_INCH * ("weak_inch" in after[3].tags))
    return (run_mm / units[0], start + 4) if run_mm >= _SHORTEST_RUN_MM else None


def _angle(match: Match, rise: Number, run: float) -> Fact:
    degrees = math.degrees(math.atan(rise.readings[-1] / run)) * (-1 if rise.negative else 1)
    return match.fact(About.ALIGNMENT, (exactly(degrees),), unit="degree", role="angular")


@rule(
    30, "span=(figure) [mm thou hundredth tenth inch slash per every link other_unit milliradian]"
)
def slope(match: Match) -> Fact | None:
    if not (found := _slope(match.tokens, match.start)):
        return None
    run, match.end = found
    return _angle(match, match.tokens[match.start].meaning, run)


@rule(
    14,
    f"a=({_AXIS}{{1,2}}) n=(({_BETWEEN} figure {_NOT_ITS_OWN} {_UNIT}? {_NO_DUTY}){{1,4}}) (link? position)?",
)
@rule(13, f"n=(figure {_UNIT}?) of? a={_AXIS}")
def alignment(match: Match) -> tuple[Fact, ...]:
    """A unit holds for the figures before it too."""
    axis, unit = (
        match.which("a", _AXES)
        if len(match["a"]) == 1
        else next(each for each in _AXES if any(each in token.tags for token in match["a"])),
        "",
    )
    facts, run = [], None
    start, end = match.found.span("n")
    for at in range(start, end):
        if found := _slope(match.tokens, at):  # The rule above takes it, and all that follows.
            end = match.end = at
            run = found[0] if axis == "angular" else None
            break
    for token in reversed(match.tokens[start:end]):
        unit = next((each for each in ("degree", *_MM_PER) if each in token.tags), unit)
        if "figure" in token.tags and run and not unit:
            facts.append(_angle(match, token.meaning, run))
        elif "figure" in token.tags:
            value = in_mm(token.meaning, unit) * (-1 if token.meaning.negative else 1)
            facts.append(match.fact(About.ALIGNMENT, (exactly(value),), unit=unit, role=axis))
    match.strength += 2 * (len(facts) - 1)
    return tuple(reversed(facts))


_PAIR = f"n=figure u=[mm cm inch]? (by m=figure v=[mm cm inch]?)? {_NO_DUTY}"


@rule(
    14,
    f"k=([thickness element belt hub length outside]) [link colon outside diameter length -figure -of_the]{{0,4}} {_PAIR} !(of? thickness ![link colon figure]|belts)",
)
@rule(13.5, f"{_PAIR} of? k=[thickness outside] !([link colon]? figure)")
@rule(
    6,
    f"loose=(k=coupling) [link colon outside diameter -figure -of_the]{{0,4}} {_PAIR}",
    f"{_PAIR} loose=(k=[element belts belt coupling])",
)
def measurement(match: Match) -> Fact | None:
    """It only claims the figures. `dials/calipers.py` says what each is a measure of."""
    in_a_duty = any(
        each.tags & POWER_UNITS for each in match.tokens[max(match.start - 60, 0) : match.end + 60]
    )
    a_count = match["loose"] and not match["u"] and match.numbers()[0].value < 30
    if in_a_duty or (match.has("speed") and not match["m"]) or (a_count and not match.has("belts")):
        return None
    match.strength += 8 * bool(match["m"])
    return match.fact(About.MEASURE, match.numbers()[:1])
