"""A plate's power, checked against its other unit, and against its volts and amps."""

import math
import re
from collections.abc import Collection, Iterable
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from acopla_bot.model.request import Power
from acopla_bot.uploads.plates.pairs import Pair, Pairs
from acopla_bot.uploads.plates.pieces import Piece, PieceKind
from acopla_core.catalogue.files import DATA, Printed, read_toml
from acopla_core.units import CV_PER, PowerUnit

_UNITS: dict[str, PowerUnit] = {"CV": "cv", "HP": "hp", "KW": "kW", "P)": "hp"}
_HP_PER_KW = (1.2, 1.47)  # Makers round both figures.
_FRACTION = r"(\d{1,2}?)??[ .-]?(1/[23468]|3/4)"


class Rated(NamedTuple):
    power: Power
    pair: Pair
    twice: bool = False  # Printed in two units, which agree.
    place_in_list: int = 0


class _StandardMotors(Printed):
    kw: list[float]
    hp: list[float]
    output_share: list[tuple[float, float]]


@cache
def _standard() -> _StandardMotors:
    return read_toml(DATA / "plates.toml", _StandardMotors)


def stated(pairs: Pairs) -> list[Rated]:
    """Those that are standard ratings, or that the volts and amps bear out."""
    found = [
        each
        for pair in pairs.of(
            PieceKind.POWER, lambda value: _is_standard(value) or _is_borne_out(pairs, value)
        )
        for each in _rated(pair)
        if each.power.amount in _made_in(each.power.unit) or _is_borne_out(pairs, pair.value)
    ]
    singles = [each for each in found if not each.twice]
    for kw in (each for each in singles if each.power.unit == "kW"):
        for other in (each for each in singles if each.power.unit != "kW"):
            if _agree(kw.power.amount, other.power.amount) and other in found:
                found[found.index(other)] = other._replace(twice=True)
                found = [each for each in found if each != kw]
    # Nothing else on a plate looks like 7.5(10), should its small label be lost.
    for value in pairs.labels(PieceKind.VALUE):
        both = _in_two_units(value) if "(" in value.at.text else []
        if both and not any(
            each.twice and each.pair.value.at.is_level_with(value.at) for each in found
        ):
            rated = Power(amount=max(both), unit="cv" if both[0] < both[1] else "hp")
            found.append(Rated(rated, Pair(value, value), twice=True))
    return found


def _is_standard(value: Piece) -> bool:
    made = {*_standard().kw, *_standard().hp}
    return not re.search("[A-Z]", value.at.text) and bool(
        made & {*_amounts(value), *_in_two_units(value)}
    )


def is_sure(pairs: Pairs, rated: Rated, speeds: list[Pair]) -> bool:
    """A figure may have lost its decimal point, or be the other unit's, with its neighbour lost."""
    value, shares = rated.pair.value, _shares_of_the_input(pairs, rated.power)
    if rated.twice:
        return not shares or min(shares) < 4 or _near_one(shares, rated.power)
    label = rated.pair.label.at.text
    if re.search("[()]", value.at.text + label) or not pairs.is_sure(value, _is_standard):
        return False
    lost = pairs.unanswered(PieceKind.POWER, lambda each: each.figures)
    if label in (each.at.text for each in lost):
        return False
    if shares:
        return _near_one(shares, rated.power)
    # With no amps to check it by, it must be laid out as a sure speed is: "PH 3 HP" has lost its value.
    is_laid_out_alike = any(each.trailing or not rated.pair.trailing for each in speeds)
    may_lack_a_point = round(rated.power.amount / 10, 3) in _made_in(rated.power.unit)
    return is_laid_out_alike and not (may_lack_a_point and pairs.labels(PieceKind.AMPS))


def look_again(pairs: Pairs) -> None:
    in_brackets = any("(" in each.at.text for each in pairs.labels(PieceKind.POWER))
    pairs.look_again(PieceKind.POWER, _in_two_units if in_brackets else _is_standard)


def offers(powers: Iterable[Power]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(f"{each.amount:g} {each.unit}" for each in powers))[:4]


