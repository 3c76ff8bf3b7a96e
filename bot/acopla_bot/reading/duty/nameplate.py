"""Power, speed, poles and frequency, with the unit after the number or before it."""

import re
from collections.abc import Iterator
from itertools import pairwise

from acopla_bot.model.request import Power
from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.numbers import DECIMAL, END, FRACTION, LINK, NUMBERS, SIGN, START
from acopla_bot.reading.scan import Mark, Problem, Scan
from acopla_core.catalogue import catalogue
from acopla_core.units import CV_PER, PowerUnit

_POWER_UNITS: dict[PowerUnit, str] = {
    "cv": r"cvs?|cavalos?(?:[ -]vapor| de forca)?",
    "hp": r"b?hp(?:-cv)?|horse ?power|horses?",
    "kW": r"kw|[kq]u?ilowatts?",
    "W": r"watts?|(?<=\d)w|w(?![/-]| \d\d\b)",
}
_OTHER_UNITS = {
    "rpm": r"rpms?|(?:rotacoes|giros|voltas|revs|revolutions)(?: (?:por|per|a) minut[oe])?|rot",
    "poles": r"polos?|poles?|(?<=\d)p(?!/[a-z])|(?<=\b[2468] )p(?!/)",
    "hz": r"hz|hertz|ciclos(?! ?(?:/|por))",
}
_UNIT = "|".join(f"(?P<{name}>{each})" for name, each in (_POWER_UNITS | _OTHER_UNITS).items())
_FIGURE = rf"{START}(?:{FRACTION}|{SIGN}{DECIMAL}(?:(?:[/~-]| ou | or ){DECIMAL}){{0,3}}){END}"
_TOKEN = re.compile(rf"(?P<figure>{_FIGURE})|(?<![a-z])(?:{_UNIT})(?![a-z\d])")
_GLUE = re.compile(r"\)?\.? ?[:=]? ?|-")

_ANY = r"kw|cv|hp"
_PAIR = rf"(?P<a>{DECIMAL}) ?[(/] ?(?P<b>{DECIMAL})\)?"
_UNITS = rf"(?P<ua>{_ANY}) ?[(/] ?(?P<ub>{_ANY})(?:[ /-](?:{_ANY}))?\)?"
_TWICE = (
    re.compile(rf"\b{_UNITS}\)?[ :=\n]{{0,3}}{_PAIR}"),
    re.compile(rf"{START}{_PAIR} ?{_UNITS}"),
)

_ALONE = rf"(?P<figure>{START}{FRACTION}|{NUMBERS}){numbers.NO_OTHER_UNIT}"
_RATED = r"(?: (?:do motor|nominal|de trabalho|de entrada))?"
_POWER_LABEL = re.compile(rf"\b(?:potencia|pot|power){_RATED}{LINK}{_ALONE}")
_SPEED_LABEL = re.compile(
    rf"\b(?:rotacao|rotacoes|rpm|velocidade|speed|n1?(?= ?=)|girando a|gira a|running at){_RATED}{LINK}{_ALONE}"
)
# "5 a 6 cv": a number before the figure, unless it belongs to a shaft.
_BEFORE = re.compile(rf"{START}({DECIMAL})( [/~-] | (?:a|e|to|ate|and) |, )$")
_OWNED = re.compile(r"(?:eixo|shaft|furo|bore|ø|[A-Z]|bomba|pump|linha|n°)[^,;\n]{0,22}$")

# "mais 5 cv" is no 5 cv.
_RELATIVE = re.compile(
    r"(?:^|\b(?:com|for|e) )(?:mais|menos|plus|\+) P|P (?:a m(?:ais|enos)|more|less)\b(?! o[ur])"
)

_SMALL_RATINGS = (1.1, 1.5, 2.2, 3.7, 4.5, 5.5, 7.5, 9.2, 12.5, 18.5)

Pair = tuple[re.Match[str], re.Match[str]]  # A figure and its unit.


def read(scan: Scan) -> None:
    for pattern in _TWICE:
        for found in scan.take(pattern, Mark.POWER):
            scan.powers += powers(found["a"], _unit(found["ua"]))
            scan.powers += powers(found["b"], _unit(found["ub"]))
    pairs = [pair for chain in _chains(scan.text) for pair in _paired(chain)]
    figures: dict[str, list[str]] = {}
    for figure, unit in pairs:
        figures.setdefault(str(unit.lastgroup), []).extend(_with_range(figure, unit))
    scan.mark(_span(*pair) for pair in pairs)

    for name in _POWER_UNITS:
        scan.powers += [power for text in figures.get(name, ()) for power in powers(text, name)]
    for found in scan.take(_POWER_LABEL, Mark.POWER):
        scan.powers += powers(found["figure"], scan.power_unit)
    labelled = [found["figure"] for found in scan.take(_SPEED_LABEL, Mark.SPEED)]
    scan.speeds += [rpm for text in figures.get("rpm", []) + labelled for rpm in speeds(text)]
    _settle_poles(scan, _counts(figures.get("poles", [])), _counts(figures.get("hz", [])))


def powers(text: str, unit: PowerUnit) -> list[Power]:
    amount = numbers.fraction(text, (2, 3, 4, 6, 8, 12, 16, 20))
    if amount and amount < 40 and re.search(r"(?<!\d)(?:1/|3/4)", text):  # 15/20 is two powers.
        return [Power(amount=amount, unit=unit)]

    def plausible(amount: float) -> bool:
        """'1.200 cv' is no way to write 1.2, but '7.500 kW' may well be a 7.5 kW motor."""
        padded = amount < 1000 and amount == round(amount, 2) and amount not in _SMALL_RATINGS
        return (
            Topic.POWER.allows(amount * CV_PER[unit])
            and not padded
            and (unit != "W" or amount >= 1000)
        )

    return [Power(amount=each, unit=unit) for each in numbers.listed(text, plausible)]


