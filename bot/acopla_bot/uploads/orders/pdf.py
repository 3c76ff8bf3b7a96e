"""A PDF's text as a sheet. Each word goes into the column of the header that it stands under."""

import csv
import io
from collections.abc import Iterator
from contextlib import closing
from itertools import islice, pairwise
from typing import NamedTuple

import pypdfium2
from pypdfium2.raw import (
    FPDF_ERR_PASSWORD,
    FPDF_ERR_SECURITY,
    FPDF_PAGEOBJ_PATH,
    FPDFText_IsGenerated,
)

from acopla_bot.model.orders import MOST_PAGES
from acopla_bot.model.rows import ListRefused, Refusal
from acopla_bot.uploads.orders.words import QUANTITIES, heads_an_order, listed_as

_MOST_CHARACTERS = 20_000  # On a page.
# In heights of a line: the widest gap in a word, at a space, and between words placed one by one.
_IN_A_WORD, _AT_A_SPACE, _BETWEEN_WORDS = 0.15, 0.85, 0.4
_SAME_LINE, _NEXT_LINE = 0.3, 1.7


class _Word(NamedTuple):
    text: str
    left: float
    right: float
    y: float  # Down the page.
    height: float
    follows_a_space: bool = False


_Box = tuple[float, float, float, float]
_Phrase = list[_Word]
_Line = list[_Phrase]


class _Column(NamedTuple):
    title: str
    left: float
    right: float

    @property
    def kind(self) -> str | None:
        return listed_as(self.title, "columns")

    def overlap(self, words: _Phrase) -> float:
        """Negative for the distance between them."""
        return min(self.right, words[-1].right) - max(self.left, words[0].left)


def as_a_sheet(content: bytes) -> bytes:
    """A CSV file. Raises ListRefused."""
    rows: list[list[str]] = []
    columns: list[_Column] = []
    letterhead: set[str] = set()
    for lines, rules in _pages(content):
        body: list[_Line] = []
        while lines:
            header, height = _header(lines)
            if header:
                rows += [*_rows(body, columns, rules), [each.title for each in header]]
                columns, body = header, []
            elif not columns:
                letterhead.add(_said(lines[0]))
                rows.append([_text(each) for each in lines[0]])
            elif _said(lines[0]) not in letterhead:
                body.append(lines[0])
            lines = lines[height:]
        rows += _rows(body, columns, rules)
    written = io.StringIO()
    csv.writer(written, delimiter="\t", quoting=csv.QUOTE_ALL).writerows(rows)
    return written.getvalue().encode(errors="replace")


def _pages(content: bytes) -> list[tuple[list[_Line], list[float]]]:
    try:
        with closing(pypdfium2.PdfDocument(content)) as document:
            if len(document) > MOST_PAGES:
                raise ListRefused(Refusal.TOO_BIG)
            pages = [(_lines(list(_words(page))), _rules(page)) for page in document]
    except pypdfium2.PdfiumError as error:
        is_locked = error.err_code in (FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY)
        raise ListRefused(Refusal.LOCKED if is_locked else Refusal.BROKEN_PDF) from None
    if not any(lines for lines, _ in pages):
        raise ListRefused(Refusal.NO_TEXT)
    return pages


