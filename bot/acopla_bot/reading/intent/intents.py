"""What a person can want."""

from enum import StrEnum, auto
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    pass


class Intent(StrEnum):
    """The intents that code names. Any other file of examples is an intent too."""

    SELECT = auto()
    CHECK = auto()
    CARD = auto()
    FACT = auto()
    DIMENSIONS = auto()
    ASSEMBLY = auto()
    REPLACEMENT = auto()
    ALIGNMENT = auto()
    SHIMS = auto()
    DRAWING = auto()
    IDENTIFY = auto()
    DIAGNOSE = auto()
    COMPARE = auto()
    CHOICE = auto()
    PRICE = auto()
    QUOTE = auto()
    UPKEEP = auto()  # It has no examples: only what its reader accounts for may change a price.
    UNSAFE = auto()  # Never a wish: its examples teach reading/unsafe.py.
    HELP = auto()
    THANKS = auto()
    GREETING = auto()
    ANSWER = auto()
    AGAIN = auto()  # The last question, of something else.
    ANSWER_NOW = auto()
    OTHER = auto()


NEITHER = (Intent.ANSWER, Intent.OTHER)
