"""What text is, when it is typed while a case is open."""

from acopla_bot.conversation.flat import Reading
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.diagnosis.case import KIND, Case, Origin
from acopla_bot.features.diagnosis.sizing import Sizing, has_figures
from acopla_bot.features.diagnosis.understanding import is_another_machine
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.signs import Report, reply_in
from acopla_bot.reading.text import Text
from acopla_core.diagnosis import knowledge


def past_the_question(
    case: Case, question: str, text: str, said: Reading, report: Report
) -> Case | None:
    """None if the text does not answer it."""
    if said.unsure:
        return case.past(question)
    if question == KIND:
        names_one = report.only_names_a_kind or (said.request.families and not said.tool)
        return case.past(KIND) if names_one else None
    asked, signs = knowledge().questions[question], report.evidence
    if said.matches or _is_another_kind(case, report):
        return None
    if asked.signs & (signs.seen | signs.absent):
        return case.past(question)
    label = reply_in(Text(text), alone=bool(signs or said.topics or said.tool))
    chosen = (each for each in asked.answers if each.label == label)
    return next((case.answered(question, each) for each in chosen), None)


def as_what_is_missing(turn: Turn, text: str, duty: Request, sizing: Sizing) -> Reading | None:
    """'1750' when the speed is wanted, and 'centrifugal' when the question is which pump."""
    if not sizing.missing:
        return None
    topic = sizing.missing[0]
    if topic is Topic.MACHINE and duty.typed_as:
        in_full = turn.read(f"{duty.typed_as} {text}", topic)
        if in_full.request.machine:
            return in_full
    return reading if (reading := turn.read(text, topic)).topics else None


def is_another_failure(
    case: Case, duty: Request, said: Reading, report: Report, finished: bool
) -> bool:
    if said.intent is not Intent.DIAGNOSE:
        return False
    if sizes := [each.size for each in said.matches]:
        named = case.size is not None and case.origin is Origin.NAMED
        fits = knowledge().kinds_of(each.family for each in sizes) & case.kinds
        if finished or not fits or (named and case.size not in sizes):
            return True
    return (
        _is_another_kind(case, report)
        or is_another_machine(duty, said.request)
        or (finished and bool(report.kinds))
    )


def is_about_something_else(
    turn: Turn, said: Reading, report: Report, duty: Request, sizing: Sizing
) -> bool:
    if said.readings or said.intent in (Intent.PRICE, Intent.COMPARE, Intent.IDENTIFY):
        return True
    if said.intent is Intent.DIAGNOSE or report.only_names_a_kind:
        return False
    if said.tool not in (None, Tool.CHECK):  # Though "it was aligned last week" is an answer.
        return report.orders or bool(said.matches) or not report.evidence
    whole_duty = len(answers.essentials(said.topics)) == 3
    if whole_duty and (report.orders or sizing.record or len(said.items) > 1):
        return True
    if report.evidence or said.matches:
        return False
    for_the_result = said.what_if and not has_figures(duty)
    return bool(turn.conversation.draft or for_the_result or said.intent is Intent.CHAT)


def _is_another_kind(case: Case, report: Report) -> bool:
    return bool(report.kinds) and not any(each & case.kinds for each in report.kinds)
