"""A price list's tables, and which of their columns are read. A cost is not, unless it is chosen."""

from collections.abc import Iterator, Mapping, Set
from functools import lru_cache

from acopla_bot.model.rows import UNUSED, Account, Cell, ListRefused, Refusal, Why
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_bot.uploads.sheets.files.text import swallows_rows
from acopla_bot.uploads.sheets.grid import Line
from acopla_bot.uploads.sheets.headers import Named, Names, Vocabulary, header_words
from acopla_bot.uploads.sheets.tables import Head, walk

ROOM = 4  # Times a motor list's limits.
Cells = dict[str, Cell]
_NAMES = frozenset({"code", "maker_code", "description"})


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
    return None


def _is_whole(kinds: Set[str]) -> bool:
    return "price" in kinds and bool(kinds & _NAMES)


_VOCABULARY = Vocabulary(_name, {"price"}, _is_whole)


def items(
    content: bytes, choices: Mapping[str, str], account: Account
) -> Iterator[tuple[Head, int, Cells]]:
    """Each row with its number, one at a time. Raises ListRefused."""
    for sheet, lines in walk(content, ROOM, _VOCABULARY, account):
        tables: dict[Head, dict[str, int]] = {}
        is_empty = True
        for head, line in lines:
            is_empty = False
            if head and head not in tables:
                tables[head] = _columns(head, line, choices, account)
            if not (head and _is_whole(tables[head].keys())):
                why = Why.NO_COLUMN if head else Why.NO_HEADER
                account.leave_out(
                    sheet.name, why if len(line.filled) > 1 else Why.NO_ITEM, line.number
                )
            elif cells := {
                name: cell for name, at in tables[head].items() if (cell := line.at(at)) != ""
            }:
                if swallows_rows(tuple(cells.values()), sheet.delimiter):
                    raise ListRefused(Refusal.OPEN_QUOTE, line=line.number)
                yield head, line.number, cells
            else:
                account.leave_out(sheet.name, Why.NO_ITEM, line.number)
        if not (is_empty or any(_is_whole(each.keys()) for each in tables.values())):
            account.leave_out(sheet.name, Why.NO_COLUMN if tables else Why.NO_HEADER)


def _columns(
    head: Head, first: Line, choices: Mapping[str, str], account: Account
) -> dict[str, int]:
    """Of two for one field: the one chosen, or in sight, or plainer, or called a description, or first."""
    if head.continues and _name((head.sheet.name,)) == Named("never", sure=False):
        return {}  # The same items, at cost.
    header = head.header
    present = [at for at, names in enumerate(header.names) if names or first.at(at) != ""]

    def preference(at: int) -> tuple[bool, ...]:
        is_a_description = (
            listed_as(header_words(" ".join(header.names[at])), "columns") == "description"
        )
        is_sure = (named := header.named[at]) is not None and named.sure
        return head.title(at) not in choices, head.is_hidden(at), not is_sure, not is_a_description

    found: dict[str, int] = {}
    for at in sorted(present, key=preference):
        named = header.named[at]
        found.setdefault(choices.get(head.title(at), named.kind if named else UNUSED), at)
    used = {name: at for name, at in found.items() if name not in (UNUSED, "never")}
    fields = {at: name for name, at in used.items()}
    for at in present:
        account.note_column(head.title(at), fields.get(at, UNUSED))
    return used
