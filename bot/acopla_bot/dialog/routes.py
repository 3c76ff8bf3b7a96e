"""Every transition, in one place.

The rules:
- A command works at any point. Only /start, /select, /cancel and /forget drop a draft.
- Typed text that is a button's label is a tap. Any other goes to the side question if there is
  one, then to the draft, and else stands alone.
- A button names all that it acts on. One whose draft or record is not there changes nothing.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from inspect import signature

from acopla_bot.dialog import (
    asking,
    counter,
    free_text,
    general,
    inline,
    measuring,
    preferences,
    results,
    tools,
)
from acopla_bot.dialog.events import (
    Context,
    Edited,
    Event,
    Queried,
    ReminderDue,
    Sent,
    Tapped,
    Typed,
)
from acopla_bot.dialog.state import Awaiting, Prompt, State
from acopla_bot.dialog.turn import NotRecalled, Refused, Turn
from acopla_bot.dialog.typed_buttons import button_named
from acopla_bot.model.profile import Profile
from acopla_bot.model.tools import Tool
from acopla_bot.views.home import Command, command_menu
from acopla_bot.views.languages import languages
from acopla_bot.views.notices import Notice
from acopla_bot.views.screen import Do, plain
from acopla_bot.views.voice import Voice
from acopla_core.words import fold

COMMANDS: dict[Command, Callable[[Turn, str], Turn]] = {
    Command.START: general.start,
    Command.SELECT: free_text.select,
    Command.PART: tools.part,
    Command.HISTORY: results.search,
    Command.LIST: lambda turn, _: counter.motor_list(turn),
    Command.SETTINGS: lambda turn, _: preferences.settings(turn),
    Command.LANGUAGE: preferences.language,
    Command.CANCEL: lambda turn, _: general.cancel(turn),
    Command.HELP: lambda turn, _: general.help_page(turn),
    Command.FORGET: lambda turn, _: general.confirm_forget(turn),
}

BUTTONS: dict[str, Callable[..., Turn]] = {
    Do.HOME: general.menu,
    Do.HELP: general.help_page,
    Do.NEW: asking.begin,
    Do.EXAMPLE: free_text.example,
    Do.FORGET: general.forget,
    Do.ANSWER: asking.tapped_answer,
    Do.BACK: asking.tapped_back,
    Do.CANCEL: general.tapped_cancel,
    Do.QUICK: asking.quick,
    Do.QUESTION: asking.tapped_question,
    Do.MACHINES: asking.browse_machines,
    Do.CLASSES: asking.load_classes,
    Do.RESULT: results.open_result,
    Do.OTHERS: results.other_families,
    Do.CALCULATION: results.calculation,
    Do.CHANGE: results.change,
    Do.EDIT: asking.edit,
    Do.MORE: results.more,
    Do.HISTORY: results.history,
    Do.LABEL: results.ask_label,
    Do.HUBS: tools.hubs_of_result,
    Do.WHICH: tools.which_size,
    Do.BROWSE: tools.browse,
    Do.STEP: tools.one_step,
    Do.REMIND: tools.remind,
    Do.MEASURE: measuring.ask,
    Do.MEASURED: measuring.tapped_value,
    Do.CUSTOMER: counter.customer_text,
    Do.PDF: counter.datasheet,
    Do.SHARE: counter.share,
    Do.EXPORT: counter.export,
    Do.LIST: counter.motor_list,
    Do.TEMPLATE: counter.template,
    Do.SETTINGS: preferences.settings,
    Do.LANGUAGE: preferences.language,
    Do.FAMILIES: preferences.families,
    Do.UNIT: preferences.unit,
    Do.CONTACT: preferences.ask_contact,
    **{tool: partial(tools.tapped_tool, tool=tool) for tool in Tool},
}

# Each gives None for text that is no answer to it, which is then read as if nothing was asked.
PROMPTS: dict[Awaiting, Callable[[Turn, Prompt, str], Turn | None]] = {
    Awaiting.SIZE: tools.typed_size,
    Awaiting.BORES: tools.typed_bores,
    Awaiting.READINGS: tools.typed_readings,
    Awaiting.MEASUREMENT: measuring.typed_value,
    Awaiting.LABEL: results.typed_label,
    Awaiting.CONTACT: preferences.typed_contact,
    Awaiting.FAMILIES: preferences.typed_families,
    Awaiting.FORGET: lambda *_: None,
}

_COMMAND = re.compile(r"/(\w+)(?:@\w+)?(?:\s+(.*))?", re.DOTALL)
_WITHOUT_A_SLASH = (Command.CANCEL, Command.HELP, Command.HISTORY, Command.SETTINGS)


def step(state: State, event: Event, context: Context) -> Turn:
    """If the turn that comes back `needs` records, add them to the context and step again."""
    turn = Turn(state, context, tapped=isinstance(event, Tapped))
    try:
        return _route(turn, event)
    except NotRecalled as missing:
        return replace(turn, needs=missing.query)
    except Refused as refusal:
        return (turn if turn.tapped else turn.remember(prompt=None)).tell(refusal.why)


def _route(turn: Turn, event: Event) -> Turn:
    match event:
        case Typed(text, message, overheard=True) if not _is_for_the_bot(turn, plain(text).strip()):
            return turn
        case Typed(text, message):
            return _typed(turn, plain(text).strip(), message)
        case Tapped(data):
            return _tapped(turn.remember(prompt=None), plain(data), turn.conversation.prompt)
        case Edited(text, message):
            return free_text.edited(turn, plain(text), message)
        case Sent():
            return counter.received(turn, event) or free_text.media(turn, event)
        case Queried(text):
            return inline.offers(turn, plain(text))
        case ReminderDue(size):
            return tools.reminder(turn, size)


def _typed(turn: Turn, text: str, message: int) -> Turn:
    prompt, turn = turn.conversation.prompt, turn.remember(prompt=None)
    if found := _COMMAND.fullmatch(text):
        command = _command_names().get(fold(found[1]))
        return (
            COMMANDS[command](turn, found[2] or "")
            if command
            else turn.tell(Notice.UNKNOWN_COMMAND)
        )
    if (word := _command_names().get(fold(text))) in _WITHOUT_A_SLASH and word:
        return COMMANDS[word](turn, "")
    if data := button_named(turn, prompt, text):
        return _tapped(turn, data, prompt)
    answered = PROMPTS[prompt.awaiting](turn, prompt, text) if prompt else None
    return answered or free_text.typed(turn, text, message)


def _is_for_the_bot(turn: Turn, text: str) -> bool:
    """A bot that is a group's admin hears everything. It takes its commands, and its answers."""
    if found := _COMMAND.fullmatch(text):
        return fold(found[1]) in _command_names()
    return free_text.answers_the_question(turn, text)


def _tapped(turn: Turn, data: str, prompt: Prompt | None) -> Turn:
    action, *arguments = data.split(":")
    if action not in BUTTONS or len(arguments) != _arity(action):
        raise Refused
    # These may answer the side question; any other button leaves it behind.
    answers_it = action in (Do.FORGET, Do.MEASURED, *Tool)
    return BUTTONS[action](turn.remember(prompt=prompt) if answers_it else turn, *arguments)


@cache
def _arity(action: str) -> int:
    parameters = signature(BUTTONS[action]).parameters.values()
    return sum(each.kind is each.POSITIONAL_OR_KEYWORD for each in parameters) - 1


@cache
def _command_names() -> dict[str, Command]:
    """A command answers to its name in every language, whichever is set."""
    menus = (command_menu(Voice(language, Profile())) for language in languages().values())
    return {name: command for menu in menus for command, (name, _) in menu.items()}
