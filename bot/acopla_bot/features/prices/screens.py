"""What is said about a price list, and about one price."""

from decimal import Decimal
from itertools import islice

from acopla_bot.model.prices import MOST_PRICE_BYTES, MOST_PRICE_ROWS, Article, Price, PriceList
from acopla_bot.model.rows import Account, Refusal
from acopla_bot.model.tools import Tool
from acopla_bot.ui import lists, mistakes
from acopla_bot.ui import prices as words
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name, size_title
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

SETTLE, SET = "settle", "set_price"


def about(t: Localizer, prices: PriceList) -> Screen:
    held = f"{words.heading(t, prices)}: {t.number(len(prices.prices))}" if prices.prices else None
    how = t(
        "Send your price list as XLSX, XLS, ODS or CSV: a Bling or Tiny export, or a sheet with a code or a description and a price. It replaces the last one, and only you see it."
    )
    return Screen(
        paragraphs(
            held, how, t("Or type one price: {example}", example=code(t("price 9.17B = 45.90")))
        ),
        rows([_settle(t, prices)]),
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


def none_ours(t: Localizer, prices: PriceList) -> Screen:
    return Screen(
        t(
            "None of its {n} rows is a MADEFLEX or METALFLEX part with a price. Your prices stay as they were.",
            n=t.number(prices.rows),
        )
    )


def loaded(t: Localizer, prices: PriceList) -> Screen:
    counts = {"matched": t.number(prices.matched), "rows": t.number(prices.rows)}
    return Screen(
        lines(
            t("Prices loaded: {matched} of {rows} rows matched our parts.", **counts),
            t("Doubtful, and not used until you settle them: {n}.", n=len(prices.doubts))
            if prices.doubts
            else None,
        ),
        rows([_settle(t, prices)]),
    )


def as_read(t: Localizer, account: Account) -> str:
    left_out = [shortened(each, 250) for each in lists.left_out(t, account)]
    more = t("And {n} more like those.", n=len(left_out) - 8) if len(left_out) > 8 else None
    return paragraphs(
        lines(*islice(lists.columns_read(t, account), 15)), lines(*left_out[:8], more)
    )


def stamp(prices: PriceList) -> str:
    """It changes with each list and each doubt settled, so a second tap settles nothing."""
    return f"{prices.at and int(prices.at.timestamp())}-{len(prices.doubts)}"


def _settle(t: Localizer, prices: PriceList) -> Button | None:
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


def which_amount(t: Localizer, article: Article, possible: list[Decimal]) -> Screen:
    return Screen(
        t("Which amount is that?"),
        rows(button(t.money(each), SET, article.written, each) for each in possible),
    )


def answer(
    t: Localizer, wanted: list[tuple[Article, int | None]], prices: PriceList | None
) -> Screen:
    entries = (
        lines(
            dotted(
                bold(size_title(t, each.size)),
                words.part_name(t, each.part),
                code(each.code) if each.code else None,
            ),
            words.price_and_stock(t, prices.of(each)) if prices else None,
            _times(t, quantity or 1, prices.of(each)) if prices else None,
        )
        for each, quantity in wanted
    )
    absent = t("To see prices here, send me your list: /prices.")
    last, _ = wanted[-1]
    return Screen(
        paragraphs(*entries, words.heading(t, prices) if prices else absent),
        rows(
            [
                button(t("Quote"), Action.QUOTE, last.written, ""),
                button(t("This size's card"), Tool.CARD, last.size.key),
            ]
        ),
    )


def _times(t: Localizer, quantity: int, price: Price | None) -> str | None:
    if price is None or quantity == 1:
        return None
    return f"{t.number(quantity)} × {t.money(price.amount)} = {t.money(quantity * price.amount)}"
