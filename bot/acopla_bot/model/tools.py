"""What can be done with one size, with no duty in hand."""

from enum import StrEnum


class Tool(StrEnum):
    CARD = "card"
    FACT = "fact"
    DIMENSIONS = "dimensions"
    ASSEMBLY = "assembly"
    REPLACEMENT = "replacement"
    ALIGNMENT = "alignment"
    DRAWING = "drawing"
    CHECK = "check"
    PRICE = "price"
