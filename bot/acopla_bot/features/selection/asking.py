"""A draft: asking for what is missing until there is a result."""

from functools import partial

from acopla_bot.conversation import stack
from acopla_bot.conversation.arguments import the_count, the_member, the_record
from acopla_bot.conversation.events import NameGiven
from acopla_bot.conversation.feature import Answer, Correct, Set
from acopla_bot.conversation.menu import start_screen
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection import (
    assuming,
    machine_screens,
    question_screens,
    results,
    understanding,
)
from acopla_bot.features.selection.state import Draft, Messages, Result
from acopla_bot.model import answers
from acopla_bot.model.record import LONGEST_LABEL
from acopla_bot.model.request import Request
from acopla_bot.model.topics import OPTIONAL, Topic
from acopla_bot.reading.duty.machine_names import suggestions
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui import duty, mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, warning
from acopla_core.terms import Condition, Load


def begin(turn: Turn) -> Turn:
    """In a message of its own, so that the result whose button this was stays in view."""
    return _ask(afresh(turn).untapped(), Request(), Topic.POWER)


def afresh(turn: Turn) -> Turn:
    """Nothing that is typed next may change the last drive."""
    return turn.close(Draft, Result).noting(Messages())


def the_draft(turn: Turn, draft_id: str) -> Draft:
    draft = turn.task(Draft)
    if draft is None or draft.id != draft_id:
        raise Refused
    return draft


def advance(turn: Turn, request: Request, at_once: bool = False) -> Turn:
    """On to the next thing missing. Free text and a check are asked only what cannot be assumed."""
    request, missing = assuming.settled(turn, request, at_once)
    if missing:
        return _ask(turn, request, missing[0], at_once=at_once)
    draft = turn.task(Draft)
    if draft and draft.editing:
        turn = results.revising(turn, draft.editing)
    turn = results.conclude(turn.close(Draft).about(_name(turn)), request)
    return results.ask_optional(turn, assuming.worth_asking(request) if at_once else [])


def amend(turn: Turn, before: Request, said: Request, at_once: bool = False) -> Turn:
    after = answers.merged(before, said)
    return advance(turn.preface(*duty.changes(turn.t, before, after)), after, at_once)


def answer(turn: Turn, draft: Draft, said: Request) -> Turn:
    turn = turn.noting(turn.note(Messages).without(answers.mentioned(said)))
    return amend(turn, _before(draft, said), said, draft.at_once)


def _before(draft: Draft, said: Request) -> Request:
    """A torque that answers the question about the power takes its place."""
    in_its_place = draft.topic is Topic.POWER and said.torque and not said.power
    return answers.without(draft.request, {Topic.POWER} if in_its_place else set())


def question(turn: Turn, draft: Draft) -> Screen:
    return question_screens.question(
        turn.t, draft.id, draft.request, draft.topic, bool(draft.editing)
    )


def _ask(
    turn: Turn, request: Request, topic: Topic, editing: str | None = None, at_once: bool = False
) -> Turn:
    draft = Draft(id=turn.fresh_id, request=request, topic=topic, editing=editing, at_once=at_once)
    turn = turn.remember(focus=turn.focus.but(at=turn.context.now, duty=request))
    return turn.keep(draft.but(name=_name(turn))).show(question(turn, draft))


def _name(turn: Turn) -> str | None:
    draft = turn.task(Draft)
    return turn.name or (draft.name if draft else None)


def name_the_draft(turn: Turn, given: NameGiven) -> Turn | None:
    """A selection that is still being asked for keeps the name for its result."""
    top = stack.waiting(turn)
    if not (top and isinstance(draft := top.state, Draft)) or len(given.name) > LONGEST_LABEL:
        return None
    turn = turn.keep(draft.but(name=given.name), undoable=False)
    return turn.preface(turn.t("🏷 I'll save it as {name}.", name=given.name)).say(
        question(turn, draft)
    )


# What is typed.


def read(turn: Turn, draft: Draft, parse: Parse) -> Answer | None:
    if parse.reply is ShortReply.BACK:
        return Set(partial(back, draft=draft))
    is_impatient = not (parse.has_figures or parse.is_one_fact) and parse.wish.reads_as(
        Intent.ANSWER_NOW
    )
    if is_impatient and answers.completed(draft.request):
        return Set(partial(quick, draft_id=draft.id))
    if said := understanding.implied_answer(draft.request, draft.topic, parse):
        return Set(partial(answer, draft=draft, said=said))
    if parse.reply is ShortReply.NO and answers.candidates(draft.request, draft.topic):
        plain = answers.without(draft.request, {draft.topic})
        return Set(lambda turn: _ask(turn, plain, draft.topic, draft.editing, draft.at_once))
    reading = understanding.about(turn, draft.request, parse, draft.topic)
    new = answers.essentials(reading.topics)
    is_another = len(new & answers.essentials(answers.mentioned(draft.request))) == 3
    only_names_a_size = Topic.SIZE in reading.topics and not new and draft.topic is not Topic.SIZE
    if (is_another and not parse.is_a_what_if) or len(reading.items) > 1 or only_names_a_size:
        return None
    if reading.problems and (draft.editing or not reading.topics) and not parse.strangers:
        return Correct(lambda turn: turn.say(mistake(turn, draft, parse)))
    if not (reading.topics or reading.has_a_wish):
        return None
    answers_it = draft.topic in reading.topics and not (parse.strangers or parse.is_a_question)
    return (Set if answers_it else Correct)(partial(take, draft=draft, reading=reading))


