"""All that the catalogue prints for a size."""

from collections.abc import Iterator

from acopla_bot.views import reasons
from acopla_bot.views.names import revision, size_title
from acopla_bot.views.result import variants
from acopla_bot.views.screen import Screen, bold, dotted, lines, paragraphs
from acopla_bot.views.voice import Voice
from acopla_core.alignment import gap_difference_mm
from acopla_core.catalogue import Size, catalogue
from acopla_core.units import NM_PER_KGFM


def dimensions(t: Voice, size: Size) -> Screen:
    family = catalogue().families[size.family]
    named = set(family.letters.values())
    others = dotted(
        *(f"{letter} {t.number(mm)}" for letter, mm in size.letters.items() if letter not in named)
    )
    return Screen(
        paragraphs(
            bold(t("Dimensions · {size}", size=size_title(t, size))),
            lines(
                *_body(t, size),
                t("By the catalogue's letters, in mm: {letters}", letters=others)
                if others
                else None,
            ),
            lines(*ratings(t, size), *_mass(t, size)),
            lines(*_element(t, size)),
            lines(bold(t("Misalignment, at most")), *limits(t, size), *_single_engagement(t, size)),
            lines(supply(t, size), *reasons.advice(t, size.family), variants(t, size.family)),
            revision(t, family.maker, family.revision),
        )
    )


def ratings(t: Voice, size: Size) -> Iterator[str]:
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


def gap(t: Voice, size: Size) -> str | None:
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


def limits(t: Voice, size: Size) -> Iterator[str]:
    """The misalignment limits, in the catalogue's own terms."""
    yield t("Radial: {limit}", limit=_staged(t, size.radial_mm, size.running_radial_mm))
    if size.angular_deg:
        across = t.mm(round(gap_difference_mm(size, size.angular_deg), 2))
        yield t(
            "Angular: {degrees}°, or {difference} of gap difference across the outside diameter",
            degrees=t.number(size.angular_deg),
            difference=across,
        )
    if size.angular_mm:
        yield t(
            "Angular, X − Y: {limit}", limit=_staged(t, size.angular_mm, size.running_angular_mm)
        )
    if size.axial_mm:
        yield t(
            "Axial: {limit}", limit=("±" if size.axial_mm > 0 else "−") + t.mm(abs(size.axial_mm))
        )
    elif size.angular_deg:
        yield t("Axial: {limit}", limit=t("not in the catalogue"))


def supply(t: Voice, size: Size) -> str:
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


def _staged(t: Voice, limit: float, running: float | None) -> str:
    if running is None:
        return t.mm(limit)
    return t(
        "{limit} on installation, {running} in operation", limit=t.mm(limit), running=t.mm(running)
    )


def _body(t: Voice, size: Size) -> Iterator[str]:
    letters = catalogue().families[size.family].letters
    yield t(
        "Outside diameter ({letter}): {value}",
        letter=letters["outside_diameter"],
        value=t.mm(size.outside_diameter_mm),
    )
    yield t(
        "Overall length ({letter}): {value}", letter=letters["length"], value=t.mm(size.length_mm)
    )
    yield t(
        "Hub diameter ({letter}): {value}",
        letter=letters["hub_diameter"],
        value=t.mm(size.hub_diameter_mm),
    )
    if between := gap(t, size):
        letter = f" ({letters['gap']})" if "gap" in letters else ""
        yield t("Gap between hubs{letter}: {value}", letter=letter, value=between)


def _mass(t: Voice, size: Size) -> Iterator[str]:
    yield t("Weight: {weight} kg", weight=t.number(size.weight_kg))
    if size.inertia_kgm2:
        yield t("Inertia: {inertia} kg·m²", inertia=t.number(size.inertia_kgm2, 5))
    if size.twist_deg:
        yield t("Twist angle: {degrees}°", degrees=t.number(size.twist_deg))


def _element(t: Voice, size: Size) -> Iterator[str]:
    if size.element_diameter_mm and size.element_thickness_mm:
        lobes = t("{n} lobes", n=size.element_lobes) if size.element_lobes else None
        measures = f"Ø{t.number(size.element_diameter_mm)} × {t.mm(size.element_thickness_mm)}"
        yield t("Element: {code}", code=dotted(measures, lobes))
    if size.belts:
        yield t("Belts: {n}, each {measures}", n=size.belts, measures=belt_size(t, size))
    if size.bolt_first_kgfm and size.bolt_final_kgfm:
        first, final = (
            t.torque_twice(each * NM_PER_KGFM)
            for each in (size.bolt_first_kgfm, size.bolt_final_kgfm)
        )
        yield t("Bolts: {first}, then {final}", first=first, final=final)


def belt_size(t: Voice, size: Size) -> str:
    return f"{t.number(size.belt_length_mm or 0)} × {t.mm(size.belt_width_mm or 0)}"


def _single_engagement(t: Voice, size: Size) -> Iterator[str]:
    if size.single_angular_mm:
        limit = _staged(t, size.single_angular_mm, size.single_running_angular_mm)
        yield t("Single engagement, X − Y: {limit}", limit=limit)
    if advice := catalogue().families[size.family].alignment_advice:
        yield t(advice)
