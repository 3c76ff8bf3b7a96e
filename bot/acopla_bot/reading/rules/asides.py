"""Figures that say nothing about the duty."""

import re
from itertools import pairwise

from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.rule import EITHER, LINK, Match, Rules
from acopla_core.units import MM_PER_INCH

noise = Rules()
"""What may stand anywhere, even inside a phrase, and is lifted out before the other rules run."""
rule = Rules()

_VOLTAGES = {
    *(110, 115, 120, 127, 208, 220, 230, 240, 254, 380, 400, 415, 440, 460, 480, 525, 550, 575),
    *(600, 660, 690, 760, 1000, 2300, 3300, 4000, 4160, 6600, 13800),
}
_SEVERAL = "(num ([slash dash&glued by] num){0,3})"
_A_SIZE = "diameter? num [mm cm inch other_unit]?"
_DUTY_UNIT = "[cv hp kw mw rpm poles hz starts nm kgfm knm lbft lbin]"
_MOBILE = r"(55 )?((0?\d\d )?9|0?\d\d 9 )\d{4} \d{4}"
_PHONE = rf"{_MOBILE}|(\d{{2,4}} \d{{4}}|\d{{3,4}} \d{{3}}) \d{{4}}"

noise.set_aside("phone", 1, "phone", "address")
noise.set_aside("phone", 2, "(^|reference [link colon]?) span=(tens&int phone)")
noise.set_aside(
    "example", 2, "open example ([dot colon comma]{0,2} num|colon|dot colon) .{0,7}? close"
)
noise.set_aside("struck_out", 2, "tilde num&glued [cv hp kw rpm mm hour]? tilde&glued !num&glued")
noise.set_aside(
    "former_size",  # "The shaft went from 42 to 48".
    2,
    "[shaft shafts] [link motor machine equipment gearbox unknown -figure]{0,4} span=(changed_from num [mm inch]? ratio_to) figure",
)
noise.set_aside("which_one", 2, "shaft span=(digit&int) [colon dash -glued&dash] [tens hundreds]")
noise.set_aside("speaker", 1, "<question ([unknown&capital filler&capital] colon|company&capital)")
noise.set_aside("greeting", 1, "[greeting -corrector]")


@noise(2, f"n=(int (dash? int){{1,4}}) !([mm inch hour]|{_DUTY_UNIT})")
def phone(match: Match) -> Fact | None:
    """In bare groups. A mobile's shape is enough, and any other must be the whole text."""
    groups = " ".join(each.text for each in match["n"] if "num" in each.tags)
    shape = _PHONE if len(match["n"]) == len(match.tokens) else _MOBILE
    return match.fact(About.ASIDE, (), role="phone") if re.fullmatch(shape, groups) else None


@noise(1, "(^|<newline) w=[unknown&capital filler&capital] colon")
def speaker(match: Match) -> Fact | None:
    """A name that begins several lines is a speaker's, and is no form's label."""
    names = [one.text for one, mark in pairwise(match.tokens[:200]) if "colon" in mark.tags]
    is_a_chat = names.count(match["w"][0].text) > 1 and len(set(names)) > 1
    return match.fact(About.ASIDE, (), role="speaker") if is_a_chat else None


@noise(
    2,
    "n=figure u=[mm inch]? span=(open link? m=num v=[mm inch]? close)",
    "<![shafts and by] span=(n=figure) m=figure [cv hp kw rpm]",
)
def said_twice(match: Match) -> Fact | None:
    """'3 (three)', '3/4" (19 mm)', and a stutter."""
    first, second = (
        match.numbers(name)[0].readings[-1] * (MM_PER_INCH if match.which(unit, ["inch"]) else 1)
        for name, unit in ("nu", "mv")
    )
    is_converted = match["u"] and match["v"] and abs(first - second) <= max(0.02 * first, 0.3)
    is_repeated = first == second and not match["v"] and (first > 8 or match.has("open"))
    return match.fact(About.ASIDE, (), role="said_twice") if is_converted or is_repeated else None


@noise(
    1,
    "(digit by)? n=(hundreds ([slash dash] hundreds){0,3}) u=volt !(colon|hundreds [slash amp volt])",
)
@rule(
    11,
    f"n={_SEVERAL} volt",
    f"volt {LINK} n=(hundreds ([slash dash] hundreds){{0,3}}) volt? !{_DUTY_UNIT}",
)
def voltage(match: Match) -> Fact | None:
    """Only a standard one is lifted out as noise."""
    standard = all(each.value in _VOLTAGES for each in match.numbers())
    if not standard and (match["u"] or match.has("speed")):
        return None
    match.strength += len(match.numbers()) - 1 - 2 * (not standard)
    return match.fact(About.VOLTS)


@rule(
    9,
    f"n={_SEVERAL} [amp&glued amp&capital amp -to]",
    f"n={_SEVERAL} amp&glued",
    f"n={_SEVERAL} amp&capital",
    f"n={_SEVERAL} amp >(break|$|close|slash|dash|[plate_label factor_label])",
)
@rule(
    6,
    f"[amp&capital amp -link] colon? n={_SEVERAL} !{_DUTY_UNIT}",
    f"(amp colon|amp&capital) n={_SEVERAL} !{_DUTY_UNIT}",
    f"<volt amp n={_SEVERAL}",
    "<num amp n=(num slash num)",
)
def current(match: Match) -> Fact | None:
    match.strength += len(match.numbers()) - 1
    return None if match.has("speed") else match.fact(About.ASIDE, (), role="current")


