"""Identifying a coupling by measuring it, one telling measurement at a time."""

from acopla_bot.conversation.arguments import the_member
from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.flat import read
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.identify import screens
from acopla_bot.ui.screen import warning
from acopla_core import identify as engine
from acopla_core.identify import Measure
from acopla_core.lookup import lookup

MEASUREMENT = "measurement"  # The side question.


def typed(turn: Turn, message: Typed) -> Turn:
    measured = read(message.text).measured
    return identify(turn, measured) if measured else ask(turn, "")


def ask(turn: Turn, feature: str) -> Turn:
    if not feature:
        return turn.say(screens.what_to_measure(turn.t))
    wanted = the_member(Measure, feature)
    return _awaiting(turn, wanted, {}).show(screens.ask(turn.t, wanted))


def identify(turn: Turn, measured: dict[Measure, float]) -> Turn:
    found = engine.identify(measured)
    turn = (
        _awaiting(turn, found.question, measured) if found.question else turn.remember(prompt=None)
    )
    if len(found.candidates) == 1:
        turn = turn.remember(size=found.candidates[0].key)
    return turn.show(screens.identification(turn.t, turn.fresh_id, measured, found))


def typed_value(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    feature = prompt.feature or Measure.ELEMENT_DIAMETER
    measured = read(text, feature).measured
    if measured and min(measured.values()) > 0:
        anew = measured.keys() & prompt.measured.keys() or (
            feature not in measured and measured.keys() & _STARTING_POINTS
        )
        return identify(turn, measured if anew else prompt.measured | measured)
    if lookup(text) or read(text).topics:
        return None
    again = screens.ask(turn.t, feature).after(
        warning(turn.t("I need a number above zero here, as in 46."))
    )
    return turn.remember(prompt=prompt).say(again)


def tapped_value(turn: Turn, token: str, value: str) -> Turn:
    prompt = turn.side_question
    if prompt is None or prompt.subject != token or prompt.feature is None:
        raise Refused
    measured = read(value, prompt.feature).measured
    if not measured:
        raise Refused
    return identify(turn, prompt.measured | measured)


_STARTING_POINTS = {Measure.ELEMENT_DIAMETER, Measure.BELT_LENGTH, Measure.OUTSIDE_DIAMETER}


def _awaiting(turn: Turn, feature: Measure, measured: dict[Measure, float]) -> Turn:
    return turn.remember(
        prompt=Prompt(
            awaiting=MEASUREMENT, subject=turn.fresh_id, feature=feature, measured=measured
        )
    )
