"""A motor's plate: its speed at each frequency, the power that goes with it, and its frame."""

import re
from typing import NamedTuple

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive.bores import suits
from acopla_bot.reading.duty.reading import read_field
from acopla_bot.reading.layout import Field
from acopla_bot.uploads.plates import power
from acopla_bot.uploads.plates.pairs import Pairs
from acopla_bot.uploads.plates.pieces import Piece, PieceKind
from acopla_core.catalogue import catalogue
from acopla_core.terms import Driver

_POLES, _MOST_SLIP = (2, 4, 6, 8), 0.11
_A_FRAME = re.compile(r"\d{2,3}(?:/\d)? ?[SMLT]")


class _Speed(NamedTuple):
    rpm: float
    hz: int
    poles: int
    value: Piece


def ratings(pairs: Pairs) -> tuple[Request, ...]:
    """The main rating is at the frequency that has a field of its own, or else at the first."""
    paired = pairs.of(PieceKind.SPEED, _speeds)
    speeds = [each for pair in paired for each in _speeds(pair.value)]
    stated = sorted(pairs.of(PieceKind.HZ, _is_mains), key=lambda each: each.trailing)
    frequencies = [int(each) for pair in stated for each in pair.value.figures]
    # A speed's label with no value may be the main rating's, and the speed in hand a footnote's.
    lost = len(pairs.labels(PieceKind.SPEED)) > len({pair.label for pair in paired})
    if lost and all(pair.trailing for pair in paired + stated):
        speeds = []
    main, *others = dict.fromkeys(frequencies + [each.hz for each in speeds] or [60])
    rating = _rating(pairs, main, speeds, named=bool(others))
    if Topic.SPEED in rating.doubts:
        pairs.ask_to_read_again(PieceKind.SPEED)
    if Topic.POWER in rating.doubts:
        pairs.ask_to_read_again(PieceKind.POWER, with_label=True)
    more = (_rating(pairs, hz, speeds, named=True) for hz in others)
    return rating, *(each for each in more if not each.doubts)


def _is_mains(value: Piece) -> bool:
    return bool(value.figures) and set(value.figures) <= {50, 60}


def _speeds(value: Piece) -> list[_Speed]:
    return [
        _Speed(rpm, hz, poles, value)
        for rpm in value.figures
        for hz in (60, 50)
        for poles in _POLES
        if 0 <= 1 - rpm * poles / (120 * hz) < _MOST_SLIP and rpm % 1 == 0
    ]


def _rating(pairs: Pairs, hz: int, speeds: list[_Speed], named: bool) -> Request:
    own = [each for each in speeds if each.hz == hz]
    poles = {int(each) for pair in pairs.of(PieceKind.POLES) for each in pair.value.figures} & set(
        _POLES
    )
    agreed = len({each.poles for each in own} | poles) == 1
    rpm = own[0].rpm if own and agreed and pairs.rely_on(own[0].value) else None

    powers, (frame, printed) = _powers_at(power.stated(pairs), own, speeds), _frame(pairs)
    alone = len({each.power for each in powers}) == 1
    rated = powers[0].power if alone and power.is_sure(pairs, powers[0], bool(rpm)) else None
    if rated and frame and not suits(catalogue().standards.frame_shafts_mm(frame, None)[0], rated):
        rated = frame = None  # One of them is misread.

    doubts = {
        Topic.SPEED: Topic.SPEED.offers({each.poles: each.rpm for each in reversed(own)}.values()),
        Topic.POWER: tuple(
            dict.fromkeys(f"{each.power.amount:g} {each.power.unit}" for each in powers)
        )[:4],
    }
    return Request(
        power=rated,
        rpm=rpm,
        hz=hz if named else None,
        frame=frame if rated else None,
        frame_printed=printed if rated else None,
        driver=Driver.ELECTRIC
        if pairs.labels(PieceKind.VOLTS) or pairs.labels(PieceKind.HZ)
        else None,
        doubts={
            topic: each
            for (topic, each), sure in zip(doubts.items(), (rpm, rated), strict=True)
            if not sure
        },
    )


def _powers_at(
    found: list[power.Rated], own: list[_Speed], speeds: list[_Speed]
) -> list[power.Rated]:
    """Where the frequencies have powers of their own, the one in the speed's row or column."""
    others = [each.value.at for each in speeds if each not in own]
    if own and others:
        speed = own[0].value.at
        if not speed.is_level_with(others[0]):
            level = [each for each in found if each.values[0].at.is_level_with(speed)]
            found = level or [
                each for each in found if not any(map(each.values[0].at.is_level_with, others))
            ]
        elif len({each.power for each in found}) > 1:
            found = [
                each for each in found if abs(each.values[0].at.x - speed.x) < 1.5 * speed.height
            ] or found
    return [each for each in found if each.twice] or found


def _frame(pairs: Pairs) -> tuple[str | None, str | None]:
    """The motor's frame as the standards name it, and as the plate prints it."""
    labelled = [each.value for each in pairs.of(PieceKind.FRAME)]
    loose = [
        each
        for each in pairs.pieces
        if each.kind is PieceKind.VALUE and _A_FRAME.match(each.at.text)
    ]
    for value in labelled[:1] + loose[:1]:
        if frame := read_field((Field(value.at.text, "frame"),), None, "cv").request.frame:
            return (frame, value.at.text) if pairs.rely_on(value) else (None, None)
    return None, None
