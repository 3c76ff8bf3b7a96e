"""What a capture says, with its caption, its corrections and its doubts."""

from functools import reduce

from acopla_bot.conversation.confirming.state import Capture
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.transcripts import amendment, is_one_duty, with_a_figure_changed
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import lines


def text_of(capture: Capture) -> str:
    return lines(*(each.text for each in capture.seen))


def corrected(turn: Turn, capture: Capture, said: Parse) -> Capture | None:
    """None if what was said is no correction of it."""
    heard, is_a_plate = turn.parse(text_of(capture)), any(each.ratings for each in capture.seen)
    repeated = {said.text.typed[each.start : each.end] for each in said.text.words}
    doubted = tuple(each for each in capture.poorly_heard if each not in repeated)
    is_as_heard = not (is_a_plate or capture.corrections)
    if is_as_heard and (text := with_a_figure_changed(heard, said, capture.poorly_heard)):
        return capture.but(
            seen=(Seen(text=text),), poorly_heard=doubted, reworded_by=said.text.typed
        )
    is_a_part = not (said.is_a_whole_drive or said.duty.is_empty) and said.subjects <= {
        Subject.DRIVE
    }
    if not is_a_part or (capture.is_speech and not is_one_duty(heard)):
        return None
    if capture.is_speech and is_as_heard and heard.duty.topics <= said.duty.topics:
        return capture.but(seen=(Seen(text=said.text.typed),), poorly_heard=())
    return capture.but(corrections=(*capture.corrections, said.text.typed), poorly_heard=doubted)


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
