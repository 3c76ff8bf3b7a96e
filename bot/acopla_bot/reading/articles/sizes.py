"""A size by its name, a part code, an equivalent, or its number alone."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import islice

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.rule import Candidate
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.lookup import By, Match, lookup, name_words
from acopla_core.terms import Maker

_REACH = 4
_MOST = 60  # More names than a message can be answered for.
_ABOUT_A_COUPLING = tags(
    "coupling element check part price assembly replacement alignment drawing dimensions",
    "radial angular axial gap compare",
)
_UNITS = tags("cv hp kw rpm hz mm hour poles cylinders degree c_letter inch starts volt")
# Names of these shapes are as often measurements as they are sizes.
_UNCLEAR = re.compile(r"[a-z] ?-?\d+|\d{1,3} ?[a-z]|\d+[.,]\d+|1\d{3} ?[tg]")

# A code, or up to two words and a number.
_LIKE_A_MODEL = re.compile(
    r"(?!\d+$)(?:[a-z-]{1,12} ){0,2}[a-z./-]{0,8}\d[a-z\d./-]{0,11}(?: [a-z]{1,2})?"
)

_lookup = lru_cache(maxsize=1024)(lookup)


def size_candidates(tokens: Sequence[Token], expected: bool) -> Iterator[Candidate]:
    present = frozenset().union(*(each.tags for each in tokens))
    duty = bool(present & {"cv", "hp", "kw"})
    hinted = expected or bool(present & _ABOUT_A_COUPLING) or (len(tokens) <= 6 and not duty)
    figures = (at for at, each in enumerate(tokens) if "figure" in each.tags)
    found = (each for at in islice(figures, 4 * _MOST) for each in _at(tokens, at, hinted, duty))
    return islice(found, _MOST)


def _at(tokens: Sequence[Token], at: int, hinted: bool, duty: bool) -> Iterator[Candidate]:
    first, last = at, at + 1
    while first > max(at - _REACH, 0) and _may_be_in_a_name(tokens[first - 1]):
        first -= 1
    while last < min(at + _REACH + 1, len(tokens)) and (
        _may_be_in_a_name(tokens[last]) or ("num" in tokens[last].tags and tokens[last].glued)
    ):
        last += 1
    number = tokens[at]
    spans = (
        ((a, b) for a in range(first, at + 1) for b in range(last, at, -1))
        if last - first > 1 or number.text[:1] == "9"
        else ()
    )
    for start, end in spans:
        if (
            tokens[start].kind == "mark"
            or tokens[end - 1].kind == "mark"
            or (end < len(tokens) and end == at + 1 and tokens[end].tags & _UNITS)
        ):
            continue
        name = _written(tokens[start:end])
        if matches := _lookup(name):
            is_a_word = _is_an_ordinary_word(tokens[start:end]) and not _stands_out(tokens, start)
            unclear = _UNCLEAR.fullmatch(name) or is_a_word
            beside = any(
                each.tags & {"check", "coupling", "element"}
                for each in tokens[max(start - 2, 0) : end + 2]
            )
            beside |= hinted and tokens[end - 1].capital and tokens[end - 1].glued
            branded = any(map(_is_a_makers, tokens[max(start - 2, 0) : start]))
            is_named = not duty and _is_written_as_a_name(tokens, start, end)
            if (
                not unclear
                or branded
                or is_named
                or (hinted and (beside or not duty) and not _is_a_shafts(tokens, start))
            ):
                fact = Fact(About.SIZE, start, end, value=matches)
                yield Candidate(
                    start,
                    end,
                    14 if unclear and is_named else 12 if unclear else 20,
                    "size",
                    (fact,),
                )
                return
    yield from _unknown_model(tokens, at) or _by_number(tokens, at)


def _is_written_as_a_name(tokens: Sequence[Token], start: int, end: int) -> bool:
    """'Do 8M', 'o co 175' and 'a CO130', but not 'the 8 m belt'."""
    first, last, before = tokens[start], tokens[end - 1], tokens[max(start - 1, 0) : start]
    if first.kind == "word" and first.capital and last.glued and len(first.text) > 1:
        return True
    is_one_name = (first.kind == "word" and len(first.text) > 1) or (
        last.glued and last is not first
    )
    if not start and last.glued and first.kind != "word":  # It opens the text, as "7M" may.
        return last.capital or not any(each.tags & {"of", "machine"} for each in tokens[end:][:2])
    articles = vocabulary("replies").scan(before, "articles")
    return is_one_name and (any(articles) or any("of_the" in each.tags for each in before))


def _is_an_ordinary_word(name: Sequence[Token]) -> bool:
    """'at 50' and '10 ml'."""
    words = [each for each in name if each.kind == "word"]
    return len(words) == 1 and bool(vocabulary("articles").keys_in(words, "names"))


def _stands_out(tokens: Sequence[Token], at: int) -> bool:
    """In capitals after a word that is not, as in 'what is AT 70'."""
    before = tokens[at - 1]
    return at > 0 and tokens[at].capital and "link" in before.tags and not before.capital


def _is_a_shafts(tokens: Sequence[Token], start: int) -> bool:
    """'eixos 38 e 82', and 'radial 9.2'."""
    before = tokens[start - 1].tags if start else frozenset()
    return bool(
        before & {"shaft", "diameter", "radial", "angular", "axial", "gap", "num", "mm", "inch"}
    ) and (tokens[start].kind != "word" or not tokens[start].capital or "num" in before)


def _is_a_makers(token: Token) -> bool:
    return len(token.text) > 4 and token.text in name_words() and "unknown" in token.tags


def _may_be_in_a_name(token: Token) -> bool:
    return token.text in name_words() or token.text in "-/."


def _written(tokens: Sequence[Token]) -> str:
    spelt = (f"{each.meaning.value:g}" if "spelt" in each.tags else each.text for each in tokens)
    return "".join(
        ("" if each.glued or not n else " ") + text
        for n, (each, text) in enumerate(zip(tokens, spelt, strict=True))
    )


def _unknown_model(tokens: Sequence[Token], at: int) -> list[Candidate]:
    """One of our families' letters with a number that it does not have: GR 83."""
    before = at - 1 - (at > 1 and tokens[at - 1].text == "-")
    after = tokens[at + 1] if at + 1 < len(tokens) else None
    if "int" not in tokens[at].tags or (after and after.tags & _UNITS):
        return []
    if (
        before >= 0
        and tokens[before].text in _family_letters()
        and tokens[at].meaning.value < 1000
        and not (before and tokens[before - 1].tags & {"motor", "machine", "engine"})
    ):
        start, end = before, at + 1
    elif after and after.text in _family_letters() and _follows_its_number(after.text):
        start, end = at, at + 2
    else:
        return []
    fact = Fact(About.UNKNOWN_MODEL, start, end, value=_written(tokens[start:end]).upper())
    return [Candidate(start, end, 7, "unknown_model", (fact,))]


