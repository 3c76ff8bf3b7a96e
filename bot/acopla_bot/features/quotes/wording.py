"""A quote in the words that its screen, its text and its PDF share."""

from collections.abc import Iterator

from acopla_bot.model.quote import Discount, Line, Quote
from acopla_bot.reading.issued import is_paid_at_once
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import dotted


def title(t: Localizer, quote: Quote) -> str:
    return t("Quote no. {n}", n=quote.number) if quote.number else t("Quote")


def quantity(t: Localizer, line: Line) -> str:
    return f"{t.number(float(line.quantity), 3)} {line.unit or ''}".strip()


def purpose(t: Localizer, line: Line) -> Iterator[str]:
    if line.tag:
        yield t("For: {tag}", tag=line.tag)
    if line.in_place_of and not any(line.in_place_of in each for each in line.notes):
        yield t(
            "Offered in place of {name}. It is another make: check the dimensions.",
            name=line.in_place_of,
        )


def discount(t: Localizer, given: Discount) -> str:
    if given.per_cent:
        return t("Discount of {percent}%", percent=t.number(float(given.per_cent)))
    return t("Discount")


def line_discount(t: Localizer, line: Line) -> str | None:
    if line.unit_price is None or not (off := line.discount.of(line.unit_price * line.quantity)):
        return None
    return f"{discount(t, line.discount)}: −{t.money(off)}"


def dates(t: Localizer, quote: Quote) -> str:
    first, last = (t.date(quote.seller.day(each)) for each in (quote.at, quote.valid_until))
    return t("{date}, valid until {last}", date=first, last=last)


def replaces(t: Localizer, quote: Quote) -> str | None:
    return t("Replaces quote no. {n}.", n=quote.replaces) if quote.replaces else None


def no_price(t: Localizer, on_request: bool) -> str:
    """A customer reads that a price is on request, and the seller that there is none."""
    return t("on request") if on_request else t("no price")


def sums(t: Localizer, quote: Quote, on_request: bool = False) -> Iterator[tuple[str, str]]:
    """The last is the total."""
    is_discounted = quote.discount or quote.discount_in_reais
    if is_discounted or quote.freight:
        yield t("Goods"), t.money(quote.goods)
    if is_discounted:
        yield discount(t, Discount(per_cent=quote.discount)), "−" + t.money(quote.taken_off)
    if quote.freight:
        yield t("Freight"), t.money(quote.freight)
    elif quote.freight_terms:
        is_free = quote.freight_terms == "free"
        yield t("Freight"), t("free of charge") if is_free else t("collected by the customer")
    has_a_total = len(quote.unpriced) < len(quote.lines) or quote.freight or not quote.lines
    yield t("Total"), t.money(quote.total) if has_a_total else no_price(t, on_request)


def terms(t: Localizer, quote: Quote, on_request: bool = False) -> Iterator[str]:
    if quote.unpriced and on_request:
        yield t("The total leaves out the items whose price is on request.")
    elif quote.unpriced:
        yield t("Items with no price are not in the total.")
    for name, value in (
        (t("Not included"), "; ".join(quote.left_out)),
        (t("Delivery"), quote.delivery),
        (t("Payment"), quote.terms),
        (t("Remarks"), quote.remarks),
    ):
        if value:
            yield f"{name}: {value}"


def why_no_pix(t: Localizer, quote: Quote) -> str | None:
    """A code for the whole total invites a wrong payment here, unless the seller asks for one."""
    if not quote.pix or quote.with_pix is not None:
        return None
    if quote.unpriced:
        return t("I left the Pix code off, since some items have no price.")
    if quote.terms and not is_paid_at_once(quote.terms):
        return t("I left the Pix code off, since the payment is “{terms}”.", terms=quote.terms)
    return None


def pix(t: Localizer, quote: Quote) -> str | None:
    return None if quote.with_pix is False or why_no_pix(t, quote) else quote.pix


def customer(t: Localizer, quote: Quote) -> str | None:
    return f"{t('Customer')}: {quote.customer}" if quote.customer else None


def seller(quote: Quote) -> str:
    tax_id = quote.seller.tax_id
    return dotted(
        tax_id and f"{'CNPJ' if '/' in tax_id else 'CPF'} {tax_id}",
        quote.seller.city,
        quote.contact,
    )
