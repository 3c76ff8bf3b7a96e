"""The speed at the coupling: the motor's, its poles', or what a gearbox or a belt makes of it."""

import math

from acopla_bot.model.request import SLOWEST_MOTOR_RPM, Shaft
from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import tags
from acopla_bot.reading.duty.drive.settling import Settling
from acopla_bot.reading.duty.words.sides import HINTED, STATED
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_core.catalogue import catalogue
from acopla_core.units import MM_PER_INCH

_SLOWEST_DRIVER_RPM = 300
_MAINS_HZ = (50, 60)
_FIFTY_HZ_VOLTS = {400, 415, 525}


def settle_speed(drive: Settling) -> None:
    kinds = {each.role for each in drive.said[About.GEARBOX]}
    _settle_ratio(drive, kinds)
    geared = bool(
        kinds or drive.said[About.RATIO] or drive.expecting in (Topic.SIDE, Topic.OUTPUT_SPEED)
    )
    is_slow = {_speeds(each)[0] < SLOWEST_MOTOR_RPM for each in drive.said[About.SPEED]}
    _settle_side(drive, kinds, geared or len(is_slow) > 1)
    drive.fields["direct"] = bool(drive.denied[About.GEARBOX]) and not geared
    if drive.said[About.PULLEY] and not (
        drive.stages or drive.said[About.SPEED] or drive.said[About.POLES]
    ):
        drive.doubt(Topic.OUTPUT_SPEED, ())  # One pulley has changed, and with it the ratio.
    found = _take_the_outputs(drive, geared)
    if "increaser" in kinds and (ratio := drive.fields.pop("ratio", None)):
        found += [rpm * ratio for rpm in found]
        drive.fields.pop("side", None)
    frequencies = list(dict.fromkeys(drive.figures(About.HZ, Topic.SPEED)))
    varied = [hz for hz in frequencies if hz not in _MAINS_HZ and 0 < hz <= 400]
    if len(frequencies) == 1 and not varied and frequencies[0] in _MAINS_HZ:
        drive.fields["hz"] = int(frequencies[0])
    if len(found) == 1 and is_motor_speed(found[0]) and not varied:
        found += _against_the_poles(drive, found[0])
    if not found:
        found = _from_the_poles(drive, frequencies, bool(varied))
    # Away from the mains' frequency, the nameplate's speed may not be the coupling's.
    mains = next((hz for hz in frequencies if hz in _MAINS_HZ), 60)
    if not any(each.role == "coupling" for each in drive.said[About.SPEED]):
        found += [round(rpm * hz / mains) for rpm in found for hz in varied]
    drive.fields["rpm"] = drive.settle(
        Topic.SPEED, found, drive.is_sure(About.SPEED) and not (varied and not found)
    )
    unplaced = "pulley" in kinds and not (
        drive.fields.get("side") or drive.fields.get("output_rpm")
    )
    if unplaced and (drive.fields.get("poles") or (drive.fields["rpm"] or 0) >= SLOWEST_MOTOR_RPM):
        drive.doubt(Topic.SIDE, ())


def _speeds(fact: Fact) -> list[float]:
    """Nobody gives a speed under 10 rpm, or one that ends in two zeros, to three decimals."""
    return [
        each
        for number in fact.numbers
        for each in number.those(
            lambda rpm: (
                Topic.SPEED.allows(rpm) and (rpm >= 1000 or (rpm > 10 and rpm != round(rpm, 1)))
            )
        )
    ]


def _settle_ratio(drive: Settling, kinds: set[str]) -> None:
    ratios = {
        role: list(
            dict.fromkeys(
                each.numbers[0].value
                for each in drive.said[About.RATIO]
                if each.role == role and each.numbers[0].value != 1
            )
        )
        for role in ("", "belt")
    }
    gears, belts = ratios[""], _of_the_pulleys(drive) or ratios["belt"]
    in_series = len(gears) > 1 and not drive.context.present & {"or", "doubt"}
    stages = [*belts, *(gears if in_series else gears[:1])]
    drive.fields["gearbox"] = bool(kinds or stages)
    drive.fields["belt"] = bool(belts or "pulley" in kinds) and not (gears or kinds - {"pulley"})
    if (
        (len(gears) > 1 and not in_series)
        or len(belts) > 1
        or not all(0 < each < 1e4 for each in stages)
    ):
        drive.doubt(Topic.SIDE, ())
    elif stages:
        drive.fields["ratio"] = math.prod(stages)
        drive.stages = stages


def _of_the_pulleys(drive: Settling) -> list[float]:
    pulleys = drive.said[About.PULLEY]
    if len(pulleys) != 2 or pulleys[0].role == pulleys[1].role != "":
        return []
    first, second = (
        pulleys if pulleys[0].role != "driven" and pulleys[1].role != "driver" else pulleys[::-1]
    )
    scales = {"inch": MM_PER_INCH, "cm": 10}
    driver, driven = (
        one.numbers[0].readings[-1] * scales.get(one.unit or other.unit, 1)
        for one, other in ((first, second), (second, first))
    )
    return [driven / driver] if driver else []


