"""A request in words: what was understood."""

from collections.abc import Iterator

from acopla_bot.model.request import Request, Torque
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, condition_name, driver_name, load_name, topic_name
from acopla_bot.ui.screen import dotted, lines
from acopla_core.selection.makers import bands


def summary(t: Localizer, request: Request) -> str:
    """The machine and its driver, then the figures, then the conditions."""
    ambient = t.celsius(request.temperature_c) if request.temperature_c is not None else None
    peak = t("peak {torque}", torque=highest) if (highest := peak_torque(t, request)) else None
    return lines(
        capital(dotted(machine(t, request), driver(t, request))),
        dotted(
            power(t, request),
            peak,
            speed(t, request),
            hours(t, request),
            starts(t, request),
            ambient,
        ),
        capital(conditions(t, request)),
        t("Quantity: {n}", n=t.number(request.quantity)) if request.quantity else None,
    )


def power(t: Localizer, request: Request) -> str:
    """And the running torque, which stands for it."""
    return dotted(t.power(request.power) if request.power else None, torque(t, request.torque))


def torque(t: Localizer, given: Torque | None) -> str | None:
    return f"{t.number(given.amount, 3)} {given.unit}" if given else None


def peak_torque(t: Localizer, request: Request) -> str | None:
    if request.peak or not request.peak_multiple:
        return torque(t, request.peak)
    return t("{n}% of the rated torque", n=t.number(100 * request.peak_multiple))


def conditions(t: Localizer, request: Request) -> str:
    return dotted(*(condition_name(t, each) for each in request.conditions))


def understood(t: Localizer, request: Request) -> str:
    """The summary with the shafts, for while there is no result to show them in."""
    driver_mm, driven_mm = map(request.shaft_mm, SHAFTS)
    shafts = dotted(
        t("driver's shaft {shaft}", shaft=t.shaft(driver_mm)) if driver_mm else None,
        t("driven shaft {shaft}", shaft=t.shaft(driven_mm)) if driven_mm else None,
        t("frame {frame}", frame=request.frame.upper())
        if request.frame_shafts_mm and request.frame
        else None,
        t("family {family}", family=t.one_of(*request.families)) if request.families else None,
    )
    return lines(summary(t, request), capital(shafts), treated_as(t, request))


def machine(t: Localizer, request: Request) -> str | None:
    name = t.machine(request.machine) if request.machine else None
    if Topic.MACHINE in request.assumed:
        name = request.typed_as
    load = load_name(t, request.load) if request.load else None
    return f"{name} ({load})" if name and load else name or load


def driver(t: Localizer, request: Request) -> str | None:
    if request.driver is None:
        return None
    return driver_name(t, request.driver, request.cylinders, Topic.CYLINDERS in request.banded)


def speed(t: Localizer, request: Request) -> str | None:
    rpm, motor = request.coupling_rpm, request.motor_rpm
    ratio = f"1:{t.number(request.ratio)}" if request.ratio else ""
    if rpm is None:
        stage = (
            t("pulleys {ratio}", ratio=ratio) if request.belt else t("gearbox {ratio}", ratio=ratio)
        )
        gearbox = stage.strip() if ratio or request.side else None
        return dotted(t("motor at {speed}", speed=t.rpm(motor)) if motor else None, gearbox)
    if request.belt and request.gearbox_side == "output":
        return t("{speed} after the pulleys {ratio}", speed=t.rpm(rpm), ratio=ratio).strip()
    if request.belt and request.gearbox_side == "input":
        return t("{speed} before the pulleys", speed=t.rpm(rpm))
    if request.gearbox_side == "output":
        return t("{speed} at the gearbox's output {ratio}", speed=t.rpm(rpm), ratio=ratio).strip()
    if request.gearbox_side == "input":
        return t("{speed} at the gearbox's input", speed=t.rpm(rpm))
    if request.rpm is None and request.poles:
        return t(
            "{speed} ({poles} poles, {hz} Hz)",
            speed=t.rpm(rpm),
            poles=request.poles,
            hz=request.hz or 60,
        )
    return t.rpm(rpm)


