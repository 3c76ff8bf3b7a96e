"""What a file may be, and a customer's order as it was read from one."""

from enum import StrEnum, auto

from acopla_bot.model.value import Value

MOST_ORDER_ROWS = 300
MOST_PAGES = 20


class FileKind(StrEnum):
    MOTORS = auto()
    PRICES = auto()
    ORDER = auto()


class OrderRow(Value):
    written: str  # The row as the customer would know it.
    description: str
    quantity: int | None = None  # None unless it is clear.
    unit: str = ""  # Empty for pieces.
    tag: str = ""


class SentOrder(Value):
    rows: tuple[OrderRow, ...] = ()
    text: str = ""  # What it asks for in sentences, if it has no table.
    their_prices: tuple[str, ...] = ()
    unused_columns: tuple[str, ...] = ()
    unused: tuple[str, ...] = ()  # Remarks, and lines that are no rows.
    hidden: bool = False  # Some rows or sheets are, and were not read.
