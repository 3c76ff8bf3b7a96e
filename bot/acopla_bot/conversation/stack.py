"""The open tasks, and what is the same for all of them: undoing, cancelling and taking up again."""

from typing import Any, NamedTuple

from acopla_bot.conversation.events import UndoAsked
from acopla_bot.conversation.feature import Task
from acopla_bot.conversation.state import ONE_SHIFT, OpenTask
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.value import Remembered
from acopla_bot.ui.actions import Action
from acopla_bot.ui.names import capital
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, button, lines, rows

RESUME = "resume"


class Open(NamedTuple):
    """An entry of the stack, with its feature's table."""

    task: Task[Any]
    entry: OpenTask

    @property
    def state(self) -> Any:
        return self.task.state.model_validate(self.entry.state)


def listening(turn: Turn) -> list[Open]:
    """The tasks that can take a text, from the top down."""
    found: list[Open] = []
    for entry in turn.conversation.stack:
        task = turn.features.tasks[entry.kind]
        is_fresh = turn.is_within(task.lasts, entry.at) and not entry.put_aside
        if is_fresh and (not found or turn.is_within(ONE_SHIFT, entry.at)):
            found.append(Open(task, entry))
    return found


def put_aside(turn: Turn) -> Turn:
    """A fresh start. Nothing is lost, since the tasks' buttons still work."""
    stack = tuple(each.but(put_aside=True) for each in turn.conversation.stack)
    return turn.remember(stack=stack).focus_on()


def waiting(turn: Turn) -> Open | None:
    """The task on top, if it is unfinished."""
    return next((each for each in listening(turn)[:1] if each.task.waits), None)


def still_open(turn: Turn) -> Screen:
    """One line that names the unfinished tasks, with a button back to each."""
    t, tasks = turn.t, [each.task for each in listening(turn) if each.task.waits][:3]
    if not tasks:
        return Screen("")
    return Screen(
        t("Still open: {tasks}.", tasks=t.all_of(*(t(each.name) for each in tasks))),
        rows((button(f"↩ {capital(t(each.name))}", RESUME, each.state.kind) for each in tasks), 1),
    )


def where_we_are(turn: Turn) -> Screen:
    """The question in hand again, if there is one."""
    top = waiting(turn)
    return top.task.screen(turn, top.state) if top else Screen("")


def resume(turn: Turn, kind: str) -> Turn:
    task = turn.features.tasks.get(kind)
    if not (task and (state := turn.task(task.state))):
        raise Refused
    return turn.keep(state).say(task.screen(turn, state))


def undo(turn: Turn) -> Turn:
    """The task on top goes back to its last state. A side question is dropped."""
    if undone_elsewhere := turn.offer(UndoAsked()):
        return undone_elsewhere
    t, top = turn.t, next(iter(listening(turn)), None)
    if top and top.task.is_brief:
        return cancel(turn)
    if not (top and top.entry.earlier):
        return _and_what_is_open(turn, t("There is nothing to undo."))
    *earlier, last = top.entry.earlier
    undone = Open(top.task, top.entry.but(state=last, earlier=tuple(earlier)))
    stack = (undone.entry if each is top.entry else each for each in turn.conversation.stack)
    turn = turn.remember(stack=tuple(stack)).keep(undone.state).preface(t("Undone."))
    if top.task.restore:
        return top.task.restore(turn, undone.state)
    return turn.say(top.task.screen(turn, undone.state))


def cancel(turn: Turn, kind: type[Remembered] | None = None) -> Turn:
    """Ends this task, or else the one on top. The unfinished ones beneath it stay."""
    tasks = [each.task for each in listening(turn)]
    ended = turn.features.tasks[kind.kind] if kind else next(iter(tasks), None)
    if ended and ended.is_brief:
        turn = turn.close(ended.state)
    else:
        turn = turn.close(*(each.state for each in tasks if each is ended or not each.waits))
        turn = (turn.close(kind) if kind else turn).focus_on()
    return _and_what_is_open(turn, turn.t("Cancelled."))


def _and_what_is_open(turn: Turn, line: str) -> Turn:
    t, rest = turn.t, still_open(turn)
    onward = rows([button(t("New selection"), Action.NEW), button(t("Menu"), Action.HOME)])
    return turn.show(Screen(lines(line, rest.text), rest.buttons or onward))
