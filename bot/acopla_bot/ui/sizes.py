"""Offering sizes: one that was found, several that fit a name, or none."""

from collections.abc import Iterable, Sequence

from acopla_bot.model.tools import Tool
from acopla_bot.ui import dimensions
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, family_label, model_line, size_name, size_title
from acopla_bot.ui.result import codes
from acopla_bot.ui.screen import (
    Row,
    Screen,
    bold,
    button,
    dotted,
    lines,
    paragraphs,
    rows,
    shortened,
)
from acopla_core.catalogue import Size, catalogue
from acopla_core.lookup import By, Match


def several(t: Localizer, tool: Tool, sizes: Sequence[Size]) -> Screen:
    listed = (
        dotted(
            bold(size_title(t, size)),
            size.code,
            t("bore up to {bore}", bore=t.mm(size.max_bore_mm)),
        )
        for size in sizes
    )
    return Screen(
        paragraphs(t("That fits more than one size. Which is yours?"), lines(*listed)),
        size_buttons(t, tool, sizes),
    )


def not_found(t: Localizer, tool: Tool, query: str, near: tuple[Size, ...]) -> Screen:
    return Screen(
        lines(
            t("“{text}” is not in the catalogues.", text=shortened(query, 30)),
            t("These have similar names, but are not equivalents:") if near else None,
        ),
        (
            *size_buttons(t, tool, near),
            (
                button(t("Browse"), Action.BROWSE, tool, ""),
                button(t("Identify by measuring"), Action.MEASURE, ""),
            ),
            (button(t("Another make"), Action.OTHER_MAKE),),
        ),
    )


def size_buttons(t: Localizer, tool: Tool, sizes: Iterable[Size]) -> tuple[Row, ...]:
    return rows(button(size_name(t, size.family, size.name), tool, size.key) for size in sizes)


def how_found(t: Localizer, match: Match) -> str | None:
    if match.model:
        return model_line(t, match.size.family, match.model)
    return {
        By.HUBS_CODE: t("That code is the pair of hubs of this coupling."),
        By.ELEMENT_CODE: t("That code is the element of this coupling."),
        By.EQUIVALENT: t("The maker lists this one as compatible."),
        By.INFERRED: t(
            "⚠️ Inferred from the numbering: the catalogue names no other maker. Compare the dimensions."
        ),
    }.get(match.by)


def card_text(t: Localizer, size: Size) -> str:
    outside = t(
        "Outside: Ø{diameter} × {length} · {weight} kg",
        diameter=t.number(size.outside_diameter_mm),
        length=t.mm(size.length_mm),
        weight=t.number(size.weight_kg),
    )
    return paragraphs(
        lines(bold(size_title(t, size)), capital(t(catalogue().families[size.family].kind))),
        lines(*codes(t, size)),
        lines(*dimensions.ratings(t, size), outside),
    )


def which_size(t: Localizer, tool: Tool, family_id: str = "") -> Screen:
    """Every family to pick from, or the sizes of one."""
    families = catalogue().families
    if family := families.get(family_id):
        return Screen(
            lines(bold(f"{family.maker} {family.id}"), capital(t(family.kind)), t("Which size?")),
            (
                *rows((button(size.name, tool, size.key) for size in family.sizes), 3),
                (button(t("‹ Back"), Action.BROWSE, tool, ""),),
            ),
        )
    return Screen(
        lines(
            bold(t("Which coupling?")),
            t(
                "Type its size, part code or equivalent, as in GR 82, 9.17B or AT-50. Or pick a family."
            ),
        ),
        (
            *rows(button(family_label(t, each), Action.BROWSE, tool, each) for each in families),
            (button(t("I don't know which it is"), Action.KINDS),),
            (
                button(t("Identify by measuring"), Action.MEASURE, ""),
                button(t("Another make"), Action.OTHER_MAKE),
            ),
        ),
        expects="number",
    )
