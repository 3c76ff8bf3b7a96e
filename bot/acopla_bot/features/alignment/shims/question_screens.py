"""The questions on the way to the shims, and what is said of an answer that cannot be used."""

from acopla_bot.features.alignment.shims import growth, wording
from acopla_bot.features.alignment.shims.progress import TAKE_BARE_FIGURES, Need, Question, in_hand
from acopla_bot.features.alignment.shims.units import CHOICES, Kind, kind_of
from acopla_bot.model.aligning import Aligning, Figure, Method, Side, Unit
from acopla_bot.reading.dials import Unclear
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital
from acopla_bot.ui.screen import (
    Button,
    Screen,
    bold,
    button,
    code,
    lines,
    paragraphs,
    rows,
    shortened,
    warning,
)
from acopla_core.alignment.practice import practice
from acopla_core.alignment.shims import InvalidSweep
from acopla_core.units import exceeds

ANSWER = "shims_answer"
AS_SHOWN, OTHER_HUB, OTHER_FACE, SKIP, POSITIVE, NEGATIVE = "ok", "hub", "face", "skip", "+", "-"


def asking(t: Localizer, job: Aligning, question: Question, before: Aligning | None) -> Screen:
    """It shows what is new since `before`, or else all that is known."""

    def answer(label: str, value: str) -> Button:
        return button(
            label if label.startswith("mm") else capital(label), ANSWER, job.key, job.step, value
        )

    method, names = job.method, question.names
    if method is None:
        return Screen(
            paragraphs(
                bold(t("Shims · What are you measuring with?")),
                lines(
                    t("Rim and face: two dials on one hub."),
                    t("Reverse dial: a dial on the rim of each hub."),
                    t("With no dial, a straightedge and feeler gauges will get you close."),
                ),
            ),
            rows(answer(wording.method_name(t, each), each) for each in Method),
        )
    choices: dict[str, str] = {}
    match question.need:
        case Need.SET_UP:
            text, choices = _set_up(t, job)
        case Need.UNIT:
            kind = kind_of(names[0], method)
            figures = (t.number(in_hand(job)[each].value, 4) for each in names)
            text = bold(t("What unit is that in: {figures}?", figures="; ".join(figures)))
            choices = {_unit_label(t, kind, each): each for each in CHOICES[kind]}
        case Need.DIRECTION:
            text = lines(
                bold(t("{figure}: which way?", figure=wording.figure_name(t, names[0]))),
                t("Left and right are as seen from behind the motor.")
                if "side" in names[0]
                else None,
                t("Go by the screen's picture: lasers differ in their signs.")
                if method is Method.LASER
                else None,
            )
            choices = dict(zip(wording.directions(t, names[0]), (POSITIVE, NEGATIVE), strict=True))
        case Need.DISTANCES:
            text = _distances(t, method, names)
        case Need.SAG:
            text = lines(
                bold(t("How much does the bracket sag?")),
                how_to_measure_sag(t, named=False),
            )
            choices = {t("Not measured"): SKIP}
        case Need.SIDE | Need.MATERIAL | Need.CASING:
            text, choices = _growth(t, question)
            choices[t("Leave the growth out")] = SKIP
        case _:
            text = _dial(t, names[0]) if method.dials else _offset_and_angle(t, method, names)
    shown = wording.in_groups(t, before) if before else []
    known = [line for group in wording.in_groups(t, job) if group not in shown for line in group]
    return Screen(
        paragraphs(
            lines(t("Shims · {method}", method=wording.method_name(t, method)), *known), text
        ),
        rows((answer(*each) for each in choices.items()), 1 if question.need is Need.SET_UP else 2),
        expects=None if choices and question.need not in TAKE_BARE_FIGURES else "number",
    )


def _unit_label(t: Localizer, kind: Kind, unit: Unit) -> str:
    if unit is Unit.MM:
        return t("mm of gap") if kind is Kind.ANGLE else t("Millimetres")
    return t("Centimetres") if unit is Unit.CM else wording.unit_name(t, unit)


