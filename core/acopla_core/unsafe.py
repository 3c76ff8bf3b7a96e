"""data/unsafe.toml, whose head describes it."""

from functools import cache

from acopla_core.catalogue.files import DATA, Printed, read_toml


class Idea(Printed):
    no: str
    why: str
    instead: str
    source: str
    when: tuple[str, ...]
    hint: tuple[str, ...] = ()
    covers: frozenset[str] = frozenset()


class _File(Printed):
    ideas: dict[str, Idea]


@cache
def unsafe_ideas() -> dict[str, Idea]:
    return read_toml(DATA / "unsafe.toml", _File).ideas
