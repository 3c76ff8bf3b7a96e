"""A figure takes a field only with evidence that it is the drive's, and not some other thing's.

The word that governs a figure is the first before it that is no small word. Each field lists the
governors that it allows. A figure with any other is left over, and so is shown as not used.
"""

from dataclasses import replace

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.tokens import Tags

_SMALL = tags("link of on for colon open dash tilde diameter")
_UNITS = tags(
    "cv hp kw rpm poles short_poles hz mm inch hour day shift starts times nm kgfm cylinders"
)
# The clause, or the figure before it, ends here: so no word governs what follows.
NO_GOVERNOR = _UNITS | tags("break and but slash close mark plus corrector figure fit frame_letter")
DRIVE = tags("motor motors electric engine turbine machine equipment")
_GOVERNS_A_COUNT = NO_GOVERNOR | DRIVE | tags("want quantity coupling price with runs not old now")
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
    anothers = [
        each
        for each in ratings
        if _is_anothers_rating(context, each)
        or (len(ratings) > 1 and _is_said_in_passing(context, each))
        or (has_a_power and each.about is About.TORQUE and not _is_the_loads(context, each))
    ]
    weighed = []
    for fact in facts:
        if fact in anothers and len(anothers) == len(ratings):
            fact.doubted = True
        elif fact in anothers or not _is_of_this_drive(context, fact):
            fact = replace(fact, about=About.ASIDE, role=f"another_{fact.about}")
        weighed.append(fact)
    return weighed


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
    is_a_rate = context[fact.end] & tags("per slash") and context[fact.end + 1] & tags(
        "hour day minute shift month"
    )
    singled_out = (
        context.skip(at + 1, 1, tags("article to"), 1) for at in context.having(tags("only"))
    )
    if fact.role == "drives" and any(
        at > fact.start and "int" in context[at] and not context[at + 1] & _UNITS
        for at in singled_out
    ):
        return False  # "Six pumps, and only one needs it".
    if "one" in context[fact.start - 2] and "of" in context[fact.start - 1]:
        return False
    is_a_roster = "figure" in context[fact.start - 2] and "on" in context[fact.start - 1]
    is_of_other_things = "of" in context[fact.end] and context[fact.end + 1] & tags(
        "unknown other_label other_unit process"
    )
    word = governor(context, fact.start)
    is_many = fact.numbers[0].value > 10 or context[fact.end] & tags("per on for") == {"per"}
    is_handled = is_many and word & tags("unknown place deniable") and "want" not in word
    if "pieces" in context[fact.end - 1] and (is_a_roster or is_of_other_things or is_handled):
        return False  # "8 on 6 off", "12 unidades de faca", "serving 48 units".
    is_for_each = context.near(fact.start - 1, -1, tags("each_one"), 4) or (
        "each_one" in context[fact.end] | context[fact.end + 1] and not fact.role
    )
    following = context[context.skip(fact.end, 1, tags("couplings"), 1)]
    if is_for_each or following & tags("used_up lasted day hour"):
        return False
    has_its_noun = "pieces" in context[fact.end - 1] or context.near(
        fact.end, 1, tags("coupling needed same"), 3
    )
    return not (is_a_rate or "used_up" in word) and bool(has_its_noun or word & _GOVERNS_A_COUNT)
