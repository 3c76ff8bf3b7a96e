"""A file's lines, gathered under their headers."""

from dataclasses import dataclass

from acopla_bot.model.rows import MOST_COLUMNS, MOST_ROWS, Account, ListRefused, Refusal
from acopla_bot.uploads.motor_lists.words import VOCABULARY
from acopla_bot.uploads.patterns import pattern
from acopla_bot.uploads.sheets.files.text import swallows_rows
from acopla_bot.uploads.sheets.grid import Line, Sheet, is_figure
from acopla_bot.uploads.sheets.headers import Header, joined
from acopla_bot.uploads.sheets.tables import Head, walk

_MOST_HEADERS = 100
_NO_HEADER = Header((), (), ())


@dataclass(eq=False)
class Part:
    head: Head
    body: list[Line]
    is_headed: bool = True  # Else its columns can be known only by their values.


def parts_of(content: bytes, account: Account) -> list[list[Part]]:
    """For each sheet that is not empty. Raises ListRefused."""
    found = []
    for sheet, lines in walk(content, 1, VOCABULARY, account):
        parts: dict[Head | None, list[Line]] = {}
        for count, (head, line) in enumerate(lines):
            parts.setdefault(head, []).append(line)
            if head and swallows_rows(line.cells, sheet.delimiter):
                raise ListRefused(Refusal.OPEN_QUOTE, line=line.number)
            if head and len(line.cells) > MOST_COLUMNS:
                raise ListRefused(Refusal.TOO_WIDE)
            if count > 2 * MOST_ROWS and sheet.delimiter:  # Enough, with any titles, to be refused.
                break
        if len(parts) > _MOST_HEADERS:
            raise ListRefused(Refusal.TOO_MANY_HEADERS)
        loose = _unheaded(sheet, parts.pop(None, []))
        found.append([*loose, *(Part(head, body) for head, body in parts.items() if head)])
    return list(filter(None, found))


def _unheaded(sheet: Sheet, lines: list[Line]) -> list[Part]:
    """Titles, and then perhaps a list whose header is not known, or that has none."""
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
