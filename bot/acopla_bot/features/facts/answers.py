"""Each attribute in words. An answer states the fact, so that it holds however the question was put."""

from collections.abc import Callable
from typing import NamedTuple

from acopla_bot.ui import dimensions
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import code, dotted, lines
from acopla_core.catalogue import Size, catalogue
from acopla_core.check import most_power_cv
from acopla_core.machining import bore_for, takes
from acopla_core.units import NM_PER_KGFM, PowerUnit, is_inch_size


class Question(NamedTuple):
    """The figures that came with a question."""

    shafts_mm: tuple[float, ...] = ()
    known_shafts_mm: tuple[float, ...] = ()  # Those of the result in focus.
    rpm: float | None = None
    unit: PowerUnit = "cv"


def rated_torque(t: Localizer, size: Size) -> str:
    return next(dimensions.ratings(t, size))


def top_speed(t: Localizer, size: Size) -> str:
    return t("Top speed: {speed}", speed=t.rpm(size.max_rpm))


def most_power(t: Localizer, size: Size, asked: Question) -> str:
    def at(rpm: float) -> str:
        cv = most_power_cv(size, rpm, dimensions.TYPICAL_FACTOR)
        return f"{t.rpm(rpm)}: " + (t.cv(cv, asked.unit) if cv else t("too fast for it"))

    speeds = [asked.rpm] if asked.rpm else catalogue().standards.pole_speeds.values()
    basis = t(
        "That is the most power at a service factor of {factor}. Your machine's factor may differ, and the shaft must fit too.",
        factor=t.number(dimensions.TYPICAL_FACTOR),
    )
    return lines(dotted(*map(at, speeds)), basis)


def max_bore(t: Localizer, size: Size, asked: Question) -> str:
    verdicts = (
        t("A {shaft} shaft fits.", shaft=t.shaft(mm))
        if takes(size, mm)
        else t("A {shaft} shaft does not fit.", shaft=t.shaft(mm))
        for mm in asked.shafts_mm
    )
    is_too_thin = any(mm < (size.pilot_bore_mm or 0) for mm in asked.shafts_mm)
    *_, largest = dimensions.ratings(t, size)
    return lines(*verdicts, largest, dimensions.supply(t, size) if is_too_thin else None)


def key(t: Localizer, asked: Question) -> str:
    shafts = dict.fromkeys(asked.shafts_mm or asked.known_shafts_mm)
    return lines(*(_key_for(t, mm) for mm in shafts)) or t(
        "The key goes by the shaft's diameter. Ask me as in: key for a 38 mm shaft."
    )


def _key_for(t: Localizer, shaft_mm: float) -> str:
    if keyway := bore_for(shaft_mm).keyway:
        return t(
            "Key {width} × {height} mm for a {shaft} shaft (DIN 6885). Keyway depth: {in_shaft} in the shaft, {in_hub} in the hub.",
            width=t.number(keyway.width_mm),
            height=t.number(keyway.height_mm),
            shaft=t.shaft(shaft_mm),
            in_shaft=t.mm(keyway.shaft_depth_mm),
            in_hub=t.mm(keyway.hub_depth_mm),
        )
    if is_inch_size(shaft_mm):
        return t("Inch shaft, {shaft}: measure its key.", shaft=t.shaft(shaft_mm))
    return t("I have no standard key for a {shaft} shaft: measure it.", shaft=t.shaft(shaft_mm))


def weight(t: Localizer, size: Size) -> str:
    return t("Weight: {weight} kg", weight=t.number(size.weight_kg))


def part_weight(t: Localizer, size: Size) -> str:
    return t(
        "The catalogue does not weigh the parts apart. The whole coupling: {weight} kg.",
        weight=t.number(size.weight_kg),
    )


def inertia(t: Localizer, size: Size) -> str:
    if not size.inertia_kgm2:
        return t("The catalogue prints no inertia.")
    return t("Inertia: {inertia} kg·m²", inertia=t.number(size.inertia_kgm2, 5))


def twist(t: Localizer, size: Size) -> str:
    if not size.twist_deg:
        return t("The catalogue prints no twist angle.")
    return t("Twist angle: {degrees}°", degrees=t.number(size.twist_deg))


