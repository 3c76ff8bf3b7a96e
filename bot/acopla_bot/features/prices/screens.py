"""What is said about a price list, and about one price."""

from acopla_bot.model.prices import MOST_PRICE_BYTES, MOST_PRICE_ROWS, Article, PriceList
from acopla_bot.model.rows import Refusal
from acopla_bot.ui import mistakes
from acopla_bot.ui import prices as words
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name
from acopla_bot.ui.screen import (
    Button,
    Screen,
    bold,
    button,
    code,
    dotted,
    lines,
    paragraphs,
    plain,
    rows,
    shortened,
)

SETTLE, SET, EXPORT = "settle", "set_price", "export_prices"


def about(t: Localizer, prices: PriceList) -> Screen:
    count = len(prices.prices) + prices.item_count
    held = f"{words.heading(t, prices)}: {t.number(count)}" if count else None
    how = t(
        "Send your price list as XLSX, XLS, ODS or CSV: a Bling, Tiny or Omie export, or a sheet with a code or a description and a price. It replaces the last one, and only your shop sees it."
    )
    return Screen(
        paragraphs(
            held, how, t("Or type one price: {example}", example=code(t("price 9.17B = 45.90")))
        ),
        rows([settle_button(t, prices), button(t("Export the list"), EXPORT) if held else None]),
    )


def refused(t: Localizer, why: Refusal, line: int = 0) -> str:
    if why is Refusal.OPEN_QUOTE:
        return mistakes.open_quote(t, line)
    if why in (Refusal.NO_HEADER, Refusal.NO_ROWS):
        return t(
            "I found no rows under a header with a price, and a code or a description. A motor list may have up to 5 MB."
        )
    if why is Refusal.UNREADABLE:
        return mistakes.unreadable_file(t)
    return t(
        "That list is too large: the limit is {rows} rows and {megabytes} MB, or 5 MB for a motor list. Export only the couplings.",
        rows=t.number(MOST_PRICE_ROWS),
        megabytes=MOST_PRICE_BYTES >> 20,
    )


def stamp(prices: PriceList) -> str:
    """It changes with each list and each doubt settled, so a second tap settles nothing."""
    return f"{prices.at and int(prices.at.timestamp())}-{len(prices.doubts)}"


def settle_button(t: Localizer, prices: PriceList) -> Button | None:
    return (
        button(t("Settle the doubtful ones"), SETTLE, stamp(prices), "") if prices.doubts else None
    )


def doubt(t: Localizer, prices: PriceList) -> Screen:
    if not prices.doubts:
        return Screen(t("No doubts are left."))
    first = prices.doubts[0]
    options = (
        button(dotted(t.money(price.amount), _short(t, article)), SETTLE, stamp(prices), n)
        for n, (written, price) in enumerate(first.options)
        if (article := Article.read(written))
    )
    return Screen(
        lines(
            bold(t("Which is right? ({n} left)", n=len(prices.doubts))),
            *(shortened(plain(each), 200) for each in first.text.splitlines()),
        ),
        rows([*options, button(t("None of these"), SETTLE, stamp(prices), len(first.options))], 1),
    )


def _short(t: Localizer, article: Article) -> str:
    return dotted(
        size_name(t, article.size.family, article.size.name), words.part_name(t, article.part)
    )
