"""Making changes to a quote. Each is made and said, refused with its reason, or left as a doubt."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from acopla_bot.conversation.articles import Ordered, ordered
from acopla_bot.conversation.focus import NotOurs
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import OpenLine
from acopla_bot.features.quotes import view
from acopla_bot.model.change import JUST_CHANGED, OF_A_LINE, Change
from acopla_bot.model.prices import Article, ItemsNamed, Part, PriceList
from acopla_bot.model.quote import Discount, Line, Quote
from acopla_bot.reading.articles.dates import days_until
from acopla_bot.reading.articles.terms import IN_WORDS
from acopla_bot.ui import mistakes
from acopla_bot.ui.order_lines import item_line, line_of
from acopla_bot.ui.screen import code, shortened, warning
from acopla_core.catalogue import catalogue

LONGEST_TEXT, _LONGEST_REMARKS = 80, 400
_MOST_PIECES, _MOST_DAYS = 100_000, 365
_WITH_NO_FIGURE = (
    "add",
    "remove",
    "swap",
    "as_listed",
    "surcharge",
    "free",
    "collected",
    *IN_WORDS,
)
_NONE = Decimal(0)


class _Impossible(Exception):
    """With the reason, in the person's language."""


def options(change: Change, quote: Quote) -> list[Change]:
    """The answers to its first doubt. It has none left if this gives only itself."""
    if len(change.kinds) > 1:
        return [change.but(kinds=(each,)) for each in change.kinds]
    if change.kind in OF_A_LINE and len(change.lines) > 1 and not change.of_each:
        every = [change.but(of_each=True)] * (change.kind != "list_price")
        return [*(change.but(lines=(at,)) for at in change.lines), *every]
    if len(change.amounts) > 1:
        return [change.but(amounts=(each,)) for each in _likely(change, quote)]
    if change.kind in ("discount", "line_discount") and any(change.amounts) and not change.unit:
        is_a_share, is_a_sum = change.amounts[0] < 100, change.amounts[0] <= quote.goods
        return [change.but(unit="percent")] * is_a_share + [change.but(unit="money")] * (
            is_a_sum or not is_a_share
        )
    return [change]


def _likely(change: Change, quote: Quote) -> Sequence[Decimal]:
    """'1.500' is no total of R$ 1,50 for goods of R$ 1.600, and no count of one and a half."""
    if change.kind in ("quantity", "add") and not change.unit:
        return [each for each in change.amounts if each % 1 == 0] or change.amounts[:1]
    is_of_a_line = change.kind in ("price", "line_total")
    now = quote.lines[change.lines[0]].unit_price if is_of_a_line else quote.goods
    near = [each for each in change.amounts if now and now / 20 <= each <= now * 20]
    return near if near and (is_of_a_line or change.kind == "total") else change.amounts


