"""A shop: the people who share a price list, a letterhead and a run of quote numbers."""

from acopla_bot.model.profile import Seller
from acopla_bot.model.value import Value


class Shop(Value):
    """As one of its people sees it."""

    is_owner: bool = True
    seller: Seller = Seller()
    has_prices: bool = False


def shop_of(user_id: int) -> str:
    """SQL for the id under which a person's shop keeps its rows, which is its owner's."""
    return f"coalesce((SELECT owner_id FROM members WHERE user_id = {user_id:d}), {user_id:d})"
