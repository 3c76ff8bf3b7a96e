"""The families, kinds and sizes that a message sets against each other."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice, pairwise, permutations
from typing import NamedTuple

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.makes.pieces import Pieces, Span, cut, overlap, ways_to_type
from acopla_bot.reading.text import Text
from acopla_bot.reading.vocabulary import Vocabulary
from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.words import fold

_MOST = 40
_FARTHEST = 10  # In pieces, between two names that are joined.
_ASPECT_REACH, _LONGEST_QUESTION = 45, 100  # In characters.
_FIGURES = {About.POWER, About.TORQUE, About.SPEED, About.POLES, About.SHAFT}
_JOINERS = tags("and for by with which comma slash dot")
_PADDING = tags("link of coupling couplings family_label")
_OF_A_DRIVE = tags("machine address belt belts gearbox pulley belt_drive")


@dataclass(frozen=True)
class Compared:
    sides: tuple[Family | Size, ...] = ()
    not_ours: tuple[str, ...] = ()  # Kinds that are in neither catalogue, as they were typed.
    is_asked: bool = False  # The words set the sides against each other, or ask which family.
    aspect: str | None = None  # Of every family: "which needs no grease?"


class _Name(NamedTuple):
    span: Span
    sides: tuple[Family | Size, ...]  # Empty for a kind that is not ours.
    is_a_word: bool = False  # Such as "rubber", which need not mean a family.


def compared(text: Text, context: Context, facts: list[Fact]) -> Compared:
    pieces = [
        part
        for each in text.pieces
        for part in (cut(each, *_glued()[each.text]) if each.text in _glued() else (each,))
    ]
    said = Pieces(text, pieces, _lists())
    has_figures = any(each.about in _FIGURES for each in facts)
    names = sorted(_names(said, context, facts, has_figures), key=lambda each: each.span)
    joints = [(a, b, _joint(said, a, b)) for a, b in pairwise(names) if a.sides != b.sides]
    listed = {each.span for a, b, joint in joints if joint for each in (a, b)}
    names = _meant(names, listed)
    sides = tuple({id(side): side for each in names for side in each.sides}.values())
    not_ours = tuple(
        dict.fromkeys(text.typed[slice(*each.span)] for each in names if not each.sides)
    )
    if any(each.denied for each in facts if each.about in (About.FAMILY, About.SIZE)):
        asked = False
    elif sides and len({tuple(map(id, each.sides)) for each in names}) > 1:
        versus = any(joint == "versus" for _, _, joint in joints)
        worded = "compare" in context.present or _says(said, "asking")
        by_letters = not any(each.is_a_word for each in names)
        swaps = "replacement" in context.present and listed and by_letters
        opposed = versus or swaps or (worded and (listed or not has_figures))
        if any(isinstance(each, Size) for each in sides):
            opposed = opposed and not _is_an_order(context, facts, versus)
        is_plain = "compare" in context.present or (by_letters and (versus or swaps))
        asked = bool(opposed and (is_plain or not tells_of_a_failure(context)))
    elif sides or has_figures:
        asked = False
    elif aspect := _aspect_asked(said):
        return Compared(is_asked=True, aspect=aspect)
    else:
        alone = len(context.tokens) <= 2 and said.phrase(0, "comparing", "alone")
        asked = bool(alone or _says(said, "which_family")) and not tells_of_a_failure(context)
    return Compared(sides, not_ours, asked)


def _says(said: Pieces, key: str) -> bool:
    return any(said.phrase(at, "comparing", key) for at in range(len(said.all)))


def _is_an_order(context: Context, facts: list[Fact], versus: bool) -> bool:
    """Sizes with a price, or with quantities: '2 GR 82 e 1 MX50, o melhor prazo'."""
    counted = any(
        each.about is About.QUANTITY
        or (each.about is About.SIZE and "figure" in context[each.start - 1])
        for each in facts
    )
    return "price" in context.present or (counted and not versus)


def tells_of_a_failure(context: Context) -> bool:
    """'A borracha ou a grade quebrou' does, and 'why MX over GR?' does not."""
    return any("why" not in context[at] for at in context.having(tags("diagnose")))


def _aspect_asked(said: Pieces) -> str | None:
    """As the whole of a short question. In a longer text it may be part of a failure's story."""
    if len(said.text.typed) >= _LONGEST_QUESTION:
        return None
    for aspect in said.lists.scan(said.all, "aspects"):
        for at in reversed(range(aspect.start)):
            if said[at].text in (".", ",", "?", "!"):
                break
            which = said.phrase(at, "comparing", "which")
            is_near = which and said[aspect.start].start - said[which.end - 1].end <= _ASPECT_REACH
            if is_near and "why" not in said.tags(at):
                return aspect.key
    return None


