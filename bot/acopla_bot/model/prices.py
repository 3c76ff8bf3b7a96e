"""A reseller's own prices."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum, auto
from typing import Any, NamedTuple, Self

from pydantic import Field

from acopla_bot.model.shop import shop_of
from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement, having
from acopla_bot.model.value import Value
from acopla_core.catalogue import Size, catalogue
from acopla_core.words import fold

MOST_PRICE_ROWS, MOST_PRICE_BYTES = 50_000, 20 << 20


class Part(StrEnum):
    COMPLETE = auto()
    HUBS = auto()
    ELEMENT = auto()


class Article(NamedTuple):
    size: Size
    part: Part

    @property
    def code(self) -> str | None:
        size = self.size
        return {
            Part.COMPLETE: size.code,
            Part.HUBS: size.hubs_code,
            Part.ELEMENT: size.element_code,
        }[self.part]

    @property
    def key(self) -> str:
        """Sizes that share an element share its price."""
        return self.code or f"{self.size.key}/{self.part}"

    @property
    def written(self) -> str:
        return f"{self.size.key}/{self.part}"

    @classmethod
    def read(cls, written: str) -> Self | None:
        key, _, part = written.partition("/")
        size = catalogue().size(key)
        return cls(size, Part(part)) if size and part in list(Part) else None


class Price(Value):
    amount: Decimal
    stock: Decimal | None = None
    ncm: str | None = None
    typed_at: datetime | None = None  # If it came after the list.
    shop_code: str | None = None  # The shop's own code for an article of ours.


class Item(Value):
    """A row of the list that is no article of the catalogues, such as a bearing or a service."""

    description: str
    code: str | None = None  # The shop's own.
    unit: str | None = None
    price: Price | None = None


class Doubt(Value):
    """A row that may be ours, or rows with rival prices. None of its options is used until picked."""

    text: str
    options: tuple[tuple[str, Price], ...]  # Each with an `Article.written`.


class PriceList(Value):
    at: datetime | None = None
    rows: int = 0
    matched: int = 0
    prices: dict[str, Price] = Field(default_factory=dict)  # By `Article.key`.
    doubts: tuple[Doubt, ...] = ()

    def of(self, article: Article) -> Price | None:
        return self.prices.get(article.key)

    def with_price(self, article: Article, price: Price) -> Self:
        return self.but(prices=self.prices | {article.key: price})


class Omission(StrEnum):
    """Why a row of a price list is neither a price, a doubt nor an item."""

    INACTIVE = auto()
    NO_PRICE = auto()  # It is ours, and its price is empty, zero or no amount.
    UNCOMPUTED = auto()  # Its price is a formula that was saved with no value.
    NO_NAME = auto()  # It has neither a description nor a code.
    HEADING = auto()  # A title, a section's heading, a total, a note, or the parent of variations.
    HIDDEN = auto()
    NO_HEADER = auto()  # No header above it names a price and a description or a code.


class LeftOut(Value):
    why: Omission
    row: int  # As the spreadsheet shows it.
    text: str = ""


class ListAsRead(PriceList):
    """All that a file gave. A sheet that was left out whole is in the file's `Account`."""

    items: tuple[Item, ...] = ()
    left_out: tuple[LeftOut, ...] = ()


@dataclass(frozen=True)
class OwnPrices(Query[PriceList]):
    def statement(self, user_id: int) -> Statement:
        return f"SELECT prices FROM price_lists WHERE user_id = {shop_of(user_id)}", ()

    def result(self, rows: Sequence[Any]) -> PriceList:
        return PriceList.model_validate_json(rows[0][0]) if rows else PriceList()


@dataclass(frozen=True)
class ItemsNamed(Query[tuple[Item, ...]]):
    """The best matches for a description or a code, as typed. More than one is a question."""

    text: str

    def statement(self, user_id: int) -> Statement:
        matching, needles = having(fold(self.text))
        return (
            f"SELECT item FROM items WHERE user_id = {shop_of(user_id)}{matching} LIMIT 6",
            needles,
        )

    def result(self, rows: Sequence[Any]) -> tuple[Item, ...]:
        return tuple(Item.model_validate_json(*row) for row in rows)


@dataclass(frozen=True)
class SavePrices(Effect):
    prices: PriceList

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        written = self.prices.model_dump_json(exclude_defaults=True)
        yield "INSERT OR REPLACE INTO price_lists VALUES (?, ?)", (key.user_id, written)