def take(turn: Turn, draft: Draft, reading: Reading) -> Turn:
    said = reading.request
    turn = hearing(turn, reading, draft.topic).preface(*mistakes.problems(turn.t, reading.problems))
    before = answers.without(
        _before(draft, said), {draft.topic} & {Topic.MACHINE} & said.doubts.keys()
    )
    return amend(turn, before, said, draft.at_once or len(answers.essentials(reading.topics)) > 1)


def hearing(turn: Turn, reading: Reading, expecting: Topic | None = None) -> Turn:
    return turn.noting(turn.note(Messages).then(turn.message.message, expecting, reading.topics))


def mistake(turn: Turn, draft: Draft, parse: Parse) -> Screen:
    """The question again, after what was wrong with the answer."""
    t, text, unsure = turn.t, parse.text.typed, parse.reply is ShortReply.UNSURE
    reading = parse.answering(draft.topic)
    if reading.problems:
        return question(turn, draft).after(*mistakes.problems(t, reading.problems))
    wrong = (
        mistakes.cannot_do_without(t, draft.topic)
        if unsure
        else mistakes.not_understood(t, draft.topic, text)
    )
    if draft.topic is Topic.MACHINE:
        classes = machine_screens.load_classes(t, draft.id, suggestions(text[:100]))
        return classes.after(None if unsure else warning(wrong))
    return question(turn, draft).after(warning(wrong))


# What is tapped.


def tapped_answer(turn: Turn, draft_id: str, topic: str, value: str) -> Turn:
    draft = the_draft(turn, draft_id)
    if topic != draft.topic:
        raise Refused
    try:
        said = answers.answer(draft.topic, value)
    except ValueError:
        raise Refused from None
    if (draft.topic is Topic.MACHINE and said.load) or (
        draft.topic in OPTIONAL and value == answers.UNKNOWN
    ):
        draft = draft.but(request=answers.without(draft.request, {draft.topic}))
    return answer(turn, draft, said)


def quick(turn: Turn, draft_id: str) -> Turn:
    draft = the_draft(turn, draft_id)
    if (request := answers.completed(draft.request)) is None:
        raise Refused
    return advance(turn, request, draft.at_once)


def tapped_back(turn: Turn, draft_id: str) -> Turn:
    return back(turn, the_draft(turn, draft_id))


def back(turn: Turn, draft: Draft) -> Turn:
    """To the question before this one, whichever message answered it."""
    request = draft.request
    if draft.editing:
        return turn.close(Draft).show(question_screens.change_menu(turn.t, draft.editing, request))
    earlier = list(Topic)[: list(Topic).index(draft.topic)]
    for topic in reversed([each for each in earlier if each not in (Topic.CYLINDERS, Topic.LOAD)]):
        undone = answers.without(request, {topic})
        if undone != request and topic in answers.missing(undone):
            turn = turn.noting(turn.note(Messages).without({topic}))
            return _ask(turn, undone, topic, at_once=draft.at_once)
    return turn.close(Draft).show(start_screen(turn))


def tapped_cancel(turn: Turn, draft_id: str) -> Turn:
    the_draft(turn, draft_id)
    return stack.cancel(turn, Draft)


def edit(turn: Turn, key: str, topic: str) -> Turn:
    record = the_record(turn, key)
    turn = turn.close(Draft).about(record.label).noting(Messages())
    return _ask(turn, record.request, the_member(Topic, topic), editing=key)


def tapped_question(turn: Turn, draft_id: str) -> Turn:
    draft = the_draft(turn, draft_id)
    return turn.keep(draft).show(question(turn, draft))


def browse_machines(turn: Turn, draft_id: str, load: str, page: str) -> Turn:
    turn = turn.keep(the_draft(turn, draft_id))
    if not load:
        return turn.show(machine_screens.load_menu(turn.t, draft_id))
    return turn.show(
        machine_screens.machine_page(turn.t, draft_id, the_member(Load, load), the_count(page))
    )


def toggle_condition(turn: Turn, draft_id: str, name: str) -> Turn:
    draft, condition = the_draft(turn, draft_id), the_member(Condition, name)
    held = condition in draft.request.conditions
    said = Request(denied=(condition,)) if held else Request(conditions=(condition,))
    return _ask(turn, answers.merged(draft.request, said), draft.topic, draft.editing)


def load_classes(turn: Turn, draft_id: str) -> Turn:
    return turn.keep(the_draft(turn, draft_id)).show(machine_screens.load_classes(turn.t, draft_id))
