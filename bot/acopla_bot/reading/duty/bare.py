"""Numbers with no unit: the answer to the question in hand, or a motor's speed."""

import re

from acopla_bot.model.answers import HELD_IN
from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.duty import drivers, nameplate
from acopla_bot.reading.numbers import FRACTION, NO_OTHER_UNIT, NUMBER, NUMBERS, START
from acopla_bot.reading.scan import Mark, Scan
from acopla_core.catalogue import catalogue

_FILLERS = (
    r"(?:(?:[A-Z]|uns|umas|acho|que|cerca|de|ate|no|maximo|menos|mais|ou|aprox\w{0,10}|eh?|sao|tem|em|media|por|ai"
    r"|about|around|roughly|up|to|at|most|under|it'?s|is|maybe|i|think|a|an|per|hora|hour|h|dia|day|vez|vezes|so|times|x)\b|[ ,.;!?~+/])"
)
_ANSWER = re.compile(
    rf"{_FILLERS}{{0,12}}?(?P<figure>{START}{FRACTION}|{NUMBERS})(?P<rest>{_FILLERS}{{0,12}}(?:{NUMBER})?{_FILLERS}{{0,12}})"
)
_NUMBER = re.compile(
    rf"(?<![#x/:-])(?<!x )(?<!ø )(?P<figure>{NUMBER}){NO_OTHER_UNIT}(?! ?[x\"]|-\d| de [a-z])"
)
_ABBREVIATED_POLES = re.compile(r"(?<=P )(?:, |- )?([2468]) ?pol\b")
_PLAIN_FIGURES = (Topic.CYLINDERS, Topic.HOURS, Topic.STARTS, Topic.TEMPERATURE, Topic.OUTPUT_SPEED)


def read(scan: Scan) -> None:
    if not re.search(r"\d", scan.text) and not (
        scan.expecting is Topic.OUTPUT_SPEED and scan.speeds
    ):
        return
    for found in scan.take(_ABBREVIATED_POLES):
        scan.facts.setdefault("poles", int(found[1]))
    _read_answer(scan)
    _read_speed(scan)


def _read_answer(scan: Scan) -> None:
    topic = scan.expecting
    if topic is Topic.OUTPUT_SPEED and scan.speeds and "ratio" not in scan.facts:
        scan.facts["output_rpm"], scan.speeds = scan.settle(topic, scan.speeds), []
    found = _ANSWER.fullmatch(scan.text)
    if not found or topic is None:
        return
    figure, second = found["figure"], re.search(NUMBER, found["rest"])
    if topic is Topic.POWER and not scan.powers:
        scan.powers += nameplate.powers(figure, scan.power_unit)
        if second and not any(rpm >= 100 for rpm in nameplate.speeds(second[0])):
            scan.powers += nameplate.powers(second[0], scan.power_unit)
        scan.mark([(*found.span("figure"), Mark.POWER)])
        return
    figure += f" ou {second[0]}" if second else ""
    if topic is Topic.SPEED and not scan.speeds and "poles" not in scan.facts:
        scan.speeds += nameplate.speeds(figure)
        if figure.isdigit() and (rpm := catalogue().standards.pole_speeds.get(int(figure))):
            scan.speeds.append(rpm)  # "4" may be the poles.
    elif topic in _PLAIN_FIGURES and not scan.knows(topic, *HELD_IN[topic]):
        _settle(scan, topic, figure, found["rest"])
    else:
        return
    scan.text = Mark.TAKEN.value


def _settle(scan: Scan, topic: Topic, figure: str, rest: str) -> None:
    found = numbers.listed(figure, topic.allows)
    if topic is Topic.CYLINDERS:
        drivers.settle_cylinders(scan, found)
    elif topic is Topic.OUTPUT_SPEED:
        scan.facts["output_rpm"] = scan.settle(topic, nameplate.speeds(figure))
    elif topic is Topic.STARTS and re.search("dia|day", rest):
        scan.facts["starts_a_day"] = scan.settle(topic, found)
    else:
        scan.facts[topic.field] = scan.settle(topic, found)


def _read_speed(scan: Scan) -> None:
    """'10cv 1750' needs no unit. Any other loose number is at most a candidate."""
    if not scan.powers and not re.fullmatch(r"[^\d]{0,16}[\d.,]{3,5}[A-Z\W]{0,6}", scan.text):
        return
    sure: list[float] = []
    maybe: list[float] = []
    for found in _NUMBER.finditer(scan.text):
        before = scan.text[max(found.start() - 12, 0) : found.start()]
        after_power = re.search(r"P[ ,/@-]{0,3}(?:a |at |em )?$", before)
        after_a_word = re.search(
            r"\b(?!(?:a|at|em|eh?|de|for|com|se)\b)[a-z]{1,12}[ .]{1,2}$", before
        )
        for rpm in nameplate.speeds(found["figure"]):
            nameplate_like = numbers.is_motor_speed(rpm) and (
                after_power or (rpm % 500 and not after_a_word) or rpm == 3500
            )
            if nameplate_like:
                sure.append(rpm)
            elif (after_power and 100 <= rpm <= 6000) or numbers.is_motor_speed(rpm):
                maybe.append(rpm)
    if sure and (not scan.speeds or (scan.speeds[0] < 100 and not scan.facts["gearbox"])):
        scan.speeds += sure
    elif not scan.speeds and maybe and "poles" not in scan.facts:
        scan.doubt(Topic.SPEED, (f"{rpm:.9g}" for rpm in maybe))
