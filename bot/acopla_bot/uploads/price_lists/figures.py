"""A price list's prices and stock. Whether "1,913" has decimals is settled by its whole column."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from itertools import product

from acopla_bot.model.prices import Price
from acopla_bot.model.rows import Cell
from acopla_bot.reading.articles.money import amounts
from acopla_bot.uploads.price_lists.columns import Cells, listed_as

_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}


def text_of(cell: Cell) -> str:
    """A code that a spreadsheet holds as a number is written without a needless ".0"."""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)[:300]
    return " ".join((re.sub("<[a-zA-Z/][^>]*>", " ", text) if "<" in text else text).split())


class Column:
    """How one column writes its numbers."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        decimal_marks: set[str] = set()
        self._has_whole_numbers = False
        for cell in {each for each in cells if isinstance(each, str)}:
            if not (found := re.fullmatch(r"\D{0,6}(\d[\d.,]*)\D{0,6}", cell)):
                continue
            if not (marks := re.findall("[.,]", written := found[1].rstrip(".,"))):
                self._has_whole_numbers |= written != "0"
            elif not _EITHER_WAY.fullmatch(written):
                only_groups = len(marks) > 1 and len(set(marks)) == 1
                decimal_marks.add(_OTHER_MARK[marks[0]] if only_groups else marks[-1])
        self._is_mixed = len(decimal_marks) > 1
        self.mark = decimal_marks.pop() if len(decimal_marks) == 1 else None

    def readings(self, cell: Cell) -> tuple[Decimal, ...]:
        """Among whole numbers, with no decimals in sight, a mark parts the thousands."""
        found = amounts(cell, self.mark)
        is_whole = self._has_whole_numbers and not self._is_mixed
        return (max(found),) if found and is_whole else found


class Figures:
    def __init__(self, rows: list[Cells]) -> None:
        self._prices = Column(each.get("price", "") for each in rows)
        self._stock = Column(each.get("stock", "") for each in rows)
        self._counts = cache(self._stock_readings)

    def readings(self, cells: Cells) -> list[Price]:
        """Every way to read a row's price and stock. There is none if it has no price."""
        code = cells.get("ncm", "")
        digits = re.sub(r"\D", "", f"{code:08.0f}" if isinstance(code, float) else str(code))
        ncm = f"{digits[:4]}.{digits[4:6]}.{digits[6:]}" if len(digits) == 8 else None
        counts = self._counts(cells.get("stock", ""), cells.get("unit", ""))
        prices = filter(None, self._prices.readings(cells.get("price", "")))
        return [
            Price(amount=amount, stock=stock, ncm=ncm)
            for amount, stock in product(prices, counts or [None])
        ]

    def _stock_readings(self, cell: Cell, unit: Cell) -> tuple[Decimal, ...]:
        """Where its own column does not tell, the prices' style does, if it makes whole pieces."""
        if isinstance(cell, str) and cell[:1].isalpha():
            return (Decimal(0),) if listed_as(cell[:40], "stock") else ()
        if re.match(r"-\s*\d", str(cell)):
            return (Decimal(0),)
        if isinstance(cell, str):
            cell = re.sub(r"\s*[^\W\d]+\.?$", "", cell)  # "12 pçs"
        as_prices = amounts(cell, self._prices.mark)
        if len(as_prices) == 1 and not self._stock.mark:
            is_measured = listed_as(text_of(unit), "units") == "measure"
            is_whole = not as_prices[0] % 1 and len(self._stock.readings(cell)) > 1
            if is_measured or is_whole:
                return as_prices
        return self._stock.readings(cell)
