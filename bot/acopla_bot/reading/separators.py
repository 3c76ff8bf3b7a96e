"""Where a comma, a dash, a slash or an "a" between two figures parts them, and does not join them."""

import re

_SPEED = r"(?:\d{3,4}|\d[.,]\d{3})"
_SHAFT = r"(?:\b(?:eixos?|shafts?|furos?)\b(?: (?:d[oa] )?(?:motor|maquina|bomba|movido))?:?|ø)"
# Figures that take no more digits.
_COMPLETE = (
    r"\b(?:ip ?\d\d|24/7|\d\d[hjkm][67]|(?:chaveta|key\w{0,4}) \d\d? ?x ?\d\d?"
    rf"|[fs]\.?[fs]\.?:? ?1[.,]\d\d?|(?:(?<!\d )rpm|rpm:|rotacao:?) ?{_SPEED})"
)
_A_SHAFTS_FIGURE = rf"{_SHAFT}(?: [\dø][^,;\n]{{0,12}} (?:e|and))? (?:ø )?\d\d\d?"
# "Eixo do motor 12,5 cv" is still one figure.
_WITH_ITS_OWN_UNIT = (
    r"(?!5 ?(?:cv|hp|kw))\d(?:[\d.,/]| \d/){0,6} ?-?"
    r"(?:cv|hp|kw|rpm|p\b|polos|pole|h\b|horas|hours|turnos|partidas|starts|°|cyl|cil)"
)
_MOTOR_SPEED = r"(?<![\d.,/])(?:1[147]\d\d|29\d\d|3[45]\d\d|8[5-9]\d)"
_LABELLED_FIGURE = r"(?<!\d )(?<!/)(?<!por )\b(?:horas|hours|hrs|partidas|starts)(?:(?:/| por | an? )\w{1,4})? \d\d?"
# A word that is a unit after a figure, but here the label of the next one.
_NEXT_LABEL = (
    r"(?:(?:partidas|starts|horas|hours|hrs|h|cv|hp|kw)(?:(?:/| por | an? )\w{1,4})? \d\d?(?:[.,]\d)?"
    r"(?!\d| ?(?:cv|hp|kw|h|horas?|hours?|turnos?|partidas?|starts?|p|polos)\b(?! \d\d?\b))"
    r"|partida\b|turno de|\d/\d ?(?:cv|hp|kw))"
)
_APART = [
    re.compile(pattern)
    for pattern in (
        r"(\S) ,(?=\d)",
        rf"({_MOTOR_SPEED})(?:,(?=\d[\d,]{{0,3}} ?(?:cv|hp|kw))| (?=partida|start|turno|ate \d\d?\b(?![.,])))",
        rf"({_A_SHAFTS_FIGURE}|{_LABELLED_FIGURE}) (?={_NEXT_LABEL})",
        r"(\d),(?=\d{3}/\d{3})",
        rf"({_COMPLETE})(?:,| [/-] )(?=\d)(?!{_SPEED}(?![\d.,]| ?[a-z°]))",
        rf"({_A_SHAFTS_FIGURE})(?:,| / )(?={_WITH_ITS_OWN_UNIT})",
        r"(\b(?:eixos?|shafts?|furos?|carcaca|frame)\b(?:(?! - )[^,;\n]){1,30}\d) - (?=\d)",
    )
]
_TWO_SPEEDS = re.compile(rf"(?<=rpm)(:? ?{_SPEED}) [/-] (?={_SPEED}(?![\d.,]))")
_AMPS = re.compile(r"(?<![\d.,-])(\d{1,3})[.,]\d\d? ?a(?= (\d+(?:[.,]\d{3})?))")


def set_apart(text: str) -> str:
    """'ip55,3 cv' becomes 'ip55, 3 cv', and '7,5 cv' and '10 - 15 cv' stay as they are."""
    for pattern in _APART:
        text = pattern.sub(r"\1, ", text)
    return _AMPS.sub(_unless_a_range, _TWO_SPEEDS.sub(r"\1/", text))


def _unless_a_range(found: re.Match[str]) -> str:
    """'7,5 a 10 cv' is a range; '28,5 A 4 polos' and '28,5 A 1750 rpm' are currents."""
    low, high = int(found[1]), float(re.sub("[.,]", "", found[2]))
    return found[0] if low <= high <= 12 * (low + 1) else f"{found[0]},"
