"""A figure takes a field only with evidence that it is the drive's, and not some other thing's.

The word that governs a figure is the first before it that is no small word. Each field lists the
governors that it allows. A figure with any other is left over, and so is shown as not used.
"""

from dataclasses import replace

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact, covered
from acopla_bot.reading.tokens import Tags

_SMALL = tags("link of on for colon open dash tilde diameter")
_UNITS = tags(
    "cv hp kw rpm poles short_poles hz mm inch hour day shift starts times nm kgfm cylinders"
)
# The clause, or the figure before it, ends here: so no word governs what follows.
NO_GOVERNOR = _UNITS | tags("break and but slash close mark plus corrector figure fit frame_letter")
DRIVE = tags("motor motors electric engine turbine machine equipment")
_GOVERNS_A_COUNT = NO_GOVERNOR | DRIVE | tags("want quantity coupling price with runs not old now")
_PERIODS = tags("minute hour shift part_of_day day week month year")
_RATED_FOR_ITSELF = tags("inverter supply withstands")


def governor_at(context: Context, at: int) -> int:
    """The place of the word that governs the token at this one."""
    return context.skip(at - 1, -1, _SMALL, 7)


def governor(context: Context, at: int) -> Tags:
    return context[governor_at(context, at)]


def with_evidence(context: Context, facts: list[Fact]) -> list[Fact]:
    """Counts, hours, powers and torques. Shafts and temperatures are weighed where they are found."""
    ratings = [each for each in facts if each.about in (About.POWER, About.TORQUE)]
    has_a_power = any(each.about is About.POWER for each in ratings)
    ends = ((each, context.tokens[each.end - 1]) for each in ratings if each.end == each.start + 2)
    codes = [each for each, last in ends if last.glued and "int" in last.tags]  # CV203, HP200.
    anothers = [
        each
        for each in ratings
        if _is_anothers_rating(context, each)
        or (len(ratings) > 1 and _is_said_in_passing(context, each))
        or (each in codes and codes != ratings)
        or (has_a_power and each.about is About.TORQUE and not _is_the_loads(context, each))
    ]
    weighed = []
    for fact in facts:
        fact.doubted |= fact.rule == "starts" and _has_another_period(context, fact, facts)
        if fact in anothers and len(anothers) == len(ratings):
            fact.doubted = True
        elif fact in anothers or not _is_of_this_drive(context, fact):
            fact = replace(fact, about=About.ASIDE, role=f"another_{fact.about}")
        weighed.append(fact)
    return weighed


def _has_another_period(context: Context, starts: Fact, facts: list[Fact]) -> bool:
    """'12 starts per batch' and 'in ten minutes I counted 12 starts' are not so many an hour."""
    if context.near(starts.start, 1, _PERIODS, starts.end - starts.start, "edge"):
        return False
    days = covered(one for one in facts if one.about is About.HOURS and one.numbers[0].value > 2)
    for first, step in ((starts.end, 1), (starts.start - 1, -1)):
        for at in range(first, first + 6 * step, step):
            if at in days or context[at] & (_UNITS - _PERIODS | tags("break and")):
                break
            if context[at] & _PERIODS:
                return True
    is_led = context[starts.end] & tags("per slash in_a")
    return bool(is_led and not context[starts.end + 1] & (DRIVE | tags("figure break")))


def _is_of_this_drive(context: Context, fact: Fact) -> bool:
    if fact.about is About.HOURS:
        return not context.near(fact.start - 1, -1, tags("opening"), 6)
    return fact.about is not About.QUANTITY or _counts(context, fact)


def _is_the_loads(context: Context, torque: Fact) -> bool:
    """Beside a power, a torque may be what an old coupling or a limiter is rated for."""
    at = context.skip(torque.start - 1, -1, _SMALL | tags("rated runs old"), 7)
    is_labelled = (
        "torque_label" in context[at] | context[governor_at(context, at)] | context[torque.end]
    )
    return is_labelled or bool(context[at] & (NO_GOVERNOR | DRIVE | tags("output input want")))


def _is_said_in_passing(context: Context, rating: Fact) -> bool:
    """Such as a neighbour's motor, a cooling fan's, or the power that a pump absorbs."""
    at = context.skip(rating.start - 1, -1, _SMALL | tags("machine runs filler num"), 5)
    return "auxiliary" in context[at] | context[rating.end]


def _is_anothers_rating(context: Context, fact: Fact) -> bool:
    """An inverter, a transformer and what a gearbox withstands have ratings of their own."""
    at = governor_at(context, fact.start)
    is_a_kind_of_motor = context[governor_at(context, at)] & DRIVE - {"machine"} or (
        context[fact.end] & DRIVE
    )
    is_joined = "of" in context[at + 1] or "inverter" not in context[at]
    leads = context[at] & _RATED_FOR_ITSELF and is_joined and not is_a_kind_of_motor
    trails = "supply" in context[fact.end] or (
        "inverter" in context[fact.end]
        and context.language == "en"
        and "per" in context[fact.start - 1]
    )
    return bool(leads or (trails and not context[fact.end + 1] & (DRIVE | {"runs"})))


def _counts(context: Context, fact: Fact) -> bool:
    """Whether it says how many couplings are wanted, and not how many broke or are produced."""
    if fact.rule != "quantity" or "quantity" in context[fact.start]:
        return True
    before, word = context[fact.start - 1], governor(context, fact.start)
    end = context.skip(fact.end, 1, tags("couplings"), 1)
    after, has_pieces = context[end], "pieces" in context[fact.end - 1]
    is_many = fact.numbers[0].value > 9 or after & tags("per on for") == {"per"}
    counts_something_else = (
        "used_up" in word
        or after & tags("used_up lasted day hour")
        or (after & tags("per slash") and context[end + 1] & tags("hour day minute shift month"))
        or ("figure" in context[fact.start - 2] and "on" in before)  # "One of 4", "8 on 6 off".
        or ("one" in context[fact.start - 2] and "of" in before)
        or (has_pieces and "of" in after and context[end + 1] & tags("unknown other_unit"))
        or (is_many and word & tags("unknown place deniable") and "want" not in word)
        or context.near(fact.start - 1, -1, tags("each_one"), 4)
        or ("each_one" in after | context[end + 1] and not fact.role)
        or (fact.role == "drives" and _is_one_singled_out(context, end))
    )
    has_its_noun = has_pieces or context.near(fact.end, 1, tags("coupling needed same"), 3)
    return not counts_something_else and bool(has_its_noun or word & _GOVERNS_A_COUNT)


def _is_one_singled_out(context: Context, start: int) -> bool:
    """'Six pumps, and only one needs it', '4 pumps, and this is for the north one'."""
    return not context.present & tags("each_one all both") and any(
        ("only" in context[at] and not context.near(at + 1, 1, _UNITS, 3))
        or (context[at] >= tags("one spelt") and context[at + 1] & tags("break coupling"))
        for at in range(start, min(start + 20, len(context.tokens)))
    )