def _by_number(tokens: Sequence[Token], at: int) -> list[Candidate]:
    """'A borracha do 97', 'size 50', 'the 97 spider'."""
    before = [each.tags for each in tokens[max(at - 2, 0) : at]]
    after = tokens[at + 1].tags if at + 1 < len(tokens) else frozenset()
    of_a_part = (
        len(before) == 2
        and before[0] & {"element", "hub", "part", "price", "dimensions", "assembly", "drawing"}
        and "of_the" in before[1]
    )
    named = (
        before
        and before[-1] & {"size_label"}
        and not (len(before) == 2 and before[0] & {"shaft", "frame", "machine"})
    )
    leading = "element" in after and before and "link" in before[-1]
    if not (of_a_part or named or leading) or after & (_UNITS | {"by"}):
        return []
    number = f"{tokens[at].meaning.value:g}"
    if named and (foreign := _of_another_make(tokens, at)):
        return [foreign]
    matches = tuple(Match(each, By.NAME) for each in catalogue().numbered(number))
    fact = Fact(About.SIZE, at, at + 1, value=matches, role="by_number")
    return (
        [Candidate(at, at + 1, 15, "size_by_number", (fact,))]
        if matches
        and ("element" in after or of_a_part or tokens[at - 1].tags.isdisjoint({"reference"}))
        else []
    )


def _of_another_make(tokens: Sequence[Token], at: int) -> Candidate | None:
    """'Acme size 7' and 'size 7S' are not our size 7."""
    start = at - 2 - (at > 2 and "coupling" in tokens[at - 2].tags)
    brand = tokens[start] if start >= 0 else None
    is_branded = (
        brand
        and "unknown" in brand.tags
        and brand.text.upper() not in (*Maker, *catalogue().families)
    )
    end = at + 1 + any(each.glued and each.kind == "word" for each in tokens[at + 1 : at + 2])
    if not is_branded and end == at + 1:
        return None
    start = start if is_branded else at
    fact = Fact(About.UNKNOWN_MODEL, start, end, value=_written(tokens[start:end]).upper())
    return Candidate(start, end, 15, "another_makes_size", (fact,))


@cache
def _family_letters() -> frozenset[str]:
    return frozenset(each.lower() for each in catalogue().families if len(each) > 1)


def _follows_its_number(letters: str) -> bool:
    return catalogue().families[letters.upper()].sizes[0].name[0].isdigit()


def unknown_model(text: str, context: Context, facts: list[Fact], expecting: object) -> str | None:
    """Or, with no question in hand, a short text that looks like one: "xy200", "omega 20"."""
    if named := next((each for each in facts if each.about is About.UNKNOWN_MODEL), None):
        return str(named.value)
    stray = all(each.about is About.BARE or each.role == "code" for each in facts)
    if expecting or not facts or not stray or len(context.tokens) > 8:
        return None
    known = tags("link break filler part assembly replacement dimensions drawing price check how")
    places = [at for at in range(len(context.tokens)) if not context[at] & known]
    name = context.written(text, places[0], places[-1] + 1) if places else ""
    is_another_thing = context.present & tags("corrector not") or (
        len(places) == 2 and "c_letter" in context[places[1]]  # "90 C" is a temperature.
    )
    return name.upper() if _LIKE_A_MODEL.fullmatch(name.lower()) and not is_another_thing else None
