"""What a heading in a price list says of the rows under it."""

import re
from functools import lru_cache
from typing import NamedTuple

from acopla_bot.model.prices import Part
from acopla_bot.reading.articles.descriptions import (
    OTHER_THINGS,
    Described,
    described,
    names_a_part,
    part_named,
    remarks_in,
)
from acopla_bot.reading.articles.words import PARTS, article_words, has, may_name_a_size
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.lookup import lookup

_THINGS = PARTS | OTHER_THINGS | tags("coupling complete build")
_KEPT = _THINGS | tags("pair set with without of for")
_HARMLESS = _KEPT | tags("maker describing link size_label")


class Heading(NamedTuple):
    words: str = ""  # Those that say what is sold. They are read as if they began each row.
    family: str = ""
    sure: bool = True
    foreign: str = ""  # The heading itself, if the goods are used or of another make.
    is_about_couplings: bool = False
    is_a_column: bool = False  # It heads one part's prices, so it overrules the row's own words.

    @property
    def says_something(self) -> bool:
        return bool(self.words or self.family or self.foreign)

    def then(self, new: "Heading", at_once: bool) -> "Heading":
        """What holds after the next heading, which may end this section or only divide it."""
        new = new._replace(foreign=new.foreign or (self.foreign if at_once else ""))
        if at_once and not new.family:
            new = new._replace(family=self.family)
        if new.words or not self.is_about_couplings:
            return new
        goes_on = at_once or bool(new.family)
        sure = self.sure and new.sure and goes_on
        return new._replace(words=self.words, sure=sure, is_about_couplings=True)


@lru_cache(maxsize=1024)
def heading(text: str) -> Heading:
    words, remarks = article_words(Text(text)), remarks_in(text)
    families = [each for each in words if each.text.upper() in catalogue().families]
    families = [each for each in families if len(each.text) > 1 or not each.tags & {"link"}]
    is_plain = all(
        each.kind != "word"
        or each.tags & _HARMLESS
        or each in families
        or vocabulary("price_lists").at([each], 0, "remarks")
        for each in words
    )
    rival = has(words, "other_make") and not has(words, "maker")
    foreign = text if rival or remarks & {"used", "copy"} else ""
    family = families[0].text.upper() if len(families) == 1 else ""
    is_about_couplings = has(words, "element hub hubs coupling complete")
    if not (
        is_about_couplings
        or has(words, "loose_part build")
        or (is_plain and has(words, "other_thing"))
    ):
        return Heading("", family, "spares" not in remarks, foreign)
    start = next(at for at, each in enumerate(words) if each.tags & (_THINGS | {"pair", "set"}))
    kept = " ".join(text[each.start : each.end] for each in words[start:] if each.tags & _KEPT)
    # "Acoplamentos e elementos" has both, "Casa da Borracha" is a firm, and "Cubos" may be single.
    is_mixed = has(words, "and comma") and sum(bool(each.tags & _THINGS) for each in words) > 1
    whole = part_named(words) is Part.COMPLETE
    may_be_single = has(words, "hubs") and not whole and not has(words, "pair set")
    is_clear = "spares" not in remarks if whole else is_plain
    sure = is_clear and not (is_mixed or may_be_single or has(words, "altered"))
    return Heading(kept, family, sure, foreign, is_about_couplings)


def names_only_a_part(name: str) -> bool:
    """Whether a row is just "Completo" or "Par de cubos", under a row that names the size."""
    return (
        not re.search(r"\d", name)
        and (said := heading(name)).is_about_couplings
        and (said.sure or len(name.split()) == 1)
    )


def with_its_family(name: str, under: Heading) -> str:
    """Under "Linha GR", 82 is GR 82."""
    if not (under.family and name[:1].isdigit()):
        return name
    return next(filter(lookup, (f"{under.family} {name}", f"{name} {under.family}")), name)


def described_under(name: str, under: Heading) -> Described:
    """A row that names its own part needs no heading. One that names another than it is a doubt."""
    if not may_name_a_size(name):
        return Described()
    own = described(name)
    if own.foreign or (under.sure and not under.words):
        return own
    words = article_words(Text(name))
    if under.is_a_column and (sizes := {each.size.key: each.size for each in own.articles}):
        whole = described(f"{under.words} {next(iter(sizes.values())).name}")
        parts = [each.part for each in whole.articles[:1]]
        articles = tuple(each._replace(part=part) for each in own.articles for part in parts)
        sure = own.sure and under.sure and not names_a_part(words[:1])
        return own._replace(articles=articles, sure=sure, foreign=whole.foreign)
    is_apart = has(words, "coupling") and has(article_words(Text(under.words)), "other_thing")
    if names_a_part(words) or (is_apart and not under.is_about_couplings):
        return own
    whole = described(f"{under.words} {name}")
    if under.sure and (whole.articles == own.articles or not has(words, "coupling")):
        return whole
    if not under.sure and has(words, "coupling") and under.is_about_couplings and own.sure:
        return own
    articles = {each.key: each for each in (*whole.articles, *own.articles)}
    if not under.sure and whole.articles == own.articles:
        spares = [each._replace(part=Part.ELEMENT) for each in articles.values()]
        articles |= {each.key: each for each in spares}
    return Described(tuple(articles.values()), about_a_coupling=True)
