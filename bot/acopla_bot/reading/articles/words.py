"""A text's words as orders and price lists need them: each name of a size is one token."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial

from acopla_bot.reading.context import tags
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.tags import tag
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Tags, Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.lookup import By, Match, lookup, name_words
from acopla_core.terms import Maker

PARTS = tags("element hub hubs")
_LONGEST_NAME = 7  # In tokens.
# The shared lists use these tags in a wider sense, or for something else.
_REDEFINED = tags("with belt size_label price money")
_MAKERS = frozenset(each.lower() for each in Maker)
_lookup = lru_cache(maxsize=1024)(lookup)


def article_words(text: Text, *tables: str) -> list[Token]:
    """With the shared tags and the keys of articles.toml, those of `tables` included.

    A token tagged `name` means its matches, and one tagged `build` a family's variant.
    """
    words = list(
        _with_names(list(_listed(text, ("articles", "builds", *tables))), "orders" in tables)
    )
    belts = any(
        "belt" in _family_tags(match.size.family)
        for each in words
        if "name" in each.tags
        for match in each.meaning
    )
    for each in words:
        if "belt" in each.tags:
            each.tags |= {"element" if belts else "other_thing"}
    # "Tampa bipartida" is what is sold, unless it follows the coupling that has it.
    for each in words[: first(words, tags("name coupling element"))]:
        if "construction" in each.tags:
            each.tags |= {"loose_part"}
    return words


def first(words: Sequence[Token], wanted: Tags) -> int | None:
    return next((at for at, each in enumerate(words) if each.tags & wanted), None)


def has(words: Sequence[Token], names: str) -> bool:
    return first(words, tags(names)) is not None


def tags_at(words: Sequence[Token], at: int) -> Tags:
    return words[at].tags if 0 <= at < len(words) else frozenset()


@cache
def _family_tags(family: str) -> Tags:
    """The tags of the words for a family's kind, which tell whether its element is a belt."""
    entries = catalogue().families[family].words
    return frozenset().union(*(tags_of(each) for word in entries for each in Text(word).pieces))


def _listed(text: Text, tables: tuple[str, ...]) -> Iterator[Token]:
    words, at = list(_tagged(text)), 0
    while at < len(words):
        word = words[at]
        listed = partial(vocabulary("articles").at, words, at, language=text.language)
        # An order keeps the figure of "furo 28", which in a description only marks the article.
        if not (
            found := (tables[-1] == "orders" and listed("orders", key="bore")) or listed(*tables)
        ):
            at += 1
            yield word
            continue
        at, key = found.end, found.key
        if found.table == "builds":
            hub = word.tags & {"hub"} | tags(*vocabulary("articles").keys_in([word], "articles"))
            yield replace(word, end=words[at - 1].end, tags=hub & PARTS | {"build"}, meaning=key)
        elif at > found.start + 1:
            yield replace(word, end=words[at - 1].end, kind="word", tags=tags(key))
        else:
            own = tags("spare element" if key == "spare" else key)
            yield replace(word, tags=word.tags - PARTS - {"unknown"} | own)


def _tagged(text: Text) -> Iterator[Token]:
    """Each word has the tags of the phrase that it stands in, and a figure stays a figure."""
    phrases = {each.start: each for each in text.tokens if each.end > each.start}
    phrase = None
    for word in _parted(text):
        phrase = phrases.get(word.start, phrase)
        shared = phrase.tags - {"num", "figure"} if phrase and word.start < phrase.end else tags()
        if phrase and "letters" in shared:  # "Gê erre" is GR.
            if word.start == phrase.start:
                yield phrase
            continue
        if word.kind == "number":
            shared = tags("num link" if word.meaning.weak else "num figure")
        elif word.text in (":", "?"):  # Even at the end of a phrase such as "cliente:".
            shared = tag([word], None)[0].tags
        elif word.text in _MAKERS:
            shared = tags("maker")
        elif phrase and phrase.end > word.end and phrase.start == word.start:
            shared |= tags_of(word) & tags("element coupling hub and plus of")
        elif "machine" in shared:
            shared = tags_of(word) or shared
        yield replace(word, tags=shared - _REDEFINED or tags("filler"))


