"""Which attributes of a coupling a text asks for, such as its weight or its bolts' torque.

The words are in attributes.toml. A phrase of [attributes] names one outright. Those of [cues] name
one only in company, as `_TOGETHER` lists, and each clause is read apart from the others.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from typing import TYPE_CHECKING, NamedTuple

from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import tags
from acopla_bot.reading.facts import About, covered
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.replies import may_be_a_size
from acopla_bot.reading.tokens import Token, tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.lookup import By
from acopla_core.words import fold, near

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse


class Asked(NamedTuple):
    attributes: tuple[str, ...] = ()
    is_a_question: bool = False
    is_only_named: bool = False  # It says little else, as in "gap GR 82".
    with_a_price: bool = False
    size_number: str | None = None  # The 97 of "the bore of the 97", which is then no figure.
    may_be_foreign: bool = False  # It may be about anything, as "an elephant's weight" is.
    is_put_as_a_question: bool = False  # Some clause asks, if not the one with the attribute.
    is_hinted: bool = False  # It asks for the attributes if a size is in hand.


# An attribute, the keys that together ask for it, and the keys that then ask for nothing more.
# The first row that applies uses its keys up. "element" and "hub" are the tags of those names.
_TOGETHER = (
    ("grease_interval", "lubrication count often", "life"),
    ("grease_amount", "lubrication amount", "weight"),
    ("grease_interval", "lubrication often", "life"),
    ("grease_amount", "lubrication count", "weight"),
    ("grease_type", "lubrication which_kind", ""),
    ("grease_type", "grease_type", "lubrication"),
    ("grease_amount", "grease_amount", "lubrication weight"),
    ("storing", "storing", "life temperature often"),
    ("storing", "spare spoils", "life often"),
    ("storing", "spare place", "life temperature often"),
    ("wear", "wear", "life thickness often"),
    ("wear", "worn when", "life thickness"),
    ("life", "life", "often"),
    ("pulling", "pulling", "heat temperature stuck"),
    ("pulling", "hub take_off", "heat temperature stuck"),
    ("heating", "oven hub", "temperature put_on"),
    ("heating", "heat hub", "temperature put_on stuck shaft"),
    ("heating", "heat put_on", "temperature stuck"),
    ("heating", "heat temperature", ""),
    ("heating", "heat limit", ""),
    ("heating", "temperature put_on", ""),
    ("heating", "heating", "temperature"),
    ("pulling", "hub stuck", ""),
    ("moving", "moving", "move take_off"),
    ("moving", "move machine", "take_off"),
    ("moving", "take_off machine", ""),
    ("guard", "guard take_off", ""),
    ("guard", "guard must", ""),
    ("guard", "guard asks", ""),
    ("bolt_torque", "bolt_torque", "torque bolt rated_torque"),
    ("bolt_torque", "bolt torque", "rated_torque"),
    ("bolt_torque", "bolt again", ""),
    ("bolt_size", "bolt measure", "diameter length"),
    ("bolt_size", "bolt diameter", "length"),
    ("bolt_size", "bolt length", ""),
    ("bolt_size", "bolt count", ""),
    ("key", "key", "measure length thickness bore shaft fits count"),
    ("gap", "gap", "apart"),
    ("gap", "apart hub", ""),
    ("gap", "apart between", ""),
    ("radial", "radial", "misalignment misaligned gap"),
    ("angular", "angular", "misalignment misaligned gap temperature"),
    ("axial", "axial", "misalignment misaligned gap"),
    ("misalignment", "misaligned limit", "temperature"),
    ("misalignment", "misalignment", "temperature"),
    ("supply", "supply", "bore"),
    ("max_bore", "max_bore", "bore shaft diameter measure"),
    ("max_bore", "shaft limit", "diameter measure bore"),
    ("max_bore", "shaft fits", "diameter measure bore"),
    ("max_bore", "bore", "diameter measure"),
    ("element_code", "code element", ""),
    ("element_code", "code belt", ""),
    ("hubs_code", "code hub", ""),
    ("hubs_code", "hub alone", ""),
    ("element_code", "right asks", ""),
    ("belts", "belt count", ""),
    ("belts", "belt measure", ""),
    ("belts", "belt length", ""),
    ("part_weight", "weight element", ""),
    ("part_weight", "weight hub", ""),
    ("element_measures", "element measure", "diameter outside_diameter thickness"),
    ("element_measures", "element diameter", "outside_diameter thickness"),
    ("element_measures", "element outside_diameter", "thickness"),
    ("element_measures", "thickness", ""),
    ("hub_diameter", "hub diameter", "outside_diameter measure"),
    ("hub_diameter", "hub outside_diameter", "measure"),
    ("hub_length", "hub length", "measure"),
    ("outside_diameter", "diameter", ""),
    ("rated_torque", "torque", ""),
    ("top_speed", "speed limit", ""),
    ("temperature", "hot limit", ""),
    ("temperature", "oven limit", ""),
    ("chemicals", "chemical limit", ""),
    ("lubrication", "oil", ""),
    ("material", "stuff is", ""),
)
# What a cue means by itself, in a text that the model takes for a question about an attribute.
_LOOSELY = {
    "maker": ("equivalent",),
    "stuff": ("material",),
    "speed": ("top_speed",),
    "power": ("most_power",),
    "shaft": ("max_bore",),
    "apart": ("gap",),
    "hot": ("temperature",),
    "oven": ("temperature",),
    "heat": ("heating",),
    "bolt": ("bolt_torque",),
    "misaligned": ("misalignment",),
    "measure": ("outside_diameter", "length"),
}
# After one of these attributes, what a key asks for: "how often?" keeps to the grease.
_GOING_ON = {
    ("lubrication", "grease_type", "grease_interval", "grease_amount"): {
        **dict.fromkeys(("often", "life"), "grease_interval"),
        **dict.fromkeys(("amount", "count", "when"), "grease_amount"),
        **dict.fromkeys(("which_kind", "which"), "grease_type"),
    },
    ("heating",): {
        "take_off": "pulling",
        **dict.fromkeys(("temperature", "heat", "hot", "often", "when"), "heating"),
    },
    ("pulling",): dict.fromkeys(("temperature", "heat", "heating", "stuck", "move"), "pulling"),
    ("storing",): dict.fromkeys(("often", "life", "temperature", "hot", "place"), "storing"),
    ("belts",): dict.fromkeys(("measure", "length"), "belts"),
    ("temperature", "chemicals"): dict.fromkeys(("chemical", "wet"), "chemicals"),
    ("wear",): dict.fromkeys(("often", "worn", "when"), "wear"),
    ("guard",): dict.fromkeys(("take_off", "must"), "guard"),
}
_ALSO_OF_A_DUTY = ("upright", "temperature", "chemicals", "max_bore")
# Beside practice, the temperature is that of the work and not the ambient.
_ITS_OWN = dict.fromkeys(("heating", "pulling", "storing"), ("temperature",))
_SUBJECTS = {"price", "value", "elsewhere", "element", "bolt", "belt", "shaft", "speed", "measure"}
_SMALL = tags("link filler and or on of for with of_the element hub coupling size_label")
_A_SHAFT = (About.SHAFT, About.LENGTH)
_CODES = (By.CODE, By.HUBS_CODE, By.ELEMENT_CODE)
_PARTS = ("element", "hub")
_LENGTHS = {About.SHAFT, About.LENGTH, About.MEASURE, About.FRAME, About.UNUSED}
# A figure beside any other attribute states it, as "gap 3 mm" does, and does not ask for it.
_FIGURES_TAKEN = {
    "key": _LENGTHS,
    "max_bore": _LENGTHS,
    "heating": {*_LENGTHS, About.TEMPERATURE},
    "temperature": {About.TEMPERATURE},
    "most_power": {About.SPEED, About.POLES},
}
_NO_FIGURES = {
    About.SIZE,
    About.UNKNOWN_MODEL,
    About.FAMILY,
    About.MACHINE,
    About.ASIDE,
    About.BARE,
}
_ONLY_ASKING = {"asks", "asks_softly", "limit", "count", "when", "which"}
_MOST_WORDS = 4  # Besides names and small words, in a text that puts no question.
_SHORTEST_SLIP = 7  # A shorter word is too often another word, as "gastar" is.


def asked(parse: "Parse") -> Asked:
    if _is_about_something_else(parse):
        return Asked()
    clauses = [_keys(parse, each) for each in _clauses(parse) if each]
    found = [(name, keys) for keys in clauses for name in _attributes(keys)]
    said = {key for keys in clauses for key in keys}
    for keys in (each for each in clauses if found and not _attributes(each)):
        # "Does it take grease? How often?", and "bore and speed".
        named = [
            _LOOSELY[cue][0] for cue in ("speed", "shaft") if keys.keys() - _ONLY_ASKING == {cue}
        ]
        if not parse.duty.topics - {Topic.SIZE} and len(parse.text.words) < 15:
            found += [(name, keys) for name in named or _going_on((found[-1][0],), keys)]
    meant = {after for name, _ in found for after in _ITS_OWN.get(name, ())}
    found = [(name, keys) for name, keys in found if name not in meant]
    at = None if any(name == "key" for name, _ in found) else _place_of_a_size_number(parse)
    number = None if at is None else f"{parse.context.tokens[at].meaning.value:g}"
    figures = (each for each in parse.facts if each.numbers and at not in covered([each]))
    stated = {each.about for each in figures} - _NO_FIGURES
    asks = bool(said & {"asks", "asks_softly"})
    is_plain = not (said & {"stating", "elsewhere", "what_if", "price"} or parse.damage.symptoms)
    is_hinted = is_plain and len(_telling(parse)) <= (2 if asks else 0)
    if not found:
        cue = next((cue for cue in _LOOSELY if cue in said), "")
        is_free = bool(cue) and (not stated or (cue == "shaft" and "fits" in said))
        return Asked(
            _LOOSELY.get(cue, ()),
            size_number=number,
            is_put_as_a_question=is_free and asks,
            is_hinted=is_free and is_hinted,
        )
    gives_a_code = any(each.by in _CODES for each in parse.duty.matches)
    found = [
        (name, keys)
        for name, keys in found
        if stated <= _FIGURES_TAKEN.get(name, set())
        and not (name == "code" and gives_a_code)
        and not (name in _ALSO_OF_A_DUTY and parse.is_a_what_if)
    ]
    if not found:
        return Asked()
    names, is_damaged = tuple(dict.fromkeys(name for name, _ in found)), bool(parse.damage.symptoms)
    with_a_price = any(
        "price" in keys or ("value" in keys and not _attributes(keys)) for keys in clauses
    )
    # In "the hub is stuck, any tips?", the question has a clause of its own.
    bare = [keys for keys in clauses if keys.keys() <= _ONLY_ASKING and not is_damaged]
    is_a_question = with_a_price or any(
        "asks" in keys or ("asks_softly" in keys and not is_damaged)
        for keys in (*(keys for _, keys in found), *(each for each in bare if "asks" in each))
    )
    is_only_named = (
        not said & {"stating", "elsewhere", "what_if"}
        and not (is_damaged and len(clauses) > 1)
        and (not stated or names[0] in ("key", "most_power"))
        and _is_short(parse)
    )
    is_foreign = "anything" in said or any("unknown" in each.tags for each in _unlisted(parse))
    is_hinted = is_hinted and (not stated or "fits" in said)
    return Asked(
        names, is_a_question, is_only_named, with_a_price, number, is_foreign, asks, is_hinted
    )


def asked_after(parse: "Parse", last: tuple[str, ...]) -> tuple[str, ...]:
    """What a short text asks about the subject of the last answer, which it does not name."""
    if parse.has_figures or parse.duty.matches or parse.choice.step or len(_telling(parse)) > 2:
        return ()
    said = {key: one for each in _clauses(parse) if each for key, one in _keys(parse, each).items()}
    has_a_duty = parse.has_a_duty and "count" not in said  # "How many pumps?" names no machine.
    is_else = has_a_duty or parse.damage.symptoms or parse.has("off_topic", "coupling")
    return () if is_else else _going_on(last, said)


def _going_on(last: tuple[str, ...], keys: dict[str, bool]) -> tuple[str, ...]:
    means = next((each for names, each in _GOING_ON.items() if set(names) & set(last)), {})
    others = {key for key, is_one in keys.items() if is_one or key in _SUBJECTS} - means.keys()
    return () if others else tuple(name for key, name in means.items() if key in keys)[:1]


def only_changes_the_subject(parse: "Parse") -> bool:
    """Another size, number or shaft, and small words: "does that change on the 90?"."""
    subjects = [each for each in parse.facts if each.about is not About.ASIDE]
    if len(subjects) != 1 or subjects[0].denied or parse.makes:
        return False
    is_only_a_name = parse.duty.matches and covered(subjects) == {*range(len(parse.context.tokens))}
    if is_only_a_name or subjects[0].about not in (About.SIZE, About.BARE, *_A_SHAFT):
        return False
    keys = {key for each in _clauses(parse) if each for key in _keys(parse, each)}
    others = keys - _ONLY_ASKING - {"shaft", "same", "is", "fits", "must", "what_if", *_PARTS}
    return not (others or _telling(parse))


def _is_about_something_else(parse: "Parse") -> bool:
    """A failure's cause, a thing that is no coupling, or a size of another make."""
    typed = parse.text.typed
    return (
        parse.has("why")
        or parse.choice.asks_why
        or (parse.has("off_topic") and not parse.names_a_coupling and _is_foreign(parse))
        or any(each.isdigit() for start, end in parse.make_spans for each in typed[start:end])
    )


