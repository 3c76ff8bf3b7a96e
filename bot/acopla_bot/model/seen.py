"""What a picture says."""

from acopla_bot.model.request import Request
from acopla_bot.model.value import Value


class Seen(Value):
    ratings: tuple[Request, ...] = ()  # A plate's main one, then any for the other frequency.
    text: str = ""  # Or a typed request.
    has_plate_text: bool = False  # Even if no rating could be read from it.
