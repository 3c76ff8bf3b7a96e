"""What a capture says, with its caption, its corrections and its doubts."""

from functools import reduce

from acopla_bot.conversation.confirming.state import Capture, Confirming
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.transcripts import (
    amendment,
    changes_several,
    is_one_duty,
    takes_back,
    with_a_figure_changed,
)
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import lines


def text_of(capture: Capture) -> str:
    return lines(*(each.text for each in capture.seen))


def as_typed(capture: Capture) -> Typed:
    """A recogniser ends each note with a full stop, which is no part of a customer's name."""
    text = lines(*(each.removesuffix(".") for each in text_of(capture).splitlines()))
    return Typed(text, forwarded_from=capture.forwarded_from)


def corrected(turn: Turn, capture: Capture, said: Parse) -> Capture | None:
    """With a figure changed in its words, or with more said of its duty. None if it is neither."""
    is_a_plate = any(each.ratings for each in capture.seen)
    text, added = "" if is_a_plate else text_of(capture), capture.corrections
    repeated = {said.text.typed[each.start : each.end] for each in said.text.words}
    doubted = tuple(each for each in capture.poorly_heard if each not in repeated)
    heard, so_far = turn.parse(text), turn.parse("\n".join((text, *added)))
    may_add = not capture.poorly_heard and _may_add_to(so_far, said)
    if not may_add and (reworded := with_a_figure_changed(so_far, said, capture.poorly_heard)):
        text, *corrections = reworded.rsplit("\n", len(added))
        return capture.but(
            seen=capture.seen if is_a_plate else (Seen(text=text),),
            corrections=tuple(corrections),
            poorly_heard=doubted,
            reworded_by=said.text.typed,
        )
    if changes_several(said) or not _is_part_of_a_duty(said):
        return None
    if capture.is_speech and not is_one_duty(heard):
        return None
    if capture.is_speech and not added and heard.duty.topics <= said.duty.topics:
        return capture.but(seen=(Seen(text=said.text.typed),), poorly_heard=(), reworded_by="")
    one_line = " ".join(said.text.typed.split())
    return capture.but(corrections=(*added, one_line), poorly_heard=doubted, reworded_by="")


def _may_add_to(heard: Parse, said: Parse) -> bool:
    """After "a crusher of 10 cv", a bare "1750" is no new power, and a "38" need not be one."""
    if takes_back(said) or not is_one_duty(heard):
        return False
    known = heard.duty.topics
    return bool(said.duty.topics - known) or (said.is_only_figures and len(known) > 1)


def _is_part_of_a_duty(parse: Parse) -> bool:
    is_some = not (parse.is_a_whole_drive or parse.duty.is_empty)
    return is_some and parse.subjects <= {Subject.DRIVE}


def joined(turn: Turn, shown: Capture, new: Capture) -> Capture | None:
    """The two as one, if the new note or plate corrects the one that waits or goes on from it."""
    heard, said = turn.parse(text_of(shown)), turn.parse(text_of(new))
    doubted = shown.poorly_heard + new.poorly_heard
    if not new.is_speech:
        is_its_plate = shown.is_speech and _is_part_of_a_duty(heard) and not said.text.words
        words = (" ".join(heard.text.typed.split()), *shown.corrections)
        return new.but(corrections=words, poorly_heard=doubted) if is_its_plate else None
    if new.forwarded_from not in (None, shown.forwarded_from):
        return None
    if both := corrected(turn, shown, said):
        return both.but(id=new.id, poorly_heard=both.poorly_heard + new.poorly_heard)
    is_alike = (
        shown.is_speech
        and new.forwarded_from == shown.forwarded_from
        and said.has_a_duty == heard.has_a_duty
    )
    starts_over = said.is_a_whole_drive or takes_back(said) or _was_called_wrong(turn)
    if not is_alike or starts_over or shown.corrections:
        return None
    return shown.but(id=new.id, seen=shown.seen + new.seen, poorly_heard=doubted, reworded_by="")


def _was_called_wrong(turn: Turn) -> bool:
    return bool((task := turn.task(Confirming)) and task.is_wrong)


def duty_of(turn: Turn, capture: Capture, rating: int = 0) -> list[Item]:
    """What makes up its duty, each part overruling those before it.

    There are none for a text that can be followed just as if it had been typed.
    """
    seen = together(capture.seen) or Seen()
    if rating >= max(len(seen.ratings), 1):
        raise Refused
    texts = filter(None, (seen.text, capture.caption, *capture.corrections))
    parts = [turn.parse(each).duty.items[0] for each in texts]
    if seen.ratings:
        parts.insert(0, Item(_only_what_it_says(seen.ratings[rating])))
    elif not (capture.is_speech and is_one_duty(turn.parse(seen.text))):
        return []
    whole = merged(parts)
    amended = amendment(turn.parse(seen.text), whole, capture.poorly_heard)
    if amended != Request() and len(answers.essentials(answers.mentioned(whole))) > 1:
        return [*parts, Item(amended)]
    return parts if seen.ratings or capture.corrections else []


def merged(parts: list[Item]) -> Request:
    return reduce(answers.merged, (each.request for each in parts))


def _only_what_it_says(rating: Request) -> Request:
    """What a plate lacks must not unsettle what the person has already given."""
    lacking = {topic for topic, each in rating.doubts.items() if not each} & answers.essentials(
        rating.doubts.keys()
    )
    return answers.without(rating, lacking)