def _settle_side(drive: Settling, kinds: set[str], geared: bool) -> None:
    opposite = {"input": "output", "output": "input"}
    for role in (STATED, HINTED):
        sides = {each.value for each in drive.said[About.SIDE] if each.role == role}
        sides = sides or {
            opposite[each.value] for each in drive.denied[About.SIDE] if each.role == role
        }
        if sides:
            break
    owners = {each.role for each in drive.said[About.SHAFT]}
    if not sides and geared and not drive.context.present & {"doubt"}:
        if "gearmotor" in kinds or (
            (owners & {Shaft.GEARBOX, Shaft.GEARBOX_OUTPUT} or "jackshaft" in drive.context.present)
            and Shaft.MACHINE in owners
            and Shaft.MOTOR not in owners
        ):
            sides = {"output"}  # A gearmotor has no coupling at its input.
        elif owners == {"", Shaft.GEARBOX_INPUT} or (
            Shaft.MOTOR in owners
            and owners & {Shaft.GEARBOX, Shaft.GEARBOX_INPUT}
            and len(owners) == 2
        ):
            sides = {"input"}
    between_stages = sides == {"input"} and len(drive.stages) > 1
    if (
        len(sides) == 1
        and not between_stages
        and (
            geared
            or (
                role == STATED
                and "coupling" in drive.context.present
                and len(drive.context.tokens) < 8
            )
        )
    ):
        drive.fields["side"] = sides.pop()
        if drive.fields.get("ratio") or not drive.said[About.RATIO]:
            drive.doubts.pop(Topic.SIDE, None)
    elif between_stages:
        del drive.fields["ratio"]
        drive.doubt(Topic.SIDE, ())


def _take_the_outputs(drive: Settling, geared: bool) -> list[float]:
    """Gives the speeds that are left for the motor. One too slow for a motor is the output's."""
    facts = drive.said[About.SPEED]
    found = list(dict.fromkeys(rpm for each in facts for rpm in _speeds(each)))
    if drive.expecting is Topic.OUTPUT_SPEED and "ratio" not in drive.fields and len(facts) == 1:
        drive.fields["output_rpm"] = drive.settle(Topic.OUTPUT_SPEED, found)
        return []
    single = [each for each in facts if len(each.numbers) == 1]
    marked = next(
        (each for role in ("coupling", "output") for each in single if each.role == role), None
    )
    slowest = min(single, key=lambda each: _speeds(each)[0], default=None)
    beside_motor = max(found, default=0) >= SLOWEST_MOTOR_RPM or bool(drive.said[About.POLES])
    slow = (
        slowest
        and _speeds(slowest)[0] < SLOWEST_MOTOR_RPM
        and len(found) <= 2
        and slowest.role != "motor"
    )
    if marked and marked.role == "coupling":
        rpm = _speeds(marked)[0]
        others = [each for each in found if each != rpm]
        if not (others or geared):
            return found
        at_the_motor = (
            rpm >= SLOWEST_MOTOR_RPM and rpm >= max(found) and not drive.said[About.PULLEY]
        )
        drive.fields |= (
            {"side": "input"}
            if at_the_motor
            else {"side": "output", "output_rpm": drive.settle(Topic.OUTPUT_SPEED, [rpm])}
        )
        return [rpm] if at_the_motor else others
    output = (
        marked
        if marked and (geared or slow)
        else slowest
        if slow and (beside_motor or (geared and "ratio" not in drive.fields and len(found) == 1))
        else None
    )
    if (
        output is None
        and geared
        and drive.fields.get("side") == "output"
        and len(single) == len(found) == 2
    ):
        output = slowest
    if output is None:
        return found
    # A second speed that no motor has is a rival to the output's.
    outputs = [*_speeds(output), *(each for each in found if each < _SLOWEST_DRIVER_RPM)]
    motors = [each for each in found if each not in outputs]
    poles = drive.figures(About.POLES, Topic.SPEED)
    motor = (*motors, *(catalogue().standards.pole_speeds.get(int(n)) for n in poles), 0)[0]
    # A drum or a roller may turn slower than the coupling, through a further stage.
    ratio, is_after = drive.fields.get("ratio"), drive.fields.get("side") != "input"
    if is_after and motor and ratio and not math.isclose(motor / ratio, outputs[0], rel_tol=0.2):
        outputs.append(round(motor / ratio, 1))
    has_two_stages = not ratio and {each.role for each in drive.said[About.GEARBOX]} > {"pulley"}
    is_a_parts = drive.context.near(output.start, -1, tags("equipment machine"), 6)
    sure = not (is_after and is_a_parts and has_two_stages)
    drive.fields["output_rpm"] = drive.settle(Topic.OUTPUT_SPEED, outputs, sure)
    return motors


def _against_the_poles(drive: Settling, rpm: float) -> list[float]:
    """The speed of the stated poles, if they cannot give this one at either frequency."""
    table = catalogue().standards.pole_speeds
    poles = [int(each) for each in drive.figures(About.POLES, Topic.SPEED) if each in table]
    agree = any(0.9 <= rpm * each / 120 / hz <= 1 for each in poles for hz in _MAINS_HZ)
    return [] if agree else [table[each] for each in poles]


def _from_the_poles(drive: Settling, frequencies: list[float], varied: bool) -> list[float]:
    """Work out the speed from the poles. Returns the candidates if they do not settle it."""
    table = catalogue().standards.pole_speeds
    poles = list(dict.fromkeys(int(each) for each in drive.figures(About.POLES, Topic.SPEED)))
    mains = [hz for hz in frequencies if hz in _MAINS_HZ]
    volts = set(drive.figures(About.VOLTS, Topic.SPEED))
    if not mains and volts & _FIFTY_HZ_VOLTS:
        mains = list(_MAINS_HZ)
    if (
        len(poles) == 1
        and poles[0] in table
        and len(mains) <= 1
        and not varied
        and drive.is_sure(About.POLES)
    ):
        drive.fields["poles"] = poles[0]
        return []
    found = [table[count] * hz / 60 for count in poles if count in table for hz in mains or [60]]
    if poles and len(found) < 2 and not varied:
        drive.doubt(Topic.SPEED, Topic.SPEED.offers(found))
        return []
    return found
