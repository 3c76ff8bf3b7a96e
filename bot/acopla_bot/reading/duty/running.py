"""Hours a day and starts an hour."""

import re

from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.numbers import DECIMAL, LINK, NO_OTHER_UNIT, NUMBER, NUMBERS, START
from acopla_bot.reading.scan import Scan

SHIFT_HOURS = 8

_HOUR = r"(?:horas?|hours?|hrs?|hs|h)(?![a-z])"
_PER = r"(?: ?/ ?| (?:por|p/|p|ao|na|no|durante o|a cada|cada|per|an?|each|every|in an?) ?| )"
_PERIOD = (
    rf"(?:{_PER}(?:(?P<hour>{_HOUR})|(?P<day>dia|day|d|diari[ao]s|daily)|(?P<shift>turno|shift)"
    r"|(?P<week>semana|week)|(?P<month>mes|month)|(?P<minute>minuto|minute|min))\b)"
)
_STARTS = r"(?:partidas?|part\b\.?|arranques?|acionamentos|ligacoes|starts?(?:[ -]?ups?|[/ -]stops?)?|liga[ /-]desliga)"
_SWITCHES = r"(?:parte|partindo|liga(?:ndo|d[oa])?|arranca|aciona|start(?:s|ed|ing)?)(?: (?:e|and) \w{3,10})?"
_ABOUT = r"(?: (?:umas?|uns|cerca de|ate|so|apenas|no maximo|em media|about|around|up to|only|some|roughly))?"
_COUNTS = [
    re.compile(pattern)
    for pattern in (
        rf"\b{_STARTS} ?\(?{_PERIOD}?\)? ?[:=] ?(?P<count>{NUMBERS})(?!\d| ?(?:/|por|per|an? ))",
        rf"(?P<count>{NUMBERS}) ?{_STARTS}(?![a-z]){_PERIOD}?",
        rf"\b{_SWITCHES}{_ABOUT} (?P<count>{NUMBERS}) ?(?:x|vez(?:es)?|times?)(?![a-z]){_PERIOD}?",
        rf"(?P<count>{NUMBERS}) ?(?:x|vez(?:es)?|times|p|ciclos|cycles)(?!{_PER}(?:semana|mes|week|month)){_PERIOD}",
        rf"\b{_STARTS}{_PERIOD}{LINK}(?P<count>{NUMBERS}){NO_OTHER_UNIT}",
        rf"\b{_STARTS}{LINK}(?P<count>{NUMBERS})(?:{_PERIOD}|{NO_OTHER_UNIT}(?! ?(?:cv|hp|kw|rpm)))",
    )
]
_EVERY = re.compile(
    rf"(?:(?P<count>{NUMBER}) ?{_STARTS}(?: (?:a cada|cada|every|em|in) | ?/ ?)"
    rf"|\b(?:{_STARTS}|{_SWITCHES})(?: 1 (?:vez|times))? (?:a cada|cada|every) )"
    rf"(?P<span>{DECIMAL}) ?(?:(?P<minutes>min\w{{0,4}})|{_HOUR})(?!{_PER}(?:dia|day)\b)"
)
# "More than 16 hours" does not say how many, and the figure itself would take too low a band.
_OVER = r"\b(?:mais de|acima de|over|more than|above) \d\d? ?"
_UNKNOWN_STARTS = re.compile(rf"{_OVER}{_STARTS}{_PERIOD}?")
_UNKNOWN_HOURS = re.compile(rf"{_OVER}{_HOUR}|\bnao (?:[a-z]{{1,9}} )?24 ?{_HOUR}")