def _is_foreign(parse: "Parse") -> bool:
    """A word that is off the topic by itself may be part of an attribute's name, as "jogo" is."""
    return any("off_topic" in each.tags for each in _unlisted(parse))


def _place_of_a_size_number(parse: "Parse") -> int | None:
    """Of a number that some size has, after an article and with no unit."""
    tokens, numbers = parse.context.tokens, {each.number for each in catalogue().sizes()}
    taken = covered(each for each in parse.facts if each.unit or each.about is About.SIZE)
    for at in parse.context.having(tags("int")):
        follows = at and vocabulary("replies").at(tokens, at - 1, "articles")
        is_free = follows and may_be_a_size(tokens[at]) and at not in taken
        if is_free and f"{tokens[at].meaning.value:g}" in numbers:
            return at
    return None


def _words(parse: "Parse") -> list[Token]:
    """With their slips mended."""
    strange = {each.start for each in parse.context.tokens if "unknown" in each.tags}
    words = parse.text.words
    return [replace(one, text=_spelt(one.text)) if one.start in strange else one for one in words]


@lru_cache(maxsize=1024)
def _spelt(word: str) -> str:
    lists = vocabulary("attributes")
    if len(word) < _SHORTEST_SLIP or word in lists.words or any(lists.scan(tokenize(word))):
        return word
    return next(iter(near(word, _long_words(word[0]), 1)), word)


