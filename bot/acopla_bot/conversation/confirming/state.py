"""Pictures and voice notes, from when they arrive until what they say is confirmed."""

import json
from datetime import datetime
from typing import Self

from pydantic import AliasChoices, Field

from acopla_bot.conversation import stack
from acopla_bot.conversation.state import InView
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.job import file_stamp
from acopla_bot.model.seen import Seen
from acopla_bot.model.value import Remembered, Value

_MOST_KEPT = 16


class Capture(Value):
    """A picture, an album or a voice note."""

    id: str
    album: str | None = None
    caption: str = ""
    sent: int = 1
    seen: tuple[Seen, ...] = ()  # One for each that has been read.
    troubles: tuple[str, ...] = ()
    during: str = ""  # What was in hand, to tell whether the person has moved on.
    in_view: tuple[InView, ...] = ()  # The buttons that a voice note may have answered.
    is_speech: bool = False
    forwarded_from: str | None = None
    corrections: tuple[str, ...] = ()  # To its duty, in the person's words.
    reworded_by: str = ""  # The correction that last changed a figure in its text.
    poorly_heard: tuple[str, ...] = ()  # Figures, as they stand in its text or its corrections.


class Received(Remembered):
    kind = "photos"
    captures: tuple[Capture, ...] = Field((), validation_alias=AliasChoices("captures", "photos"))
    at: tuple[datetime, ...] = ()  # When each of the last minute's pictures came.
    voice_at: tuple[datetime, ...] = ()

    def with_id(self, capture_id: str) -> Capture | None:
        return next((each for each in self.captures if each.id == capture_id), None)

    def without(self, capture_id: str) -> Self:
        return self.but(captures=tuple(each for each in self.captures if each.id != capture_id))

    def keeping(self, capture: Capture) -> Self:
        return self.but(captures=(*self.without(capture.id).captures, capture)[-_MOST_KEPT:])


class Confirming(Remembered):
    kind = "plate"
    id: str
    is_wrong: bool = False  # The person has said so, and has been asked what is different.


def waiting(turn: Turn) -> Capture | None:
    """The one that a yes would confirm."""
    top = stack.waiting(turn)
    is_one = top is not None and isinstance(top.state, Confirming)
    return turn.note(Received).with_id(top.state.id) if top and is_one else None


def in_hand(turn: Turn) -> str:
    """A checksum of the other tasks."""
    tasks = [each.state for each in turn.conversation.stack if each.kind != Confirming.kind]
    return file_stamp(json.dumps(tasks))
