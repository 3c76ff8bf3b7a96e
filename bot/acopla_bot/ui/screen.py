"""A screen is a value; sending it is someone else's job.

Its text is plain, with private-use characters around what is bold or copyable. Each front end
escapes the whole text before it turns those into its own markup, so no view can forget to.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, Self

BOLD, END_BOLD, CODE, END_CODE = "\ue000", "\ue001", "\ue002", "\ue003"
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ue000-\ue003\ufffe\uffff]")


class Button(NamedTuple):
    label: str
    data: str | None = None
    url: str | None = None


Row = tuple[Button, ...]


@dataclass(frozen=True)
class Screen:
    text: str
    buttons: tuple[Row, ...] = ()
    expects: Literal["number", "text"] | None = None  # What may be typed in reply.
    optional: bool = False  # A question that may be ignored.
    behind_more: Row = ()  # Buttons that are one tap away, whose labels can be typed from here.

    def after(self, *preface: str | None) -> Self:
        said = lines(*preface)
        return replace(self, text=paragraphs(said, self.text)) if said else self


def button(label: str, action: str, *arguments: object) -> Button:
    return Button(label, ":".join(map(str, (action, *arguments))))


def rows(buttons: Iterable[Button | None], across: int = 2) -> tuple[Row, ...]:
    present = [each for each in buttons if each]
    return tuple(tuple(present[n : n + across]) for n in range(0, len(present), across))


def lines(*parts: str | None) -> str:
    return "\n".join(filter(None, parts))


def paragraphs(*parts: str | None) -> str:
    return "\n\n".join(filter(None, parts))


def dotted(*parts: str | None) -> str:
    return " · ".join(filter(None, parts))


def bold(text: str) -> str:
    return f"{BOLD}{text}{END_BOLD}"


def code(text: str) -> str:
    """Copied with a tap."""
    return f"{CODE}{text}{END_CODE}"


def warning(text: str) -> str:
    return f"⚠️ {text}"


def plain(text: str) -> str:
    """Without styles or control characters. Users' text passes through this on its way in."""
    return _UNPRINTABLE.sub("", text)


def shortened(text: str, most: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"
