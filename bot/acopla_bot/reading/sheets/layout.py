"""Finding the lists in a sheet: each a header, and the rows under it."""

import re
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, zip_longest

from acopla_bot.model.rows import MOST_COLUMNS, Cell, ListRefused, Refusal
from acopla_bot.model.topics import Topic
from acopla_bot.reading.sheets.columns import Column, columns_of, header_words
from acopla_bot.reading.sheets.files import Sheet

Cells = tuple[Cell, ...]
Rows = list[tuple[int, Cells]]
_ROWS_SEARCHED = 50
_MOST_HEADERS = 20


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    header: Cells
    columns: list[Column]
    body: Rows


def find_layouts(sheet: Sheet) -> list[Layout]:
    """The header is the row, near the top, that names the most kinds of column."""
    rows = sheet.rows
    top = [_kinds(cells) for _, cells in rows[:_ROWS_SEARCHED]]
    if max(top, default=0) < 2:
        return []
    if sheet.open_quote:
        raise ListRefused(Refusal.OPEN_QUOTE, line=sheet.open_quote)
    # Lists pasted under one another may differ in their columns or their units.
    headers = {top.index(max(top)), *(n for n, (_, cells) in enumerate(rows) if _is_header(cells))}
    starts = [next(alike) for _, alike in groupby(sorted(headers), key=lambda n: rows[n][1])]
    if len(starts) > _MOST_HEADERS:
        raise ListRefused(Refusal.TOO_MANY_HEADERS)
    above = rows[: starts[0]]
    return [
        _layout(sheet, above if start == starts[0] else [], rows[start:end])
        for start, end in pairwise([*starts, len(rows)])
    ]


def _layout(sheet: Sheet, above: Rows, rows: Rows) -> Layout:
    header = rows[0][1]
    body = [(number, cells) for number, cells in rows if cells != header]
    if body and _is_a_row_of_units(body[0][1]):
        pairs = zip_longest(header, body.pop(0)[1], fillvalue="")
        header = tuple(f"{name} {unit}".strip() for name, unit in pairs)
    if above:  # A cell merged over two rows has its name in the upper one.
        merged = tuple(
            lower or upper for upper, lower in zip_longest(above[-1][1], header, fillvalue="")
        )
        header = max(header, merged, key=_kinds)
    width = max(len(cells) for cells in (header, *(cells for _, cells in body)))
    if width > MOST_COLUMNS:
        raise ListRefused(Refusal.TOO_WIDE)
    columns = [_with_the_titles_unit(each, above) for each in columns_of(header)]
    return Layout(sheet, (*header, *[""] * (width - len(header))), columns, body)


def _with_the_titles_unit(column: Column, above: Rows) -> Column:
    """'Motores (potências em kW)' gives a bare 'Potência' its unit."""
    if column.kind.topic is not Topic.POWER or column.unit:
        return column
    title = " ".join(header_words(cell) for _, cells in above for cell in cells)
    units = set(re.findall(r"\b(?:em|in) (cv|kw|hp)\b", title))
    return replace(column, unit=units.pop()) if len(units) == 1 else column


def _kinds(cells: Cells) -> int:
    kinds = {column.kind for column in columns_of(cells)}
    return len(kinds) if any(kind.topic for kind in kinds) else 0


def _is_header(cells: Cells) -> bool:
    if not all(isinstance(cell, str) and not cell[:1].isdigit() for cell in cells):
        return False
    topics = {column.kind.topic for column in columns_of(cells)}
    return topics >= {Topic.POWER, Topic.SPEED}


def _is_a_row_of_units(cells: tuple[Cell, ...]) -> bool:
    return all(
        re.fullmatch(r"(?:cv|kw|hp|w|rpm|mm|pol|in|h|dia|day|c|f|hz|v|a|un| )*", header_words(cell))
        for cell in cells
    )
