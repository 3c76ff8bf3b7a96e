"""Whether a fact is denied: by a negator before it, a no after it, or an empty box."""

from itertools import islice

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact

FIGURES = {
    About.POWER,
    About.TORQUE,
    About.PEAK,
    About.SPEED,
    About.POLES,
    About.HOURS,
    About.STARTS,
    About.TEMPERATURE,
    About.CYLINDERS,
    About.QUANTITY,
    About.SHAFT,
    About.RATIO,
    About.HZ,
}
ACROSS = tags("link deniable with on of of_the for in_a dash old runs speed_label family_label")
_IN_A_SERIES = tags("reversing spacer brake vertical inverter atex oil bare_oil and or slash")
_QUOTES = tags("inch apostrophe close")


def deny(context: Context, fact: Fact) -> None:
    if (
        _is_unticked(context, fact)
        or _is_answered_no(context, fact)
        or _is_retracted(context, fact)
    ):
        fact.denied = True
    elif (strangers := _negator_before(context, fact)) is not None:
        fact.denied, fact.doubted = not strangers, fact.doubted or bool(strangers)


def _is_retracted(context: Context, fact: Fact) -> bool:
    """'Esquece o britador de 100 cv' and 'the mill is fine' take back the whole of their clause."""
    if fact.about is About.CONDITION and context.near(fact.end, 1, tags("taken_off"), 2, "stop"):
        return "break" in context[context.find(fact.end, tags("taken_off")) + 1]
    is_one_of_two = len(list(islice(context.having(tags("machine")), 2))) > 1
    if is_one_of_two and context.near(fact.end, 1, tags("dismissed"), 5):
        return fact.about in (About.MACHINE, About.POWER, About.SPEED)
    goes_on = context.near(fact.start - 1, -1, tags("and but corrector"), 2)
    return context.near(fact.start - 1, -1, tags("retract"), 6) and not goes_on


def _is_unticked(context: Context, fact: Fact) -> bool:
    """Whether a form's box says no: '( ) freio', 'brake [ ]', 'freio: ( ) sim (x) não'."""

    def reads(at: int, *wanted: str) -> bool:
        return all(tag in context[each] for each, tag in enumerate(wanted, at))

    answer = context.skip(fact.end, 1, tags("colon question"), 2)
    if reads(answer, "open", "close", "yes") or reads(answer, "open", "yes", "close", "no"):
        return True
    if "open" in context[fact.end] and "close" in context[context.find(fact.end, tags("stop")) - 1]:
        return reads(fact.end, "open", "close")
    return reads(context.skip(fact.start - 1, -1, tags("deniable"), 1) - 1, "open", "close")


def _is_answered_no(context: Context, fact: Fact) -> bool:
    """'Freio: não', 'any brake or reversing? Neither'. Of a figure, the no may be about anything."""
    a_condition = fact.about is About.CONDITION
    end = context.skip(fact.end, 1, _IN_A_SERIES, 4) if a_condition else fact.end
    at = context.skip(end, 1, tags("colon question dots dash open newline") | _QUOTES, 4)
    if "no" not in context[at] or not context[at + 1] & tags("break close mark"):
        return False
    its_own_question = "stop" in context[fact.start - 1] | context[fact.start - 2]
    if "question" in context[at - 1] and not (a_condition or its_own_question):
        return False
    return fact.about not in FIGURES or at == fact.end


def _negator_before(context: Context, fact: Fact) -> int | None:
    """How many unknown words stand between them, or None if no negator reaches the fact."""
    a_condition, strangers, verb = fact.about is About.CONDITION, 0, False
    for at in range(fact.start - 1, fact.start - 9, -1):
        here = context[at]
        answers_the_last = (
            "no" in here
            and context[at - 1] & tags("colon question")
            and context[at - 2] & _IN_A_SERIES
        )
        if (
            "no" in here
            and fact.numbers
            and context.near(at - 1, -1, tags("question"), 4, "figure")
        ):
            return 1  # "Shaft 85? No 90 on the motor" may have lost its comma.
        if "not" in here and (fact.about is About.MACHINE or not answers_the_last):
            return strangers + ("not" in context[at - 1])  # "Não é não é 1750" may be either.
        if a_condition and "taken_off" in here:
            return strangers
        if a_condition and here & _IN_A_SERIES:
            if verb or not (here | context[at + 1]) & tags("and or slash"):
                break
        elif here & tags("break but figure and corrector"):
            break
        elif here & ACROSS or (fact.about is About.SHAFT and "shaft" in here):
            verb |= bool(here & tags("with deniable")) and "motor" not in here
            if (
                "with" in here
                and at < fact.start - 1
                and not ("not" in context[at - 1] or a_condition)
            ):
                break
        elif a_condition and "unknown" in here and not strangers:
            strangers = 1
        else:
            break
    return None
