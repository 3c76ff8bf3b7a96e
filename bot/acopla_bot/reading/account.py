"""Stage 8: what is left over."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.shafts.rivals import may_be_a_shaft, shafts_among
from acopla_bot.reading.facts import About, Fact, covered

LEFT_OVER = (About.BARE, About.LENGTH)
_MOST_QUOTED, _LONGEST_QUOTE = 6, 140
_FIGURE, _MOST_FIGURES = re.compile(r"\d+(?:[.,]\d+)?|[¼-¾⅓-⅞]"), 200
_SHORTEST_RUN = 3
# These were taken to be some other thing's. If that is wrong the size may be, so a duty shows them.
_NOT_HARMLESS = {
    "a_share",
    "another_count",
    "another_hours",
    "another_measure",
    "another_part",
    "another_power",
    "another_quantity",
    "another_temperature",
    "another_torque",
    "a_body_and_its_length",
    "bolt_holes",
    "bolt_torque",
}
_TIMES = ("time_of_day", "opening_hours", "time_span")
_ASKED_ABOUT = (
    About.POWER,
    About.SPEED,
    About.TORQUE,
    About.PEAK,
    About.SHAFT,
    About.HOURS,
    About.STARTS,
)


def within_limit(text: str) -> tuple[str, tuple[str, ...]]:
    """And how the rest begins, if there are more figures than twenty drives could have."""
    beyond = next(islice(_FIGURE.finditer(text), _MOST_FIGURES, None), None)
    if beyond is None:
        return text, ()
    return text[: beyond.start()], (" ".join(text[beyond.start() :][:30].split()) + "…",)


def doubt_what_is_touched(context: Context, facts: list[Fact]) -> None:
    """A number that is left over may be a part of one that is used."""
    figures = [
        each for each in facts if each.numbers and not each.denied and each.about is not About.VOLTS
    ]
    for first, second in pairwise(figures):
        if first.about is About.BARE and second.about in _ASKED_ABOUT:
            second.doubted |= _touches(context, first, second)


def _touches(context: Context, loose: Fact, used: Fact) -> bool:
    """'7 5 cv', '5 ,5 kW', 'two 5-hour runs'."""
    parted = (
        loose.end + 1 == used.start
        and "digit" in context[used.start]
        and context.tokens[used.start].glued
    )
    a_speed = "speed" in context[used.start] | context[loose.start]
    adjacent = (loose.end == used.start or parted) and "figure" in context[used.start]
    stutters = context.tokens[loose.start].text == context.tokens[used.start].text
    return adjacent and not (a_speed or stutters)


def unread(text: str, context: Context, facts: list[Fact]) -> tuple[str, ...]:
    """In the person's own spelling: each stray figure, then each run of words that are not known."""
    claimed = covered(each for each in facts if each.about not in LEFT_OVER)
    is_a_duty = any(each.about in _ASKED_ABOUT for each in facts)
    shafts = shafts_among(facts)
    figures = [
        _widened(context, each, claimed)
        for each in facts
        if (each.about in LEFT_OVER and not each.denied)
        or (is_a_duty and each.role in _TIMES and _may_be_the_drives(context, each))
        or (is_a_duty and each.role in _NOT_HARMLESS and _could_matter(context, each))
        or (is_a_duty and may_be_a_shaft(context, each, shafts))
    ]
    if is_a_duty:
        figures = sorted([*figures, *_conditions(context, facts, claimed)])
    claimed |= {at for start, end in figures for at in range(start, end)}
    found = (context.written(text, *span) for span in (*_joined(figures), *_runs(context, claimed)))
    return tuple(dict.fromkeys(filter(None, found)))


def _conditions(context: Context, facts: list[Fact], taken: set[int]) -> Iterator[tuple[int, int]]:
    """Words for what could change the size, that no fact has taken."""
    for at in context.having(tags("harsh reversing spacer brake vertical inverter atex oil")):
        is_a_name = context.tokens[at].capital and not context.is_in_capitals
        if at not in taken and not is_a_name and "not" not in context[at - 1]:
            yield at, at + 1
    if not any(each.about in (About.PEAK, About.TORQUE) for each in facts):
        for at in context.having(tags("torque_label")):
            if at not in taken and "peak" in context[at - 1] | context[at + 1]:
                yield at - ("peak" in context[at - 1]), at + 1 + ("peak" in context[at + 1])


def _may_be_the_drives(context: Context, time: Fact) -> bool:
    is_a_span = time.role == "opening_hours" and not context.present & tags("opening signature")
    return is_a_span or context.near(time.start - 1, -1, tags("runs switches stops"), 3)


def _could_matter(context: Context, fact: Fact) -> bool:
    """A flow or a weight is no shaft, whatever it is said of."""
    span = frozenset().union(*map(context.__getitem__, range(fact.start, fact.end + 1)))
    return fact.role != "another_part" or bool(span & tags("mm cm inch diameter"))


def unused(text: str, context: Context, facts: list[Fact]) -> tuple[str, ...]:
    said = (each for each in facts if each.about is About.UNUSED)
    return tuple(context.written(text, each.start, each.end) for each in said)


def quoted(texts: tuple[str, ...]) -> str | None:
    """For between one pair of quotation marks. It trails off if there is more."""
    whole = "”, “".join(texts)
    cut = "”, “".join(texts[:_MOST_QUOTED])[:_LONGEST_QUOTE]
    return cut + "…" * (cut != whole) or None


def _widened(context: Context, fact: Fact, claimed: set[int]) -> tuple[int, int]:
    start, end = fact.start, fact.end
    if "dash" in context[start - 1] and context.tokens[start].glued:
        start -= 1
    if context[start - 1] & tags("unknown process") and start - 1 not in claimed:
        start -= 1
    if (
        context[end] & tags("unknown hour minute degree celsius fahrenheit times machine couplings")
        and end not in claimed
    ):
        end += 1
    return start, end


def _joined(spans: list[tuple[int, int]]) -> list[tuple[int, int]]:
    joined: list[tuple[int, int]] = []
    for start, end in spans:
        if joined and start <= joined[-1][1] + 1:
            start = joined.pop()[0]
        joined.append((start, end))
    return joined


def _runs(context: Context, claimed: set[int]) -> Iterator[tuple[int, int]]:
    """A shorter run counts if it is a clause by itself. One in capitals is someone's name."""
    end = 0
    for start in context.having(tags("unknown")):
        if start < end or start in claimed:
            continue
        end = start + 1
        while "unknown" in context[end] and end not in claimed:
            end += 1
        run = context.tokens[start:end]
        alone = (
            "break" in context[start - 1]
            and "break" in context[end]
            and len(context.tokens) > len(run)
        )
        if any(each.kind == "digits" for each in run) or (
            (len(run) >= _SHORTEST_RUN or alone)
            and not all(each.capital or len(each.text) < 3 for each in run)
        ):
            yield start, end
