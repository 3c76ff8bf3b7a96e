"""Whatever is written like another make's designation: a name, perhaps letters, perhaps a size."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from typing import NamedTuple

from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.phrases import ENDS, STARTS, Span, any_of, overlap, whole_words
from acopla_bot.reading.tokens import tokenize
from acopla_core.catalogue.files import DATA, Printed, read_toml
from acopla_core.catalogue.other_makes import Make, other_makes
from acopla_core.lookup import lookup

_MOST = 40  # More names than a message can be answered for.
_GAP = r"[ \t/.:#°()-]{0,3}"


@dataclass(frozen=True)
class Designation:
    make: Make | None
    spans: tuple[Span, ...]  # The name with its size; then a size that stands apart.
    name: str  # As it was found: "ktr", "l".
    numbers: tuple[int, ...] = ()
    variants: tuple[str, ...] = ()
    is_ambiguous: bool = False
    is_a_firm: bool = False


class _Lists(Printed):
    firms: tuple[str, ...]
    vouching: tuple[str, ...]
    another_make: tuple[str, ...]
    between: tuple[str, ...]
    size_labels: tuple[str, ...]
    joiners: tuple[str, ...]
    links: tuple[str, ...]
    units: tuple[str, ...]
    other_things: tuple[str, ...]
    spider: tuple[str, ...]
    asking: tuple[str, ...]


class _Words(NamedTuple):
    lists: _Lists
    number: str  # A whole one that has no unit.
    firms: re.Pattern[str]
    vouching: re.Pattern[str]
    another_make: re.Pattern[str]
    other_things: re.Pattern[str]
    spider: re.Pattern[str]
    asking: re.Pattern[str]
    names: re.Pattern[str]  # A group for each make.


@cache
def words() -> _Words:
    lists = read_toml(DATA / "other_makes/words.toml", _Lists)
    names = (any_of((*each.names, *each.ambiguous, *each.makers)) for each in _makes())
    return _Words(
        lists,
        number=rf"(?P<number>\d{{1,3}})(?![\d%°\"]|[.,]\d|(?: \d)?/\d(?!\d)| ?{any_of(lists.units)}{ENDS})",
        firms=whole_words(lists.firms),
        vouching=whole_words((*lists.firms, *lists.vouching)),
        another_make=whole_words(lists.another_make),
        other_things=whole_words(lists.other_things),
        spider=whole_words(lists.spider),
        asking=whole_words(lists.asking),
        names=re.compile(STARTS + "(?:" + "|".join(f"({each})" for each in names) + ")"),
    )


@cache
def _makes() -> list[Make]:
    """Those with no figures come first: "Lovejoy S-Flex" is no Lovejoy jaw."""
    return sorted(other_makes().makes, key=lambda each: bool(each.sizes))


def designations(text: str, plain: str) -> list[Designation]:
    found: list[Designation] = []
    for each in islice(_named(text, plain), _MOST):
        if not any(overlap(each.spans[0], span) for other in found for span in other.spans):
            found.append(each)
    for pattern in (words().firms, words().another_make):
        found += (
            Designation(
                None,
                (each.span(),),
                each[0],
                is_ambiguous=pattern is words().another_make,
                is_a_firm=True,
            )
            for each in islice(pattern.finditer(plain), _MOST)
            if not any(overlap(each.span(), other.spans[0]) for other in found)
        )
    return found


def _named(text: str, plain: str) -> Iterator[Designation]:
    for name in words().names.finditer(plain):
        make = _makes()[(name.lastindex or 1) - 1]
        if len(name[0]) <= 2 and not re.match(r"[ -]?\d\d", plain[name.end() : name.end() + 3]):
            continue
        bare = Designation(
            make,
            (name.span(),),
            name[0],
            is_ambiguous=bool(re.fullmatch(any_of(make.ambiguous), name[0])),
            is_a_firm=name[0] in make.makers,
        )
        each = _with_a_size(bare, make, text, plain) if make.sizes else _with_a_model(bare, plain)
        start, end = each.spans[0]
        is_whole = not plain[end : end + 1].isalpha() and (each.numbers or len(name[0]) > 2)
        if is_whole and not lookup(text[start:end]):  # A printed equivalent is ours to find.
            yield each


def _with_a_model(bare: Designation, plain: str) -> Designation:
    """'Omega E20', 'Acriflex AG 082'."""
    start, end = bare.spans[0]
    not_letters = any_of((*words().lists.units, *words().lists.links))
    model = re.compile(
        rf"{_GAP}(?:{any_of(words().lists.size_labels)} )?"
        rf"(?:(?!{not_letters}{ENDS})[a-z]{{1,3}}[ -]?)?{words().number}(?:/\d+|[a-z]{{1,2}})?{ENDS}"
    ).match(plain, end)
    if not model:
        return bare
    return replace(bare, spans=((start, model.end()),), numbers=(int(model["number"]),))


def _with_a_size(bare: Designation, make: Make, text: str, plain: str) -> Designation:
    (start, end), number = bare.spans[0], words().number
    letters = any_of((*make.types, *make.variants))
    between = f"(?:{any_of(words().lists.between)}|{letters})"
    lead = rf"(?:,? ?{_GAP}{between}){{0,4}}{_GAP}"
    # "Rotex 42/55" names the larger hub too, and "F70B" the hub's kind.
    tail = rf"(?:/\d\d(?!\d))?(?:(?:[ /-](?![aedch]\b)|){letters}{ENDS}(?! ?\d))?"
    sized = re.compile(f"(?P<lead>{lead}){number}(?P<tail>{tail})").match(plain, end)
    # In "a Rotex de 3 anos" or "Rotex e 2 cubos", the figure is no size.
    if sized and not make.size(int(sized["number"])) and _ends_in_a_word(sized["lead"], make):
        sized = None
    if sized:
        numbers, until = _and_more(make, plain, sized)
        variants = _variants(make, f"{sized['lead']} {sized['tail']}")
        return replace(bare, spans=((start, until),), numbers=numbers, variants=variants)
    if variant := re.compile(rf"[ -]?(?![aedch]\b){letters}{ENDS}").match(plain, end):
        end = variant.end()
        bare = replace(bare, spans=((start, end),), variants=_variants(make, variant[0]))
    apart = _spelt(text, end) or _before(plain, start) or _labelled(plain, end)
    if not apart or len(bare.name) <= 2 or not make.size(apart[0]):
        return bare
    return replace(bare, spans=(*bare.spans, apart[1]), numbers=(apart[0],))


def _ends_in_a_word(lead: str, make: Make) -> bool:
    return bool(re.search(r"\b(?:de|no|e)\W*$", lead)) or (
        bool(re.search(r"\ba\W*$", lead)) and "a" not in make.types
    )


def _and_more(make: Make, plain: str, first: re.Match[str]) -> tuple[tuple[int, ...], int]:
    """'Rotex 38, 42 e 48'."""
    numbers, end = [int(first["number"])], first.end()
    joiner = rf"(?:, | {any_of(words().lists.joiners)} (?:[oa] )?)"
    more = re.compile(rf"{joiner}{words().number}(?= {{0,2}}(?:$|[,.?!;\n]|[a-z]))")
    while (each := more.match(plain, end)) and make.size(int(each["number"])):
        numbers.append(int(each["number"]))
        end = each.end()
    return tuple(numbers), end


def _variants(make: Make, letters: str) -> tuple[str, ...]:
    return tuple(each.upper() for each in whole_words(make.variants).findall(letters))


def _spelt(text: str, at: int) -> tuple[int, Span] | None:
    """'Rotex quarenta e dois'."""
    tokens = tokenize(text, at, at + 60)
    first = next(iter(read_numbers(tokens, lexicon().language_of(tokens))), None)
    if first is None or first.kind != "number" or not first.meaning.spelt:
        return None
    return int(first.meaning.value), (first.start, first.end)


def _before(plain: str, at: int) -> tuple[int, Span] | None:
    """'A size 42 Rotex'. Not 'eixo 42 rotex', nor the hardness '70 HRC'."""
    lead = rf"(?:^|\b(?:{any_of(words().lists.size_labels)}|an?|the|um|o) )"
    found = re.compile(rf"{lead}(\d{{2,3}}) $").search(plain, max(at - 14, 0), at)
    return (int(found[1]), found.span(1)) if found else None


def _labelled(plain: str, at: int) -> tuple[int, Span] | None:
    """'É um Rotex, acho que tamanho 42'."""
    label = any_of(words().lists.size_labels)
    found = re.compile(rf"\b{label}(?: e| is|:)? {words().number}").search(plain, at, at + 120)
    return (int(found["number"]), found.span()) if found else None
