"""Numbers as people type them. Every repeat is bounded, so that reading takes linear time."""

import re
from collections.abc import Callable

START = r"(?<![a-z\d])(?<!\d[.,/])"
END = r"(?!\d|[.,/]\d)"
SIGN = r"(?:(?<![^\s:=(])-)?"
DECIMAL = r"(?:\d{1,30}(?:[.,]\d{1,18}){0,3}|(?<![^\s(])[.,]\d{1,6})"
FRACTION = r"(?:\d{1,2}(?:[ .,-]| e | and ))?\d{1,2}/\d{1,2}(?!\d|[.,/]\d)"
NUMBER = rf"{START}{SIGN}{DECIMAL}{END}"
OR = r"(?: ?[/~-] ?| (?:a|ou|or|to|ate) )"
NUMBERS = rf"{START}{SIGN}{DECIMAL}(?:{OR}{DECIMAL}){{0,3}}{END}"
"""One number, a range or alternatives."""

LINK = r"(?:[ :=.()?-]{1,4}?(?:(?:eh?|de|do|is|of|about|aprox|uns|umas|sao|fica em)\b[ :=.]{1,2}){0,3})"
"""What stands between a label and its number."""

NO_OTHER_UNIT = (
    r"(?![a-z%°]|\.\d| ?(?:%|°|v|volts?|kva?|kgf?|t|ton\w{0,7}|l|lts?|litros?|lit[er]{2}s?|m|m[23]|mca"
    r"|mm|cm|metros?|met[er]{2}s?|ft|bar|psi|pcm|cfm|gpm|n\.?m|amps?|amperes?|pecas?|pcs?|un\w{0,6}"
    r"|anos?|dias?|days?|meses|reais|sacos?|sacas?|lbs?|km|min\w{0,4}|horas?|hours?)\b)"
)


def values(token: str, plausible: Callable[[float], bool]) -> list[float]:
    """What a number can mean. '1.750' is 1750 or 1.75, and only what is plausible can choose."""
    sign = -1 if token.startswith("-") else 1
    token = token.lstrip("-")
    *groups, last = re.split("[.,]", token)
    if not groups:
        return [sign * float(last)]
    marks = re.findall("[.,]", token)
    grouped = re.fullmatch(r"[1-9]\d{0,2}(?:[.,]\d{3})*", token[: -len(last) - 1])
    decimal = sign * float(f"{''.join(groups)}.{last}")
    whole = sign * float("".join(groups) + last)
    if len(groups) > 1:
        if grouped and len(set(marks)) == 1:
            return [whole] if len(last) == 3 else []
        return [decimal] if grouped and len(set(marks[:-1])) == 1 else []
    if not grouped or len(last) != 3:
        return [decimal]
    return [each for each in (whole, decimal) if plausible(each)] or [whole]


def listed(text: str, plausible: Callable[[float], bool]) -> list[float]:
    """Every value in '5 a 6', '10/15' or a single number."""
    tokens = re.findall(r"(?:^-)?(?:\d[\d.,]*|^[.,]\d+)", text)
    return [value for token in tokens for value in values(token, plausible)]


def fraction(text: str, denominators: tuple[int, ...]) -> float | None:
    """'1.1/2', '7-1/2' and '3/4', if in lowest terms over one of these denominators."""
    parts = re.fullmatch(r"(?:(\d{1,2})(?:[ .,-]| e | and ))?(\d{1,2})/(\d{1,2})", text)
    if not parts:
        return None
    whole, over, under = int(parts[1] or 0), int(parts[2]), int(parts[3])
    proper = 0 < over < under and under in denominators and (over % 2 or under % 2)
    return whole + over / under if proper else None


def is_motor_speed(rpm: float) -> bool:
    """Within an induction motor's slip of a synchronous speed, at 50 or 60 Hz."""
    return any(0.93 * top <= rpm <= top for top in (750, 900, 1000, 1200, 1500, 1800, 3000, 3600))
