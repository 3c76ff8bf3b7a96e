"""Which of our articles a shop's description is, if any."""

import re
from typing import NamedTuple

from acopla_bot.model.prices import Article, Part
from acopla_bot.reading.articles.words import patterns
from acopla_core.catalogue import Size
from acopla_core.lookup import By, Match, lookup
from acopla_core.words import fold

PART_OF_A_CODE = {By.CODE: Part.COMPLETE, By.HUBS_CODE: Part.HUBS, By.ELEMENT_CODE: Part.ELEMENT}
_NAME = re.compile(
    r"(?<![a-z\d])(?:(?:gr|mn|mxc?|mb|mc|cr|co|tm|gm)[ ._/-]{0,3}\d{1,4}(?:/(?:90|100|140|200))?(?![\d]|[.,]\d)"
    r"|(?<![.,/])\d{1,4}[ -]?(?:tm|gm|m)(?![a-z\d/]))"
)
_CODE = re.compile(r"(?<![\w.,/])9[.,]\d{1,3}(?: ?b|/1)?(?![\w/]|[.,]\d)")
# Other ways of writing a name, and what the rules below know them as.
_SPELLINGS = [
    (re.compile(written), known)
    for written, known in (
        (r"(?<=[a-z.] )(?:tam|tamanho|size|no?|n°|num)\W{0,2}(?=\d)", ""),
        (r"(madeflex|metalflex) tipo\b", r"\1"),
        (r"\btipo(?= (?:cruzeta|correia|grade|pneu|engrenage))", "de"),
        (r"(metalflex.{0,20}?)\bm[ -](\d\d?)\b", r"\1\2m"),
        (r"(mx\W?(?:140|200))-(?=\d)", r"\1/"),
        (r"\bmx (cubo cheio) (\d+)", r"mx \2 \1"),
        (r"\b(gr|mn|mxc?|mb|mc|cr|co)/(?=\d)", r"\1 "),
        (r"(\dgm)20\b", r"\1"),
    )
]
_INCLUDED = re.compile(r"\b(?:com|c|with|w)\W+(?:2 )?$")


class Described(NamedTuple):
    articles: tuple[Article, ...] = ()
    sure: bool = False
    foreign: bool = False  # It is plainly something else, whatever its code says.


def described(description: str) -> Described:
    text, words = _tidied(fold(description)), patterns("words")
    names = list(_NAME.finditer(text))
    codes = by_code(*_CODE.findall(text))
    before = text[: names[0].start()] if names else text
    ours, other = words["ours"].search(text), words["other_things"].search(before)
    coupling = words["coupling"].search(text)
    accessory = other and not (
        coupling and coupling.start() < other.start() and words["complete"].search(text)
    )
    rival = words["other_makes"].search(text)
    if accessory or (rival and not ours):
        return Described(foreign=True)
    sizes = _sizes(
        text, [match for each in names for match in lookup(each[0]) if match.by is By.NAME]
    )
    part, named = (
        part_named(text),
        bool(ours or coupling or words["element"].search(text) or words["hubs"].search(text)),
    )
    if part is None:
        return Described(foreign=True)
    if not sizes:
        return (
            Described(codes, sure=len(codes) == 1 and not names)
            if named or _CODE.fullmatch(text)
            else Described()
        )
    rest = words["complete"].sub("", without_the_hub_build(_CODE.sub("", _NAME.sub("", text))))
    if not named and (
        re.search(r"\w", rest) or not any(re.search("[a-z]{2}", each[0]) for each in names)
    ):
        return Described()
    articles = tuple(Article(each, part) for each in sizes)
    if agreeing := tuple(each for each in codes if each.size in sizes and not _names_a_part(text)):
        articles = agreeing
    denied = codes and not {each.key for each in codes} & {each.key for each in articles}
    incomplete = part is Part.COMPLETE and words["without_element"].search(text)
    doubtful = (
        denied
        or incomplete
        or words["altered"].search(text)
        or (rival and rival.start() < names[0].start())
    )
    both_builds = words["solid_hub"].search(text) and words["standard_hub"].search(text)
    # In "<some word> p/ acoplamento", that word is the article.
    led = coupling and re.search(
        "[a-z]{3}", words["ours"].sub("", _NAME.sub("", text[: coupling.start()]))
    )
    if led and not (_names_a_part(text) or agreeing):
        articles, doubtful = tuple(Article(size, each) for size in sizes for each in Part), True
    if not agreeing and part is not Part.COMPLETE and _may_only_describe_it(text, names[0]):
        articles += tuple(Article(each, Part.COMPLETE) for each in sizes)
    doubtful = doubtful or both_builds or _may_be_another_thing(text, names[0])
    return Described(articles + (codes if denied else ()), sure=len(articles) == 1 and not doubtful)


