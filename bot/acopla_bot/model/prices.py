"""A reseller's own prices."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from enum import StrEnum, auto
from functools import cache
from typing import Any, NamedTuple, Self

from pydantic import Field

from acopla_bot.model.item_words import code_word, words_asked_for, words_of_an_item
from acopla_bot.model.shop import shop_of
from acopla_bot.model.storage import Query, Statement
from acopla_bot.model.value import Value
from acopla_core.catalogue import Size, catalogue

MOST_PRICE_ROWS, MOST_PRICE_BYTES = 50_000, 20 << 20
_MOST_MATCHES = 6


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


@cache
def articles_by_key() -> dict[str, Article]:
    """Of sizes that share an element, the first stands for it."""
    found: dict[str, Article] = {}
    for article in (Article(size, part) for size in catalogue().sizes() for part in Part):
        found.setdefault(article.key, article)
    return found


class Price(Value):
    amount: Decimal
    stock: Decimal | None = None
    ncm: str | None = None
    typed_at: datetime | None = None  # If it came after the list.
    shop_code: str | None = None  # The shop's own code for an article of ours.

    def raised(self, percent: Decimal) -> Self:
        exact = self.amount * (100 + percent) / 100
        return self.but(amount=exact.quantize(Decimal("0.01"), ROUND_HALF_UP))


class Item(Value):
    """A row of the list that is no article of the catalogues, such as a bearing or a service."""

    description: str
    code: str | None = None  # The shop's own.
    unit: str | None = None
    price: Price | None = None
    place: int | None = None  # Among the stored items. It is filled in when one is read back.
    article: str | None = None  # An `Article.written`, if a shop's code has found one of ours.


class Rise(Value):
    """A change by a percentage to the items that have all these words. A cut is negative."""

    percent: Decimal
    words: frozenset[str] = frozenset()

    def covers(self, item: Item) -> bool:
        return not self.words or self.words <= words_of_an_item(item.description)


class Doubt(Value):
    """A row that may be ours, or rows with rival prices. None of its options is used until picked."""

    text: str
    options: tuple[tuple[str, Price], ...]  # Each with an `Article.written`.


class PriceList(Value):
    """The items' rows are stored apart and never change. What has happened to them since is here,
    so that any change, and its undoing, is the writing of this one value."""

    at: datetime | None = None
    rows: int = 0
    matched: int = 0
    prices: dict[str, Price] = Field(default_factory=dict)  # By `Article.key`.
    doubts: tuple[Doubt, ...] = ()
    edition: str = ""  # What its items are stored under.
    item_count: int = 0
    rises: tuple[Rise, ...] = ()
    typed_items: dict[int, Price] = Field(default_factory=dict)  # By `Item.place`.
    version: str = ""  # New with each change.
    replaces: str = ""  # The version before.

    def of(self, article: Article) -> Price | None:
        return self.prices.get(article.key)

    def with_price(self, article: Article, price: Price) -> Self:
        return self.but(prices=self.prices | {article.key: price})

    def item(self, place: int, stored: str) -> Item:
        """A stored row, at today's price."""
        item = Item.model_validate_json(stored)
        price = item.price
        for rise in self.rises:
            price = price.raised(rise.percent) if price and rise.covers(item) else price
        return item.but(place=place, price=self.typed_items.get(place, price))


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
    """The best matches for a description or a code, as typed. More than one is a question.

    A shop's code wins alone, and then a description with no word to spare. Otherwise they are the
    shortest descriptions that have every word.
    """

    text: str

    def statement(self, user_id: int) -> Statement:
        """Only the rows that have the rarest word are looked at. The list itself comes first."""
        shop, words = shop_of(user_id), sorted(words_asked_for(self.text))
        sql = f"""
            WITH list AS (
                SELECT prices, json_extract(prices, '$.edition') AS edition
                FROM price_lists WHERE user_id = {shop}
            ), indexed AS (
                SELECT value AS word, (
                    SELECT places FROM item_words WHERE user_id = {shop}
                    AND edition = (SELECT edition FROM list) AND word = value
                ) AS places FROM json_each(?2)
            )
            SELECT 0, NULL, prices FROM list
            UNION ALL SELECT 1, place, item FROM item_words, json_each(places)
                CROSS JOIN items USING (user_id, edition)
                WHERE user_id = {shop} AND edition = (SELECT edition FROM list)
                AND word = ?1 AND place = value
            UNION ALL SELECT * FROM (
                SELECT 2, place, item
                FROM json_each((SELECT places FROM indexed ORDER BY length(places) LIMIT 1)) AS rare
                CROSS JOIN items
                WHERE user_id = {shop} AND edition = (SELECT edition FROM list)
                AND place = rare.value AND NOT EXISTS (
                    SELECT 1 FROM json_each(?2) WHERE NOT instr(words, ' ' || value || ' ')
                ) LIMIT {_MOST_MATCHES}
            )"""
        return sql, (code_word(self.text), json.dumps(words))

    def result(self, rows: Sequence[Any]) -> tuple[Item, ...]:
        if not rows:
            return ()
        prices = PriceList.model_validate_json(rows[0][2])
        coded, named = ([prices.item(*row[1:]) for row in rows if row[0] == n] for n in (1, 2))
        words = words_asked_for(self.text)
        exact = [each for each in named if words_asked_for(each.description) <= words]
        return tuple((self._ours(prices) + coded or exact or named)[:_MOST_MATCHES])

    def _ours(self, prices: PriceList) -> list[Item]:
        code = code_word(self.text)
        return [
            Item(
                description=f"{article.size.name} ({key})",
                code=price.shop_code,
                price=price,
                article=article.written,
            )
            for key, price in prices.prices.items()
            if price.shop_code
            and code_word(price.shop_code) == code
            and (article := articles_by_key().get(key))
        ]
