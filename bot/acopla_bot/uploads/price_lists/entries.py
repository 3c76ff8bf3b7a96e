"""A price list's rows into entries, each with one price and all that the list says of it.

A row's name may be completed by a heading above it, by its parent, or by its price's column.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from acopla_bot.model.prices import MOST_PRICE_ROWS, LeftOut, Omission
from acopla_bot.model.rows import Account, ListRefused, Refusal, Why
from acopla_bot.reading.articles.descriptions import described, words_of
from acopla_bot.reading.articles.headings import Heading, heading, names_only_a_part
from acopla_bot.reading.articles.words import has, may_name_a_size
from acopla_bot.uploads.patterns import whole_words
from acopla_bot.uploads.price_lists.columns import PRICES, Cells, Row, listed_as
from acopla_bot.uploads.price_lists.figures import text_of
from acopla_bot.uploads.sheets.grid import is_figure
from acopla_core.words import fold

_INHERITED = ("brand", "wear", "category", "unit", "ncm")


class Entry(NamedTuple):
    sheet: str
    row: int
    name: str
    cells: Cells
    under: Heading

    def text(self, field: str) -> str:
        return text_of(self.cells[field]) if field in self.cells else ""

    def left_out(self, why: Omission) -> LeftOut:
        text = self.name or self.text("code") or self.text("maker_code")
        return LeftOut(why=why, row=self.row, text=text)


def entries(rows: Iterable[Row], account: Account, left_out: list[LeftOut]) -> Iterator[Entry]:
    """Rows that are no entry are added to `left_out`. Raises ListRefused."""
    sheet, under, follows_a_heading, count = None, Heading(), False, 0
    size = category = ""  # The first is a row that only names a size, over rows for its parts.
    for row in rows:
        if row.sheet != sheet:
            sheet, under, size, category = row.sheet, heading(row.sheet), "", ""
        number, name = row.line.number, _name(row.cells)
        if title := "" if size and names_only_a_part(name) else _title(row, name):
            under, size = under.then(heading(title), follows_a_heading), ""
        follows_a_heading = bool(title)
        label = name or text_of(row.cells.get("code", ""))
        if (
            title
            or not row.cells
            or (label[:1].isalpha() and len(label) < 12 and listed_as(label, "name"))
        ):
            why = Omission.HEADING if title or row.head else Omission.NO_HEADER
            if row.head:
                account.leave_out(row.sheet, Why.NO_ITEM, number)
            # Other cells are not quoted, since one of them may be a cost.
            text = title or name or next((c for c in row.line.cells if c and not is_figure(c)), "")
            if len(left_out) < MOST_PRICE_ROWS:
                left_out.append(LeftOut(why=why, row=number, text=text_of(text)))
            continue
        if (count := count + 1) > MOST_PRICE_ROWS:
            raise ListRefused(Refusal.TOO_MANY_ROWS)
        if size and names_only_a_part(name):
            name = f"{size} - {name}"
        else:
            size = name if len(row.line.filled) == 1 and may_name_a_size(name) else ""
        entry = Entry(row.sheet, number, name, row.cells, under)
        category = entry.text("category") or category
        yield from _one_for_each_price(row, entry, category)


def _name(cells: Cells) -> str:
    name = text_of(cells.get("description", ""))
    return _joined(name, text_of(cells["model"])) if "model" in cells else name


def _joined(name: str, more: str) -> str:
    """Without saying anything twice: 'Elemento GR' and 'GR 82' make 'Elemento GR 82'."""
    if f" {fold(more)} " in f" {fold(name)} ":
        return name
    start, _, last = name.rpartition(" ")
    repeats = last.isalpha() and re.match(rf"(?i){last}(?![a-z])", more)
    return f"{start if repeats else name} {more}".strip()


def _title(row: Row, name: str) -> str:
    """The text of a row that heads others. Something to sell that has no price is no title."""
    if len(filled := row.line.filled) != 1 or not isinstance(filled[0], str):
        is_priced = any(re.search("[1-9]", str(row.cells.get(each, ""))) for each in PRICES)
        return (
            name
            if not is_priced and "parent" not in row.columns and names_only_a_part(name)
            else ""
        )
    text = text_of(filled[0])
    if not (row.head and re.search(r"\d", re.sub(r"^\d\d?[ .)-]+", "", text))):
        return text
    if may_name_a_size(text):
        return text if len({each.size.name for each in described(text).articles}) > 1 else ""
    is_merged = row.line.cells.count(filled[0]) > 1
    return text if is_merged or _may_head_ours(text) else ""


def _may_head_ours(text: str) -> bool:
    """A word at a time, since a list may have thousands of other goods with no price."""
    said = map(heading, re.findall(r"[^\W\d]{4,}", text))
    return any(each.is_about_couplings for each in said)


def _one_for_each_price(row: Row, entry: Entry, category: str) -> Iterator[Entry]:
    """`category` is the last one given, since a list may write it only on a group's first row."""
    under, group = entry.under, heading(category.rpartition(">")[2])
    if "category" not in row.cells and not group.is_of_whole_couplings:
        group = Heading(group.words, sure=False) if group.is_about_couplings else Heading()
    for more in (heading(row.title("model")), group):
        if more.says_something:
            under = under.then(more, at_once=True)
    if len(row.columns.keys() & PRICES) == 1 and "price" in row.columns:
        yield entry._replace(under=under, cells=_with_its_unit(row.cells))
        return
    # The row's code is that of one part at most, so it can only help to name the size.
    shared = {name: cell for name, cell in row.cells.items() if not name.endswith("code")}
    name = entry.name or entry.text("maker_code") or entry.text("code")
    for field in [each for each in PRICES if each in row.cells] or ["price"]:
        part = heading(row.title(field))._replace(is_a_column=True)
        cells = _with_its_unit(shared | {"price": row.cells.get(field, "")})
        part = under if field == "price" else under.then(part, at_once=True)
        yield entry._replace(name=name, cells=cells, under=part)


