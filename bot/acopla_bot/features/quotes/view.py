"""What only the seller sees of a quote: its lines with their stock, what changed, and the doubts."""

from collections.abc import Iterator, Sequence

from acopla_bot.features.quotes import wording
from acopla_bot.model.change import Change, Kind
from acopla_bot.model.quote import Discount, Line, Quote
from acopla_bot.ui import prices
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.order_lines import line_name
from acopla_bot.ui.screen import bold, code, dotted, lines, paragraphs, shortened, warning


def body(t: Localizer, quote: Quote) -> str:
    each_line = (text for n, line in enumerate(quote.lines, 1) for text in _line(t, n, line))
    return paragraphs(lines(*each_line), lines(*_ending(t, quote)))


def _line(t: Localizer, n: int, line: Line) -> Iterator[str]:
    yield dotted(f"{n}. {line_name(t, line)}", code(line.code) if line.code else None, line.tag)
    count, price = " ".join(filter(None, (t.number(line.quantity), line.unit))), t("no price")
    if line.unit_price is not None and line.total is not None:
        off = f" − {_discount(t, line.discount)}" if line.discount != Discount() else ""
        price = f"{t.money(line.unit_price)}{off} = {t.money(line.total)}"
    yield dotted(
        f"{count} × {price}",
        t("price for this quote only") if line.price_is_typed else None,
        None if line.exceeds_stock else prices.stock(t, line.stock),
    )
    if line.stock is not None and line.exceeds_stock:
        only = t("Only {n} in stock.", n=t.number(float(line.stock)))
        yield warning(only if line.stock > 0 else t("None in stock."))
    if line.in_place_of:
        yield warning(t("Ours, in place of {name}.", name=line.in_place_of))


def _ending(t: Localizer, quote: Quote) -> Iterator[str]:
    *parts, last = map(": ".join, wording.sums(t, quote))
    yield from (*parts, bold(last), *wording.terms(t, quote.but(left_out=())))
    if quote.valid_days != Quote.model_fields["valid_days"].default and not quote.number:
        yield ": ".join(_term(t, "valid_days", quote))
    if quote.left_out:
        yield warning(t("Not on the quote: {things}.", things="; ".join(quote.left_out)))


def total(t: Localizer, quote: Quote) -> str:
    return ": ".join(list(wording.sums(t, quote))[-1])


def _discount(t: Localizer, discount: Discount) -> str:
    if discount.per_cent:
        return f"{t.number(float(discount.per_cent))}%"
    return t.money(discount.reais) if discount.reais else ""


def _term(t: Localizer, kind: str, quote: Quote) -> tuple[str, str]:
    """Its name and its value, which is empty if it has none."""
    if kind in ("discount", "total"):
        return t("Discount"), _discount(t, quote.whole_discount)
    if kind in ("freight", "free", "collected"):
        why = {
            "free": t("free (CIF)"),
            "collected": t("left to the customer (collection or FOB)"),
            None: "",
        }
        return t("Freight"), t.money(quote.freight) if quote.freight else why[quote.freight_terms]
    if kind == "valid_days":
        return t("Validity"), t("{n} days", n=quote.valid_days)
    names = {
        "customer": t("Customer"),
        "delivery": t("Delivery"),
        "terms": t("Payment"),
        "remarks": t("Remarks"),
    }
    return names[kind], getattr(quote, kind) or ""


def term_changed(t: Localizer, kind: Kind, before: Quote, after: Quote) -> str:
    (name, old), (_, new) = _term(t, kind, before), _term(t, kind, after)
    closed = t("Closed at {sum}", sum=t.money(after.total)) if kind == "total" else None
    if kind == "valid_days":
        new += f" ({t.date(after.seller.day(after.valid_until))})"
    return "✏️ " + dotted(closed, _replaced(t, name, "" if kind == "remarks" else old, new))


def _replaced(t: Localizer, name: str, old: str, new: str) -> str:
    said = f"{name}: {new or t('none')}"
    return t("{new}, in place of {old}", new=said, old=old) if old and old != new else said


def line_changed(t: Localizer, old: Line | None, new: Line) -> str:
    if old is None:
        return "✏️ " + t("Added: {line}", line=_counted(t, new))
    if not new.quantity:
        return "✏️ " + t("Removed: {line}", line=_counted(t, old))
    if (old.title, old.part) != (new.title, new.part):
        was_sized = t("The new size was not checked against the duty.") if old.notes else None
        swapped = t("{new}, in place of {old}", new=_counted(t, new), old=_name(t, old))
        return lines(f"✏️ {swapped}", was_sized and warning(was_sized))
    if old.discount != new.discount:
        said = _replaced(t, t("Discount"), _discount(t, old.discount), _discount(t, new.discount))
    elif old.unit_price != new.unit_price:
        was, now = (t.money(each.unit_price) if each.unit_price else "" for each in (old, new))
        said = _replaced(t, t("Unit price"), was, now)
    else:
        said = _replaced(t, t("Quantity"), t.number(old.quantity), t.number(new.quantity))
    return "✏️ " + dotted(_name(t, new), said)


def _name(t: Localizer, line: Line) -> str:
    title = line.title.partition(" ")[2] if line.article else line.title  # Without the brand.
    return line_name(t, line.but(title=shortened(title or line.title, 30)))


def _counted(t: Localizer, line: Line) -> str:
    return f"{t.number(line.quantity)} × {_name(t, line)}"


def doubt(t: Localizer, quote: Quote, options: Sequence[Change]) -> tuple[str, list[str]]:
    """The question, and a label for each answer."""
    first, second, *_ = options
    if first.lines != second.lines:
        named = [f"{each.lines[0] + 1}. {_name(t, quote.lines[each.lines[0]])}" for each in options]
        return t("Which line?"), [
            *named[:-1],
            t("All of them") if options[-1].of_each else named[-1],
        ]
    labels = [_meaning(t, each) for each in options]
    if first.unit != second.unit:
        return t("Is that discount in per cent or in reais?"), labels
    if second.kind == "list_price":
        return t("Is that price for this quote only, or for your list?"), labels
    return t("Which do you mean?"), labels


def _meaning(t: Localizer, change: Change) -> str:
    amount = change.amounts[0]
    n, money = t.number(float(amount)), t.money(amount)
    off = f"{n}%" if change.unit == "percent" else money if change.unit else n
    return {
        "add": money if change.unit else t("{n} more", n=n),
        "swap": t("Size {n}", n=n),
        "quantity": t("Quantity: {n}", n=n),
        "price": t("{sum} each, on this quote", sum=money),
        "list_price": t("{sum} in the list", sum=money),
        "line_total": t("{sum} for the line", sum=money),
        "line_discount": t("{off} off the line", off=off),
        "discount": t("{off} off the total", off=off),
        "total": t("Closed at {sum}", sum=money),
        "freight": f"{t('Freight')}: {money}",
        "valid_days": t("{n} days", n=n),
    }.get(change.kind, n)
