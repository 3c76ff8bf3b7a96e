"""A motor's plate: its speed at each frequency, the power that goes with it, and its frame."""

import math
import re
from typing import NamedTuple

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive.bores import suits
from acopla_bot.reading.duty.reading import read_field
from acopla_bot.reading.layout import Field
from acopla_bot.uploads.patterns import pattern
from acopla_bot.uploads.plates import power
from acopla_bot.uploads.plates.pairs import Pair, Pairs, in_reading_order
from acopla_bot.uploads.plates.pieces import Piece, PieceKind
from acopla_core.catalogue import catalogue
from acopla_core.terms import Driver

_POLES, _MOST_SLIP = (2, 4, 6, 8, 10, 12), 0.12
_VOLTS_ONLY_AT_60_HZ = {208, 460, 575}
_A_FRAME = re.compile(r"\d{2,3}(?:/\d)? ?[SMLT]")

_Sign = tuple[int, Pair]  # A frequency, and the figure on the plate that shows it.


class _Speed(NamedTuple):
    rpm: float
    hz: int
    poles: int
    pair: Pair


def ratings(pairs: Pairs) -> tuple[Request, ...]:
    """The main rating is the one that is printed first. Empty unless the plate is a motor's."""
    mains = [
        (int(hz), pair) for pair in pairs.of(PieceKind.HZ, _is_mains) for hz in pair.value.figures
    ]
    speeds, powers = _speeds(pairs, mains), power.stated(pairs)
    if not _is_a_motor(pairs, bool(speeds), bool(mains) or any(each.twice for each in powers)):
        return ()
    signs = sorted(
        mains + [(each.hz, each.pair) for each in speeds],
        key=lambda each: in_reading_order(each[1]),
    )
    frequencies = list(dict.fromkeys(hz for hz, _ in signs)) or [60]
    if speeds and {each.hz for each in speeds} == {50} and _lacks_a_60_hz_speed(pairs, signs):
        frequencies = [60, 50]
    main, *others = (
        _rating(pairs, hz, speeds, _powers_at(hz, powers, signs, speeds)).but(
            hz=hz if len(frequencies) > 1 else None
        )
        for hz in frequencies
    )
    return main, *(each for each in others if each.rpm)


def is_a_speed(value: Piece) -> bool:
    return any(map(windings, value.figures))


def has_slip(pairs: Pairs) -> bool:
    """Whether it has a frequency and a speed just under the synchronous one, as no engine does."""
    speeds = [rpm for pair in pairs.of(PieceKind.SPEED, is_a_speed) for rpm in pair.value.figures]
    return bool(pairs.of(PieceKind.HZ, _is_mains)) and any(rpm % 100 for rpm in speeds)


def _is_a_motor(pairs: Pairs, turns: bool, is_electric: bool) -> bool:
    """It takes two of three signs. A heater is electric, and a bare pump turns."""
    if pairs.labels(PieceKind.GENERATOR) and not has_slip(pairs):
        return False
    signs = (
        turns
        or pairs.of(PieceKind.POLES)
        or pairs.labels(PieceKind.FRAME)
        or any(each.is_in("{label.speed}") for each in pairs.labels(PieceKind.SPEED)),
        is_electric or power.volts(pairs),
        pairs.labels(PieceKind.MOTOR),
    )
    return sum(map(bool, signs)) >= 2


def _is_mains(value: Piece) -> bool:
    return bool(value.figures) and set(value.figures) <= {50, 60}


def windings(rpm: float) -> list[tuple[int, int]]:
    """Each frequency and number of poles that gives this speed, the fewest poles first."""
    return [
        (hz, poles)
        for poles in _POLES
        for hz in (60, 50)
        if 0 <= 1 - rpm * poles / (120 * hz) < _MOST_SLIP and rpm % 1 == 0
    ]


def _speeds(pairs: Pairs, mains: list[_Sign]) -> list[_Speed]:
    """A speed that suits both frequencies takes the one in its row, or else one on the plate."""
    printed = [
        (float(round(each * a_minute, 3)), pair)
        for kind, a_minute in ((PieceKind.SPEED, 1), (PieceKind.SPEED_A_SECOND, 60))
        for pair in pairs.of(kind, is_a_speed if a_minute == 1 else bool)
        for each in pair.value.figures
    ]
    found = []
    for rpm, pair in printed:
        in_its_row = {hz for hz, each in mains if each.value.at.is_level_with(pair.value.at)}
        ranked = sorted(
            windings(rpm), key=lambda each: (each[0] not in in_its_row, each[0] not in dict(mains))
        )
        found += [_Speed(rpm, hz, poles, pair) for hz, poles in ranked[:1]]
    return found


