"""What a machine saw or heard is relied on only once it has been shown, and accepted or corrected."""

from acopla_bot.conversation import router
from acopla_bot.conversation.arguments import the_count
from acopla_bot.conversation.confirming import screens
from acopla_bot.conversation.confirming.contents import corrected, duty_of, text_of
from acopla_bot.conversation.confirming.state import Capture, Confirming, Received, in_hand
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.events import Confirmed, Typed
from acopla_bot.conversation.feature import Answer, Certain, Correct, Feature, Set, Task
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui import duty, mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, lines


def present(turn: Turn, capture: Capture, moved_on: bool = False) -> Turn:
    """If the person has moved on, only its buttons take it: a "yes" is for what came since."""
    turn = turn.noting(turn.note(Received).keeping(capture))
    turn = turn if moved_on else turn.keep(Confirming(id=capture.id), undoable=False)
    return turn.say(screens.found(turn, capture))


def _confirm(turn: Turn, capture_id: str, rating: str) -> Turn:
    return _accept(turn.untapped(), _the_capture(turn, capture_id), the_count(rating))


def _ask_for_a_correction(turn: Turn, capture_id: str) -> Turn:
    question = screens.ask_correction(turn.t, _the_capture(turn, capture_id))
    return turn.keep(Confirming(id=capture_id)).say(question)


def _read(turn: Turn, shown: Confirming, parse: Parse) -> Answer | None:
    """A figure or a machine goes with what was shown. A whole request is another matter."""
    if parse.reply is ShortReply.YES:
        return Set(lambda turn: _confirm(turn, shown.id, "0"))
    if parse.reply is ShortReply.NO:
        return Set(lambda turn: _ask_for_a_correction(turn, shown.id))
    before = turn.note(Received).with_id(shown.id)
    if not (before and (after := corrected(turn, before, parse))):
        return None
    if after.corrections != before.corrections:
        return Correct(lambda turn: _accept(turn, after, 0))
    note = screens.corrected_to(turn.t, text_of(after))
    return Certain(lambda turn: _accept(turn.preface(note), after, 0))


def _mistake(turn: Turn, shown: Confirming, parse: Parse) -> Screen:
    capture = _the_capture(turn, shown.id)
    return screens.found(turn, capture).after(screens.which_figure(turn.t, parse.has_figures))


def _the_capture(turn: Turn, capture_id: str) -> Capture:
    capture = turn.note(Received).with_id(capture_id)
    if capture is None or together(capture.seen) is None:
        raise Refused
    return capture


def _accept(turn: Turn, capture: Capture, rating: int) -> Turn:
    turn = turn.noting(turn.note(Received).without(capture.id))
    turn = turn.close(Confirming) if turn.task(Confirming) == Confirming(id=capture.id) else turn
    if not (steps := duty_of(turn, capture, rating)):
        return _as_if_typed(turn, capture)
    request = steps[0].request
    for step in steps:
        after = answers.merged(request, step.request)
        changes = () if step.request.doubts else duty.changes(turn.t, request, after)
        turn, request = turn.preface(*mistakes.problems(turn.t, step.problems), *changes), after
    return turn.offer(Confirmed(request)) or turn


def _as_if_typed(turn: Turn, capture: Capture) -> Turn:
    text, own = text_of(capture), lines(capture.caption, *capture.corrections)
    if not capture.is_speech:
        return router.follow(turn, Typed(own, quoted=text) if own else Typed(text))
    if capture.during != in_hand(turn) and not _stands_alone(turn.parse(text)):
        return turn.say(screens.too_late(turn.t))
    return router.follow(turn, Typed(text, forwarded_from=capture.forwarded_from))


def _stands_alone(parse: Parse) -> bool:
    """A bare "38" or a "yes" means something only after the question that it answered."""
    return not parse.reply and bool(
        parse.subjects or not parse.duty.is_empty or parse.wish.is_asked
    )


FEATURE = Feature(
    buttons={screens.CONFIRM: _confirm, screens.CORRECT: _ask_for_a_correction},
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
