"""A shop's price list into the prices of our articles, its other items, and the rows left out."""

import re
from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Decimal
from enum import Enum, auto
from itertools import islice
from typing import NamedTuple

from acopla_bot.model.prices import (
    MOST_PRICE_BYTES,
    Article,
    Doubt,
    Item,
    LeftOut,
    ListAsRead,
    Omission,
    Price,
)
from acopla_bot.model.rows import Account, ListRefused, Refusal, Why
from acopla_bot.reading.articles.headings import with_its_family
from acopla_bot.reading.articles.words import may_name_a_size
from acopla_bot.uploads.motor_lists import words as motors
from acopla_bot.uploads.price_lists.columns import ROOM, listed_as, rows_of
from acopla_bot.uploads.price_lists.entries import Entry, entries, is_inactive, with_parents
from acopla_bot.uploads.price_lists.figures import Figures
from acopla_bot.uploads.price_lists.matching import Ours, matched
from acopla_bot.uploads.sheets.grid import Uncomputed
from acopla_bot.uploads.sheets.tables import Head, walk
from acopla_core.words import fold

_MOST_DOUBTS, _MOST_OPTIONS = 300, 6
_PLACEHOLDER = 1  # A price up to this is what is typed where a system demands one.


class _Priced(NamedTuple):
    """A row that is plainly one of our articles."""

    article: Article
    price: Price
    text: str


class Kind(Enum):
    """What a spreadsheet is, by its columns."""

    PRICES = auto()
    OTHER = auto()
    EITHER = auto()  # It prices something of ours, and has powers and speeds too.


def kind_of(content: bytes) -> Kind:
    """Raises ListRefused."""
    heads = (each.head for each in rows_of(content, {}, Account()) if each.head and each.cells)
    priced = set(islice(heads, 1000))
    if not priced:
        return Kind.OTHER
    if any(map(_heads_motors, priced)) or _has_motors(content):
        prices_ours = any(map(matched, entries(rows_of(content, {}, Account()), Account(), [])))
        return Kind.EITHER if prices_ours else Kind.OTHER
    return Kind.PRICES


def _heads_motors(head: Head) -> bool:
    """A price list's header, read again in a motor list's words."""
    named = filter(None, map(motors.VOCABULARY.name, head.header.names))
    return motors.has_power_and_speed({each.kind for each in named})


def _has_motors(content: bytes) -> bool:
    return any(
        head and motors.has_power_and_speed(head.header.kinds)
        for _, lines in walk(content, ROOM, motors.VOCABULARY, Account())
        for head, _ in islice(lines, 100)
    )


