"""What a file gave, and what it would change in the list in use."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from acopla_bot.model.prices import (
    Article,
    Item,
    ListAsRead,
    Omission,
    Price,
    PriceList,
    articles_by_key,
)
from acopla_bot.model.rows import Account
from acopla_bot.ui import lists
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name
from acopla_bot.ui.prices import part_name, price_and_stock
from acopla_bot.ui.screen import bold, dotted, lines, paragraphs, plain, shortened, warning

_SAMPLES = 3


def name_of(t: Localizer, thing: Article | Item) -> str:
    if isinstance(thing, Item):
        return shortened(plain(thing.description or thing.code or ""), 45)
    return dotted(size_name(t, thing.size.family, thing.size.name), part_name(t, thing.part))


def old_and_new(t: Localizer, thing: Article | Item, old: Price | None, new: Price | None) -> str:
    amounts = (t.money(each.amount) for each in (old, new) if each)
    return f"{name_of(t, thing)}: {' → '.join(amounts)}"


def ours_in(prices: PriceList) -> Iterator[tuple[Article, Price]]:
    articles = articles_by_key()
    return ((articles[key], price) for key, price in prices.prices.items() if key in articles)


def as_read(t: Localizer, read: ListAsRead, account: Account) -> str:
    """A few prices to check by eye, and all that was left out."""
    others = ((each, each.price) for each in read.items if each.price)
    samples = [
        f"{name_of(t, thing)}: {price_and_stock(t, price)}"
        for thing, price in chain(islice(ours_in(read), _SAMPLES), islice(others, 2))
    ]
    sheets = Account(fields=account.fields)
    sheets.left_out.update({where: [] for where, rows in account.left_out.items() if not rows})
    whole = [
        shortened(each, 200) for each in lists.left_out(t, sheets if read.left_out else account)
    ]
    more = t("And {n} more like those.", n=len(whole) - 4) if len(whole) > 4 else None
    return paragraphs(
        lines(t("For example:"), *samples) if samples else None,
        lines(*_rows_left_out(t, read), *whole[:4], more),
    )


def _rows_left_out(t: Localizer, read: ListAsRead) -> Iterator[str]:
    reasons = {
        Omission.NO_PRICE: t("a part of ours with no price"),
        Omission.UNCOMPUTED: t("a formula has no saved value, so open the file and save it again"),
        Omission.NO_NAME: t("no description or code"),
        Omission.NO_HEADER: t("I found no header that I know"),
        Omission.HIDDEN: t("hidden in the file"),
        Omission.INACTIVE: t("inactive"),
        Omission.HEADING: t("titles, totals or notes"),
    }
    for why, reason in reasons.items():
        if rows := [each for each in read.left_out if each.why is why]:
            named = (
                f"{each.row} {shortened(plain(each.text), 30)}".strip() for each in rows[:_SAMPLES]
            )
            listed = "; ".join(named) + "; …" * (len(rows) > _SAMPLES)
            where = t.plural("row {rows}", "rows {rows}", len(rows), rows=listed)
            text = t(
                "Left out ({n}), {why}: {where}", n=t.number(len(rows)), why=reason, where=where
            )
            yield text if why in (Omission.INACTIVE, Omission.HEADING) else warning(text)


def replacement(t: Localizer, old: PriceList, old_items: Sequence[Item], new: ListAsRead) -> str:
    """Empty if there is no list to replace."""
    if not (old.prices or old.doubts or old_items):
        return ""
    before, after = _priced(old, old_items), _priced(new, new.items)
    titles = added, gone, dearer, cheaper, lost = (
        t("New"),
        t("Gone"),
        t("Dearer"),
        t("Cheaper"),
        warning(t("Typed prices that would be lost")),
    )
    found: dict[str, list[tuple[Article | Item, Price | None, Price | None]]] = defaultdict(list)
    restocked = 0
    for key, (thing, _) in (before | after).items():
        was, will_be = (each[key][1] if key in each else None for each in (before, after))
        if not (was and will_be):
            found[gone if was else added].append((thing, was, will_be))
        elif was.amount != will_be.amount:
            found[dearer if will_be.amount > was.amount else cheaper].append((thing, was, will_be))
        if was and was.typed_at and not (will_be and will_be.amount == was.amount):
            found[lost].append((thing, was, will_be))
        restocked += bool(was and will_be and was.stock != will_be.stock)
    for title in (dearer, cheaper):  # The largest changes are the likeliest mistakes.
        found[title].sort(key=lambda change: -_jump(*change[1:]))
    groups = [
        lines(
            bold(f"{title}: {t.number(len(found[title]))}"),
            *(old_and_new(t, *each) for each in found[title][:_SAMPLES]),
        )
        for title in titles
        if found[title]
    ]
    return paragraphs(
        bold(t("Replace your price list with this one? Nothing has changed yet.")),
        *(groups or [t("No price would change.")]),
        t("Stock figures that change: {n}.", n=t.number(restocked)) if restocked else None,
    )


def _jump(old: Price | None, new: Price | None) -> float:
    low, high = sorted(float(each.amount) if each else 0 for each in (old, new))
    return (high - low) / high


def _priced(prices: PriceList, items: Sequence[Item]) -> dict[object, tuple[Article | Item, Price]]:
    """An item is known by its code, or else its description. Repeats are paired in their order."""
    found: dict[object, tuple[Article | Item, Price]] = {
        article.key: (article, price) for article, price in ours_in(prices)
    }
    seen = Counter[str]()
    for item in items:
        seen[name := item.code or item.description.casefold()] += 1
        if item.price:
            found[name, seen[name]] = item, item.price
    return found
