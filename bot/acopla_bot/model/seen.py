"""What a picture or a recording says."""

from acopla_bot.model.request import Request
from acopla_bot.model.value import Value


class Seen(Value):
    ratings: tuple[Request, ...] = ()  # A plate's main one, then any for the other frequency.
    text: str = ""  # Or a typed request.
    has_plate_text: bool = False  # Even if no rating could be read from it.


class Transcript(Value):
    words: tuple[tuple[str, float], ...] = ()  # Each with any space before it, and its probability.

    @property
    def text(self) -> str:
        return "".join(word for word, _ in self.words).strip()
