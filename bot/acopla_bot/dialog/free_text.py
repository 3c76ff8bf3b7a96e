"""Typed text: an answer, a whole request, a second thought, an errand, or nothing at all."""

from datetime import timedelta

from acopla_bot.dialog import asking, tools
from acopla_bot.dialog.events import Sent
from acopla_bot.dialog.state import Draft, Heard
from acopla_bot.dialog.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty import Reading
from acopla_bot.reading.duty.machines import suggestions
from acopla_bot.reading.errands import read_errand
from acopla_bot.views import home, machines, mistakes, questions
from acopla_bot.views.notices import Notice, notice
from acopla_bot.views.screen import Screen, plain, warning
from acopla_core.words import fold

_ESSENTIALS = {Topic.POWER, Topic.SPEED, Topic.MACHINE}
# After this long, a lone "15 cv" is another customer's, unless it says "what if".
_SECOND_THOUGHTS = timedelta(minutes=30)
_MESSAGES_KEPT = 12


def select(turn: Turn, text: str) -> Turn:
    reading = turn.read(text, Topic.POWER)
    return asking.begin(turn) if reading.is_empty else _fresh(turn, reading, 0)


def example(turn: Turn) -> Turn:
    return _fresh(turn.untapped(), turn.read(home.example(turn.t), None), 0)


def typed(turn: Turn, text: str, message: int) -> Turn:
    draft = turn.conversation.draft
    reading = turn.read(text, draft.topic if draft else None)
    if reading.unknown_model and not (draft and draft.topic is Topic.SIZE):
        return tools.not_found(turn, reading.unknown_model)
    if draft:
        return _in_a_draft(turn, draft, reading, text, message)
    rechecks = reading.asks_check and Topic.SIZE in reading.topics and _follows_on(turn, reading)
    is_duty = bool(reading.topics & {Topic.POWER, Topic.SPEED}) or rechecks
    if not is_duty and (done := tools.errand(turn, text)):
        return done
    latest = turn.conversation.latest
    if reading.is_empty and latest and reading.what_if:
        menu = questions.change_menu(turn.t, latest.key, latest.request)
        return turn.say(menu.after(notice(turn.t, Notice.WHICH_FIGURE)))
    if reading.is_empty:
        return turn.say(home.nothing_read(turn.t))
    return (
        _second_thought(turn, reading, message)
        if _follows_on(turn, reading)
        else _fresh(turn, reading, message)
    )


def answers_the_question(turn: Turn, text: str) -> bool:
    draft = turn.conversation.draft
    return (
        draft is not None
        and not turn.conversation.prompt
        and draft.topic in turn.read(text, draft.topic).topics
    )


def edited(turn: Turn, text: str, message: int) -> Turn:
    conversation = turn.conversation
    heard = next((each for each in conversation.heard if each.message == message), None)
    current = conversation.draft or conversation.latest
    if heard is None or current is None or text.startswith("/"):
        return turn.tell(Notice.EDIT_TOO_LATE)
    reading = turn.read(text, heard.expecting)
    if reading.problems or not reading.topics:
        return turn.say(
            Screen(notice(turn.t, Notice.EDIT_TOO_LATE)).after(*_problems(turn, reading))
        )
    request = answers.merged(
        answers.without(current.request, set(heard.topics) - reading.topics), reading.request
    )
    turn = _hearing(asking.overruling(turn, set(heard.topics)), reading, message, heard.expecting)
    return asking.advance(turn.remember(prompt=None), request, notice(turn.t, Notice.CORRECTED))


def media(turn: Turn, sent: Sent) -> Turn:
    """A caption is read like any text. An album gets one notice, not one a picture."""
    repeated = sent.album is not None and sent.album == turn.conversation.album
    turn = turn.remember(album=sent.album)
    if turn.read(plain(sent.caption), None).topics:
        return typed(turn.remember(prompt=None), plain(sent.caption), 0)
    if repeated:
        return turn
    line = home.unreadable(turn.t, sent.kind)
    asked = turn.conversation.draft and not turn.conversation.prompt
    return turn.say(asking.question(turn).after(line) if asked else Screen(line))


