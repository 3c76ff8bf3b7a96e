"""A file's lines as tables: which header each is under, which are drives, and which titles hold."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, zip_longest
from typing import NamedTuple

from acopla_bot.model.request import Request
from acopla_bot.model.rows import (
    MOST_COLUMNS,
    MOST_ROWS,
    Account,
    Cell,
    ListRefused,
    Refusal,
    Row,
    Table,
    Why,
)
from acopla_bot.uploads.motor_lists.cells import as_shown
from acopla_bot.uploads.motor_lists.columns import names_a_machine
from acopla_bot.uploads.motor_lists.remarks import PAGE, TOTAL, Setting
from acopla_bot.uploads.motor_lists.rows import RowReader
from acopla_bot.uploads.motor_lists.words import VOCABULARY
from acopla_bot.uploads.patterns import pattern, whole_words
from acopla_bot.uploads.sheets.files.text import swallows_rows
from acopla_bot.uploads.sheets.grid import Line, Sheet, is_figure
from acopla_bot.uploads.sheets.headers import Header, joined
from acopla_bot.uploads.sheets.tables import Head, walk
from acopla_core.words import fold

_MOST_HEADERS = 100
_NO_HEADER = Header((), (), ())
_WIDEST, _SAMPLE_ROWS = 36, 100


@dataclass(eq=False)
class Part:
    head: Head
    body: list[Line]
    is_headed: bool = True  # Else its columns can be known only by their values.


def parts_of(content: bytes, account: Account) -> list[list[Part]]:
    """The parts of each sheet that is not empty. Raises ListRefused."""
    found = []
    for sheet, lines in walk(content, 1, VOCABULARY, account):
        parts: dict[Head | None, list[Line]] = {}
        for count, (head, line) in enumerate(lines):
            parts.setdefault(head, []).append(line)
            if head and swallows_rows(line.cells, sheet.delimiter):
                raise ListRefused(Refusal.OPEN_QUOTE, line=line.number)
            if head and len(line.cells) > MOST_COLUMNS:
                raise ListRefused(Refusal.TOO_WIDE)
            if count > 2 * MOST_ROWS and sheet.delimiter:  # A workbook's extent is limited already.
                raise ListRefused(Refusal.TOO_MANY_ROWS)
        if len(parts) > _MOST_HEADERS:
            raise ListRefused(Refusal.TOO_MANY_HEADERS)
        loose = _unheaded(sheet, parts.pop(None, []))
        found.append([*loose, *(Part(head, body) for head, body in parts.items() if head)])
    return list(filter(None, found))


def _unheaded(sheet: Sheet, lines: list[Line]) -> list[Part]:
    """Split the lines under no known header into titles and what may be a list."""
    first = next((at for at, each in enumerate(lines) if _may_be_a_drive(each)), len(lines))
    header = _NO_HEADER
    if (
        0 < first < len(lines)
        and len(lines[first - 1].filled) >= min(3, len(lines[first].filled)) > 1
    ):
        header = joined([lines[first - 1]], VOCABULARY)
    titles, nameless = lines[: first - len(header.lines)], Head(sheet, _NO_HEADER)
    parts = [Part(nameless, titles, False), Part(Head(sheet, header), lines[first:], False)]
    return [each for each in parts if each.body]


def _may_be_a_drive(line: Line) -> bool:
    has_a_power = any(
        pattern(r"(?i)\d ?{unit.of_power}\b").search(str(each)) for each in line.filled
    )
    return has_a_power or (len(line.filled) > 2 and any(map(is_figure, line.filled)))


class _Entry(NamedTuple):
    part: Part
    line: Line
    is_a_drive: bool


def tables_of(
    parts: Sequence[Part], lists: Mapping[Part, RowReader], before: Setting, account: Account
) -> tuple[list[Table], Setting]:
    """The sheet's tables, and its last setting, which the next sheet takes as `before`."""
    sheet = parts[0].head.sheet.name
    entries = [each for part in parts for each in _entries(part, lists.get(part), account)]
    inherited = replace(before, texts=()) if parts[0].head.continues else Setting()
    settings = list(_settings(entries, inherited.under([sheet])))
    by_part: dict[Part, list[tuple[_Entry, Setting]]] = {}
    for entry, setting in zip(entries, settings, strict=True):
        by_part.setdefault(entry.part, []).append((entry, setting))
    tables = [
        _table(lists[part], own)
        for part, own in by_part.items()
        if any(each.is_a_drive for each, _ in own)
    ]
    return tables, settings[-1] if settings else before


