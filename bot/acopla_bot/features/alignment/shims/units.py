"""A bare figure's unit, where how it is written leaves no doubt."""

from enum import StrEnum, auto

from acopla_bot.model.aligning import LENGTHS, OF_A_RISE, Aligning, Figures, Method, Unit
from acopla_bot.reading.dials import Said


class Kind(StrEnum):
    READING = auto()
    LENGTH = auto()
    ANGLE = auto()
    RISE = auto()


CHOICES = {
    Kind.READING: (Unit.HUNDREDTH, Unit.MM, Unit.THOU, Unit.INCH),
    Kind.LENGTH: (Unit.MM, Unit.CM, Unit.INCH),
    Kind.ANGLE: (Unit.PER_100, Unit.PER_1000, Unit.DEGREE, Unit.MM),
    Kind.RISE: OF_A_RISE,
}
OF_AN_ANGLE = (Unit.PER_100, Unit.PER_1000, Unit.DEGREE)
# A distance under this is as likely to be in centimetres or inches.
_SHORTEST_MM = {"diameter": 30, "span": 50, "front": 80, "rear": 150, "between": 70}
_LOWEST_SHAFT_MM = 56
_LARGEST_IN_MM = 3  # Or in hundredths, as a dial shows them.


def kind_of(name: str, method: Method | None) -> Kind:
    if name in LENGTHS or name.endswith("_height"):
        return Kind.LENGTH
    if name.endswith("_rise"):
        return Kind.RISE
    return Kind.ANGLE if name.endswith("angle") and method is Method.LASER else Kind.READING


def with_units(job: Aligning, said: Said) -> tuple[Figures, dict[str, Unit]]:
    """The figures, and the unit that each kind is now in."""
    figures, units = dict(said.figures), dict(job.units)
    for kind in Kind:
        of_it = {name: each for name, each in figures.items() if kind_of(name, job.method) is kind}
        if kind is Kind.RISE:  # Whoever measures in inches may mean Fahrenheit by "degrees".
            in_inches = {Unit.INCH, Unit.THOU} & {*units.values()}
            usual = units.get(kind) or (None if in_inches else Unit.CELSIUS)
            vague = (name for name, each in of_it.items() if each.unit in (None, Unit.DEGREE))
            figures |= {name: of_it[name].but(unit=usual) for name in vague}
            continue
        named = {each.unit for each in of_it.values() if each.unit} - {Unit.METRE}
        bare = {name: each for name, each in of_it.items() if not each.unit}
        if not named and kind is Kind.READING and said.unit in CHOICES[kind]:
            named = {said.unit}
        unit = _plain(kind, bare, said.places, min(named) if len(named) == 1 else units.get(kind))
        if said.unit in named and not any(each.unit for each in of_it.values()):
            unit = said.unit
        for name, each in bare.items():
            figures[name] = each.but(unit=unit if each.value else Unit.MM)
        if len(named) == 1:
            units[kind] = min(named)
    return figures, units


def _plain(kind: Kind, bare: Figures, places: int, usual: Unit | None) -> Unit | None:
    if kind is Kind.ANGLE:
        return usual
    if kind is Kind.LENGTH:
        like_mm = all(
            each.value >= _SHORTEST_MM.get(name, _LOWEST_SHAFT_MM) for name, each in bare.items()
        )
        return (usual or Unit.MM) if like_mm == (usual in (None, Unit.MM)) else None
    values = [abs(each.value) for each in bare.values() if each.value]
    fractional = any(each % 1 for each in values)
    if fractional and max(values) < _LARGEST_IN_MM:
        if places > 2:  # 0.012 is how inches are written, and how a digital dial writes mm.
            return usual if usual in (Unit.MM, Unit.INCH) else None
        return Unit.MM if usual in (None, Unit.MM) else None
    return usual if usual in (Unit.HUNDREDTH, Unit.THOU, Unit.TENTH) else None