def outside_diameter(t: Localizer, size: Size) -> str:
    return t("Outside diameter: {value}", value=t.mm(size.outside_diameter_mm))


def length(t: Localizer, size: Size) -> str:
    return t("Overall length: {value}", value=t.mm(size.length_mm))


def hub_diameter(t: Localizer, size: Size) -> str:
    return t("Hub diameter: {value}", value=t.mm(size.hub_diameter_mm))


def hub_length(t: Localizer, size: Size) -> str:
    if not size.hub_length_mm:
        return lines(t("The catalogue names no hub length."), length(t, size))
    return t("Hub length: {length}", length=t.mm(size.hub_length_mm))


def element_measures(t: Localizer, size: Size) -> str:
    return dimensions.element(t, size) or t("The catalogue does not print the element's measures.")


def lobes(t: Localizer, size: Size) -> str:
    if not size.element_lobes:
        return t("The catalogue does not print how many lobes, jaws or teeth it has.")
    return t("{n} lobes", n=size.element_lobes)


def belts(t: Localizer, size: Size) -> str:
    return element_measures(t, size) if size.belts else t("It has no belts.")


def gap(t: Localizer, size: Size) -> str:
    if between := dimensions.gap(t, size):
        return t("Gap between hubs{letter}: {value}", letter="", value=between)
    return lines(
        t("The catalogue prints no gap between the hubs."),
        t("The overall length should be {length}.", length=t.mm(size.length_mm)),
    )


def bolt_torque(t: Localizer, size: Size) -> str:
    if not (size.bolt_first_kgfm and size.bolt_final_kgfm):
        return t("The catalogue prints no bolt torque for it. Ask the maker, or see its manual.")
    return t(
        "Bolts: {final} in the final pass, after a pass at {first}. Tighten opposite bolts in turn, and go no tighter.",
        final=t.torque_twice(size.bolt_final_kgfm * NM_PER_KGFM),
        first=t.torque_twice(size.bolt_first_kgfm * NM_PER_KGFM),
    )


def misalignment(direction: str = "") -> Callable[[Localizer, Size], str]:
    def answer(t: Localizer, size: Size) -> str:
        radial, *angular = every = list(dimensions.limits(t, size))
        has_axial = size.axial_mm or not size.angular_mm
        axial = angular.pop() if has_axial else t("Axial: {limit}", limit=t("not in the catalogue"))
        said = {"radial": [radial], "angular": angular, "axial": [axial]}.get(direction, every)
        return lines(*said, t("A limit is not the aim: align as closely as you can."))

    return answer


def material(t: Localizer, size: Size) -> str:
    return t(catalogue().families[size.family].materials)


def lubrication(t: Localizer, size: Size) -> str:
    needed = catalogue().families[size.family].lubrication
    return t(needed) if needed else t("No grease: it needs no lubrication.")


def moving(t: Localizer, size: Size) -> str:
    return {
        True: t("One machine must slide back to change the element. Align again afterwards."),
        False: t("No need to move the machines to change the element: both stay in place."),
        None: t("The catalogue does not say whether a machine must move to change the element."),
    }[catalogue().families[size.family].machines_move]


def codes(t: Localizer, size: Size) -> str:
    if not size.code:
        return t("The catalogue prints no part codes: order it by the size's name.")
    whole = t("Complete: {code}", code=code(size.code))
    return dotted(whole, hubs_code(t, size), element_code(t, size))


def element_code(t: Localizer, size: Size) -> str:
    if not size.element_code:
        return t("The catalogue prints no code for the element: order it by the size's name.")
    return t("Element: {code}", code=code(size.element_code))


def hubs_code(t: Localizer, size: Size) -> str:
    if not size.hubs_code:
        return t("The catalogue prints no code for the hubs: order them by the size's name.")
    return t("Pair of hubs: {code}", code=code(size.hubs_code))


def drop_in(t: Localizer, size: Size) -> str:
    no = t("In place of any other make, the whole coupling changes: the parts do not interchange.")
    return lines(equivalent(t, size), no)


def equivalent(t: Localizer, size: Size) -> str:
    if not size.equivalent:
        return t("The catalogue names no equivalent of another make.")
    return t("The catalogue lists it as compatible with {other}.", other=size.equivalent)
