"""A figure off a caliper or a dial gauge, in whatever unit it came."""

from acopla_bot.reading import numbers
from acopla_bot.reading.numbers import DECIMAL, END
from acopla_core.units import MM_PER_INCH

_UNIT = r"mm\b|cm\b|°|graus?\b|deg\w{0,4}|\"|pol\b|in\b|mils?\b|thou\b|centesimos?\b|decimos?\b"
VALUE = rf"(?P<value>[+-]?{DECIMAL}){END}(?: ?(?P<unit>{_UNIT}))?"
_MM_PER = {
    **dict.fromkeys(('"', "pol", "in"), MM_PER_INCH),
    **dict.fromkeys(("mil", "thou"), MM_PER_INCH / 1000),
    **{"cm": 10, "decimo": 0.1, "centesimo": 0.01},
}


def figure(text: str) -> float:
    found = numbers.values(text.lstrip("+"), lambda value: abs(value) < 1000)
    return found[0] if found else 0


def in_mm(value: str, unit: str | None) -> float:
    return figure(value) * _MM_PER.get((unit or "").removesuffix("s"), 1)
