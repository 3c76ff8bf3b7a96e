"""Which of our articles a shop's description is, if any."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from acopla_bot.model.prices import Article, Part
from acopla_bot.reading.articles.words import PARTS, article_words, first, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token, tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import Size, catalogue
from acopla_core.lookup import By, Match, lookup

PART_OF_A_CODE = {By.CODE: Part.COMPLETE, By.HUBS_CODE: Part.HUBS, By.ELEMENT_CODE: Part.ELEMENT}
OTHER_THINGS = tags("other_thing loose_part")
_KNOWN = PARTS | tags("name maker coupling complete build pair set size_label")

Words = Sequence[Token]


class Described(NamedTuple):
    articles: tuple[Article, ...] = ()
    sure: bool = False
    foreign: bool = False  # It is plainly something else, whatever its code says.
    about_a_coupling: bool = False


@lru_cache(maxsize=16)
def words_of(description: str) -> Words:
    return article_words(Text(description))


@lru_cache(maxsize=1024)
def described(description: str) -> Described:
    words = words_of(description)
    matches = [match for each in words if "name" in each.tags for match in each.meaning]
    places = [
        at for at, each in enumerate(words) if "name" in each.tags and each.meaning[0].by is By.NAME
    ]
    name = places[0] if places else len(words)
    remarks = remarks_in(description)
    unbranded = remarks & {"copy", "brand"} and not has(words, "maker")
    if _is_foreign(words, name) or "used" in remarks or unbranded:
        return Described(foreign=True)
    codes, about = _coded(matches), has(words, "maker coupling complete element hubs pair")
    if not places:
        fits = about or len(words) == 1
        sure = fits and len(codes) == 1 and not _misnamed(words)
        return Described(codes if fits else (), sure, about_a_coupling=about)
    sizes = of_the_build(words, [each.size for each in matches if each.by is By.NAME])
    # "8M" alone is as likely a length or a belt's pitch, and "Tamanho: GR 82" may be any part.
    if not about and (
        len(sizes[0].family) == 1 or _has_other_words(words, 1) or has(words, "num size_label")
    ):
        return Described()
    part = part_named(words)
    articles = tuple(Article(each, part or Part.COMPLETE) for each in sizes)
    if agreeing := tuple(each for each in codes if each.size in sizes and not names_a_part(words)):
        articles = agreeing
    denied = codes and not {each.key for each in codes} & {each.key for each in articles}
    doubtful = bool(denied) or _is_altered(words, name) or _may_be_another_thing(words, name)
    doubtful |= "copy" in remarks or (
        part is Part.HUBS and "single" in remarks and not has(words, "pair set")
    )
    # In "<some word> p/ acoplamento", that word is the article.
    coupling = first(words, tags("coupling"))
    if _has_other_words(words[: coupling or 0], 3) and not (names_a_part(words) or agreeing):
        articles = tuple(Article(size, each) for size in sizes for each in Part)
    elif not agreeing and names_a_part(words) and _may_only_describe_it(words, name):
        articles += tuple(Article(each, Part.COMPLETE) for each in sizes)
    sure = len(articles) == 1 and not doubtful
    return Described(articles + (codes if denied else ()), sure, about_a_coupling=about)


@lru_cache(maxsize=1024)
def remarks_in(text: str) -> frozenset[str]:
    """The keys of price_lists.toml's remarks that a text has, such as `used` and `pack`."""
    words = tokenize(text)
    return frozenset(
        each.key
        for each in vocabulary("price_lists").scan(words, "remarks")
        # "Usado em bombas" and "used on pumps" say where it goes.
        if not (each.end < len(words) and vocabulary("price_lists").at(words, each.end, "purpose"))
        or each.key != "used"
    )


