"""A quote as a message that the seller passes on."""

from collections.abc import Iterator
from urllib.parse import quote as escaped

from acopla_bot.features.quotes import wording
from acopla_bot.model.quote import Quote
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.order_lines import line_name
from acopla_bot.ui.screen import Button, Screen, bold, code, dotted, lines, paragraphs, plain, rows

_LONGEST_LINK = 4000


def for_whatsapp(t: Localizer, quote: Quote) -> Screen:
    text = customer_text(t, quote)
    link = f"https://wa.me/?text={escaped(plain(text), safe='')}"
    send = Button(t("Send on WhatsApp"), url=link) if len(link) < _LONGEST_LINK else None
    return Screen(text, rows([send]))


def customer_text(t: Localizer, quote: Quote, on_request: bool = True) -> str:
    *parts, total = (f"{name}: {amount}" for name, amount in wording.sums(t, quote, on_request))
    pix = wording.pix(t, quote)
    return paragraphs(
        lines(
            bold(wording.title(t, quote)),
            wording.dates(t, quote),
            wording.replaces(t, quote),
            wording.customer(t, quote),
        ),
        lines(*_lines(t, quote, on_request)),
        lines(*parts, bold(total), *wording.terms(t, quote, on_request)),
        lines(t("Pix, to copy and paste:"), code(pix)) if pix else None,
        lines(quote.seller.name, wording.seller(quote)),
    )


def _lines(t: Localizer, quote: Quote, on_request: bool) -> Iterator[str]:
    for n, line in enumerate(quote.lines, 1):
        yield dotted(f"{n}. {line_name(t, line)}", code(line.code) if line.code else None)
        count = wording.quantity(t, line)
        if line.unit_price is None or line.total is None:
            yield f"{count} × {wording.no_price(t, on_request)}"
        else:
            yield f"{count} × {t.money(line.unit_price)} = {t.money(line.unit_price * line.quantity)}"
            if discount := wording.line_discount(t, line):
                yield f"{discount} → {t.money(line.total)}"
        yield from (f"• {each}" for each in (*wording.purpose(t, line), *line.notes))
