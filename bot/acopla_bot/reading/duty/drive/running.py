"""Hours, starts and the ambient temperature."""

from itertools import pairwise

from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive.settling import Settling
from acopla_bot.reading.facts import About
from acopla_bot.reading.rules.running import SHIFT_HOURS


def settle_hours(drive: Settling) -> None:
    """Hours that are stated beat those that shifts or 'non-stop' imply."""
    if not drive.said[About.HOURS]:
        return
    stated, shifts, implied, parts, less, a_shift, clock = (
        drive.figures(About.HOURS, Topic.HOURS, role)
        for role in ("", "shifts", "implied", "part", "less", "a_shift", "clock")
    )
    spells = [each.value for each in drive.said[About.HOURS] if each.role == "clock"]
    in_turn = all(first[0] < first[1] <= second[0] for first, second in pairwise(spells))
    stated += [sum(clock)] if clock and in_turn else clock  # "Das 8 às 12 e das 13 às 17".
    if parts and (not stated or len(parts) == len(stated) == 1):
        stated = [sum(parts + stated)]  # "4 h de manhã e 3 à tarde".
    if a_shift:
        counts = [shifts[0] / SHIFT_HOURS] if shifts else [1, 2, 3]
        stated += [a_shift[0] * count for count in counts]
    elif len(stated) == 1 and shifts and stated[0] <= 12 < shifts[0]:
        stated += shifts  # "2 turnos, 8 h" may be each shift's length.
    found = stated or shifts or implied or [24.0] * bool(less)
    if less and len(found) == 1:
        found = [found[0] - less[0]]
    sure = drive.is_sure(About.HOURS)
    drive.fields["hours"] = drive.settle(Topic.HOURS, found if sure else (), sure)


def settle_starts(drive: Settling) -> None:
    if not drive.said[About.STARTS]:
        return
    an_hour, a_day = (drive.figures(About.STARTS, Topic.STARTS, role) for role in ("", "day"))
    if not drive.is_sure(About.STARTS) or (
        a_day and not an_hour and (len(set(a_day)) > 1 or not Topic.STARTS.allows(a_day[0] / 24))
    ):
        drive.doubt(Topic.STARTS, ())
    elif a_day and not an_hour:
        drive.fields["starts_a_day"] = a_day[0]
    else:
        drive.fields["starts"] = drive.settle(Topic.STARTS, an_hour)


def settle_ambient(drive: Settling) -> None:
    found = drive.figures(About.TEMPERATURE, Topic.TEMPERATURE)
    twice = found and max(found) - min(found) < 1  # In °C and in °F.
    drive.fields["temperature_c"] = drive.settle(
        Topic.TEMPERATURE, found[:1] if twice else found, drive.is_sure(About.TEMPERATURE)
    )
