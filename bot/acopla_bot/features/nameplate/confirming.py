"""What a picture says is relied on only once it has been shown, and accepted or corrected."""

from acopla_bot.conversation import router
from acopla_bot.conversation.arguments import the_count
from acopla_bot.conversation.events import Confirmed, Typed
from acopla_bot.conversation.feature import Answer, Correct, Set
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.nameplate import screens
from acopla_bot.features.nameplate.state import Confirming, Photos, Received
from acopla_bot.features.nameplate.together import together
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui import duty, mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, lines


def confirm(turn: Turn, photos_id: str, rating: str) -> Turn:
    return _accept(turn.untapped(), *_the_photos(turn, photos_id), the_count(rating))


def correct(turn: Turn, photos_id: str) -> Turn:
    _the_photos(turn, photos_id)
    return turn.keep(Confirming(id=photos_id)).say(screens.ask_correction(turn.t))


def read(_: Turn, shown: Confirming, parse: Parse) -> Answer | None:
    """A figure or a machine goes with the picture's. A whole request is another matter."""
    if parse.reply is ShortReply.YES:
        return Set(lambda turn: confirm(turn, shown.id, "0"))
    if parse.reply is ShortReply.NO:
        return Set(lambda turn: correct(turn, shown.id))
    if parse.is_a_whole_drive or parse.duty.is_empty:
        return None
    return Correct(lambda turn: _accept(turn, *_the_photos(turn, shown.id), 0, parse.text.typed))


def screen(turn: Turn, shown: Confirming) -> Screen:
    return screens.found(turn.t, *_the_photos(turn, shown.id))


def _the_photos(turn: Turn, photos_id: str) -> tuple[Photos, Seen]:
    photos = turn.note(Received).with_id(photos_id)
    if photos is None or (found := together(photos.seen)) is None:
        raise Refused
    return photos, found


def _accept(turn: Turn, photos: Photos, found: Seen, rating: int, correction: str = "") -> Turn:
    if rating >= max(len(found.ratings), 1):
        raise Refused
    turn = turn.noting(turn.note(Received).without(photos.id))
    turn = turn.close(Confirming) if turn.task(Confirming) == Confirming(id=photos.id) else turn
    if not found.ratings:
        own = Typed(lines(photos.caption, correction), quoted=found.text)
        return router.follow(turn, own if own.text else Typed(found.text))
    request = _only_what_it_says(found.ratings[rating])
    for reading in (
        turn.parse(each).duty for each in (found.text, photos.caption, correction) if each
    ):
        after = answers.merged(request, reading.request)
        turn = turn.preface(
            *mistakes.problems(turn.t, reading.problems), *duty.changes(turn.t, request, after)
        )
        request = after
    return turn.offer(Confirmed(request)) or turn


def _only_what_it_says(rating: Request) -> Request:
    """What a plate lacks must not unsettle what the person has already given."""
    lacking = {topic for topic, each in rating.doubts.items() if not each} & answers.essentials(
        rating.doubts.keys()
    )
    return answers.without(rating, lacking)