def volts(pairs: Pairs) -> list[float]:
    return [
        each for pair in pairs.of(PieceKind.VOLTS, _is_a_voltage) for each in pair.value.figures
    ]


def in_its_units(pair: Pair, leaving: Collection[float] = ()) -> list[tuple[float, PowerUnit]]:
    """Each amount with its unit. If they cannot be matched in order, with every unit."""
    units = _units(pair)
    amounts = [each for each in _amounts(pair.value) if each and each not in leaving]
    if len(units) == len(amounts):
        return list(zip(amounts, units, strict=True))
    return [(amount, unit) for amount in amounts for unit in units]


def _units(pair: Pair) -> list[PowerUnit]:
    named = [
        _UNITS[each] for each in re.findall(r"KW|HP|CV|P\)", pair.label.at.text.replace(".", ""))
    ]
    return [each for each in named if each != "hp" or "cv" not in named]


def _made_in(unit: PowerUnit) -> list[float]:
    return _standard().kw if unit == "kW" else _standard().hp


def _amounts(value: Piece) -> list[float]:
    """`7 1/2` is one amount, even with its space lost."""
    found: list[float] = []
    for text in re.findall("[^()]+", value.at.text):
        if part := re.fullmatch(_FRACTION, text.strip()):
            found.append(int(part[1] or 0) + round(float(Fraction(part[2])), 2))
        else:
            found += value._replace(at=value.at._replace(text=text)).figures
    return found


def _in_two_units(value: Piece) -> list[float]:
    """The amounts of `10(7.5)` if they agree, even with its brackets lost."""
    text = value.at.text.replace(",", ".").rstrip(")")
    ways = [_amounts(value)]
    if re.fullmatch(r"[\d.]{4,9}", text):
        parts = ((text[:n], text[n:]) for n in range(1, len(text)))
        number = re.compile(r"(?:0|[1-9]\d*)(?:\.\d+)?")
        ways += [list(map(float, each)) for each in parts if all(map(number.fullmatch, each))]
    return next((each for each in ways if len(each) == 2 and _agree(*sorted(each))), [])


def _agree(kw: float, hp: float) -> bool:
    return (
        kw in _standard().kw and hp in _standard().hp and _HP_PER_KW[0] <= hp / kw <= _HP_PER_KW[1]
    )


def _rated(pair: Pair) -> list[Rated]:
    units, both = _units(pair), _in_two_units(pair.value)
    if both and (
        len(units) == 2
        or "(" in pair.label.at.text + pair.value.at.text
        or (not units and len(pair.value.figures) == 2)
    ):
        unit: PowerUnit = "hp" if "hp" in units else "cv"
        return [Rated(Power(amount=max(both), unit=unit), pair, twice=True)]
    return [
        Rated(Power(amount=amount, unit=unit), pair, place_in_list=n if len(units) == 1 else 0)
        for n, (amount, unit) in enumerate(in_its_units(pair))
    ]


def _is_borne_out(pairs: Pairs, value: Piece) -> bool:
    powers = [Power(amount=each, unit="kW") for each in value.figures if each]
    return not re.search("[A-Z()]", value.at.text) and any(
        _near_one(_shares_of_the_input(pairs, each), each) for each in powers
    )


def _near_one(shares: list[float], power: Power) -> bool:
    slack = 1.17 if power.cv > 3 else 1.25
    return any(1 / slack < each < slack for each in shares)


def _shares_of_the_input(pairs: Pairs, power: Power) -> list[float]:
    """The power over what each voltage and current would give. One of them should be near 1."""
    kw = power.cv / CV_PER["kW"]
    share = min(_standard().output_share, key=lambda each: abs(math.log(each[0] / kw)))[1]
    amps = [each for pair in pairs.of(PieceKind.AMPS) for each in pair.value.figures if each]
    return [kw * 1000 / (math.sqrt(3) * v * a * share) for v in volts(pairs) for a in amps]


def _is_a_voltage(value: Piece) -> bool:
    return bool(value.figures) and all(100 <= each <= 14_000 for each in value.figures)
