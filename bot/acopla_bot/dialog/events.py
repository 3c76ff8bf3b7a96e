"""What can happen to a conversation, and what it can ask of the world in return."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from acopla_bot.model.orders import Order
from acopla_bot.model.record import Query, Record
from acopla_bot.views.customer import Offer
from acopla_bot.views.screen import Screen


@dataclass(frozen=True)
class Typed:
    """Text, commands included."""

    text: str
    message: int = 0
    overheard: bool = False  # Said in a group, and perhaps not to the bot.


@dataclass(frozen=True)
class Edited:
    text: str
    message: int


@dataclass(frozen=True)
class Tapped:
    data: str  # Anything at all: a client need not send what a button carried.


@dataclass(frozen=True)
class Sent:
    """A sticker, a photo, a voice note or a file."""

    kind: str
    caption: str = ""
    album: str | None = None
    file: str = ""
    name: str = ""
    size_bytes: int = 0


@dataclass(frozen=True)
class Queried:
    """Inline mode."""

    text: str


@dataclass(frozen=True)
class ReminderDue:
    size: str


Event = Typed | Edited | Tapped | Sent | Queried | ReminderDue


@dataclass(frozen=True)
class Context:
    """All that a step may know of the world."""

    now: datetime
    nonce: str  # 32 random characters, for ids and share links.
    families: tuple[str, ...]
    client_language: str | None = None
    link_prefix: str | None = None
    recalled: Mapping[Query, tuple[Record, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Say:
    screen: Screen
    replacing: bool = False  # In place of the message whose button was tapped.


@dataclass(frozen=True)
class Toast:
    text: str


@dataclass(frozen=True)
class Attach:
    order: Order


@dataclass(frozen=True)
class Offers:
    offers: tuple[Offer, ...]
    hint: str | None = None


Reply = Say | Toast | Attach | Offers


@dataclass(frozen=True)
class Save:
    record: Record
    words: str  # What finds it in a search.


@dataclass(frozen=True)
class Remind:
    size: str
    due: datetime


@dataclass(frozen=True)
class Forget:
    pass


Effect = Save | Remind | Forget
