"""A side question that takes whatever is typed, such as a name."""

from collections.abc import Callable
from functools import partial

from acopla_bot.conversation.feature import Answer, AnyText, Held, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.ui import mistakes
from acopla_bot.ui.screen import Screen, warning


def text_question(
    state: type[Held],
    name: str,
    screen: Callable[[Turn, Held], Screen],
    save: Callable[[Turn, Held, str | None], Turn],
    longest: int,
) -> Task[Held]:
    """`save` gets the text on one line, or None for a dash."""

    def take(turn: Turn, asked: Held, text: str) -> Turn:
        if len(text) > longest:
            return turn.say(screen(turn, asked).after(warning(mistakes.too_long(turn.t, longest))))
        return save(turn.close(state), asked, None if text in ("", "-") else text)

    def read(_: Turn, asked: Held, parse: Parse) -> Answer | None:
        if parse.is_a_whole_drive or parse.has_dial_readings:
            return None
        return AnyText(partial(take, asked=asked, text=" ".join(parse.text.typed.split())))

    return Task(
        state, name, read, screen, frozenset(Subject), lasts=FOLLOW_UP_WINDOW, is_brief=True
    )