def _upright(page: pypdfium2.PdfPage, box: _Box) -> _Box:
    left, bottom, right, top = box
    for _ in range(page.get_rotation() // 90):
        left, bottom, right, top = bottom, -right, top, -left
    return left, bottom, right, top


def _rules(page: pypdfium2.PdfPage) -> list[float]:
    """How far down the page each drawn line or box starts and ends."""
    drawn = islice(page.get_objects([FPDF_PAGEOBJ_PATH], max_depth=1), _MOST_CHARACTERS)
    return list({-y for each in drawn for y in _upright(page, each.get_bounds())[1::2]})


def _words(page: pypdfium2.PdfPage) -> Iterator[_Word]:
    text = page.get_textpage()
    if text.count_chars() > _MOST_CHARACTERS:
        raise ListRefused(Refusal.TOO_MANY_ROWS)
    word, spaces = None, 0
    for at in range(text.count_chars()):
        letter = text.get_text_range(at, 1).replace("\ufffe", "-").replace("\x02", "-")
        if not letter.strip() or letter in "|│":
            spaces += 2 if letter.strip() else not FPDFText_IsGenerated(text, at)
            continue
        left, bottom, right, top = _upright(page, text.get_charbox(at, loose=True))
        new = _Word(letter, left, right, -(top + bottom) / 2, top - bottom, spaces == 1)
        is_near = word and word.left <= left < word.right + _IN_A_WORD * word.height
        if word and is_near and not spaces and abs(new.y - word.y) < _SAME_LINE * word.height:
            word = word._replace(text=word.text + letter, right=right)
        else:
            yield from filter(None, [word])
            word, spaces = new, 0
    yield from filter(None, [word])


def _lines(words: list[_Word]) -> list[_Line]:
    levels: list[list[_Word]] = []
    for word in sorted(words, key=lambda each: each.y):
        if not levels or word.y - levels[-1][0].y > _SAME_LINE * word.height:
            levels.append([])
        levels[-1].append(word)
    worded = (each for each in levels if any(map(str.isalnum, _text(each))))
    return [_phrases(sorted(each, key=lambda word: word.left)) for each in worded]


def _phrases(words: list[_Word]) -> _Line:
    phrases = [[words[0]]]
    for before, word in pairwise(words):
        widest = _AT_A_SPACE if word.follows_a_space else _BETWEEN_WORDS
        if word.left - before.right > widest * word.height:
            phrases.append([])
        phrases[-1].append(word)
    return phrases


def _header(lines: list[_Line]) -> tuple[list[_Column], int]:
    """The columns of a header that starts at the first line, and how many lines to pass over."""
    for height in (3, 2, 1):
        top = lines[:height]
        has_figures = any(letter.isdigit() for line in top for letter in _said(line))
        if height > 1 and (has_figures or not all(_is_next(*each) for each in pairwise(top))):
            continue
        columns: list[_Column] = []
        for phrase in (title for line in top for each in line for title in _titles(each)):
            column = _Column(_text(phrase), phrase[0].left, phrase[-1].right)
            if above := next((each for each in columns if each.overlap(phrase) > 0), None):
                columns.remove(above)
                edges = min(above.left, column.left), max(above.right, column.right)
                column = _Column(f"{above.title} {column.title}", *edges)
            columns.append(column)
        if heads_an_order({each.kind for each in columns}) and (
            height == 1 or all(each.kind for each in columns if each.title.count(" ") > 2)
        ):
            return sorted(columns, key=lambda each: each.left), len(top)
    return [], 1


def _titles(phrase: _Phrase) -> list[_Phrase]:
    """Narrow columns have only a space between their titles."""
    for end in range(len(phrase), 0, -1):
        if listed_as(_text(phrase[:end]), "columns"):
            rest = _titles(phrase[end:]) if phrase[end:] else []
            if all(listed_as(_text(each), "columns") for each in rest):
                return [phrase[:end], *rest]
    return [phrase]


def _rows(lines: list[_Line], columns: list[_Column], rules: list[float]) -> Iterator[list[str]]:
    """A row's cells may take several lines. Two rows part at a rule, or else at the widest gap."""
    if not lines:
        return
    cells = [_cells(each, columns) for each in lines]
    counts = [at for at, each in enumerate(columns) if each.kind in (*QUANTITIES, "entry")]
    starts = [at for at, row in enumerate(cells) if any(row[each] for each in counts)]
    cuts = {0, len(lines)}
    for at in range(1, len(lines)):
        is_of_the_form = listed_as(_said(lines[at]), "form", whole=False)
        if is_of_the_form or not _is_next(lines[at - 1], lines[at]):
            cuts.add(at)
    for first, second in pairwise(starts):
        between = {at: (_y(lines[at - 1]), _y(lines[at])) for at in range(second, first, -1)}
        ruled = [
            at for at, (y, below) in between.items() if any(y < each < below for each in rules)
        ]
        cuts.update(ruled or [max(between, key=lambda at: round(between[at][1] - between[at][0]))])
    for start, end in pairwise(sorted(cuts)):
        yield [" ".join(filter(None, each)) for each in zip(*cells[start:end], strict=True)]


def _cells(line: _Line, columns: list[_Column]) -> list[str]:
    cells: dict[_Column, _Phrase] = {each: [] for each in columns}
    described = [each for each in columns if each.kind in ("description", "goods")][-1:]
    for phrase in line:
        spans_several = sum(each.overlap(phrase) > 0 for each in columns) > 1
        if spans_several and len(line) == 1 and not phrase[0].text[0].isdigit():
            return [_text(phrase) if each in described else "" for each in columns]
        column = None
        for words in [[each] for each in phrase] if spans_several else [phrase]:
            nearest = sorted(columns, key=lambda each: -each.overlap(words))
            if nearest[0].overlap(words) > 0:
                column = nearest[0]
            elif column is None:
                column = _beside(words, columns, described, is_alone=len(line) == 1) or nearest[0]
            cells[column] += words
    return [_text(each) for each in cells.values()]


def _beside(
    words: _Phrase, columns: list[_Column], described: list[_Column], is_alone: bool
) -> _Column | None:
    """Words may stand clear of the description's title. A figure to its left is not one of them."""
    at = sum(each.left < words[0].left for each in columns)
    neighbours = columns[max(at - 1, 0) : at + 1]
    if not (described and described[0] in neighbours):
        return None
    if is_alone or (any(map(str.isalpha, _text(words))) and not listed_as(_text(words), "units")):
        return described[0]
    return neighbours[0] if neighbours[0] != described[0] else None


def _is_next(line: _Line, below: _Line) -> bool:
    return _y(below) - _y(line) < _NEXT_LINE * line[0][0].height


def _y(line: _Line) -> float:
    return line[0][0].y


def _text(words: _Phrase) -> str:
    return " ".join(each.text for each in words)


def _said(line: _Line) -> str:
    return " ".join(map(_text, line))
