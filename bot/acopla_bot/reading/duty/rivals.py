"""A figure that is left over, and could as well be a field's, makes that field a question."""

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.evidence import governor_at
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import exactly

# The ratings that motors are sold in, in cv, hp or kW.
_RATINGS = {
    *(
        0.5,
        0.75,
        1,
        1.1,
        1.5,
        2,
        2.2,
        3,
        3.7,
        4,
        5,
        5.5,
        6,
        7.5,
        9.2,
        10,
        11,
        12.5,
        15,
        18.5,
        20,
        22,
    ),
    *(25, 30, 37, 40, 45, 50, 55, 60, 75, 90, 100, 110, 125, 132, 150, 160, 175, 200, 250, 300),
    *(315, 350, 400, 450, 500),
}
_OWNERS = tags("machine equipment process other_label reference shaft vessel coupling gearbox")
_COUNTED = tags("machine equipment couplings pieces motors people shaft shafts unknown by hour")
_NEAR = 8  # In tokens.


def add_rivals(context: Context, facts: list[Fact]) -> None:
    live = [each for each in facts if each.numbers and not each.denied][:60]
    shafts = {each.numbers[0].value for each in live if each.about is About.SHAFT}
    loose = [
        each for each in live if each.about is About.BARE and each.numbers[0].value not in shafts
    ]
    for used in live:
        values = [value for each in loose for value in _rivals(context, used, each)]
        used.numbers += tuple(map(exactly, values))
        if used.about is About.HOURS and _is_one_spell_of_several(context, used, live):
            used.doubted = True


def _rivals(context: Context, used: Fact, loose: Fact) -> list[float]:
    mine, other = used.numbers[0].value, loose.numbers[0].value
    is_free = _stands_free(context, loose)
    apart = loose.start - used.end
    follows = is_free and 0 < apart <= _NEAR
    if used.about is About.HOURS and max(loose.start - used.end, used.start - loose.end) <= _NEAR:
        is_added = "plus" in context[context.skip(loose.start - 1, -1, tags("link"), 1)]
        if is_added or (
            "hour" in context[loose.end]
            and (other > mine or "shift" in context.present or "part_of_day" in context[used.end])
        ):
            return [each for each in (max(mine, other), mine + other) if each <= 24]
        return [other] * (follows and mine < other <= 24)
    if used.about is About.POWER and not used.listed:
        is_a_rating = other in _RATINGS and loose.start > used.start and (follows or other > 10)
        is_disputed = is_a_rating or (follows and "doubt" in context.present)
        return [other] * (is_free and is_disputed and 0.5 <= other / (mine or 1) <= 2)
    is_worse = used.about in (About.STARTS, About.TEMPERATURE) and mine < other <= 120
    return [other] * (
        follows and is_worse and not context.near(used.end, 1, tags("stop"), apart, "edge")
    )


def _stands_free(context: Context, loose: Fact) -> bool:
    """No noun owns it, and it counts none."""
    at = governor_at(context, loose.start)
    is_a_noun = "unknown" in context[at] and (
        "of" in context[at + 1] or context[at - 1] & tags("break figure cv hp kw rpm of")
    )
    is_one_of_a_pair = "figure" in context[at] or context.near(loose.end, 1, tags("figure"), 2)
    is_a_name = context.tokens[loose.start].glued or (
        at >= 0 and context.tokens[at].capital and "unknown" in context[at]
    )
    is_owned = context[at] & _OWNERS or context.near(at, -1, tags("shaft process diameter"), 5)
    return not (
        is_a_noun
        or is_one_of_a_pair
        or is_a_name
        or is_owned
        or context[context.skip(loose.end, 1, tags("of"), 1)] & _COUNTED
    )


def _is_one_spell_of_several(context: Context, hours: Fact, facts: list[Fact]) -> bool:
    """'3 hours twice a day', '8 hours each', '4 bateladas de 3 h': the day is longer than that."""
    if hours.role or hours.rule == "shifts" or hours.numbers[0].value > 12:
        return False
    is_of_each = "of" in context[hours.start - 1] and "unknown" in context[hours.start - 2]
    if is_of_each and "int" in context[hours.start - 3]:
        return True
    if any("day" in context[at] for at in range(hours.start, hours.end)):
        return False
    is_repeated = any(
        each.role == "day"
        and 0 <= each.start - hours.end <= 1
        and "starts" not in context[each.start + 1]
        for each in facts
    )
    after = context.skip(hours.end, 1, tags("of"), 1)
    is_each = context[after] >= tags("per every") or (
        "per" in context[after] and "link" not in context[after] and "unknown" in context[after + 1]
    )
    return is_repeated or is_each
