"""An amount in reais, as people write it."""

import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from acopla_bot.model.rows import Cell
from acopla_bot.reading.articles.words import article_words, tags_at
from acopla_bot.reading.numbers import digits
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token, tokenize
from acopla_bot.reading.vocabulary import vocabulary

Unit = Literal["", "percent", "money"]
_CELL = re.compile(r"(\D{0,6}?) ?(\d[\d.,' ]{0,17}?) ?([^\d.,' ]{0,6})")
_LARGEST = 10**8


class Amount(NamedTuple):
    start: int
    end: int
    readings: tuple[Decimal, ...]  # Empty if it is negative or too large.
    unit: Unit


def amount_at(words: Sequence[Token], start: int) -> Amount | None:
    """'R$ 50', 'oito por cento' and '45 reais e 90 centavos'."""
    at = start + ("money" in tags_at(words, start))
    if "num" not in tags_at(words, at):
        return None
    number, after = words[at].meaning, tags_at(words, at + 1)
    values, end = number.readings, at + 1 + bool(after & {"percent", "money", "cents"})
    unit: Unit = "percent" if "percent" in after else "money" if end > start + 1 else ""
    if number.weak and not unit:
        return None
    if "cents" in after:
        values = (number.value / 100,)
    elif "and" in tags_at(words, end) and "num" in tags_at(words, end + 1):
        named = "cents" in tags_at(words, end + 2)
        cents = words[end + 1].meaning.value
        if cents < 100 and (named or ("money" in after and end + 2 == len(words))):
            values, end = tuple(each + cents / 100 for each in values), end + 2 + named
    return Amount(start, end, () if number.negative else _in_cents(values), unit)


def money_in(text: Text) -> tuple[Decimal, ...]:
    """Every way to read a text that is only an amount. Empty for any other text."""
    words = article_words(text, "orders")
    found = next(filter(None, (amount_at(words, at) for at in range(len(words)))), None)
    if not found or found.unit == "percent":
        return ()
    rest = (*words[: found.start], *words[found.end :])
    plain = all(each.tags & {"link", "filler", "break", "colon"} for each in rest)
    return found.readings if plain else ()


def amounts(cell: Cell, decimal_mark: str | None = None) -> tuple[Decimal, ...]:
    """Two for "1.234", unless the decimal mark is known. Empty for what is no amount."""
    if isinstance(cell, bool) or not isinstance(cell, str | float | int):
        return ()
    if not isinstance(cell, str):
        return _in_cents([cell])
    found = _CELL.fullmatch(" ".join(cell.split()))
    if not (found and found[2][-1].isdigit() and _is_currency(found[1]) and _is_currency(found[3])):
        return ()
    written = re.sub(r"[ '](?=\d{3})", "", found[2])
    if not re.fullmatch(r"\d+(?:[.,]\d+)*", written):
        return ()
    values = digits.readings(written)
    if len(values) == 2 and decimal_mark:
        values = (values[decimal_mark in written],)
    # The reading with a decimal comma comes first.
    return _in_cents(reversed(values) if "," in written else values)


@lru_cache(maxsize=64)
def _is_currency(text: str) -> bool:
    words = tokenize(text)
    found = vocabulary("articles").at(words, 0, "orders") if words else None
    return not text or bool(found and (found.key, found.end) == ("money", len(words)))


def _in_cents(values: Iterable[float]) -> tuple[Decimal, ...]:
    exact = (Decimal(repr(each)) for each in values if 0 <= each < _LARGEST)
    return tuple(dict.fromkeys(each.quantize(Decimal("0.01"), ROUND_HALF_UP) for each in exact))
