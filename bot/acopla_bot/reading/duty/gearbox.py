"""A gearbox's ratio, the side that the coupling is on, and which speed is whose."""

import re

from acopla_bot.model.request import SLOWEST_MOTOR_RPM, Side
from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.duty import nameplate
from acopla_bot.reading.numbers import DECIMAL, END, LINK, NUMBER, START
from acopla_bot.reading.scan import Mark, Scan

_GEARBOX = (
    r"\b(?:moto ?r?redutor(?:es)?|redutor(?:es|a)?|caixa (?:de reducao|redutora)|reducao|reduzid[oa](?= \d)|red(?=\.| ?\d| i\b)"
    r"|gear ?box|(?:speed |gear )?reducer|gear ?motor|geared motor|gear unit|reduction)\b\.?"
)
_WORD = re.compile(_GEARBOX)
_GEARMOTOR = re.compile(r"\b(?:moto ?r?redutor|gear ?motor|geared motor)")
_INCREASER = re.compile(r"\b(?:multiplicadora?|increaser|step.up)\b")
_NO_GEARBOX = re.compile(rf"\b(?:sem|nao tem|no(?= gear)|without(?: a)?) {_GEARBOX}")
_NO_UNIT = r"(?! ?(?:cv|hp|kw|rpm|h|hs|horas?|hours?|mm|polos?|p|\"|pol|am|pm|in)(?![a-z]))"
_RATIO = rf"(?P<ratio>{DECIMAL}){END}{_NO_UNIT}"
_CLEAR = [
    re.compile(pattern)
    for pattern in (
        rf"(?:\bi ?[=:]? ?)?(?<!as )(?<!at ){START}(?<!:)1 ?: ?{_RATIO}",
        rf"(?:\bi ?[=:]? ?)?{START}(?P<ratio>{DECIMAL}) ?: ?1{END}{_NO_UNIT}",
        rf"\bi ?= ?(?:1[/x])?{_RATIO}",
    )
]
_BESIDE_A_GEARBOX = [
    re.compile(pattern)
    for pattern in (
        rf"{START}(?<!\d[ .-])1(?: ?x ?| (?:para|pra|por|to) |/(?![2348]\b)){_RATIO}",
        rf"{START}(?P<ratio>{DECIMAL})(?: ?x ?|[ -](?:para|pra|por|to)[ -]|/)1{END}{_NO_UNIT}",
        rf"\b(?:i|relacao(?: de (?:reducao|transmissao))?|rel|ratio|reducao|reduction){LINK}?(?:1/)?{_RATIO}",
        rf"(?<=reduzid[oa] )(?P<ratio>{DECIMAL}) ?(?:x|vezes)\b",
        rf"(?:(?<=redutor )|(?<=red\. ))1/{_RATIO}",
    )
]
_OUTPUT_SPEED = re.compile(
    rf"\b(?:(?:rotacao|rpm|velocidade) (?:de|na|da) saida(?: do redutor)?|output (?:speed|rpm)|n2)"
    rf"{LINK}(?P<rpm>{NUMBER})(?: ?rpm)?|(?P<rpm_first>{NUMBER}) ?rpm de saida\b(?! do motor|:? \d)"
)

_THE = r"(?:o |a |the )?"
_COUPLING = r"\b(?:acopl\w{1,8}|coupling)(?: [a-z']{1,9}){0,4}:? "
_STATED: dict[Side, str] = {
    "input": rf"(?:entre|between) {_THE}(?:motor|[MC])(?: [MC])? (?:e|and) {_THE}G|(?:antes|before|ahead of)(?: do| da| the)? G"
    rf"|{_COUPLING}(?:entrada|input|alta|high.speed|lado do M|M side)",
    "output": rf"(?:entre|between) {_THE}G(?: G)? (?:e|and) {_THE}(?!motor|[MC])\w|(?:depois|apos|after)(?: do| da| o| the)? G"
    rf"|{_COUPLING}(?:saida|output|baixa|(?:low|slow).speed)",
}
# Other things have inputs and outputs too, and the motor's output is the gearbox's input.
_IN_THE_GEARBOXS_TERMS = (
    (r"saida d[oa] [MC]|[MC](?:'s)? output", "entrada"),
    (rf"({_COUPLING})entrada d[oa] (?:D|maquina)", r"\1saida"),
    (r"(?:tensao|potencia|corrente|D) de (?:entrada|saida)|(?:rated|power) (?:in|out)put", ""),
    (
        r"(?:entrada|saida) d[oa]s? (?:D|(?!eixo|caixa)[a-z]{3})|(?:in|out)put (?:P|power|voltage)",
        "",
    ),
)
_UNDECIDED = re.compile(
    r"(?:(?:entrada|input|saida|output) (?:ou|or|e|and) (?:\w{1,3} ){0,2}|\b(?:nao|not)\b[^,;.\n]{0,16})"
    r"(?:entrada|input|saida|output)"
)
_NO_FIGURE = r"\b(?!(?: do G| shaft)?(?: de| com| a| of| is| at)?[ :=]{0,3}[\dSø])"
_HINTED: dict[Side, str] = {
    "input": rf"(?<!S )(?<!S de )(?<!S na )\b(?:entrada|input|^alta$|lado (?:de |da )?alta|high.speed s){_NO_FIGURE}|high.speed side",
    "output": rf"\b(?:saida|output|^baixa$|lado (?:de |da )?baixa|eixo lento){_NO_FIGURE}|(?:low|slow).speed s",
}


