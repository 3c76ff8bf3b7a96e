"""The families, machines, steps and standards in data/, validated and held in memory."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from acopla_core.catalogue.families import Family, load_families
from acopla_core.catalogue.files import DATA, CatalogueError, read_toml
from acopla_core.catalogue.machines import Machines, load_machines
from acopla_core.catalogue.procedures import Procedures
from acopla_core.catalogue.sizes import Size
from acopla_core.catalogue.standards import Standards

__all__ = ["Catalogue", "CatalogueError", "Family", "Size", "catalogue", "load_catalogue"]


@dataclass(frozen=True)
class Catalogue:
    families: dict[str, Family]
    machines: Machines
    procedures: Procedures
    standards: Standards

    def sizes(self) -> Iterator[Size]:
        return (size for family in self.families.values() for size in family.sizes)

    def size(self, key: str) -> Size | None:
        """The size with this `Size.key`."""
        family = self.families.get(key.partition("-")[0])
        return next((size for size in family.sizes if size.key == key), None) if family else None

    def numbered(self, number: str, family: str | None = None) -> list[Size]:
        """The sizes with this `Size.number`, in one family or in all."""
        sizes = self.families[family].sizes if family else self.sizes()
        return [size for size in sizes if size.number == number]

    def family_ids(self, typed: Iterable[str]) -> tuple[str, ...]:
        """The ids in their proper spelling, each once. Raises ValueError for an unknown one."""
        ids = tuple(dict.fromkeys(each.strip().upper() for each in typed))
        if not self.families.keys() >= set(ids):
            raise ValueError(f"must be among {', '.join(self.families)}")
        return ids


def load_catalogue(folder: Path) -> Catalogue:
    procedures = read_toml(folder / "procedures.toml", Procedures)
    return Catalogue(
        families=load_families(folder / "families", procedures),
        machines=load_machines(folder),
        procedures=procedures,
        standards=read_toml(folder / "standards.toml", Standards),
    )


@cache
def catalogue() -> Catalogue:
    """The catalogue that ships with the package."""
    return load_catalogue(DATA)
