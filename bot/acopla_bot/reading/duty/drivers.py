"""What drives the coupling, and an engine's cylinders as against a compressor's."""

import re

from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.numbers import NUMBERS
from acopla_bot.reading.scan import Mark, Scan
from acopla_core.terms import Driver

_ELECTRIC = re.compile(
    r"\b(?:ele[ck]?tri[ck]\w{0,3}|eletirco|eletico|eltrico|letrico|(?:tri|mono|bi)fasic[oa]|inducao|induction"
    r"|(?:three|single|[13])[ -]?(?:phase|ph))\b"
)
_ENGINE = re.compile(
    r"\b(?:di[ez]{1,2}s?e?l|disel|diesel|gasolina|gasoline|petrol|combustao|combustion|explosao|engine|motor a gas)\b"
)
_TURBINE = re.compile(r"\bturbin[ae]s?\b")
_MOTOR = re.compile(r"\b(?:motor(?:es|s)?|weg)\b")
_ONLY_ELECTRIC_MOTORS_HAVE = re.compile(
    r"E|\b(?:weg|inversor|vfd|soft.?starter|estrela.triangulo)\b"
)
_CYLINDERS = re.compile(
    rf"\b(?:cilindros|cylinders) ?[:=] ?(?P<labelled>\d\d?)\b"
    rf"|(?P<count>{NUMBERS})[ -]?(?:cil(?:indros?)?|cyl(?:inders?|s)?)\b\.?"
    r"|\b(?P<mono>monocilindr\w{1,3})|\bv-?(?P<vee>6|8|10|12|16)\b"
)
_FILLER = r"(?: (?:de|com|a|with|of|[PSX])| ?[,(])*"
_OF_THE_DRIVER = (re.compile(rf"[MC]{_FILLER} ?$"), re.compile(r" ?(?:[PS] |a |turbo )*[MC]"))
_OF_THE_MACHINE = (re.compile(rf"D{_FILLER} ?$"), re.compile(r" ?D"))


def read(scan: Scan) -> None:
    # A generator's volts and poles are its own, not its driver's.
    implied = _ONLY_ELECTRIC_MOTORS_HAVE.search(scan.text) and "generator" not in scan.facts.get(
        "machine", ""
    )
    of_the_machine = re.search(r"D eletric|electric D", scan.text)
    found = {
        Driver.ELECTRIC: scan.take(_ELECTRIC, Mark.MOTOR),
        Driver.ENGINE: scan.take(_ENGINE, Mark.ENGINE),
        Driver.TURBINE: scan.take(_TURBINE, Mark.MOTOR),
    }
    scan.take(_MOTOR, Mark.MOTOR)
    drivers = [driver for driver, words in found.items() if words]
    if len(drivers) > 1 and len(found[Driver.ELECTRIC]) == 1 and of_the_machine:
        drivers.remove(Driver.ELECTRIC)
    if drivers in ([], [Driver.ENGINE]) or len(drivers) > 1:
        counts = _cylinders(scan, is_engine=Driver.ENGINE in drivers)
        if counts and not drivers:
            drivers = [Driver.ENGINE]
        settle_cylinders(scan, counts)
    if len(drivers) > 1:
        scan.doubt(Topic.DRIVER, drivers)
    elif drivers or implied:
        scan.facts["driver"] = drivers[0] if drivers else Driver.ELECTRIC


def settle_cylinders(scan: Scan, counts: list[float]) -> None:
    count = scan.settle(Topic.CYLINDERS, [each for each in counts if each % 1 == 0])
    scan.facts["cylinders"] = int(count) if count else None


def _cylinders(scan: Scan, is_engine: bool) -> list[float]:
    piston_machine = re.search(
        "compressor|pump", scan.facts.get("machine") or " ".join(scan.doubts.get(Topic.MACHINE, ()))
    )
    counts: list[float] = []
    for found in scan.take(_CYLINDERS):
        before, after = (
            found.string[max(found.start() - 24, 0) : found.start()],
            found.string[found.end() :][:24],
        )
        drivers = _OF_THE_DRIVER[0].search(before) or _OF_THE_DRIVER[1].match(after)
        machines = _OF_THE_MACHINE[0].search(before) or _OF_THE_MACHINE[1].match(after)
        if (
            piston_machine
            and (not is_engine or machines)
            and not _beside_an_engine(before, after, is_engine)
        ):
            continue
        if is_engine or drivers or scan.expecting in (Topic.DRIVER, Topic.CYLINDERS):
            text = found["count"] or found["labelled"] or found["vee"] or "1"
            counts += numbers.listed(text, Topic.CYLINDERS.allows)
    return counts


def _beside_an_engine(before: str, after: str, is_engine: bool) -> bool:
    """'compressor, diesel 4 cilindros' and 'compressor, 4 cylinder diesel' count the engine's."""
    if not is_engine:
        return bool(re.search(r"M (?:de )?$", before))
    return bool(
        re.search(r"C (?:de )?$", before)
        or (re.match(" ?C", after) and not re.search(r"D (?:de )?\Z", before))
    )
