"""How a request grows: what is still missing, and how a new answer joins the old ones."""

from collections.abc import Set
from functools import lru_cache, reduce
from typing import Any

from acopla_bot.model.request import SLOWEST_MOTOR_RPM, Power, Request, Shaft, Torque
from acopla_bot.model.topics import SHAFTS, TORQUES, Topic
from acopla_core.catalogue import catalogue
from acopla_core.terms import Condition, Driver, Load
from acopla_core.words import name_key

UNKNOWN, NOT = "?", "-"

# The fields that hold each topic's answer. A new answer replaces them all.
HELD_IN: dict[Topic, tuple[str, ...]] = {
    Topic.SIZE: ("size", "size_inferred_from", "model"),
    Topic.POWER: ("power",),
    Topic.SPEED: ("rpm", "poles"),
    Topic.SIDE: ("side",),
    Topic.OUTPUT_SPEED: ("ratio", "output_rpm"),
    Topic.DRIVER: ("driver",),
    Topic.CYLINDERS: ("cylinders",),
    Topic.MACHINE: ("machine", "typed_as"),
    Topic.LOAD: ("load",),
    Topic.HOURS: ("hours",),
    Topic.STARTS: ("starts", "starts_a_day"),
    Topic.TEMPERATURE: ("temperature_c",),
    Topic.TORQUE: ("torque",),
    Topic.PEAK: ("peak", "peak_multiple"),
}
_TOPIC_OF = {name: topic for topic, names in HELD_IN.items() for name in names}
_IN_ORDER = tuple(Topic)
ASSUMPTIONS = {
    Topic.DRIVER: Driver.ELECTRIC.value,
    Topic.HOURS: "24",
    Topic.STARTS: "<5",
    Topic.DRIVER_SHAFT: UNKNOWN,
    Topic.DRIVEN_SHAFT: UNKNOWN,
}


@lru_cache(maxsize=128)
def answer(topic: Topic, value: str) -> Request:
    """A button's value as a request. Raises ValueError for one that no button carries."""
    return Request.model_validate(_fields(topic, value))


def _fields(topic: Topic, value: str) -> dict[str, Any]:
    match topic, value.split():
        case Topic.POWER, [amount, unit]:
            power = Power.model_validate({"amount": amount, "unit": unit})
            _figure(topic, str(power.cv))
            return {"power": power}
        case Topic.TORQUE | Topic.PEAK, [amount, unit]:
            torque = Torque.model_validate({"amount": amount, "unit": unit, "at_coupling": True})
            _figure(topic, str(torque.nm))
            return {topic.value: torque}
        case Topic.TORQUE | Topic.PEAK | Topic.TEMPERATURE, _ if value == UNKNOWN:
            return {}
        case Topic.DRIVER, [Driver.ENGINE, cylinders]:
            return {"driver": Driver.ENGINE, **_fields(Topic.CYLINDERS, cylinders)}
        case Topic.MACHINE, _ if value in tuple(Load):
            return {"load": value}
        case Topic.MACHINE, _ if value in catalogue().machines.by_id:
            return {"machine": value}
        case Topic.SIZE, _ if catalogue().size(value):
            return {"size": value}
        case Topic.CONDITIONS, [name] if name.removeprefix(NOT) in list(Condition):
            return {"denied" if name.startswith(NOT) else "conditions": [name.removeprefix(NOT)]}
        case Topic.DRIVER | Topic.SIDE | Topic.LOAD, _:
            return {topic.value: value}
        case Topic.DRIVER_SHAFT | Topic.DRIVEN_SHAFT, _:
            mm = None if value == UNKNOWN else _figure(topic, value)
            return {"shafts": {Shaft.at(topic): mm}}
        case Topic.OUTPUT_SPEED, _:
            return {"output_rpm": _figure(topic, value)}
        case Topic.SPEED | Topic.CYLINDERS | Topic.HOURS | Topic.STARTS | Topic.TEMPERATURE, _:
            banded = {topic} if value.startswith("<") else set()
            return {topic.field: _figure(topic, value.removeprefix("<")), "banded": banded}
    raise ValueError(topic)


def _figure(topic: Topic, text: str) -> float:
    if not topic.allows(value := float(text)):
        raise ValueError(topic)
    return value


def mentioned(request: Request) -> set[Topic]:
    """The topics that a request answers, or raises a doubt about."""
    fields = vars(request)
    held = {topic for name, topic in _TOPIC_OF.items() if fields[name] is not None}
    shafts = {owner.end for owner in request.shafts}
    if request.conditions or request.denied:
        held.add(Topic.CONDITIONS)
    return held | shafts | request.doubts.keys() | ({SHAFTS[0]} if request.frame else set())