def first_steps(t: Localizer) -> str:
    return t(
        "Lock out the drive. Cure any soft foot first: a foot may lift at most {most} when its bolt is loosened. “Motor” is whichever machine you will move.",
        most=t.mm(practice().soft_foot_mm),
    )


def _set_up(t: Localizer, job: Aligning) -> tuple[str, dict[str, str]]:
    text = lines(bold(t("Do your dials stand as in the picture?")), t("The signs depend on it."))
    choices = {t("Yes, as in the picture"): AS_SHOWN}
    if job.method is Method.REVERSE:
        return lines(
            text,
            t(
                "Each dial is named for the hub that it touches, not the one that holds its bracket."
            ),
        ), choices
    hub = (
        t("No: they touch the motor's hub")
        if job.dials_on_fixed
        else t("No: they touch the fixed hub")
    )
    face = (
        t("No: face dial on the gap's side")
        if job.face_at_back
        else t("No: face dial on the hub's back")
    )
    return text, choices | {hub: OTHER_HUB, face: OTHER_FACE}


def _distances(t: Localizer, method: Method, names: tuple[str, ...]) -> str:
    start = {
        Method.RIM_FACE: t("the rim dial's tip"),
        Method.REVERSE: t("the dial on the motor's hub"),
    }.get(method) or t("the coupling's centre")
    described = {
        "diameter": t("D: the diameter that the face dial sweeps")
        if method.dials
        else t("D: the diameter at which the gap is measured"),
        "span": t("A: from one dial's tip to the other's"),
        "front": t("L1: from {start} to the front feet's bolts", start=start),
        "rear": t("L2: from {start} to the rear feet's bolts", start=start),
    }
    examples = {"diameter": "160", "span": "120", "front": "250", "rear": "600"}
    return lines(
        bold(t("The distances, in mm?")),
        *(described[each] for each in names),
        t("For example: {example}.", example=code(" ".join(examples[each] for each in names))),
    )


def _growth(t: Localizer, question: Question) -> tuple[str, dict[str, str]]:
    if question.need is Need.SIDE:
        sides: dict[str, str] = {wording.machine_name(t, each): each for each in growth.MACHINES}
        return bold(t("Which machine is that growth of?")), sides
    (name,) = question.names
    machine = wording.machine_name(t, growth.side_of(name) or Side.UNSAID)
    if question.need is Need.MATERIAL:
        materials = {
            wording.material_name(t, each): each for each in practice().expansion.um_per_m_per_c
        }
        return bold(t("{machine}: what is its casing made of?", machine=machine)), materials
    if name.endswith("height"):
        return bold(
            t("{machine}: how high is the shaft's centre above its feet, in mm?", machine=machine)
        ), {}
    return lines(
        bold(t("{machine}: by how many degrees does it warm up?", machine=machine)),
        t("Take the casing's mean between the feet and the shaft: running, less as it is now."),
    ), {}


def about_growth(t: Localizer) -> Screen:
    return Screen(
        lines(
            bold(t("Thermal growth")),
            t("Type how far either shaft rises from cold to running, as its maker gives it:"),
            code(t("pump grows 0.20 mm, motor grows 0.08 mm")),
            t("Or I can estimate it:"),
            code(t("pump cast iron, height 250 mm, warms up 60 °C")),
        ),
        expects="text",
    )


def lettered(t: Localizer, figures: tuple[str, ...]) -> str | None:
    text = t(
        "Which is which in “{text}”? Manuals use these letters differently, so I haven't used them. Type them by name, as in {example}.",
        text=shortened(", ".join(figures), 100),
        example=code(t("front 12 in, rear 26 in")),
    )
    return warning(text) if figures else None


def _dial(t: Localizer, dial: str) -> str:
    example = (-0.03, -0.08, -0.05) if dial in ("face", "on_fixed") else (0.12, 0.3, 0.18)
    return lines(
        bold(t("{dial}: the readings at 3, 6 and 9 o'clock?", dial=wording.figure_name(t, dial))),
        t(
            "Zero it at the top only, and turn both shafts together. Plunger pushed in is +. Seen from behind the motor, 3 o'clock is on the right."
        ),
        t("For example: {example}.", example=code(" ".join(t.fixed(each, 2) for each in example))),
        t("The bottom reading alone gives the shims, but no check and no sideways move."),
    )


