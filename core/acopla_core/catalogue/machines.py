"""One list of driven machines for both makers, and the words that name them."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from acopla_core.catalogue.files import Factor, Printed, blaming, read_csv, read_toml
from acopla_core.catalogue.language import subject_lists
from acopla_core.terms import Load
from acopla_core.words import fold, name_key

Names = Annotated[tuple[str, ...], BeforeValidator(lambda cell: cell.split("|"))]


class Machine(Printed):
    """The columns are described at the top of data/machines.csv."""

    id: str = Field(pattern="^[a-z0-9_]{1,28}$")  # Short enough for a button's data.
    load: Load
    basis: Literal["printed", "heavier", "derived"]
    metalflex: Factor | None = None
    proviso: Literal["flywheel", "peak_torque"] | None = None
    trait: Literal["holds_load", "may_hold_load", "reciprocates"] | None = None
    en: str
    pt: str
    synonyms: Names = ()
    lookalikes: Names = ()


class _Choices(Printed):
    source: str
    common: tuple[str, ...]
    vague: dict[str, Annotated[tuple[str, ...], Field(min_length=2)]]


@dataclass(frozen=True)
class Meaning:
    """What a name stands for: one machine, or several when it is vague."""

    machines: tuple[Machine, ...]
    lookalike: bool = False


@dataclass(frozen=True)
class Machines:
    by_id: dict[str, Machine]
    meanings: dict[frozenset[str], Meaning]
    common: tuple[Machine, ...]
    not_typos: frozenset[str]

    def named(self, name: str) -> tuple[Machine, ...]:
        """By id, or by a name in either language."""
        if name in self.by_id:
            return (self.by_id[name],)
        meaning = self.meanings.get(name_key(name))
        return meaning.machines if meaning else ()


def load_machines(folder: Path) -> Machines:
    by_id: dict[str, Machine] = {}
    meanings: dict[frozenset[str], Meaning] = {}

    def define(names: tuple[str, ...], meaning: Meaning) -> None:
        for name in names:
            if meanings.setdefault(name_key(name), meaning).machines != meaning.machines:
                raise ValueError(f"{name!r} already names another machine")

    def add(row: dict[str, str]) -> None:
        machine = Machine.model_validate(row)
        if by_id.setdefault(machine.id, machine) is not machine:
            raise ValueError(f"id: {machine.id} is there twice")
        define((machine.en, machine.pt, *machine.synonyms), Meaning((machine,)))
        define(machine.lookalikes, Meaning((machine,), lookalike=True))

    def listed(ids: tuple[str, ...]) -> tuple[Machine, ...]:
        if missing := set(ids) - by_id.keys():
            raise ValueError(f"{min(missing)!r} is not in machines.csv")
        return tuple(by_id[each] for each in ids)

    read_csv(folder / "machines.csv", add)
    words, path = subject_lists("machines", folder), folder / "machine_choices.toml"
    choices = read_toml(path, _Choices)
    with blaming(str(path)):
        for key, ids in choices.vague.items():
            if f"vague.{key}" not in words:
                raise ValueError(f"vague.{key} has no names in language/*/machines.toml")
            define(tuple(words[f"vague.{key}"]), Meaning(listed(ids)))
        not_typos = frozenset(map(fold, words["spelling.not_typos"]))
        return Machines(by_id, meanings, listed(choices.common), not_typos)
