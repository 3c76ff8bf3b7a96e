"""`acopla quote`."""

from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

import typer

from acopla_bot.cli.console import (
    LanguageOption,
    Stop,
    localizer,
    print_json,
    read_file,
    write_file,
)
from acopla_bot.features.prices import screens as price_screens
from acopla_bot.features.quotes.customer_text import customer_text
from acopla_bot.features.quotes.jobs import QuotePdf
from acopla_bot.model.prices import MOST_PRICE_BYTES, Article, PriceList
from acopla_bot.model.profile import Seller
from acopla_bot.model.quote import Line, Quote
from acopla_bot.model.rows import Account, ListRefused
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.order_lines import Assumed
from acopla_bot.reading.parse import parse
from acopla_bot.runtime.settings import load_settings
from acopla_bot.ui import lists
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.order_lines import line_of
from acopla_bot.ui.screen import plain


def quote(
    items: Annotated[list[str], typer.Argument(help="As in the chat: '4 9.17B' '2 GR 82'.")],
    prices: Annotated[Path, typer.Option(help="Your price list.")],
    discount: Annotated[str, typer.Option(help="In per cent.")] = "0",
    freight: Annotated[str, typer.Option(help="In reais.")] = "0",
    seller: Annotated[str | None, typer.Option(help="Your shop's name.")] = None,
    city: Annotated[str | None, typer.Option(help="Your city.")] = None,
    pix_key: Annotated[str | None, typer.Option(help="For a Pix code of the total.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    pdf: Annotated[Path | None, typer.Option(help="Also write the PDF here.")] = None,
    language: LanguageOption = None,
) -> None:
    """Price some parts from your own list."""
    t = localizer(load_settings(), language)
    asked, listed = [each for item in items for each in _wanted(item)], _prices(t, prices)
    made = Quote(
        id="",
        at=datetime.now(UTC),
        lines=tuple(line_of(t, *each).priced(listed) for each in asked),
        discount=_amount("--discount", discount.removesuffix("%"), 100),
        freight=_amount("--freight", freight, 10**8),
        with_pix=True,
        seller=Seller(name=seller, city=city, pix_key=_key(pix_key) if pix_key else None),
    )
    if as_json:
        print_json(_as_json(made, [article for article, _ in asked]))
    else:
        print(plain(customer_text(t, made, on_request=False)))
    if pdf:
        write_file(pdf, QuotePdf(profile=t.profile, quote=made).render().content)


def _wanted(item: str) -> list[tuple[Article, int | None]]:
    order = parse(plain(item)).order
    found = [(each.article, each.quantity) for each in order.wanted if each.article]
    sets = order.terms or order.free_line or order.sets_a_value
    sets = sets or any(
        each.note or each.price or each.is_inferred or each.assumed is Assumed.PIECES
        for each in order.wanted
    )
    if sets or order.unused or order.not_ours or not 0 < len(found) == len(order.wanted):
        raise Stop("{item!r} is not plainly one of our parts. Write it as in '4 9.17B'.", item=item)
    return found


def _prices(t: Localizer, path: Path) -> PriceList:
    from acopla_bot.uploads.price_lists.rows import read_prices

    try:
        listed = read_prices(read_file(path, MOST_PRICE_BYTES), account=(account := Account()))
    except ListRefused as refusal:
        raise Stop(price_screens.refused(t, refusal.why, refusal.line)) from None
    for line in lists.left_out(t, account):
        typer.echo(f"acopla: {line}", err=True)
    for doubt in listed.doubts:
        typer.echo(
            "acopla: "
            + t("doubtful, and not used: {text}", text=" / ".join(plain(doubt.text).splitlines())),
            err=True,
        )
    return listed


def _amount(option: str, text: str, most: int) -> Decimal:
    possible = [each for each in amounts(text) if each <= most]
    if len(possible) != 1:
        raise Stop(
            "{option} must be one plain amount from 0 to {most}, as in 12.50.",
            option=option,
            most=most,
        )
    return possible[0]


def _key(text: str) -> str:
    from acopla_bot.reading.articles.seller import pix_keys

    if len(keys := pix_keys(text)) != 1:
        raise Stop(
            "--pix-key must be a CPF with its dots, a CNPJ, a +55 phone, an e-mail or a random key."
        )
    return keys[0]


def _as_json(made: Quote, articles: list[Article]) -> dict[str, Any]:
    both = list(zip(made.lines, articles, strict=True))
    return {
        "lines": [_line(line, article) for line, article in both if line.unit_price is not None],
        "unpriced": [article.size.name for line, article in both if line.unit_price is None],
        "total": f"{made.total:.2f}",
        "pix": made.pix,
    }


def _line(line: Line, article: Article) -> dict[str, Any]:
    return {
        "size": article.size.name,
        "part": line.part,
        "code": line.code,
        "quantity": line.quantity,
        "unit_price": f"{line.unit_price:.2f}",
        "total": f"{line.total:.2f}",
        "stock": None
        if line.stock is None
        else float(line.stock)
        if line.stock % 1
        else int(line.stock),
    }