def pieces_in(description: str, part: Part) -> int | None:
    """How many of the article a description sells at once. None is a pack of unknown size."""
    words, remarks = words_of(description), remarks_in(description)
    counts = [
        int(each.meaning.value) * (2 if "pair" in tags_at(words, at + 1) else 1)
        for at, each in enumerate(words)
        if "figure" in each.tags and each.meaning.value % 1 == 0 and _counts_pieces(words, at, part)
    ]
    in_one = 2 if part is Part.HUBS else 1
    if count := next((each for each in counts if each > in_one), None):
        return None if count % in_one else count // in_one
    if part is not Part.HUBS and has(words, "pair") and not has(words, "hub hubs"):
        return 2
    return None if "pack" in remarks and not counts else 1


def _counts_pieces(words: Words, at: int, part: Part) -> bool:
    """'Kit 10', 'c/ 10', '10 pçs' and '2 pares', but not 'c/ 6 furos' or 'completo c/ 2 cubos'."""

    def remark(place: int) -> str | None:
        inside = 0 <= place < len(words)
        found = vocabulary("price_lists").at(words, place, "remarks") if inside else None
        return found.key if found else None

    after = tags_at(words, at + 1)
    if remark(at + 1 + ("dash" in after and words[at + 1].glued)) in ("count", "pack"):
        return "num" not in tags_at(words, at + 2) or words[at + 1].text != "x"
    if after & PARTS:
        return part is not Part.COMPLETE and (at > 0 or words[at].meaning.value <= 100)
    if after & {"coupling", "pair"}:
        return at > 0 or words[at].meaning.value <= 100
    before = at - 1 - bool(tags_at(words, at - 1) & {"of"})
    if "set" in tags_at(words, before) or remark(before) == "pack":
        return True
    is_last = (
        at + 1 == len(words) or words[at + 1].kind == "mark" or bool(after & {"name", "maker"})
    )
    times = remark(before) == "count" and "num" not in tags_at(words, before - 1)
    # A small number that nothing explains, as in "Elemento GR 82 (10)", is most likely a count.
    is_bare = before < at - 1 or bool(tags_at(words, before) & {"open", "dash", "name"})
    is_small = words[at].meaning.value <= 100 and not words[at].text.startswith("0")
    return is_last and (times or "with" in tags_at(words, before) or (is_bare and is_small))


def by_code(*codes: str) -> tuple[Article, ...]:
    return _coded(match for each in codes for match in lookup(each))


def _coded(matches: Iterable[Match]) -> tuple[Article, ...]:
    found = (
        Article(each.size, PART_OF_A_CODE[each.by]) for each in matches if each.by in PART_OF_A_CODE
    )
    return tuple({each.key: each for each in found}.values())


def part_named(words: Words) -> Part | None:
    """None when it is not said. In 'acoplamento com elemento', the element is only included."""
    element, hub = first(words, tags("element")), _hub(words)
    whole = first(words, tags("coupling name family in_focus complete"))
    leads = element is not None and (whole is None or element < whole)
    if has(words, "complete") and not leads:
        return Part.COMPLETE
    if hub is not None and not (leads and _before(words, hub) & {"of", "for"}):
        included = whole is not None and whole < hub and "with" in _before(words, hub)
        both = element is not None and _before(words, element) & {"plus", "and"}
        return Part.COMPLETE if included or both else Part.HUBS
    if element is None:
        return Part.COMPLETE if has(words, "coupling") else None
    if "without" in _before(words, element):
        return Part.HUBS
    if "with" in _before(words, element) and not leads:
        return Part.COMPLETE
    # "Acoplamento de grade" is a kind of coupling, and "acoplamento GR 82, elemento" is a part.
    coupling = first(words[:element], tags("coupling"))
    of_its_kind = coupling is not None and (
        "of" in _before(words, element)
        or (
            element - coupling <= 3
            and "spare" not in words[element].tags
            and not has(words[coupling:element], "name dash")
        )
    )
    return Part.COMPLETE if of_its_kind else Part.ELEMENT


def is_one_hub(words: Words) -> bool:
    """Hubs are listed in pairs."""
    return (
        _hub(words) is not None
        and part_named(words) is Part.HUBS
        and not has(words, "hubs pair set")
    )