def _offset_and_angle(t: Localizer, method: Method, names: tuple[str, ...]) -> str:
    examples = {"offset": 0.2, "angle": 0.1, "side_offset": 0.15, "side_angle": 0.05}
    by_hand = (
        t(
            "Offset: lay the straightedge on the higher hub, and find the feeler that fits under it on the other. If the hubs' diameters differ, take off half of the difference."
        ),
        t("Angle: the gap between the faces at the top less that at the bottom, by feelers."),
        t("Do the same at the sides for the horizontal ones."),
    )
    return paragraphs(
        lines(*by_hand) if method is Method.STRAIGHTEDGE and len(names) > 2 else None,
        lines(
            bold(t("Type, in this order:")),
            *(f"{n}. {wording.figure_name(t, each)}" for n, each in enumerate(names, 1)),
            t(
                "For example: {example}.",
                example=code(" ".join(t.fixed(examples[each], 2) for each in names)),
            ),
            t("The horizontal ones are optional. I'll ask which way each goes.")
            if len(names) > 2
            else None,
        ),
    )


def unclear(t: Localizer, trouble: Unclear) -> str:
    text = shortened(trouble.text, 40)
    return warning(
        {
            "garbled": t(
                "I used none of that, since I can't be sure of “{text}”. Put a space between figures, and none after a minus sign.",
                text=text,
            ),
            "count": t(
                "I used none of that, since I can't tell which figure is which in “{text}”.",
                text=text,
            ),
            "twice": t(
                "I used none of that, since it gives two figures for one thing: “{text}”.",
                text=text,
            ),
            "zero": t(
                "I used none of that: it has a reading at the top and none at the bottom. Give both, or zero the dial at the top."
            ),
        }[trouble.why]
    )


def impossible(t: Localizer, job: Aligning, name: str) -> str:
    figure = wording.amount(t, in_hand(job)[name])
    return warning(
        t(
            "{name}: {figure} can't be right, so I left it out.",
            name=wording.figure_name(t, name),
            figure=figure,
        )
    )


def feet_swapped(t: Localizer) -> str:
    return warning(
        t(
            "The rear feet must be farther away than the front ones: both distances start at the coupling."
        )
    )


def invalid(t: Localizer, fault: InvalidSweep) -> str:
    sweep = fault.sweep
    return paragraphs(
        warning(
            t(
                "{dial}: these readings can't be right, so I give no shims. The two sides add up to {sides} mm and should match the bottom, {bottom} mm.",
                dial=wording.figure_name(t, fault.dial),
                sides=wording.signed(t, sweep.left + sweep.right, 3),
                bottom=wording.signed(t, sweep.bottom, 3),
            )
        ),
        t(
            "Look for a loose bracket or dial, a plunger at the end of its travel, a misread sign, a shaft that floats endwise, or play in a bearing. The dial must come back to zero at the top."
        ),
    )


def how_to_measure_sag(t: Localizer, named: bool = True) -> str:
    return t(
        "Clamp the bracket on a straight, stiff bar with the same reach. Zero the dial at the top, turn it to the bottom, and type what it reads, as in {example}.",
        example=code(t("sag -0.04") if named else t.number(-0.04)),
    )


def about_soft_foot(t: Localizer, foot: Figure) -> str:
    most = practice().soft_foot_mm
    values = {
        "size": wording.amount(t, foot.but(unit=foot.unit or Unit.MM)),
        "most": t.mm(most),
    }
    if exceeds(abs(foot.mm), most):
        return warning(
            t(
                "A soft foot of {size} is over {most}, and spoils any readings. Shim that foot first, then read again.",
                **values,
            )
        )
    return t("A soft foot of {size} is within {most}.", **values)
