"""An amount in reais, as people write it."""

import re
from decimal import ROUND_HALF_UP, Decimal

from acopla_bot.model.rows import Cell

_AMOUNT = re.compile(r"(?:r\$|\$|brl)? ?(\d[\d.,' ]{0,17}?) ?(?:reais|real|r\$)?")
_LARGEST = 10**8


def amounts(cell: Cell, decimal_mark: str | None = None) -> tuple[Decimal, ...]:
    """Two for "1.234", unless the decimal mark is known. None for what is no amount."""
    if isinstance(cell, bool) or not isinstance(cell, str | float | int):
        return ()
    if not isinstance(cell, str):
        return (_in_cents(repr(cell)),) if 0 <= cell < _LARGEST else ()
    if not (found := _AMOUNT.fullmatch(" ".join(cell.lower().split()))):
        return ()
    written = re.sub(r"[ '](?=\d{3})", "", found[1])
    possible = (
        written.replace(group, "").replace(mark, ".")
        for mark, group in (",.", ".,")
        if re.fullmatch(rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)(?:[{mark}]\d+)?", written)
    )
    both = dict(zip(",.", possible, strict=False))
    chosen = [both[decimal_mark]] if len(both) == 2 and decimal_mark else both.values()
    return tuple(each for each in dict.fromkeys(map(_in_cents, chosen)) if each < _LARGEST)


def _in_cents(number: str) -> Decimal:
    return Decimal(number).quantize(Decimal("0.01"), ROUND_HALF_UP)
