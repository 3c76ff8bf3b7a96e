"""One change to a quote, as it was asked for. Whatever it holds two of is still a question."""

from decimal import Decimal
from typing import Literal, get_args

from acopla_bot.model.prices import Part
from acopla_bot.model.value import Value

_OfALine = Literal[
    "remove",
    "swap",
    "quantity",
    "multiply",
    "price",
    "list_price",
    "as_listed",
    "line_total",
    "line_discount",
]
Kind = Literal[
    "add",
    _OfALine,
    "discount",
    "surcharge",
    "freight",
    "free",
    "collected",
    "total",
    "valid_days",
    "customer",
    "delivery",
    "terms",
    "remarks",
]
OF_A_LINE = get_args(_OfALine)
JUST_CHANGED = -1  # In `lines`: whichever line the change before this one added or changed.


class Change(Value):
    kinds: tuple[Kind, ...]
    lines: tuple[int, ...] = ()  # The places of the lines that may be meant.
    of_each: bool = False  # All of those lines are meant.
    amounts: tuple[Decimal, ...] = ()  # Every way to read its figure.
    unit: Literal["", "percent", "money"] = ""
    # 1 or -1 if the amount is added to or taken from what is there, which for a total is the freight.
    sign: int = 0
    corrects: bool = False  # Its amount replaces that of the change before it.
    text: str = ""  # What is to be added or swapped in, a term's words, or a date.
    part: Part | None = None  # What a swap brings in: a part, and a size's key or its number.
    size: str = ""

    @property
    def kind(self) -> Kind:
        return self.kinds[0]
