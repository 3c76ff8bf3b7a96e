"""What a machine saw or heard is relied on only once it has been shown, and accepted or corrected."""

from acopla_bot.conversation import router, stack
from acopla_bot.conversation.arguments import the_count
from acopla_bot.conversation.confirming import screens
from acopla_bot.conversation.confirming.contents import (
    as_typed,
    corrected,
    duty_of,
    joined,
    text_of,
)
from acopla_bot.conversation.confirming.state import Capture, Confirming, Received, in_hand, waiting
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.events import Confirmed, Typed, UndoAsked
from acopla_bot.conversation.feature import Answer, Certain, Correct, Feature, Set, Task
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.transcripts import (
    changes_several,
    has_only_figures,
    stands_alone,
    takes_back,
)
from acopla_bot.ui import duty, mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, lines

_THUMBS_UP = "👍"


def present(turn: Turn, capture: Capture, moved_on: bool = False) -> Turn:
    """If the person has moved on, only its buttons take it: a "yes" is for what came since."""
    kept, shown = turn.note(Received), None if moved_on else waiting(turn)
    if shown and shown.id != capture.id and (both := joined(turn, shown, capture)):
        kept, capture = kept.without(shown.id), both
    turn = turn.noting(kept.keeping(capture))
    turn = turn if moved_on else _on_top(turn, Confirming(id=capture.id))
    return turn.say(screens.found(turn, capture))


def with_a_reminder(before: Turn, after: Turn) -> Turn:
    """A voice note that the person has passed over is not dropped in silence."""
    passed, task = waiting(before), after.task(Confirming)
    if not (passed and passed.is_speech and task and after.note(Received).with_id(passed.id)):
        return after
    if task.is_wrong or screens.is_among(after.replies, passed):
        return after
    return after.say(screens.not_used(after.t, passed))


def _on_top(turn: Turn, task: Confirming) -> Turn:
    """Unlike other tasks, it ends no side question, since it may hold the answer to one."""
    others = turn.close(Confirming).conversation.stack
    top = turn.keep(task, undoable=False).conversation.stack[0]
    # As copies, since a tap ends the side questions that it leaves untouched.
    return turn.remember(stack=(top, *(each.model_copy() for each in others)))


def _confirm(turn: Turn, capture_id: str, rating: str) -> Turn:
    return _accept(turn.untapped(), _the_capture(turn, capture_id), the_count(rating))


def _ask_for_a_correction(turn: Turn, capture_id: str) -> Turn:
    question = screens.ask_correction(turn.t, _the_capture(turn, capture_id))
    return _on_top(turn, Confirming(id=capture_id, is_wrong=True)).say(question)


def _undo(turn: Turn, _: UndoAsked) -> Turn | None:
    return stack.cancel(turn, Confirming) if waiting(turn) else None


def _read(turn: Turn, shown: Confirming, parse: Parse) -> Answer | None:
    """A figure or a machine goes with what was shown. A whole request is another matter."""
    is_a_thumbs_up = parse.text.typed.startswith(_THUMBS_UP) and not parse.text.words
    if parse.reply is ShortReply.YES or is_a_thumbs_up:
        return Certain(lambda turn: _confirm(turn, shown.id, "0"))
    if parse.reply is ShortReply.NO:
        return Set(lambda turn: _ask_for_a_correction(turn, shown.id))
    if not (before := turn.note(Received).with_id(shown.id)):
        return None
    if not (after := corrected(turn, before, parse)):
        is_meant_as_one = changes_several(parse) or (takes_back(parse) and has_only_figures(parse))
        ask = Certain(lambda turn: turn.say(_mistake(turn, shown, parse)))
        return ask if is_meant_as_one else None
    if turn.message.forwarded_from is not None:  # A customer's words confirm nothing.
        rest, renamed = turn.note(Received).without(shown.id), after.but(id=turn.fresh_id)
        return Correct(lambda turn: present(turn.noting(rest), renamed))
    if len(after.corrections) > len(before.corrections):
        return Correct(lambda turn: _accept(turn, after, 0))
    note = screens.corrected_to(turn.t, lines(text_of(after), *after.corrections))
    return Certain(lambda turn: _accept(turn.preface(note), after, 0))


def _mistake(turn: Turn, shown: Confirming, parse: Parse) -> Screen:
    capture = _the_capture(turn, shown.id)
    return screens.found(turn, capture).after(screens.not_taken(turn.t, parse))


def _the_capture(turn: Turn, capture_id: str) -> Capture:
    capture = turn.note(Received).with_id(capture_id)
    if capture is None or together(capture.seen) is None:
        raise Refused
    return capture


def _accept(turn: Turn, capture: Capture, rating: int) -> Turn:
    turn, task = turn.noting(turn.note(Received).without(capture.id)), turn.task(Confirming)
    turn = turn.close(Confirming) if task and task.id == capture.id else turn
    if not (steps := duty_of(turn, capture, rating)):
        return _as_if_typed(turn, capture)
    request = steps[0].request
    for step in steps:
        after = answers.merged(request, step.request)
        changes = () if step.request.doubts else duty.changes(turn.t, request, after)
        turn, request = turn.preface(*mistakes.problems(turn.t, step.problems), *changes), after
    return turn.offer(Confirmed(request)) or turn


def _as_if_typed(turn: Turn, capture: Capture) -> Turn:
    if not capture.is_speech:
        text, own = text_of(capture), lines(capture.caption, *capture.corrections)
        return router.follow(turn, Typed(own, quoted=text) if own else Typed(text))
    message = as_typed(capture)
    if capture.during == in_hand(turn):
        return router.follow(turn.remember(in_view=capture.in_view), message)
    if stands_alone(turn.parse(message.text)):
        return router.follow(turn, message)
    return turn.say(screens.too_late(turn.t))


FEATURE = Feature(
    buttons={screens.CONFIRM: _confirm, screens.CORRECT: _ask_for_a_correction},
    events={UndoAsked: _undo},
    tasks=(
        Task(
            Confirming,
            "the reading to confirm",
            _read,
            lambda turn, shown: screens.found(turn, _the_capture(turn, shown.id)),
            subjects=frozenset(Subject),
            intents=frozenset({Intent.SELECT}),
            mistake=_mistake,
        ),
    ),
)
