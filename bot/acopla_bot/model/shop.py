"""A shop: the people who share a price list, a letterhead and a run of quote numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NamedTuple, Self

from acopla_bot.model.profile import Profile, Seller
from acopla_bot.model.storage import Query, Statement
from acopla_bot.model.value import Value


class Shop(Value):
    """As one of its people sees it."""

    is_owner: bool = True
    seller: Seller = Seller()
    contact: str | None = None
    has_prices: bool = False
    membership: str = ""  # A member's key, which is new each time that they join.
    owner_name: str = ""  # Known only to a member.

    @classmethod
    def of(cls, owner: Profile) -> Self:
        return cls(seller=owner.seller, contact=owner.contact, has_prices=owner.has_prices)


def shop_of(user_id: int) -> str:
    """SQL for the id under which a person's shop keeps its rows, which is its owner's."""
    return f"coalesce((SELECT owner_id FROM members WHERE user_id = {user_id:d}), {user_id:d})"


@dataclass(frozen=True)
class JoinedShop(Query[Shop | None]):
    def statement(self, user_id: int) -> Statement:
        return (
            "SELECT key, owner_name, (SELECT profile FROM profiles WHERE user_id = owner_id)"
            " FROM members WHERE user_id = ?",
            (user_id,),
        )

    def result(self, rows: Sequence[Any]) -> Shop | None:
        if not rows:
            return None
        [(key, owner_name, profile)] = rows
        shop = Shop.of(Profile.model_validate_json(profile or "{}"))
        return shop.but(is_owner=False, membership=key, owner_name=owner_name)


class Member(NamedTuple):
    key: str
    name: str
    since: datetime


@dataclass(frozen=True)
class Members(Query[tuple[Member, ...]]):
    """Of the shop that the person owns, without the owner."""

    def statement(self, user_id: int) -> Statement:
        return "SELECT key, name, at FROM members WHERE owner_id = ? ORDER BY at", (user_id,)

    def result(self, rows: Sequence[Any]) -> tuple[Member, ...]:
        return tuple(Member(key, name, datetime.fromtimestamp(at, UTC)) for key, name, at in rows)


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
