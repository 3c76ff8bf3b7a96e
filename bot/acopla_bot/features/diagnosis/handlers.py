"""Opening a case, and taking each answer, tapped or typed."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.intents import SECOND_THOUGHTS
from acopla_bot.conversation.records import Keyed, Save
from acopla_bot.conversation.state import Latest, Prompt
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.diagnosis import replies, screens, understanding
from acopla_bot.features.diagnosis.case import CASE, Case, the_case
from acopla_bot.features.diagnosis.sizing import size_up
from acopla_bot.model.request import Request
from acopla_bot.model.value import Value
from acopla_bot.reading.signs import read_failure
from acopla_bot.reading.text import Text
from acopla_bot.ui.screen import Screen


class _Held(Value):
    """The prompt's text: what a button has no room for."""

    duty: Request
    at: datetime


def begin(turn: Turn, text: str) -> Turn:
    said = turn.read(text, None)
    case, duty = understanding.opened(turn, said, read_failure(Text(text)))
    return _answer(turn, case, duty, screens.not_taken(turn.t, said))


def tapped_begin(turn: Turn, size_key: str = "") -> Turn:
    if not size_key:
        return begin(turn.untapped(), "")
    return _answer(turn.untapped(), *understanding.opened_for(turn, the_size(size_key)))


def tapped_answer(turn: Turn, packed: str) -> Turn:
    case, prompt = the_case(packed), turn.side_question
    if prompt and prompt.awaiting == CASE and the_case(prompt.subject).key == case.key:
        return _answer(turn, case, _held(prompt).duty)
    record = turn.recall(Keyed(case.key))
    return _answer(turn, case, record.request if record else Request())


def typed_answer(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    case, held = the_case(prompt.subject), _held(prompt)
    said, duty = turn.read(text, None), held.duty
    report, sizing = (
        read_failure(Text(text), bool(case.evidence.symptoms)),
        size_up(turn, case, duty),
    )
    question = case.question(case.evidence.then(sizing.evidence))
    replied = replies.past_the_question(case, question, text, said, report) if question else None
    if replied is None:
        if turn.context.now - held.at >= SECOND_THOUGHTS:
            return None
        if replies.is_another_failure(case, duty, said, report, finished=question is None):
            return begin(turn, text)
        if said.is_empty and not (report.evidence or turn.conversation.draft):
            said = replies.as_what_is_missing(turn, text, duty, sizing) or said
        if replies.is_about_something_else(turn, said, report, duty, sizing):
            return None
    told, new_duty = understanding.told(replied or case, duty, said, report)
    notes = screens.not_taken(turn.t, said)
    if (told, new_duty.but(unread=None)) == (case, duty.but(unread=None)):
        if not (question or report.evidence or notes):
            return None
        notes = notes or ([] if report.evidence else [screens.not_understood(turn.t)])
    elif (told.size, new_duty) != (case.size, duty):
        told = replace(told, key=turn.fresh_id)  # An earlier check stays in the history as it was.
    return _answer(turn, told, new_duty, notes)


def in_view(turn: Turn, prompt: Prompt) -> list[Screen]:
    case, duty = the_case(prompt.subject), _held(prompt).duty
    return [screens.diagnosis(turn.t, case, duty, size_up(turn, case, duty))]


def _held(prompt: Prompt) -> _Held:
    return _Held.model_validate_json(prompt.text)


def _answer(turn: Turn, case: Case, duty: Request, notes: Sequence[str] = ()) -> Turn:
    sizing, now = size_up(turn, case, duty), turn.context.now
    if record := sizing.record:
        kept = turn.recall(Keyed(record.key))
        if kept is None or kept.request != record.request:
            latest = Latest(request=record.request, at=now, key=record.key)
            turn = turn.do(Save(record)).remember(
                latest=latest, heard=(), last_list=None, size=None
            )
    held = _Held(duty=duty, at=now).model_dump_json(exclude_defaults=True)
    turn = turn.remember(prompt=Prompt(awaiting=CASE, subject=case.packed(), text=held))
    if case.size:
        turn = turn.remember(size=case.size.key)
    return turn.show(screens.diagnosis(turn.t, case, duty, sizing, notes))
