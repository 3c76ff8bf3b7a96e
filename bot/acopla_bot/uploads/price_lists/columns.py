"""A price list's tables, and which of their columns are read. A cost is not, unless it is chosen."""

import re
from collections.abc import Iterator, Mapping, Set
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from acopla_bot.model.prices import Part
from acopla_bot.model.rows import UNUSED, Account, Cell, ListRefused, Refusal, Why
from acopla_bot.reading.articles.descriptions import part_named, words_of
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.words import PARTS, has
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_bot.uploads.sheets.files.text import swallows_rows
from acopla_bot.uploads.sheets.grid import Line, is_figure
from acopla_bot.uploads.sheets.headers import Named, Names, Vocabulary, header_words
from acopla_bot.uploads.sheets.tables import Head, walk

ROOM = 4  # Times a motor list's limits.
Cells = dict[str, Cell]
PRICES = ("price", *(f"price_{each}" for each in Part))
_NAMES = frozenset({"code", "maker_code", "description", "model"})
# A header that is only a part's name stands over that part's sizes, or over its prices.
_PARTS = frozenset(each.value for each in Part)
_OF_A_PART = PARTS | tags("coupling complete pair set link with without describing")


class Row(NamedTuple):
    sheet: str
    line: Line
    head: Head | None  # None if it is under no header that names a price and what is priced.
    columns: Mapping[str, int]
    cells: Cells  # By field, without the empty ones.

    def title(self, field: str) -> str:
        names = self.head.header.names if self.head else ()
        at = self.columns.get(field, len(names))
        return " ".join(names[at]) if at < len(names) else ""


@lru_cache(maxsize=4096)
def listed_as(text: str, table: str) -> str | None:
    """The key that lists the whole of this text, in a table of price_lists.toml."""
    words = Text(text).words
    found = vocabulary("price_lists").at(words, 0, table) if words else None
    return found.key if found and found.end == len(words) else None


@lru_cache(maxsize=4096)
def _name(names: Names) -> Named | None:
    """By the whole header, or else by the line under a group's name, which can still rule it out."""
    said = [header_words(each) for each in names]
    for words in (" ".join(said), *reversed(said)):
        if vocabulary("price_lists").keys_in(tokenize(words), "anywhere"):
            return Named("never", sure=False)
        if kind := listed_as(words, "columns"):
            return Named(kind.removeprefix("other_"), sure=kind != "other_price")
        if words == " ".join(said) and (part := _part_column(words)):
            return part
    return None


def _part_column(header: str) -> Named | None:
    said = header.split()
    if len(said) > 6 or re.search(r"\d", header):
        return None
    rest = [each for each in said if not listed_as(each, "beside_a_part")]
    words = words_of(" ".join(rest))
    if has(words[:1], "with without"):  # It is the coupling that comes with or without.
        words = [replace(words[0], tags=tags("coupling")), *words]
    if not (all(each.tags & _OF_A_PART for each in words) and (part := part_named(words))):
        return None
    return Named(part.value if rest == said else f"price_{part}")


def _is_whole(kinds: Set[str]) -> bool:
    if kinds.isdisjoint(PRICES):
        return len(kinds & _PARTS) >= 2 and bool(kinds & _NAMES or kinds >= _PARTS)
    return bool(kinds & (_NAMES | _PARTS))


_VOCABULARY = Vocabulary(_name, {*PRICES, *_PARTS}, _is_whole)


def rows_of(content: bytes, choices: Mapping[str, str], account: Account) -> Iterator[Row]:
    """Every line that is in sight and is no header, one at a time. Raises ListRefused."""
    for sheet, lines in walk(content, ROOM, _VOCABULARY, account):
        tables: dict[Head, dict[str, int]] = {}
        is_empty = True
        for head, line in lines:
            is_empty = False
            if sheet.delimiter and _has_an_open_quote(line, head, sheet.delimiter):
                raise ListRefused(Refusal.OPEN_QUOTE, line=line.number)
            if head and head not in tables and len(line.filled) > 1:
                tables[head] = _columns(head, line, choices, account)
            columns = tables.get(head) or _columns(head, line, choices, Account()) if head else {}
            if not (head and _is_whole(columns.keys())):
                why = Why.NO_COLUMN if head else Why.NO_HEADER
                account.leave_out(
                    sheet.name, why if len(line.filled) > 1 else Why.NO_ITEM, line.number
                )
                yield Row(sheet.name, line, None, {}, {})
                continue
            cells = {name: cell for name, at in columns.items() if (cell := line.at(at)) != ""}
            if sheet.delimiter and any(map(is_figure, line.cells[len(head.header.names) :])):
                # A delimiter inside a cell has moved the figures, so none can be trusted.
                cells = {name: cell for name, cell in cells.items() if name in _NAMES}
            yield Row(sheet.name, line, head, columns, cells)
        if not (is_empty or any(_is_whole(each.keys()) for each in tables.values())):
            account.leave_out(sheet.name, Why.NO_COLUMN if tables else Why.NO_HEADER)


def _has_an_open_quote(line: Line, head: Head | None, delimiter: str) -> bool:
    """Whether one cell holds the rest of its row, or whole rows that follow it."""
    width = len(head.header.names) if head else 2
    for at, cell in enumerate(line.cells):
        if isinstance(cell, str) and delimiter in cell:
            own, *below = cell.splitlines()
            ends_early = head and at + 1 == len(line.cells) < width <= at + 1 + own.count(delimiter)
            full = [each for each in below if each.count(delimiter) >= width - 1]
            priced = rf"{re.escape(delimiter)}[\"R$ ]*\d"
            if any(re.search(priced, each) for each in (*full, own if ends_early else "")):
                return True
            if below and swallows_rows((cell,), delimiter):
                return True
    return False


def _columns(
    head: Head, first: Line, choices: Mapping[str, str], account: Account
) -> dict[str, int]:
    """Of two for one field: the one chosen, or in sight, or plainer, or called a description, or first."""
    choices = head.latest(choices)
    if head.continues and _name((head.sheet.name,)) == Named("never", sure=False):
        return {}  # The same items, at cost.
    header = head.header
    present = [at for at, names in enumerate(header.names) if names or first.at(at) != ""]

    def field(at: int) -> str:
        named = header.named[at] if at < len(header.named) else None
        if not named or named.kind not in _PARTS:
            return named.kind if named else UNUSED
        if at == present[0] or not header.kinds.isdisjoint(PRICES):
            return UNUSED if header.kinds & {"description", "model"} else "model"
        return f"price_{named.kind}"

    def preference(at: int) -> tuple[bool, ...]:
        is_a_description = (
            listed_as(header_words(" ".join(header.names[at])), "columns") == "description"
        )
        is_sure = (named := header.named[at]) is not None and named.sure
        # "Item" often only numbers the rows.
        is_numbering = field(at) == "description" and bool(amounts(first.at(at)))
        is_chosen = head.title(at) in choices
        return not is_chosen, head.is_hidden(at), not is_sure, not is_a_description, is_numbering

    found: dict[str, int] = {}
    for at in sorted(present, key=preference):
        found.setdefault(choices.get(head.title(at), field(at)), at)
    # With a price for each part, nothing says which part the stock and the NCM belong to.
    unclear = ("stock", "ncm") if len(found.keys() & PRICES) > 1 else ()
    used = {name: at for name, at in found.items() if name not in (UNUSED, "never", *unclear)}
    fields = {at: name for name, at in used.items()}
    for at in present:
        account.note_column(head.title(at), fields.get(at, UNUSED))
    return used
