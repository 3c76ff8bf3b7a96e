"""The closed sets of the trade, shared by duties and catalogues."""

from enum import StrEnum


class Driver(StrEnum):
    ELECTRIC = "electric"
    TURBINE = "turbine"
    ENGINE = "engine"


class Load(StrEnum):
    """MADEFLEX's load classes, lightest first."""

    LIGHT = "light"
    MODERATE = "moderate"
    HEAVY = "heavy"
    VERY_HEAVY = "very_heavy"

    @property
    def rank(self) -> int:
        return list(Load).index(self)


class Maker(StrEnum):
    MADEFLEX = "MADEFLEX"
    METALFLEX = "METALFLEX"


class Job(StrEnum):
    ASSEMBLY = "assembly"
    REPLACEMENT = "replacement"
