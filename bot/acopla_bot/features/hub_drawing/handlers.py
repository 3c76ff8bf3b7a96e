"""Which hub to draw, and with what bore."""

from functools import partial

from acopla_bot.conversation.arguments import the_answer, the_size
from acopla_bot.conversation.feature import Answer, Set
from acopla_bot.conversation.focus import SizeTool
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.hub_drawing import screens
from acopla_bot.features.hub_drawing.jobs import HubDrawing
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.names import size_of
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, warning
from acopla_core.catalogue import Size
from acopla_core.machining import takes


class AskingBores(Remembered):
    kind = "bores"
    size: str


class Drawn(AskingBores):
    """The last drawing, for "sorry, 40"."""

    kind = "drawn"
    bores_mm: tuple[float, ...] = ()


def _of_a_size(turn: Turn, size: Size, parse: Parse) -> Turn:
    shown, bores = turn.focus.shown, parse.duty.bores_mm
    if parse.is_elliptical and (drawn := turn.task(Drawn)):
        return _draw(turn, size, drawn.bores_mm)
    if shown and not (bores or parse.duty.matches):
        return hubs_of_result(turn, shown.key, shown.family)
    return _draw(turn, size, bores)


DRAWING = SizeTool(Tool.DRAWING, _of_a_size)


def read(_: Turn, asking: AskingBores, parse: Parse) -> Answer | None:
    said = parse.answering(Topic.DRIVER_SHAFT)
    if not said.bores_mm or said.problems or said.request.doubts or parse.strangers > 1:
        return None
    if parse.size_number and isinstance(asking, Drawn) and not parse.is_a_what_if:
        return None
    is_a_correction = parse.is_a_what_if or parse.has("corrector", "not")
    if (
        said.topics - {Topic.SIZE, *SHAFTS}
        or said.matches[1:]
        or (isinstance(asking, Drawn) and not is_a_correction)
    ):
        return None
    size = said.matches[0].size if said.matches else the_size(asking.size)
    return Set(partial(_draw, size=size, bores_mm=said.bores_mm))


def screen(turn: Turn, asking: AskingBores) -> Screen:
    return screens.ask_bores(turn.t, the_size(asking.size))


def mistake(turn: Turn, asking: AskingBores, parse: Parse) -> Screen:
    wrong = mistakes.problems(turn.t, parse.answering(Topic.DRIVER_SHAFT).problems)
    unread = warning(mistakes.not_understood(turn.t, Topic.DRIVER_SHAFT, parse.text.typed))
    return screen(turn, asking).after(*wrong or [unread])


def _draw(turn: Turn, size: Size, bores_mm: tuple[float, ...]) -> Turn:
    refused = [
        warning(screens.bore_refused(turn.t, size, mm)) for mm in bores_mm if not takes(size, mm)
    ]
    if refused or not bores_mm:
        return (
            turn.keep(AskingBores(size=size.key))
            .preface(*refused)
            .say(screens.ask_bores(turn.t, size))
        )
    turn = (
        turn.close(AskingBores)
        .keep(Drawn(size=size.key, bores_mm=bores_mm))
        .look_at(size, question=Tool.DRAWING)
    )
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
