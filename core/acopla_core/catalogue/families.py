"""A family is a folder: family.toml, sizes.csv and, where one is printed, selection.csv."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from acopla_core.catalogue.files import CatalogueError, Printed, blaming, read_csv, read_toml
from acopla_core.catalogue.printed_table import PrintedTable, load_table
from acopla_core.catalogue.procedures import Procedures
from acopla_core.catalogue.sizes import Size
from acopla_core.terms import Condition, Maker

__all__ = ["Family", "Model", "Size", "load_families"]


class Correction(Printed):
    where: str
    printed: str
    used: str
    reason: str


class Model(Printed):
    """Another build of a family's sizes. The catalogue prints no ratings of its own for it."""

    names: tuple[str, ...] = Field(min_length=1)  # Each follows a size's number: 8ML.
    kind: str
    meets: Condition | None = None


class Family(Printed):
    id: str = Field(pattern="^[A-Z]{1,4}$")
    id_is_a_word: bool = False  # Then it names the family only beside a word such as "family".
    maker: Maker
    rank: int
    kind: str
    label: str  # A word or two, for a button.
    drawing: Literal[  # Which sketch it takes in the picture of the kinds.
        "enclosed_jaws",
        "open_jaws",
        "spider",
        "cross",
        "band",
        "belts",
        "sleeve",
        "split_grid",
        "grid",
        "gear",
    ]
    materials: str
    element: str | None = None  # In a few words, for a comparison.
    machines_move: bool | None = None  # To change the element. None: the catalogue does not say.
    lubrication: str | None = None  # None: it needs none.
    coldest_c: float | None = None
    hottest_c: float | None = None
    variant: str | None = None  # What tells it from a family with the same size names.
    source: str
    revision: str
    procedure: str
    supply: Literal["unbored", "pilot_bore"] | None = None
    letters: dict[
        Literal["outside_diameter", "length", "hub_diameter", "gap", "hub_length", "face_diameter"],
        str,
    ]
    words: tuple[str, ...] = ()
    compared_as: tuple[str, ...] = ()  # More words, for a comparison or a plain wish only.
    cushioning: int = 0  # Of shocks, from 0 to 3. It is general practice, and in no catalogue.
    aliases: tuple[str, ...] = ()
    inferred: tuple[str, ...] = ()
    models: tuple[Model, ...] = ()
    table_advice: str | None = None
    angular_limit_is_ours: bool = False
    combined_limit: bool = False  # Offset and angle share the limit for operation.
    alignment_advice: str | None = None
    corrections: tuple[Correction, ...] = ()

    sizes: tuple[Size, ...] = ()
    table: PrintedTable = Field(default_factory=dict)

    def models_for(self, condition: Condition) -> tuple[str, ...]:
        return tuple(name for each in self.models if each.meets is condition for name in each.names)


def load_families(folder: Path, procedures: Procedures) -> dict[str, Family]:
    families = [_load(path.parent, procedures) for path in folder.glob("*/family.toml")]
    by_id = {family.id: family for family in sorted(families, key=lambda family: family.rank)}
    if not families or len(by_id) != len(families):
        raise CatalogueError(f"{folder}: needs one folder a family, each with an id of its own")
    return by_id


def _load(folder: Path, procedures: Procedures) -> Family:
    family = read_toml(folder / "family.toml", Family)
    sizes = _sizes(folder / "sizes.csv", family)
    with blaming(str(folder / "family.toml")):
        procedures.verify(family.procedure, sizes)
    printed = folder / "selection.csv"
    table = load_table(printed, [size.name for size in sizes]) if printed.exists() else {}
    return family.model_copy(update={"sizes": sizes, "table": table})


def _sizes(path: Path, family: Family) -> tuple[Size, ...]:
    seen: dict[str, Size] = {}

    def build(row: dict[str, str]) -> Size:
        letters = {column: row.pop(column) for column in list(row) if column.isupper()}
        named = {f"{name}_mm": letters.get(letter) for name, letter in family.letters.items()}
        size = Size.model_validate({**row, **named, "letters": letters, "family": family.id})
        if size.key in seen:
            raise ValueError(f"name: {size.name} is there twice")
        if any(smaller.rated_nm > size.rated_nm for smaller in seen.values()):
            raise ValueError("the torque is below that of an earlier size")
        return seen.setdefault(size.key, size)

    return read_csv(path, build)