@lru_cache(maxsize=32)
def _long_words(initial: str) -> list[str]:
    words = vocabulary("attributes").words
    return sorted(each for each in words if each[0] == initial and len(each) > 4)


def _telling(parse: "Parse") -> list[Token]:
    """The words that are no small words, and belong to no fact and to no list of ours."""
    named = {parse.context.tokens[at].start for at in covered(parse.facts)}
    words = (each for each in _unlisted(parse) if each.kind == "word" and each.start not in named)
    return [each for each in words if not each.tags & _SMALL]


def _unlisted(parse: "Parse") -> Iterator[Token]:
    words = _words(parse)
    found = vocabulary("attributes").scan(words)
    listed = {each.start for phrase in found for each in words[phrase.start : phrase.end]}
    return (each for each in parse.context.tokens if each.start not in listed)


def _clauses(parse: "Parse") -> Iterator[list[Token]]:
    """A question mark stays with its clause. A word that only folds to a joint is none."""
    words, typed = _words(parse), parse.text.typed
    clause: list[Token] = []
    for at, word in enumerate(words):
        clause.append(word)
        written = typed[word.start : word.end].lower()
        joins = vocabulary("attributes").at(words, at, "joints") and written == fold(written)
        if joins or word.kind == "newline" or word.text in ",.;?!":
            yield clause
            clause = []
    yield clause