@rule(12, f"factor_label {LINK} n=num !{_DUTY_UNIT}")
def service_factor(match: Match) -> Fact:
    """A motor's own is at most 1.4. Any higher is a demand, which the method has no place for."""
    demanded = 1.4 < match.numbers()[0].value < 10
    return match.fact(About.UNUSED if demanded else About.ASIDE, (), role="service_factor")


rule.set_aside(
    "another_unit",
    11,
    "diameter? (num ([slash dash by to] num){0,3}) dash? other_unit",
    "money num",
    "num money",
)
rule.set_aside("a_share", 12, f"{EITHER} percent")
rule.set_aside(
    "plate", 14, f"efficiency {LINK} percent? {LINK} num percent?", "num percent link? efficiency"
)
rule.set_aside(
    "head_count", 6, "figure people", "people [link colon -figure]{0,2} span=(int) ![mm inch]"
)
rule.set_aside(
    "date",
    5,
    "[digit tens -spelt] (ordinal&glued|of? month_name) (of? month_name)?",
    "month_name [digit tens -spelt] ordinal?",
)
rule.set_aside(
    "makers_model",
    2.5,
    "[engine&capital filler&capital] unknown? [digit tens hundreds -speed -spelt] (dash&glued num&glued|unknown&glued)?",
)


@rule(2, "n=[hundreds&int -spelt -speed]")
def year_or_registration(match: Match) -> Fact | None:
    """An engine's or a turbine's speed may look like a year."""
    if len(match.tokens) < 5:
        return None  # It may be the answer to a question.
    token = match["n"][0]
    value, digits = token.meaning.value, token.end - token.start
    follows_a_power = any(each.tags & {"cv", "hp", "kw"} for each in match.before(2))
    is_a_year = 1950 <= value <= 2035 and digits == 4 and value != 2000 and not follows_a_power
    is_a_code = (value > 30_000 and value % 100) or digits > 7
    return match.fact(About.ASIDE, (), role="reference") if is_a_year or is_a_code else None


rule.set_aside("another_size", 21, f"{_A_SIZE} by num [other_unit]")
rule.set_aside(
    "plate",
    11,
    f"plate_label [link colon dash dot open close diameter -figure]{{0,3}} {_SEVERAL} [degree celsius unknown&glued]? !({_DUTY_UNIT} ![colon figure])",
)
rule.set_aside("idle_speed", 15, f"other_speed {LINK} num rpm?", "num rpm link? other_speed")
rule.set_aside(
    "reference",
    8,
    f"<!(hour [slash per]) reference [reference colon dot dash mark]{{0,3}} (figure ([slash dash dot] num&glued){{0,3}}) !({_DUTY_UNIT}|[couplings pieces motors])",
    f"work_order&capital [colon reference]? hundreds !{_DUTY_UNIT}",
)


@rule(
    4,
    "w=[unknown reference letters] [dash&glued]? num&glued ([slash dash] num&glued){0,2} ![cv hp kw rpm]",
)
def code(match: Match) -> Fact | None:
    """A long word against a figure is more likely a missing space."""
    return match.fact(About.ASIDE, (), role="code") if len(match["w"][0].text) < 7 else None


rule.set_aside(
    "code",
    4,
    "capital dash&glued num&glued ![cv hp kw rpm]",
    "num unknown&glued num&glued",
    "num dash&glued unknown&glued",
)
rule.set_aside(
    "date_or_model",
    5,
    "int [slash&glued dash&glued] int&glued ([slash&glued dash&glued] int&glued){0,3}",
)
rule.set_aside("which_one", 4, "[motor machine corrector] span=(digit&int) [colon dash&glued]")
rule.set_aside("which_one", 1.5, "machine span=([digit&int -spelt]) [comma dot coupling of_the]")
rule.set_aside("ordinal", 3, "digit degree&glued")
rule.set_aside(
    "time_of_day",
    13,
    "[digit tens -fraction] colon&glued tens&glued [meridiem hour]?",
    "clock_lead? num (colon num)? meridiem",
    "clock_lead{0,2} num hour&glued tens&glued !(day|per|slash)",
)
rule.set_aside("time_of_day", 12, f"clock_lead link? n={EITHER} hour !(day|[per slash] day|rated)")
rule.set_aside("time_of_day", 5, "clock_lead [digit tens -spelt] !([to dash and or] figure)")
rule.set_aside(
    "time_span",
    12,
    f"time_lead [link -figure]{{0,2}} {EITHER} dash? [hour minute] !(day|[per slash] [day shift]|rated|runs)",
    f"{EITHER} dash? [hour minute] ago",
)
rule.set_aside("days_of_a_week", 13, "num [times day] [per slash] [week month year]")
rule.set_aside("time_span", 6, f"{EITHER} dash? minute")
rule.set_aside(
    "bolt_torque",
    15,
    "tightening [link unknown filler other_label]{0,4} num [nm kgfm lbft lbin]",
    "num [nm kgfm lbft lbin] link? tightening",
)
