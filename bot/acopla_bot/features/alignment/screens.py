"""The alignment check."""

from collections.abc import Iterator

from acopla_bot.ui import dimensions, good_practice
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_title
from acopla_bot.ui.result import SIGNS
from acopla_bot.ui.screen import Row, Screen, bold, button, code, lines, paragraphs, rows, warning
from acopla_core.alignment import Finding, Readings, check_alignment, gap_difference_mm
from acopla_core.alignment.practice import Grade, graded
from acopla_core.catalogue import Size, catalogue
from acopla_core.check import Verdict


def ask_readings(t: Localizer, size: Size, rpm: float | None) -> Screen:
    gap = dimensions.gap(t, size)
    if not size.angular_mm:
        one_sided = (size.axial_mm or 0) < 0
        example = (
            t("radial 0.2 angular 0.1 axial -0.4")
            if one_sided
            else t("radial 0.3 angular 0.5 axial 0.4")
        )
        units = t("Angular is in degrees; add mm if it is a gap difference. The rest is in mm.")
    else:
        example = t("radial 0.1 angular 0.1 gap 3")
        units = t("All in mm. Angular is X − Y: the widest gap less the narrowest.")
        if size.running_angular_deg:
            units += " " + t("For degrees, add °.")
    return Screen(
        paragraphs(
            _title(t, size),
            lines(
                t("The coupling survives at most:"),
                *dimensions.limits(t, size),
                t("Gap: {gap}", gap=gap) if gap else None,
            ),
            lines(*good_practice.figures(t, rpm)) if rpm else None,
            lines(
                t("Type the readings that you have, as in:"),
                code(example),
                units,
                t("Radial is the offset between the shafts: half of a dial's total swing."),
            ),
        ),
        _to_the_shims(t, size),
        expects="number",
    )


def _to_the_shims(t: Localizer, size: Size | None) -> tuple[Row, ...]:
    return rows([button(t("Work out the shims"), Action.SHIMS, size.key if size else "")])


def ask_speed(t: Localizer) -> str:
    return t(
        "For what the bearings and seals want, type the speed, as in {example}.",
        example=code("1750 rpm"),
    )


def catalogue_lines(
    t: Localizer, size: Size, readings: Readings, in_doubt: bool = False
) -> list[str]:
    found = check_alignment(size, readings)
    signs = {**SIGNS, Verdict.PASS: SIGNS[Verdict.UNKNOWN]} if in_doubt else SIGNS
    return [f"{signs[each.verdict]} {_finding(t, size, each)}" for each in found]


def by_the_catalogue(t: Localizer, size: Size, readings: Readings, in_doubt: bool) -> str:
    return lines(
        bold(t("The catalogue's limits · {size}", size=size_title(t, size))),
        *catalogue_lines(t, size, readings, in_doubt),
    )


def stray(t: Localizer) -> str:
    return warning(t("There is a figure in that which I can't place. Name each, as below."))


def about_a_dial(t: Localizer, readings: Readings | None) -> str | None:
    if not (readings and readings.radial_mm):
        return None
    swing = abs(readings.radial_mm)
    return warning(
        t(
            "I took {swing} as the offset. If it is the dial's whole swing, the offset is half of it: type {half}.",
            swing=t.mm(swing),
            half=code(f"radial {t.number(swing / 2, 3)}"),
        )
    )


def with_no_size(t: Localizer, readings: Readings | None, rpm: float | None) -> Screen:
    grades = graded(readings, rpm) if readings and rpm else ()
    at_speed = (
        (good_practice.verdict(t, grades, rpm) if grades else good_practice.figures(t, rpm))
        if rpm
        else ()
    )
    return Screen(
        paragraphs(
            lines(*at_speed) or ask_speed(t),
            lines(*_not_judged(t, readings)) if readings and grades else None,
            t(
                "For the catalogue's limits, and for any axial reading or gap in mm, type the coupling's size."
            )
            if readings
            else lines(
                t("Type the readings that you have, as in:"),
                code(t("radial 0.3 angular 0.5 axial 0.4")),
            ),
        ),
        _to_the_shims(t, None),
        expects="text",
    )