def read_prices(
    content: bytes, choices: Mapping[str, str] | None = None, account: Account | None = None
) -> ListAsRead:
    """`account` is filled in with what was read and what was left out. Raises ListRefused."""
    if len(content) > MOST_PRICE_BYTES:
        raise ListRefused(Refusal.TOO_BIG)
    account = account or Account()
    left_out: list[LeftOut] = []
    listed = list(entries(rows_of(content, choices or {}, account), account, left_out))
    if not listed:
        why_not = Refusal.NO_ROWS if account.has_a_header else Refusal.NO_HEADER
        raise ListRefused(why_not, account=account)
    figures = Figures([each.cells for each in listed])
    rivals: dict[str, list[_Priced]] = {}
    doubts: list[Doubt] = []
    items: list[Item] = []
    for entry in with_parents(listed, left_out):
        if is_inactive(entry):
            left_out.append(entry.left_out(Omission.INACTIVE))
            continue
        ours, prices = matched(entry), figures.readings(entry.cells)
        item = _item(entry, prices)
        if not item.description:
            left_out.append(entry.left_out(Omission.NO_NAME))
        elif isinstance(entry.cells.get("price"), Uncomputed):
            account.leave_out(entry.sheet, Why.UNCOMPUTED, entry.row)
            left_out.append(entry.left_out(Omission.UNCOMPUTED))
        elif not ours:
            items.append(item)
        elif not prices:
            account.leave_out(entry.sheet, Why.NO_PRICE, entry.row)
            left_out.append(entry.left_out(Omission.NO_PRICE))
        elif ours.sure and len(prices) == 1 and prices[0].amount > _PLACEHOLDER:
            priced = _Priced(ours.articles[0], prices[0].but(shop_code=item.code), item.description)
            rivals.setdefault(priced.article.key, []).append(priced)
        else:
            doubts.append(_doubt(item, ours, prices))
            if _stands_alone(entry, ours) or len(doubts) > _MOST_DOUBTS:
                items.append(item)
    for (_, why), rows in account.left_out.items():
        left_out += (LeftOut(why=Omission.HIDDEN, row=each) for each in rows if why is Why.HIDDEN)
    agreed = {
        key: rows for key, rows in rivals.items() if len({each.price.amount for each in rows}) == 1
    }
    disputed = [rows for key, rows in rivals.items() if key not in agreed]
    return ListAsRead(
        rows=len({(each.sheet, each.row) for each in listed}),
        matched=sum(map(len, agreed.values())),
        prices={key: rows[0].price for key, rows in agreed.items()},
        doubts=(*map(_dispute, disputed), *doubts[:_MOST_DOUBTS]),
        items=tuple(items),
        left_out=tuple(sorted(left_out, key=lambda each: each.row)),
    )


def _stands_alone(entry: Entry, ours: Ours) -> bool:
    """Whether a doubtful row, such as a box of ten, can be sold under its own description."""
    says_it_all = entry.name and entry.under.sure and "note" not in entry.cells
    return bool(says_it_all) and not ours.sure and len(ours.articles) == 1


def _item(entry: Entry, prices: list[Price]) -> Item:
    """Its description also has what tells it from its like: the heading, the brand, the condition."""
    code, under = entry.text("code") or entry.text("maker_code"), entry.under
    name = with_its_family(entry.name, under) or code
    condition = entry.text("wear")
    more = [entry.text("brand"), "" if listed_as(condition, "wear") else condition]
    if under.says_something and name:
        is_bare = not re.search(r"[^\W\d]{4}", name)
        if under.is_a_column or (is_bare and under.sure):
            name = under.around(name)
        more.append(under.caveat if may_name_a_size(name) else "")
    if name and (
        more := [each for each in more if each.strip("-") and fold(each) not in fold(name)]
    ):
        name = f"{name} ({', '.join(more)})"
    price = prices[0] if len({each.amount for each in prices}) == 1 else None
    if price and len(prices) > 1:
        price = price.but(stock=None)
    unit = " ".join(filter(None, (entry.text("unit"), entry.text("pack"))))
    return Item(description=name, code=code or None, unit=unit or None, price=price)


def _doubt(item: Item, ours: Ours, prices: list[Price]) -> Doubt:
    """For a pack, the price of one piece comes first. A pack's stock and code are not a piece's."""
    text = item.description
    if ours.pieces == 1:
        prices = [each.but(shop_code=item.code) for each in prices]
    else:
        packing = f"{ours.pieces} ×" if ours.pieces else item.unit
        text += f" [{packing}]" if packing else ""
        prices = [
            Price(
                amount=(each.amount / count).quantize(Decimal("0.01"), ROUND_HALF_UP), ncm=each.ncm
            )
            for each in prices
            for count in dict.fromkeys((ours.pieces or 1, 1))
        ]
    options = [(article.written, price) for article in ours.articles for price in prices]
    return Doubt(text=text, options=tuple(options[:_MOST_OPTIONS]))


def _dispute(rows: list[_Priced]) -> Doubt:
    shown = list({each.price.amount: each for each in rows}.values())[:_MOST_OPTIONS]
    return Doubt(
        text="\n".join(each.text for each in shown),
        options=tuple((each.article.written, each.price) for each in shown),
    )
