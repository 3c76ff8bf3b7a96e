"""Stages 1 to 3 for a whole message, minding its layout: numbered lists and pasted tables."""

import re
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from acopla_bot.reading.context import tags
from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.tags import tag
from acopla_bot.reading.tokens import Token, tokenize

Span = tuple[int, int]

_DELIMITERS = [re.compile(each) for each in (r"\t", r"\|", ";", r" {2,}", " [-/] ", ",")]
_COLUMNS = tags("cv hp kw power_label rpm speed_label poles shaft hour starts quantity")
_LONGEST_HEADER = 200
_ITEM = "•"


def tagged(text: str, words: list[Token], language: str) -> list[Token]:
    """A table's row becomes a list's entry, each cell after its column's header."""
    if table := _table(text, language):
        start, end, rows = table
        return [
            *tag([each for each in words if each.end <= start], language),
            *rows,
            *tag([each for each in words if each.start >= end], language),
        ]
    return tag(words, language)


class Field(NamedTuple):
    """A value whose field is known. The label and the unit are tags, parted by spaces."""

    text: str
    label: str = ""
    unit: str = ""  # For a figure that has none of its own.


def field(cell: Field) -> list[Token]:
    tokens, end = tokenize(cell.text), len(cell.text)
    value = _prose(tokens, lexicon().language_of(tokens))
    bare = value and all(each.tags & {"num", "slash", "dash", "and", "or", "by"} for each in value)
    label = [*map(_given, cell.label.split()), _mark(":")] if cell.label else []
    unit = [_given(each, end) for each in cell.unit.split() if bare]
    return [*label, *value, *unit, _mark(";", end)]


def _given(name: str, at: int = 0) -> Token:
    return Token(at, at, name, "word", glued=False, tags=frozenset({name}))


def _mark(text: str, at: int = 0) -> Token:
    (marked,) = tag([Token(at, at, text, "item" if text == _ITEM else "mark", glued=False)], None)
    return marked


def _prose(tokens: list[Token], language: str) -> list[Token]:
    return tag(read_numbers(with_items(tokens), language), language)


def with_items(tokens: list[Token]) -> list[Token]:
    """`1)`, `2.` and `b)` are no figures or words, when they count up from the first."""
    found: dict[str, list[int]] = {"1": [], "a": []}
    for at, token in enumerate(tokens[:-2]):
        mark, begins = tokens[at + 1], not at or tokens[at - 1].kind == "newline"
        if (
            len(token.text) > 2
            or mark.text not in ").-°"
            or not (begins or (mark.text == ")" and tokens[at - 1].text != "(" and not token.glued))
        ):
            continue
        if token.text == str(len(found["1"]) + 1) and not (
            tokens[at + 2].glued and tokens[at + 2].kind == "digits" and mark.text == "-"
        ):
            found["1"].append(at)
        elif token.text == chr(ord("a") + len(found["a"])):
            found["a"].append(at)
    markers = {at for each in found.values() if len(each) > 1 for at in each}
    if not markers:
        return tokens
    return [
        Token(each.start, each.end, _ITEM, "item", glued=False) if at in markers else each
        for at, each in enumerate(tokens)
        if at - 1 not in markers
    ]


def _table(text: str, language: str) -> tuple[int, int, list[Token]] | None:
    lines = [each.span() for each in re.finditer(r"[^\n]*\w[^\n]*", text)]
    for at, line in enumerate(lines[:-1][:8]):
        header = text[slice(*line)]
        if len(header) > _LONGEST_HEADER or re.search(r"\d\d|\d ?[a-z]|: ?\d", header.lower()):
            continue
        words = _read(text, line, language)
        figures = (each for each in words if "figure" in each.tags)
        if sum(bool(each.tags & _COLUMNS) for each in words) < 2 or any(
            each.meaning.value not in (1, 2)
            for each in figures  # "Shaft 1" may head a column.
        ):
            continue
        rows = list(_delimited(text, line, lines[at + 1 :], language)) or list(
            _spaced(text, words, lines[at + 1 :], language)
        )
        if rows:
            return line[0], lines[at + len(rows)][1], [each for row in rows for each in row]
    return None


def _read(text: str, span: Span, language: str) -> list[Token]:
    return tag(read_numbers(tokenize(text, *span), language), language)


def _cells(text: str, line: Span, delimiter: re.Pattern[str]) -> list[Span]:
    cuts = [
        line[0],
        *(at for each in delimiter.finditer(text, *line) for at in each.span()),
        line[1],
    ]
    return list(zip(cuts[::2], cuts[1::2], strict=True))


def _delimited(text: str, header: Span, lines: list[Span], language: str) -> Iterator[list[Token]]:
    delimiter = next((each for each in _DELIMITERS if each.search(text, *header)), None)
    if delimiter is None:
        return
    names = [_known(_read(text, each, language)) for each in _cells(text, header, delimiter)]
    for line in lines:
        cells = [_read(text, each, language) for each in _cells(text, line, delimiter)]
        if len(cells) != len(names):
            return
        named = zip(names, cells, strict=True)
        yield [
            _mark(_ITEM, line[0]),
            *(
                each
                for name, cell in named
                if cell
                for each in (*name, _mark(":"), *cell, _mark(","))
            ),
        ]


def _known(header: list[Token]) -> list[Token]:
    return [each for each in header if not each.tags & {"unknown", "dot", "num"}]


def _spaced(
    text: str, header: list[Token], lines: list[Span], language: str
) -> Iterator[list[Token]]:
    """With only spaces between the cells, the figures go to the header's fields in order."""
    names: list[list[Token]] = []
    for before, token in zip([None, *header], header, strict=False):
        continues = (
            before
            and before.tags & {"open", "slash", "per", "power_label", "speed_label"}
            and not token.tags & {"speed_label", "shaft"}
        )
        if token.tags & _COLUMNS and not continues:
            names.append([])
        if names and "unknown" not in token.tags:
            names[-1].append(token)
    for line in lines:
        row, column = _read(text, line, language), count()
        places = [at for at, each in enumerate(row) if "figure" in each.tags and not each.glued]
        if len(places) != len(names) or any(each.tags & _COLUMNS for each in row):
            return
        yield [
            _mark(_ITEM, line[0]),
            *(
                each
                for at, token in enumerate(row)
                for each in (
                    (*names[next(column)], _mark(":"), token, _mark(","))
                    if at in places
                    else (token,)
                )
            ),
        ]
