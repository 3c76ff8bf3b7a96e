"""A shop's lists in the database: the one in use, the one before, and those that wait for a yes."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from acopla_bot.model.item_words import code_word, words_of_an_item
from acopla_bot.model.prices import Item, PriceList
from acopla_bot.model.shop import shop_of
from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement


class Proposal(NamedTuple):
    prices: PriceList
    receipt: str  # What it changes, to be said when it is put in use and when that is undone.
    label: str = ""  # For its button, if it is one of several.


@dataclass(frozen=True)
class OtherList(Query[Proposal | None]):
    version: str

    def statement(self, user_id: int) -> Statement:
        return (
            "SELECT prices, receipt FROM other_price_lists"
            f" WHERE user_id = {shop_of(user_id)} AND version = ?",
            (self.version,),
        )

    def result(self, rows: Sequence[Any]) -> Proposal | None:
        return Proposal(PriceList.model_validate_json(rows[0][0]), rows[0][1]) if rows else None


@dataclass(frozen=True)
class AllItems(Query[list[Item]]):
    """In the list's order. Only a job should read them with no `places` given."""

    places: tuple[int, ...] | None = None

    def statement(self, user_id: int) -> Statement:
        of_the_shop = f"user_id = {shop_of(user_id)}"
        only = "" if self.places is None else f" AND place IN ({', '.join(map(str, self.places))})"
        return (
            f"SELECT -1, prices FROM price_lists WHERE {of_the_shop}"
            f" UNION ALL SELECT place, item FROM items WHERE {of_the_shop} AND edition ="
            f" (SELECT json_extract(prices, '$.edition') FROM price_lists WHERE {of_the_shop})"
            f"{only} ORDER BY 1",
            (),
        )

    def result(self, rows: Sequence[Any]) -> list[Item]:
        prices = PriceList.model_validate_json(rows[0][1]) if rows else PriceList()
        return [prices.item(*row) for row in rows[1:]]


def packed(items: Sequence[Item]) -> tuple[str, str]:
    """The rows of `items` and of `item_words`, each as one line of JSON."""
    words = [words_of_an_item(each.description) for each in items]
    places = defaultdict(list)
    for place in sorted(range(len(items)), key=lambda place: len(words[place])):
        code = items[place].code
        for word in (*words[place], *([code_word(code)] if code else [])):
            places[word].append(place)
    rows = [
        (f" {' '.join(found)} ", item.model_dump_json(exclude_defaults=True))
        for found, item in zip(words, items, strict=True)
    ]
    return json.dumps(rows), json.dumps(places, sort_keys=True, separators=(",", ":"))


@dataclass(frozen=True)
class SaveItems(Effect):
    """SQLite unpacks what `packed` made, in its own thread."""

    edition: str
    items: bytes
    words: bytes

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        columns = {
            "items": "key, json_extract(value, '$[0]'), json_extract(value, '$[1]')",
            "item_words": "key, value",
        }
        for (table, values), rows in zip(columns.items(), (self.items, self.words), strict=True):
            yield (
                f"INSERT INTO {table} SELECT {shop_of(key.user_id)}, ?, {values} FROM json_each(?)",
                (self.edition, rows.decode()),
            )


@dataclass(frozen=True)
class SavePrices(Effect):
    """Puts a list in use. The one before is kept, if it is given, and no other."""

    prices: PriceList
    before: Proposal | None = None

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        shop = shop_of(key.user_id)
        yield f"INSERT OR REPLACE INTO price_lists VALUES ({shop}, ?)", (_written(self.prices),)
        yield f"DELETE FROM other_price_lists WHERE user_id = {shop}", ()
        yield from _keep_others(shop, [self.before] if self.before else [])


@dataclass(frozen=True)
class SaveProposals(Effect):
    """They take the place of any earlier ones."""

    current: PriceList
    proposals: Sequence[Proposal] = ()

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        shop = shop_of(key.user_id)
        yield (
            f"DELETE FROM other_price_lists WHERE user_id = {shop} AND version != ?",
            (self.current.replaces,),
        )
        yield from _keep_others(shop, self.proposals)


def _keep_others(shop: str, others: Sequence[Proposal]) -> Iterator[Statement]:
    """Then the items that no list uses are deleted, without a look at those that are used."""
    for prices, receipt, _ in others:
        yield (
            f"INSERT INTO other_price_lists VALUES ({shop}, ?, ?, ?)",
            (prices.version, _written(prices), receipt),
        )
    unused = f"""
        WITH RECURSIVE stored (edition) AS (
            SELECT '' UNION ALL
            SELECT (SELECT min(edition) FROM items WHERE user_id = {shop} AND edition > stored.edition)
            FROM stored WHERE edition IS NOT NULL
        )
        SELECT edition FROM stored
        EXCEPT SELECT json_extract(prices, '$.edition') FROM price_lists WHERE user_id = {shop}
        EXCEPT SELECT json_extract(prices, '$.edition') FROM other_price_lists WHERE user_id = {shop}
    """
    for table in ("item_words", "items"):
        yield f"DELETE FROM {table} WHERE user_id = {shop} AND edition IN ({unused})", ()


def _written(prices: PriceList) -> str:
    return prices.model_dump_json(exclude_defaults=True)