_A_DAY = rf"(?:{_PER}(?:dia|day|d|diari[ao]s|daily)\b)"
_NOT_A_DAY = rf"(?!{_PER}(?:semana|mes|ano|week|month|year|semanais|mensais|anuais)\b| ago| atras| de (?:uso|vida))"
_ALL_DAY = re.compile(
    rf"{START}(?<!eixos )(?<!shafts )24 ?h? ?[/x] ?(?:[567]|24|365)(?!\d|[.,]\d)|\b(?:ininterrupt\w{{1,6}}|sem parar|dia e noite|non.?stop"
    r"|a?round.the.clock|day and night|continuamente|continuously|(?:roda|trabalha)(?:ndo)? direto"
    r"|(?:operacao|servico|trabalho|uso|regime|funcionamento) continu[oa]"
    r"|continuous (?:operation|service|duty|running|use))\b"
)
_ALL_DAY_WHEN_ASKED = re.compile(r"^(?:direto|(?:o )?dia (?:todo|inteiro)|all day|sempre|always)\b")
_SHIFTS = (
    re.compile(rf"{START}(?P<shifts>[23]) ?x ?(?P<each>[68]|12) ?{_HOUR}(?: shifts?\b)?"),
    re.compile(rf"{START}(?P<shifts>\d)(?: ?x)? (?P<each>\d\d?)[ -]?{_HOUR} shifts?\b"),
    re.compile(
        rf"(?:(?P<shifts>{NUMBERS})[ -]?(?:turnos?|shifts?)\b|\bturno (?:unico|1\b)|\bturnos? ?: ?(?P<count>\d)\b)"
        rf"(?:(?: de| of| x)? ?(?<!\()(?P<each>\d(?:\b|(?=h))|1[0-2]) ?{_HOUR}(?!{_A_DAY})(?: cada| each)?)?"
    ),
)
_CLOCK = re.compile(
    r"\b(?:das |from |(?=\d\d?(?::00| ?am)))(\d\d?)(?: ?h|:00h?| ?(am))? (?:as|ate as|to) (\d\d?)(?: ?h|:00h?| ?(pm))?(?![\d:a-z])"
)
_HOURS = (
    re.compile(
        rf"(?<![/a-z])(?:{_HOUR}(?: de (?:trabalho|operacao|uso|funcionamento))?{_A_DAY}?|jornada)\)? ?[:=] ?"
        rf"(?P<hours>{NUMBERS})(?: ?{_HOUR}{_A_DAY}?|{NO_OTHER_UNIT})"
    ),
    re.compile(rf"{START}(?<!:)(?P<hours>\d\d?)h(?P<minutes>[0-5]\d)(?:min)?{_A_DAY}"),
    re.compile(rf"(?<!:\b)(?P<hours>{NUMBERS})[ -]?{_HOUR}(?![\d]){_NOT_A_DAY}{_A_DAY}?"),
    re.compile(
        rf"(?<![/a-z])(?:horas|hours){_A_DAY}? (?P<hours>{NUMBERS}){NO_OTHER_UNIT}(?! ?(?:cv|hp|kw|rpm))"
    ),
)
_MINUTES = re.compile(rf"(?P<minutes>{NUMBERS}) ?min\w{{0,4}}{_A_DAY}")


def read_starts(scan: Scan) -> None:
    an_hour: list[float] = []
    a_day: list[float] = []
    if scan.take(_UNKNOWN_STARTS):
        scan.doubt(Topic.STARTS, ())
        return
    for found in scan.take(_EVERY):
        spans = numbers.values(found["span"], Topic.STARTS.allows)
        counts = numbers.values(found["count"] or "1", Topic.STARTS.allows)
        scale = 60 if found["minutes"] else 1
        an_hour += [count * scale / span for count in counts for span in spans if span]
    for found in (each for pattern in _COUNTS for each in scan.take(pattern)):
        counts = numbers.listed(found["count"], Topic.STARTS.allows)
        if days := next((n for p, n in (("day", 1), ("week", 7), ("month", 30)) if found[p]), 0):
            a_day += [count / days for count in counts]
        else:
            hours = SHIFT_HOURS if found["shift"] else 1 / 60 if found["minute"] else 1
            an_hour += [count / hours for count in counts]
    if len(set(a_day)) == 1 and not an_hour and Topic.STARTS.allows(a_day[0] / 24):
        scan.facts["starts_a_day"] = a_day[0]
    elif a_day and not an_hour:
        scan.doubt(Topic.STARTS, ())
    else:
        scan.facts["starts"] = scan.settle(Topic.STARTS, an_hour)


def read_hours(scan: Scan) -> None:
    """Hours that are stated beat those that shifts or 'non-stop' imply."""
    if scan.take(_UNKNOWN_HOURS):
        scan.doubt(Topic.HOURS, ())
        return
    implied = [24.0 for _ in scan.take(_ALL_DAY)]
    each_shift = re.search(rf"{_HOUR} (?:por|per|a) (?:turno|shift)\b", scan.text)
    stated: list[float] = []
    if scan.expecting is Topic.HOURS:
        implied += [24.0 for _ in scan.take(_ALL_DAY_WHEN_ASKED)]
        scan.text = re.sub(r"(?<=\d) ?min\w{0,4}$", " min por dia", scan.text)
    for found in (each for pattern in _SHIFTS for each in scan.take(pattern)):
        shifts = _figures(found["shifts"] or found.groupdict().get("count") or "1")
        implied += [count * int(found["each"] or SHIFT_HOURS) for count in shifts]
    for found in scan.take(_CLOCK):
        stated.append((int(found[3]) + 12 * bool(found[4]) - int(found[1])) % 24 or 24)
    for found in (each for pattern in _HOURS for each in scan.take(pattern)):
        minutes = int(found.groupdict().get("minutes") or 0)
        stated += [hours + minutes / 60 for hours in _figures(found["hours"])]
    stated += [each / 60 for found in scan.take(_MINUTES) for each in _figures(found["minutes"])]
    if re.search(r"X (?:de|pela) manha", scan.text) and len(stated) > 1:
        stated = [sum(stated)]
    if each_shift and not implied:
        stated = [hours * shifts for hours in stated for shifts in (1, 2, 3)]
    if len(stated) == 1 and implied and stated[0] < implied[0] and stated[0] <= 12:
        stated += implied  # "2 turnos, 8 h" may be each shift's length.
    scan.facts["hours"] = scan.settle(Topic.HOURS, stated or implied)


def _figures(text: str) -> list[float]:
    half = numbers.fraction(text, (2,))
    return [half] if half else numbers.listed(text, Topic.HOURS.allows)
