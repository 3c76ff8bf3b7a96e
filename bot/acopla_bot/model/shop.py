"""A shop: the people who share a price list, a letterhead and a run of quote numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from acopla_bot.model.profile import Seller
from acopla_bot.model.storage import Query, Statement
from acopla_bot.model.value import Value


class Shop(Value):
    """As one of its people sees it."""

    is_owner: bool = True
    seller: Seller = Seller()
    has_prices: bool = False


def shop_of(user_id: int) -> str:
    """SQL for the id under which a person's shop keeps its rows, which is its owner's."""
    return f"coalesce((SELECT owner_id FROM members WHERE user_id = {user_id:d}), {user_id:d})"


@dataclass(frozen=True)
class Logo(Query[bytes | None]):
    """The PNG that `Seller.logo` names. None if there is none, or it is another shop's."""

    key: str | None

    def statement(self, user_id: int) -> Statement:
        return (
            f"SELECT picture FROM logos WHERE user_id = {shop_of(user_id)} AND key = ?",
            (self.key,),
        )

    def result(self, rows: Sequence[Any]) -> bytes | None:
        return rows[0][0] if rows else None
