"""A slow job: a file to make or to read. It waits in the outbox, and is done when its turn comes."""

import re
import zlib
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import ClassVar

from acopla_bot.model.orders import FileKind
from acopla_bot.model.profile import Profile
from acopla_bot.model.storage import Recall
from acopla_bot.model.value import Value
from acopla_core.words import fold


@dataclass(frozen=True)
class RenderedFile:
    """A file and its caption. With no name, the caption says why there is no file."""

    caption: str
    name: str | None = None
    content: bytes = b""
    finished: str = ""  # What replaces the line of progress, if one was shown.
    # What the upload is, or may be, if it is not plainly this job's. It goes back as `JobDone`.
    may_be: tuple[FileKind, ...] = ()
    button: tuple[str, str] | None = None  # Its label and its data.
    fault: str = ""  # For the operator's log, so it holds nothing that a person wrote.
    # Of a list, the field that each column became. It is sent, and then goes back as `JobDone` too.
    fields: dict[str, str] | None = None
    to_ask: str = ""  # What the list left open, as JSON. It goes back with the fields.

    @classmethod
    def handed_back(cls, *kinds: FileKind) -> "RenderedFile":
        return cls("", may_be=kinds)

    @property
    def not_mine(self) -> bool:
        return bool(self.may_be)


@dataclass(frozen=True)
class Upload:
    """The person's file that a job is about."""

    file: str  # However the front end refers to it.
    most_bytes: int
    too_big: str  # What to say if it is.
    not_read: str = ""  # What to say if the job fails, in place of the usual apology.


def file_stamp(file: str) -> str:
    """Short enough for a button, which is then good for that file alone."""
    return f"{zlib.crc32(file.encode()):08x}"


@dataclass(frozen=True)
class JobInput:
    upload: bytes
    recall: Recall
    progress: Callable[[str], None]
    voice_model: Path = Path()  # Its folder.


class Lane(Enum):
    """Jobs wait only for others of their own lane, so that no drawing waits for a long list."""

    DOCUMENTS = auto()  # Quick, and sent in order with the person's other replies.
    FILES = auto()
    PICTURES = auto()
    VOICE = auto()


class Job(Value):
    """Each subclass has a `kind` of its own, and imports its heavy library inside `render`."""

    lane: ClassVar[Lane] = Lane.DOCUMENTS
    comes_back: ClassVar[bool] = False  # What it makes goes to the conversation, as `JobDone`.

    kind: str
    profile: Profile  # With its language and families settled.

    def upload(self) -> Upload | None:
        return None

    @abstractmethod
    def render(self, given: JobInput) -> RenderedFile: ...


def file_name(title: str, extension: str) -> str:
    return "-".join(re.findall("[a-z0-9]+", fold(title))) + f".{extension}"
