from dataclasses import dataclass


@dataclass(frozen=True)
class Made:
    """A file and its caption. With no name, the caption says why there is no file."""

    caption: str
    name: str | None = None
    content: bytes = b""
