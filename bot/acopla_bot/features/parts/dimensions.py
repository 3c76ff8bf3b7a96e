"""All that the catalogue prints for a size."""

from collections.abc import Iterator

from acopla_bot.ui.dimensions import element, gap, limits, ratings, staged, supply
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import revision, size_title
from acopla_bot.ui.screen import Screen, bold, dotted, lines, paragraphs
from acopla_bot.ui.warnings import table_advice
from acopla_core.catalogue import Size, catalogue
from acopla_core.units import NM_PER_KGFM


def dimensions(t: Localizer, size: Size) -> Screen:
    family = catalogue().families[size.family]
    named = {letter for role, letter in family.letters.items() if role != "face_diameter"}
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
            lines(supply(t, size), table_advice(t, size.family)),
            revision(t, family.maker, family.revision),
        )
    )


def _body(t: Localizer, size: Size) -> Iterator[str]:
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
    if size.hub_length_mm:
        yield t(
            "Hub length ({letter}): {value}",
            letter=letters["hub_length"],
            value=t.mm(size.hub_length_mm),
        )
    if between := gap(t, size):
        letter = f" ({letters['gap']})" if "gap" in letters else ""
        yield t("Gap between hubs{letter}: {value}", letter=letter, value=between)


def _mass(t: Localizer, size: Size) -> Iterator[str]:
    yield t("Weight: {weight} kg", weight=t.number(size.weight_kg))
    if size.inertia_kgm2:
        yield t("Inertia: {inertia} kg·m²", inertia=t.number(size.inertia_kgm2, 5))
    if size.twist_deg:
        yield t("Twist angle: {degrees}°", degrees=t.number(size.twist_deg))


def _element(t: Localizer, size: Size) -> Iterator[str]:
    if measures := element(t, size):
        yield measures
    if size.bolt_first_kgfm and size.bolt_final_kgfm:
        first, final = (
            t.torque_twice(each * NM_PER_KGFM)
            for each in (size.bolt_first_kgfm, size.bolt_final_kgfm)
        )
        yield t("Bolts: {first}, then {final}", first=first, final=final)


def _single_engagement(t: Localizer, size: Size) -> Iterator[str]:
    if size.single_angular_mm:
        limit = staged(t, size.single_angular_mm, size.single_running_angular_mm)
        yield t("Single engagement, X − Y: {limit}", limit=limit)
    if advice := catalogue().families[size.family].alignment_advice:
        yield t(advice)
