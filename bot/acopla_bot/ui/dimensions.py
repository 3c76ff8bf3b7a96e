"""A size's ratings, gap and misalignment limits, in words."""

from collections.abc import Iterator

from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import dotted
from acopla_core.alignment import gap_difference_mm
from acopla_core.catalogue import Size, catalogue
from acopla_core.terms import Condition

TYPICAL_FACTOR = 2.0  # The service factor for a size's most power, when no machine is known.


def ratings(t: Localizer, size: Size) -> Iterator[str]:
    torque = t.torque_twice(size.rated_nm)
    yield t("Nominal torque: {torque}", torque=torque)
    yield t("Top speed: {speed}", speed=t.rpm(size.max_rpm))
    bore, rectangular = t.mm(size.max_bore_mm), size.rectangular_key_bore_mm
    if rectangular == size.max_bore_mm:
        bore = t("{bore} with a rectangular key", bore=bore)
    elif rectangular:
        bore = t(
            "{bore} with a square key, {larger} with a rectangular one",
            bore=bore,
            larger=t.mm(rectangular),
        )
    yield t("Largest bore: {bore}", bore=bore)


def gap(t: Localizer, size: Size) -> str | None:
    if not size.gap_mm:
        return None
    if size.gap_tolerance_mm:
        return f"{t.number(size.gap_mm)} ± {t.mm(size.gap_tolerance_mm)}"
    if span := size.gap_range_mm:
        return t(
            "{gap} (from {low} to {high})",
            gap=t.mm(size.gap_mm),
            low=t.number(span[0]),
            high=t.number(span[1]),
        )
    return t.mm(size.gap_mm)


def limits(t: Localizer, size: Size) -> Iterator[str]:
    """The misalignment limits, in the catalogue's own terms."""
    family = catalogue().families[size.family]
    yield t("Radial: {limit}", limit=staged(t, size.radial_mm, size.running_radial_mm))
    if size.angular_mm:
        yield t(
            "Angular, X − Y: {limit}", limit=staged(t, size.angular_mm, size.running_angular_mm)
        )
    elif size.angular_deg:
        line = t(
            "Angular: {degrees}°, or {difference} of gap difference {across}",
            degrees=t.number(size.angular_deg),
            difference=t.mm(round(gap_difference_mm(size, size.angular_deg), 2)),
            across=across(t, size),
        )
        yield (
            f"{line} ({t('our limit, from the solid-hub sheet')})"
            if family.angular_limit_is_ours
            else line
        )
    if running := size.running_angular_deg:
        in_degrees = (
            t(
                "{limit} on installation, {running} in operation",
                limit=degrees(t, size.angular_deg),
                running=degrees(t, running),
            )
            if size.angular_deg
            else t("{limit} in operation, offset and angle together", limit=degrees(t, running))
        )
        yield t("Angular, in degrees: {limit}", limit=in_degrees)
    if size.axial_mm and size.axial_mm < 0:
        yield t("Axial: {limit}", limit=t("−{limit}, closing in only", limit=t.mm(-size.axial_mm)))
    elif size.axial_mm:
        yield t("Axial: {limit}", limit=f"±{t.mm(size.axial_mm)}")
    elif not size.angular_mm:
        yield t("Axial: {limit}", limit=t("not in the catalogue"))


def degrees(t: Localizer, value: float) -> str:
    return f"{t.number(value, 4)}°"


def across(t: Localizer, size: Size) -> str:
    if size.face_diameter_mm:
        return t("across the hubs' Ø{diameter}", diameter=t.mm(size.face_diameter_mm))
    return t("across the outside diameter")


def staged(t: Localizer, limit: float, running: float | None) -> str:
    if running is None:
        return t.mm(limit)
    return t(
        "{limit} on installation, {running} in operation", limit=t.mm(limit), running=t.mm(running)
    )


def belt_size(t: Localizer, size: Size) -> str:
    return f"{t.number(size.belt_length_mm or 0)} × {t.mm(size.belt_width_mm or 0)}"


def element(t: Localizer, size: Size) -> str | None:
    if size.element_diameter_mm and size.element_thickness_mm:
        lobes = t("{n} lobes", n=size.element_lobes) if size.element_lobes else None
        measures = f"Ø{t.number(size.element_diameter_mm)} × {t.mm(size.element_thickness_mm)}"
        return t("Element: {code}", code=dotted(measures, lobes))
    if size.belts:
        return t("Belts: {n}, each {measures}", n=size.belts, measures=belt_size(t, size))
    return None


def supply(t: Localizer, size: Size) -> str:
    match catalogue().families[size.family].supply:
        case "unbored":
            return t(
                "Supplied unbored. On request: an H7 bore, a DIN 6885 keyway and two DIN 916 set screws at 90°."
            )
        case "pilot_bore":
            return t(
                "Supplied with a {bore} pilot bore. On request: an H7 bore.",
                bore=t.mm(size.pilot_bore_mm or 0),
            )
    return t("The catalogue does not say how the bores are supplied: ask when ordering.")


def ambient(t: Localizer, size: Size) -> str:
    family = catalogue().families[size.family]
    if family.hottest_c is None:
        return t("The catalogue prints no temperature range.")
    if family.coldest_c is None:
        return t("Ambient up to {high}.", high=t.celsius(family.hottest_c))
    return t(
        "Ambient from {low} to {high}.",
        low=t.number(family.coldest_c),
        high=t.celsius(family.hottest_c),
    )


def upright(t: Localizer, size: Size) -> str:
    if catalogue().families[size.family].models_for(Condition.VERTICAL):
        return t("Inclined by more than 10°, GM needs the GMV kit.")
    return t("It may run upright, with both hubs well fixed.")
