"""A finished selection, and the pages behind it."""

from acopla_bot.conversation.arguments import the_answer, the_member, the_record
from acopla_bot.conversation.events import AboutADrive, RepliedTo
from acopla_bot.conversation.records import Keyed, Save, Supersede
from acopla_bot.conversation.state import ONE_SHIFT, Drive
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection import actions, check_screen, question_screens, result_screens
from acopla_bot.features.selection.state import Messages, Result
from acopla_bot.model.record import Record, answered
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.ui import duty
from acopla_bot.ui.actions import Action
from acopla_bot.ui.names import size_of
from acopla_bot.ui.screen import Screen
from acopla_core import Answer


def conclude(turn: Turn, request: Request) -> Turn:
    record = answered(request, turn.families, turn.fresh_id, turn.context.now)
    record = record.but(label=turn.name)
    return _in_hand(turn.do(Save(record)), record).show(_first_screen(turn, record))


def revising(turn: Turn, key: str, is_complete: bool = True) -> Turn:
    """The next result takes this one's name, and its place too if both are of one shift.

    While a question is still to be answered, there may never be a next result.
    """
    record = turn.recall(Keyed(key))
    if not (record and record.label):
        return turn
    is_replaced = is_complete and turn.is_within(ONE_SHIFT, record.at)
    return (turn.do(Supersede(key)) if is_replaced else turn).about(turn.name or record.label)


def about_a_drive(turn: Turn, drive: AboutADrive) -> Turn:
    """A figure that is typed next changes that drive's result, and no other."""
    if drive.key is None:
        return turn.close(Result)
    return _reopening(turn, the_record(turn, drive.key))


def ask_optional(turn: Turn, topics: list[Topic], replacing: bool = False) -> Turn:
    """Asks about the first of these, under the result. It is not asked when no size fits."""
    result = turn.task(Result)
    if not (topics and result and result.family):
        return turn
    screen = question_screens.follow_up(turn.t, result.key, result.request, topics[0])
    return under_the_result(turn, topics[0], result.key).say(screen, replacing)


def under_the_result(turn: Turn, asking: Topic | None, key: str) -> Turn:
    result = turn.task(Result)
    if not (result and result.family):
        return turn
    return turn.keep(result.but(asking=asking, asked_under=key), undoable=False)


def screen(turn: Turn, result: Result) -> Screen:
    if (record := turn.recall(Keyed(result.key))) is None:
        return Screen(duty.understood(turn.t, result.request))
    answer = record.selection.families.get(result.family)
    if record.check or not (answer and answer.size):
        return _first_screen(turn, record)
    return result_screens.result(turn.t, record, answer, turn.prices)


def restore(turn: Turn, result: Result) -> Turn:
    """Saving it again lists it in the history, where a sharper one may have taken its place."""
    record = the_record(turn, result.key)
    if record.label and turn.focus.drive and turn.focus.name == record.label:
        turn = turn.do(Supersede(turn.focus.drive.key))
    turn = turn.do(Save(record)).noting(Messages())
    return _in_focus(turn, record, record.selection.families.get(result.family)).say(
        screen(turn, result)
    )


def open_result(turn: Turn, key: str, family: str) -> Turn:
    """With no family, as it was first answered."""
    if not family:
        record = the_record(turn, key)
        return _reopening(turn, record).say(
            result_screens.reopened(turn.t, record, _first_screen(turn, record))
        )
    record, answer = the_answer(turn, key, family)
    turn = _reopening(turn, record, answer)
    shown = result_screens.result(turn.t, record, answer, turn.prices)
    return turn.say(
        result_screens.reopened(turn.t, record, shown)
        if record.is_shared_view and not turn.tapped
        else shown
    )


def other_families(turn: Turn, key: str) -> Turn:
    return turn.say(result_screens.other_families(turn.t, the_record(turn, key), turn.prices))


def calculation(turn: Turn, key: str, family: str) -> Turn:
    return turn.say(result_screens.calculation(turn.t, *the_answer(turn, key, family)))


def more(turn: Turn, key: str, family: str) -> Turn:
    return turn.say(result_screens.more(turn.t, *the_answer(turn, key, family)))


def change(turn: Turn, key: str) -> Turn:
    record = the_record(turn, key)
    return _reopening(turn, record).say(question_screens.change_menu(turn.t, key, record.request))


def replied_to(turn: Turn, message: RepliedTo) -> Turn | None:
    """A reply to a result, or to a question under it, is about that result."""
    asked = message.arguments(actions.SHARPEN)
    key = next((each[0] for each in message.arguments(Action.CHANGE) + asked if each), None)
    if key is None:
        return None
    if (record := turn.recall(Keyed(key))) is None:  # A colleague's: it must not change one's own.
        return turn.close(Result).focus_on()
    opened = message.arguments(actions.MORE)
    turn = _reopening(
        turn, record, record.selection.families.get(opened[0][-1]) if opened else None
    )
    return under_the_result(turn, the_member(Topic, asked[0][1]), key) if asked else turn


def _reopening(turn: Turn, record: Record, opened: Answer | None = None) -> Turn:
    before = turn.task(Result)
    if before is None or before.key != record.key:
        return _in_hand(turn.noting(Messages()), record, opened)
    return under_the_result(_in_hand(turn, record, opened), before.asking, before.asked_under)


def _in_hand(turn: Turn, record: Record, opened: Answer | None = None) -> Turn:
    """What is typed next is about this record, and stays in a family that was opened."""
    answer = opened or record.best
    chosen = {"families": (opened.family,)} if opened and opened is not record.best else {}
    result = Result(
        key=record.key,
        request=record.request.but(**chosen),
        at=turn.context.now,
        family=answer.family if answer else "",
    )
    return _in_focus(turn.keep(result), record, opened)


def _in_focus(turn: Turn, record: Record, opened: Answer | None) -> Turn:
    answer = opened or record.best
    size = size_of(answer) if answer else None
    key = size.key if size else None
    drive = Drive(
        key=record.key, family=answer.family if answer else "", size=key, at=turn.context.now
    )
    it = (None if opened else record.request.size) or key
    work = turn.focus.work if record.label and record.label == turn.focus.name else ()
    return turn.focus_on(
        sizes=(it,) if it else (), question=Tool.CHECK, drive=drive, name=record.label, work=work
    )


def _first_screen(turn: Turn, record: Record) -> Screen:
    if record.check:
        return check_screen.verdict(turn.t, record, record.check)
    return result_screens.best_or_nothing(turn.t, record, turn.prices)
