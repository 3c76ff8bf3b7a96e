"""Opening a case, and taking each answer, tapped or typed."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from functools import partial

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.drives import note_failure
from acopla_bot.conversation.feature import Answer, Correct, Set
from acopla_bot.conversation.records import Keyed, Save
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW, Drive
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.diagnosis import replies, screens, understanding
from acopla_bot.features.diagnosis.case import Case, the_case
from acopla_bot.features.diagnosis.sizing import size_up
from acopla_bot.model.prices import Part
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.signs import read_failure
from acopla_bot.ui.danger import danger
from acopla_bot.ui.screen import Screen


class Diagnosing(Remembered):
    kind = "diagnosis"
    case: str  # As a button carries it.
    duty: Request
    at: datetime


def begin(turn: Turn, parse: Parse) -> Turn:
    case, duty = understanding.opened(turn, parse)
    return _answer(turn, case, duty, screens.not_taken(turn.t, parse))


def tapped_begin(turn: Turn, size_key: str = "") -> Turn:
    if not size_key:
        return begin(turn.untapped(), turn.parse(""))
    return _answer(turn.untapped(), *understanding.opened_for(turn, the_size(size_key)))


def tapped_answer(turn: Turn, packed: str) -> Turn:
    case = the_case(packed)
    before = case.before_its_answers() if case.asked else None
    return _answer(turn, case, _duty_of(turn, case), before=before)


def tapped_whole(turn: Turn, packed: str) -> Turn:
    case = the_case(packed)
    return _answer(turn, case, _duty_of(turn, case))


def _duty_of(turn: Turn, case: Case) -> Request:
    held = turn.task(Diagnosing)
    if held and the_case(held.case).key == case.key:
        return held.duty
    record = turn.recall(Keyed(case.key))
    return record.request if record else Request()


def read(turn: Turn, held: Diagnosing, parse: Parse) -> Answer | None:
    case, duty = the_case(held.case), held.duty
    report, sizing = (
        read_failure(parse.text, bool(case.evidence.symptoms)),
        size_up(turn, case, duty),
    )
    question = case.question(case.evidence.then(sizing.evidence))
    replied = replies.past_the_question(case, question, parse, report) if question else None
    said = parse.duty
    if replied is None:
        if not turn.is_within(FOLLOW_UP_WINDOW, held.at):
            return None
        if replies.is_another_failure(case, duty, parse, report, finished=question is None):
            return None
        if (detail := replies.detail(case, duty, sizing, parse, report)) is None:
            return None
        said = detail
    told, new_duty = understanding.told(replied or case, duty, said, report)
    notes = screens.not_taken(turn.t, parse)
    if (told, new_duty.but(unread=None)) == (case, duty.but(unread=None)):
        if not (report.evidence or notes):
            return None
    elif (told.size, new_duty) != (case.size, duty):
        told = replace(told, key=turn.fresh_id)  # An earlier check stays in the history as it was.
    before = told.before_its_answers() if replied and told.key == case.key else case
    take = partial(_answer, case=told, duty=new_duty, notes=notes, before=before)
    return (Set if replied else Correct)(take)


def screen(turn: Turn, held: Diagnosing) -> Screen:
    case = the_case(held.case)
    return screens.diagnosis(turn.t, case, held.duty, size_up(turn, case, held.duty))


def _answer(
    turn: Turn, case: Case, duty: Request, notes: Sequence[str] = (), before: Case | None = None
) -> Turn:
    """`before`: the case as the person last saw it."""
    sizing, now = size_up(turn, case, duty), turn.context.now
    turn = note_failure(turn, case.key, case.size, case.evidence.symptoms, duty)
    if record := sizing.record:
        kept = turn.recall(Keyed(record.key))
        if kept is None or kept.request != record.request:
            turn = turn.do(Save(record))
            turn = turn.remember(focus=turn.focus.but(at=now, drive=Drive(key=record.key, at=now)))
    if case.size:  # "A new one" is an element, unless the damage is a danger.
        is_the_elements = case.evidence.symptoms and not case.evidence.dangers
        part = Part.ELEMENT if is_the_elements else None
        turn = turn.look_at(case.size, part=part, question=Tool.CARD)
    turn = turn.keep(Diagnosing(case=case.packed(), duty=duty, at=now))
    turn = turn.raise_alarm(danger(turn.t, case.evidence.then(sizing.evidence)))
    step = before and screens.what_changed(turn.t, before, case, sizing, notes)
    return turn.show(step or screens.diagnosis(turn.t, case, duty, sizing, notes))
