"""Diameters and other lengths. `duty/shafts/` then decides which are shafts, and whose."""

from dataclasses import replace

from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import exactly
from acopla_bot.reading.rule import Match, Rules

rule = Rules()

UNITS = ("mm", "cm", "inch", "apostrophe")
_UNIT = "(dash? [mm cm inch apostrophe&glued])"
_OWNER = "motor machine equipment driver_side driven_side gearbox input output jackshaft engine turbine electric its side both"
_TO_THE_FIGURE = f"[link colon dots open close dash question not old now needed diameter mm inch shaft {_OWNER} -figure -but]{{0,9}}"
_OTHER = (
    "[link colon dots open close diameter equipment machine motor other_label mm -figure -and]{0,4}"
)
_OF_THE_DUTY = "([cv hp kw rpm poles hour nm knm kgfm lbft lbin] !([colon figure -speed]|slash [day hour] [colon figure]))"
_A_SIZE = f"(diameter? num {_UNIT}?)"


def _figure(number: str, unit: str) -> str:
    return f"{number}=(num ([or to tilde] link? diameter? figure)?) {unit}={_UNIT}? fit? mm?"


def _length(match: Match, number: str = "n", unit: str = "u", role: str = "") -> Fact:
    start, end = match.found.span(number)
    if match[unit]:
        end = match.found.end(unit)
    end += end < len(match.tokens) and "fit" in match.tokens[end].tags
    found = match.which(unit, UNITS) or match.which("v", UNITS)
    if not match[unit] and found != "cm" and match.numbers(number)[0].readings[-1] > 12:
        found = ""  # In '42 and 1 3/8"', the inches are only the second's.
    return Fact(
        About.LENGTH,
        start,
        end,
        match.numbers(number),
        "inch" if found == "apostrophe" else found,
        role,
    )


def _is_a_preposition(match: Match, unit: str, number: str) -> bool:
    """'38 in the motor'."""
    return bool(match.which(unit, ["weak_inch"])) and match.numbers(number)[0].readings[-1] > 12


@rule(
    9,
    f"[shaft shafts] {_TO_THE_FIGURE} span=({_figure('n', 'u')}) !(slash&glued speed|{_OF_THE_DUTY})",
    f"[shaft shafts] (of? [{_OWNER}])? newline span=({_figure('n', 'u')}) (newline|$|and figure)",
    f"span=({_figure('n', 'u')}) [diameter of {_OWNER}]{{0,3}} [shaft shafts]",
    f"[shaft -hole] [unknown vertical horizontal_plane] of span=({_figure('n', 'u')}) !(unknown|other_unit|{_OF_THE_DUTY})",
    "span=(n=num u=[mm inch]) [unknown filler] owned_shaft&shaft !([link colon]? figure)",
)
def shaft(match: Match) -> Fact | None:
    trailing = match.found.start() == match.start
    if match.numbers()[0].weak and not match["u"]:
        return None
    in_inches = trailing and match.has("owned_shaft") and len(match.numbers()[0].readings) > 1
    is_a_speed = match.has("speed") and not in_inches  # "3.375 motor shaft" is none.
    if (
        trailing
        and not match["u"]
        and (
            is_a_speed
            or match.numbers()[0].spelt
            or any("figure" in each.tags for each in match.tokens[match.found.end() :][:3])
        )
    ):
        return None
    match.strength += (
        3 * bool(match["u"]) + 4 * match.has("fit", "colon") - 6 * is_a_speed - 2 * trailing
    )
    fact = _length(
        match, role="" if trailing and not match.has("unknown", "filler") else "labelled"
    )
    return replace(fact, unit="") if _is_a_preposition(match, "u", "n") else fact


@rule(
    17,
    f"[shaft shafts] {_TO_THE_FIGURE} span=({_figure('n', 'u')} j=[and short_and by slash dash plus ratio_letter]? link? diameter? {_figure('m', 'v')})",
    f"span=({_figure('n', 'u')} j=[and by slash] {_figure('m', 'v')}) diameter? shafts !([link colon]? figure)",
)
def two_shafts(match: Match) -> tuple[Fact, ...] | None:
    plural = "shafts" in match.tokens[match.found.start()].tags
    if not (match["j"] or plural) or match.has("speed") or match.numbers("m")[0].weak:
        return None
    match.strength += 3 * bool(match["u"]) + 3 * bool(match["v"]) + 4 * match.has("colon", "fit")
    return _length(match, role="labelled"), _length(match, "m", "v", "second")


@rule(8, f"n=(num ([or to tilde] link? figure)?) u={_UNIT} fit?", "n=[tens hundreds] fit mm?")
@rule(9, f"diameter [link colon dots close {_OWNER} -figure]{{0,4}} span=({_figure('n', 'u')})")
@rule(11, f"between n=(num and num) u={_UNIT}")
def length(match: Match) -> Fact | None:
    if _is_a_preposition(match, "u", "n"):
        return None
    match.strength += 3 * match.has("fit")
    return _length(match)


rule.set_aside(
    "another_part",
    13,
    f"<![shaft shafts of] other_label {_OTHER} {_A_SIZE} (by {_A_SIZE}){{0,2}} !(shaft|{_OF_THE_DUTY})",
    f"other_label {_OTHER} {_A_SIZE} (by {_A_SIZE}){{1,2}}",
    f"diameter? num {_UNIT} (by {_A_SIZE}){{0,2}} diameter? other_label !([link colon]? figure|shaft)",
    f"num by num {_UNIT}? other_label",
)
rule.set_aside(
    "another_part",
    24,
    f"fraction {_UNIT}? by fraction {_UNIT}? other_label !([link colon]? figure)",
)
rule.set_aside("a_thread", 14, "[with machine other_label] span=(metre&capital int&glued)")
rule.set_aside("another_part", 16, f"{_A_SIZE} (by {_A_SIZE}){{0,2}} other_measure")
rule.set_aside("another_part", 9, f"<of other_label {_OTHER} {_A_SIZE} !{_OF_THE_DUTY}")
rule.set_aside(
    "a_body_and_its_length",
    18,
    f"machine [link -figure]{{0,2}} diameter? num {_UNIT}? diameter? by num [mm inch other_unit] other_measure?",
)


@rule(34, f"n=[digit&int tens&int] shafts link? {_A_SIZE} !([and by] figure)")
@rule(34, f"span=(n=[digit&int tens&int] shafts link? {_A_SIZE}) and {_A_SIZE} of? outside")
@rule(10, "n=[digit&int tens&int] [shafts hole -owned_shaft]")
def bolt_holes(match: Match) -> Fact | None:
    """A coupling has only two bores."""
    is_a_count = 2 < match.numbers()[0].value <= 12 and not any(
        each.tags & {"starts", "hour", "colon", "poles"} for each in match.before(1)
    )
    return match.fact(About.ASIDE, (), role="bolt_holes") if is_a_count else None


@rule(14, "n=[digit -int] metre")
def metres(match: Match) -> Fact | None:
    """So short a length in metres may be a shaft's."""
    mm = round(match.numbers()[0].readings[-1] * 1000, 6)
    return match.fact(About.LENGTH, (exactly(mm),), unit="mm") if mm < 500 else None


@rule(1, "n=figure")
def bare(match: Match) -> Fact:
    return Fact(About.BARE, match.start, match.end, (match.tokens[match.start].meaning,))
