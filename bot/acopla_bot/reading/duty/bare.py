"""Numbers with no unit: the answer to the question in hand, or a motor's speed."""

from dataclasses import replace

from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import exactly
from acopla_core.catalogue import catalogue

_ANSWERS = {
    Topic.POWER: About.POWER,
    Topic.SPEED: About.SPEED,
    Topic.OUTPUT_SPEED: About.SPEED,
    Topic.CYLINDERS: About.CYLINDERS,
    Topic.HOURS: About.HOURS,
    Topic.STARTS: About.STARTS,
    Topic.TEMPERATURE: About.TEMPERATURE,
    Topic.TORQUE: About.TORQUE,
    Topic.PEAK: About.PEAK,
}
_LONGEST_ANSWER = 11  # In tokens.
_POWERS = (About.POWER, About.TORQUE)
_LEADS_TO_A_SPEED = tags(
    "link break motor machine electric engine slash dash or and colon runs speed_label input open corrector not what_if in_a on"
)


def as_the_answer(context: Context, facts: list[Fact], expecting: Topic | None) -> list[Fact]:
    """'Uns 16' answers the question, and 'nota 16 do dia' does not."""
    about = _ANSWERS.get(expecting) if expecting else None
    if about is None or any(
        each.about is about
        or (about is About.SPEED and each.about is About.POLES)
        or (about is About.POWER and each.about is About.TORQUE)
        for each in facts
    ):
        return facts
    weak = [
        Fact(About.BARE, at, at + 1, (context.tokens[at].meaning,))
        for at in context.having(tags("num"))
        if "figure" not in context[at]
    ]
    spans = [
        each
        for each in facts
        if each.about is About.ASIDE
        and each.role in ("date_or_model", "time_span", "time_of_day")
        and each.end - each.start >= len(context.tokens) - 1
    ]
    loose = (
        [one for one in facts if one.about is About.BARE and not _is_a_reference(context, one)]
        or spans
        or (weak[-1:] if not facts and len(context.tokens) < 5 else [])
    )
    if not loose or "unknown" in context.present or any(each.about is About.SIZE for each in facts):
        return facts
    if len(context.tokens) > _LONGEST_ANSWER and any(each.about is About.ASIDE for each in facts):
        return facts  # A sentence with other numbers in it is about something else.
    first = loose[0]
    if (
        about is About.POWER
        and "speed" in context[first.start]
        and (len(facts) > 1 or "machine" in context.present)
    ):
        return facts
    taken = [
        each
        for each in loose
        if each is first or not (about is About.POWER and each.numbers[0].value >= 100)
    ]
    numbers = tuple(
        context.tokens[at].meaning
        for each in taken
        for at in range(each.start, each.end)
        if "num" in context[at]
    )
    if numbers[0].negative:
        numbers = (exactly(-numbers[0].readings[-1]), *numbers[1:])
    if about is About.HOURS and "minute" in context.present:
        numbers = tuple(exactly(each.value / 60) for each in numbers)
    if (
        expecting is Topic.SPEED
        and (rpm := catalogue().standards.pole_speeds.get(int(numbers[0].value)))
        and numbers[0].value % 1 == 0
    ):
        numbers += (exactly(rpm),)  # "4" may be the poles.
    role = "day" if about is About.STARTS and "day" in context.present else ""
    answer = Fact(
        about,
        first.start,
        first.end,
        numbers,
        role=role,
        doubted="over" in context[first.start - 1],
    )
    return sorted(
        [answer, *(each for each in facts if not any(each is one for one in taken))],
        key=lambda each: each.start,
    )


def as_a_speed_or_a_power(context: Context, facts: list[Fact]) -> list[Fact]:
    """'10cv 1750' needs no unit. Any other loose number is at most a candidate."""
    told = [each for each in facts if each.about is not About.ASIDE]
    kinds = {each.about for each in told if not each.denied}
    lone = len(told) <= 2 and "unknown" not in context.present
    in_a_duty = lone or bool(kinds & {*_POWERS, About.SPEED})
    placed = {
        id(fact): (in_a_duty and _as_a_speed(context, fact, before, kinds))
        or _as_a_power(context, fact, kinds)
        for before, fact in zip([None, *told], told, strict=False)
        if fact.about is About.BARE and not _is_a_reference(context, fact)
    }
    return [placed.get(id(fact)) or fact for fact in facts]


def _is_a_reference(context: Context, fact: Fact) -> bool:
    """A group of a phone's, an order's or a price's digits, however like a speed it is."""
    first = fact.start
    while "figure" in context[before := context.skip(first - 1, -1, tags("dash close"), 1)]:
        first = before
    at = context.skip(first - 1, -1, tags("link colon open plus"), 4)
    is_labelled = context[at] & tags("reference price") and "day" not in context[at]
    is_a_job = any(one.capital and "work_order" in one.tags for one in context.tokens[:first][-2:])
    groups = (each for each in context.tokens[first : fact.start] if "speed" not in each.tags)
    is_a_tail = any(each.end - each.start > 2 for each in groups)
    is_a_remark = "hundreds" in context[fact.start] and not context.present & tags("cv hp kw")
    return is_a_remark and bool(is_labelled or is_a_job or is_a_tail)


def _as_a_speed(context: Context, fact: Fact, last: Fact | None, kinds: set[About]) -> Fact | None:
    rpm, before = fact.numbers[0].value, context[fact.start - 1]
    stated = bool(kinds & {About.SPEED, About.POLES})
    gap = tags("link comma slash dash close newline")
    after_power = last and last.about in _POWERS and context.skip(last.end, 1, gap, 3) >= fact.start
    speed = replace(fact, about=About.SPEED, role="input" * ("input" in before))
    if stated and (
        "process" in before or ("of" in before and "unknown" in context[fact.start - 2])
    ):
        return None  # "Impelidores de 900".
    if "speed" in context[fact.start] and stated:  # A second one is a rival, if it is meant as one.
        close_by = context.near(fact.start - 1, -1, tags("rpm poles"), 8, "stop")
        return (
            speed
            if after_power or close_by or before & tags("link or corrector input another")
            else None
        )
    if "speed" in context[fact.start]:
        led = before & _LEADS_TO_A_SPEED or not before & tags("unknown filler reference")
        is_round = rpm % 500 == 0 and rpm != 3500 and not before & tags("link or")
        return replace(speed, doubted=not (after_power or (led and not is_round)))
    if after_power and 100 <= rpm <= 6000 and not stated:
        return replace(
            speed, doubted=not (context.present & tags("engine turbine") and rpm >= 1000)
        )
    whose = context[context.skip(fact.start - 1, -1, tags("link gearbox colon"), 3)]
    of_speeds = context.near(fact.start - 1, -1, tags("speed_label input"), 7, "stop")
    if "output" in whose and "gearbox" in context.present and stated and of_speeds:
        return replace(speed, role="output")
    return None


def _as_a_power(context: Context, fact: Fact, kinds: set[About]) -> Fact | None:
    """'Motor de 20' is most likely 20 cv, which is worth asking."""
    after_motor = "motor" in context[context.skip(fact.start - 1, -1, tags("link electric"), 3)]
    if (
        after_motor
        and context[fact.end] & tags("break link and machine figure")
        and not kinds & {About.POWER, About.TORQUE}
        and 0.1 < fact.numbers[0].value <= 600
    ):
        return replace(fact, about=About.POWER, doubted=True)
    return None
