"""A row that names no machine for sure, and what its wording is then taken for."""

import re
from functools import cache, lru_cache
from unicodedata import normalize

from acopla_bot.model.request import Request
from acopla_bot.model.rows import MachineChoices
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.machine_names import spelt
from acopla_bot.reading.lexicon import lexicon
from acopla_bot.uploads.patterns import pattern, whole_words
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.language import subject_lists
from acopla_core.terms import Load
from acopla_core.words import fold, linking_words

_TAG = re.compile(r"(?<!\S)(?:\d+-)?([a-z]{1,2}(?=-?\d)|[a-z]{3,4}(?=-\w?\d{3}))-?\w?\d\S*")
_SERIAL = (
    r"(?i)(?P<name>\D*?[^\W\d]{3}\.?)"
    r"(?:(?P<mark> ?#| {wording.before_a_number}[º°.]*)[ -]?|[ -])\d\d?[a-b]?"
)
_NUMBER = r"(?:\b{wording.before_a_number}\W*)?\d+(?:[a-z]\b)?|[ #-][a-h](?:/[a-h])*$"


def without_a_serial(description: str) -> str:
    """'Pump no. 2' and 'Pump 3A' are both read as 'Pump'. The 38 of 'shaft 38' is no serial."""
    found = pattern(_SERIAL).fullmatch(description)
    if not found:
        return description
    others = set(fold(wording_of(found["name"])).split()) - linking_words()
    may_be_a_figure = not found["mark"] and any((each,) in lexicon().phrases for each in others)
    return description if may_be_a_figure else found["name"]


@lru_cache(maxsize=4096)
def wording_of(*descriptions: str) -> str:
    """'P-101 Booster fan no. 2A' is 'BOOSTER FAN'. A tag's letters stay if they are all there is."""

    def words(text: str) -> str:
        text = whole_words("{wording.filler}").sub(" ", pattern(_NUMBER).sub(" ", text))
        return " ".join(re.findall(r"[^\W\d_]+(?:[/&.][^\W\d_]\b)*", text))

    typed = [normalize("NFKC", each[:200]).lower() for each in descriptions]
    untagged = [_TAG.sub(lambda tag: tag[1] if spelt(tag[1])[0] else "", each) for each in typed]
    said = " ".join(map(words, untagged)).split() or " ".join(map(words, typed)).split()
    return " ".join(said).upper()


def settled(request: Request, wording: str, chosen: MachineChoices) -> Request:
    """The person's choice comes first, then a plant's abbreviation, and last the assumption."""
    if (choice := chosen.of(wording)) is not None:
        return _taken_as(request, choice, wording)
    likely = request.doubts.get(Topic.MACHINE, ())
    if not likely and (likely := abbreviated(wording)):
        if len(likely) == 1:
            return _taken_as(request, likely[0], wording)
        request = request.but(doubts=request.doubts | {Topic.MACHINE: likely})
    if not chosen.assume_the_rest:
        return request
    loads = [catalogue().machines.by_id[each].load for each in likely] or list(Load)
    heaviest = max(loads, key=lambda load: load.rank)
    return _taken_as(request, heaviest, wording).but(assumed=request.assumed | {Topic.LOAD})


def _taken_as(request: Request, choice: str, wording: str) -> Request:
    """A class that is chosen for many rows never lightens the one that a row states."""
    doubts = {topic: each for topic, each in request.doubts.items() if topic is not Topic.MACHINE}
    if choice in catalogue().machines.by_id:
        return request.but(machine=choice, typed_as=wording[:60] or None, doubts=doubts)
    if choice not in list(Load):
        return request
    load = max(Load(choice), request.load or Load.LIGHT, key=lambda load: load.rank)
    return request.but(load=load, typed_as=None, doubts=doubts)


@lru_cache(maxsize=4096)
def abbreviated(wording: str) -> tuple[str, ...]:
    return tuple(
        machine
        for machine in _with_abbreviations()
        if whole_words(f"{{abbreviation.{machine}}}").search(fold(wording))
    )


@cache
def _with_abbreviations() -> list[str]:
    names = (each.partition(".") for each in subject_lists("motor_lists"))
    keys = (
        re.sub("_(first|last|alone)$", "", key)
        for table, _, key in names
        if table == "abbreviation"
    )
    return list(dict.fromkeys(keys))
