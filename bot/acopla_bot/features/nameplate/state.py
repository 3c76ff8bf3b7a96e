"""Pictures, from when they arrive until what they say is confirmed."""

from datetime import datetime
from typing import Self

from acopla_bot.model.seen import Seen
from acopla_bot.model.value import Remembered, Value
from acopla_bot.uploads.pictures import MOST_A_MINUTE


class Photos(Value):
    """A picture, or an album."""

    id: str
    album: str | None = None
    caption: str = ""
    sent: int = 1
    seen: tuple[Seen, ...] = ()  # One for each that has been read.
    troubles: tuple[str, ...] = ()
    during: str = ""  # What was in hand, to tell whether the person has moved on.


class Received(Remembered):
    kind = "photos"
    photos: tuple[Photos, ...] = ()
    at: tuple[datetime, ...] = ()  # When each of the last minute's came.

    def with_id(self, photos_id: str) -> Photos | None:
        return next((each for each in self.photos if each.id == photos_id), None)

    def without(self, photos_id: str) -> Self:
        return self.but(photos=tuple(each for each in self.photos if each.id != photos_id))

    def keeping(self, photos: Photos) -> Self:
        return self.but(photos=(*self.without(photos.id).photos, photos)[-MOST_A_MINUTE:])


class Confirming(Remembered):
    kind = "plate"
    id: str