class Changed:
    """A quote after some changes. A line's place is that which it had before any of them."""

    def __init__(
        self, turn: Turn, quote: Quote, changes: Iterable[Change], last: Change | None = None
    ) -> None:
        self._turn, self.t = turn, turn.t
        self.quote, self.last = quote, last
        self.said: list[str] = []
        self.doubts: list[Change] = []
        self.open_lines: list[OpenLine] = []
        # A closed total takes in all the rest, wherever in the message it stands.
        for change in sorted(changes, key=lambda each: each.kind == "total"):
            try:
                self._try(change)
            except _Impossible as reason:
                self.said.append(warning(str(reason).removeprefix(warning(""))))
        self._without_removed_lines()
        self._with_discounts_in_bounds(quote)

    def _try(self, change: Change) -> None:
        if JUST_CHANGED in change.lines:
            if not (self.last and self.last.lines):
                raise _Impossible(self.t("I could not tell which line that is for."))
            change = change.but(lines=self.last.lines[-1:])
        if change.kind == "valid_days" and change.text:
            today = self._turn.shop.seller.day(self._turn.context.now)
            days = days_until(change.text, today)
            change = change.but(amounts=(Decimal(days),) if days else (), text="")
        while (possible := options(change, self.quote)) != [change] and len(possible) == 1:
            change = possible[0]
        is_unsaid = not change.amounts and change.kind not in _WITH_NO_FIGURE
        if is_unsaid and change.kind in OF_A_LINE:
            raise _Impossible(self.t("I could not read that figure."))
        if len(possible) > 1 or is_unsaid or (change.kind == "total" and self.doubts):
            self.doubts.append(change)
            return
        if change.corrects and self.last and self.last.sign and self.last.amounts:
            step = change.amounts[0] - self.last.amounts[0]
            self._make(change.but(amounts=(step,)))
        elif change.kind == "add":
            self._add(change)
            return
        else:
            self._make(change)
        self.last = change.but(corrects=False)

    def _make(self, change: Change) -> None:
        before = self.quote
        if change.kind not in OF_A_LINE:
            self.quote = self._with_a_term(change)
            dated = self.quote.but(at=self._turn.context.now, seller=self._turn.shop.seller)
            self.said.append(view.term_changed(self.t, change.kind, before, dated))
            return
        for at in change.lines:
            if (line := self._line_after(change, before.lines[at])) != before.lines[at]:
                self._put(at, line)

    def _put(self, at: int, line: Line) -> None:
        lines = self.quote.lines
        self.said.append(view.line_changed(self.t, lines[at] if at < len(lines) else None, line))
        self.quote = self.quote.but(lines=(*lines[:at], line, *lines[at + 1 :]))

    def _ordered(self, text: str) -> list[Line]:
        """The lines that the reader of orders finds in a text, at the list's prices."""
        parse = self._turn.parse(text)
        order = parse.order
        try:
            found = ordered(self._turn, parse) if order.wanted or not order.free_line else Ordered()
        except NotOurs:
            found = Ordered()
        if order.free_line and len(order.free_line[1]) == 1:
            title, (price,) = order.free_line
            found.lines.append(Line(title=shortened(title, LONGEST_TEXT), unit_price=price))
        unused = found.left_out if found.lines or found.open_lines else [text]
        self.said += filter(None, [*found.warnings, mistakes.left_out(self.t, unused)])
        self.open_lines += found.open_lines
        return found.lines

    def _added(self, change: Change) -> list[Line]:
        """With a price, it needs no row in the list. With a share, that is taken off."""
        if change.unit == "percent":
            off = Discount(per_cent=change.amounts[0])
            found = self._ordered(change.text)
            self.open_lines = [
                each.but(options=tuple(line.but(discount=off) for line in each.options))
                for each in self.open_lines
            ]
            return [each.but(discount=off) for each in found]
        if not (change.unit and change.amounts):
            return self._ordered(change.text)
        count, _, title = change.text.partition(" ")
        if not (count.isdecimal() and title and 0 < int(count) <= _MOST_PIECES):
            count, title = "1", change.text
        listed = self._turn.recall(ItemsNamed(title)) if self._turn.prices else ()
        own = Line(title=shortened(title, LONGEST_TEXT))
        line = item_line(listed[0]) if len(listed) == 1 and not listed[0].article else own
        price = change.amounts[0]
        return [line.but(quantity=int(count), unit_price=price, price_is_typed=line is not own)]

    def _add(self, change: Change) -> None:
        """More of what is already there goes on its line."""
        self.last = None
        for line in self._added(change):
            lines = self.quote.lines
            same = (
                at for at, each in enumerate(lines) if each.quantity and _is_the_same(each, line)
            )
            at = next(same, len(lines))
            self._put(
                at,
                lines[at].but(quantity=lines[at].quantity + line.quantity) if lines[at:] else line,
            )
            added = (Decimal(line.quantity),)
            self.last = Change(kinds=("quantity",), lines=(at,), amounts=added, sign=1)

    def _line_after(self, change: Change, line: Line) -> Line:
        t, amount = self.t, next(iter(change.amounts), _NONE)
        whole = (line.unit_price or _NONE) * line.quantity
        match change.kind:
            case "remove":
                return line.but(quantity=0)
            case "swap":
                return self._swapped(change, line)
            case "as_listed":
                return line.but(unit_price=self._listed_price(line), price_is_typed=False)
            case "quantity" | "multiply":
                count = _moved(change, Decimal(line.quantity))
                count = line.quantity * amount if change.kind == "multiply" else count
                if count % 1 or not 0 <= count <= _MOST_PIECES:
                    raise _Impossible(t("A quantity cannot be {n}.", n=t.number(float(count))))
                return line.but(quantity=int(count))
            case "line_total":
                if amount > whole:
                    raise _Impossible(t("That is more than the line's {sum}.", sum=t.money(whole)))
                return line.but(discount=Discount(reais=whole - amount))
            case "line_discount":
                return line.but(discount=self._discount(change, line.discount, whole))
        if (price := _moved(change, line.unit_price or _NONE)) < 0:
            raise _Impossible(t("That would leave less than nothing."))
        if price == line.unit_price:
            return line
        return line.but(unit_price=price or None, price_is_typed=bool(price))

    def _listed_price(self, line: Line) -> Decimal | None:
        if line.article:
            return (
                line.but(price_is_typed=False).priced(self._turn.prices or PriceList()).unit_price
            )
        listed = self._turn.recall(ItemsNamed(line.code or line.title))
        if len(listed) != 1:
            raise _Impossible(self.t("That line is not in your list."))
        return item_line(listed[0]).unit_price

    def _swapped(self, change: Change, line: Line) -> Line:
        """The quantity, the tag and a share off stay. A typed price and the duty were the old size's."""
        old = Article.read(line.article or "")
        if change.text:
            new = next(iter(self._ordered(change.text)), None)
        else:
            alike = catalogue().numbered(change.size, old.size.family) if old else []
            numbered = next(iter(alike), None)
            size = catalogue().size(change.size) or numbered if change.size else old and old.size
            part = change.part or line.part or Part.COMPLETE
            new = line_of(self.t, Article(size, part), 1) if size else None
        if new is None:
            raise _Impossible(self.t("I could not tell what to put in its place."))
        is_counted = change.amounts and str(change.amounts[0]) != change.size
        count = int(change.amounts[0]) if is_counted else 0
        return new.priced(self._turn.prices or PriceList()).but(
            quantity=count or (new.quantity if new.quantity > 1 else line.quantity),
            tag=line.tag,
            discount=Discount(per_cent=line.discount.per_cent),
        )

    def _discount(self, change: Change, now: Discount, goods: Decimal) -> Discount:
        if change.unit == "percent" and not (change.sign and now.reais):
            new = Discount(per_cent=_moved(change, now.per_cent))
        elif change.unit == "percent":
            new = Discount(reais=now.reais + Discount(per_cent=change.amounts[0]).of(goods))
        else:
            new = Discount(reais=_moved(change, now.of(goods)))
        if not (0 <= new.per_cent <= 100 and 0 <= new.reais <= goods):
            raise _Impossible(
                self.t(
                    "I did not give that discount: it is more than the goods, {sum}.",
                    sum=self.t.money(goods),
                )
            )
        return new

    def _with_a_term(self, change: Change) -> Quote:
        t, quote, amount = self.t, self.quote, next(iter(change.amounts), _NONE)
        if change.unit == "percent" and change.kind != "discount":
            raise _Impossible(mistakes.left_out(t, [f"{t.number(float(amount))}%"]))
        match change.kind:
            case "surcharge":
                raise _Impossible(
                    t(
                        "I add no surcharge in per cent. Give it in reais, as a line of its own, as in {example}, or change a line's price.",
                        example=code(t("surcharge = 50.00")),
                    )
                )
            case "discount":
                new = self._discount(change, quote.whole_discount, quote.goods)
                return quote.but(discount=new.per_cent, discount_in_reais=new.reais, closed_at=None)
            case "total":
                most, amount = quote.goods + quote.freight, _moved(change, quote.freight)
                if not quote.freight < amount <= most:
                    raise _Impossible(
                        t(
                            "I cannot close at {total}: with no discount it comes to {sum}.",
                            total=t.money(amount),
                            sum=t.money(most),
                        )
                    )
                return quote.but(discount=_NONE, discount_in_reais=most - amount, closed_at=amount)
            case "freight":
                if (freight := _moved(change, quote.freight)) < 0:
                    raise _Impossible(t("That would leave less than nothing."))
                return quote.but(freight=freight, freight_terms=None)
            case "free" | "collected":
                return quote.but(freight=_NONE, freight_terms=change.kind)
            case "valid_days":
                if amount % 1 or not 1 <= amount <= _MOST_DAYS:
                    raise _Impossible(t("A quote is valid for 1 to {n} days.", n=_MOST_DAYS))
                return quote.but(valid_days=int(amount))
        is_remarks, text = change.kind == "remarks", None if change.text == "-" else change.text
        if is_remarks and text and quote.remarks:
            text = f"{quote.remarks}; {text}"
        if len(text or "") > (longest := _LONGEST_REMARKS if is_remarks else LONGEST_TEXT):
            raise _Impossible(mistakes.too_long(t, longest))
        return quote.but(**{change.kind: text or None})

    def _without_removed_lines(self) -> None:
        kept = [at for at, each in enumerate(self.quote.lines) if each.quantity]
        if len(kept) == len(self.quote.lines):
            return

        def moved(change: Change) -> Change:
            return change.but(lines=tuple(kept.index(at) for at in change.lines if at in kept))

        self.doubts = [moved(each) for each in self.doubts if moved(each).lines or not each.lines]
        self.last = moved(self.last) if self.last and moved(self.last).lines else None
        self.quote = self.quote.but(lines=tuple(self.quote.lines[at] for at in kept))

    def _with_discounts_in_bounds(self, before: Quote) -> None:
        """A sum that was taken off may be more than what is left, or no longer give a closed total."""
        t = self.t
        for at, line in enumerate(self.quote.lines):
            if line.discount.reais > (line.unit_price or 0) * line.quantity:
                self._put(at, line.but(discount=Discount()))
        if self.quote.discount_in_reais > self.quote.goods:
            self.quote = self.quote.but(discount_in_reais=_NONE)
            self.said.append(warning(t("I removed the discount, which was more than the goods.")))
        closed = self.quote.closed_at or before.closed_at
        if closed and closed != self.quote.total:
            self.quote = self.quote.but(closed_at=None)
            self.said.append(warning(t("It is no longer closed at {sum}.", sum=t.money(closed))))


def _moved(change: Change, now: Decimal) -> Decimal:
    return now + change.sign * change.amounts[0] if change.sign else change.amounts[0]


def _is_the_same(line: Line, added: Line) -> bool:
    is_priced_alike = (
        added.article and not added.price_is_typed
    ) or added.unit_price == line.unit_price
    is_plain = not (added.notes or added.tag or added.in_place_of or line.tag)
    is_plain &= 100 not in (line.discount.per_cent, added.discount.per_cent)  # A gift stays apart.
    return bool(is_priced_alike and is_plain) and (line.title, line.part) == (
        added.title,
        added.part,
    )