def _entries(part: Part, reader: RowReader | None, account: Account) -> Iterator[_Entry]:
    sheet = part.head.sheet.name
    for line in (
        _with_merged_lines_joined(part.body, reader)
        if reader
        else [*part.head.header.lines, *part.body]
    ):
        if reader and reader.is_a_drive(line):
            yield _Entry(part, line, True)
        elif reader or _is_a_title(line):
            account.leave_out(sheet, Why.NO_ITEM, line.number)
            yield _Entry(part, line, False)
        else:
            account.leave_out(
                sheet, Why.NO_COLUMN if part.is_headed else Why.NO_HEADER, line.number
            )


def _is_a_title(line: Line) -> bool:
    """Whether the line is a title, or a label with its value."""
    text = " ".join(map(as_shown, line.filled)).lower()
    if len(line.filled) == 2 and is_figure(line.filled[1]) and names_a_machine(line.filled[0]):
        return False
    if len(line.filled) < 3:
        return len(line.filled) < 2 or not pattern(r"\d ?{unit.of_power}").search(text)
    return bool(pattern(r": |\b{cell.frequency}").search(text)) or not any(
        map(is_figure, line.filled)
    )


def _with_merged_lines_joined(body: Sequence[Line], reader: RowReader) -> list[Line]:
    """A drive whose tag, power and machine are all merged over two lines is one drive."""
    own = {
        each.index for each in reader.columns if each.kind.name == "power" or each.kind.is_free_text
    }
    lines: list[Line] = []
    for line in body:
        filled = [at for at, cell in enumerate(line.cells) if cell != ""] if line.carried else []
        if (
            lines
            and filled
            and line.carried >= {filled[0], *own.intersection(filled)}
            and own & line.carried
        ):
            pairs = zip_longest(lines[-1].cells, line.cells, fillvalue="")
            lines[-1] = lines[-1]._replace(cells=tuple(_both(*each) for each in pairs))
        else:
            lines.append(line)
    return lines


def _both(upper: Cell, lower: Cell) -> Cell:
    if upper == "" or lower in (upper, ""):
        return lower if upper == "" else upper
    return f"{as_shown(upper)} / {as_shown(lower)}"


def _settings(entries: Sequence[_Entry], setting: Setting) -> Iterator[Setting]:
    """The sheet's first titles and its last notes hold for all of it; any others, until the next."""
    runs = [
        (drives, list(run)) for drives, run in groupby(entries, key=lambda each: each.is_a_drive)
    ]
    for drives, run in (*runs[1:][-1:], *runs[:1]):
        setting = setting if drives else setting.under(_texts(run), setting.texts)
    everywhere = setting.texts
    for at, (drives, run) in enumerate(runs):
        if not drives and 0 < at < len(runs) - 1 and (texts := _texts(run)):
            setting = setting.under(texts, everywhere)
        yield from [setting] * len(run)


def _texts(run: Sequence[_Entry]) -> list[str]:
    texts = (" ".join(map(as_shown, each.line.filled)) for each in run)
    return [
        each
        for each in texts
        if not any(whole_words(kind).match(fold(each[:200])) for kind in (TOTAL, PAGE))
    ]


def _table(reader: RowReader, entries: Sequence[tuple[_Entry, Setting]]) -> Table:
    names = reader.head.header.names
    header = (*(" ".join(each) for each in names), *[""] * (reader.width - len(names)))
    drives = [each.line.cells for each, _ in entries if each.is_a_drive]
    widths = tuple(
        min(max(len(as_shown(cell)) for cell in column), _WIDEST)
        for column in zip_longest(header, *drives[:_SAMPLE_ROWS], fillvalue="")
    )
    rows = (
        reader.row(line, setting)
        if is_a_drive
        else Row(line.number, _without_repeats(line), Request(), 0, is_a_drive=False)
        for (_, line, is_a_drive), setting in entries
    )
    return Table(reader.head.sheet.name, header, widths, len(drives), rows)


def _without_repeats(line: Line) -> tuple[Cell, ...]:
    """A title that was merged across is not repeated."""
    return tuple(
        "" if at and cell == line.cells[at - 1] else cell for at, cell in enumerate(line.cells)
    )
