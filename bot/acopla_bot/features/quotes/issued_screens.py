"""Issued quotes on the phone: where each stands, the list, and the month's totals."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal

from babel.dates import format_skeleton

from acopla_bot.features.quotes import screens, wording
from acopla_bot.features.quotes.stored import Filed, Status
from acopla_bot.model.profile import Seller
from acopla_bot.model.quote import Quote
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital
from acopla_bot.ui.screen import (
    Screen,
    bold,
    button,
    code,
    dotted,
    lines,
    paragraphs,
    rows,
    shortened,
)

MARK, WITH_PIX = "quote_mark", "quote_pix"
_MOST_LISTED, _MOST_OF_THE_REST = 12, 3


def _amount(t: Localizer, quotes: Sequence[Quote]) -> str:
    total = t.money(sum((each.total for each in quotes), Decimal(0)))
    is_partial = any(each.unpriced for each in quotes)
    return t("{total} + unpriced items", total=total) if is_partial else total


def _entry(t: Localizer, quote: Quote) -> str:
    who = shortened(quote.customer or t.date(quote.seller.day(quote.at)), 22)
    return dotted(str(quote.number or t("Draft")), who, _amount(t, [quote]))


def standing(t: Localizer, filed: Filed, now: datetime) -> str:
    quote = filed.quote
    last, decided = (
        t.date(quote.seller.day(each)) for each in (quote.valid_until, filed.decided_at or now)
    )
    status = {
        "open": t("open until {date}", date=last) if quote.number else t("not sent yet"),
        "expired": t("expired on {date}", date=last),
        "won": t("approved on {date}", date=decided),
        "lost": t("lost on {date}", date=decided),
        "replaced": t("replaced by no. {n}", n=filed.replaced_by),
    }[filed.status(now)]
    return f"{dotted(wording.title(t, quote), quote.customer, _amount(t, [quote]))}: {bold(status)}"


def status(t: Localizer, filed: Filed, now: datetime) -> Screen:
    choices = {"won": t("Mark as approved"), "lost": t("Mark as lost")}
    if filed.outcome and not filed.replaced_by:
        choices = {"": t("Reopen")}
    return Screen(
        standing(t, filed, now),
        rows(button(label, MARK, filed.quote.id, outcome) for outcome, label in choices.items()),
    )


def which(t: Localizer, found: Sequence[Filed], outcome: str, now: datetime) -> Screen:
    question = {
        "won": t("Which quote should I mark as approved?"),
        "lost": t("Which quote should I mark as lost?"),
        "": t("Which quote should I reopen?"),
    }[outcome]
    return Screen(
        lines(bold(question), *(standing(t, each, now) for each in found)),
        rows((button(_entry(t, each.quote), MARK, each.quote.id, outcome) for each in found), 1),
    )


def none_found(t: Localizer, sought: str = "") -> Screen:
    example = code(t("quote 4 elements GR 82"))
    if sought:
        line = t(
            "I found no quote for “{text}”. To make one, type: {example}",
            text=shortened(sought, 40),
            example=example,
        )
        return Screen(line, rows([button(t("Quotes"), Action.QUOTES, "")]))
    return Screen(t("No quotes here. To make one, type: {example}", example=example))


def _headings(t: Localizer) -> dict[Status, str]:
    return {
        "open": t("Still open"),
        "expired": t("Expired"),
        "won": t("Approved"),
        "lost": t("Lost"),
        "replaced": t("Replaced"),
    }


def listing(
    t: Localizer, found: Sequence[Filed], now: datetime, first: str, totals: str | None
) -> Screen:
    """The quotes of the status `first` lead, and have the most room."""
    groups, shown = [], []
    for name, heading in sorted(_headings(t).items(), key=lambda each: each[0] != first):
        quotes = [each.quote for each in found if each.status(now) == name]
        listed = quotes[: _MOST_LISTED if name == first else _MOST_OF_THE_REST]
        more = len(quotes) - len(listed)
        if quotes or (name == first and totals):
            total = _amount(t, quotes) if name == "open" and quotes[1:] else None
            groups.append(
                lines(
                    bold(dotted(heading, total)),
                    *([_entry(t, each) for each in listed] or [t("None.")]),
                    t("and {n} more", n=more) if more else None,
                )
            )
        shown += listed
    hint = t("To find one, type “quote” and its number, or “find quote” and the customer.")
    return Screen(
        paragraphs(bold(t("Quotes")), *groups, totals, hint),
        rows((button(_entry(t, each), screens.OPEN, each.id) for each in shown[:_MOST_LISTED]), 1),
    )


def month_totals(t: Localizer, found: Sequence[Filed], month: date, seller: Seller) -> str:
    """A quote counts in the month of its issue, and its outcome in the month of the decision."""

    def of_the_month(outcome: str | None) -> Iterator[Quote]:
        for each in found:
            at = each.quote.at if outcome is None else each.outcome == outcome and each.decided_at
            if at and not each.replaced_by and seller.day(at).replace(day=1) == month:
                yield each.quote

    names = {None: t("Quoted"), "won": t("Approved"), "lost": t("Lost")}
    counted = ((name, list(of_the_month(outcome))) for outcome, name in names.items())
    return lines(
        bold(capital(format_skeleton("yMMMM", month, locale=t.language.locale))),
        *(f"{name}: {len(quotes)} · {_amount(t, quotes)}" for name, quotes in counted),
    )


def pix_left_off(t: Localizer, quote: Quote, reason: str) -> Screen:
    return Screen(reason, rows([button(t("With Pix"), WITH_PIX, quote.id, "1")]))


def pix_chosen(t: Localizer, quote: Quote) -> Screen:
    if quote.with_pix and not quote.seller.pix_key:
        return screens.add_details(t).after(t("There is no Pix key to make a code with."))
    line = (
        t("The PDF and the text now carry a Pix code for {total}.", total=t.money(quote.total))
        if quote.with_pix and quote.pix
        else t("The PDF and the text now carry no Pix code.")
    )
    documents = ((t("PDF"), screens.PDF), (t("Text for WhatsApp"), screens.TEXT))
    return Screen(
        lines(line, t("Items with no price are not in the total.") if quote.unpriced else None),
        rows(button(label, action, quote.id) for label, action in documents),
    )
