"""Which numbers are shafts, and whose.

The text is cut into phrases of labels, owners and diameters, each spelt as a string of letters:

    L shaft   N shafts   O ø   V a diameter   c and, comma   x by   n on the   w with
    M motor   D machine   G gearbox   I input   U output   A driver   B driven   Z both

"eixo do motor 38 e da bomba 35" is LMVcDV.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.duty.diameters import DIAMETER, Diameter, diameters
from acopla_bot.reading.duty.shaft_owners import Owned, assign
from acopla_bot.reading.scan import Mark, Scan

_WORDS = {
    "N": r"eixos|shafts|furos|bores|pontas(?: de eixo)?|furacoes",
    "L": r"ponta d[eo] eixo|eixo|exo|eicho|shaft|furo|furacao|furad[oa]|bore[d]?|ponta",
    "M": r"[MC]",
    "D": r"D|maquina|maq|machine|equipamento|equipment|carga|load|tambor|rotor|polia|mancal",
    "G": r"G",
    "I": r"entrada|input",
    "U": r"saida|output",
    "A": r"driver|driving|drive|motriz|motora|acionadora?|acionamento|condutor",
    "B": r"driven|movid[oa]|acionad[oa]|conduzido|outro|other",
    "Z": r"ambos|both|os dois|(?:n|d)?os 2|dois lados|cada|each|iguais",
    "c": r"e|and",
    "x": r"x|por|by",
    "n": r"n[oa]|on|at|in|pr[oa]|para|for|p",
    "w": r"com|c|with|tem|has|possui",
    "glue": r"d[aeo]s?|[oa]s?|an|the|of|is|are|eh|sao|s|um|lados?|sides?|end|mede|measures|sendo|fica|foi|usinado|medi|deu|aqui|dela|dele|its|diam\w{0,5}|dia|size",
}
_TOKEN = re.compile(
    rf"(?P<V>{DIAMETER})|(?P<O>ø)|(?P<comma>[,;/&+\n|]|(?<=\d)-(?=\d)| - )|(?P<by>(?<=[\d\"m])x(?= ?[\dø]))|(?P<open>\()"
    + "".join(rf"|\b(?P<{letter}>{words})\b" for letter, words in _WORDS.items())
    + r"|(?P<other>[A-Za-z\d]+|\.(?= |$)(?<!diam\.)(?<!dia\.)(?<!maq\.))"
)
_LOOSE = re.compile(rf"\b(?:eixos?|shafts?)\b[^;.\n\dX]{{1,40}}{DIAMETER}")
_ALTERNATIVE = re.compile(rf",? (?:ou|or|a|to|ate|~)(?: talvez| maybe| de)? (?:ø )?{DIAMETER}")
_BOTH_OWNERS = r"(?:D|maquina|driven|movido) ?(?:e|and|/) ?(?:d[oa] )?(?:M|driver|motriz)"
_DRIVEN_FIRST = re.compile(
    rf"(?:eixos|shafts):? (?:d[oa] )?{_BOTH_OWNERS}|{_BOTH_OWNERS} (?:shafts|respectiv)"
)
_LETTERS = {"comma": "c", "by": "x", "open": "n", "glue": ""}
_OWNER = "[MDGIUAB]"
_THICKEST_UNLABELLED_MM = 200


@dataclass
class _Phrase:
    letters: str = ""
    found: list[re.Match[str]] = field(default_factory=list)  # One for each V.


def read(scan: Scan) -> None:
    expected = scan.expecting in SHAFTS
    if not re.search(r"\d", scan.text) or not (expected or re.search("[a-zø]", scan.text)):
        return
    owned: list[Owned] = []
    spans: list[tuple[int, int, Mark]] = []
    is_the_answer = expected and _is_all_that_was_said(scan.text)
    for phrase in _phrases(scan.text):
        if is_the_answer:
            phrase.letters = "L" + phrase.letters
        for found, shafts in _shafts(phrase, after_a_shaft=bool(owned)).items():
            owned += [(owner, _with_alternative(each, found)) for owner, each in shafts]
            spans.append((*found.span(), Mark.TAKEN))
    if len(owned) == 2 and _DRIVEN_FIRST.search(scan.text):
        owned = [("B", owned[0][1]), ("A", owned[1][1])]
    assign(scan, owned)
    scan.mark(spans)
    _doubt_the_rest(scan)


def _doubt_the_rest(scan: Scan) -> None:
    """A diameter in a sentence about a shaft, in words not understood, is worth a question."""
    loose = [
        each for found in _LOOSE.finditer(scan.text) for each in diameters(found) if each.has_unit
    ]
    stated = {role.end for role in scan.facts.get("shafts", ())}
    for topic in SHAFTS:
        offered = topic.offers(mm for each in loose for mm in each.readings)
        if offered and topic not in stated and topic not in scan.doubts:
            scan.doubt(topic, offered)
            if topic is Topic.DRIVER_SHAFT:
                scan.facts.pop("frame", None)


def _phrases(text: str) -> Iterator[_Phrase]:
    phrase = _Phrase()
    for token in _TOKEN.finditer(text):
        kind = str(token.lastgroup)
        if kind == "other":
            yield phrase
            phrase = _Phrase()
        else:
            whose = token[0] in ("do", "da") and phrase.letters.endswith("V")  # "35 da bomba"
            phrase.letters += "n" if whose else _LETTERS.get(kind, kind)
            phrase.found += [token] * (kind == "V")
    yield phrase


def _is_all_that_was_said(text: str) -> bool:
    """At a shaft's question '38' is one, and so is 'uns 38', but not 'nota 38 do dia'."""
    others = [token[0] for token in _TOKEN.finditer(text) if token.lastgroup == "other"]
    return all(
        re.fullmatch(r"[A-Z.]|uns|acho|que|about|around|aprox\w*|mais|ou|menos", word)
        for word in others
    )