def figures(request: Request) -> dict[Topic, float]:
    """Those that the person gave, as they typed them."""
    typed = {
        Topic.POWER: request.power.amount if request.power else None,
        Topic.SPEED: request.rpm,
        Topic.HOURS: request.hours,
        Topic.STARTS: request.starts,
        Topic.CYLINDERS: request.cylinders,
        Topic.TEMPERATURE: request.temperature_c,
        **{end: request.shaft_mm(end) for end in SHAFTS},
    }
    return {
        topic: each
        for topic, each in typed.items()
        if each is not None and topic not in request.assumed
    }


def essentials(topics: Set[Topic]) -> set[Topic]:
    """Which of power, speed and machine these give. A torque stands for the power."""
    given: set[Topic] = {Topic.POWER if each is Topic.TORQUE else each for each in topics}
    return given & {Topic.POWER, Topic.SPEED, Topic.MACHINE}


def without(request: Request, topics: set[Topic]) -> Request:
    """The request as if these topics had never been answered."""
    if not topics:
        return request
    if Topic.MACHINE in topics:
        topics = topics | {Topic.LOAD}
    if Topic.DRIVER in topics:
        topics = topics | {Topic.CYLINDERS}
    owners = {owner for topic in SHAFTS if topic in topics for owner in request.shaft_owners(topic)}
    return _cleared(request, topics).but(
        shafts={owner: mm for owner, mm in request.shafts.items() if owner not in owners},
        **dict.fromkeys(("frame", "frame_printed") * (Topic.DRIVER_SHAFT in topics)),
        conditions=() if Topic.CONDITIONS in topics else request.conditions,
    )


def _cleared(request: Request, topics: set[Topic]) -> Request:
    return request.but(
        **{name: None for topic in topics for name in HELD_IN.get(topic, ())},
        doubts={topic: each for topic, each in request.doubts.items() if topic not in topics},
        assumed=request.assumed - topics,
        banded=request.banded - topics,
    )


def merged(old: Request, new: Request) -> Request:
    """The old request with whatever the new one says, and less whatever that makes stale."""
    new = _in_the_light_of(old, new)
    if new.direct and (old.gearbox or old.gearbox_side):
        stale = {Topic.SIDE, Topic.OUTPUT_SPEED, *SHAFTS}
        old = without(old, stale).but(gearbox=False, belt=False, frame=old.frame)
    topics = mentioned(new)
    reopened = {topic for topic in SHAFTS if topic in new.doubts}
    if new.frame and old.gearbox_side != "output":
        reopened.add(Topic.DRIVER_SHAFT)
    geared = new.side_is_open or new.gearbox_side == "output"
    if geared and old.coupling_rpm and not (old.ratio or old.gearbox_side):
        old = _with_gearbox_added(old)
    kept = _cleared(without(old, reopened), topics | _outdated(topics, new))
    if new.side and old.gearbox_side not in (None, new.side):
        ends = (Shaft.DRIVER, Shaft.DRIVEN)  # They were the shafts of the other side.
        kept = kept.but(shafts={k: mm for k, mm in kept.shafts.items() if k not in ends})
    if Topic.SPEED in topics and old.motor_rpm:
        kept = kept.but(output_rpm=None)
    older_shafts = {owner: mm for owner, mm in kept.shafts.items() if owner not in new.shafts}
    given = {name: value for name, value in vars(new).items() if value is not None}
    conditions = kept.conditions + new.conditions
    return kept.but(
        **{name: given[name] for name in given.keys() - _GATHERED},
        families=new.families or tuple(each for each in kept.families if each not in new.unwanted),
        unwanted=tuple(dict.fromkeys(kept.unwanted + new.unwanted)),
        conditions=conditions
        and tuple(each for each in Condition if each in conditions and each not in new.denied),
        gearbox=kept.gearbox or new.gearbox,
        belt=new.belt if new.ratio or not kept.gearbox else kept.belt,
        shafts=older_shafts | new.shafts,
        doubts=kept.doubts | new.doubts,
        assumed=kept.assumed | new.assumed,
        banded=kept.banded | new.banded,
    )


_LONGEST_UNREAD = 280
_GATHERED = {
    "families",
    "unwanted",
    "conditions",
    "denied",
    "belt",
    "direct",
    "gearbox",
    "shafts",
    "doubts",
    "assumed",
    "banded",
    "queried",
}


