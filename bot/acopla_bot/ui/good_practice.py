"""The second verdict: what bearings and seals want at a speed."""

from collections.abc import Iterator, Sequence

from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import bold
from acopla_core.alignment import Readings
from acopla_core.alignment.practice import Grade, Graded, graded, practice

_UNITS = {"offset": "mm", "angle": "mm/100 mm"}
_SIGNS = {Grade.EXCELLENT: "✅", Grade.ACCEPTABLE: "✅", Grade.UNKNOWN: "❔", Grade.OUT: "❌"}


def verdict(
    t: Localizer, found: Sequence[Graded], rpm: float, lacks_sag: bool = False
) -> Iterator[str]:
    yield bold(heading(t, rpm))
    for each in found:
        sign = _SIGNS[Grade.UNKNOWN if lacks_sag and each.grade is not Grade.OUT else each.grade]
        yield f"{sign} {axis(t, each)}: {figure(t, each, each.value)}, {grade(t, each, lacks_sag)}; {limits(t, each)}"
    yield source(t, rpm)


def figures(t: Localizer, rpm: float) -> Iterator[str]:
    yield bold(heading(t, rpm))
    yield from _targets(t, rpm)
    yield source(t, rpm)


def _targets(t: Localizer, rpm: float) -> Iterator[str]:
    for each in graded(Readings(radial_mm=0, angular_deg=0), rpm):
        yield f"{axis(t, each)} ({_UNITS[each.axis]}): {limits(t, each)}"


def aim(t: Localizer, rpm: float | None) -> Iterator[str]:
    """What a step says after the catalogue's limits."""
    if not rpm:
        yield t(
            "That is not the aim: bearings and seals want far less. For their figures, tap “Check alignment” and type the speed."
        )
        return
    yield t("For the bearings and seals, aim for good practice at {speed}:", speed=t.rpm(rpm))
    yield from (f"• {each}" for each in _targets(t, rpm))
    yield source(t, rpm)


def heading(t: Localizer, rpm: float) -> str:
    return t("Good practice at {speed}", speed=t.rpm(rpm))


def axis(t: Localizer, found: Graded) -> str:
    return t("Offset") if found.axis == "offset" else t("Angle")


def figure(t: Localizer, found: Graded, value: float) -> str:
    return f"{t.number(value, 3)} {_UNITS[found.axis]}"


def grade(t: Localizer, found: Graded, lacks_sag: bool) -> str:
    if lacks_sag and found.grade is not Grade.UNKNOWN:
        return (
            t("too much, sag aside")
            if found.grade is Grade.OUT
            else t("passes only if the bracket does not sag")
        )
    return {
        Grade.EXCELLENT: t("excellent"),
        Grade.ACCEPTABLE: t("acceptable"),
        Grade.UNKNOWN: t("no figure at this speed"),
        Grade.OUT: t("too much"),
    }[found.grade]


def limits(t: Localizer, found: Graded) -> str:
    excellent, acceptable = (t.number(each, 3) for each in found.limits)
    return t(
        "at most {acceptable}, ideally {excellent}", acceptable=acceptable, excellent=excellent
    )


def source(t: Localizer, rpm: float) -> str:
    column = practice().column(rpm).rpm
    text = t(
        "From Prüftechnik's table at {speed}, not the coupling's maker. The machine's own manual comes first.",
        speed=t.rpm(column),
    )
    return (
        f"{text} {t('The table stops there, and faster shafts need less.')}"
        if rpm > column
        else text
    )
