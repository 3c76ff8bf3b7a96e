"""The patterns in data/motor_lists.toml, and what they make of a header."""

import re
import tomllib
from collections.abc import Set
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from acopla_bot.uploads.sheets.headers import Named, Names, Vocabulary, header_words
from acopla_core.catalogue.files import DATA, blaming

_NEVER = "(?!)"
SPEEDS = frozenset({"speed", "poles", "pole_pairs", "output_speed"})
MACHINES = frozenset({"machine", "description", "load"})


@dataclass(frozen=True)
class _Patterns:
    names: list[re.Pattern[str]]
    known: re.Pattern[str]
    lesser: re.Pattern[str]
    never: re.Pattern[str]
    only_sure: bool


@cache
def _file() -> dict[str, Any]:
    with blaming("motor_lists.toml"):
        return tomllib.loads((DATA / "motor_lists.toml").read_text("utf-8"))


def _compiled(*patterns: str) -> re.Pattern[str]:
    whole = re.sub(r"\{([a-z_]+)\}", lambda part: _file()["parts"][part[1]], "|".join(patterns))
    return re.compile(rf"(?<![a-zø\d])(?:{whole.replace(chr(10), '')})(?![a-zø\d])")


@cache
def _kinds() -> dict[str, _Patterns]:
    return {
        kind: _Patterns(
            list(map(_compiled, each["names"])),
            _compiled(
                *each["names"], each["beside"], each.get("lesser", _NEVER), _file()["filler"]
            ),
            _compiled(each.get("lesser", _NEVER)),
            _compiled(each.get("never", _NEVER)),
            each.get("only_sure", False),
        )
        for kind, each in _file()["columns"].items()
    }


@cache
def cells(name: str) -> re.Pattern[str]:
    return _compiled(_file()["cells"][name])


def words_of(names: Names) -> str:
    return " ".join(filter(None, map(header_words, names)))


def is_lesser(kind: str, names: Names) -> bool:
    return bool(_kinds()[kind].lesser.search(words_of(names)))


def is_ruled_out(kind: str, names: Names) -> bool:
    return bool(_kinds()[kind].never.search(words_of(names)))


@lru_cache(maxsize=4096)
def _name(names: Names) -> Named | None:
    """By the whole header. A group's name may be beside the point, but it can rule a kind out."""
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
    """'Bomba' or 'Motor' under a group that is loosely a figure says whose figure it is."""
    return kind in MACHINES and loose.kind not in MACHINES


def has_power_and_speed(kinds: Set[str]) -> bool:
    return "power" in kinds and bool(kinds & SPEEDS)


def _is_whole(kinds: Set[str]) -> bool:
    return has_power_and_speed(kinds) and bool(kinds & MACHINES)


VOCABULARY = Vocabulary(_name, {"power", "power_and_speed", *SPEEDS}, _is_whole)
