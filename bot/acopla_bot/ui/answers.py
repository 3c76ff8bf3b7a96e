"""An answer's value, in words."""

from acopla_bot.model import answers
from acopla_bot.model.answers import UNKNOWN
from acopla_bot.model.request import Request
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.ui import duty
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, condition_name, cylinder_count, load_name, size_title
from acopla_bot.ui.screen import dotted
from acopla_core.catalogue import catalogue


def label(t: Localizer, request: Request, topic: Topic, value: str) -> str:
    """A button's value in words."""
    said = answers.answer(topic, value)
    match topic:
        case Topic.SIZE if size := catalogue().size(value):
            return size_title(t, size)
        case Topic.POWER if said.power:
            return f"{t.number(said.power.amount, 3)} {said.power.unit}"
        case Topic.SPEED | Topic.OUTPUT_SPEED:
            poles = [n for n, rpm in catalogue().standards.pole_speeds.items() if rpm == said.rpm]
            speed = t.rpm(float(value))
            return t("{speed} · {poles} poles", speed=speed, poles=poles[0]) if poles else speed
        case Topic.SIDE if request.belt:
            rpm = request.but(side=value).coupling_rpm
            side = t("Before: on the motor") if value == "input" else t("After the pulleys")
            return dotted(side, t.rpm(rpm) if rpm else None)
        case Topic.CONDITIONS:
            name = condition_name(t, (said.conditions + said.denied)[0])
            return capital(name if said.conditions else t("no {condition}", condition=name))
        case Topic.SIDE:
            rpm = request.but(side=value).coupling_rpm
            side = (
                t("Input: motor to gearbox")
                if value == "input"
                else t("Output: gearbox to machine")
            )
            return f"{side} · {t.rpm(rpm)}" if rpm else side
        case Topic.DRIVER:
            return capital(str(duty.driver(t, said)))
        case Topic.CYLINDERS if said.cylinders:
            return cylinder_count(t, said.cylinders, bool(said.banded))
        case Topic.MACHINE | Topic.LOAD:
            return capital(load_name(t, said.load)) if said.load else t.machine(value)
        case Topic.HOURS | Topic.STARTS:
            return capital(str(duty.hours(t, said) or duty.starts(t, said)))
        case Topic.TORQUE | Topic.PEAK:
            return duty.torque(t, said.torque or said.peak) or t("Leave it out")
        case Topic.TEMPERATURE:
            return t("Leave it out") if value == UNKNOWN else t.celsius(float(value))
        case Topic.DRIVER_SHAFT | Topic.DRIVEN_SHAFT if value != UNKNOWN:
            same = topic is Topic.DRIVEN_SHAFT and said.shaft_mm(topic) == request.shaft_mm(
                SHAFTS[0]
            )
            return (
                t("Same: {shaft}", shaft=t.shaft(float(value))) if same else t.shaft(float(value))
            )
    return t("Don't know")
