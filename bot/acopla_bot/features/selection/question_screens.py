"""The questions, with the common answers as buttons."""

from acopla_bot.features.selection import actions
from acopla_bot.model import answers
from acopla_bot.model.answers import UNKNOWN
from acopla_bot.model.request import Request
from acopla_bot.model.topics import OPTIONAL, SHAFTS, Topic
from acopla_bot.ui import duty
from acopla_bot.ui.answers import label
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, condition_name, size_title, topic_name
from acopla_bot.ui.screen import Button, Row, Screen, bold, button, lines, paragraphs, rows, warning
from acopla_core.catalogue import catalogue
from acopla_core.selection.makers import bands
from acopla_core.terms import Condition, Driver, Load

_STEP = {
    Topic.POWER: 1,
    Topic.SPEED: 2,
    Topic.SIDE: 2,
    Topic.OUTPUT_SPEED: 2,
    Topic.DRIVER: 3,
    Topic.CYLINDERS: 3,
    Topic.MACHINE: 4,
    Topic.LOAD: 4,
    Topic.HOURS: 5,
    Topic.STARTS: 6,
    Topic.DRIVER_SHAFT: 7,
    Topic.DRIVEN_SHAFT: 8,
}
_COMMON_POWERS = {
    "cv": (1, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 50, 100),
    "hp": (1, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 50, 100),
    "kW": (0.75, 1.5, 2.2, 3.7, 5.5, 7.5, 11, 15, 18.5, 22, 37, 75),
}
_WORDED = (Topic.SIZE, Topic.SIDE, Topic.DRIVER, Topic.MACHINE, Topic.LOAD, Topic.CONDITIONS)
_ACROSS = {Topic.POWER: 4, Topic.SIDE: 1, Topic.SIZE: 1, Topic.DRIVER: 2, Topic.TEMPERATURE: 4}


def question(
    t: Localizer, draft: str, request: Request, topic: Topic, editing: bool = False
) -> Screen:
    """`draft` goes on every button, so that a stale one answers nothing."""
    doubted = answers.candidates(request, topic)
    title, hint = _wording(t, request, topic)
    step = f"{_STEP[topic]}/8 · " if topic in _STEP and not editing and not request.size else ""
    if doubted:
        hint = (
            t("That could mean more than one thing. Tap the right one, or type it.")
            if len(doubted) > 1
            else t("Is it this? If not, type the right one.")
        )
        if (topic, doubted[0]) in request.queried:
            hint = lines(warning(_why_unlikely(t, topic)), hint)
    values = doubted + _always(request, topic) if doubted else _common(t, request, topic)
    choices = [
        button(label(t, request, topic, each), actions.ANSWER, draft, topic, each)
        for each in dict.fromkeys(values)
    ]
    across = 1 if doubted and topic is Topic.MACHINE else 2 if doubted else _ACROSS.get(topic, 2)
    quick = not editing and not answers.unassumable(request)
    size = catalogue().size(request.size or "")
    return Screen(
        paragraphs(
            lines(
                t("Checking {size}", size=size_title(t, size)) if size else None,
                duty.understood(t, request),
            ),
            lines(bold(step + title), hint),
        ),
        (
            *rows(choices, across),
            *(_conditions(t, draft, request) if topic is Topic.CONDITIONS and not doubted else ()),
            *(_more_machines(t, draft) if topic is Topic.MACHINE else ()),
            *rows(
                [button(t("⚡ Answer now, assuming the rest"), actions.QUICK, draft)]
                if quick
                else []
            ),
            way_out(t, draft),
        ),
        expects="text" if topic in _WORDED else "number",
    )


def _why_unlikely(t: Localizer, topic: Topic) -> str:
    if topic is Topic.SPEED:
        return t("That is unusually fast for this driver.")
    if topic is Topic.TEMPERATURE:
        return t("No size works at that temperature. I need the air's, around the coupling.")
    return t(
        "That shaft is far from what this torque needs. Is the shaft or the speed from the other side of a gearbox?"
    )


def follow_up(t: Localizer, key: str, request: Request, topic: Topic) -> Screen:
    """About what a result has assumed. `key` is that result's."""
    title, hint = _wording(t, request, topic)
    choices = (
        button(label(t, request, topic, each), actions.SHARPEN, key, topic, each)
        for each in _common(t, request, topic)
    )
    return Screen(
        lines(t("Optional, to sharpen the result:"), bold(f"{_STEP[topic]}/8 · {title}"), hint),
        rows(choices),
        expects="text" if topic in _WORDED else "number",
        optional=True,
    )


def way_out(t: Localizer, draft: str, back: str = actions.BACK) -> Row:
    return button(t("‹ Back"), back, draft), button(t("Cancel"), actions.CANCEL, draft)


def _conditions(t: Localizer, draft: str, request: Request) -> tuple[Row, ...]:
    toggles = (
        button(
            "✓ " * (each in request.conditions) + capital(condition_name(t, each)),
            actions.CONDITION,
            draft,
            each,
        )
        for each in Condition
    )
    return rows([*toggles, button(t("Done"), actions.QUICK, draft)])


def _more_machines(t: Localizer, draft: str) -> tuple[Row, ...]:
    return rows(
        [
            button(t("Browse by load"), actions.MACHINES, draft, "", 0),
            button(t("Not listed"), actions.CLASSES, draft),
        ]
    )


