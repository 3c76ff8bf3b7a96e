"""The shafts at the coupling's two ends, stated or implied by the motor's frame."""

from acopla_bot.model.request import Power, Shaft
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.duty.drive.settling import Settling
from acopla_bot.reading.duty.shafts.figure import BOTH, EITHER
from acopla_bot.reading.facts import About, Fact
from acopla_core.catalogue import catalogue


def settle_frame(drive: Settling) -> None:
    facts = drive.said[About.FRAME]
    frames = {each.value for each in facts if not each.role} or {
        each.value for each in facts if _suits(drive, each.value)
    }
    if len(frames) == 1 and _shafts(frame := frames.copy().pop()):
        drive.fields["frame"] = frame
    elif frames:
        drive.doubt(
            Topic.DRIVER_SHAFT, (f"{mm:g}" for each in sorted(frames) for mm in _shafts(each))
        )


def _shafts(frame: str) -> tuple[float, ...]:
    return catalogue().standards.frame_shafts_mm(frame, None)


def suits(shaft_mm: float, power: Power) -> bool:
    """A standard motor's shaft, in mm, is 8 to 27 times the cube root of its power in cv."""
    return bool(8 <= shaft_mm / power.cv ** (1 / 3) <= 27)


def _suits(drive: Settling, frame: str) -> bool:
    power = drive.fields.get("power")
    if not _shafts(frame) or power is None:
        return not frame.endswith("0") or bool(drive.context.present & {"motor", "electric"})
    return suits(_shafts(frame)[0], power)


def settle_shafts(drive: Settling) -> None:
    facts = drive.said[About.SHAFT]
    is_open = len(facts) == 1 and facts[0].role == EITHER and drive.expecting not in SHAFTS
    motors = _shafts(drive.fields["frame"]) if "frame" in drive.fields else ()
    if is_open and (not motors or any(each.value in motors for each in facts[0].numbers)):
        # "britador eixo 38" does not say whose: the crusher's, or just the last thing typed.
        for topic in SHAFTS:
            drive.doubt(topic, topic.offers(each.value for each in facts[0].numbers))
        return
    roles = [_role(drive, each) for each in facts]
    named = {role.end for role in roles if role}
    free = [topic for topic in SHAFTS if topic not in named]
    if len(facts) == 1 and drive.expecting is Topic.DRIVEN_SHAFT:
        free.reverse()
    found: dict[Shaft, list[Fact]] = {}
    for role, fact in zip(roles, facts, strict=True):
        again = not role and any(
            fact.numbers == other.numbers and fact.start - other.end > 4
            for each in found.values()
            for other in each
        )
        ends = (
            SHAFTS
            if fact.role == BOTH
            else ()
            if role or again
            else (free.pop(0),)
            if free
            else SHAFTS
        )
        # With no end free, it is a rival to each shaft that has been named.
        rivals = list(found) if ends is SHAFTS and fact.role != BOTH else []
        for each in [role] if role else rivals or [Shaft.at(end) for end in ends]:
            found.setdefault(each, []).append(fact)
    shafts = {
        role: mm
        for role, said in found.items()
        if (
            mm := drive.settle(
                role.end,
                (number.value for each in said for number in each.numbers),
                not any(each.doubted for each in said),
            )
        )
    }
    drive.fields["shafts"] = shafts
    if (
        any(role.end is Topic.DRIVER_SHAFT for role in shafts)
        and "frame" not in drive.fields
        and drive.said[About.FRAME]
    ):
        drive.doubts.pop(
            Topic.DRIVER_SHAFT, None
        )  # A frame that the table lacks no longer matters.


def _role(drive: Settling, fact: Fact) -> Shaft | None:
    if fact.role == Shaft.GEARBOX and drive.fields.get("side") == "output":
        return Shaft.GEARBOX_OUTPUT
    if fact.role == EITHER:
        return Shaft.MACHINE
    return Shaft(fact.role) if fact.role in list(Shaft) else None