def read_ratio(scan: Scan) -> None:
    scan.take(_NO_GEARBOX)
    named = bool(_WORD.search(scan.text))
    scan.gearmotor = bool(_GEARMOTOR.search(scan.text))
    for found in scan.take(_OUTPUT_SPEED):
        speeds = nameplate.speeds(found["rpm"] or found["rpm_first"])
        scan.facts["output_rpm"] = scan.settle(Topic.OUTPUT_SPEED, speeds)
    patterns = _CLEAR + (_BESIDE_A_GEARBOX if named or scan.expecting is Topic.OUTPUT_SPEED else [])
    texts = [found["ratio"] for pattern in patterns for found in scan.take(pattern, Mark.GEARBOX)]
    ratios = {each for text in texts for each in numbers.values(text, lambda ratio: ratio < 1e4)}
    scan.take(_WORD, Mark.GEARBOX)
    ratios.discard(1)
    if len(ratios) == 1 and 1 < max(ratios) < 1e4:
        scan.facts["ratio"] = ratios.pop()
    elif ratios:
        scan.doubt(Topic.SIDE, ())
    scan.facts["gearbox"] = Mark.GEARBOX in scan.text


def read_stated_side(scan: Scan) -> None:
    """Before the shafts are read, since 'acoplamento no eixo de saída de 50' says both."""
    if _concerns_a_gearbox(scan) or re.search(r"(?:acopl|coupling|lado|side)", scan.text):
        _settle_side(scan, _STATED, scan.text)


def settle_speeds(scan: Scan) -> None:
    """Beside a gearbox, a speed too slow for a motor is its output's."""
    found = sorted(set(scan.speeds))
    if _concerns_a_gearbox(scan):
        slow = bool(found) and found[0] < SLOWEST_MOTOR_RPM and len(found) <= 2
        at_output = re.search(
            r"(?:saida|output)[^,;\n]{0,12}S|S[^,;\n]{0,8}(?:saida|output)", scan.text
        )
        beside_motor = found[-1:] >= [SLOWEST_MOTOR_RPM] or "poles" in scan.facts
        if slow and (
            beside_motor or (len(found) == 1 and (at_output or "ratio" not in scan.facts))
        ):
            scan.facts["output_rpm"] = scan.settle(Topic.OUTPUT_SPEED, [found.pop(0)])
        text = scan.text
        if scan.facts.get("output_rpm"):
            text = re.sub(r"S (?:na |de |at (?:the )?)?(?:saida|output)", "", text)
        if "side" not in scan.facts:
            _settle_side(scan, _HINTED, text)
    if _INCREASER.search(scan.text) and (ratio := scan.facts.pop("ratio", None)):
        found += [rpm * ratio for rpm in found]
        scan.facts.pop("side", None)
    if scan.gearmotor and not scan.knows(Topic.SIDE, "side", "output_rpm", "ratio"):
        scan.doubt(Topic.SIDE, ())  # Its nameplate gives the motor's speed, not its shaft's.
    scan.facts["rpm"] = scan.settle(Topic.SPEED, found)
    if scan.knows(Topic.SPEED):
        scan.facts.pop("poles", None)


def _concerns_a_gearbox(scan: Scan) -> bool:
    return scan.facts["gearbox"] or scan.expecting is Topic.SIDE


def _settle_side(scan: Scan, patterns: dict[Side, str], text: str) -> None:
    for pattern, meaning in _IN_THE_GEARBOXS_TERMS:
        text = re.sub(pattern, meaning, text)
    sides = [side for side, pattern in patterns.items() if re.search(pattern, text)]
    if len(sides) == 1 and not _UNDECIDED.search(text):
        scan.facts["side"] = sides[0]
        scan.doubts.pop(Topic.SIDE, None)