def _with_its_unit(cells: Cells) -> Cells:
    """A price may bring its own unit, as in "45,90/cx"."""
    found = re.fullmatch(r"(.*\d) ?/ ?([^\W\d]{1,8})\.?", str(cells.get("price", ""))[:40])
    return cells | {"price": found[1], "unit": found[2]} if found else cells


def with_parents(listed: list[Entry], left_out: list[LeftOut]) -> Iterator[Entry]:
    """A variation takes its name from its parent, wherever that stands. A parent is not sold."""
    wanted = {
        code for each in listed if (code := each.text("parent")) and code != each.text("code")
    }
    parents = {each.text("code"): each for each in listed if each.text("code") in wanted}
    for entry in listed:
        if parents.get(entry.text("code")) is entry:
            left_out.append(entry.left_out(Omission.HEADING))
        elif parent := parents.get(entry.text("parent")):
            fields = (*_INHERITED, *(("status", "inactive") if is_inactive(parent) else ()))
            cells = entry.cells | {
                each: parent.cells[each]
                for each in fields
                if each in parent.cells and not (each in entry.cells and each in _INHERITED)
            }
            own = re.sub(r"([^\W\d]+) ?: ?(\d?)", _label, entry.name.removeprefix(parent.name))
            name = _joined(parent.name, own.replace(";", " ").strip(" -"))
            yield entry._replace(name=name, cells=cells, under=parent.under)
        else:
            yield entry


def _label(found: re.Match[str]) -> str:
    """'Tamanho:97' is only 97, and 'Furo:28' reads as 'Furo 28'."""
    if has(words_of(found[1]), "size_label"):
        return found[2]
    return f"{found[1]} {found[2]}" if found[2] else found[0]


def is_inactive(entry: Entry) -> bool:
    """By its status, or by a remark in its name such as "(não usar)"."""
    return bool(whole_words("{remarks.inactive}").search(fold(entry.name))) or any(
        each in entry.cells and listed_as(entry.text(each)[:40], each)
        for each in ("status", "inactive")
    )
