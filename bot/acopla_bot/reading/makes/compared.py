"""The families, kinds and sizes that a message sets against each other."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice, pairwise
from typing import NamedTuple

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.phrases import Span, any_of, folded, overlap, whole_words
from acopla_bot.reading.text import Text
from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.catalogue.files import DATA, Printed, read_toml
from acopla_core.words import fold

_MOST = 40
_BEFORE_NO_FAMILY = re.compile(r"(?:\d ?|['’]|motor |engine )$")  # "3 m", "I'm", "motor GM".
_FIGURES = {About.POWER, About.TORQUE, About.SPEED, About.POLES, About.SHAFT}


@dataclass(frozen=True)
class Compared:
    sides: tuple[Family | Size, ...] = ()
    not_ours: tuple[str, ...] = ()  # Kinds that are in neither catalogue, as they were typed.
    is_asked: bool = False  # Beyond doubt, whatever else the message holds.
    aspect: str | None = None  # Of every family: "which needs no grease?"


class _Name(NamedTuple):
    span: Span
    sides: tuple[Family | Size, ...]  # Empty for a kind that is not ours.
    is_a_word: bool = False  # Such as "rubber", which need not mean a family.


class _Lists(Printed):
    versus: tuple[str, ...]
    joiners: tuple[str, ...]
    padding: tuple[str, ...]
    asking: tuple[str, ...]
    which_family: tuple[str, ...]
    not_ours: tuple[str, ...]
    which: tuple[str, ...]
    aspects: dict[str, tuple[str, ...]]


class _Words(NamedTuple):
    names: re.Pattern[str]
    families: dict[str, tuple[Family, ...]]
    versus: re.Pattern[str]
    joined: re.Pattern[str]
    asking: re.Pattern[str]
    which_family: re.Pattern[str]
    aspects: dict[str, re.Pattern[str]]


def compared(said: Text, context: Context, facts: list[Fact]) -> Compared:
    text = said.typed
    plain, words = folded(text), _words()
    has_figures = any(each.about in _FIGURES for each in facts)
    names = sorted(_names(text, plain, context, facts, has_figures), key=lambda each: each.span)
    versus, listed = _parted_by(words.versus, plain, names), _parted_by(words.joined, plain, names)
    names = _meant(names, listed)
    sides = tuple({id(side): side for each in names for side in each.sides}.values())
    not_ours = tuple(dict.fromkeys(text[slice(*each.span)] for each in names if not each.sides))
    is_open = not context.present & tags("price diagnose") or context.present & tags("compare why")
    if any(each.denied for each in facts if each.about in (About.FAMILY, About.SIZE)):
        asked = False
    elif sides and len({tuple(map(id, each.sides)) for each in names}) > 1:
        worded = "compare" in context.present or words.asking.search(plain)
        swaps = "replacement" in context.present and listed
        swaps = swaps and not any(each.is_a_word for each in names)
        opposed = versus or (worded and (listed or not has_figures))
        asked = bool(swaps or (opposed and is_open))
    elif not (sides or has_figures) and (aspect := _aspect_asked(plain)):
        return Compared(is_asked=True, aspect=aspect)
    else:
        bare = len(context.tokens) <= 2 and plain.startswith("compar")
        unnamed = bare or words.which_family.search(plain)
        asked = bool(unnamed and not (has_figures or sides))
    return Compared(sides, not_ours, asked)


def _aspect_asked(plain: str) -> str | None:
    """As the whole of a short question. In a longer text it may be part of a failure's story."""
    asked = (name for name, pattern in _words().aspects.items() if pattern.search(plain))
    return next(asked, None) if len(plain) < 100 else None


def _parted_by(between: re.Pattern[str], plain: str, names: list[_Name]) -> set[Span]:
    """The names that have only this between them and a different one."""
    return {
        each.span
        for a, b in pairwise(names)
        if a.sides != b.sides and between.fullmatch(plain, a.span[1], b.span[0])
        for each in (a, b)
    }


def _meant(names: list[_Name], listed: set[Span]) -> list[_Name]:
    """In 'TM grids or GM, which spares the rubber?', the words add nothing to the letters."""
    exact = [each for each in names if not each.is_a_word]
    ids = {
        side.id if isinstance(side, Family) else side.family
        for each in exact
        for side in each.sides
    }
    enough = len(exact) > 1 or len(listed) > 1
    return [
        each
        for each in names
        if not each.is_a_word
        or each.span in listed
        or not (enough or any(isinstance(side, Family) and side.id in ids for side in each.sides))
    ]


def _names(
    text: str, plain: str, context: Context, facts: list[Fact], has_figures: bool
) -> Iterator[_Name]:
    tokens, words = context.tokens, _words()
    # Among a drive's figures, "belt or gear" is its transmission.
    of_the_drive = has_figures and "coupling" not in context.present
    taken = [
        (each.start, each.end)
        for each in tokens
        if each.tags & tags("machine address belt belts gearbox pulley belt_drive")
        and (of_the_drive or not plain[each.start : each.end].isalpha())
    ]
    for fact in facts:
        if fact.about is About.SIZE:
            taken.append((tokens[fact.start].start, tokens[fact.end - 1].end))
            yield _Name(taken[-1], (fact.value[0].size,))
    for found in islice(words.names.finditer(plain), _MOST):
        name, (start, end) = re.sub(r"[ .-]", "", found[0]), found.span()
        families = words.families.get(name, ())
        is_an_id = name.upper() in catalogue().families
        if is_an_id:
            is_lost = len(name) == 1 and text[start].islower() and len(tokens) > 8
            is_other = is_lost or bool(_BEFORE_NO_FAMILY.search(plain, max(start - 7, 0), start))
        else:
            is_other = of_the_drive and not families
        if not (is_other or any(overlap((start, end), each) for each in taken)):
            yield _Name((start, end), families, not is_an_id)


@cache
def _words() -> _Words:
    lists = read_toml(DATA / "comparing.toml", _Lists)
    names: list[str] = []
    families: dict[str, tuple[Family, ...]] = {}
    for family in catalogue().families.values():
        for name in (family.id, *family.words, *family.compared_as):
            key = fold(name).replace(" ", "")
            families[key] = (*families.get(key, ()), family)
            names.append(name)
    padding = rf"(?:[ ,]+{any_of(lists.padding)}){{0,4}}"
    joiner = any_of((*lists.versus, *lists.joiners))
    ids = any_of(each for each in catalogue().families if len(each) > 1)
    glued = rf"\b{ids}(?=x{ids}\b)|(?<=\b[a-z]{{2}}x){ids}\b"  # "GRxMX".
    return _Words(
        names=re.compile(f"{whole_words((*names, *lists.not_ours)).pattern}|{glued}"),
        families=families,
        versus=re.compile(rf"{padding}[ ,]+{any_of(lists.versus)}\.?{padding} +|x"),
        joined=re.compile(rf"{padding}(?:[ ,]+{joiner}\.?| ?[,/.]+){padding} *"),
        asking=whole_words(lists.asking),
        which_family=re.compile(rf"\b{any_of(lists.which_family)}"),
        aspects={
            name: re.compile(
                rf"\b{any_of(lists.which)}\b(?! (?:a causa|o motivo))[^.,?!]{{0,45}}\b{any_of(each)}"
            )
            for name, each in lists.aspects.items()
        },
    )
