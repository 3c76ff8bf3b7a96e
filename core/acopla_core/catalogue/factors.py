"""The makers' service factors, as exact decimals: 2.5 × 1.2 must be 3.0 and no more."""

from decimal import Decimal
from typing import Annotated, Self

from pydantic import Field, PositiveFloat, model_validator

from acopla_core.catalogue.files import Printed
from acopla_core.terms import Load

Factor = Annotated[Decimal, Field(gt=0)]
Bands = Annotated[dict[float, Factor], Field(min_length=1)]


class FsRow(Printed):
    steady: Factor  # An electric motor or a turbine.
    many_cylinders: Factor
    few_cylinders: Factor


class MadeflexFactors(Printed):
    source: str
    revision: str
    least_factor: Factor
    torque_constant: PositiveFloat
    ambient_c: tuple[float, float]
    many_cylinders: int
    fs: dict[Load, FsRow] = Field(min_length=len(Load))
    ft: Bands
    fp: Bands


class MetalflexFactors(Printed):
    source: str
    revision: str
    least_factor: Factor
    torque_constant: PositiveFloat
    table_1: dict[str, Factor]
    rows: dict[Load, str]
    engines: dict[int, Factor] = Field(min_length=1)

    @model_validator(mode="after")
    def _rows_exist(self) -> Self:
        if not self.table_1.keys() >= set(self.rows.values()):
            raise ValueError("rows: each must name a row of table_1")
        return self


def band(bands: dict[float, Decimal], value: float) -> Decimal | None:
    """The factor of the first band that ends at or above the value."""
    return next((bands[top] for top in sorted(bands) if value <= top), None)
