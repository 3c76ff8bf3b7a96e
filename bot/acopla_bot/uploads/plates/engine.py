"""A combustion engine's plate, or a generating set's. Any power and speed may be its own."""

from acopla_bot.model.request import Power, Request
from acopla_bot.model.topics import Topic
from acopla_bot.uploads.plates import motor, power
from acopla_bot.uploads.plates.pairs import Pairs
from acopla_bot.uploads.plates.pieces import Piece, PieceKind
from acopla_core.terms import Driver

_SLOWEST_RPM, _FASTEST_RPM = 1000, 4500  # A slower figure is the idle speed.
_MOST_POWER, _SAME_POWER = 5000, 0.03


def ratings(pairs: Pairs) -> tuple[Request, ...]:
    """A generating set's kW are what its alternator gives, so the engine's power is asked."""
    is_a_set = bool(pairs.labels(PieceKind.GENERATOR))
    is_electric = motor.has_slip(pairs) or power.volts(pairs)
    if not pairs.labels(PieceKind.ENGINE) or (is_electric and not is_a_set):
        return ()
    speeds = [pair.value for pair in pairs.of(PieceKind.SPEED, _speeds)]
    rpms = list(dict.fromkeys(rpm for value in speeds for rpm in _speeds(value)))
    rpm = rpms[0] if len(rpms) == 1 and pairs.is_sure(speeds[0], _speeds) else None
    found = [
        (Power(amount=amount, unit=unit), pair.value)
        for pair in pairs.of(PieceKind.POWER, lambda value: set(value.figures) - set(rpms))
        for amount, unit in power.in_its_units(pair, leaving=rpms)
        if amount < _MOST_POWER
    ]
    agreed = all(abs(each.cv / found[0][0].cv - 1) < _SAME_POWER for each, _ in found)
    sure = found and agreed and not is_a_set and pairs.is_sure(found[0][1])
    doubts = {} if sure else {Topic.POWER: power.offers(each for each, _ in found)}
    doubts |= {} if rpm else {Topic.SPEED: Topic.SPEED.offers(rpms[:4])}
    return (
        Request(power=found[0][0] if sure else None, rpm=rpm, driver=Driver.ENGINE, doubts=doubts),
    )


def _speeds(value: Piece) -> list[float]:
    """An engine is rated at a round speed."""
    return [rpm for rpm in value.figures if _SLOWEST_RPM <= rpm <= _FASTEST_RPM and rpm % 10 == 0]
