"""Taking the readings, and giving the verdicts."""

from dataclasses import replace

from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.flat import Reading, read
from acopla_bot.conversation.size_tool import SizeTool
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.alignment import screens
from acopla_bot.features.alignment.last_result import result_about
from acopla_bot.features.alignment.screens import READINGS
from acopla_bot.features.alignment.shims import typed as shims
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.dials import asks_for_shims, says
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.text import Text
from acopla_bot.ui.screen import Screen, warning
from acopla_core.catalogue import Size, catalogue

_LONGEST_KEPT = 300


def _check(turn: Turn, size: Size, said: Reading) -> Turn:
    return turn.awaiting(READINGS, size.key).say(_verdict(turn, size, said))


ALIGNMENT = SizeTool(Tool.ALIGNMENT, _check)


def typed(turn: Turn, message: Typed) -> Turn:
    said = read(text := message.text)
    if asks_for_shims(Text(message.text), said.readings is not None):
        return shims.begin(turn, message.text)
    sized = said.matches or said.unknown_model or turn.conversation.size
    turn = turn.preface(
        screens.about_a_dial(turn.t, said.readings) if says(Text(text), "dial") else None
    )
    if (said.readings or said.request.rpm) and not sized:
        turn = _with_no_size(turn, said, said.request.rpm)
    else:
        turn = ALIGNMENT.typed(turn, message)
    return _keeping(turn, message.text, said.request.rpm)


def _with_no_size(turn: Turn, said: Reading, rpm: float | None) -> Turn:
    readings = None if said.stray_figure else said.readings
    screen = screens.with_no_size(turn.t, readings, rpm)
    return turn.awaiting(READINGS).say(
        screen.after(screens.stray(turn.t) if said.stray_figure else None)
    )


def _keeping(turn: Turn, text: str, rpm: float | None) -> Turn:
    prompt = turn.conversation.prompt
    if prompt is None or prompt.awaiting != READINGS or len(text) > _LONGEST_KEPT:
        return turn
    return turn.remember(prompt=prompt.but(text=text, rpm=rpm))


def typed_readings(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    """A size, readings or a speed: each goes with what was given of the others."""
    said, before = (read(each, Tool.ALIGNMENT) for each in (text, prompt.text))
    if said.intent is Intent.DIAGNOSE or said.other_makes or said.compared.is_asked:
        return None
    if asks_for_shims(Text(text), said.readings is not None):
        return shims.begin(turn, text, prompt.subject)
    named = (
        not prompt.subject
        and len(said.matches) == 1
        and not (said.tool or said.topics - {Topic.SIZE, Topic.SPEED})
    )
    size = said.matches[0].size if named else catalogue().size(prompt.subject)
    only_a_speed = said.topics == {Topic.SPEED} and not turn.conversation.draft
    if named or ((said.readings or only_a_speed) and not said.matches):
        rpm = said.request.rpm or prompt.rpm
        whole, kept = (said, text) if said.readings else (before, prompt.text)
        whole = replace(whole, items=(Item(whole.request.but(rpm=rpm)),))
        turn = turn.preface(
            screens.about_a_dial(turn.t, whole.readings) if says(Text(kept), "dial") else None
        )
        return _keeping(
            ALIGNMENT.on(turn, size, whole) if size else _with_no_size(turn, whole, rpm), kept, rpm
        )
    if (
        not size
        or said.matches
        or said.tool
        or said.measured
        or said.topics
        or turn.conversation.draft
    ):
        return None
    none = warning(turn.t("I found no readings in that. Name each one, as below."))
    return ALIGNMENT.on(turn.preface(none), size, Reading())


def _verdict(turn: Turn, size: Size, said: Reading) -> Screen:
    record = result_about(turn, size)
    rpm = said.request.rpm or (record.selection.duty.rpm if record else None)
    if not (readings := said.readings):
        return screens.ask_readings(turn.t, size, rpm)
    if said.stray_figure:
        return screens.ask_readings(turn.t, size, rpm).after(screens.stray(turn.t))
    if said.bare_angle and size.angular_mm:  # With no unit, it is in the catalogue's terms.
        readings = replace(readings, angular_deg=None, angular_mm=readings.angular_deg)
    return screens.findings(turn.t, size, readings, rpm)
