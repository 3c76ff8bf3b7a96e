"""What a selection remembers."""

from collections.abc import Set
from datetime import datetime
from typing import Self

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered, Value

_MESSAGES_KEPT = 12


class Draft(Remembered):
    """A selection being asked for. Its id changes with every answer, which makes old buttons stale."""

    kind = "selection"
    id: str
    request: Request
    topic: Topic
    name: str | None = None  # The drive's, which its result will take.
    editing: str | None = None  # The record being changed.
    at_once: bool = False  # It began as free text, so only what cannot be assumed is asked.


class Result(Remembered):
    """The last result, which a figure that is typed next changes."""

    kind = "result"
    key: str
    request: Request
    at: datetime
    family: str = ""  # The one last opened, which may not be the recommended one.
    asking: Topic | None = None  # The optional question that is open under it.
    asked_under: str = ""  # The key on that question's buttons, which may be an earlier result's.


class Message(Value):
    """Which answers a message gave."""

    message: int
    expecting: Topic | None
    topics: frozenset[Topic]


class Messages(Remembered):
    """Those of the drive in hand, so that editing one, or "sorry, 15", can correct its answers."""

    kind = "selection_messages"
    each: tuple[Message, ...] = ()

    def without(self, topics: Set[Topic]) -> Self:
        """Editing an older message must not undo a later answer."""
        return self.but(each=tuple(one for one in self.each if one.topics.isdisjoint(topics)))

    def then(self, message: int, expecting: Topic | None, topics: frozenset[Topic]) -> Self:
        new = Message(message=message, expecting=expecting, topics=topics)
        return self.but(each=(*self.without(topics).each, new)[-_MESSAGES_KEPT:])