def speeds(text: str) -> list[float]:
    """Nobody gives a speed under 10 rpm, or one that ends in two zeros, to three decimals."""
    return numbers.listed(
        text,
        lambda rpm: (
            Topic.SPEED.allows(rpm) and (rpm >= 1000 or (rpm > 10 and rpm != round(rpm, 1)))
        ),
    )


def settle_power(scan: Scan) -> None:
    """A nameplate gives one power in two units; then the kilowatts are the rated figure."""
    found = list(dict.fromkeys(scan.powers))
    possible = [power for power in found if Topic.POWER.allows(power.cv)]
    rated = sorted(possible, key=lambda power: power.unit != "kW")
    if found and _RELATIVE.search(scan.text):
        scan.doubt(Topic.POWER, ())
    elif found and not possible:
        scan.problems.append(Problem(Topic.POWER, found[0].cv))
    elif rated and len({power.unit for power in found}) == len(found) and _agree(found):
        scan.facts["power"] = rated[0]
    elif rated:
        scan.doubt(Topic.POWER, (f"{power.amount:.9g} {power.unit}" for power in possible))


def doubt_speed_on_an_inverter(scan: Scan) -> None:
    """Away from the mains' frequency, the nameplate's speed may not be the coupling's."""
    if not scan.inverter_hz:
        return
    rpm = scan.facts.pop("rpm", None)
    rated = [rpm] if rpm else [float(each) for each in scan.doubts.get(Topic.SPEED, ())]
    mains = scan.facts.get("hz") or 60
    varied = [round(each * hz / mains) for each in rated for hz in scan.inverter_hz]
    scan.doubt(Topic.SPEED, Topic.SPEED.offers(rated + varied))


def _agree(found: list[Power]) -> bool:
    return max(power.cv for power in found) <= 1.06 * min(power.cv for power in found)


def _unit(name: str) -> PowerUnit:
    return next(unit for unit in _POWER_UNITS if unit.lower() == name)


def _chains(text: str) -> Iterator[list[re.Match[str]]]:
    """Runs in which figures and units take turns, such as 'kW 7,5 rpm 1750'."""
    chain: list[re.Match[str]] = []
    for token in _TOKEN.finditer(text):
        if chain and (
            bool(token["figure"]) == bool(chain[-1]["figure"])
            or not _GLUE.fullmatch(text, chain[-1].end(), token.start())
        ):
            yield chain
            chain = []
        chain.append(token)
    yield chain


def _paired(chain: list[re.Match[str]]) -> list[Pair]:
    """Units after their figures, or before them: whichever makes more sense of the run."""
    after = [(a, b) for a, b in pairwise(chain) if a["figure"]]
    before = [(b, a) for a, b in pairwise(chain) if b["figure"] and not a["W"]]
    return max(after, before, key=lambda pairs: sum(_sense(*pair) for pair in pairs))


def _sense(figure: re.Match[str], unit: re.Match[str]) -> int:
    found = numbers.listed(figure[0], lambda _: True)
    usual = {
        "rpm": any(map(numbers.is_motor_speed, found)),
        "poles": set(found) <= {2, 4, 6, 8},
        "hz": set(found) <= {50, 60},
    }
    labelled = re.search("[:=]", figure.string[unit.end() : figure.start()])
    joined = figure.end() == unit.start()
    return 1 + usual.get(str(unit.lastgroup), False) + 3 * bool(labelled or joined)


def _with_range(figure: re.Match[str], unit: re.Match[str]) -> list[str]:
    context = figure.string[max(figure.start() - 50, 0) : figure.start()]
    before = _BEFORE.search(context) if figure.start() < unit.start() else None
    if not before or _OWNED.search(context[: before.start()].rpartition(" de ")[2]):
        return [figure[0]]
    if before[2] == ", ":  # "7, 5 cv"
        split = figure[0] in ("5", "25", "33", "75") and before[1].isdigit() and len(before[1]) < 3
        return [f"{before[1]}.{figure[0]}", figure[0]] if split else [figure[0]]
    both = numbers.listed(f"{before[1]}/{figure[0]}", lambda _: True)
    return [before[1], figure[0]] if both and max(both) <= 12 * min(both) else [figure[0]]


def _span(figure: re.Match[str], unit: re.Match[str]) -> tuple[int, int, Mark]:
    marks = {"rpm": Mark.SPEED, "poles": Mark.ELECTRICAL, "hz": Mark.TAKEN}
    start, end = min(figure.start(), unit.start()), max(figure.end(), unit.end())
    return start, end, marks.get(str(unit.lastgroup), Mark.POWER)


def _counts(texts: list[str]) -> list[int]:
    return list(dict.fromkeys(int(count) for text in texts for count in re.findall(r"\d+", text)))


def _settle_poles(scan: Scan, poles: list[int], frequencies: list[int]) -> None:
    table = catalogue().standards.pole_speeds
    mains = [hz for hz in frequencies if hz in (50, 60)]
    scan.inverter_hz = [hz for hz in frequencies if hz not in mains and 0 < hz <= 400]
    if len(frequencies) == 1 and mains:
        scan.facts["hz"] = mains[0]
    if len(poles) == 1 and poles[0] in table and len(frequencies) == len(mains) <= 1:
        scan.facts["poles"] = poles[0]
    elif poles and not scan.speeds:
        known = [table[count] for count in poles if count in table]
        scan.doubt(Topic.SPEED, (f"{rpm * hz / 60:.9g}" for rpm in known for hz in mains or [60]))
