"""Taking the readings, and giving the verdicts."""

from dataclasses import replace
from functools import partial

from acopla_bot.conversation import drives
from acopla_bot.conversation.feature import Answer, Correct
from acopla_bot.conversation.focus import SizeTool, result_about
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.alignment import screens
from acopla_bot.features.alignment.shims import typed as shims
from acopla_bot.features.alignment.state import Checking
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.dials import asks_for_shims, says
from acopla_bot.reading.dials.measurements import figures_beside_readings
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.screen import Screen
from acopla_core.catalogue import Size, catalogue

_LONGEST_KEPT = 300

ALIGNMENT = SizeTool(
    Tool.ALIGNMENT,
    lambda turn, size, parse: _check(turn, size, parse, parse.duty, parse.duty.request.rpm),
)


def typed(turn: Turn, parse: Parse) -> Turn:
    said = parse.duty
    if asks_for_shims(parse.text, said.readings is not None):
        return shims.begin(turn, parse)
    has_a_size = said.matches or said.unknown_model or turn.focus.size
    if (said.readings or said.request.rpm) and not has_a_size:
        return _check(turn, None, parse, said, said.request.rpm)
    return ALIGNMENT.typed(turn, parse)


def read(turn: Turn, checking: Checking, parse: Parse) -> Answer | None:
    said = parse.answering(Tool.ALIGNMENT)
    if parse.has_dial_readings or said.topics - {Topic.SIZE, Topic.SPEED, *SHAFTS}:
        return None
    if said.matches and (checking.size or len(said.matches) > 1):
        return None
    if not (said.matches or said.readings or said.request.rpm):
        return None
    size = said.matches[0].size if said.matches else catalogue().size(checking.size)
    given = parse if said.readings else turn.parse(checking.text)
    reading, rpm = given.answering(Tool.ALIGNMENT), said.request.rpm or checking.rpm
    return Correct(partial(_check, size=size, parse=given, said=reading, rpm=rpm))


def screen(turn: Turn, checking: Checking) -> Screen:
    said = turn.parse(checking.text).answering(Tool.ALIGNMENT)
    return _verdict(turn, catalogue().size(checking.size), said, checking.rpm)


def _check(turn: Turn, size: Size | None, parse: Parse, said: Reading, rpm: float | None) -> Turn:
    text = parse.text.typed if len(parse.text.typed) <= _LONGEST_KEPT else ""
    turn = turn.keep(Checking(size=size.key if size else "", text=text, rpm=rpm))
    turn = turn.look_at(size, question=Tool.ALIGNMENT) if size else turn
    if said.readings and not said.stray_figure:
        turn = drives.note(turn, turn.fresh_id, size, readings=text)
    of_a_dial = screens.about_a_dial(turn.t, said.readings) if says(parse.text, "dial") else None
    unused = (
        ()
        if said.stray_figure or not said.readings
        else figures_beside_readings(parse.text, parse.context, parse.facts)
    )
    return turn.preface(of_a_dial, mistakes.left_out(turn.t, unused)).say(
        _verdict(turn, size, said, rpm)
    )


def _verdict(turn: Turn, size: Size | None, said: Reading, rpm: float | None) -> Screen:
    t, readings = turn.t, None if said.stray_figure else said.readings
    stray = screens.stray(t) if said.stray_figure and (said.readings or not size) else None
    if size is None:
        return screens.with_no_size(t, readings, rpm).after(stray)
    if not rpm and (record := result_about(turn, size)):
        rpm = record.selection.duty.rpm
    if not readings:
        return screens.ask_readings(t, size, rpm).after(stray)
    if said.bare_angle and size.angular_mm:  # With no unit, it is in the catalogue's terms.
        readings = replace(readings, angular_deg=None, angular_mm=readings.angular_deg)
    return screens.findings(t, size, readings, rpm)