def _keys(parse: "Parse", clause: list[Token]) -> dict[str, bool]:
    """In the order said, each with whether it is an attribute by itself."""
    words, language = vocabulary("attributes"), parse.text.language
    found = list(words.scan(clause, "attributes", "cues", language=language))
    # "The motor's weight" is not the coupling's.
    owned = {each.start for each in found if each.key == "of_a_machine"}
    keys = {
        each.key: each.table == "attributes"
        for each in found
        if each.end not in owned or each.key in ("key", "shaft", "move")
    }
    keys |= {key: False for table in ("manner", "degree") for key in _every_key(clause, table)}
    wanted = takewhile(
        lambda each: not vocabulary("attributes").at([each], 0, "leaving_out"), clause
    )
    keys |= {part: False for each in wanted for part in _PARTS if part in tags_of(each)}
    # "Can I change it without moving the motor?" asks for no steps, nor a weight for a freight quote.
    if "moving" in keys or keys.keys() >= {"weight", "freight"}:
        keys.pop("elsewhere", None)
    if clause[-1].text == "?":
        keys["asks_softly"] = False
    return keys


def _every_key(clause: list[Token], table: str) -> list[str]:
    """Their phrases may overlap."""
    found = (vocabulary("attributes").at(clause, at, table) for at in range(len(clause)))
    return [each.key for each in found if each]


def _attributes(keys: dict[str, bool]) -> list[str]:
    if keys.keys() & {"elsewhere", "what_if", "price"}:
        return []
    left, places = dict(keys), {}
    for name, needed, spent in _TOGETHER:
        if left.keys() >= set(needed.split()):
            places[name] = list(keys).index(needed.split()[0])
            for key in {*needed.split(), *spent.split()} - {*_PARTS, "limit"}:
                left.pop(key, None)
    places |= {key: list(keys).index(key) for key, is_one in left.items() if is_one}
    return sorted(places, key=places.__getitem__)


def _is_short(parse: "Parse") -> bool:
    """And with no working condition, which is for a duty."""
    if any(each.about is About.CONDITION for each in parse.facts):
        return False
    named = covered(parse.facts)
    others = (
        each
        for at, each in enumerate(parse.context.tokens)
        if at not in named and each.kind == "word" and not each.tags & {"link", "filler", *_PARTS}
    )
    return len(list(others)) <= _MOST_WORDS
