"""`acopla parse`."""

import json
from typing import Annotated, Any

import typer

from acopla_bot.cli.console import answer_each_line
from acopla_bot.model import answers
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.screen import plain
from acopla_core.terms import Condition, Load

_INTENTS: dict[str, str] = {
    **dict.fromkeys((Tool.CARD, Tool.DIMENSIONS, Intent.IDENTIFY), "part"),
    **dict.fromkeys((Tool.ASSEMBLY, Tool.REPLACEMENT), "replace"),
    Tool.ALIGNMENT: "align",
}


def parse(
    jsonl: Annotated[bool, typer.Option("--jsonl", help='Read {"text": "..."} a line.')] = False,
) -> None:
    """Read a typed request a line; write what it says, and what is unclear, as JSON."""
    answer_each_line(_parsed_json if jsonl else parsed)


def _parsed_json(line: str) -> dict[str, Any]:
    try:
        message = json.loads(line)
    except (ValueError, RecursionError):
        return {"error": 'The line is not JSON. Give {"text": "..."}.'}
    if not isinstance(message, dict) or not isinstance(message.get("text"), str):
        return {"error": "text: must be a string"}
    return parsed(plain(message["text"]))


def parsed(text: str) -> dict[str, Any]:
    said = Parse(text, "cv")
    reading, intent = Reading() if said.has_dial_readings else said.duty, said.wish.intent
    items = [item_json(each) for each in reading.items]
    is_a_drive = intent in (Intent.SELECT, Tool.CHECK) and not reading.is_empty
    return {
        "intent": _INTENTS.get(intent, intent),
        "fields": items[0]["fields"],
        "unclear": items[0]["unclear"],
        "unread": [*reading.unread, *(each.name for each in said.makes if each.make)],
        "items": items if is_a_drive else [],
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
