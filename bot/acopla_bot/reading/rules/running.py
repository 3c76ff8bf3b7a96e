"""Hours a day, starts an hour, and the ambient temperature."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import takewhile

from acopla_bot.reading.context import tags
from acopla_bot.reading.duty.evidence import DRIVE, NO_GOVERNOR
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import Number, exactly
from acopla_bot.reading.rule import EITHER, LINK, Match, Rules, until_a_figure
from acopla_bot.reading.tokens import Tags, Token

rule = Rules()

SHIFT_HOURS = 8
_SMALL = tags("link colon dash dots open close temperature peak rated over celsius degree")
_A_DAY = "([per slash dash]? day)"
_PERIODS = ("hour", "day", "shift", "week", "month", "minute")
_PERIOD = "([per slash dash]{0,2} p=[hour day shift week month minute])"


def _times(numbers: tuple[Number, ...], factor: float) -> tuple[Number, ...]:
    return tuple(exactly(each.readings[-1] * factor) for each in numbers)


@rule(
    15,
    f"n={EITHER} dash? hour (rated|of runs)? {_A_DAY}",
    f"<!colon n=num newline hour {_A_DAY} !colon",
    f"n={EITHER} hours_a_day",
    "hour per week [comma open] link? span=(n=figure per day)",
    f"<![num hour per slash starts times] day [runs link -figure]{{0,2}} n={EITHER} hour !{_A_DAY}",
)
@rule(
    11,
    f"hour (rated|of runs)? {_A_DAY} {LINK} n={EITHER} hour?",
    f"hour (rated|of runs)? close? [colon question] [link -figure]? n={EITHER} hour?",
)
def hours(match: Match) -> Fact:
    match.strength += 4 * match.has("colon") + 2 * _is_a_range(match)
    if any("stops" in each.tags for each in match.before(2)):
        return match.fact(About.HOURS, role="less")
    return match.fact(About.HOURS, doubted=_is_a_floor(match))


@rule(7, "u=hour n=num !(minute|starts ![colon figure])")
def hours_after_their_label(match: Match) -> Fact | None:
    spelt_out = len(match["u"][0].text) > 2
    return match.fact(About.HOURS) if spelt_out and match.numbers()[0].value <= 24 else None


@rule(10, f"<!(unknown dot colon) n={EITHER} dash? hour")
def hours_with_no_period(match: Match) -> Fact | None:
    """Beside a word that is not known, they could be anything."""
    match.strength += 2 * _is_a_range(match)
    words = [each for each in match.before(5) if not each.tags & {"link", "colon"}]
    after = [each.tags for each in match.after(2)]
    is_a_part = any("part_of_day" in each for each in after[:1])
    is_for_something = (
        len(after) > 1 and after[0] & {"for", "to"} and not after[1] & (DRIVE | {"day"})
    )
    a_kind_of = is_for_something or any(
        each & {"unknown", "peak", "reference"} for each in after[:1]
    )
    if words and words[0].tags & ({"runs", "plus"} if is_a_part else {"runs"}):
        match.strength += 4
    elif match.numbers()[0].value > 24 and (words or match.start):
        return match.fact(About.ASIDE, (), role="hour_meter")
    elif a_kind_of or (
        words and words[0].tags & {"unknown", "filler"} and match.numbers()[0].value != 24
    ):
        return None
    if is_a_part:
        return match.fact(About.HOURS, role="part")
    if any("except" in each.tags for each in words[:3]):
        match.strength += 4
        return match.fact(About.HOURS, role="less")
    return match.fact(About.HOURS, doubted=_is_a_floor(match))


def _is_a_range(match: Match) -> bool:
    figures = [each.value for each in match.numbers()]
    return len(figures) > 1 and max(figures) < 100


def _is_a_floor(match: Match) -> bool:
    """'More than 16 hours' does not say how many, and 16 would take too low a band."""
    return any("over" in each.tags for each in match.before(1))


@rule(6, "n=[digit tens] >part_of_day")
def more_hours(match: Match) -> Fact:
    return match.fact(About.HOURS, role="part")


@rule(18, f"n=num hour m=tens&glued minute? {_A_DAY}", f"n=num hour and m=tens minute {_A_DAY}?")
@rule(
    18,
    "<![digit -one] [shift runs] only? comma? of? span=(n=num hour m=tens&glued minute?) ![to clock_lead dash]",
)
def hours_and_minutes(match: Match) -> Fact:
    return match.fact(
        About.HOURS, (exactly(match.numbers()[0].value + match.numbers("m")[0].value / 60),)
    )


@rule(14, f"n={EITHER} minute {_A_DAY}", f"runs {LINK} n={EITHER} minute $")
def minutes_a_day(match: Match) -> Fact:
    return match.fact(About.HOURS, _times(match.numbers(), 1 / 60))


@rule(
    15,
    "n=tens hour? [slash by] m=[digit tens hundreds] (slash hundreds)? !([cv hp kw mm]|unknown [unknown reference])",
    "n=tens&spelt m=digit&spelt",
)
def round_the_clock(match: Match) -> Fact | None:
    if match.numbers()[0].value != 24 or match.numbers("m")[0].value not in (5, 6, 7, 24, 365):
        return None
    return match.fact(About.HOURS)


@rule(17, f"n={EITHER} hour [per slash]? [week month year]")
def hours_of_a_week(match: Match) -> Fact:
    """They do not say how long a day is, unless they leave no hour out."""
    if match.numbers()[0].value == 24 * (7 if match.has("week") else 365):
        return match.fact(About.HOURS, (exactly(24),))
    return match.fact(About.UNUSED)


@rule(3, "all_day", "^ always", "runs always")
def all_day(match: Match) -> Fact:
    return match.fact(About.HOURS, (exactly(24),), role="implied")


@rule(11, f"n={EITHER} dash? shift", "shift close? [colon dots] n=digit", "one_shift")
@rule(15, "twice shift")
@rule(
    27,
    f"n=digit dash? shift (only? comma? of|by|comma? each_one link)? m=num dash? hour k=tens&glued? !{_A_DAY}",
    "n=digit dash? shift [comma open] m=num dash? hour [every each_one] (>[break close]|$)",
    "n=digit by? m=num dash? hour shift",
    "n=digit by m=[digit tens] hour shift?",
)
def shifts(match: Match) -> Fact | None:
    each = _hour_of_the_day([*match["m"], *match["k"]]) if match["m"] else SHIFT_HOURS
    counts = match.numbers() or (exactly(2 if match.has("twice") else 1),)
    if counts[0].value > 4 or each * counts[0].value > 24:
        return None
    return match.fact(About.HOURS, _times(counts, each), role="" if match["m"] else "shifts")


@rule(16, "n=num hour per shift")
def hours_of_a_shift(match: Match) -> Fact:
    return match.fact(About.HOURS, role="a_shift")


_TIME = "([noon midnight]|int ([colon hour&glued] [tens&glued digit&glued])? hour? [meridiem part_of_day]?)"
_ON_THE_CLOCK = tags("meridiem colon noon midnight")


@rule(
    30,
    f"<!(num [colon hour slash]) k=[clock_lead of between]? a={_TIME} j=([to clock_lead dash and] link&clock_lead?|per >[noon midnight]) b={_TIME}",
    f"k=[switches runs] [link clock_lead -figure]{{0,2}} a={_TIME} [and comma only filler unknown]{{0,3}} j=(stops|[for pieces] [clock_lead on]) [link clock_lead -figure]{{0,2}} b={_TIME}",
)
def from_one_time_to_another(match: Match) -> Fact | None:
    """A shop's opening hours are not the machine's, so it must stand alone or be said to run."""
    first, last = _hour_of_the_day(match["a"]), _hour_of_the_day(match["b"])
    if max(first, last) > 24 or not _is_on_the_clock(match, first, last):
        return None
    if last < first <= 12 and not match.which("b", ["meridiem", "part_of_day", "midnight"]):
        last += 12  # "From 7 to 3:30".
    words = [each.tags for each in match.before(6) if not each.tags & _SMALL]
    is_alone = all(each & (NO_GOVERNOR | DRIVE | {"another"}) for each in words[:1]) and not any(
        each.tags & {"signature", "company", "opening"} for each in match.tokens[: match.start]
    )
    after = (each for each in match.after(2) if "on" not in each.tags)
    around = (*match.before(6), *match["k"], *after)
    is_alone &= not match.has("between") and not _is_beside(match.before(2), "slash")
    if not (is_alone or _is_beside(around, "runs switches shift all_day always")):
        return match.fact(About.ASIDE, (), role="opening_hours")
    hours = exactly((last - first) % 24 or 24)
    role = "less" if _is_beside(match.before(2), "except stops") else "clock"
    return match.fact(About.HOURS, (hours,), role=role, value=(first, last))


def _hour_of_the_day(time: Sequence[Token]) -> float:
    figures: list[float] = [each.meaning.value for each in time if "num" in each.tags]
    hour, minutes = (*figures, 0)[:2] if figures else (12 * ("noon" in time[0].tags), 0)
    if hour >= 100 and time[0].end - time[0].start == 4:
        hour, minutes = divmod(hour, 100)  # "0630".
    return hour + 12 * (hour < 12 and "afternoon" in time[-1].tags) + minutes / 60


def _is_on_the_clock(match: Match, first: float, last: float) -> bool:
    """'De 8 a 10 horas' is a range of hours, and 'das 8 às 10' is two times of the day."""
    a, b, lead, joiner = (frozenset().union(*(each.tags for each in match[n])) for n in "abkj")
    is_a_range = joiner & tags("to dash and") and _is_beside(match.after(2), "day")
    if ("and" in joiner and "between" not in lead) or (is_a_range and "meridiem" not in b):
        return False
    if "hundreds" in a | b:
        return "hundreds" in a & b and first < 10 and not _is_beside(match.after(1), "rpm")
    is_switched = lead & tags("switches runs") and not joiner & tags("to dash")
    has_minutes = len(match.numbers("a") + match.numbers("b")) > 2
    is_backwards = last < first and _is_beside(match.before(1), "runs")
    is_one_of_two = "hour" in a & b and sum("hour" in each.tags for each in match.tokens[:99]) > 3
    is_marked = "clock_lead" in joiner and ("clock_lead" in lead or "hour" in a | b)
    return bool(
        (a | b) & _ON_THE_CLOCK
        or ("hour" in a and ("clock_lead" in lead or (lead and last - first >= 10)))
        or any((is_switched, has_minutes, is_backwards, is_marked, is_one_of_two))
    )


@rule(
    12,
    f"n={EITHER} of? starts {_PERIOD}? !(colon num)",
    f"n={EITHER} of? [times hz] {_PERIOD}",
    f"n=num short_poles {_PERIOD}",
    f"k=[once twice] {_PERIOD}",
)
@rule(14, f"switches [link filler -figure]{{0,2}} n={EITHER} of? times {_PERIOD}?")
@rule(
    10,
    f"starts open? {_PERIOD} {LINK} n={EITHER} !times",
    f"starts close? [colon question] n={EITHER} {_PERIOD}?",
)
@rule(
    7,
    f"starts {LINK} n={EITHER} times? {_PERIOD}? !([hour minute other_unit meridiem]|colon&glued num)",
)
@rule(7, "starts n=num >(hour figure)")
@rule(16, f"[per link]{{0,2}} p=[hour day] n={EITHER} times [starts switches peak]")
def starts(match: Match) -> Fact | None:
    period = match.which("p", _PERIODS) or "hour"
    if not match.has("starts", "switches") and period in ("week", "month"):
        return None
    if (
        not match["p"]
        and any(each.weak for each in match.numbers())
        and match["n"][0] is match.tokens[match.start]
    ):
        return None  # "Uma partida" is as often "a start".
    if match.has("speed"):
        return None
    words = [each.tags for each in match.before(5) if not each.tags & _SMALL]
    is_of_the_drive = NO_GOVERNOR | DRIVE | tags("runs switches stops reversing")
    if not (match.has("starts", "switches") or all(each & is_of_the_drive for each in words[:1])):
        return match.fact(About.ASIDE, (), role="another_count")  # "We grease it twice a day".
    match.strength += (
        4 * match.has("colon", "question") + 2 * bool(match["p"]) + 2 * _is_a_range(match)
    )
    counts = match.numbers() or (exactly(2 if match.has("twice") else 1),)
    an_hour = {"hour": 1, "shift": 1 / SHIFT_HOURS, "minute": 60}
    a_day = {"day": 1, "week": 1 / 7, "month": 1 / 30}
    factor = (an_hour | a_day)[period]
    return match.fact(
        About.STARTS,
        counts if factor == 1 else _times(counts, factor),
        role="day" * (period in a_day),
        doubted=_is_a_floor(match),
    )


@rule(
    32,
    f"n=num starts [every time_lead slash per]{{1,2}} [link -figure]? m=num u=[minute hour] !{_A_DAY}",
    f"n=num starts [link -figure]? m=fraction&spelt u=hour !{_A_DAY}",
    "switches [link filler -figure]{0,2} n=num times [every time_lead per]? m=num u=[minute hour] ![per slash day]",
)
@rule(
    30,
    "[starts switches] [filler link colon -figure]{0,2} (n=num times?|once)? every m=num (link num)? u=[minute hour]",
)
def starts_at_intervals(match: Match) -> Fact | None:
    count, span = (match.numbers() or (exactly(1),))[0].value, match.numbers("m")[0].value
    return (
        match.fact(About.STARTS, (exactly(count * (60 if match.has("minute") else 1) / span),))
        if span
        else None
    )


@rule(12.5, "<![times starts] every&per num [minute hour]")
def something_at_intervals(match: Match) -> Fact:
    """It may well be a start, under a name that is not known."""
    return match.fact(About.UNUSED)


_DEGREES = "u=(celsius|fahrenheit|degree [c_letter f_letter]?|[c_letter f_letter] !slash)"
_HOT_THINGS = tags("process gearbox plate_label angular")
_AROUND = tags("ambient coupling month_name")
_HOTTEST_ROOM_C = 70
_SIGNED = "(minus? num (degree? [to and slash dash tilde] [dash plus]? num)?)"


@rule(11, f"n={_SIGNED} {_DEGREES} below_zero?")
@rule(
    7,
    f"[ambient temperature] [ambient temperature peak link colon open close dots dash degree celsius reaches -figure]{{0,6}} span=(n={_SIGNED} below_zero?)",
)
def temperature(match: Match) -> Fact | None:
    """It is the ambient if a word says so, or if it stands alone and a room could be that hot."""
    figures = tuple(each.meaning for each in match["n"] if "num" in each.tags)
    if any(each.weak for each in figures) or (not match["u"] and _is_no_temperature(match)):
        return None
    fact = _ambient(match, figures)
    before, after = _words_around(match)
    said = next((each for each in after + before if each & (_HOT_THINGS | _AROUND)), None)
    if (said and said & _AROUND) or _is_beside(until_a_figure(match.after(5)), "coupling"):
        return replace(fact, doubted=said not in after and _has_its_own_subject(match))
    is_a_bare_sign = [(each.text, each.tags) for each in match["u"]] == [("°", tags("degree"))]
    if is_a_bare_sign and not said and match.end < len(match.tokens):
        return None  # It is as likely an angle, or an ordinal.
    # In "beside the kiln, 95 degrees" the machine only names a place.
    is_a_place = len(before) > 1 and "machine" in before[0] and "place" in before[1]
    follows_a_mark = not figures[0].negative and _is_beside(match.before(1), "dash")
    is_alone = all(each & NO_GOVERNOR for each in before[: not follows_a_mark] + after)
    is_labelled = len(match.tokens) < 6 or _is_beside(
        until_a_figure(match.before(9)), "temperature"
    )
    could_be_a_room = max(each.value for each in fact.numbers) <= _HOTTEST_ROOM_C
    if not said and (is_a_place or (is_alone and (is_labelled or could_be_a_room))):
        return fact
    owner = before[0] if before else tags("")
    is_reached = _is_beside(match.before(3), "reaches") and not owner & tags("machine vessel motor")
    if not said and could_be_a_room and is_reached:
        return replace(fact, doubted="unknown" in owner)  # A yard may get that hot, or a product.
    if not said and could_be_a_room and _is_a_clause(match) and not after:
        return replace(fact, doubted=True)
    is_a_plates = said and "plate_label" in said
    return match.fact(About.ASIDE, (), role="plate" if is_a_plates else "another_temperature")


def _has_its_own_subject(match: Match) -> bool:
    """In 'in summer the mash is at 60 °C', a noun stands nearer than the word for the ambient."""
    near = [*takewhile(lambda each: not each.tags & _AROUND, match.before(9))]
    return any(
        "unknown" in noun.tags
        and lead.tags & tags("link of on") == {"link"}
        and not verb.tags & tags("on to")
        for verb, noun, lead in zip(near, near[1:], near[2:], strict=False)
    )


def _is_beside(tokens: Iterable[Token], wanted: str) -> bool:
    return any(each.tags & tags(wanted) for each in tokens)


def _is_no_temperature(match: Match) -> bool:
    """With no unit: 'room 12', 'the pump house has 2 pumps'."""
    counts = _is_beside(match.after(1), "machine motor motors equipment unknown people")
    return match.has("speed") or counts or _is_beside(match.before(1), "reference")


def _is_a_clause(match: Match) -> bool:
    return all(each.tags & _SMALL - {"temperature"} for each in match.before(9))


def _words_around(match: Match) -> tuple[list[Tags], list[Tags]]:
    """Those before it, nearest first, and the one after it. In 'hot water, 70 °C' they cross a comma."""
    before = [each.tags for each in until_a_figure(match.before(9))]
    comma = match.start - len(before) - 1
    if comma > 0 and "comma" in match.tokens[comma].tags and _is_a_clause(match):
        earlier = (each.tags for each in reversed(match.tokens[max(comma - 4, 0) : comma]))
        before += takewhile(lambda each: not each & (NO_GOVERNOR | DRIVE), earlier)
    after = list(takewhile(lambda each: "dash" not in each, (each.tags for each in match.after(3))))
    if any("figure" in each for each in after):  # The words between are the next figure's.
        after = [each for each in after[:1] if "ambient" in each and match["u"]]
    small = _SMALL | {"runs"}
    return (
        [each for each in before if "ambient" in each or not each & small],
        [each for each in after if "ambient" in each or not each & small][:1],
    )


def _ambient(match: Match, figures: tuple[Number, ...]) -> Fact:
    below = match.has("minus", "below_zero")
    signed = [
        -each.readings[-1] if each.negative or below else each.readings[-1] for each in figures
    ]
    if match.has("fahrenheit", "f_letter"):
        signed = [(each - 32) / 1.8 for each in signed]
    return match.fact(About.TEMPERATURE, tuple(map(exactly, signed)))
