"""The steps, and the reminder to re-check the bolts."""

import math
from datetime import timedelta
from functools import partial

from acopla_bot.conversation.arguments import the_count, the_member, the_size
from acopla_bot.conversation.effects import Remind
from acopla_bot.conversation.events import ReminderDue
from acopla_bot.conversation.feature import Answer, Certain, Set
from acopla_bot.conversation.focus import SizeTool, record_in_focus, result_about
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.procedures import screens
from acopla_bot.model.tools import Tool
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui import steps
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen
from acopla_core.catalogue import Size, catalogue
from acopla_core.terms import Operation

_TURNS = {ShortReply.NEXT: 1, ShortReply.YES: 1, ShortReply.BACK: -1}


class Stepping(Remembered):
    """The steps, one at a time."""

    kind = "steps"
    size: str
    operation: Operation
    step: int
    machine: str = ""
    rpm: int = 0  # Zero if it is not known.


def steps_tool(operation: Operation, machine: str | None = None) -> SizeTool:
    """The machine decides whether to warn of a held load. A button carries its own, if any."""

    def all_steps(turn: Turn, size: Size, parse: Parse) -> Turn:
        record = record_in_focus(turn) if turn.focus.shown and machine is None else None
        driven = machine or parse.duty.request.machine or (record.request.machine if record else "")
        its_result = result_about(turn, size)
        rpm = parse.duty.request.rpm or (its_result.selection.duty.rpm if its_result else 0)
        return turn.say(screens.all_steps(turn.t, size, operation, _known(driven), math.ceil(rpm)))

    return SizeTool(Tool(operation), all_steps)


def tapped(operation: Operation, turn: Turn, key: str, machine: str = "") -> Turn:
    return steps_tool(operation, machine).tapped(turn, key)


def one_step(
    turn: Turn, key: str, operation: str, n: str, machine: str = "", rpm: str = "0"
) -> Turn:
    at = Stepping(
        size=key,
        operation=the_member(Operation, operation),
        step=the_count(n),
        machine=_known(machine),
        rpm=the_count(rpm),
    )
    return _go_to(turn, at)


def read(_: Turn, at: Stepping, parse: Parse) -> Answer | None:
    if parse.goes_on and parse.has(at.operation) and not parse.duty.matches:
        return Certain(partial(_go_to, at=at.but(step=at.step + 1)))  # "Continue the assembly."
    if parse.reply is None or parse.reply not in _TURNS:
        return None
    return Set(partial(_go_to, at=at.but(step=max(at.step + _TURNS[parse.reply], 0))))


def screen(turn: Turn, at: Stepping) -> Screen:
    return screens.one_step(turn.t, the_size(at.size), at.operation, at.step, at.machine, at.rpm)


def _go_to(turn: Turn, at: Stepping) -> Turn:
    size = the_size(at.size)
    turn = turn.look_at(size, question=at.operation)
    if at.step > len(steps.step_texts(turn.t, size, at.operation)):
        return turn.close(Stepping).show(screens.finished(turn.t, size, at.operation))
    return turn.keep(at, undoable=False).show(screen(turn, at))


def remind(turn: Turn, key: str) -> Turn:
    hours = steps.procedure_of(the_size(key)).recheck_hours
    if not hours:
        raise Refused
    turn = turn.do(Remind(key, turn.context.now + timedelta(hours=hours), turn.t.language.code))
    return turn.say(Screen(screens.reminder_set(turn.t, hours)))


def reminder(turn: Turn, due: ReminderDue) -> Turn:
    size = catalogue().size(due.size)
    return turn.say(screens.reminder(turn.t, size)) if size else turn


def _known(machine: str | None) -> str:
    return machine if machine in catalogue().machines.by_id else ""
