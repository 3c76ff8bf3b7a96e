"""A draft: asking for what is missing until there is a result."""

from collections.abc import Set

from acopla_bot.dialog import results
from acopla_bot.dialog.arguments import the_count, the_draft, the_member, the_record
from acopla_bot.dialog.state import Draft
from acopla_bot.dialog.turn import Refused, Turn
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.views import duty, home, machines, questions
from acopla_bot.views.screen import Screen
from acopla_core.terms import Load


def begin(turn: Turn) -> Turn:
    """In a message of its own, so that the result whose button this was stays in view."""
    turn = _asking(turn.remember(heard=()), Request(), Topic.POWER)
    return turn.say(question(turn))


def advance(turn: Turn, request: Request, *preface: str | None) -> Turn:
    """On to the next thing missing. A check needs only power, speed and machine."""
    if request.size:
        request = answers.completed(request) or request
    missing = answers.unassumable(request) if request.size else answers.missing(request)
    if not missing:
        return results.conclude(turn.remember(draft=None), request, *preface)
    turn = _asking(turn, request, missing[0])
    return turn.show(question(turn).after(*preface))


def question(turn: Turn) -> Screen:
    draft = turn.conversation.draft
    if draft is None:
        return home.start(turn.t)
    return questions.question(turn.t, draft.id, draft.request, draft.topic, bool(draft.editing))


def amend(turn: Turn, before: Request, said: Request, *preface: str | None) -> Turn:
    after = answers.merged(before, said)
    return advance(turn, after, *preface, *duty.changes(turn.t, before, after))


def answer(turn: Turn, draft: Draft, said: Request) -> Turn:
    return amend(overruling(turn, answers.mentioned(said)), draft.request, said)


def overruling(turn: Turn, topics: Set[Topic]) -> Turn:
    """Editing an older message must not undo a later answer."""
    return turn.remember(
        heard=tuple(each for each in turn.conversation.heard if not each.topics & topics)
    )


def tapped_answer(turn: Turn, draft_id: str, topic: str, value: str) -> Turn:
    draft = the_draft(turn, draft_id)
    if topic != draft.topic:
        raise Refused
    try:
        said = answers.answer(draft.topic, value)
    except ValueError:
        raise Refused from None
    if draft.topic is Topic.MACHINE and said.load:
        draft = draft.model_copy(
            update={"request": answers.without(draft.request, {Topic.MACHINE})}
        )
    return answer(turn, draft, said)


def quick(turn: Turn, draft_id: str) -> Turn:
    request = answers.completed(the_draft(turn, draft_id).request)
    if request is None:
        raise Refused
    return advance(turn, request)


def tapped_back(turn: Turn, draft_id: str) -> Turn:
    return back(turn, the_draft(turn, draft_id))


def back(turn: Turn, draft: Draft) -> Turn:
    """Undo the answer before this question, and ask for it again."""
    request = draft.request
    if draft.editing:
        return turn.remember(draft=None).show(questions.change_menu(turn.t, draft.editing, request))
    earlier = list(Topic)[: list(Topic).index(draft.topic)]
    for topic in reversed([each for each in earlier if each not in (Topic.CYLINDERS, Topic.LOAD)]):
        undone = answers.without(request, {topic})
        if undone != request and topic in answers.missing(undone):
            turn = _asking(overruling(turn, {topic}), undone, topic)
            return turn.show(question(turn))
    return turn.remember(draft=None).show(home.start(turn.t))


def edit(turn: Turn, key: str, topic: str) -> Turn:
    request = the_record(turn, key).request
    turn = _asking(turn.remember(heard=()), request, the_member(Topic, topic), editing=key)
    return turn.show(question(turn))


def tapped_question(turn: Turn, draft_id: str) -> Turn:
    the_draft(turn, draft_id)
    return turn.show(question(turn))


def browse_machines(turn: Turn, draft_id: str, load: str, page: str) -> Turn:
    the_draft(turn, draft_id)
    if not load:
        return turn.show(machines.load_menu(turn.t, draft_id))
    return turn.show(
        machines.machine_page(turn.t, draft_id, the_member(Load, load), the_count(page))
    )


def load_classes(turn: Turn, draft_id: str) -> Turn:
    return turn.show(machines.load_classes(turn.t, the_draft(turn, draft_id).id))


def _asking(turn: Turn, request: Request, topic: Topic, editing: str | None = None) -> Turn:
    return turn.remember(
        draft=Draft(id=turn.fresh_id, request=request, topic=topic, editing=editing)
    )
