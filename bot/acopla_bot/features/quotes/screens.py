"""A quote on the phone."""

from acopla_bot.features.quotes import view, wording
from acopla_bot.model.quote import Quote
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Screen, bold, button, lines, paragraphs, rows, shortened

OPEN, COPY, PDF, TEXT = "quote_open", "quote_copy", "quote_pdf", "quote_text"
EDIT, AMOUNT, SELLER = "quote_edit", "quote_amount", Action.SELLER
ADD = "add"


def quote(t: Localizer, shown: Quote) -> Screen:
    return Screen(
        paragraphs(
            lines(
                bold(wording.title(t, shown)),
                wording.dates(t, shown) if shown.number else None,
                wording.replaces(t, shown),
                wording.customer(t, shown),
            ),
            view.body(t, shown),
        ),
        rows(
            [
                button(t("PDF"), PDF, shown.id),
                button(t("Text for WhatsApp"), TEXT, shown.id),
                button(t("Change"), EDIT, shown.id, ""),
                button(t("Copy at today's prices"), COPY, shown.id) if shown.number else None,
            ]
        ),
    )


def fields(t: Localizer, shown: Quote) -> Screen:
    named = {
        "discount": t("Discount"),
        "freight": t("Freight"),
        "customer": t("Customer"),
        "delivery": t("Delivery"),
        "terms": t("Payment"),
        "valid_days": t("Validity"),
        "remarks": t("Remarks"),
        ADD: t("Add a line"),
    }
    each_line = (
        button(
            f"{n + 1}. {shortened(line.title.removeprefix('MADEFLEX ').removeprefix('METALFLEX '), 20)}",
            EDIT,
            shown.id,
            n,
        )
        for n, line in enumerate(shown.lines)
    )
    return Screen(
        lines(
            bold(t("What should I change?")), t("Or just type it, as in: discount 10%, freight 50")
        ),
        (
            *rows(each_line),
            *rows(
                [
                    *(button(name, EDIT, shown.id, field) for field, name in named.items()),
                    button(t("Your details"), SELLER, ""),
                ]
            ),
        ),
    )


def questions(t: Localizer, shown: Quote) -> dict[str, str]:
    of_a_line = t("Type the quantity (0 removes the line), or the unit price, as in R$ 45.90.")
    return {
        "discount": t("What is the discount, from 0 to 100 per cent?"),
        "freight": t("What is the freight, in reais?"),
        "total": t("What should the total be, in reais?"),
        "valid_days": t("For how many days is it valid?"),
        "remarks": t("What should the quote say? A dash clears the remarks."),
        "customer": t("Who is the customer?"),
        "delivery": t("What is the delivery time?"),
        "terms": t("What are the terms of payment?"),
        ADD: t("Type a part, as in 2 elements GR 82, or a free line, as in machining = 80.00"),
        **{str(n): of_a_line for n in range(len(shown.lines))},
    }


def add_details(t: Localizer) -> Screen:
    return Screen(
        t("Your name, CNPJ and Pix key can go on your quotes."),
        rows([button(t("Your details"), SELLER, "")]),
    )