def _tidied(text: str) -> str:
    for written, known in _SPELLINGS:
        text = written.sub(known, text)
    words = patterns("words")
    if re.search(r"\bco\W?\d", text) and (
        words["coupling"].search(text) or words["ours"].search(text)
    ):
        return words["belt"].sub("banda", text)  # CO's element is a belt.
    return text


def _may_only_describe_it(text: str, name: re.Match[str]) -> bool:
    """'Acoplamento MB55 elemento laranja' is a coupling; '… MB55 - elemento' is not."""
    words = patterns("words")
    before, after = text[: name.start()], without_the_hub_build(text[name.end() :])
    if not words["coupling"].search(before) or _names_a_part(before):
        return False
    parts = filter(None, (words[each].search(after) for each in ("element", "hubs")))
    return any(re.search("[a-z]{2}", after[each.end() :]) for each in parts)


def _may_be_another_thing(text: str, name: re.Match[str]) -> bool:
    """Our size's name is on its covers and seals too, and a universal joint has a 'cruzeta'."""
    words = patterns("words")
    before, after = text[: name.start()], text[name.end() :]
    if words["loose_part"].search(after) and not words["complete"].search(text):
        return True
    if words["coupling"].search(text):
        return False
    if not _names_a_part(text):
        rest = words["ours"].sub("", without_the_hub_build(_CODE.sub("", f"{before} {after}")))
        return bool(re.search("[a-z]{3}", rest))
    for known in ("element", "hubs", "complete", "describing"):
        before = words[known].sub("", without_the_hub_build(before))
    return bool(re.search("[a-z]{4}", before)) and not words["ours"].search(text)


def by_code(*codes: str) -> tuple[Article, ...]:
    matches = (match for each in codes for match in lookup(each) if match.by in PART_OF_A_CODE)
    articles = (Article(each.size, PART_OF_A_CODE[each.by]) for each in matches)
    return tuple({each.key: each for each in articles}.values())


def part_named(text: str) -> Part | None:
    """None for a single hub. In 'acoplamento com elemento', the element is only included."""
    words, text = patterns("words"), without_the_hub_build(text)
    element, coupling = words["element"].search(text), words["coupling"].search(text)
    if words["complete"].search(text) and not (element and element.start() == 0):
        return Part.COMPLETE
    if hubs := words["hubs"].search(text):
        with_hubs = coupling and _INCLUDED.search(text, coupling.end(), hubs.start())
        and_element = element and re.search(r"(?:\+|\b(?:e|and))\W*$", text[: element.start()])
        return Part.COMPLETE if with_hubs or and_element else Part.HUBS
    if words["hub"].search(text):
        return None
    included = (
        element
        and coupling
        and coupling.start() < element.start()
        and re.search(r"\b(?:com|c|de|with|w|sem|s)\W+$", text[: element.start()])
    )
    of_its_kind = (
        element
        and coupling
        and 0 <= element.start() - coupling.end() < 12
        and not element[0].startswith("el")
    )
    grid_coupling = (
        element and coupling and element[0] == "grid" and coupling.start() == element.end() + 1
    )
    return (
        Part.ELEMENT
        if element and not (included or of_its_kind or grid_coupling)
        else Part.COMPLETE
    )


def without_the_hub_build(text: str) -> str:
    """'Par de cubos cheios' keeps its hubs, and 'MX50 cubo cheio' names none."""
    words = patterns("words")
    return words["standard_hub"].sub(_kept, words["solid_hub"].sub(_kept, text))


def _kept(build: re.Match[str]) -> str:
    return (
        "cubos"
        if build[0].startswith("cubos")
        else "cubo"
        if not build.start() or re.search(r"(?:par|de)\W+$", build.string[: build.start()])
        else ""
    )


def _names_a_part(text: str) -> bool:
    return part_named(text) is not Part.COMPLETE or bool(patterns("words")["complete"].search(text))


def of_the_build(text: str, sizes: list[Size]) -> list[Size]:
    """MX is the standard hub, unless the text says the solid one."""
    solid = bool(patterns("words")["solid_hub"].search(text))
    twins = {each.name for each in sizes if each.family == "MX"} & {
        each.name for each in sizes if each.family == "MXC"
    }
    return [each for each in sizes if each.name not in twins or (each.family == "MXC") == solid]


def _sizes(text: str, matches: list[Match]) -> list[Size]:
    return of_the_build(text, list({each.size.key: each.size for each in matches}.values()))
