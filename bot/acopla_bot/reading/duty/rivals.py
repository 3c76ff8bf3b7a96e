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
_OWNERS = tags(
    "machine equipment process other_label reference shaft vessel coupling gearbox figure"
)
_DISPUTES = tags("doubt now but corrector changed later")
_COUNTED = tags("machine equipment couplings pieces motors people shaft shafts unknown by hour")
_NEAR = 8  # In tokens.


def add_rivals(context: Context, facts: list[Fact]) -> None:
    live = [each for each in facts if each.numbers and not each.denied][:60]
    shafts = {n.value for each in live if each.about is About.SHAFT for n in each.numbers}
    loose = [
        each for each in live if each.about is About.BARE and each.numbers[0].value not in shafts
    ]
    for used in live:
        for each in loose:
            values = _rivals(context, used, each)
            used.numbers += tuple(map(exactly, values))
            each.denied |= bool(values)  # The question shows it.
        if used.about is About.QUANTITY:  # It is never asked for, so its rival is shown as unused.
            used.numbers += tuple(one.numbers[0] for one in loose if _recounts(context, used, one))
        if used.about is About.HOURS and _is_one_spell_of_several(context, used):
            used.doubted = True


def _rivals(context: Context, used: Fact, loose: Fact) -> list[float]:
    """The values that the loose figure could make of the used one."""
    mine, other = used.numbers[0].value, loose.numbers[0].value
    apart = loose.start - used.end
    if used.about is About.HOURS and abs(apart) <= _NEAR:
        is_added = "plus" in context[context.skip(loose.start - 1, -1, tags("link"), 1)]
        is_a_spell = other > mine or context.present & tags("shift part_of_day")
        if is_added or ("hour" in context[loose.end] and is_a_spell):
            return [each for each in (max(mine, other), mine + other) if each <= 24]
    if apart <= 0 or used.listed or not _stands_free(context, loose):
        return []
    is_near = apart <= _NEAR
    is_disputed = is_near and context.near(used.end, 1, _DISPUTES, apart + 3, "edge")
    is_alike = 0.4 <= other / (mine or 1) <= 2.5
    is_worse = is_near and mine < other and context.find(used.end, tags("stop")) > loose.start
    rivals = {
        About.POWER: is_alike and (is_disputed or (other in _RATINGS and (is_near or other > 10))),
        About.SPEED: is_alike and is_disputed,
        About.TORQUE: is_alike and is_disputed,
        About.HOURS: is_near and other <= 24 and (is_disputed or mine < other),
        About.STARTS: is_worse and other <= 120,
        About.TEMPERATURE: is_worse and other <= 120,
    }
    return [other] if rivals.get(used.about) else []


def _recounts(context: Context, used: Fact, loose: Fact) -> bool:
    """A small number after a word of correction may be the count that is now wanted."""
    mine, other, apart = used.numbers[0].value, loose.numbers[0].value, loose.start - used.end
    is_corrected = context.near(loose.start, -1, tags("corrector but only"), min(apart, 16), "stop")
    return other != mine and other <= 3 * mine and is_corrected and _stands_free(context, loose)


def _stands_free(context: Context, loose: Fact) -> bool:
    """Whether no noun owns it, it counts none, and it is no part of a code or of a pair."""
    at = governor_at(context, loose.start)
    is_a_noun = "unknown" in context[at] and (
        "of" in context[at + 1] or context[at - 1] & tags("break figure cv hp kw rpm of")
    )
    is_owned = context[at] & _OWNERS or context.near(at, -1, tags("shaft process diameter"), 5)
    counts = context[context.skip(loose.end, 1, tags("of"), 1)] & _COUNTED
    is_joined = context.tokens[loose.start].glued or context.near(loose.end, 1, tags("figure"), 2)
    return not (is_a_noun or is_owned or counts or is_joined)


def _is_one_spell_of_several(context: Context, hours: Fact) -> bool:
    """'3 hours twice a day', '8 hours each', '4 bateladas de 3 h': the day is longer than that."""
    if hours.role or hours.rule == "shifts" or hours.numbers[0].value > 12:
        return False
    if all(tag in context[hours.start - n] for n, tag in enumerate(("of", "unknown", "int"), 1)):
        return True
    at = context.skip(hours.end, 1, tags("of comma"), 1)
    is_per_job = "per" in context[at] and "link" not in context[at] and "unknown" in context[at + 1]
    is_each = is_per_job or context[at] >= tags("per every") or "each_one" in context[at]
    is_repeated = "twice" in context[at] or ("int" in context[at] and "times" in context[at + 1])
    return "day" not in context[hours.end - 1] and (is_each or is_repeated)