def _joint(said: Pieces, first: _Name, second: _Name) -> str | None:
    """The kind of word, "versus" or "joiner", that alone with padding parts two names."""
    at, end = (
        bisect_left(said.all, each, key=lambda piece: piece.start)
        for each in (first.span[1], second.span[0])
    )
    if end - at > _FARTHEST:
        return None
    keys: set[str] = set()
    while at < end:
        if found := said.phrase(at, "between"):
            keys.add(found.key)
        elif "or" in said.tags(at):
            keys.add("versus")
        elif said.tags(at) & _JOINERS:
            keys.add("joiner")
        elif not said.tags(at) & _PADDING:
            return None
        at = found.end if found else at + 1
    return next((each for each in ("versus", "joiner") if each in keys), None)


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


def _names(said: Pieces, context: Context, facts: list[Fact], has_figures: bool) -> Iterator[_Name]:
    tokens, typed = context.tokens, said.text.typed
    # Among a drive's figures, "belt or gear" is its transmission.
    of_the_drive = has_figures and "coupling" not in context.present
    taken = [
        (each.start, each.end)
        for each in tokens
        if each.tags & _OF_A_DRIVE and (of_the_drive or not typed[each.start : each.end].isalpha())
    ]
    for fact in facts:
        if fact.about is About.SIZE:
            taken.append((tokens[fact.start].start, tokens[fact.end - 1].end))
            yield _Name(taken[-1], (fact.value[0].size,))
    for found in islice(said.lists.scan(said.all, "families", "names"), _MOST):
        span, families = said.span(found.start, found.end), _families().get(found.key, ())
        is_an_id = found.key.upper() in catalogue().families
        if is_an_id:
            is_lost = len(found.key) == 1 and not said[found.start].capital and len(tokens) > 8
            is_other = is_lost or _ends_something_else(said, found.start)
        else:
            is_other = (of_the_drive and not families) or said.continues_a_word(found.start)
        if not (is_other or any(overlap(span, each) for each in taken)):
            yield _Name(span, families, not is_an_id)


def _ends_something_else(said: Pieces, at: int) -> bool:
    """'3 m', "I'm", 'motor GM'."""
    before = said[at - 1]
    is_a_maker = said.phrase(at - 1, "comparing", "maker_follows")
    return bool(before.kind == "digits" or (before.text == "'" and said[at].glued) or is_a_maker)


@cache
def _families() -> dict[str, tuple[Family, ...]]:
    """By each of their names."""
    families: dict[str, tuple[Family, ...]] = {}
    for family in catalogue().families.values():
        for name in map(fold, (family.id, *family.words, *family.compared_as)):
            families[name] = (*families.get(name, ()), family)
    return families


@cache
def _lists() -> Vocabulary:
    lists = Vocabulary("comparing")
    for name in _families():
        lists.add("families", name, ways_to_type(name))
    return lists


@cache
def _glued() -> dict[str, tuple[str, ...]]:
    """'GRxMX', and its three parts."""
    ids = [each.lower() for each in catalogue().families if len(each) > 1]
    return {f"{a}x{b}": (a, "x", b) for a, b in permutations(ids, 2)}
