"""An order's lines, put on a quote."""

from collections.abc import Callable

from acopla_bot.conversation.articles import Ordered
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import ask_which_line
from acopla_bot.model.quote import Quote

MATCH = "quote_match"


def with_order(
    turn: Turn, quote: Quote, order: Ordered, show: Callable[[Turn, Quote], Turn]
) -> Turn:
    """Shows the quote with these lines, under their warnings, and then asks about those in doubt."""
    left_out = (*quote.left_out, *order.without_a_line)
    quote = quote.but(lines=(*quote.lines, *order.lines), left_out=left_out)
    return ask_which_line(show(turn.preface(*order.warnings), quote), MATCH, order.open_lines)
