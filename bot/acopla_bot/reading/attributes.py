"""Which attributes of a coupling a text asks for, such as its weight or its bolts' torque.

The words are in attributes.toml. A phrase of [attributes] names one outright. Those of [cues] name
one only in company, as `_TOGETHER` lists, and each clause is read apart from the others.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from acopla_bot.reading.facts import About, covered
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.words import fold

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse


class Asked(NamedTuple):
    attributes: tuple[str, ...] = ()
    is_a_question: bool = False  # Otherwise it only names them, as "gap GR 82" does.
    with_a_price: bool = False


# An attribute, the keys that together ask for it, and the keys that then ask for nothing more.
# The first row that applies uses its keys up. "element" and "hub" are the tags of those names.
_TOGETHER = (
    ("grease_amount", "lubrication amount", "weight"),
    ("grease_interval", "lubrication often", "life"),
    ("grease_type", "lubrication which_kind", ""),
    ("grease_type", "grease_type", "lubrication"),
    ("grease_amount", "grease_amount", "lubrication weight"),
    ("storing", "storing", "life temperature often"),
    ("wear", "wear", "life thickness often"),
    ("wear", "worn when", "life thickness"),
    ("pulling", "pulling", "heat temperature stuck"),
    ("pulling", "hub take_off", "heat temperature stuck"),
    ("heating", "heat hub", "temperature put_on stuck"),
    ("heating", "heat put_on", "temperature stuck"),
    ("heating", "heat temperature", ""),
    ("heating", "temperature put_on", ""),
    ("heating", "heating", "temperature"),
    ("moving", "move machine", "take_off"),
    ("moving", "take_off machine", ""),
    ("guard", "guard take_off", ""),
    ("guard", "guard must", ""),
    ("bolt_torque", "bolt_torque", "torque bolt"),
    ("bolt_torque", "bolt torque", ""),
    ("bolt_size", "bolt measure", "diameter length"),
    ("bolt_size", "bolt diameter", "length"),
    ("bolt_size", "bolt length", ""),
    ("bolt_size", "bolt count", ""),
    ("key", "key", "measure length thickness bore shaft fits count"),
    ("gap", "gap", "apart"),
    ("gap", "apart hub", ""),
    ("gap", "apart between", ""),
    ("radial", "radial", "misalignment gap"),
    ("angular", "angular", "misalignment gap temperature"),
    ("axial", "axial", "misalignment gap"),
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
    ("belts", "belt count", ""),
    ("belts", "belt measure", ""),
    ("belts", "belt length", ""),
    ("part_weight", "weight element", ""),
    ("part_weight", "weight hub", ""),
    ("element_measures", "element measure", "diameter outside_diameter thickness"),
    ("element_measures", "element diameter", "outside_diameter thickness"),
    ("element_measures", "element outside_diameter", "thickness"),
    ("element_measures", "thickness", ""),
    ("hub_diameter", "hub diameter", "outside_diameter"),
    ("hub_diameter", "hub outside_diameter", ""),
    ("hub_length", "hub length", ""),
    ("outside_diameter", "diameter", ""),
    ("rated_torque", "torque", ""),
    ("top_speed", "speed limit", ""),
    ("temperature", "hot limit", ""),
    ("chemicals", "chemical limit", ""),
    ("lubrication", "oil", ""),
)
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
_NO_FIGURES = {About.SIZE, About.UNKNOWN_MODEL, About.FAMILY, About.MACHINE, About.ASIDE}
_MOST_WORDS = 4  # Besides names and small words, in a text that puts no question.


def asked(parse: "Parse") -> Asked:
    stated = {each.about for each in parse.facts if each.numbers} - _NO_FIGURES
    if parse.has("why") or (parse.has("off_topic") and not parse.names_a_coupling):
        return Asked()
    clauses = [_keys(parse, each) for each in _clauses(parse)]
    is_plain = _is_only_named(parse) and not stated - {About.BARE}
    found: dict[str, bool] = {}
    for keys in clauses:
        asks = "asks" in keys or ("asks_softly" in keys and not parse.damage.symptoms)
        for name in () if {"elsewhere", "price"} & keys.keys() else _attributes(keys):
            figures = stated - _FIGURES_TAKEN.get(name, set()) - ({About.BARE} if asks else set())
            is_a_key = name == "key" and "stating" not in keys and not parse.damage.symptoms
            if (asks and not figures) or (is_a_key and figures <= {About.BARE}):
                found[name] = True
            elif is_plain and "stating" not in keys and (parse.size_number or not stated):
                found.setdefault(name, False)
    return Asked(tuple(found), any(found.values()), any("price" in each for each in clauses))


def _clauses(parse: "Parse") -> Iterator[list[Token]]:
    """A question mark stays with its clause. A word that only folds to a joint is none."""
    words, typed = parse.text.words, parse.text.typed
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
    if not clause:
        return {}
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
    within = (
        each for each in parse.context.tokens if clause[0].start <= each.start < clause[-1].end
    )
    keys |= {part: False for each in within for part in _PARTS if part in each.tags}
    # In "what is the weight and the gap", one opening asks for both.
    opens = not keys.keys() & {"asks", "stating"} and words.keys_in(parse.text.words, "manner")
    if clause[-1].text == "?" or (opens and opens & {"asks"} and len(clause) <= 5):
        keys["asks_softly"] = False
    return keys


def _every_key(clause: list[Token], table: str) -> list[str]:
    """Their phrases may overlap."""
    found = (vocabulary("attributes").at(clause, at, table) for at in range(len(clause)))
    return [each.key for each in found if each]


def _attributes(keys: dict[str, bool]) -> list[str]:
    left, places = dict(keys), {}
    for name, needed, spent in _TOGETHER:
        if left.keys() >= set(needed.split()):
            places[name] = list(keys).index(needed.split()[0])
            for key in {*needed.split(), *spent.split()} - {*_PARTS, "limit"}:
                left.pop(key, None)
    places |= {key: list(keys).index(key) for key, is_one in left.items() if is_one}
    return sorted(places, key=places.__getitem__)


def _is_only_named(parse: "Parse") -> bool:
    """A few words, with no damage and no working condition."""
    if parse.damage.symptoms or any(each.about is About.CONDITION for each in parse.facts):
        return False
    named = covered(parse.facts)
    others = (
        each
        for at, each in enumerate(parse.context.tokens)
        if at not in named and each.kind == "word" and not each.tags & {"link", "filler", *_PARTS}
    )
    return len(list(others)) <= _MOST_WORDS
