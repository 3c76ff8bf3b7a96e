"""A message, and what the conversation has in hand, into a case and its duty."""

from dataclasses import replace

from acopla_bot.conversation.focus import record_in_focus
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.diagnosis.case import Case, Origin
from acopla_bot.features.diagnosis.sizing import has_figures
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.signs import Report
from acopla_bot.reading.text import Text
from acopla_core.catalogue import Size
from acopla_core.diagnosis import Evidence, from_duty, knowledge


def opened(turn: Turn, parse: Parse) -> tuple[Case, Request]:
    said, report = parse.duty, parse.failure
    blank = Case(turn.fresh_id, frozenset(knowledge().kinds))
    case, duty = told(blank, Request(), said, report)
    if said.unknown_model or parse.makes:
        return case, duty
    earlier = None if has_figures(duty) else _duty_in_hand(turn, duty)
    size = None if said.matches else turn.focus.size
    if size and knowledge().kinds_of([size.family]) <= case.kinds and _may_be(size, duty):
        recommended = is_recommended(turn, size)
        if not recommended:
            case = case.of_size(size, Origin.LAST_SEEN)
        elif earlier or not answers.mentioned(duty):
            case = case.of_size(size, Origin.RECOMMENDED)
    return _borrowing(_with_jaws(case, report), duty, earlier)


def opened_for(turn: Turn, size: Size) -> tuple[Case, Request]:
    origin = Origin.RECOMMENDED if is_recommended(turn, size) else Origin.NAMED
    case = Case(turn.fresh_id, frozenset()).of_size(size, origin)
    in_hand = size is turn.focus.size
    return _borrowing(case, Request(), _duty_in_hand(turn, Request()) if in_hand else None)


def told(case: Case, duty: Request, said: Reading, report: Report) -> tuple[Case, Request]:
    """With what one more message says."""
    new = _duty_of(said, report)
    if len(said.matches) == 1:
        case = case.of_size(said.matches[0].size)
    elif (
        said.matches
        or said.unknown_model
        or (case.origin is Origin.RECOMMENDED and has_figures(new))
    ):
        case = replace(case, size=None, origin=Origin.NAMED)
    families = [each.size.family for each in said.matches] or new.families
    clues = [each for each in (knowledge().kinds_of(families), *report.kinds) if each]
    if clues and (case.size is None or case.origin is not Origin.NAMED):
        kinds = clues[0]
        for clue in (*clues[1:], case.kinds):
            kinds = kinds & clue or kinds
        if not kinds & case.kinds:
            case = replace(case, size=None, origin=Origin.NAMED)
        case = replace(case, kinds=kinds)
    if len(answers.essentials(answers.mentioned(new))) == 3:
        case, duty = replace(case, borrowed_duty=False), _size_only(duty)
    case = case.knowing(_shown_by(new).then(report.evidence))
    return _with_jaws(case, report), answers.merged(duty, new)


def _with_jaws(case: Case, report: Report) -> Case:
    are_jaws = report.breaks_teeth and case.kinds == {"insert"}
    return case.knowing(Evidence(frozenset({"broken_jaws"}))) if are_jaws else case


def _borrowing(case: Case, duty: Request, earlier: Request | None) -> tuple[Case, Request]:
    if earlier is None:
        return case, duty
    earlier = answers.without(earlier, {Topic.SIZE}).but(families=(), unread=None, unused=None)
    case = replace(case, borrowed_duty=True, evidence=_shown_by(earlier).then(case.evidence))
    return case, answers.merged(earlier, duty)


def is_recommended(turn: Turn, size: Size) -> bool:
    drive = turn.focus.drive
    record = record_in_focus(turn) if drive and drive.size == size.key else None
    return bool(record and record.request.size != size.key)


def is_another_machine(old: Request, new: Request) -> bool:
    named = Topic.MACHINE in answers.mentioned(new)
    return named and bool(old.machine) and not answers.is_the_same_machine(old, new)


def _duty_in_hand(turn: Turn, said: Request) -> Request | None:
    held = turn.focus.duty
    if not (held and has_figures(held)):
        record = record_in_focus(turn, FOLLOW_UP_WINDOW)
        held = record.request if record else None
    return held if held and not is_another_machine(held, said) else None


def _duty_of(said: Reading, report: Report) -> Request:
    """Less what the reader took for the drive's, and is the coupling's own."""
    duty = said.request
    if len(said.matches) > 1:
        keys = tuple(each.size.key for each in said.matches)
        duty = duty.but(size=None, doubts=duty.doubts | {Topic.SIZE: keys})
    signs = report.evidence.seen
    if duty.temperature_c is not None and signs & {"hot", "smoke"} and "hot_place" not in signs:
        unused = ", ".join(filter(None, (duty.unused, f"{duty.temperature_c:g} °C")))
        duty = answers.without(duty, {Topic.TEMPERATURE}).but(unused=unused)
    kinds = knowledge().kinds_of(each.size.family for each in said.matches)
    has_belts = {"belts"} in ((kinds,) if kinds else report.kinds[:1])
    only_says_belt = all(each.tags & {"belt", "belts"} for each in Text(duty.typed_as or "").tokens)
    if has_belts and duty.typed_as and only_says_belt:
        return answers.without(duty, {Topic.MACHINE})
    return duty


def _size_only(duty: Request) -> Request:
    return answers.without(duty, set(Topic) - {Topic.SIZE}).but(unread=None, unused=None)


def _may_be(size: Size, duty: Request) -> bool:
    return not duty.families or size.family in duty.families


def _shown_by(duty: Request) -> Evidence:
    machine = None if Topic.MACHINE in duty.assumed else duty.machine
    return from_duty(machine, duty.driver, duty.conditions, duty.temperature_c)
