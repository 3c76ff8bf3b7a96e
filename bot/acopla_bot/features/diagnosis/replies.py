"""What text is, when it is typed while a case is open."""

from acopla_bot.features.diagnosis.case import KIND, Case, Origin
from acopla_bot.features.diagnosis.sizing import Sizing, has_figures
from acopla_bot.features.diagnosis.understanding import is_another_machine
from acopla_bot.model.request import Request
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply, machine_among
from acopla_bot.reading.signs import Report, reply_in
from acopla_core.diagnosis import knowledge

_LABELS: dict[ShortReply | None, str] = {ShortReply.YES: "Yes", ShortReply.NO: "No"}


def past_the_question(case: Case, question: str, parse: Parse, report: Report) -> Case | None:
    """None if the text does not answer it."""
    said = parse.duty
    if parse.reply is ShortReply.UNSURE:
        return case.past(question)
    if question == KIND:
        return case.past(KIND) if report.only_names_a_kind or said.request.families else None
    asked, signs = knowledge().questions[question], report.evidence
    if said.matches or _is_another_kind(case, report):
        return None
    if asked.signs & (signs.seen | signs.absent):
        return case.past(question)
    says_more = signs or said.topics or parse.wish.is_asked or parse.is_a_question
    label = _LABELS.get(parse.reply) or reply_in(parse.text, alone=bool(says_more))
    chosen = (each for each in asked.answers if each.label == label)
    return next((case.answered(question, each) for each in chosen), None)


def detail(
    case: Case, duty: Request, sizing: Sizing, parse: Parse, report: Report
) -> Reading | None:
    """What the text adds to the case: a sign, the installed size, or a figure of its duty."""
    said = parse.duty
    if said.readings or (
        parse.is_a_whole_drive and (report.orders or sizing.record or said.items[1:])
    ):
        return None
    if parse.is_a_question and parse.wish.intent == Intent.OTHER:
        return None
    if report.evidence or report.only_names_a_kind:
        return said
    if said.matches or said.unknown_model:
        is_known = case.size and case.origin is Origin.NAMED
        return (
            None if is_known and not (parse.has("corrector", "not") or parse.has_a_duty) else said
        )
    is_for_the_selection = case.borrowed_duty and sizing.missing
    if is_for_the_selection or (parse.is_a_what_if and not has_figures(duty)):
        return None
    if machine := machine_among(duty, parse):
        return said.saying(Request(machine=machine))
    return parse.answering(sizing.missing[0]) if said.is_empty and sizing.missing else said


def is_another_failure(
    case: Case, duty: Request, parse: Parse, report: Report, finished: bool
) -> bool:
    said = parse.duty
    if parse.wish.intent != Intent.DIAGNOSE:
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


def _is_another_kind(case: Case, report: Report) -> bool:
    return bool(report.kinds) and not any(each & case.kinds for each in report.kinds)
