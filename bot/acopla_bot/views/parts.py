"""Finding a size, and its card."""

from collections.abc import Iterable, Iterator

from acopla_bot.model.tools import Tool
from acopla_bot.views import dimensions, reasons
from acopla_bot.views.names import capital, size_name, size_title
from acopla_bot.views.result import codes, variants
from acopla_bot.views.screen import (
    Do,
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
from acopla_bot.views.voice import Voice
from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.check import most_power_cv
from acopla_core.lookup import By, Match

CARD_FACTOR = 2.0


def which_size(t: Voice, tool: Tool) -> Screen:
    families = catalogue().families
    return Screen(
        lines(
            bold(t("Which coupling?")),
            t(
                "Type its size, part code or equivalent, as in GR 82, 9.17B or AT-50. Or pick a family."
            ),
        ),
        (
            *rows((button(each, Do.BROWSE, tool, each) for each in families), 4),
            (button(t("Identify by measuring"), Do.MEASURE, ""),),
        ),
        expects="number",
    )


def family_sizes(t: Voice, tool: Tool, family: Family) -> Screen:
    return Screen(
        lines(bold(f"{family.maker} {family.id}"), capital(t(family.kind))),
        (
            *rows((button(size.name, tool, size.key) for size in family.sizes), 3),
            (button(t("‹ Back"), Do.BROWSE, tool, ""),),
        ),
    )


def several(t: Voice, tool: Tool, matches: Iterable[Match]) -> Screen:
    sizes = [match.size for match in matches]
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


def not_found(t: Voice, tool: Tool, query: str, near: tuple[Size, ...]) -> Screen:
    return Screen(
        lines(
            t("“{text}” is not in the catalogues.", text=shortened(query, 30)),
            t("These have similar names, but are not equivalents:") if near else None,
        ),
        (
            *size_buttons(t, tool, near),
            (
                button(t("Browse"), Do.BROWSE, tool, ""),
                button(t("Identify by measuring"), Do.MEASURE, ""),
            ),
        ),
    )


def size_buttons(t: Voice, tool: Tool, sizes: Iterable[Size]) -> tuple[Row, ...]:
    return rows(button(size_name(t, size.family, size.name), tool, size.key) for size in sizes)


def how_found(t: Voice, match: Match) -> str | None:
    return {
        By.HUBS_CODE: t("That code is the pair of hubs of this coupling."),
        By.ELEMENT_CODE: t("That code is the element of this coupling."),
        By.EQUIVALENT: t("The maker lists this one as compatible."),
        By.INFERRED: t(
            "⚠️ Inferred from the numbering: the catalogue names no other maker. Compare the dimensions."
        ),
    }.get(match.by)


def card(t: Voice, size: Size) -> Screen:
    return Screen(
        paragraphs(
            card_text(t, size),
            lines(
                bold(
                    t(
                        "Maximum power, at a service factor of {factor}",
                        factor=t.number(CARD_FACTOR),
                    )
                ),
                *_most_power(t, size),
            ),
            lines(*reasons.advice(t, size.family), variants(t, size.family)),
        ),
        rows(
            [
                button(t("Assembly"), Tool.ASSEMBLY, size.key),
                button(t("Replace the element"), Tool.REPLACEMENT, size.key),
                button(t("Dimensions"), Tool.DIMENSIONS, size.key),
                button(t("Will it hold?"), Tool.CHECK, size.key),
                button(t("Check alignment"), Tool.ALIGNMENT, size.key),
                button(t("Hub drawing"), Tool.DRAWING, size.key),
            ]
        ),
    )


def card_text(t: Voice, size: Size) -> str:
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


def _most_power(t: Voice, size: Size) -> Iterator[str]:
    for rpm in catalogue().standards.pole_speeds.values():
        cv = most_power_cv(size, rpm, CARD_FACTOR)
        yield f"{t.rpm(rpm)}: " + (t.cv(cv) if cv else t("too fast for it"))
    yield t("By torque alone: the shaft must fit too.")


def ask_bores(t: Voice, size: Size) -> Screen:
    return Screen(
        lines(
            bold(t("Hub drawing · {size}", size=size_title(t, size))),
            t(
                "What is the shaft's diameter? Type one or both, in mm or inches, up to {bore}.",
                bore=t.mm(size.max_bore_mm),
            ),
        ),
        expects="number",
    )


def bore_refused(t: Voice, size: Size, shaft_mm: float) -> str:
    if shaft_mm > size.max_bore_mm:
        return t("A {shaft} shaft is too thick for this size.", shaft=t.mm(shaft_mm))
    return t(
        "A {shaft} shaft is thinner than the {bore} pilot bore.",
        shaft=t.mm(shaft_mm),
        bore=t.mm(size.pilot_bore_mm or 0),
    )
