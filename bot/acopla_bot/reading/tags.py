"""Stage 3: each token, or the longest phrase that it starts, gets its tags."""

from dataclasses import replace
from functools import cache, lru_cache
from itertools import pairwise, product

from acopla_bot.reading.context import tags
from acopla_bot.reading.duty.machine_names import by_trade_name, name_at
from acopla_bot.reading.lexicon import Entry, Phrase, key_after, lexicon
from acopla_bot.reading.numbers.number import Number, is_motor_speed
from acopla_bot.reading.tokens import Tags, Token
from acopla_core.words import near

UNKNOWN, MACHINE = frozenset({"unknown"}), frozenset({"machine"})
_MARKS = {
    ",": "comma break",
    ";": "semicolon stop break",
    "|": "comma break",
    ".": "dot stop break",
    "..": "dots break",
    "!": "stop break",
    "?": "question stop break",
    "\n": "newline stop break",
    ":": "colon",
    "=": "colon equals",
    "(": "open",
    "[": "open",
    ")": "close",
    "]": "close",
    "/": "slash",
    "\\": "slash",
    "-": "dash",
    "~": "tilde link",
    "+": "plus",
    ">": "mark arrow",
    "@": "link",
    "*": "corrector star",
    "'": "apostrophe",
    "item": "item stop break",  # Where a list's entry or a table's row begins.
    "address": "address",
    "phone": "phone",
    "other": "mark",
}
_MARK_TAGS = {mark: tags(names) for mark, names in _MARKS.items()}
_NOUNS = tags("unknown other_label reference pulley spacer cylinders")
# A slip in one of these would lose something that matters, so they are found through one.
_WORTH_A_GUESS = tags(
    "reversing spacer brake vertical inverter electric engine turbine gearbox coupling",
    "cylinders starts power_label speed_label rpm inch ambient cv hp element alignment",
)


def tag(tokens: list[Token], language: str | None) -> list[Token]:
    tagged: list[Token] = []
    at = 0
    while at < len(tokens):
        first = tokens[at]
        at, text, found, meaning = _at(tokens, at, language)
        end = tokens[at - 1].end
        last = tagged[-1].tags if tagged else UNKNOWN
        is_after_a_part = last & tags("other_label pulley") and "dimension" not in last
        if found & _NOUNS and _owns_a_shaft(tagged, found):
            found = tags("equipment")
        elif "owned_shaft" in found and "hole" not in found and is_after_a_part:
            tagged[-1] = replace(tagged[-1], tags=tags("equipment"))  # "Pulley shaft".
        tagged.append(
            Token(first.start, end, text, first.kind, first.glued, first.capital, found, meaning)
        )
    return tagged


def _owns_a_shaft(before: list[Token], found: Tags) -> bool:
    """Whatever 'o eixo da ...' names is equipment. So is the ... of 'eixo motor 42, eixo ...'."""
    if len(before) < 2 or found & tags("dimension gearbox jackshaft link"):
        return False
    if "of_the" in before[-1].tags:
        labels = [before[-2]]
        if any("and" in each.tags for each in before[-3:-1]) and "of" in before[-1].tags:
            # "Eixo do motor 40 e o do tambor 50".
            labels += (one for one, other in pairwise(before[-10:-3]) if "of_the" in other.tags)
        return any(each.tags & tags("shaft hole stub") == {"shaft"} for each in labels)
    label = before[-1]
    return bool(label.tags & tags("shaft side") and "owned_shaft" not in label.tags) and any(
        first.text == label.text and "motor" in second.tags
        for first, second in pairwise(before[-8:])
    )


def _at(tokens: list[Token], at: int, language: str | None) -> tuple[int, str, Tags, object]:
    """The place after the longest thing that starts here, its text, its tags and its meaning."""
    token = tokens[at]
    after, entry = _longest_phrase(tokens, at, language)
    of_the_coupling = entry and ("pt", "element") in entry.listed  # "De borracha para…"
    named = name_at(tokens, at) if token.kind == "word" and not of_the_coupling else None
    if named and (named[0] > after or (named[0] == after and not (entry and entry.listed))):
        return named[0], token.text, MACHINE, named[1]
    if entry and entry.machine:
        written = " ".join(each.text for each in tokens[at:after])
        return after, token.text, MACHINE, by_trade_name(entry.machine, written)
    if entry and (after > at + 1 or token.kind != "number"):
        return after, entry.letters or token.text, _in(entry, language), None
    return at + 1, token.text, _own_tags(token), token.meaning


