"""One drive's facts into a `Request`."""

from dataclasses import dataclass

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Problem, Topic
from acopla_bot.reading.context import Context
from acopla_bot.reading.duty.drive import application, bores, power, running, speed
from acopla_bot.reading.duty.drive.settling import Settling
from acopla_bot.reading.facts import About, Fact
from acopla_core.units import PowerUnit


@dataclass(frozen=True)
class Item:
    request: Request
    problems: tuple[Problem, ...] = ()


def item(
    text: str, context: Context, facts: list[Fact], expecting: Topic | None, unit: PowerUnit
) -> Item:
    drive = Settling(context, facts, expecting)
    power.settle_power(drive, unit)
    power.settle_torques(drive)
    application.settle_machine(drive, text)
    application.settle_load(drive)
    application.settle_driver(drive)
    application.settle_wishes(drive)
    running.settle_hours(drive)
    running.settle_starts(drive)
    running.settle_ambient(drive)
    speed.settle_speed(drive)
    bores.settle_frame(drive)
    bores.settle_shafts(drive)
    request = Request(**drive.fields, quantity=_quantity(drive), doubts=drive.doubts)
    return Item(request, tuple(drive.problems))


def _quantity(drive: Settling) -> int | None:
    facts = [each for each in drive.said[About.QUANTITY] if len(each.numbers) == 1]  # No rival.
    counts = [int(each.numbers[0].value) for each in facts if each.role != "spare"]
    spares = [int(each.numbers[0].value) for each in facts if each.role == "spare"]
    total = (counts[-1] if counts else 1) + max(spares, default=0)
    return total if total > 1 else None