def _lacks_a_60_hz_speed(pairs: Pairs, signs: list[_Sign]) -> bool:
    """Whether the 50 Hz speed in hand may be a footer's, and the main one lost."""
    is_nema = any(
        pattern("{plate.nema}", re.IGNORECASE).search(each.line.text) for each in pairs.pieces
    )
    in_a_footer = all(pair.trailing for _, pair in signs) and (
        is_nema or pairs.unanswered(PieceKind.SPEED, is_a_speed)
    )
    return bool(
        in_a_footer
        or (is_nema and not pairs.of(PieceKind.HZ, _is_mains))
        or 60 in dict(signs)
        or _VOLTS_ONLY_AT_60_HZ & set(power.volts(pairs))
        or any(50 not in dict(windings(rpm)) for rpm in _unlabelled_speeds(pairs))
    )


def _unlabelled_speeds(pairs: Pairs) -> list[float]:
    """Those that stand by themselves, and that few other figures on a plate look like."""
    alone = (each for each in pairs.labels(PieceKind.VALUE) if each.at.text == each.line.text)
    return [
        rpm for each in alone for rpm in each.figures if rpm > 1000 and rpm % 100 and windings(rpm)
    ]


def _rating(pairs: Pairs, hz: int, speeds: list[_Speed], powers: list[power.Rated]) -> Request:
    own = [each for each in speeds if each.hz == hz]
    poles = {int(each) for pair in pairs.of(PieceKind.POLES) for each in pair.value.figures}
    agreed = len({each.poles for each in speeds} | (poles & set(_POLES))) == 1
    legible = own and pairs.is_sure(own[0].pair.value, is_a_speed)
    rpm = own[0].rpm if legible and agreed else None

    frame, printed = _frame(pairs)
    alone = len({each.power for each in powers}) == 1
    sure_speeds = [each.pair for each in own if rpm]
    rated = powers[0].power if alone and power.is_sure(pairs, powers[0], sure_speeds) else None
    if rated and frame and not suits(catalogue().standards.frame_shafts_mm(frame, None)[0], rated):
        rated = frame = None  # One of them is misread.

    guesses = list({each.poles: each.rpm for each in reversed(own)}.values())
    guesses = guesses or [each for each in _unlabelled_speeds(pairs) if hz in dict(windings(each))]
    doubts = {} if rpm else {Topic.SPEED: Topic.SPEED.offers(dict.fromkeys(guesses))[:4]}
    doubts |= {} if rated else {Topic.POWER: power.offers(each.power for each in powers)}
    return Request(
        power=rated,
        rpm=rpm,
        frame=frame if rated else None,
        frame_printed=printed if rated else None,
        driver=Driver.ELECTRIC
        if pairs.labels(PieceKind.VOLTS) or pairs.labels(PieceKind.HZ)
        else None,
        doubts=doubts,
    )


def _powers_at(
    hz: int, powers: list[power.Rated], signs: list[_Sign], speeds: list[_Speed]
) -> list[power.Rated]:
    """A power goes with the frequency or speed in its row, or else with the nearest."""

    def frequency(rated: power.Rated) -> int:
        at = rated.pair.value.at
        level = [each for each in signs if each[1].value.at.is_level_with(at)]
        if not level and hz not in dict(signs):
            return hz
        free = [
            each
            for each in signs
            if not any(each[1].value.at.is_level_with(other.pair.value.at) for other in powers)
        ]
        _, nearest = min(
            level or free or signs,
            key=lambda each: math.dist((at.x, at.y), (each[1].value.at.x, each[1].value.at.y)),
        )
        listed = list(dict.fromkeys(each for each, pair in signs if pair == nearest))
        return listed[min(rated.place_in_list, len(listed) - 1)]  # As in 7.5/5 hp, 60/50 Hz.

    own = [each for each in powers if frequency(each) == hz]
    rows = [each.pair.value.at.y for each in speeds]
    if not own and rows and len(powers) == 1 and powers[0].twice:
        at = powers[0].pair.value.at
        if min(rows) < at.y < max(rows) - 0.4 * at.height:  # One cell spans the table's rows.
            return powers
    return [each for each in own if each.twice] or own


def _frame(pairs: Pairs) -> tuple[str | None, str | None]:
    """The motor's frame as the standards name it, and as the plate prints it."""
    labelled = [each.value for each in pairs.of(PieceKind.FRAME)]
    loose = [
        each
        for each in pairs.pieces
        if _A_FRAME.match(each.at.text) and each.at.text in each.line.text.split()
    ]
    for value in labelled[:1] + loose[:1]:
        if frame := read_field((Field(value.at.text, "frame"),), None, "cv").request.frame:
            return (frame, value.at.text) if pairs.is_sure(value) else (None, None)
    return None, None
