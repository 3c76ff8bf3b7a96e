"""Many ways of typing one thing, brought to one before any pattern looks at it.

What comes out is lower-case ASCII, plus ø and °, with single spaces. Capitals are thus free for
`Scan` to use as marks.
"""

import re
from collections.abc import Callable

from acopla_bot.reading.separators import set_apart
from acopla_core.words import fold

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("”“″„", '"'),
        **dict.fromkeys("’‘′´`", "'"),
        **dict.fromkeys("Øø⌀∅ΦφϕꝊ", " ø "),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("–—−‐‑⁻", "-"),
        **dict.fromkeys("\r\v\f\u2028\u2029", "\n"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\ufeff\u00ad"),
        **{sign: f" {sign}" for sign in "½⅓⅔¼¾⅛⅜⅝⅞"},
        "×": "x",
        "Δ": " delta ",
    }
)
_NUMBERS = {
    1: "um uma one single unico",
    2: "dois duas two twin",
    3: "tres three",
    4: "quatro four",
    5: "cinco five",
    6: "seis six",
    7: "sete seven",
    8: "oito eight",
    9: "nove nine",
    10: "dez ten",
    11: "onze eleven",
    12: "doze twelve",
    13: "treze thirteen",
    14: "catorze quatorze fourteen",
    15: "quinze fifteen",
    16: "dezesseis sixteen",
    17: "dezessete seventeen",
    18: "dezoito eighteen",
    19: "dezenove nineteen",
    20: "vinte twenty",
    30: "trinta thirty",
    40: "quarenta forty",
    50: "cinquenta fifty",
    60: "sessenta sixty",
    70: "setenta seventy",
    80: "oitenta eighty",
    90: "noventa ninety",
    100: "cem cento hundred",
    200: "duzentos",
    300: "trezentos",
}
_VALUE = {word: value for value, words in _NUMBERS.items() for word in words.split()}
_WORD = "|".join(_VALUE)
_POWER = r"(?:cv|hp|kw|cavalos?|horse ?power|horses?)"
_INCH = r"(?:polegadas?|pol\b|inch(?:es)?)"
_COUNTED = (
    rf"(?:{_POWER}|{_INCH}|polos?|poles?|cil(?:indros?)?|cyl(?:inders?)?|turnos?|shifts?|partidas?"
    r"|starts?|arranques?|vez(?:es)?|times|horas?|hours?|\d\d?[ -]?(?:h|hours?) shifts?|(?:e )?mei[oa]|and a half)\b"
)
_SPELT = re.compile(rf"\b(?:{_WORD})(?:(?: e | and |[ -])(?:{_WORD})){{0,3}}(?=[ -]{_COUNTED}|$)")
_ROMAN = {"ii": 2, "iv": 4, "vi": 6, "viii": 8}

Rewrite = tuple[str, str | Callable[[re.Match[str]], str]]