def _in_the_light_of(old: Request, new: Request) -> Request:
    """What went before can settle a doubt, or raise one."""
    if is_the_same_machine(old, new) and new.machine != old.machine:
        new = _cleared(new, {Topic.MACHINE})
    if old.unread and new.unread and new.unread not in old.unread:
        new = new.but(unread=f"{old.unread}”, “{new.unread}"[-_LONGEST_UNREAD:])
    if old.rpm and new.hz not in (None, old.hz or 60) and Topic.SPEED not in mentioned(new):
        speeds = (round(old.rpm * (new.hz or 60) / (old.hz or 60)), old.rpm)
        new = new.but(doubts=new.doubts | {Topic.SPEED: Topic.SPEED.offers(speeds)})
    return new


def is_the_same_machine(old: Request, new: Request) -> bool:
    """'A bomba' is the pump in hand, and 'o moinho' the ball mill."""
    machines = catalogue().machines.by_id
    if old.machine not in machines:
        return False
    named = machines.get(new.machine or "")
    blunter = named and name_key(named.pt) <= name_key(machines[old.machine].pt)
    return bool(blunter or old.machine in new.doubts.get(Topic.MACHINE, ()))


def _outdated(topics: set[Topic], new: Request) -> set[Topic]:
    stale = {Topic.LOAD} if Topic.MACHINE in topics else set()
    if new.driver not in (None, Driver.ENGINE):
        stale.add(Topic.CYLINDERS)
    return stale


def _with_gearbox_added(request: Request) -> Request:
    """Shafts given before a gearbox was mentioned were the motor's and the machine's."""
    renamed = {Shaft.DRIVER: Shaft.MOTOR, Shaft.DRIVEN: Shaft.MACHINE}
    return request.but(shafts={renamed.get(k, k): mm for k, mm in request.shafts.items()})


def missing(request: Request) -> list[Topic]:
    """What must still be asked, in order."""
    after_gearbox = request.gearbox_side == "output"
    needs_motor_rpm = not after_gearbox or (request.ratio and not request.output_rpm)
    open_ = {
        Topic.POWER: not (request.power or request.torque or Topic.TORQUE in request.doubts),
        Topic.TORQUE: request.torque and candidates(request, Topic.TORQUE),
        Topic.PEAK: request.peak and candidates(request, Topic.PEAK),
        Topic.SPEED: needs_motor_rpm and not request.motor_rpm,
        Topic.SIDE: request.side_is_open,
        Topic.OUTPUT_SPEED: after_gearbox and request.coupling_rpm is None,
        Topic.DRIVER: request.driver is None,
        Topic.CYLINDERS: request.driver is Driver.ENGINE and request.cylinders is None,
        Topic.MACHINE: request.load_class is None,
        Topic.HOURS: request.hours is None,
        Topic.STARTS: request.starts_an_hour is None,
        **{end: not request.shaft_owners(end) and not request.shaft_mm(end) for end in SHAFTS},
    }
    return [topic for topic in _IN_ORDER if open_.get(topic) or topic in request.doubts]


def unassumable(request: Request) -> list[Topic]:
    """What is missing and must be asked, since a doubt is never settled by an assumption."""
    doubted = {topic for topic, each in request.doubts.items() if each or topic not in SHAFTS}
    return [topic for topic in missing(request) if topic not in ASSUMPTIONS or topic in doubted]


def candidates(request: Request, topic: Topic) -> tuple[str, ...]:
    """The values that the person may have meant."""
    motor = request.motor_rpm
    if topic in request.doubts:
        return request.doubts[topic]
    if topic is Topic.OUTPUT_SPEED and motor and motor < SLOWEST_MOTOR_RPM:
        speeds = dict.fromkeys((motor, motor / (request.ratio or 1)))
        return tuple(f"{rpm:.6g}" for rpm in speeds if topic.allows(rpm))
    if topic in TORQUES and request.ratio and request.gearbox_side == "output":
        torque: Torque | None = getattr(request, topic.value)
        if (
            torque and not torque.at_coupling
        ):  # It may be the motor's, which the gearbox multiplies.
            factors = (each for each in (1, request.ratio) if topic.allows(torque.nm * each))
            return tuple(f"{torque.amount * each:.6g} {torque.unit}" for each in factors)
    if topic is Topic.DRIVER_SHAFT and len(request.frame_shafts_mm) > 1:
        return tuple(f"{mm:g}" for mm in request.frame_shafts_mm)
    return ()


def assumption(topic: Topic) -> Request:
    return answer(topic, ASSUMPTIONS[topic]).but(assumed=frozenset({topic}))


def completed(request: Request) -> Request | None:
    """The quick answer: assumptions for the rest, or None if something has to be asked."""
    if unassumable(request):
        return None
    topics = missing(request)
    return merged(request, _assumptions(*topics)) if topics else request


@lru_cache(maxsize=32)
def _assumptions(*topics: Topic) -> Request:
    return reduce(merged, map(assumption, topics))
