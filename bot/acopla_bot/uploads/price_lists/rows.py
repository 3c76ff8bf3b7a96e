"""A shop's price list into the prices of our articles."""

import re
from collections.abc import Mapping
from decimal import Decimal
from enum import Enum, auto
from itertools import islice
from typing import NamedTuple

from acopla_bot.model.prices import (
    MOST_PRICE_BYTES,
    MOST_PRICE_ROWS,
    Article,
    Doubt,
    ListAsRead,
    Price,
)
from acopla_bot.model.rows import Account, Cell, ListRefused, Refusal, Why
from acopla_bot.reading.articles.descriptions import by_code, described
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.words import may_name_a_size
from acopla_bot.uploads.motor_lists import words as motors
from acopla_bot.uploads.price_lists.columns import ROOM, Cells, items, listed_as
from acopla_bot.uploads.sheets.grid import Uncomputed
from acopla_bot.uploads.sheets.tables import Head, walk

_MOST_DOUBTS, _MOST_OPTIONS = 300, 6


class _Ours(NamedTuple):
    text: str
    articles: tuple[Article, ...]
    sure: bool
    cells: Cells


class Kind(Enum):
    """What a spreadsheet is, by its columns."""

    PRICES = auto()
    OTHER = auto()
    EITHER = auto()  # It prices something of ours, and has powers and speeds too.


def kind_of(content: bytes) -> Kind:
    """Raises ListRefused."""
    priced: set[Head] = set()
    prices_ours = False
    for head, _, cells in items(content, {}, Account()):
        priced.add(head)
        if prices_ours := bool(_matched(cells)):
            break
    if not priced:
        return Kind.OTHER
    if any(map(_heads_motors, priced)) or _has_motors(content):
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
    ours: list[_Ours] = []
    marks: set[str] = set()
    count = 0
    for head, number, cells in items(content, choices or {}, account):
        if (count := count + 1) > MOST_PRICE_ROWS:
            raise ListRefused(Refusal.TOO_MANY_ROWS)
        if isinstance(price := cells.get("price", ""), str):
            marks.update(re.findall(r"([.,])\d\d?$", price))
        if not (row := _matched(cells)):
            continue
        if any(amounts(price)):
            ours.append(row)
        else:
            why = Why.UNCOMPUTED if isinstance(price, Uncomputed) else Why.NO_PRICE
            account.leave_out(head.sheet.name, why, number)
    if not count:
        why_not = Refusal.NO_ROWS if account.has_a_header else Refusal.NO_HEADER
        raise ListRefused(why_not, account=account)
    return _settled(ours, marks.pop() if len(marks) == 1 else None).but(rows=count)


def _matched(cells: Cells) -> _Ours | None:
    if listed_as(str(cells.get("status", ""))[:40], "status"):
        return None
    description = " ".join(re.sub("<[^>]*>", " ", str(cells.get("description", ""))[:300]).split())
    column = next(
        (each for each in ("maker_code", "code") if _coded(cells.get(each, ""))[0]), "code"
    )
    coded, exact = _coded(cells.get(column, ""))
    if not (coded or may_name_a_size(description)):
        return None
    named = described(description)
    text = description or str(cells.get(column, ""))
    if named.foreign:
        return None
    if agreeing := tuple(each for each in named.articles if each.key in {one.key for one in coded}):
        return _Ours(text, agreeing, named.sure and len(agreeing) == 1, cells)
    if named.articles:  # The shop's own number may only look like a maker's code.
        rivals = coded if column == "maker_code" or exact else ()
        return _Ours(text, named.articles + rivals, named.sure and not rivals, cells)
    if coded and (named.about_a_coupling or not description):
        return _Ours(text, coded, exact and not re.search(r"\d", description), cells)
    return None


def _coded(cell: Cell) -> tuple[tuple[Article, ...], bool]:
    """And whether it is exact: a spreadsheet turns 9.10 into 9.1, which is another coupling."""
    code = f"{cell:g}" if isinstance(cell, float) else str(cell).strip()[:40]
    if re.match(r"9[.,]\d", code):
        padded = (code + "0", code + "00") if code[2:].isdigit() else ()
        found = by_code(code, *padded)
        return found, len(found) == 1
    named = described(code) if may_name_a_size(code) else None
    return (named.articles, named.sure) if named else ((), False)


def _settled(ours: list[_Ours], decimal_mark: str | None) -> ListAsRead:
    rivals: dict[str, list[tuple[_Ours, Price]]] = {}
    doubts: list[Doubt] = []
    for row in ours:
        prices = [
            _price(each, row.cells)
            for each in amounts(row.cells.get("price", ""), decimal_mark)
            if each
        ]
        if row.sure and len(prices) == 1:
            rivals.setdefault(row.articles[0].key, []).append((row, prices[0]))
        elif prices:
            options = [(article.written, price) for article in row.articles for price in prices]
            doubts.append(Doubt(text=row.text, options=tuple(options[:_MOST_OPTIONS])))
    settled = {
        key: rows[0][1]
        for key, rows in rivals.items()
        if len({price.amount for _, price in rows}) == 1
    }
    for rows in (each for key, each in rivals.items() if key not in settled):
        shown = list({price.amount: (row, price) for row, price in rows}.values())[:_MOST_OPTIONS]
        options = [(row.articles[0].written, price) for row, price in shown]
        doubts.insert(
            0, Doubt(text="\n".join(row.text for row, _ in shown), options=tuple(options))
        )
    matched = sum(len(rivals[key]) for key in settled)
    return ListAsRead(matched=matched, prices=settled, doubts=tuple(doubts[:_MOST_DOUBTS]))


def _price(amount: Decimal, cells: Cells) -> Price:
    stock = cells.get("stock", "")
    counts = (Decimal(0),) if str(stock).startswith("-") else amounts(stock, ",")
    digits = re.sub(r"\D", "", str(cells.get("ncm", "")).removesuffix(".0"))
    ncm = f"{digits[:4]}.{digits[4:6]}.{digits[6:]}" if len(digits) == 8 else None
    return Price(amount=amount, stock=counts[0] if counts else None, ncm=ncm)