def _shafts(phrase: _Phrase, after_a_shaft: bool) -> dict[re.Match[str], list[Owned]]:
    """The figures of the phrase that are shafts."""
    inches = any(found["inch"] or found["fraction"] for found in phrase.found)
    each = [diameters(found, inches) for found in phrase.found]
    leads = phrase.letters.split("V")
    trailing = [re.match(rf"(?:nL?)?{_OWNER}+L?(?=c|$)|n{_OWNER}+", lead) for lead in leads[1:]]
    led = re.search(f"[LN].*{_OWNER}", leads[0]) or re.match("[^V]*LO?V[^Vc]*L", phrase.letters)
    all_trail = len(trailing) > 1 and all(trailing) and not led
    shafts: dict[re.Match[str], list[Owned]] = {}
    for n, found in enumerate(each):
        lead, tail, trail = leads[n], leads[n + 1], trailing[n]
        second_of_two = n == 1 and not lead and "N" in leads[0] and bool(shafts)  # "eixos 38 42"
        if not second_of_two and not _is_shaft(
            lead, tail, found[0], each[n + 1 :], bool(shafts), after_a_shaft
        ):
            if shafts:
                break
            continue
        if shafts and lead == "x" and _is_length(each[n - 1][-1], found[0], leads[0]):
            continue
        # In "motor shaft 38 pump shaft 35", "pump shaft" belongs to the figure after it.
        its_label = trail and trail[0].endswith("L") and (trail[0] != tail or n == len(each) - 1)
        follows = trail and (all_trail or trail[0].startswith("n") or its_label)
        owner = _owner_before(lead)
        if trail and follows and (all_trail or not re.search(f"L.*{_OWNER}", lead)):
            owner, leads[n + 1] = trail[0], tail[trail.end() :]
        alone = len(each) == len(found) == 1
        if alone and (re.search("[NZ]", lead.rpartition("c")[2]) or re.match("n?Z|N", tail)):
            owner = owner if re.search(f"N{_OWNER}", lead) and "c" not in lead else "Z"
        if re.search("M(?:c[LO]?)D$|Z", lead) and alone:
            owner = "Z"
        shafts[phrase.found[n]] = [(owner, _doubted_if_two(one, owner)) for one in found]
    return shafts


