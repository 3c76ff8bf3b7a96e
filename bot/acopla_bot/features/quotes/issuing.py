"""A quote gets its number when it first leaves, as a text or a PDF."""

from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing, screens
from acopla_bot.features.quotes.jobs import QuotePdf
from acopla_bot.features.quotes.stored import Issue, Issued, Quoting, the_quote
from acopla_bot.model.prices import PriceList
from acopla_bot.model.profile import Seller
from acopla_bot.model.quote import Quote
from acopla_bot.ui.notices import Refused


def pdf(turn: Turn, quote_id: str) -> Turn:
    turn, quote = _issued(turn, quote_id)
    turn = turn.attach(QuotePdf(profile=turn.settled_profile(), quote=quote))
    return turn.say(screens.add_details(turn.t)) if turn.shop.seller == Seller() else turn


def text(turn: Turn, quote_id: str) -> Turn:
    turn, quote = _issued(turn, quote_id)
    return editing.said(turn, screens.for_the_customer(turn.t, quote))


def _issued(turn: Turn, quote_id: str) -> tuple[Turn, Quote]:
    quote = the_quote(turn, quote_id)
    if not quote.lines:
        raise Refused(turn.t("The quote has no lines."))
    if quote.number is None:
        last = next((each.number for each in turn.recall(Issued())), None) or 0
        quote = quote.but(
            number=last + 1, at=turn.context.now, seller=turn.shop.seller, contact=turn.shop.contact
        )
        turn = turn.do(Issue(quote))
    return turn.keep(Quoting(quote=quote), undoable=False), quote


def listed(turn: Turn, words: str) -> Turn:
    return turn.say(screens.issued(turn.t, turn.recall(Issued(words=words))))


def reopen(turn: Turn, quote_id: str) -> Turn:
    return editing.showing(turn, the_quote(turn, quote_id))


def copy(turn: Turn, quote_id: str) -> Turn:
    quote, prices = the_quote(turn, quote_id), turn.prices or PriceList()
    return editing.revised(
        turn, quote.but(lines=tuple(each.priced(prices) for each in quote.lines))
    )