_REWRITES: list[Rewrite] = [
    (r"''", '"'),
    # As a spreadsheet shows a number in a narrow column: 1,75E+03.
    (r"\b\d(?:[.,]\d{1,15}e[+-]?|e[+-])\d\d?\b", lambda f: f"{float(f[0].replace(',', '.')):f}"),
    (r"\bmoto[ -]bomba", "motobomba"),
    (r"(?<=\d) ?o(?=[cf]\b)", "°"),
    (r"\b(\d\d?)x(?=\d[\d.,/]{0,5} ?(?:cv|hp|kw)\b)", r"\1 x "),
    (r"(?<![\d.,])(\d\d?) mil(?= ?(?:rpm|giros|rotacoes|cv|hp|kw)\b)", r"\g<1>000"),
    (r"(?<![\d.,/])(\d)(?:\. | - )(?=\d\d?/\d)", r"\1 "),
    (r'(?<![\d.,/])(\d)(?:"| ?pol(?:egadas?)?\.? (e )?)(\d\d?/\d\d?)(?!\d| ?pol)"?', r'\1 \2\3"'),
    (r"(?<![\d.,])0(25|33|50|75)(?= ?(?:cv|hp|kw))", r"0.\1 ou \1"),
    (r"\b(\d(?:[.,]\d\d?)?) ?mw\b", lambda f: f"{float(f[1].replace(',', '.')) * 1000:.0f} kw"),
    (r"\bbba\b\.?", "bomba"),
    (r" ?(?<!\.)\.{2,}+ ?(?=\w)", ": "),
    (r"\b(c\.v|h\.p|r\.p\.m)\b\.?", lambda found: found[1].replace(".", "")),
    (r"\b1/min\b|\bmin ?\^? ?-1\b|\b(?:r|rot|revs?)\.?/min\b|(?<=\d) ?/min\b", " rpm"),
    (r"\b(viii|vi|iv|ii)(?=[ -]?(?:polos?|poles?|pol|p)\b)", lambda f: str(_ROMAN[f[1]])),
    (r"\b(cv|hp|kw|rpm|hz|[a-z]{4,12})(?=\d)|(?<=\d)(cv|hp|kw|rpm|hz)(?=\d)", r"\1\2 "),
    (r"(?<=[a-z\")])([,./;])(?=\d)", r"\1 "),
    # A form puts the unit in its label: "eixo (mm): 42".
    (r"[(\[](mm|pol|in|° ?[cf])[)\]][ :=]{0,3}(-?\d(?:[\d.,/-]| \d/){0,9}(?<=\d))", r": \2 \1"),
]
_FRACTIONS: list[Rewrite] = [
    (r"(?<![\d.,/])(\d{1,2}) (?:e mei[oa]|and a half)\b(?: de\b)?", r"\1.5"),
    (rf"(?<![\d.,/])(\d{{1,2}}) ?({_POWER}|{_INCH}|horas?) (?:e mei[oa]|and a half)\b", r"\1.5 \2"),
    (rf"\b(?:mei[oa]|(?:1 |one |a )?half(?: an?)?)[ -](?={_POWER}|{_INCH})", "1/2 "),
    (r"\b(?:meia hora|half an hour)\b", "30 min"),
    (rf"\b(?:um|a|one)[ -](?:quarto|quarter)(?: de| of an?)? (?={_POWER})", "1/4 "),
    (rf"\b(?:um|a|one)[ -](?:terco|third)(?: de| of an?)? (?={_POWER})", "1/3 "),
    (rf"\b(?:tres|three)[ -](?:quartos|quarters?)(?: de| of an?)? (?={_POWER})", "3/4 "),
    (rf"(?<=\d) de (?={_POWER}|{_INCH})", " "),
    (r"\bonce\b", "1 times"),
    (r"\btwice\b", "2 times"),
    # Thousands set off by a space, as in "1 750 rpm", only where they make a motor's speed.
    (
        r"(?<![\d.,/])(1 (?:1\d|4\d|7\d|80)\d|2 9\d\d|3 [45]\d\d)(?= ?rpm)",
        lambda f: f[1].replace(" ", ""),
    ),
]
_STAGES = (
    [(re.compile(pattern), new) for pattern, new in _REWRITES],
    [(re.compile(pattern), new) for pattern, new in _FRACTIONS],
)


def normalised(text: str) -> str:
    text = re.sub(r"(?<=\d)[\u00a0\u202f\u2009](?=\d{3}\b)", "", text)
    text = re.sub(r"(?<!\d )\b[éÉ]\b", "eh", text)  # Without its accent, "is" would be "and".
    text = fold(text.translate(_SIGNS)).replace("⁄", "/")
    text = re.sub(
        r"[^!-~ø°\n]+", lambda found: " foreign " if _has_letters(found[0]) else " ", text
    )
    text = re.sub(r"[*_ ]+", " ", text)
    text = re.sub(r" ?\n[ \n]*", "\n", text).strip()
    if len(re.findall(r"(?m)^-", text)) > 1:
        text = re.sub(r"(?m)^- ?", "", text)  # A list's bullets are no minus signs.
    for pattern, replacement in _STAGES[0]:
        text = pattern.sub(replacement, text)
    text = _SPELT.sub(_in_digits, set_apart(text.replace("  ", " ")))
    for pattern, replacement in _STAGES[1]:
        text = pattern.sub(replacement, text)
    return text


def _has_letters(text: str) -> bool:
    return any(map(str.isalnum, text))


def _in_digits(spelt: re.Match[str]) -> str:
    """'vinte e cinco' is 25, and 'two hundred' 200; 'dois e tres' stays two numbers."""
    numbers: list[int] = []
    for word in re.findall(rf"\b(?:{_WORD})\b", spelt[0]):
        value = _VALUE[word]
        if numbers and word == "hundred":
            numbers[-1] *= value
        elif numbers and numbers[-1] % (100 if value >= 10 else 10) == 0:
            numbers[-1] += value
        else:
            numbers.append(value)
    return " ou ".join(map(str, numbers))
