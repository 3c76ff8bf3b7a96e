"""Finding a size, and its card."""

from collections.abc import Iterator

from acopla_bot.model.prices import PriceList
from acopla_bot.model.tools import Tool
from acopla_bot.ui.actions import Action
from acopla_bot.ui.dimensions import TYPICAL_FACTOR, ambient, upright
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.prices import of_a_size
from acopla_bot.ui.screen import Screen, bold, button, lines, paragraphs, rows
from acopla_bot.ui.sizes import card_text
from acopla_bot.ui.warnings import table_advice
from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.check import most_power_cv
from acopla_core.selection.makers import makers
from acopla_core.units import PowerUnit


def card(t: Localizer, size: Size, unit: PowerUnit, prices: PriceList | None = None) -> Screen:
    return Screen(
        paragraphs(
            card_text(t, size),
            of_a_size(t, size, prices),
            lines(
                bold(
                    t(
                        "Maximum power, at a service factor of {factor}",
                        factor=t.number(TYPICAL_FACTOR),
                    )
                ),
                *_most_power(t, size, unit),
            ),
            about_the_family(t, catalogue().families[size.family]),
        ),
        rows(
            [
                button(t("Assembly"), Tool.ASSEMBLY, size.key),
                button(t("Replace the element"), Tool.REPLACEMENT, size.key),
                button(t("Dimensions"), Tool.DIMENSIONS, size.key),
                button(t("Will it hold?"), Tool.CHECK, size.key),
                button(t("Check alignment"), Tool.ALIGNMENT, size.key),
                button(t("Hub drawing"), Tool.DRAWING, size.key),
                button(t("Why did it fail?"), Action.DIAGNOSE, size.key),
            ]
        ),
    )


def _most_power(t: Localizer, size: Size, unit: PowerUnit) -> Iterator[str]:
    for rpm in catalogue().standards.pole_speeds.values():
        cv = most_power_cv(size, rpm, TYPICAL_FACTOR)
        yield f"{t.rpm(rpm)}: " + (t.cv(cv, unit) if cv else t("too fast for it"))
    yield t("By torque alone: the shaft must fit too.")


def about_the_family(t: Localizer, family: Family) -> str:
    models = (f"• {'/'.join(each.names)}: {t(each.kind)}" for each in family.models)
    contact = makers()[family.maker].contact
    return paragraphs(
        lines(
            t(family.materials),
            ambient(t, family.sizes[0]),
            upright(t, family.sizes[0]),
            t(family.lubrication) if family.lubrication else t("Needs no lubrication."),
            table_advice(t, family.id),
        ),
        lines(bold(t("Models")), *models) if family.models else None,
        t("Maker: {contact}", contact=contact) if contact else None,
    )
