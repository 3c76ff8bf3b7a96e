"""A size's steps, with its own figures in them."""

from acopla_bot.ui import dimensions, good_practice
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import code, lines
from acopla_core.catalogue import Size, catalogue
from acopla_core.catalogue.procedures import Procedure
from acopla_core.terms import Operation
from acopla_core.units import NM_PER_KGFM


def procedure_of(size: Size) -> Procedure:
    return catalogue().procedures.procedures[catalogue().families[size.family].procedure]


def step_texts(
    t: Localizer, size: Size, operation: Operation, rpm: float | None = None
) -> list[str]:
    gap = dimensions.gap(t, size)
    figures = {
        "spacing": t("Leave {gap} between the hubs.", gap=gap)
        if gap
        else t("The overall length should be {length}.", length=t.mm(size.length_mm)),
        "length": t.mm(size.length_mm),
        "limits": lines(
            t("The coupling survives at most:"),
            *(f"• {limit}" for limit in dimensions.limits(t, size)),
            *good_practice.aim(t, rpm),
        ),
        "element_code": code(size.element_code or ""),
        "twice_l2": t.mm(2 * size.letters.get("L2", 0)),
        "bolt_first": t.torque_twice((size.bolt_first_kgfm or 0) * NM_PER_KGFM),
        "bolt_final": t.torque_twice((size.bolt_final_kgfm or 0) * NM_PER_KGFM),
        "belts": size.belts,
        "belt_size": dimensions.belt_size(t, size),
    }
    texts = catalogue().procedures.texts(catalogue().families[size.family].procedure, operation)
    return [t(text, **figures) for text in texts]


def lockout(t: Localizer) -> str:
    return t("First switch off, isolate and lock out the drive.")


def before_loosening(t: Localizer, machine_id: str | None) -> list[str]:
    """With no machine known, the line on a held load is conditional."""
    machine = catalogue().machines.by_id.get(machine_id or "")
    held = {
        "holds_load": t(
            "This coupling holds the load. Lower or secure the load before you loosen anything."
        ),
        "may_hold_load": t(
            "If the machine is inclined or can run back, the coupling holds its load: empty or secure it before you loosen anything."
        ),
    }
    unknown = t(
        "On a hoist, crane, lift, bucket elevator or inclined conveyor, lower or secure the load before you loosen anything."
    )
    load = held.get(machine.trait or "") if machine else unknown
    return [lockout(t), *filter(None, [load])]


def provenance(t: Localizer, size: Size, operation: Operation) -> str | None:
    if operation not in procedure_of(size).ours:
        return None
    if Operation.ASSEMBLY in procedure_of(size).ours:
        return t(
            "The catalogue prints no steps. These are ours: general good practice, with its figures. Follow the maker's manual."
        )
    return t(
        "The catalogue prints no replacement steps. These are ours, derived from its assembly steps."
    )


def operation_name(t: Localizer, operation: Operation) -> str:
    return t("Assembly") if operation is Operation.ASSEMBLY else t("Replace the element")