def _hub(words: Words) -> int | None:
    """'Par de cubos cheios' names hubs, and 'MX50 cubo cheio' only a build."""
    for at, each in enumerate(words):
        if each.tags & {"hub", "hubs"} and (
            "build" not in each.tags
            or has(words[max(at - 2, 0) : at], "pair set")
            or not has(words[:at], "name coupling element")
        ):
            return at
    return None


def _before(words: Words, at: int) -> frozenset[str]:
    """The tags of the word before, passing over an article, a figure or a mark."""
    for each in reversed(words[:at]):
        if each.tags & {"with", "without", "of", "for", "plus", "and"}:
            return each.tags
        if each.kind != "mark" and not each.tags & {"link", "num", "the"}:
            break
    return frozenset()


def of_the_build(words: Words, sizes: Iterable[Size]) -> list[Size]:
    """Of sizes that share a name, the build that is said, or else the family that ranks first."""
    said, families = {each.meaning for each in words if "build" in each.tags}, catalogue().families
    twins: dict[str, list[Size]] = {}
    for size in sorted(
        {each.key: each for each in sizes}.values(), key=lambda each: families[each.family].rank
    ):
        twins.setdefault(size.name, []).append(size)
    return [
        size
        for alike in twins.values()
        for size in [each for each in alike if families[each.family].variant in said] or alike[:1]
    ]


def _is_foreign(words: Words, name: int) -> bool:
    other = first(words[:name], OTHER_THINGS)
    accessory = other is not None and not (
        has(words[:other], "coupling") and has(words, "complete")
    )
    rival = has(words, "other_make") or any(
        "name" in each.tags and each.meaning[0].by is By.EQUIVALENT and _is_a_make(each)
        for each in words
    )
    return accessory or is_one_hub(words) or (rival and not has(words, "maker"))


def _is_a_make(name: Token) -> bool:
    """Whether a name begins with another maker's, as 'Vulkan GE 82' does."""
    return len(name.text) > 2


def _misnamed(words: Words) -> bool:
    """A family's letters with a number that it does not have."""
    return any(
        each.text.upper() in catalogue().families and has(words[max(at - 1, 0) : at + 3], "num")
        for at, each in enumerate(words)
    )


def _is_altered(words: Words, name: int) -> bool:
    element = first(words, tags("element"))
    bare = element is not None and "without" in _before(words, element) and _hub(words) is None
    # "Madeflex tipo GR 82" is ours, and "acoplamento tipo GR 82" is a copy.
    altered = any(
        "altered" in each.tags and not ("link" in each.tags and "maker" in tags_at(words, at - 1))
        for at, each in enumerate(words)
        if not tags_at(words, at + 1) & {"colon"}
    )
    return bare or altered or has(words[:name], "other_make")


def names_a_part(words: Words) -> bool:
    return part_named(words) in (Part.HUBS, Part.ELEMENT) or has(words, "complete")


def _has_other_words(words: Words, letters: int, known: str = "") -> bool:
    return any(
        each.kind == "word" and len(each.text) >= letters and not each.tags & (_KNOWN | tags(known))
        for each in words
    )


def _may_only_describe_it(words: Words, name: int) -> bool:
    """'Acoplamento MB55 elemento laranja' is a coupling; '… MB55 - elemento' is not."""
    before, after = words[:name], [each for each in words[name + 1 :] if "build" not in each.tags]
    if not has(before, "coupling") or names_a_part(before) or part_named(words) is Part.COMPLETE:
        return False
    part = first(after, PARTS)
    return part is not None and _has_other_words(after[part + 1 :], 2)


def _may_be_another_thing(words: Words, name: int) -> bool:
    """Our size's name is on its covers and seals too, and a universal joint has a 'cruzeta'."""
    leads = tags("set pair dash colon comma open")
    loose = any(
        "loose_part" in words[at].tags and words[at - 1 - ("of" in words[at - 1].tags)].tags & leads
        for at in range(name + 1, len(words))
    )
    if loose and not has(words, "complete"):
        return True
    if has(words, "coupling"):
        return False
    if not names_a_part(words):
        return _has_other_words(words, 3, "with")
    return _has_other_words(words[:name], 4, "describing") and not has(words, "maker")