def hours(t: Localizer, request: Request) -> str | None:
    if request.hours is None:
        return None
    figure = t("{n} h/day", n=t.number(request.hours))
    return t("up to {figure}", figure=figure) if Topic.HOURS in request.banded else figure


def starts(t: Localizer, request: Request) -> str | None:
    if request.starts_a_day is not None:
        return t.plural("{n} start/day", "{n} starts/day", request.starts_a_day)
    if request.starts is None:
        return None
    most = max(bands("starts"))
    if Topic.STARTS not in request.banded:
        return t.plural("{n} start/h", "{n} starts/h", request.starts)
    figure = t.plural("{n} start/h", "{n} starts/h", min(request.starts, most))
    return (
        t("over {figure}", figure=figure)
        if request.starts > most
        else t("up to {figure}", figure=figure)
    )


def changes(t: Localizer, before: Request, after: Request) -> Iterator[str]:
    """A line for each earlier answer that has been replaced, so that none changes unseen."""
    were, are = _held(before), _held(after)
    for topic in were:
        if were[topic] is None or were[topic] == are[topic]:
            continue
        old, new = _worded(t, before, topic), _worded(t, after, topic)
        added = topic is Topic.CONDITIONS and {*before.conditions} <= {*after.conditions}
        if old and new and old != new and not added:
            yield f"{topic_name(t, topic)}: {old} → {new}"
    driver_mm = before.shaft_mm(SHAFTS[0])
    if (
        before.power not in (None, after.power)
        and driver_mm
        and driver_mm == after.shaft_mm(SHAFTS[0])
    ):
        yield t("Check the shafts: another motor may have a thicker one.")


def _held(request: Request) -> dict[Topic, object]:
    """What each topic's words are made from, so that only what differs need be worded."""
    banded, guessed = request.banded, Topic.MACHINE in request.assumed and request.typed_as
    counted = request.starts, request.starts_a_day
    return {
        Topic.POWER: request.power,
        Topic.TORQUE: request.torque,
        Topic.PEAK: request.peak or request.peak_multiple,
        Topic.CONDITIONS: request.conditions,
        Topic.SPEED: request.coupling_rpm,
        Topic.DRIVER: (request.driver, request.cylinders, Topic.CYLINDERS in banded),
        Topic.MACHINE: (request.machine, request.load, guessed),
        Topic.HOURS: (request.hours, Topic.HOURS in banded),
        Topic.STARTS: (*counted, Topic.STARTS in banded),
        **{end: request.shaft_mm(end) for end in SHAFTS},
    }


def _worded(t: Localizer, request: Request, topic: Topic) -> str | None:
    match topic:
        case Topic.POWER:
            return t.power(request.power) if request.power else None
        case Topic.TORQUE:
            return torque(t, request.torque)
        case Topic.PEAK:
            return peak_torque(t, request)
        case Topic.CONDITIONS:
            return conditions(t, request) or "–"
        case Topic.SPEED:
            return t.rpm(request.coupling_rpm) if request.coupling_rpm else None
        case Topic.DRIVER_SHAFT | Topic.DRIVEN_SHAFT:
            return t.shaft(mm) if (mm := request.shaft_mm(topic)) else None
    worded = {
        Topic.DRIVER: driver,
        Topic.MACHINE: machine,
        Topic.HOURS: hours,
        Topic.STARTS: starts,
    }
    return worded[topic](t, request)


def treated_as(t: Localizer, request: Request) -> str | None:
    if not (request.typed_as and request.machine):
        return None
    word = request.typed_as
    if Topic.MACHINE in request.assumed:
        return t("“{word}” can be several machines, so I sized for the hardest.", word=word)
    return t("I treated “{word}” as: {machine}.", word=word, machine=t.machine(request.machine))
