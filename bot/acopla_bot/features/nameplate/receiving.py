"""A picture arrives, goes to be read, and comes back. Nothing that was answered changes here."""

from dataclasses import replace
from datetime import timedelta

from acopla_bot.conversation import confirming, router, stack
from acopla_bot.conversation.confirming.state import Capture, Received, in_hand
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.events import JobDone, Sent, Typed
from acopla_bot.conversation.router.forwarded import is_only_a_duty
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.nameplate import screens
from acopla_bot.features.nameplate.jobs import ReadPicture
from acopla_bot.model.seen import Seen
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.screen import Screen, lines, plain
from acopla_bot.uploads.pictures import MOST_A_MINUTE, MOST_BYTES, MOST_IN_AN_ALBUM, Flaw

_LONGEST_CAPTION = 1024


def received(turn: Turn, sent: Sent) -> Turn | None:
    """None for anything but a picture, and where pictures cannot be read."""
    if not (turn.context.reads_photos and sent.is_a_picture):
        return None
    t, now, caption = turn.t, turn.context.now, plain(sent.caption)[:_LONGEST_CAPTION]
    if sent.forwarded_from is not None and not is_only_a_duty(turn.parse(caption)):
        turn, caption = router.follow(turn, Typed(caption, forwarded_from=sent.forwarded_from)), ""
        turn = replace(turn, understood=True)
    recent = [each for each in turn.note(Received).at if now - each < timedelta(minutes=1)]
    album = next(
        (each for each in turn.note(Received).captures if sent.album and each.album == sent.album),
        None,
    )
    if sent.size_bytes > MOST_BYTES:
        return _refused(turn, sent, screens.refused(t, Flaw.TOO_BIG))
    if album and album.sent >= MOST_IN_AN_ALBUM:
        return _refused(turn, sent, screens.album_too_long(t))
    if len(recent) >= MOST_A_MINUTE:
        return _refused(turn, sent, screens.too_many(t))
    if album:
        capture = album.but(sent=album.sent + 1, caption=lines(album.caption, caption))
    else:
        capture = Capture(id=turn.fresh_id, album=sent.album, caption=caption, during=in_hand(turn))
        turn = turn.say(Screen(t("🔎 Reading the picture…")))
    turn = turn.noting(turn.note(Received).keeping(capture).but(at=(*recent, now)))
    return turn.attach(
        ReadPicture(profile=turn.settled_profile(), file=sent.file, photos=capture.id)
    )


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    job, file = done.job, done.file
    if not isinstance(job, ReadPicture):
        return None
    capture = turn.note(Received).with_id(job.photos)
    if capture is None:  # The person has asked to be forgotten.
        return turn
    seen = Seen.model_validate_json(file.content) if file.content else Seen()
    troubles = tuple(dict.fromkeys(filter(None, (*capture.troubles, file.caption))))
    capture = capture.but(seen=(*capture.seen, seen), troubles=troubles)
    turn, moved_on = (
        turn.noting(turn.note(Received).keeping(capture)),
        capture.during != in_hand(turn),
    )
    if len(capture.seen) < capture.sent:
        return turn
    if together(capture.seen) is None:
        return _nothing_read(turn, capture, moved_on)
    return confirming.present(turn.preface(*troubles), capture, moved_on)


def _nothing_read(turn: Turn, capture: Capture, moved_on: bool) -> Turn:
    """With nothing like a plate in it, it may be a picture of the coupling itself."""
    t, caption = turn.t, turn.parse(capture.caption)
    if capture.troubles or any(each.has_plate_text for each in capture.seen):
        turn, offer = turn.preface(*(capture.troubles or [screens.illegible(t)])), Screen("")
    else:
        turn, offer = turn.preface(screens.no_plate(t)), screens.of_a_coupling(t)
    if moved_on:
        return turn.say(offer)
    if caption.duty.topics or caption.wish.intent in (Intent.IDENTIFY, Intent.DIAGNOSE):
        return replace(router.follow(turn, Typed(capture.caption)), understood=True)
    question = stack.where_we_are(turn)
    if not question.text:
        return turn.say(offer)
    return (turn.say(offer) if offer.text else turn).say(question)


def _refused(turn: Turn, sent: Sent, why: str) -> Turn:
    """Once for an album."""
    told = sent.album is not None and sent.album == turn.conversation.album
    return turn if told else turn.remember(album=sent.album).say(Screen(why))
