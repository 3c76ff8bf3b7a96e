"""Which kind of column a header names, by the words in data/language/*/motor_lists.toml.

A header is of a kind if it has all of that kind's `names` and none of its `never`. It is surely so
if every other word is filler or is listed as `beside` or `lesser`. The first sure kind wins, and
otherwise the first that is not `only_sure`.
"""

import re
from collections.abc import Set
from functools import cache, lru_cache
from typing import NamedTuple

from acopla_bot.uploads.patterns import is_listed, whole_words
from acopla_bot.uploads.sheets.headers import Named, Names, Vocabulary, header_words

SPEEDS = frozenset({"speed", "poles", "pole_pairs", "output_speed"})
MACHINES = frozenset({"machine", "description", "load"})


class _Rule(NamedTuple):
    """Templates of `patterns.py`. The lists that have the kind's own name are added to them."""

    names: tuple[str, ...] = ()
    beside: str = ""
    lesser: str = ""
    never: str = ""
    only_sure: bool = False


class _Patterns(NamedTuple):
    names: list[re.Pattern[str]]
    known: re.Pattern[str]
    lesser: re.Pattern[str]
    never: re.Pattern[str]
    only_sure: bool


# The short word for a diameter is also the Portuguese for a day.
_SHAFT = (
    "{header.shaft}|{tag.shafts}|{header.diameter}|{header.short_diameter}(?! {header.after_a_day})"
)
_POWER = "{header.power}|{tag.kw}|{unit.cv}|{unit.hp}"
_SPEED, _MACHINE, _GEARBOX = "{header.speed}", "{header.any_machine}", "{header.gearbox}"


def _shaft(*names: str, beside: str = "") -> _Rule:
    return _Rule(names, _either("{beside.any_shaft}", beside), never="{never.any_shaft}")


def _either(*templates: str) -> str:
    return "|".join(filter(None, templates)) or "(?!)"


_RULES = {
    "shaft_in": _shaft(_SHAFT, "{header.input}", beside=_GEARBOX),
    "shaft_out": _shaft(_SHAFT, "{header.output}", beside=_GEARBOX),
    "gearbox_shaft": _shaft(_SHAFT, _GEARBOX),
    "driven_shaft": _shaft(_SHAFT, "{header.driven_side}", beside=_MACHINE),
    "driver_shaft": _shaft(_SHAFT, "{header.driver_side}"),
    "machine_shaft": _shaft(_SHAFT, _MACHINE),
    "motor_shaft": _shaft(_SHAFT, "{header.motor}"),
    "shafts": _shaft("{tag.shafts}", beside=_SHAFT),
    "shaft": _shaft("{header.shaft}", beside=_SHAFT),
    "starts_a_day": _Rule(("{header.start}", "{header.day}")),
    "starts": _Rule(never="{never.not_daily}"),
    "hours": _Rule(
        (r"{header.running_time}(?: \w+)* h|{header.hours}",),
        never="{never.not_daily}",
        only_sure=True,
    ),
    "shifts": _Rule(only_sure=True),
    "regime": _Rule(only_sure=True),
    "power_and_speed": _Rule((_POWER, _SPEED), only_sure=True),
    "power": _Rule((_POWER + "|{header.power_symbol}",), beside="{tag.watt}", lesser=_MACHINE),
    "output_speed": _Rule(
        (_SPEED + "|{header.output_speed_symbol}", "{header.output_side}|" + _MACHINE)
    ),
    "speed": _Rule((_SPEED + "|{header.speed_symbol}",)),
    "pole_pairs": _Rule(("{header.pairs}", "{tag.poles}")),
    "poles": _Rule(("{tag.poles}|{header.poles}",)),
    "frequency": _Rule(only_sure=True),
    "frame": _Rule(never=_MACHINE),
    "side": _Rule(),
    "ratio": _Rule(never=_POWER),
    "cylinders": _Rule(never=_MACHINE),
    "temperature": _Rule(only_sure=True),
    "quantity": _Rule(only_sure=True),
    "family": _Rule(only_sure=True),
    "transmission": _Rule(only_sure=True),
    "driver": _Rule(),
    "load": _Rule(only_sure=True),
    "machine": _Rule(),
    "description": _Rule(),
}


@cache
def _kinds() -> dict[str, _Patterns]:
    return {kind: _compiled(kind, rule) for kind, rule in _RULES.items()}


def _compiled(kind: str, rule: _Rule) -> _Patterns:
    def own(table: str) -> str:
        return f"{{{table}.{kind}}}" if is_listed(f"{table}.{kind}") else ""

    names, lesser = rule.names or (own("header"),), _either(own("lesser"), rule.lesser)
    return _Patterns(
        list(map(whole_words, names)),
        whole_words(_either(*names, own("beside"), rule.beside, lesser, "{header.filler}")),
        whole_words(lesser),
        whole_words(_either(own("never"), rule.never)),
        rule.only_sure,
    )


def words_of(names: Names) -> str:
    return " ".join(filter(None, map(header_words, names)))


def is_lesser(kind: str, names: Names) -> bool:
    return bool(_kinds()[kind].lesser.search(words_of(names)))


def is_ruled_out(kind: str, names: Names) -> bool:
    return bool(_kinds()[kind].never.search(words_of(names)))


@lru_cache(maxsize=4096)
def _name(names: Names) -> Named | None:
    """The whole header is tried first, then its lower lines. Any line can rule a kind out."""
    whole = words_of(names)
    if not re.search("[a-zø]", whole):
        return None
    allowed = {kind: each for kind, each in _kinds().items() if not each.never.search(whole)}
    loose = None
    for words in (words_of(names[at:]) for at in range(len(names))):
        for kind, each in allowed.items():
            if all(name.search(words) for name in each.names):
                if not each.known.sub("", words).strip():
                    return loose if loose and _outweighs(loose, kind) else Named(kind)
                if not (loose or each.only_sure):
                    loose = Named(kind, sure=False)
    return loose


def _outweighs(loose: Named, kind: str) -> bool:
    """Under a group that loosely names a figure, "Pump" only says whose figure it is."""
    return kind in MACHINES and loose.kind not in MACHINES


def has_power_and_speed(kinds: Set[str]) -> bool:
    return "power" in kinds and bool(kinds & SPEEDS)


def _is_whole(kinds: Set[str]) -> bool:
    return has_power_and_speed(kinds) and bool(kinds & MACHINES)


VOCABULARY = Vocabulary(_name, {"power", "power_and_speed", *SPEEDS}, _is_whole)