def tag_sets() -> set[Tags]:
    """Every set of tags that a token can have."""
    entries = set(lexicon().phrases.values())
    words = {_in(each, language) for each in entries for language in (None, *each.languages)}
    flags = product((False, True), repeat=6)
    numbers = {_number_tags(size, *each) for each in flags for size in range(3)}
    alone = {frozenset({name}) for each in words for name in each}  # For a field that is known.
    return words | alone | numbers | {UNKNOWN, MACHINE, *_MARK_TAGS.values()}


def _in(entry: Entry, language: str | None) -> Tags:
    return entry.tags_in(language) or tags("letters")


def _longest_phrase(tokens: list[Token], at: int, language: str | None) -> tuple[int, Entry | None]:
    words = lexicon()
    phrase: Phrase = (tokens[at].text,)
    best = at + 1, words.phrases.get(phrase)
    while phrase in words.beginnings and (next_at := at + len(phrase)) < len(tokens):
        if tokens[next_at].text == "-" and not any(
            each.glued for each in tokens[next_at : next_at + 2]
        ):
            break  # "380 V - belt conveyor" has no V-belt.
        phrase += (key_after(tokens[next_at - 1], tokens[next_at]),)
        entry = words.phrases.get(phrase)
        starts = (
            each.capital or each.kind == "number" for each in tokens[next_at + 1 : next_at + 2]
        )
        if entry and phrase[-1] == "." and "inch" in _in(entry, None) and any(starts):
            break  # The full stop of "2 in. Next" also ends the sentence.
        # The full stop after the Portuguese "dia" does not make it the English "dia.".
        native = best[1] and language in best[1].languages and phrase[-1] == "."
        if entry and not (native and language not in entry.languages):
            best = next_at + 1, entry
    return best if best[1] else (at, None)


def _own_tags(token: Token) -> Tags:
    if token.kind == "number":
        return _of_a_number(token.meaning)
    if token.kind in ("word", "digits"):
        return _with_a_slip(token.text)
    return _MARK_TAGS.get(token.text) or _MARK_TAGS.get(token.kind) or _MARK_TAGS["other"]


@lru_cache(maxsize=4096)
def _of_a_number(number: Number) -> Tags:
    value = number.value
    return _number_tags(
        (value >= 10) + (value >= 100),
        value % 1 == 0,
        number.weak,
        number.spelt,
        number.fraction is not None,
        is_motor_speed(value),
        value == 1,
    )


@cache
def _number_tags(
    size: int, whole: bool, weak: bool, spelt: bool, fraction: bool, speed: bool, one: bool
) -> Tags:
    flags = {
        "int": whole,
        "figure": not weak,
        "link": weak,
        "spelt": spelt,
        "fraction": fraction,
        "speed": speed,
        "one": one,
    }
    return frozenset(
        {"num", ("digit", "tens", "hundreds")[size], *(name for name, on in flags.items() if on)}
    )


@lru_cache(maxsize=4096)
def _with_a_slip(word: str) -> Tags:
    if not 7 <= len(word) <= 16:
        return UNKNOWN
    close = near(word, _guessable().get(word[0], ()), 1)
    return _in(lexicon().phrases[close[0],], None) if close else UNKNOWN


@cache
def _guessable() -> dict[str, list[str]]:
    by_letter: dict[str, list[str]] = {}
    for phrase, entry in lexicon().phrases.items():
        if len(phrase) == 1 and len(phrase[0]) >= 7 and _in(entry, None) & _WORTH_A_GUESS:
            by_letter.setdefault(phrase[0][0], []).append(phrase[0])
    return by_letter
