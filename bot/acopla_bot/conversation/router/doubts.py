"""A text that could be two things gets a question, and one that is neither changes nothing."""

from dataclasses import replace

from acopla_bot.conversation import stack
from acopla_bot.conversation.menu import help_button, what_i_do
from acopla_bot.conversation.router.heard import Heard, Step
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.names import size_title
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, button, lines, rows, shortened

MEANT = "meant"


class Doubtful(Remembered):
    """The last text that could be two things, for the buttons that ask which."""

    kind = "doubtful"
    id: str = ""
    text: str = ""


def clarify(heard: Heard, *choices: str) -> Step:
    """Each choice is an intent, or the kind of an open task."""
    turn, text = heard.turn, heard.parse.text.typed
    t, tasks = turn.t, turn.features.tasks
    names = [
        t("It is for {task}", task=t(tasks[each].name))
        if each in tasks
        else t(label_of_intent(turn, each))
        for each in choices
    ]
    buttons = (
        button(name, MEANT, turn.fresh_id, each) for name, each in zip(names, choices, strict=True)
    )
    screen = Screen(t("What did you mean by “{text}”?", text=shortened(text, 40)), rows(buttons, 1))
    return lambda turn: turn.noting(Doubtful(id=turn.fresh_id, text=text)).say(screen)


def meant(turn: Turn, doubt_id: str, choice: str) -> Turn:
    """The person has said which of two things a text was."""
    doubt = turn.note(Doubtful)
    if not doubt_id or doubt.id != doubt_id:
        raise Refused
    heard = Heard(turn.noting(Doubtful()), turn.parse(doubt.text))
    answers = (heard.answer_to(each) for each in heard.tasks if each.entry.kind == choice)
    action = next((each.take for each in answers if each), None) or heard.start(choice)
    if action is None:
        raise Refused
    return action(heard.turn)


def label_of_intent(turn: Turn, intent: str) -> str:
    row = turn.features.intents.get(intent)
    return row.label if row else ""


def not_understood(turn: Turn, parse: Parse) -> Turn:
    """Nothing changes, and the reply names what is open. The pitch is for an empty chat."""
    turn, t, top = replace(turn, understood=False), turn.t, stack.waiting(turn)
    if top and top.task.mistake:
        return turn.say(top.task.mistake(turn, top.state, parse))
    rest, size = stack.still_open(turn), turn.focus.size
    if not (rest.text or size or stack.listening(turn)):
        return turn.say(what_i_do(t))
    where = rest.text or (t("We were on {size}.", size=size_title(t, size)) if size else None)
    line = t(
        "I didn't understand “{text}”, so nothing has changed.",
        text=shortened(parse.text.typed, 30),
    )
    return turn.say(Screen(lines(line, where), rest.buttons or help_button(t)))