def _in_a_draft(turn: Turn, draft: Draft, reading: Reading, text: str, message: int) -> Turn:
    if fold(text) in ("voltar", "back"):
        return asking.back(turn, draft)
    if said := _in_so_many_words(draft, reading):
        return asking.answer(turn, draft, said)
    if (
        reading.topics >= _ESSENTIALS
        and answers.mentioned(draft.request) >= _ESSENTIALS
        and not reading.what_if
    ):
        return _fresh(turn, reading, message)
    if _is_an_aside(draft, reading, text) and (done := tools.errand(turn, text, aside=True)):
        return done
    if (reading.topics or reading.has_a_wish) and not (draft.editing and reading.problems):
        heard = _hearing(turn, reading, message, draft.topic)
        return asking.amend(heard, draft.request, reading.request, *_problems(turn, reading))
    return _asked_again(turn, draft, reading, text)


def _is_an_aside(draft: Draft, reading: Reading, text: str) -> bool:
    """About some other coupling: its name alone, or its name and what to do with it."""
    if draft.topic is Topic.SIZE or reading.topics & _ESSENTIALS or reading.has_a_wish:
        return False
    if reading.topics <= {Topic.SIZE} and not reading.problems:
        return True
    return Topic.SIZE in reading.topics and read_errand(text).tool not in (None, Tool.CHECK)


def _in_so_many_words(draft: Draft, reading: Reading) -> Request | None:
    """'Not sure' and 'the same', where they are answers."""
    driver_mm = draft.request.shaft_mm(Topic.DRIVER_SHAFT)
    if reading.same and draft.topic is Topic.DRIVEN_SHAFT and driver_mm:
        return answers.answer(draft.topic, repr(driver_mm))
    return (
        answers.assumption(draft.topic)
        if reading.unsure and draft.topic in answers.ASSUMPTIONS
        else None
    )


def _asked_again(turn: Turn, draft: Draft, reading: Reading, text: str) -> Turn:
    t = turn.t
    if reading.problems:
        return turn.say(asking.question(turn).after(*_problems(turn, reading)))
    wrong = (
        mistakes.cannot_do_without(t, draft.topic)
        if reading.unsure
        else mistakes.not_understood(t, draft.topic, text)
    )
    if draft.topic is Topic.MACHINE:
        classes = machines.load_classes(t, draft.id, suggestions(text[:100]))
        return turn.say(classes.after(None if reading.unsure else warning(wrong)))
    return turn.say(asking.question(turn).after(warning(wrong)))


def _follows_on(turn: Turn, reading: Reading) -> bool:
    latest = turn.conversation.latest
    essentials = len((reading.topics | {each.topic for each in reading.problems}) & _ESSENTIALS)
    if latest is None or essentials == len(_ESSENTIALS):
        return False
    return reading.what_if or (essentials < 2 and turn.context.now - latest.at < _SECOND_THOUGHTS)


def _second_thought(turn: Turn, reading: Reading, message: int) -> Turn:
    before = turn.conversation.latest.request if turn.conversation.latest else Request()
    if reading.problems:
        return turn.say(Screen(notice(turn.t, Notice.UNCHANGED)).after(*_problems(turn, reading)))
    return asking.amend(_hearing(turn, reading, message, None), before, reading.request)


def _fresh(turn: Turn, reading: Reading, message: int) -> Turn:
    turn = _hearing(turn.remember(heard=()), reading, message, None)
    return asking.advance(turn, reading.request, *_problems(turn, reading))


def _hearing(turn: Turn, reading: Reading, message: int, expecting: Topic | None) -> Turn:
    turn = asking.overruling(turn, reading.topics)
    heard = Heard(message=message, expecting=expecting, topics=reading.topics)
    return turn.remember(heard=(*turn.conversation.heard, heard)[-_MESSAGES_KEPT:])


def _problems(turn: Turn, reading: Reading) -> list[str]:
    return [
        warning(mistakes.out_of_range(turn.t, each.topic, each.value))
        for each in reading.problems[:3]
    ]
