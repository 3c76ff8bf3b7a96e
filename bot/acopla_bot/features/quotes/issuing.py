"""A quote gets its number when it first leaves, as a text or a PDF."""

from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing, issued_screens, screens, wording
from acopla_bot.features.quotes.customer_text import for_whatsapp
from acopla_bot.features.quotes.jobs import QuotePdf
from acopla_bot.features.quotes.stored import Issue, Issued, Quoting, the_quote
from acopla_bot.model.prices import PriceList
from acopla_bot.model.profile import Seller
from acopla_bot.model.quote import Quote
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, code, warning


def pdf(turn: Turn, quote_id: str) -> Turn:
    turn, quote = _leaving(turn, quote_id)
    turn = _and_its_pix(turn.attach(QuotePdf(profile=turn.settled_profile(), quote=quote)), quote)
    return turn.say(screens.add_details(turn.t)) if turn.shop.seller == Seller() else turn


def text(turn: Turn, quote_id: str) -> Turn:
    turn, quote = _leaving(turn, quote_id)
    return _and_its_pix(editing.said(turn, for_whatsapp(turn.t, quote)), quote)


def _leaving(turn: Turn, quote_id: str) -> tuple[Turn, Quote]:
    """What the seller should know first is a message of its own, so that it is not passed on."""
    t, quote = turn.t, the_quote(turn, quote_id)
    for earlier in turn.recall(Issued(number=n)) if (n := quote.number or quote.replaces) else ():
        status = earlier.status(turn.context.now)
        if status in (("expired", "replaced") if quote.number else ("won",)):
            turn = turn.preface(warning(issued_screens.standing(t, earlier, turn.context.now)))
            if not quote.number:
                turn = turn.preface(t("This revision takes its place, and counts as open."))
    return issued(turn.say(Screen("")) if turn.prefaces else turn, quote)


def issued(turn: Turn, quote: Quote) -> tuple[Turn, Quote]:
    if not quote.lines:
        raise Refused(turn.t("The quote has no lines."))
    if quote.number is None:
        last = next((each.quote.number for each in turn.recall(Issued())), None) or 0
        quote = quote.but(
            number=last + 1,
            at=turn.context.now,
            seller=turn.shop.seller,
            contact=turn.shop.contact,
        )
        turn = turn.do(Issue(quote))
    return turn.keep(Quoting(quote=quote), undoable=False), quote


def _and_its_pix(turn: Turn, quote: Quote) -> Turn:
    """The code alone, since a phone copies a whole message."""
    if reason := wording.why_no_pix(turn.t, quote):
        return turn.say(issued_screens.pix_left_off(turn.t, quote, reason))
    pix = wording.pix(turn.t, quote)
    return turn.say(Screen(code(pix))) if pix else turn


def with_pix(turn: Turn, quote_id: str, wanted: str) -> Turn:
    """It changes no amount, so an issued quote keeps its number."""
    turn, quote = choose_pix(turn, the_quote(turn, quote_id), bool(wanted))
    turn = turn.say(issued_screens.pix_chosen(turn.t, quote))
    return _and_its_pix(turn, quote) if quote.number else turn


def choose_pix(turn: Turn, quote: Quote, wanted: bool) -> tuple[Turn, Quote]:
    """A key that was given after the quote was issued serves it too."""
    seller = quote.seller if quote.seller.pix_key else turn.shop.seller
    quote = quote.but(with_pix=wanted, seller=seller)
    return turn.keep(Quoting(quote=quote)), quote


def copy(turn: Turn, quote_id: str) -> Turn:
    """A new sale, which replaces nothing."""
    quote, prices = the_quote(turn, quote_id), turn.prices or PriceList()
    lines = tuple(each.priced(prices) for each in quote.lines)
    fresh = {"id": turn.fresh_id, "at": turn.context.now, "number": None, "replaces": None}
    return editing.showing(turn, quote.but(lines=lines, **fresh))
