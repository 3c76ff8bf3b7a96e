"""A plate's power, checked against its other unit, and against its volts and amps."""

import math
import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from acopla_bot.model.request import Power
from acopla_bot.uploads.plates.pairs import Pair, Pairs
from acopla_bot.uploads.plates.pieces import Piece, PieceKind
from acopla_core.catalogue.files import DATA, Printed, read_toml
from acopla_core.units import CV_PER, PowerUnit

_UNITS: dict[str, PowerUnit] = {"CV": "cv", "HP": "hp", "KW": "kW"}
_HP_PER_KW = (1.2, 1.47)  # Makers round both figures.


class Rated(NamedTuple):
    power: Power
    values: tuple[Piece, ...]
    twice: bool  # Printed in two units, which agree.


class _StandardMotors(Printed):
    kw: list[float]
    hp: list[float]
    output_share: list[tuple[float, float]]


@cache
def _standard() -> _StandardMotors:
    return read_toml(DATA / "plates.toml", _StandardMotors)


def stated(pairs: Pairs) -> list[Rated]:
    found = [each for pair in pairs.of(PieceKind.POWER, _may_be_a_power) for each in _rated(pair)]
    found = found or _unlabelled(pairs)
    singles = [each for each in found if not each.twice]
    for kw in (each for each in singles if each.power.unit == "kW"):
        for other in (each for each in singles if each.power.unit != "kW"):
            if _agree(kw.power.amount, other.power.amount) and other in found:
                found[found.index(other)] = Rated(other.power, kw.values + other.values, True)
                found = [each for each in found if each != kw]
    return found


def _unlabelled(pairs: Pairs) -> list[Rated]:
    """Nothing else on a plate looks like 7.5(10), should its small label be lost."""
    return [
        Rated(Power(amount=max(both), unit="cv" if both[0] < both[1] else "hp"), (value,), True)
        for value in pairs.labels(PieceKind.VALUE)
        if "(" in value.at.text and len(both := _amounts(value)) == 2 and _agree(*sorted(both))
    ]


def is_sure(pairs: Pairs, rated: Rated, legible: bool) -> bool:
    """A figure in one unit may be the other unit's, with its neighbour lost in glare."""
    shares = _shares_of_the_input(pairs, rated.power)
    if rated.twice:  # Both may have lost their decimal point.
        return not shares or min(shares) < 4
    if not pairs.rely_on(*rated.values) or re.search("[()]", rated.values[0].at.text):
        return False
    slack = 1.17 if rated.power.cv > 3 else 1.25
    if shares:
        return any(1 / slack < each < slack for each in shares)
    return legible and not pairs.labels(PieceKind.AMPS)


def _amounts(value: Piece) -> list[float]:
    if part := re.fullmatch(r"(?:(\d)[ .-])?([13]/[2348])", value.at.text):
        return [int(part[1] or 0) + round(float(Fraction(part[2])), 2)]
    if both := re.fullmatch(r"(.+)\(([13]/[2348])\)", value.at.text):
        return [value.figures[0], round(float(Fraction(both[2])), 2)]
    return value.figures


def _may_be_a_power(value: Piece) -> bool:
    made = {*_standard().kw, *_standard().hp}
    return not re.search("[A-Z]", value.at.text) and any(each in made for each in _amounts(value))


def _agree(kw: float, hp: float) -> bool:
    return (
        kw in _standard().kw and hp in _standard().hp and _HP_PER_KW[0] <= hp / kw <= _HP_PER_KW[1]
    )


def _rated(pair: Pair) -> list[Rated]:
    named = re.findall("KW|HP|CV", pair.label.at.text.replace(".", ""))
    units, amounts = [_UNITS[each] for each in named], _amounts(pair.value)
    if (
        len(amounts) == 2
        and _agree(min(amounts), max(amounts))
        and (len(units) != 1 or "(" in pair.value.at.text)
    ):
        unit: PowerUnit = "hp" if "hp" in units and "cv" not in units else "cv"
        return [Rated(Power(amount=max(amounts), unit=unit), (pair.value,), True)]
    if set(units) == {"hp", "cv"}:
        units = ["cv"]
    return [
        Rated(Power(amount=amount, unit=each), (pair.value,), False)
        for amount in amounts
        for each in units
        if amount in (_standard().kw if each == "kW" else _standard().hp)
        or len(units) == len(amounts) == 1
    ]


def _shares_of_the_input(pairs: Pairs, power: Power) -> list[float]:
    """The power over what each voltage and current would give. One of them should be near 1."""
    kw = power.cv / CV_PER["kW"]
    share = min(_standard().output_share, key=lambda each: abs(math.log(each[0] / kw)))[1]
    volts = [
        each for pair in pairs.of(PieceKind.VOLTS, _is_a_voltage) for each in pair.value.figures
    ]
    amps = [each for pair in pairs.of(PieceKind.AMPS) for each in pair.value.figures if each]
    if not (volts and amps):
        return []
    volts, amps = sorted(volts), sorted(amps, reverse=True)  # The least voltage draws the most.
    joined = (
        zip(volts, amps, strict=True)
        if len(volts) == len(amps)
        else [(volts[0], amps[0]), (volts[-1], amps[-1])]
    )
    return [kw * 1000 / (math.sqrt(3) * v * a * share) for v, a in joined]


def _is_a_voltage(value: Piece) -> bool:
    return bool(value.figures) and all(100 <= each <= 14_000 for each in value.figures)
