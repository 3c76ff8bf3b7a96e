"""What can happen to a conversation, and what it can reply."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import PurePath
from typing import Any

from acopla_bot.model.job import Job, RenderedFile
from acopla_bot.model.orders import SentOrder
from acopla_bot.model.quote import Line
from acopla_bot.model.request import Request
from acopla_bot.model.storage import Query
from acopla_bot.ui.screen import Screen

_SPREADSHEETS = {".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt"}
_RECORDINGS = {
    ".ogg",
    ".oga",
    ".opus",
    ".mp3",
    ".m4a",
    ".mp4",
    ".wav",
    ".flac",
    ".aac",
    ".amr",
    ".wma",
    ".webm",
}
_PICTURES = {".jpg", ".jpeg", ".png", ".webp", ".bmp", ".tif", ".tiff", ".gif", ".heic", ".heif"}


@dataclass(frozen=True)
class Typed:
    """Text, commands included."""

    text: str
    message: int = 0
    overheard: bool = False  # Said in a group, and perhaps not to the bot.
    quoted: str = ""  # The person's message that it replies to.
    buttons: tuple[str, ...] = ()  # Or the data of those on the bot's.
    forwarded_from: str | None = None  # Its writer's name, which may be empty, if it is forwarded.


@dataclass(frozen=True)
class Edited:
    """Or only reacted to: Telegram reports that in the same way."""

    text: str
    message: int
    dated: bool = True  # Telegram says that it has been edited at some time.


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
    media_type: str = ""
    message: int = 0
    forwarded_from: str | None = None
    seconds: float = 0  # A recording's length, where the front end knows it.

    @property
    def is_a_recording(self) -> bool:
        named = PurePath(self.name).suffix.lower() in _RECORDINGS
        is_one = self.kind == "voice" or self.media_type.startswith("audio/") or named
        return is_one and bool(self.file)

    @property
    def is_a_picture(self) -> bool:
        named = PurePath(self.name).suffix.lower() in _PICTURES
        is_one = self.kind == "photo" or self.media_type.startswith("image/") or named
        return is_one and bool(self.file)

    @property
    def may_be_a_spreadsheet(self) -> bool:
        named = PurePath(self.name).suffix.lower() in _SPREADSHEETS
        return self.kind == "document" and (named or not self.name)


@dataclass(frozen=True)
class Queried:
    """Inline mode."""

    text: str


@dataclass(frozen=True)
class ReminderDue:
    size: str


@dataclass(frozen=True)
class LinkOpened:
    """/start with a payload."""

    payload: str


@dataclass(frozen=True)
class JobDone:
    """With no content it failed, and the caption says why."""

    job: Job
    file: RenderedFile


@dataclass(frozen=True)
class Confirmed:
    """Figures that were read from something else than text, and that the person has accepted."""

    request: Request


@dataclass(frozen=True)
class UndoAsked:
    """For a feature whose last change was to no task, and came after any that was."""


@dataclass(frozen=True)
class QuoteAsked:
    lines: tuple[Line, ...]
    left_out: tuple[str, ...] = ()


@dataclass(frozen=True)
class OrderReceived:
    """Read from a customer's file."""

    order: SentOrder
    sender: str | None = None


@dataclass(frozen=True)
class Forwarded:
    """A customer's words, which may ask for articles."""

    text: str
    sender: str | None


@dataclass(frozen=True)
class RepliedTo:
    """One of the bot's messages, known by its buttons. The reply's own text comes next."""

    buttons: tuple[str, ...]

    def arguments(self, action: str) -> list[list[str]]:
        return [
            rest for name, *rest in (each.split(":") for each in self.buttons) if name == action
        ]


@dataclass(frozen=True)
class NameGiven:
    """To the drive in hand."""

    name: str


@dataclass(frozen=True)
class RecordAsked:
    name: str


@dataclass(frozen=True)
class AboutADrive:
    """What follows is about a named drive. The key is its latest result's, if it has one."""

    key: str | None


@dataclass(frozen=True)
class DetailsDone:
    """The person has finished with the shop's details."""


Event = (
    Typed
    | Edited
    | Tapped
    | Sent
    | Queried
    | ReminderDue
    | LinkOpened
    | RepliedTo
    | JobDone
    | UndoAsked
    | Confirmed
    | DetailsDone
    | QuoteAsked
    | OrderReceived
    | Forwarded
    | NameGiven
    | RecordAsked
    | AboutADrive
)


@dataclass(frozen=True)
class Context:
    """All that a step may know of the world."""

    now: datetime
    nonce: str  # 32 random characters, for ids and share links.
    families: tuple[str, ...]
    client_language: str | None = None
    link_prefix: str | None = None
    reads_photos: bool = False
    private: bool = True  # Nobody else reads this chat.
    recalled: Mapping[Query[Any], Any] = field(default_factory=dict)
    person: str = ""  # Their first name.
    hears_voice: bool = False


@dataclass(frozen=True)
class Say:
    screen: Screen
    replacing: bool = False  # In place of the message whose button was tapped.


@dataclass(frozen=True)
class Toast:
    text: str


@dataclass(frozen=True)
class Attach:
    job: Job


@dataclass(frozen=True)
class Offer:
    """One of inline mode's results."""

    key: str
    title: str
    description: str
    text: str


@dataclass(frozen=True)
class Offers:
    offers: tuple[Offer, ...]
    hint: str | None = None


Reply = Say | Toast | Attach | Offers
