"""A gearbox's plate: its ratio and its two speeds, each checked by the other two."""

import re

from acopla_bot.model.request import SLOWEST_MOTOR_RPM, Request
from acopla_bot.model.topics import Topic
from acopla_bot.uploads.plates import motor
from acopla_bot.uploads.plates.pairs import Pair, Pairs
from acopla_bot.uploads.plates.pieces import Piece, PieceKind

_SLACK = 0.06  # A nominal ratio is rounded.

_Speed = tuple[float, Piece]


def ratings(pairs: Pairs) -> tuple[Request, ...]:
    """Empty for a motor's plate. A gearbox's own power is what it can take, so it is left out."""
    labelled = pairs.of(PieceKind.RATIO, _ratio)
    ratios = [each.value for each in labelled]
    speeds = _speeds(pairs, PieceKind.SPEED)
    inputs = _speeds(pairs, PieceKind.INPUT) + [
        each for each in speeds if each[0] >= SLOWEST_MOTOR_RPM
    ]
    outputs = _speeds(pairs, PieceKind.OUTPUT)
    has_a_motor = bool(pairs.of(PieceKind.VOLTS) or pairs.of(PieceKind.HZ))
    slow = [each for each in speeds if each[0] < SLOWEST_MOTOR_RPM]
    if not _is_a_gearbox(pairs, labelled, outputs, slow):
        return ()
    outputs += slow
    if (
        inputs and outputs and not ratios
    ):  # A lone "i" is easily missed, and the speeds can find it.
        near = inputs[0][0] / outputs[0][0]
        ratios = [
            each
            for each in pairs.labels(PieceKind.VALUE)
            if abs((_ratio(each) or 0) / near - 1) < 0.015
        ]
    ratio = _ratio(ratios[0]) if ratios and pairs.is_sure(ratios[0]) else None
    rpm, output = (
        each[0][0] if each and pairs.is_sure(each[0][1]) else None for each in (inputs, outputs)
    )
    doubts: dict[Topic, tuple[str, ...]] = {Topic.SIDE: ()}
    if ratio and rpm and output and abs(rpm / ratio / output - 1) > _SLACK:
        doubts[Topic.OUTPUT_SPEED] = Topic.OUTPUT_SPEED.offers((output, round(rpm / ratio, 1)))
        ratio = output = None
    driven_by = next(iter(motor.ratings(pairs)), Request()) if has_a_motor else Request()
    doubts |= {topic: each for topic, each in driven_by.doubts.items() if topic is Topic.POWER}
    if driven_by.hz and rpm != driven_by.rpm:  # These speeds may be the other frequency's.
        doubts[Topic.SPEED], rpm, output = driven_by.doubts.get(Topic.SPEED, ()), None, None
    return (driven_by.but(gearbox=True, ratio=ratio, rpm=rpm, output_rpm=output, doubts=doubts),)


def _is_a_gearbox(
    pairs: Pairs, ratios: list[Pair], outputs: list[_Speed], slow: list[_Speed]
) -> bool:
    """An inverter has an output too, and a lone "i" may be a current or the edge of a cell."""
    turns, is_electric = pairs.labels(PieceKind.SPEED), pairs.labels(PieceKind.VOLTS)
    is_spelt_out = any(
        len(each.label.at.text) > 1 or re.search("[iI] ?[=:]", each.label.line.text)
        for each in ratios
    )
    signs = (
        pairs.labels(PieceKind.GEARBOX),
        ratios,
        is_spelt_out and (turns or not is_electric),
        outputs,
        outputs and turns + pairs.labels(PieceKind.INPUT) and not is_electric,
    )
    # A gearmotor prints "1750/58", or a slow speed that its ratio makes a motor's.
    return sum(map(bool, signs)) >= 2 or any(
        ("/" in value.at.text and motor.is_a_speed(value) and value.figures[0] > 2.5 * rpm)
        or any(motor.windings(round(rpm * (_ratio(each.value) or 0))) for each in ratios)
        for rpm, value in slow
    )


def _ratio(value: Piece) -> float | None:
    """A ratio that is written as 30, 1:30 or 30:1."""
    figures = [each for each in value.figures if each != 1]
    return figures[0] if len(figures) == 1 and 1 < figures[0] < 10_000 else None


def _speeds(pairs: Pairs, kind: PieceKind) -> list[_Speed]:
    found = ((rpm, pair.value) for pair in pairs.of(kind) for rpm in pair.value.figures)
    return [each for each in found if Topic.SPEED.allows(each[0]) and each[0] <= 3600]
