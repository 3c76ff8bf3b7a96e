"""What an order's headers, units and labels mean, by data/language/*/orders_in_files.toml."""

from collections.abc import Set
from functools import lru_cache

from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_bot.uploads.sheets.headers import Named, Names, Vocabulary, header_words

QUANTITIES = frozenset({"quantity", "quantity_asked"})
_LONGEST = 120


@lru_cache(maxsize=4096)
def listed_as(text: str, table: str, whole: bool = True) -> str | None:
    """The key that lists this text, or only its start."""
    words = tokenize(header_words(text[:_LONGEST]))
    found = vocabulary("orders_in_files").at(words, 0, table) if words else None
    return found.key if found and (found.end == len(words) or not whole) else None


def keys_in(text: str, table: str) -> set[str]:
    return vocabulary("orders_in_files").keys_in(tokenize(header_words(text[:_LONGEST])), table)


def heads_an_order(kinds: Set[str | None]) -> bool:
    return bool(kinds & QUANTITIES and kinds & {"description", "goods", "detail", "code", "entry"})


def _name(names: Names) -> Named | None:
    kind = listed_as(" ".join(names), "columns") or (names and listed_as(names[-1], "columns"))
    return Named(kind) if kind else None


def _is_whole(kinds: Set[str]) -> bool:
    """Stricter, so that a code and a second quantity do not pass for a table beside the first."""
    return bool(kinds & QUANTITIES and kinds & {"description", "goods"})


VOCABULARY = Vocabulary(_name, QUANTITIES, _is_whole)