def _is_shaft(
    lead: str,
    tail: str,
    found: Diameter,
    rest: list[list[Diameter]],
    continues: bool,
    after_a_shaft: bool,
) -> bool:
    clause = lead.rpartition("c")[2]
    if (
        re.search("[LN]", clause)
        or found.has_fit
        or (re.match(f"O?{_OWNER}*[LN]n?Z?(?:c|$)", tail) and (found.has_unit or not rest))
    ):
        return True
    if re.search(f"[LN]{_OWNER}*c+[LNO]?{_OWNER}*O?$", lead) and not continues:
        return "N" in lead or "D" in lead
    if re.search(f"L{_OWNER}+nO?$", lead):
        return True
    if continues:
        return bool(re.fullmatch(f"(?:n?{_OWNER}+L?)?[cx]*n?{_OWNER}*w?O?", lead)) and bool(lead)
    if not found.readings or found.readings[0] > _THICKEST_UNLABELLED_MM:
        return False
    marked = found.has_unit or clause.endswith("O")
    if marked and (re.search("[MAB]O?$", clause) or re.match("n[MAB]", tail)):
        return True
    if after_a_shaft and (re.fullmatch(f"n?{_OWNER}+w?O?", clause) or re.match(f"n{_OWNER}", tail)):
        return True
    pair = (
        bool(rest)
        and bool(rest[0][0].readings)
        and 0.4 <= rest[0][0].readings[0] / (found.readings[0] or 1) <= 2.5
    )
    if clause.endswith("O"):
        return (pair and bool(re.fullmatch("[cx]O", tail))) or "D" not in clause
    return pair and rest[0][0].has_unit and "D" not in clause and bool(re.fullmatch("[cx]", tail))


def _is_length(diameter: Diameter, second: Diameter, lead: str) -> bool:
    """'eixo 38 x 80' is one shaft and its length; 'eixos 42 x 48' are two."""
    both = diameter.readings and second.readings
    return bool(both) and "N" not in lead and second.readings[0] >= 1.6 * diameter.readings[0]


def _owner_before(lead: str) -> str:
    clause = lead.rpartition("c")[2] or lead
    before, label, after = (
        re.split("([LN])(?!.*[LN])", clause) if re.search("[LN]", clause) else ("", "", clause)
    )
    if owner := re.search(f"{_OWNER}+", after):
        return owner[0]
    owner = re.search(f"{_OWNER}+w?O?$", before) if label == "L" else None
    return (owner[0][-3:] + "L") if owner else ""


def _with_alternative(diameter: Diameter, found: re.Match[str]) -> Diameter:
    """'38 ou 42' and '38 a 42' are not 38."""
    other = _ALTERNATIVE.match(found.string, found.end())
    more = [mm for each in diameters(other) for mm in each.readings] if other else []
    return replace(diameter, readings=(*diameter.readings, *more))


def _doubted_if_two(diameter: Diameter, owner: str) -> Diameter:
    """'eixos 38,35' may be two shafts with no space between them, and so may 'eixos 1 e 7/8'."""
    if owner == "Z" and diameter.halves:
        return replace(diameter, readings=(*diameter.halves, *diameter.readings))
    whole, _, cents = (
        f"{diameter.readings[0]:g}".partition(".") if diameter.readings else ("", "", "")
    )
    if owner == "Z" and len(cents) == 2 and not diameter.has_unit:
        return replace(diameter, readings=(float(whole), float(cents), *diameter.readings))
    return diameter
