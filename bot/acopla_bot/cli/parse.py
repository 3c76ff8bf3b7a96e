"""`acopla parse`."""

import json
from functools import partial
from typing import Annotated, Any

import typer

from acopla_bot.cli.console import answer_each_line
from acopla_bot.features.facts.attributes import ATTRIBUTES
from acopla_bot.model import answers
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.screen import plain
from acopla_core.terms import Condition, Load

# The names that this command gives. Any intent that is not listed is "other".
_INTENTS: dict[str, str] = {
    **{each: each for each in (Intent.SELECT, Intent.CHECK, Intent.DIAGNOSE, Intent.COMPARE)},
    **dict.fromkeys((Intent.CARD, Intent.FACT, Intent.DIMENSIONS, Intent.IDENTIFY), "part"),
    **dict.fromkeys((Intent.ASSEMBLY, Intent.REPLACEMENT), "replace"),
    **dict.fromkeys((Intent.ALIGNMENT, Intent.SHIMS), "align"),
    **dict.fromkeys((Intent.PRICE, Intent.QUOTE, Intent.UPKEEP), "price"),
    **dict.fromkeys((Intent.GREETING, Intent.THANKS), "chat"),
    Intent.DRAWING: "drawing",
    Intent.CHOICE: "check",
}


def parse(
    jsonl: Annotated[bool, typer.Option("--jsonl", help='Read {"text": "..."} a line.')] = False,
    explain: Annotated[
        bool, typer.Option("--explain", help="Add the tokens, the facts and the intents' scores.")
    ] = False,
) -> None:
    """Read a typed request a line; write what it says, and what is unclear, as JSON."""
    answer_each_line(partial(_parsed_json if jsonl else parsed, explain=explain))


def _parsed_json(line: str, explain: bool) -> dict[str, Any]:
    try:
        message = json.loads(line)
    except (ValueError, RecursionError):
        return {"error": 'The line is not JSON. Give {"text": "..."}.'}
    if not isinstance(message, dict) or not isinstance(message.get("text"), str):
        return {"error": "text: must be a string"}
    return parsed(plain(message["text"]), explain)


def parsed(text: str, explain: bool = False) -> dict[str, Any]:
    said = Parse(text, "cv")
    reading, intent = Reading() if said.has_dial_readings else said.duty, _intent_name(said)
    items = [item_json(each) for each in reading.items]
    is_a_drive = intent in (Intent.SELECT, Intent.CHECK) and not reading.is_empty
    return {
        "intent": intent,
        "fields": items[0]["fields"],
        "unclear": items[0]["unclear"],
        "unread": [*reading.unread, *(each.name for each in said.makes if each.make)],
        "items": items if is_a_drive else [],
    } | ({"explain": _explained(said)} if explain else {})


def _intent_name(said: Parse) -> str:
    """With no conversation for it to belong to, an answer counts as what it mentions."""
    if said.wish.intent == Intent.FACT and said.asked.attributes:
        detail = ATTRIBUTES[said.asked.attributes[0]].detail
        if detail in (Tool.ASSEMBLY, Tool.REPLACEMENT, Tool.ALIGNMENT):
            return _INTENTS[detail]
    if said.wish.intent != Intent.ANSWER:
        return _INTENTS.get(said.wish.intent, "other")
    if said.duty.matches or said.duty.unknown_model:
        return "part"
    return "other" if said.duty.is_empty else "select"


def _explained(said: Parse) -> dict[str, Any]:
    context, typed, wish = said.context, said.text.typed, said.wish
    return {
        "tokens": [
            {"text": typed[each.start : each.end], "tags": sorted(each.tags)}
            for each in context.tokens
        ],
        "facts": [
            {
                # A greeting or a signature is set aside with its tokens.
                "text": context.written(typed, each.start, each.end)
                if each.end > each.start
                else "",
                "about": each.about,
                "role": each.role,
                "rule": each.rule or None,
            }
            for each in said.facts
        ],
        "intent": wish.intent,
        "reason": wish.reason,
        "asked": wish.is_asked,
        "rival": wish.rival,
        "scores": {intent: round(score, 3) for intent, score in wish.scores.items()},
    }


def item_json(item: Item) -> dict[str, Any]:
    request = item.request
    unclear = {problem.topic for problem in item.problems} | request.doubts.keys()
    unclear |= {
        topic
        for topic in answers.missing(request)
        if topic in (Topic.SIDE, Topic.OUTPUT_SPEED) or answers.candidates(request, topic)
    }
    names = list(dict.fromkeys(topic.field for topic in Topic if topic in unclear))
    fields = request.duty_fields() | ({"families": request.families} if request.families else {})
    if request.machine and Condition.REVERSING in request.conditions:
        fields["load"] = Load.VERY_HEAVY
    return {
        "fields": {name: value for name, value in fields.items() if name not in names},
        "unclear": names,
        "quantity": request.quantity or 1,
    }