def _not_judged(t: Localizer, readings: Readings) -> Iterator[str]:
    """These mean nothing without the coupling's diameter or its own limits."""
    gaps = ((t("Gap"), each) for each in readings.gaps_mm)
    for axis, mm in ((t("Angular"), readings.angular_mm), (t("Axial"), readings.axial_mm), *gaps):
        if mm is not None:
            yield f"{SIGNS[Verdict.UNKNOWN]} {axis}: {t.mm(mm)}, {t('not checked')}"


def findings(t: Localizer, size: Size, readings: Readings, rpm: float | None) -> Screen:
    found = check_alignment(size, readings)
    grades = graded(readings, rpm, size) if rpm else ()
    verdicts = {each.verdict for each in found}
    failed = {each.stage for each in found if each.verdict is Verdict.FAIL}
    if failed == {"installation"} and Verdict.UNKNOWN not in verdicts:
        outcome = t(
            "Within the limits for operation, but not those for installation: realign before you hand it over."
        )
    elif failed:
        outcome = t("Out of limits: realign, and send me the new readings.")
    elif Verdict.UNKNOWN in verdicts:
        outcome = t("I can't pass what the catalogue gives no limit for. Ask the maker.")
    elif any(each.grade is Grade.OUT for each in grades):
        outcome = t("The coupling survives this, but bearings and seals will suffer: realign.")
    else:
        outcome = t("These readings are within the limits.")
    return Screen(
        paragraphs(
            _title(t, size),
            lines(
                bold(t("The catalogue's limits")) if grades else None,
                *catalogue_lines(t, size, readings),
            ),
            lines(*good_practice.verdict(t, grades, rpm)) if rpm and grades else None,
            lines(bold(outcome), *_remarks(t, size, found), None if rpm else ask_speed(t)),
        ),
        _to_the_shims(t, size),
    )


def _title(t: Localizer, size: Size) -> str:
    return bold(t("Alignment · {size}", size=size_title(t, size)))


def _finding(t: Localizer, size: Size, finding: Finding) -> str:
    def amount(value: float) -> str:
        return (
            dimensions.degrees(t, value if value < 0.1 else round(value, 3))
            if finding.unit == "°"
            else t.mm(value)
        )

    axis = {
        "radial": t("Radial"),
        "angular": t("Angular"),
        "axial": t("Axial"),
        "gap": t("Gap"),
        "combined": t("Radial and angular together"),
    }[finding.axis]
    stage = {"installation": t("installation"), "operation": t("operation"), None: None}[
        finding.stage
    ]
    reading = f"{axis} ({stage}): " if stage else f"{axis}: "
    reading += amount(finding.value)
    if finding.unit == "°" and not size.angular_mm and finding.value < 45:
        reading += " " + t(
            "({difference} {across})",
            across=dimensions.across(t, size),
            difference=t.mm(round(gap_difference_mm(size, finding.value), 2)),
        )
    if finding.high is None:
        return t("{reading}; limit unknown", reading=reading)
    limit = (
        amount(finding.high)
        if finding.low in (0, finding.high)
        else t("{low} to {high}", low=t.number(finding.low), high=amount(finding.high))
    )
    if finding.ours:
        limit = t("{limit} (ours)", limit=limit)
    if finding.verdict is Verdict.FAIL:
        return t(
            "{reading}; limit {limit}, out by {excess}",
            reading=reading,
            limit=limit,
            excess=amount(finding.excess),
        )
    return t("{reading}; limit {limit}", reading=reading, limit=limit)


def _remarks(t: Localizer, size: Size, found: tuple[Finding, ...]) -> Iterator[str]:
    axes = {each.axis for each in found}
    in_degrees = any(each.unit == "°" and each.axis == "angular" for each in found)
    if in_degrees and size.running_angular_deg and not size.angular_deg:
        yield t(
            "For installation the catalogue gives only X − Y: at most {limit}.",
            limit=t.mm(size.angular_mm or 0),
        )
    elif in_degrees and not size.angular_deg:
        yield t(
            "This family's angular limit is X − Y in mm, not degrees. Measure it with feeler gauges."
        )
    if "gap" in axes and (gap := dimensions.gap(t, size)):
        yield t("The catalogue's gap is {gap}.", gap=gap)
    if axes & {"axial", "gap"} and (size.axial_mm or 0) < 0:
        yield t(
            "The axial limit allows only for the hubs closing in. Type that with a minus sign, as in axial -0.4."
        )
    if advice := catalogue().families[size.family].alignment_advice:
        yield t(advice)
