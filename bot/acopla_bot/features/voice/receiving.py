"""A recording arrives, goes to be heard, and comes back as a text for the router.

A step is pure, so the text is first followed on trial. If that would take a figure or any money
from it, the trial is thrown away, and the text waits to be confirmed.
"""

from dataclasses import replace
from datetime import timedelta

from acopla_bot.conversation import confirming, router
from acopla_bot.conversation.confirming.contents import as_typed, text_of
from acopla_bot.conversation.confirming.screens import heard, too_late
from acopla_bot.conversation.confirming.state import Capture, Received, in_hand
from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.voice import screens
from acopla_bot.features.voice.jobs import Transcribe
from acopla_bot.model.seen import Seen, Transcript
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.transcripts import figures_in, poorly_heard, stands_alone
from acopla_bot.reading.unsafe import unsafe_in
from acopla_bot.ui.danger import danger, refusal
from acopla_bot.ui.screen import Screen, lines, plain
from acopla_bot.uploads.audio import MOST_A_MINUTE, MOST_BYTES, MOST_SECONDS, Flaw
from acopla_core.catalogue import catalogue


def received(turn: Turn, sent: Sent) -> Turn | None:
    """None for anything but a recording, and where recordings cannot be heard."""
    if not (turn.context.hears_voice and sent.is_a_recording):
        return None
    t, now, kept = turn.t, turn.context.now, turn.note(Received)
    recent = [each for each in kept.voice_at if now - each < timedelta(minutes=1)]
    if sent.size_bytes > MOST_BYTES:
        return turn.tell(screens.refused(t, Flaw.TOO_BIG))
    if sent.seconds > MOST_SECONDS:
        return turn.tell(screens.refused(t, Flaw.TOO_LONG))
    if len(recent) >= MOST_A_MINUTE:
        return turn.tell(screens.too_many(t))
    capture = Capture(
        id=turn.fresh_id,
        caption=plain(sent.caption).strip(),
        during=in_hand(turn),
        in_view=turn.conversation.in_view,
        is_speech=True,
        forwarded_from=sent.forwarded_from,
    )
    turn = turn.noting(kept.keeping(capture).but(voice_at=(*recent, now)))
    job = Transcribe(profile=turn.settled_profile(), file=sent.file, capture=capture.id)
    return turn.say(Screen(t("🎧 Listening…"))).attach(job)


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    if not isinstance(done.job, Transcribe):
        return None
    capture = turn.note(Received).with_id(done.job.capture)
    if capture is None:  # The person has asked to be forgotten.
        return turn
    turn = turn.noting(turn.note(Received).without(capture.id))
    transcript = Transcript.model_validate_json(done.file.content or "{}")
    if not any(map(str.isalnum, transcript.text)):
        turn = turn.tell(done.file.caption or screens.no_speech(turn.t))
        if not capture.caption:
            return turn
        transcript = Transcript()
    text = lines(plain(transcript.text), capture.caption)
    doubted = poorly_heard(transcript, turn.parse(transcript.text))
    return _follow(turn, capture.but(seen=(Seen(text=text),), caption="", poorly_heard=doubted))


def _follow(turn: Turn, capture: Capture) -> Turn:
    message, echoing = as_typed(capture), turn.preface(heard(turn.t, text_of(capture)))
    parse, moved_on = turn.parse(message.text), capture.during != in_hand(turn)
    trial = router.follow(echoing, message)
    if not trial.understood:
        return replace(trial, state=turn.state, understood=True)
    changes = _changes_something(turn, trial)
    # A yes cannot be for figures that were shown only after it was said.
    is_blind = parse.reply is ShortReply.YES and capture.in_view != turn.conversation.in_view
    if changes and (is_blind or (moved_on and not stands_alone(parse))):
        return echoing.say(too_late(turn.t))
    must_wait = changes and (moved_on or _is_relied_on(turn, trial, parse))
    if not (must_wait or capture.poorly_heard):
        return _with_later_notes_in_step(trial, capture.during)
    if unsafe := unsafe_in(parse, turn.focus.size, False):
        turn = turn.say(Screen(refusal(turn.t, unsafe.ideas, unsafe.size, parse.damage)))
    return confirming.present(turn.raise_alarm(danger(turn.t, parse.damage)), capture, moved_on)


def _changes_something(before: Turn, after: Turn) -> bool:
    is_the_same = (_tasks(after), after.state.profile) == (_tasks(before), before.state.profile)
    return bool(after.effects) or not is_the_same or _accepts_a_capture(before, after)


def _accepts_a_capture(before: Turn, after: Turn) -> bool:
    return before.note(Received).captures != after.note(Received).captures


def _tasks(turn: Turn) -> dict[str, object]:
    return {each.kind: each.state for each in turn.conversation.stack}


def _is_relied_on(before: Turn, after: Turn, parse: Parse) -> bool:
    """Whether the change takes a figure or money from the text. A plain yes or no takes neither."""
    if parse.reply and not parse.has_figures:
        return False
    were, are = _tasks(before), _tasks(after)
    is_money = (
        any(were.get(each) != are.get(each) for each in before.features.private_tasks)
        or after.state.profile != before.state.profile  # It has the Pix key.
        or bool(parse.issued)
        or parse.wish.intent == Intent.UPKEEP
    )
    is_only_a_report = parse.wish.intent == Intent.DIAGNOSE and not parse.has_a_duty
    size, number = after.focus.size, parse.size_number if parse.is_a_question else None
    asks_of_a_size = size and number and size in catalogue().numbered(number)  # "And the 97?"
    has_figures = bool(figures_in(parse)) and not (is_only_a_report or asks_of_a_size)
    return has_figures or is_money or _accepts_a_capture(before, after)


def _with_later_notes_in_step(turn: Turn, during: str) -> Turn:
    """Notes that were sent in a row are not made late by what the first of them did."""
    kept, now_in_hand = turn.note(Received), in_hand(turn)
    captures = tuple(
        each.but(during=now_in_hand) if each.during == during and not each.seen else each
        for each in kept.captures
    )
    return turn.noting(kept.but(captures=captures))
