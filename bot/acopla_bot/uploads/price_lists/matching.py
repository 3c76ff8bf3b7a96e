"""Which of our articles an entry of a price list is, if any, and how surely."""

import re
from functools import lru_cache
from typing import NamedTuple

from acopla_bot.model.prices import Article, Part
from acopla_bot.reading.articles.descriptions import (
    by_code,
    described,
    pieces_in,
    remarks_in,
    words_of,
)
from acopla_bot.reading.articles.headings import described_under, with_its_family
from acopla_bot.reading.articles.words import has, may_name_a_size
from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_bot.uploads.price_lists.columns import listed_as
from acopla_bot.uploads.price_lists.entries import Entry


class Ours(NamedTuple):
    articles: tuple[Article, ...]
    sure: bool
    pieces: int | None = 1  # That the price buys. None is a pack of unknown size.


def matched(entry: Entry) -> Ours | None:
    """None for other goods, and for a used part or another make's that has the name of ours."""
    if not (ours := _named(entry)):
        return None
    sure, brand, condition = ours.sure, entry.text("brand"), entry.text("wear")
    if "used" in remarks_in(condition):
        return None
    if entry.under.foreign and "used" in remarks_in(entry.under.caveat):
        return None
    sure &= not entry.under.caveat
    if entry.under.foreign or (re.search(r"\w", brand) and not _names_our_maker(brand)):
        if not (_names_our_maker(brand) or _names_our_maker(entry.name)):
            return None
        sure = False
    if re.search(r"\w", condition) and not listed_as(condition, "wear"):
        sure = False
    if remarks_in(entry.text("note")) & {"used", "copy", "inactive"}:
        sure = False
    pieces = _pieces(entry, ours.articles[0].part)
    return Ours(ours.articles, sure and pieces == 1, pieces)


@lru_cache(maxsize=1024)
def _names_our_maker(text: str) -> bool:
    return has(words_of(text), "maker")


def _named(entry: Entry) -> Ours | None:
    name = with_its_family(entry.name, entry.under)
    coded, exact = _coded(entry, "maker_code")
    if not (is_the_makers := bool(coded)):
        coded, exact = _coded(entry, "code")
    if not (coded or may_name_a_size(name)):
        return None
    if listed_as(unit := entry.text("unit"), "units") == "pair" and name:
        name = f"{name} {unit}"  # A hub that is sold by the pair is our pair of hubs.
    named = described_under(name, entry.under) if may_name_a_size(name) else described(name)
    if named.foreign:
        return None
    if agreeing := tuple(each for each in named.articles if each.key in {one.key for one in coded}):
        return Ours(agreeing, named.sure and len(agreeing) == 1)
    if named.articles:  # The shop's own number may only look like a maker's code.
        rivals = coded if is_the_makers or exact else ()
        return Ours(named.articles + rivals, named.sure and not rivals)
    if coded and (named.about_a_coupling or not name):
        return Ours(coded, exact and not re.search(r"\d", name))
    return None


def _coded(entry: Entry, column: str) -> tuple[tuple[Article, ...], bool]:
    """And whether it is exact: a spreadsheet turns 9.10 into 9.1, which is another coupling."""
    code = entry.text(column)[:40]
    if re.match(r"9[.,]\d", code):
        padded = (code + "0", code + "00") if code[2:].isdigit() else ()
        found = by_code(code, *padded)
        return found, len(found) == 1
    if not code or code.isdigit() or not may_name_a_size(code):
        return (), False
    if re.search(r"\d", entry.name):
        return described(code)[:2]
    return described_under(f"{entry.name} {code}".strip(), entry.under)[:2]


def _pieces(entry: Entry, part: Part) -> int | None:
    """By the description, a note, the heading, or the columns for the unit and the packing."""
    texts = entry.name, entry.text("note"), entry.under.caveat
    found = [pieces_in(text, part) for text in texts if text]
    for text in filter(None, (entry.text("unit"), entry.text("pack"))):
        units = vocabulary("price_lists").keys_in(tokenize(text), "units")
        if count := re.search(r"[1-9]\d*", text):
            found.append(1 if part is Part.HUBS and count[0] == "2" else int(count[0]))
        elif "pair" in units:
            found.append(1 if part is Part.HUBS else 2)
        elif units:
            found.append(None)
    return next((each for each in found if each and each > 1), None if None in found else 1)