def _wording(t: Localizer, request: Request, topic: Topic) -> tuple[str, str | None]:
    inches = t('In mm, or in inches as in 1-1/2".')
    match topic:
        case Topic.SIZE:
            return t("Which size should I check?"), t("Type its name or code, as in GR 97.")
        case Topic.POWER:
            return t("What is the power?"), t(
                "A bare number is {unit}. You can also type 7.5 cv, 5.5 kW, 1/2 hp, or a torque such as 450 N·m.",
                unit=t.profile.power_unit,
            )
        case Topic.SPEED if request.ratio or request.gearbox_side:
            return t("What is the motor's speed?"), t("In rpm, before the gearbox.")
        case Topic.SPEED:
            return t("What is the speed at the coupling?"), t(
                "In rpm. After a gearbox, type its output speed."
            )
        case Topic.SIDE if request.belt:
            return t("Is the coupling before or after the pulleys?"), None
        case Topic.OUTPUT_SPEED if request.belt:
            return t("What is the speed after the pulleys?"), t(
                "In rpm, or type the ratio, as in 1:30."
            )
        case Topic.SIDE:
            return t("Which side of the gearbox is the coupling on?"), t(
                "The output turns slower and carries far more torque."
            )
        case Topic.OUTPUT_SPEED:
            return t("What is the gearbox's output speed?"), t(
                "In rpm, or type the ratio, as in 1:30."
            )
        case Topic.DRIVER:
            return t("What drives it?"), None
        case Topic.CYLINDERS:
            return t("How many cylinders does the engine have?"), None
        case Topic.MACHINE:
            return t("Which machine is driven?"), t("Type its name, or pick one.")
        case Topic.LOAD:
            return t("Which load class?"), t(
                "High inertia counts as very heavy. Reversing is one of the conditions."
            )
        case Topic.HOURS:
            return t("How many hours a day does it run?"), None
        case Topic.STARTS:
            return t("How many starts an hour?"), None
        case Topic.DRIVER_SHAFT:
            geared = request.gearbox_side == "output" and not request.belt
            title = (
                t("What is the diameter of the gearbox's output shaft?")
                if geared
                else t("What is the diameter of the driver's shaft?")
            )
            return title, f"{inches} " + t("Type 38 and 35 to give both shafts.")
        case Topic.DRIVEN_SHAFT:
            geared = request.gearbox_side == "input" and not request.belt
            return t("What is the diameter of the gearbox's input shaft?") if geared else t(
                "What is the diameter of the driven shaft?"
            ), inches
        case Topic.TORQUE:
            return t("What is the running torque at the coupling?"), t(
                "With its unit: N·m, kN·m, kgf·m, lb·ft or lb·in."
            )
        case Topic.PEAK:
            return t(
                "What is the highest torque at the coupling, from a start, a jam or a brake?"
            ), t("With its unit: N·m, kN·m, kgf·m, lb·ft or lb·in.")
        case Topic.CONDITIONS:
            return t("Which of these apply?"), None
        case Topic.TEMPERATURE:
            return t("What is the ambient temperature?"), t("In °C, or as in 104 °F.")


def _common(t: Localizer, request: Request, topic: Topic) -> tuple[str, ...]:
    unit = t.profile.power_unit
    match topic:
        case Topic.POWER:
            return tuple(f"{amount} {unit}" for amount in _COMMON_POWERS[unit])
        case Topic.SPEED:
            return tuple(f"{rpm:g}" for rpm in catalogue().standards.pole_speeds.values())
        case Topic.SIDE:
            return "input", "output"
        case Topic.DRIVER:
            return Driver.ELECTRIC, Driver.TURBINE, "engine <3", "engine <5", "engine <6"
        case Topic.CYLINDERS:
            return "<3", "<5", "<6"
        case Topic.MACHINE:
            return tuple(machine.id for machine in catalogue().machines.common)
        case Topic.LOAD:
            return tuple(Load)
        case Topic.HOURS:
            return tuple(f"<{top:g}" for top in bands("hours"))
        case Topic.STARTS:
            return tuple(f"<{top:g}" for top in (*bands("starts"), max(bands("starts")) + 1))
        case Topic.TEMPERATURE:
            return "0", "25", "40", "60"
    return _always(request, topic)


def _always(request: Request, topic: Topic) -> tuple[str, ...]:
    same = request.shaft_mm(Topic.DRIVER_SHAFT) if topic is Topic.DRIVEN_SHAFT else None
    return (*([f"{same:.9g}"] if same else []), UNKNOWN) if topic in SHAFTS + OPTIONAL else ()


def change_menu(t: Localizer, key: str, request: Request) -> Screen:
    geared = request.gearbox_side is not None
    hidden = {
        Topic.SIZE: not request.size,
        Topic.SPEED: geared and not request.motor_rpm,
        Topic.SIDE: not (geared or request.gearbox),
        Topic.OUTPUT_SPEED: request.gearbox_side != "output",
        Topic.CYLINDERS: True,
    }
    choices: list[Button] = [
        button(topic_name(t, each), actions.EDIT, key, each)
        for each in Topic
        if not hidden.get(each)
    ]
    return Screen(
        paragraphs(
            duty.understood(t, request),
            lines(
                bold(t("What should I change?")), t("Or just type it, as in: what if it is 15 cv?")
            ),
        ),
        rows(choices),
    )
