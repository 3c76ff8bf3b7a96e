"""Which lines head a table, and what each of its columns is called."""

import re
from collections.abc import Callable, Iterator, Sequence, Set
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from acopla_bot.model.rows import MOST_COLUMNS, Cell
from acopla_bot.uploads.patterns import pattern, whole_words
from acopla_bot.uploads.sheets.grid import Line, is_figure
from acopla_core.words import fold

MOST_LINES = 3
Names = tuple[str, ...]  # One column's header, from the top line down.

_LONGEST_NAME, _LONGEST_GROUP = 80, 45
_A_VALUE = r"(?<![a-z])\d\s*(?:{unit.of_power}|rpm|{tag.poles})\b"
_UNITS = r"(?:\b{unit.under_a_header}\b ?)*"


class Named(NamedTuple):
    kind: str
    sure: bool = True  # No word of the header is unaccounted for.


@dataclass(frozen=True)
class Vocabulary:
    name: Callable[[Names], Named | None]
    figures: Set[str]  # The kinds that hold a figure in every row that is an item.
    is_whole: Callable[[Set[str]], bool]  # Whether these kinds make a list by themselves.


@dataclass(frozen=True)
class Header:
    lines: tuple[Line, ...]
    names: tuple[Names, ...]
    named: tuple[Named | None, ...]

    @cached_property
    def kinds(self) -> set[str]:
        return {each.kind for each in self.named if each}

    @cached_property
    def score(self) -> int:
        """Kinds count for more than columns, and sure ones for more than the rest."""
        sure = [each.kind for each in self.named if each and each.sure]
        return 10 * len(self.kinds) + 10 * len(set(sure)) + len(sure)

    def between(self, start: int, end: int) -> "Header":
        return Header(self.lines, self.names[start:end], self.named[start:end])


@lru_cache(maxsize=4096)
def header_words(cell: Cell) -> str:
    """'Potência (kW)' and 'power_kw' become 'potencia kw' and 'power kw'."""
    text = re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", str(cell)).replace('"', " inch ")
    return " ".join(re.findall(r"[a-zø]+|\d+", fold(re.sub("[ØøΦφ⌀∅]", " ø ", text))))


def header_at(lines: Sequence[Line], words: Vocabulary, follows: bool = False) -> Header | None:
    """The header that starts at the first line, unless a better one starts at the second.

    One that `follows` a table must be plainer, or a row of that table could pass for it.
    """
    best = _best(lines, words)
    if best is None or not _is_enough(best, words, follows):
        return None
    rival = _best(lines[1:], words) if len(best.lines) > 1 else None
    return None if rival and _has_a_title_on_top(best, rival, words) else best


def _has_a_title_on_top(header: Header, rest: Header, words: Vocabulary) -> bool:
    """A line of groups adds a meaning or a unit, or rules out a column that a list can do without."""
    top = header.lines[0]
    if len(rest.lines) >= len(header.lines) and rest.score > header.score:
        return True
    if any(whole_words("{unit.over_a_group}").search(header_words(each)) for each in top.filled):
        return rest.score > header.score
    names_nothing = not joined([top], words).kinds
    if names_nothing and any(re.search(r"(?i)\d[/\d](?! ?hz)", str(each)) for each in top.filled):
        return True  # A revision, a date or a page.
    spoils = words.is_whole(rest.kinds) and not words.is_whole(header.kinds)
    kinds = [[each and each.kind for each in one.named] for one in (header, rest)]
    return spoils or (kinds[0] == kinds[1] and names_nothing)


def _best(lines: Sequence[Line], words: Vocabulary) -> Header | None:
    """A further line belongs if it adds to the meaning, gives units, or is a header itself."""
    if not lines or not _is_wordy(lines[0]):
        return None
    best = joined(lines[:1], words)
    if not _can_be_on_top(lines[0]):
        return best
    for height, (upper, lower) in enumerate(pairwise(lines[:MOST_LINES]), 2):
        units = _gives_units(lower)
        if lower.number > upper.number + 1 or not (units or _can_be_below(lower)):
            break
        if any(named and is_a_plain_figure(lower.at(at)) for at, named in enumerate(best.named)):
            break
        taller = joined(lines[:height], words)
        alone = joined([lower], words)
        if units or taller.score > best.score or _is_enough(alone, words, follows=True):
            best = taller
    return best


