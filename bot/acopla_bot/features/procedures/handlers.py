"""The steps, and the reminder to re-check the bolts."""

from datetime import timedelta
from functools import partial

from acopla_bot.conversation.arguments import the_count, the_member, the_size
from acopla_bot.conversation.effects import Remind
from acopla_bot.conversation.events import ReminderDue
from acopla_bot.conversation.flat import Reading
from acopla_bot.conversation.size_tool import SizeTool
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.procedures import screens
from acopla_bot.model.tools import Tool
from acopla_bot.ui import steps
from acopla_bot.ui.screen import Screen
from acopla_core.catalogue import Size, catalogue
from acopla_core.terms import Operation


def _all_steps(operation: Operation, turn: Turn, size: Size, said: Reading) -> Turn:
    return turn.say(screens.all_steps(turn.t, size, operation, _known(said.request.machine)))


ASSEMBLY = SizeTool(Tool.ASSEMBLY, partial(_all_steps, Operation.ASSEMBLY))
REPLACEMENT = SizeTool(Tool.REPLACEMENT, partial(_all_steps, Operation.REPLACEMENT))


def one_step(turn: Turn, key: str, operation: str, n: str, machine: str = "") -> Turn:
    return turn.show(
        screens.one_step(
            turn.t, the_size(key), the_member(Operation, operation), the_count(n), _known(machine)
        )
    )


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
