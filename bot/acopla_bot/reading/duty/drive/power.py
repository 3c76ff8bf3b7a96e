"""The power, and the torques."""

from functools import partial

from acopla_bot.model.request import Power, Torque
from acopla_bot.model.topics import Problem, Topic
from acopla_bot.reading.context import tags
from acopla_bot.reading.duty.drive.settling import Settling
from acopla_bot.reading.duty.items import UNITS
from acopla_bot.reading.facts import MULTIPLE, About, Fact
from acopla_bot.reading.numbers.digits import USUAL_DECIMALS
from acopla_core.units import CV_PER, PowerUnit, TorqueUnit

_LARGEST_USUAL_THOUSANDS = 5  # Above it, "30,000 kW" is as likely a form's padding of 30.
_TORQUE_UNITS: dict[str, TorqueUnit] = {
    "nm": "N·m",
    "knm": "kN·m",
    "danm": "daN·m",
    "kgfm": "kgf·m",
    "lbft": "lb·ft",
    "lbin": "lb·in",
}


def settle_power(drive: Settling, bare_unit: PowerUnit) -> None:
    """A nameplate gives one power in two units; then the kilowatts are the rated figure."""
    facts, context = drive.said[About.POWER], drive.context
    found = list(dict.fromkeys(each for fact in facts for each in _powers(fact, bare_unit)))
    if drive.expecting is Topic.POWER and len(facts) == 1 and facts[0].numbers[0].negative:
        found = [
            Power(amount=-each.amount, unit=each.unit) for each in found
        ]  # Elsewhere, a bullet.
    possible = sorted(
        (each for each in found if Topic.POWER.allows(each.cv)), key=lambda each: each.unit != "kW"
    )
    agree = len({each.unit for each in found}) == len(found) and max(
        (each.cv for each in found), default=0
    ) <= 1.06 * min((each.cv for each in found), default=0)
    relative = any(  # "Mais 5 cv" is no 5 cv.
        (
            "plus" in context[each.start - 1]
            and each.start <= 3
            and context.tokens[each.start - 1].kind == "word"
        )
        or (context[each.end] & tags("thicker thinner") and "break" in context[each.end + 1])
        for each in facts
    )
    if relative:
        drive.doubt(Topic.POWER, ())
    elif found and not possible:
        drive.problems.append(Problem(Topic.POWER, found[0].cv))
    elif possible and agree and drive.is_sure(About.POWER):
        drive.fields["power"] = possible[0]
    elif possible:
        drive.doubt(
            Topic.POWER, (f"{each.amount:.9g} {each.unit}" for each in found if each in possible)
        )


def _powers(fact: Fact, bare_unit: PowerUnit) -> list[Power]:
    unit, scale = UNITS.get(fact.unit, bare_unit), 1000 if fact.unit == "mw" else 1

    def plausible(amount: float) -> bool:
        """'1.200 cv' is no way to write 1.2, but '7.500 kW' may well be a 7.5 kW motor."""
        padded = (
            amount < 1000
            and amount == round(amount, 2)
            and amount not in USUAL_DECIMALS
            and scale == 1
            and amount < _LARGEST_USUAL_THOUSANDS
        )
        return (
            Topic.POWER.allows(amount * scale * CV_PER[unit])
            and not padded
            and (unit != "W" or amount >= 1000)
            and (amount > 2 or amount == round(amount, 2) or scale > 1)
        )

    return [
        Power(amount=round(each * scale, 9), unit=unit)
        for number in fact.numbers
        for each in (
            number.readings if number.readings[0] < number.readings[-1] else number.those(plausible)
        )
    ]


def settle_torques(drive: Settling) -> None:
    """With no unit a torque is a question, unless the other one has a unit to lend."""
    if multiples := drive.figures(About.PEAK, Topic.PEAK, MULTIPLE):
        drive.fields["peak_multiple"] = max(multiples)
        drive.said[About.PEAK] = [each for each in drive.said[About.PEAK] if each.role != MULTIPLE]
    lent = next(
        (
            each.unit
            for about in (About.TORQUE, About.PEAK)
            for each in drive.said[about]
            if each.unit
        ),
        "",
    )
    if drive.expecting is Topic.PEAK and not drive.said[About.PEAK]:
        drive.said[About.PEAK], drive.said[About.TORQUE] = drive.said[About.TORQUE], []
    for about, topic in ((About.TORQUE, Topic.TORQUE), (About.PEAK, Topic.PEAK)):
        found = [
            Torque(
                amount=amount,
                unit=unit,
                at_coupling=drive.expecting is topic or fact.role == "output",
            )
            for fact in drive.said[about]
            for number in fact.numbers
            for amount in number.those(partial(_is_a_likely_torque, fact.unit))
            for unit in (
                [_TORQUE_UNITS[fact.unit or lent]]
                if fact.unit or lent
                else [_TORQUE_UNITS["nm"], _TORQUE_UNITS["kgfm"]]
            )
        ]
        possible = [each for each in found if topic.allows(each.nm)]
        if found and not possible:
            drive.problems.append(Problem(topic, found[0].nm))
        elif (
            possible
            and max(each.nm for each in found) <= 1.03 * min(each.nm for each in found)
            and drive.is_sure(about)
        ):
            drive.fields[topic.value] = possible[0]
        elif possible:
            drive.doubt(topic, (f"{each.amount:.9g} {each.unit}" for each in possible))


def _is_a_likely_torque(unit: str, amount: float) -> bool:
    """'1.200' is 1200 N·m, or 1.2 kN·m."""
    return amount < 1000 if unit == "knm" else amount >= 1000
