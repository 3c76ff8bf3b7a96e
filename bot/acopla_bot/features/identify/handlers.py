"""Identifying a coupling by measuring it, one telling measurement at a time."""

from functools import partial

from pydantic import Field

from acopla_bot.conversation.arguments import the_member
from acopla_bot.conversation.feature import Answer, Correct, Set
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.identify import screens
from acopla_bot.model.corrections import corrected_name
from acopla_bot.model.prices import Part
from acopla_bot.model.tools import Tool
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, warning
from acopla_core import identify as engine
from acopla_core.identify import Measure

_STARTING_POINTS = {Measure.ELEMENT_DIAMETER, Measure.BELT_LENGTH, Measure.OUTSIDE_DIAMETER}


class Measuring(Remembered):
    kind = "measuring"
    id: str  # What its buttons carry.
    asking: Measure
    measured: dict[Measure, float] = Field(default_factory=dict)


def typed(turn: Turn, parse: Parse) -> Turn:
    measured = parse.duty.measured
    return identify(turn, measured) if measured else ask(turn, "")


def ask(turn: Turn, measure: str) -> Turn:
    if not measure:
        return turn.say(screens.what_to_measure(turn.t))
    measuring = Measuring(id=turn.fresh_id, asking=the_member(Measure, measure))
    return turn.keep(measuring).show(screen(turn, measuring))


def identify(turn: Turn, measured: dict[Measure, float]) -> Turn:
    found = engine.identify(measured)
    if found.question:
        turn = turn.keep(Measuring(id=turn.fresh_id, asking=found.question, measured=measured))
    else:
        turn = turn.close(Measuring)
    part = (
        Part.ELEMENT if measured.keys() & {Measure.ELEMENT_DIAMETER, Measure.BELT_LENGTH} else None
    )
    turn = turn.look_at(
        *(() if found.question else found.candidates[:1]), part=part, question=Tool.CARD
    )
    return turn.show(screens.identification(turn.t, turn.fresh_id, measured, found))


def read(_: Turn, measuring: Measuring, parse: Parse) -> Answer | None:
    before, measured = measuring.measured, parse.answering(measuring.asking).measured
    if correction := parse.duty.correction:
        name = corrected_name(before, before, correction.old, correction.new)
        return (
            Correct(partial(identify, measured=before | {name: correction.new})) if name else None
        )
    if not measured or min(measured.values()) <= 0:
        return None
    if measuring.asking not in measured and measured.keys() & (_STARTING_POINTS - before.keys()):
        return Correct(partial(identify, measured=measured))
    is_another_part = bool(measured.keys() & before.keys()) and not parse.has("corrector")
    return Set(partial(identify, measured=measured if is_another_part else before | measured))


def screen(turn: Turn, measuring: Measuring) -> Screen:
    if not (measured := measuring.measured):
        return screens.ask(turn.t, measuring.asking)
    return screens.identification(turn.t, measuring.id, measured, engine.identify(measured))


def mistake(turn: Turn, measuring: Measuring, _: Parse) -> Screen:
    return screens.ask(turn.t, measuring.asking).after(
        warning(turn.t("I need a number above zero here, as in 46."))
    )


def tapped_value(turn: Turn, token: str, value: str) -> Turn:
    measuring = turn.task(Measuring)
    if measuring is None or measuring.id != token:
        raise Refused
    if not (measured := turn.parse(value).answering(measuring.asking).measured):
        raise Refused
    return identify(turn, measuring.measured | measured)
