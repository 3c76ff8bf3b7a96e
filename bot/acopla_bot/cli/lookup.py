"""`acopla lookup`."""

from typing import Annotated, Any

import typer

from acopla_bot.cli.console import LanguageOption, Stop, answer_each_line, localizer, print_json
from acopla_bot.features.other_makes import screens as make_screens
from acopla_bot.features.parts import screens
from acopla_bot.model.tools import Tool
from acopla_bot.reading.makes import Mention
from acopla_bot.reading.parse import parse
from acopla_bot.runtime.settings import load_settings
from acopla_bot.ui import sizes
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_title
from acopla_bot.ui.screen import lines, paragraphs, plain
from acopla_core import lookup as engine
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.other_makes import other_makes
from acopla_core.substitutes import substitutes


def lookup(
    query: Annotated[
        list[str] | None, typer.Argument(help="A code, size or equivalent: 9.17B, GR 82, AT-50.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    jsonl: Annotated[
        bool, typer.Option("--jsonl", help="Read a query a line; write its matches a line.")
    ] = False,
    language: LanguageOption = None,
) -> None:
    """Find a size by its part code, its name or an equivalent."""
    if jsonl:
        answer_each_line(_matches)
    elif not query:
        raise Stop("Give a code, size or equivalent, as in: acopla lookup 9.17B")
    elif as_json:
        print_json(_matches(" ".join(query)))
    else:
        _print_cards(localizer(load_settings(), language), " ".join(query))


def _print_cards(t: Localizer, query: str) -> None:
    if matches := engine.lookup(query):
        cards = (
            screens.card(t, each.size, t.profile.power_unit).after(sizes.how_found(t, each))
            for each in matches
        )
        print(plain(paragraphs(*(card.text for card in cards))))
        return
    if makes := _other_makes(query):
        families = tuple(catalogue().families)
        print(plain(paragraphs(*(make_screens.answer(t, each, families).text for each in makes))))
    else:
        near = engine.near_misses(query)
        missing = sizes.not_found(t, Tool.CARD, query, near)
        print(plain(lines(missing.text, *(size_title(t, size) for size in near))))
    raise typer.Exit(1)  # A substitute is no match: a script must not order it as one.


def _other_makes(query: str) -> list[Mention]:
    return [each for each in parse(query).makes if each.make]


def _matches(query: str) -> dict[str, Any]:
    matches = [
        {
            "family": match.size.family,
            "size": match.size.name,
            "code": match.size.code,
            "hubs_code": match.size.hubs_code,
            "element_code": match.size.element_code,
            "model": match.model,
            "inferred": match.by is engine.By.INFERRED,
        }
        for match in engine.lookup(query)
    ]
    near = () if matches else engine.near_misses(query)
    return {
        "matches": matches,
        "suggestions": [{"family": size.family, "size": size.name} for size in near],
        "other_makes": [_other_make(each) for each in _other_makes(query)],
    }


def _other_make(named: Mention) -> dict[str, Any]:
    make, theirs = named.make, named.size
    ours = substitutes(theirs, tuple(catalogue().families)) if theirs else ()
    return {
        "make": make and make.name,
        "size": theirs and named.name,
        "not_covered": list(named.variants),
        "typical": theirs and theirs.model_dump(exclude={"make", "number"}),
        "source": theirs and make and f"{other_makes().figures_by} {make.line}",
        "drop_in": False,
        "substitutes": [
            {
                "family": each.ours.family,
                "size": each.ours.name,
                "code": each.ours.code,
                "torque_nm": round(each.ours.rated_nm, 1),
                "max_rpm": each.ours.max_rpm,
                "max_bore_mm": each.ours.max_bore_mm,
                "outside_diameter_mm": each.ours.outside_diameter_mm,
                "slower": each.is_slower,
                "wider": each.is_wider,
            }
            for each in ours
        ],
    }
