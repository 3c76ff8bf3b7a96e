"""A length or a bare number that may be a shaft's, and the words that could say whose."""

from dataclasses import dataclass

from acopla_bot.reading.context import tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.tokens import Tags
from acopla_core.units import MM_PER_INCH

BOTH, EITHER = "both", "either"
DRIVERS = tags("motor engine turbine electric")
MACHINES = tags("machine equipment belt")
OWNERS = (
    DRIVERS | MACHINES | tags("driver_side driven_side gearbox input output jackshaft both its")
)
LABELS, RELATIVE = tags("shaft shafts"), tags("thicker thinner")
THINNEST_MM, _LARGEST_INCHES = 4, 24


@dataclass
class Figure:
    fact: Fact
    mm: tuple[float, ...]
    inches: bool
    owner: Tags = frozenset()
    label: Tags = (
        frozenset()
    )  # `shaft`, `shafts` or `diameter`, with whatever else those words are.
    loosely: bool = False  # The owner only happens to stand next to it.
    is_shaft: bool = False


def figure_of(fact: Fact, beside_inches: bool) -> Figure:
    number = fact.numbers[0]
    thin = number.readings[-1] < THINNEST_MM and number.readings[-1] > 0.2
    inches = fact.unit == "inch" or (
        not fact.unit
        and (
            number.fraction is not None
            or (thin and (number.readings[-1] % 1 > 0 or fact.about is About.LENGTH))
        )
    )
    scale = MM_PER_INCH if inches else 10 if fact.unit == "cm" else 1
    most = _LARGEST_INCHES if inches else 1000
    mm = tuple(
        round(value * scale, 9)
        for each in fact.numbers
        for value in each.those(lambda value: value < most)
    )
    if inches and not (fact.unit or number.fraction or beside_inches or number.readings[-1] % 1):
        fact.doubted = True
    return Figure(fact, mm, inches)
