"""An order's lines, put on a quote."""

from collections.abc import Callable

from acopla_bot.conversation.articles import Ordered, looking_at, ordered
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import ask_which_line
from acopla_bot.model.quote import Line, Quote
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.order_lines import line_name
from acopla_bot.ui.screen import warning

PICK = "quote_pick"


def lines_ordered(turn: Turn, parse: Parse) -> list[Line]:
    """Only those that are clear. Raises NotOurs."""
    return ordered(turn, parse).lines


def with_order(
    turn: Turn, quote: Quote, order: Ordered, show: Callable[[Turn, Quote], Turn]
) -> Turn:
    """Shows the quote with these lines, under their warnings, and then asks about those in doubt."""
    t = turn.t
    short = (
        warning(
            t(
                "{item}: {n} asked for, and only {stock} in stock.",
                item=line_name(t, each),
                n=t.number(each.quantity),
                stock=t.number(float(max(each.stock, 0))),
            )
        )
        for each in order.lines
        if each.stock is not None and each.quantity > each.stock
    )
    turn = looking_at(turn, order.lines[-1:]) if order.lines else turn
    left_out = (*quote.left_out, *order.left_out, *(each.typed for each in order.open_lines))
    quote = quote.but(lines=(*quote.lines, *order.lines), left_out=left_out)
    return ask_which_line(
        show(turn.preface(*order.warnings, *short), quote), PICK, order.open_lines
    )
