"""People type what a button says as readily as they tap it."""

from acopla_bot.dialog import asking
from acopla_bot.dialog.state import Awaiting, Prompt
from acopla_bot.dialog.turn import Turn
from acopla_bot.model.record import Keyed
from acopla_bot.views import home, result
from acopla_bot.views.screen import Button, Do, Screen
from acopla_core.words import name_key

_POLITE = name_key("o os as um uma me manda mande ver quero por favor send show see the please")
_LONGEST_LABEL = 40


def button_named(turn: Turn, prompt: Prompt | None, text: str) -> str | None:
    """The data of the one button in view whose label has all of these words."""
    draft = turn.conversation.draft
    if len(text) > _LONGEST_LABEL or any(map(str.isdigit, text)):
        return None
    reading, words = turn.read(text, draft.topic if draft else None), name_key(text) - _POLITE
    if not words or not reading.is_empty or reading.unsure:
        return None
    named = [each for each in _in_view(turn, prompt) if words <= name_key(each.label)]
    return named[0].data if len(named) == 1 else None


def _in_view(turn: Turn, prompt: Prompt | None) -> list[Button]:
    """Less those that answer a question, since part of an answer is a guess."""
    screens = _screens(turn, prompt)
    buttons = (each for screen in screens for row in screen.buttons for each in row)
    return [each for each in buttons if not str(each.data).startswith(f"{Do.ANSWER}:")]


def _screens(turn: Turn, prompt: Prompt | None) -> list[Screen]:
    if prompt and prompt.awaiting is Awaiting.FORGET:
        return [home.confirm_forget(turn.t, prompt.subject)]
    if prompt and prompt.awaiting in (Awaiting.LABEL, Awaiting.CONTACT):
        return []
    if turn.conversation.draft:
        return [asking.question(turn)]
    key, family = turn.conversation.shown or ("", "")
    for record in turn.recall(Keyed(key)) if key else ():
        answer = record.selection.families[family]
        return [result.result(turn.t, record, answer), result.more(turn.t, record, answer)]
    return [home.start(turn.t)]
