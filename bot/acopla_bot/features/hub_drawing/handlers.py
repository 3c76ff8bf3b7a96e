"""Which hub to draw, and with what bore."""

from acopla_bot.conversation.arguments import the_answer, the_size
from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.flat import read
from acopla_bot.conversation.intents import is_a_duty
from acopla_bot.conversation.size_tool import SizeTool
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.hub_drawing import screens
from acopla_bot.features.hub_drawing.jobs import HubDrawing
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.ui import mistakes
from acopla_bot.ui.names import size_of
from acopla_bot.ui.screen import Screen, warning
from acopla_core.catalogue import Size
from acopla_core.machining import takes

BORES = "bores"  # The side question.
DRAWING = SizeTool(Tool.DRAWING, lambda turn, size, said: _draw(turn, size, said.bores_mm))


def typed(turn: Turn, message: Typed) -> Turn:
    said, shown = read(message.text), turn.conversation.shown
    if shown and not (said.matches or said.unknown_model or said.bores_mm):
        return hubs_of_result(turn, *shown)
    return DRAWING.typed(turn, message)


def typed_bores(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    reading, size = read(text, Topic.DRIVER_SHAFT), the_size(prompt.subject)
    if is_a_duty(text) or reading.matches:
        return None if is_a_duty(text) or reading.tool else DRAWING.typed(turn, Typed(text))
    if reading.topics - set(SHAFTS):
        return None
    bores = () if reading.request.doubts else reading.bores_mm
    wrong = [mistakes.out_of_range(turn.t, each.topic, each.value) for each in reading.problems]
    if wrong or not bores:
        why = wrong[0] if wrong else mistakes.not_understood(turn.t, Topic.DRIVER_SHAFT, text)
        return _draw(turn.preface(warning(why)), size, ())
    return _draw(turn, size, bores)


def _draw(turn: Turn, size: Size, bores_mm: tuple[float, ...]) -> Turn:
    refused = [
        warning(screens.bore_refused(turn.t, size, mm)) for mm in bores_mm if not takes(size, mm)
    ]
    if refused or not bores_mm:
        return turn.awaiting(BORES, size.key).preface(*refused).say(screens.ask_bores(turn.t, size))
    for mm in dict.fromkeys(bores_mm[:2]):
        turn = turn.attach(HubDrawing(profile=turn.settled_profile(), size=size.key, bore_mm=mm))
    return turn


def hubs_of_result(turn: Turn, key: str, family: str) -> Turn:
    record, answer = the_answer(turn, key, family)
    size, duty = size_of(answer), record.selection.duty
    if size is None:
        raise Refused
    if not duty.shafts_mm or not all(takes(size, mm) for mm in duty.shafts_mm):
        return _draw(turn, size, duty.shafts_mm)
    if len(duty.shafts_mm) == 1:
        turn = turn.say(Screen(turn.t("I know only one of the shafts, so here is its hub.")))
    if record.request.frame_shafts_mm:
        turn = turn.say(
            Screen(turn.t("The motor's shaft is assumed from its frame. Measure it before boring."))
        )
    for end, mm in record.hubs:
        turn = turn.attach(
            HubDrawing(
                profile=turn.settled_profile(), size=size.key, bore_mm=mm, end=end, rpm=duty.rpm
            )
        )
    return turn
