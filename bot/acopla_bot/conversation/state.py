"""What a conversation remembers between turns."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from pydantic import Field

from acopla_bot.model.prices import Part
from acopla_bot.model.profile import Profile
from acopla_bot.model.request import Request
from acopla_bot.model.value import Value
from acopla_core.catalogue import Size, catalogue

# After this long, a lone "15 cv" is another customer's, unless it says "what if".
FOLLOW_UP_WINDOW = timedelta(minutes=30)
# After this long, "it" means nothing, and only the task on top still takes a text.
ONE_SHIFT = timedelta(hours=12)


class OpenTask(Value):
    """One entry of the stack. Only its feature knows the type of its state."""

    kind: str
    state: dict[str, Any]
    at: datetime | None = None  # When it last changed. Older releases did not note that.
    earlier: tuple[dict[str, Any], ...] = ()  # Its states before this one, for undoing.
    put_aside: bool = False  # Its buttons work, but it takes no text.


class Drive(Value):
    """A result in the history, and the family and size that were shown for it."""

    key: str
    family: str = ""
    size: str | None = None
    at: datetime


class Focus(Value):
    """What "it" is. Every feature that shows a size or a drive sets it."""

    at: datetime | None = None
    sizes: tuple[str, ...] = ()
    earlier: tuple[str, ...] = ()  # The sizes before those, for "the other one".
    candidates: tuple[str, ...] = ()  # What "it" may be, while it is not yet identified.
    part: Part | None = None
    item: str | None = None  # The code or the description of a row that is in no catalogue.
    question: str | None = None  # The intent last answered about them, which "and the 97?" repeats.
    drive: Drive | None = None
    duty: Request | None = None  # One that has no result yet.
    name: str | None = None  # The drive's, if it has one.
    work: tuple[str, ...] = ()  # The keys of its alignments and findings.
    several_drives: bool = False  # The last that came in one message.
    motor_list: bool = False

    @property
    def size(self) -> Size | None:
        """The first, where one is needed."""
        return catalogue().size(self.sizes[0]) if self.sizes else None

    @property
    def shown(self) -> Drive | None:
        """The last result, unless another size has been looked at since."""
        drive = self.drive
        return drive if drive and (drive.size,) == self.sizes else None


class InView(NamedTuple):
    """A button whose label may be typed."""

    label: str
    data: str
    needs_two_words: bool = False


class Conversation(Value):
    stack: tuple[OpenTask, ...] = ()  # The task on top comes first.
    focus: Focus = Focus()
    notes: dict[str, dict[str, Any]] = Field(default_factory=dict)  # By kind.
    in_view: tuple[InView, ...] = ()  # The buttons of the last reply,
    further_up: tuple[InView, ...] = ()  # and of the one before it, if the last was an aside.
    texts: dict[int, int] = Field(default_factory=dict)  # The last messages' checksums, by id.
    album: str | None = None  # The last one that got a notice, so that each gets only one.
    membership: str = ""  # That of the shop whose prices its tasks hold. Empty for one's own.
    own_tasks: tuple[OpenTask, ...] = ()  # The private ones that were open on joining a shop.


@dataclass(frozen=True)
class State:
    profile: Profile = field(default_factory=Profile)
    conversation: Conversation = field(default_factory=Conversation)
