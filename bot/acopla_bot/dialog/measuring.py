"""Identifying a coupling by measuring it, one telling measurement at a time."""

from acopla_bot.dialog.arguments import the_member
from acopla_bot.dialog.state import Awaiting, Prompt
from acopla_bot.dialog.turn import Refused, Turn
from acopla_bot.reading.duty import read
from acopla_bot.reading.measurements import read_measurement
from acopla_bot.views import identify as view
from acopla_bot.views.notices import Notice, notice
from acopla_bot.views.screen import warning
from acopla_core import identify as engine
from acopla_core.identify import Feature
from acopla_core.lookup import lookup


def ask(turn: Turn, feature: str) -> Turn:
    if not feature:
        return turn.say(view.what_to_measure(turn.t))
    wanted = the_member(Feature, feature)
    return _awaiting(turn, wanted, {}).show(view.ask(turn.t, wanted))


def identify(turn: Turn, measured: dict[Feature, float]) -> Turn:
    found = engine.identify(measured)
    turn = (
        _awaiting(turn, found.question, measured) if found.question else turn.remember(prompt=None)
    )
    if len(found.candidates) == 1:
        turn = turn.remember(size=found.candidates[0].key)
    return turn.show(view.identification(turn.t, turn.fresh_id, measured, found))


def typed_value(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    feature = prompt.feature or Feature.ELEMENT_DIAMETER
    measured = read_measurement(text, feature)
    if measured and min(measured.values()) > 0:
        anew = measured.keys() & prompt.measured.keys() or (
            feature not in measured and measured.keys() & _STARTING_POINTS
        )
        return identify(turn, measured if anew else prompt.measured | measured)
    if lookup(text) or read(text).topics:
        return None
    again = view.ask(turn.t, feature).after(warning(notice(turn.t, Notice.NO_MEASUREMENT)))
    return turn.remember(prompt=prompt).say(again)


def tapped_value(turn: Turn, token: str, value: str) -> Turn:
    prompt = turn.conversation.prompt
    if prompt is None or prompt.subject != token or prompt.feature is None:
        raise Refused
    measured = read_measurement(value, prompt.feature)
    if not measured:
        raise Refused
    return identify(turn, prompt.measured | measured)


_STARTING_POINTS = {Feature.ELEMENT_DIAMETER, Feature.BELT_LENGTH, Feature.OUTSIDE_DIAMETER}


def _awaiting(turn: Turn, feature: Feature, measured: dict[Feature, float]) -> Turn:
    return turn.remember(
        prompt=Prompt(
            awaiting=Awaiting.MEASUREMENT, subject=turn.fresh_id, feature=feature, measured=measured
        )
    )