def _parted(text: Text) -> Iterator[Token]:
    """Here `140/100` is no fraction, and `1 140 TM` is no speed."""
    for at, word in enumerate(text.words):
        after = text.words[at + 1].text if at + 1 < len(text.words) else ""
        compound = word.kind == "number" and " " in word.text and not word.meaning.spelt
        if compound and (word.meaning.fraction or "/" in word.text or after.upper() in _families()):
            for piece in text.pieces:
                if word.start <= piece.start < word.end:
                    yield from read_numbers([piece], text.language)
        else:
            yield word


def _with_names(words: list[Token], infers: bool) -> Iterator[Token]:
    at, branded, follows_a_name = 0, has(words, "maker"), False
    while at < len(words):
        word = words[at]
        end, matches = _name_at(words, at, branded)
        if (
            matches
            and matches[0].by is By.INFERRED
            and not (infers and (len(word.text) > 3 or has(words, "other_make coupling")))
        ):
            matches = ()  # An order may say "1060T10", but a shop's row of that name is not ours.
        if matches and not _is_plain_speech(words, at, end, follows_a_name):
            yield replace(
                word, end=words[end - 1].end, kind="word", tags=tags("name"), meaning=matches
            )
            yield from (each for each in words[at:end] if "build" in each.tags)
            at, follows_a_name = end, True
        else:
            yield word
            at += 1
            follows_a_name &= not word.tags & {"break", "and", "num"}


def _is_plain_speech(words: list[Token], at: int, end: int, follows_a_name: bool) -> bool:
    """'E 97' and 'AT 50' are names of sizes, but not in 'GR 82 e 97 peças' or 'GR 82 at 50'."""
    if end != at + 2 or words[at + 1].glued:
        return False
    word = words[at]
    leads_on = "and" in word.tags and not (word.capital and tags_at(words, at - 1) & {"of", "num"})
    return leads_on or ("link" in word.tags and follows_a_name)


def _name_at(words: list[Token], at: int, branded: bool) -> tuple[int, tuple[Match, ...]]:
    """The longest name that starts here."""
    found: tuple[int, tuple[Match, ...]] = at, ()
    written: list[str] = []
    for end, word in enumerate(words[at : at + _LONGEST_NAME], at + 1):
        if word.kind == "number":
            if written and written[-1][-1].isdigit():
                break  # "1 30 TM" is not 130 TM.
            spelt = word.meaning.spelt
            written.append(f"{word.meaning.value:g}" if spelt else word.text)
        elif written and word.tags & {"build", "size_label"}:
            continue
        elif word.text in name_words() and "maker" not in word.tags and not word.tags & PARTS:
            written.append(word.text)
        elif not written or word.text not in ("-", "/", ".", "_", "°"):
            break
        else:
            if written[-1][-1].isdigit():  # Only `140/100` and `60-TM` go on after a figure.
                if not word.glued or word.text == ".":
                    break
                if "num" in tags_at(words, end):
                    written.append("/")
            continue
        runs_on = end < len(words) and words[end].glued and words[end].kind in ("number", "word")
        if runs_on and words[end].text != "x":
            continue
        # A family whose number comes first is also written "Metalflex M-11".
        turned = branded and len(written) == 2 and written[0].upper() in _families()
        ours = _lookup(" ".join(reversed(written))) if turned else ()
        if matches := tuple(filter(_is_as_listed, ours or _lookup(" ".join(written)))):
            found = end, matches
    return found


def _is_as_listed(match: Match) -> bool:
    """A size with a spacer or a brake has another price. A family's plain model comes first."""
    if match.model:
        model = catalogue().families[match.size.family].models[0]
        return not model.meets and match.model in model.names
    return True


@cache
def _families() -> dict[str, frozenset[str]]:
    """Each family's letters, with the first number in each of its sizes' names."""
    return {
        name: frozenset(re.findall(r"[1-9]\d*", size.number)[0] for size in family.sizes)
        for name, family in catalogue().families.items()
    }


def may_name_a_size(text: str) -> bool:
    """Whether it has a part code, or a family's letters and one of its numbers.

    This rules out most of a price list's rows without tokenising them.
    """
    if any(map(_lookup, re.findall(r"(?<![\d.,])\d[.,]\d+", text))):
        return True
    named = _families().keys() & re.findall("[A-Z]+", text.upper())
    numbers = re.findall(r"[1-9]\d*", text) if named else ()
    return any(not _families()[each].isdisjoint(numbers) for each in named)
