"""`acopla lookup`."""

from typing import Annotated, Any

import typer

from acopla_bot.cli.console import LanguageOption, Stop, answer_each_line, print_json, voice
from acopla_bot.model.tools import Tool
from acopla_bot.settings import load_settings
from acopla_bot.views import parts
from acopla_bot.views.names import size_title
from acopla_bot.views.screen import lines, paragraphs, plain
from acopla_core import lookup as engine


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
        return answer_each_line(_matches)
    if not query:
        raise Stop("Give a code, size or equivalent, as in: acopla lookup 9.17B")
    text = " ".join(query)
    if as_json:
        return print_json(_matches(text))
    t, matches = voice(load_settings(), language), engine.lookup(text)
    if not matches:
        near = engine.near_misses(text)
        print(
            plain(
                lines(
                    parts.not_found(t, Tool.CARD, text, near).text,
                    *(size_title(t, size) for size in near),
                )
            )
        )
        raise typer.Exit(1)
    print(
        plain(
            paragraphs(
                *(parts.card(t, each.size).after(parts.how_found(t, each)).text for each in matches)
            )
        )
    )


def _matches(query: str) -> dict[str, Any]:
    matches = [
        {
            "family": match.size.family,
            "size": match.size.name,
            "code": match.size.code,
            "hubs_code": match.size.hubs_code,
            "element_code": match.size.element_code,
            "inferred": match.by is engine.By.INFERRED,
        }
        for match in engine.lookup(query)
    ]
    near = () if matches else engine.near_misses(query)
    return {
        "matches": matches,
        "suggestions": [{"family": size.family, "size": size.name} for size in near],
    }
