"""Walking a file: which table each line belongs to, a line at a time."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice, zip_longest

from acopla_bot.model.rows import MOST_COLUMNS, UNUSED, Account, Cell, Why
from acopla_bot.uploads.sheets.files import sheets
from acopla_bot.uploads.sheets.grid import Formatting, Line, Sheet, column_letters, is_figure
from acopla_bot.uploads.sheets.headers import (
    MOST_LINES,
    Header,
    Vocabulary,
    header_at,
    is_a_plain_figure,
    joined,
    side_by_side,
)

_SAMPLE_LINES = 100
_MOST_SEARCHED = 500  # Lines, for a first header.
_LONGEST_TITLE = 40
_DITTO = re.compile(
    r"""(?i)(?:idem|id\.|ditto|do\.|(?:idem|igual|o? ?mesm[oa]|same)(?: a[os]?| que| d[eo])* (?:acima|anterior|de cima|above)|as above|-?["”“〃„↑]{1,2}-?|''|´´|//|-//-)\.?"""
)


@dataclass(frozen=True, eq=False)
class Head:
    """The top of one table."""

    sheet: Sheet
    header: Header
    start: int = 0  # Its first column in the sheet.
    continues: bool = False  # Its header is that of the sheet before.

    def is_hidden(self, column: int) -> bool:
        return self.start + column in self.sheet.formatting.hidden_columns

    def title(self, column: int) -> str:
        """What the person is shown, and what a correction of theirs is kept under."""
        text = self._titles[column] if column < len(self._titles) else ""
        letters = f"[{column_letters(self.start + column)}]"
        return text if text and self._titles.count(text) == 1 else f"{text} {letters}".strip()

    def latest(self, choices: Mapping[str, str]) -> dict[str, str]:
        """Where two of this table's columns were chosen for one field, the later choice stands."""
        own = {self.title(at) for at in range(len(self.header.names))}
        field_of = {
            title: "power" if field.startswith("power_") else field
            for title, field in choices.items()
            if field != UNUSED and (title in own or title.startswith("["))
        }
        last = {field: title for title, field in field_of.items()}
        outdated = field_of.keys() - last.values()
        return {title: field for title, field in choices.items() if title not in outdated}

    @cached_property
    def _titles(self) -> list[str]:
        whole = (" ".join(each) for each in self.header.names)
        return [
            each if len(each) <= _LONGEST_TITLE else f"{each[:20]}…{each[-19:]}" for each in whole
        ]


Spans = dict[Head, tuple[int, int]]


def walk(
    content: bytes, room: int, words: Vocabulary, account: Account
) -> Iterator[tuple[Sheet, Iterator[tuple[Head | None, Line]]]]:
    """Each sheet's lines, with no head for those that are under no header. Raises ListRefused."""
    walker = _Walker(words, account)
    for readings in sheets(content, room):
        if readings[0].hidden:
            account.leave_out(readings[0].name, Why.HIDDEN)
            continue
        sheet, sample = _upright(*_likeliest(readings, words), words)
        panels = [walker.lines(sheet, *span) for span in _panels(sample, words)]
        yield sheet, _visible(chain.from_iterable(panels), sheet, account)


def _headers(lines: Sequence[Line], words: Vocabulary) -> Iterator[Header]:
    found = (header_at(lines[at : at + MOST_LINES + 1], words) for at in range(len(lines)))
    return filter(None, found)


def _sample(sheet: Sheet) -> list[Line]:
    return list(islice(sheet.lines(), _SAMPLE_LINES))


def _likeliest(readings: list[Sheet], words: Vocabulary) -> tuple[Sheet, list[Line]]:
    """The likeliest reading, with its sample. Only a text file has more than one reading."""
    sampled = [(each, _sample(each)) for each in readings]
    return max(sampled, key=lambda each: _score(each[1], words)) if sampled[1:] else sampled[0]


def _score(lines: list[Line], words: Vocabulary) -> tuple[int, int]:
    """Of a sample's best header, and else how many of its lines come apart in cells."""
    best = max((each.score for each in _headers(lines, words)), default=0)
    return best, sum(len(each.filled) > 2 for each in lines)


def _upright(sheet: Sheet, lines: list[Line], words: Vocabulary) -> tuple[Sheet, list[Line]]:
    """A sheet with an item in each column is turned, so that its columns count as rows."""
    headers = chain((joined([each], words) for each in lines), _headers(lines, words))
    if len(lines) == _SAMPLE_LINES or any(words.is_whole(each.kinds) for each in headers):
        return sheet, lines
    columns = list(zip_longest(*(each.cells for each in lines), fillvalue=""))
    hidden = Formatting(hidden_rows=sheet.formatting.hidden_columns)
    turned = replace(sheet, values=lambda: columns, formatting=hidden, delimiter=None)
    across = _sample(turned)
    is_better = _score(across, words)[0] > _score(lines, words)[0]
    return (turned, across) if is_better else (sheet, lines)


def _panels(sample: list[Line], words: Vocabulary) -> list[tuple[int, int]]:
    """Lists that an empty column parts, whose headers need not be on one line."""
    lines = [each for each in sample if len(each.filled) > 1]
    used = {at for each in lines for at, cell in enumerate(each.cells[:MOST_COLUMNS]) if cell != ""}
    cuts, end = [0], MOST_COLUMNS + 1

    def has_a_list(start: int, end: int) -> bool:
        part = [each.between(start, end) for each in lines]
        return any(words.is_whole(each.kinds) for each in _headers(part, words))

    for at in sorted(used)[1:]:
        if at - 1 not in used and has_a_list(cuts[-1], at) and has_a_list(at, end):
            cuts.append(at)
    return list(zip(cuts, [*cuts[1:], end], strict=True))


class _Walker:
    """It remembers the last table, which a sheet with no header may continue."""

    def __init__(self, words: Vocabulary, account: Account) -> None:
        self._words, self._account = words, account
        self._header: Header | None = None
        self._figures: list[int] = []  # The columns in which an item has one.
        self._item = Line(0, ())  # The last.

    def lines(self, sheet: Sheet, start: int, end: int) -> Iterator[tuple[Head | None, Line]]:
        lines = sheet.lines()
        if start or end <= MOST_COLUMNS:
            lines = (part for each in lines if (part := each.between(start, end)).filled)
        ahead = deque(islice(lines, _SAMPLE_LINES))
        heads: Spans = {}
        if self._header and self._continues(self._header, ahead):
            heads = self._heads(sheet, start, self._header, continues=True)
        searched = 0
        while ahead:
            is_an_item = bool(heads) and self._is_an_item(ahead[0])
            searched += not heads
            found = None
            if not is_an_item and searched <= _MOST_SEARCHED:
                top = list(islice(ahead, MOST_LINES + 1))
                found = header_at(top, self._words, follows=bool(heads and self._figures))
            taken = [ahead.popleft() for _ in (found.lines if found else [None])]
            ahead.extend(islice(lines, len(taken)))
            if found is None:
                line = _without_dittos(taken[0], self._item.cells if heads else ())
                if heads and (is_an_item or len(line.filled) > 2):
                    self._item = line
                yield from _shared_out(line, heads)
            elif not (heads and self._header and _repeats(found, self._header)):
                heads = self._heads(sheet, start, found)

    def _heads(self, sheet: Sheet, start: int, header: Header, continues: bool = False) -> Spans:
        named = enumerate(header.named)
        self._header, self._account.has_a_header = header, True
        self._figures = [at for at, each in named if each and each.kind in self._words.figures]
        return {
            Head(sheet, header.between(*span), start + span[0], continues): span
            for span in side_by_side(header, self._words)
        }

    def _is_an_item(self, line: Line) -> bool:
        return any(is_a_plain_figure(line.at(each)) for each in self._figures)

    def _continues(self, header: Header, lines: Iterable[Line]) -> bool:
        """Its first full line has figures and words just where the last item had them."""
        first = next(
            (
                each
                for each in lines
                if len(each.filled) > 1 and any(map(is_figure, each.filled[1:]))
            ),
            None,
        )
        if not (first and self._is_an_item(first)):
            return False
        above = [each for each in lines if each.number <= first.number]
        if any(_headers(above, self._words)):
            return False
        pairs = zip_longest(first.cells, self._item.cells, header.named, fillvalue="")
        shared = [(own, last) for own, last, named in pairs if named and own != "" and last != ""]
        is_headed = any(len(each.filled) >= len(first.filled) for each in above[:-1])
        return (
            not is_headed
            and len(shared) >= min(3, len(header.kinds))
            and all(is_figure(own) == is_figure(last) for own, last in shared)
        )


def _shared_out(line: Line, heads: Spans) -> Iterator[tuple[Head | None, Line]]:
    if len(heads) < 2:
        yield next(iter(heads), None), line
        return
    for head, span in heads.items():
        if (part := line.between(*span)).filled:
            yield head, part


def _repeats(found: Header, header: Header) -> bool:
    """As at the top of each page, perhaps without the line of units or of groups."""
    return found.names == header.names or (
        len(found.lines) == 1 and any(found.lines[0].cells == each.cells for each in header.lines)
    )


def _without_dittos(line: Line, above: tuple[Cell, ...]) -> Line:
    marks = [
        at
        for at, cell in enumerate(line.cells[: len(above)])
        if type(cell) is str and 0 < len(cell) < 25 and _DITTO.fullmatch(cell)
    ]
    if not marks:
        return line
    cells = (above[at] if at in marks else cell for at, cell in enumerate(line.cells))
    return line._replace(cells=tuple(cells))


def _visible(
    lines: Iterable[tuple[Head | None, Line]], sheet: Sheet, account: Account
) -> Iterator[tuple[Head | None, Line]]:
    for head, line in lines:
        if line.hidden:
            account.leave_out(sheet.name, Why.HIDDEN, line.number)
        else:
            yield head, line