def _is_enough(header: Header, words: Vocabulary, follows: bool) -> bool:
    sure = {each.kind for each in header.named if each and each.sure}
    has_figures = bool(header.kinds & words.figures)
    if follows:
        is_full = len(header.lines[-1].filled) > 2 and not any(
            map(is_figure, header.lines[-1].filled)
        )
        return len(sure) >= 3 or (len(sure) == 2 and (has_figures or is_full))
    return len(sure) >= 3 or (bool(sure) and len(header.kinds) >= 2 and has_figures)


def _own(line: Line) -> list[Cell]:
    return [each for at, each in enumerate(line.cells) if each != "" and at not in line.carried]


def _is_wordy(line: Line) -> bool:
    figures = sum(map(is_a_plain_figure, line.filled))
    return 3 * figures <= len(line.filled)


def is_a_plain_figure(cell: Cell) -> bool:
    return is_figure(cell) and not _is_numbered(cell)


def _is_numbered(cell: Cell) -> bool:
    """Whether it is a header that starts with a digit: "3. Potência", "60 Hz" or "1/min"."""
    return isinstance(cell, str) and bool(
        re.match(r"(?i)\d\d?\s*[.)-]\s*[a-z]{3}|[56]0 ?hz$|1/min$", cell)
    )


def _can_be_on_top(line: Line) -> bool:
    """False for a title, which stands alone at the left, and for a label with its value."""
    filled = line.filled
    is_a_title = len(filled) == 1 and line.cells[0] != "" and line.cells[-1] in ("", filled[0])
    labels = any(":" in str(each) or is_a_plain_figure(each) for each in filled)
    return not (is_a_title or labels)


def _can_be_below(line: Line) -> bool:
    own = _own(line)
    return len(set(own)) > 1 and not any(
        is_a_plain_figure(each) or _is_a_value(each) for each in own
    )


def _is_a_value(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(pattern(_A_VALUE).search(fold(cell)))


def _gives_units(line: Line) -> bool:
    said = [header_words(each) for each in _own(line) if not is_a_plain_figure(each)]
    units = [each for each in said if each and pattern(_UNITS).fullmatch(each)]
    others = [each for each in said if each and each not in units]
    if others and any(map(is_a_plain_figure, _own(line))):
        return False  # Figures alone may be voltages under "Current". With words, they are an item.
    return len(others) < len(units) + any(map(pattern("{unit.of_power}").fullmatch, units))


def joined(lines: Sequence[Line], words: Vocabulary) -> Header:
    width = min(max(len(each.cells) for each in lines), MOST_COLUMNS)
    rows = [[_text(each.at(column)) for column in range(width)] for each in lines]
    for at in range(len(rows) - 1):
        rows[at] = list(_spread(rows[at], rows[at + 1]))
    names = tuple(tuple(dict.fromkeys(filter(None, each))) for each in zip(*rows, strict=True))
    return Header(tuple(lines), names, tuple(_named(each, words) for each in names))


def _spread(upper: list[str], lower: list[str]) -> Iterator[str]:
    """A text file cannot merge cells, so a group's name is over its first column alone."""
    group, is_merged = "", any(left and left == right for left, right in pairwise(upper))
    for name, below in zip(upper, lower, strict=True):
        if name or not below or is_merged:
            group = name if below and len(name) <= _LONGEST_GROUP else ""
        yield name or group


def _text(cell: Cell) -> str:
    text = f"{cell:g}" if isinstance(cell, float) else " ".join(str(cell).split())
    return text if re.search(r"[\w%Ø⌀#]", text) else ""


def _named(names: Names, words: Vocabulary) -> Named | None:
    short = tuple(each for each in names if len(each) <= _LONGEST_NAME)
    return words.name(short) if short and not any(map(_is_a_value, short)) else None


def side_by_side(header: Header, words: Vocabulary) -> list[tuple[int, int]]:
    """The first column of each list under this header, and the one after its last."""
    width, cuts = len(header.names), [0]

    def is_whole(start: int, end: int) -> bool:
        return words.is_whole(header.between(start, end).kinds)

    while possible := [
        at for at in range(cuts[-1] + 1, width) if is_whole(cuts[-1], at) and is_whole(at, width)
    ]:
        left = [each[-1] for each in header.names[cuts[-1] : possible[0]] if each]
        kinds = header.between(cuts[-1], possible[0]).kinds
        signs = (
            (at for at in possible if header.names[at] and not header.names[at - 1]),
            (at for at in possible if header.names[at][-1:] == (left[0],)),
            (at for at in possible if (named := header.named[at]) and named.kind in kinds),
        )
        cuts.append(next((at for sign in signs for at in sign), possible[0]))
    return list(pairwise([*cuts, MOST_COLUMNS + 1]))
