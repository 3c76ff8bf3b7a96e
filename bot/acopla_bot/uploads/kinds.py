"""The one place that tells from a spreadsheet's content what it may be.

A list of motors has powers. An order has a column of quantities, which in a price list is the
stock, so a table with both quantities and prices is judged by its other columns and its title.
What these do not settle is left open, and the person is asked.
"""

from contextlib import suppress
from itertools import islice

from acopla_bot.model.orders import MOST_ORDER_ROWS, FileKind
from acopla_bot.model.rows import MOST_BYTES, Account, ListRefused
from acopla_bot.uploads.motor_lists import words as motors
from acopla_bot.uploads.orders import words as orders
from acopla_bot.uploads.orders.called import called
from acopla_bot.uploads.price_lists.rows import Kind, kind_of
from acopla_bot.uploads.sheets.headers import Header
from acopla_bot.uploads.sheets.tables import walk

_ONLY_IN_AN_ORDER = {"quantity_asked", "target_price", "needed_by", "tag"}
_TITLE_LINES = 12
_EITHER = (FileKind.PRICES, FileKind.ORDER)


def kinds_of(content: bytes, expected: FileKind) -> tuple[FileKind, ...]:
    """A file that shows no sign of another kind is of the one expected, whose reader says more."""
    with suppress(ListRefused):
        header, names, is_long = (
            _top(content) if len(content) <= MOST_BYTES else (None, set(), True)
        )
        if (
            header
            and not _has_a_power(header)
            and (kinds := _with_quantities(header, names, is_long))
        ):
            return kinds
        is_called_an_order = FileKind.ORDER in names and FileKind.PRICES not in names
        if expected is FileKind.PRICES and not is_called_an_order:
            return (expected,)
        match kind_of(content):
            case Kind.PRICES:
                return _EITHER if is_called_an_order else (FileKind.PRICES,)
            case Kind.EITHER:
                return FileKind.MOTORS, FileKind.PRICES
        if expected is FileKind.ORDER and _lists_motors(content):
            return (FileKind.MOTORS,)
    return (expected,)


def _top(content: bytes) -> tuple[Header | None, set[FileKind], bool]:
    """The first header with a quantity, what the titles call the file, and whether it is long."""
    names: set[FileKind] = set()
    for sheet, lines in walk(content, 1, orders.VOCABULARY, Account()):
        top = list(islice(lines, MOST_ORDER_ROWS + 1))
        titles = (line for head, line in top[:_TITLE_LINES] if not head)
        names.update(*(called(str(each)) for line in titles for each in line.filled))
        names |= called(sheet.name)
        headers = (head.header for head, _ in top if head)
        header = next((each for each in headers if orders.heads_an_order(each.kinds)), None)
        if (is_long := len(top) > MOST_ORDER_ROWS) or header:
            return header, names, is_long
    return None, names, False


def _with_quantities(header: Header, names: set[FileKind], is_long: bool) -> tuple[FileKind, ...]:
    """Empty if they are the stock."""
    is_the_shops = any(orders.keys_in(" ".join(each), "shops_own") for each in header.names)
    for_prices = is_the_shops or FileKind.PRICES in names
    if FileKind.ORDER in names or header.kinds & _ONLY_IN_AN_ORDER:
        return _EITHER if for_prices and "price" in header.kinds else (FileKind.ORDER,)
    if for_prices or is_long:
        return ()
    return _EITHER if "price" in header.kinds or not all(header.named) else (FileKind.ORDER,)


def _has_a_power(header: Header) -> bool:
    named = filter(None, map(motors.VOCABULARY.name, header.names))
    return any(each.kind in motors.VOCABULARY.figures for each in named)


def _lists_motors(content: bytes) -> bool:
    return any(
        head and _has_a_power(head.header)
        for _, lines in walk(content, 1, motors.VOCABULARY, Account())
        for head, _ in islice(lines, MOST_ORDER_ROWS)
    )
