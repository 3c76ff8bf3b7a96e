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
    words_of,
)
from acopla_bot.reading.articles.words import PARTS, has, may_name_a_size
from acopla_bot.reading.context import tags
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.lookup import lookup

_THINGS = PARTS | OTHER_THINGS | tags("coupling complete build")
_KEPT = _THINGS | tags("pair set with without of for")
_HARMLESS = _KEPT | tags("maker other_make describing link size_label name")


class Heading(NamedTuple):
    words: str = ""  # Those that say what is sold.
    family: str = ""
    sure: bool = True
    caveat: str = ""  # The heading itself, if its goods may be used, boxed or of another make.
    foreign: bool = False  # They plainly are used, or of another make.
    is_about_couplings: bool = False
    is_a_column: bool = False  # It heads one part's prices, so it overrules the row's own words.

    @property
    def says_something(self) -> bool:
        return bool(self.words or self.family or self.caveat)

    def around(self, name: str) -> str:
        """'Borrachas GR 82', but 'GR 82 com elemento'."""
        follows = has(words_of(self.words)[:1], "with without")
        return (f"{name} {self.words}" if follows else f"{self.words} {name}").strip()

    def then(self, new: "Heading", at_once: bool) -> "Heading":
        """What holds after the next heading, which may end this section or only divide it."""
        if at_once:
            new = new._replace(
                family=new.family or self.family,
                caveat=new.caveat or self.caveat,
                foreign=new.foreign or self.foreign,
            )
        if new.words or not self.is_about_couplings:
            return new
        goes_on = at_once or bool(new.family)
        sure = self.sure and new.sure and (goes_on or self.is_of_whole_couplings)
        return new._replace(words=self.words, sure=sure, is_about_couplings=True)

    @property
    def is_of_whole_couplings(self) -> bool:
        return part_named(words_of(self.words)) is Part.COMPLETE


@lru_cache(maxsize=1024)
def heading(text: str) -> Heading:
    words, remarks = words_of(text), remarks_in(text)
    families = [
        each
        for each in words
        if each.text.upper() in catalogue().families and not each.tags & {"and", "name"}
    ]
    listed = vocabulary("price_lists").scan(words, "remarks")
    known = {at for each in listed for at in range(each.start, each.end)}
    is_plain = all(
        each.kind != "word" or each.tags & _HARMLESS or each in families or at in known
        for at, each in enumerate(words)
    )
    is_about_couplings = has(words, "element hub hubs coupling complete")
    rival = "copy" in remarks or (has(words, "other_make") and not has(words, "maker"))
    # A letterhead may have "Caixa postal", or the makes that the shop also sells.
    warns = (rival or remarks & {"pack", "inactive", "ended"}) and (is_plain or is_about_couplings)
    found = Heading(
        family=families[0].text.upper() if len(families) == 1 else "",
        sure="spares" not in remarks,
        caveat=text if warns or "used" in remarks else "",
        foreign=is_plain and (rival or "used" in remarks) and not has(words, "and"),
        is_about_couplings=is_about_couplings,
    )
    names_goods = has(words, "loose_part build") or (is_plain and has(words, "other_thing"))
    if not (is_about_couplings or names_goods):
        return found
    kept = [each for each in words if each.tags & _KEPT]
    while kept[0].tags.isdisjoint(_THINGS | tags("pair set with without")):
        del kept[0]
    while kept[-1].tags.isdisjoint(_THINGS | tags("pair set")):
        del kept[-1]
    found = found._replace(words=" ".join(text[each.start : each.end] for each in kept))
    # "Acoplamentos e elementos" has both, "Casa da Borracha" is a firm, and "Cubos" may be single.
    is_mixed = has(words, "and comma") and sum(bool(each.tags & _THINGS) for each in words) > 1
    whole = found.is_of_whole_couplings
    may_be_single = has(words, "hubs") and not whole and not has(words, "pair set")
    is_clear = found.sure if whole else is_plain
    return found._replace(
        sure=is_clear and not (is_mixed or may_be_single or has(words, "altered"))
    )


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
    words = words_of(name)
    if under.is_a_column and own.articles:
        whole = described(under.around(own.articles[0].size.name))
        parts = [each.part for each in whole.articles[:1]]
        articles = tuple(each._replace(part=part) for each in own.articles for part in parts)
        sure = own.sure and whole.sure and under.sure and not names_a_part(words)
        return own._replace(articles=articles, sure=sure, foreign=whole.foreign)
    names_a_coupling = has(words, "coupling")
    if names_a_part(words) or (names_a_coupling and has(words_of(under.words), "other_thing")):
        return own
    whole = described(under.around(name))
    if under.sure and (whole.articles == own.articles or not names_a_coupling):
        return whole
    if not under.sure and names_a_coupling and under.is_about_couplings:
        return own
    options = [*whole.articles, *own.articles]
    if whole.articles == own.articles:
        options += (each._replace(part=Part.ELEMENT) for each in own.articles)
    return Described(tuple({each.key: each for each in options}.values()), about_a_coupling=True)
