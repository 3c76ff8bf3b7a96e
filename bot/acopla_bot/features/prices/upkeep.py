"""Typed prices, stock and percentages. A change is made at once only if nothing about it is in doubt."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from acopla_bot.conversation import stack
from acopla_bot.conversation.focus import sizes_numbered
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.prices import changes, loading
from acopla_bot.features.prices.reports import name_of, old_and_new, ours_in
from acopla_bot.features.prices.stored import AllItems, Proposal
from acopla_bot.model.item_words import words_asked_for
from acopla_bot.model.prices import Article, Item, ItemsNamed, Part, Price, PriceList, Rise
from acopla_bot.model.tools import Tool
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.upkeep import Change, Field, Subject
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.parse import Subject as Named
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.prices import part_name
from acopla_bot.ui.screen import Screen, bold, dotted, lines, paragraphs, shortened, warning
from acopla_core.catalogue import catalogue

_WILD = Decimal(
    "1.6"
)  # A new price that is this many times the old, or the old this many times it.
_MOST_OPTIONS, _SAMPLES, _LARGE_STOCK = 6, 4, 500
_LARGEST_RISE, _LARGEST_CUT = 300, 90  # In per cent.

Thing = Article | Item


class _Edited(NamedTuple):
    prices: PriceList
    line: str  # With the old value and the new.
    value: str  # The new one.
    doubt: str | None = None


def typed(turn: Turn, parse: Parse) -> Turn:
    t, said = turn.t, parse.upkeep
    if said.exports:
        return loading.export(turn)
    if said.undoes:
        return changes.undo(turn)
    wanted = [each for each in said.changes if each.field is not Field.COST]
    if len(wanted) < len(said.changes):
        never = t("I never store costs, only selling prices. That figure was not kept.")
        if not wanted:
            return turn.say(Screen(lines(never, t("Your prices stay as they were."))))
        turn = turn.preface(never)
    if any(each.field is Field.PERCENT for each in wanted):
        return _by_percent(turn, wanted)
    return _edit(turn, wanted)


def tapped_price(turn: Turn, written: str, amount: str) -> Turn:
    """The button of older versions' "Which amount is that?"."""
    article, possible = Article.read(written), amounts(amount, ".")
    if not (article and possible and possible[0]):
        raise Refused
    subject = Subject((article.size,), part=article.part)
    return _edit(turn, [Change(Field.PRICE, subject, possible[:1])])


def _edit(turn: Turn, wanted: list[Change]) -> Turn:
    """All of them or none. Raises Refused."""
    t, prices = turn.t, changes.current(turn)
    told, doubts = [], []
    for change in wanted:
        if not change.readings:
            raise Refused(t("I need one part and an amount above zero, as in: price 9.17B = 45.90"))
        things = _things(turn, prices, change)
        pairs = list(product(things, change.readings))[:_MOST_OPTIONS]
        options = [_edited(turn, prices, change, *each) for each in pairs]
        if change.unused:
            doubts.append(t("I did not use “{text}”.", text=shortened(change.unused, 60)))
        if len(options) > 1 and len(wanted) > 1:
            name = name_of(t, things[0])
            raise Refused(
                t(
                    "Nothing has changed, as “{name}” can be read in several ways. Send it on its own.",
                    name=name,
                )
            )
        if len(options) > 1:
            return _which(turn, options, pairs, doubts)
        prices, line, _, doubt = options[0]
        told.append(line)
        doubts += [doubt] if doubt else []
    receipt = lines(*told)
    if isinstance(last := things[0], Article) and not stack.waiting(turn):
        turn = turn.look_at(last.size, part=last.part, question=Tool.PRICE)
    if (
        doubts
        or turn.message.quoted
        or any(_may_mean_something_else(turn, each) for each in wanted)
    ):
        question = lines(
            bold(t("Change this in your price list?")), *told, *map(warning, doubts[:_SAMPLES])
        )
        return changes.ask(turn, Screen(question), Proposal(prices, receipt))
    return changes.make(turn, prices, receipt)


def _may_mean_something_else(turn: Turn, change: Change) -> bool:
    """While a quote is open, a price may be meant for one of its lines."""
    tasks = stack.listening(turn)
    if change.field is Field.PRICE and any(
        Named.QUOTE_TERM in each.task.subjects for each in tasks
    ):
        return True
    return change.is_guessed or (not change.is_plain and bool(tasks))


def _which(
    turn: Turn, options: list[_Edited], pairs: list[tuple[Thing, Decimal]], doubts: list[str]
) -> Turn:
    t, figures = turn.t, {figure for _, figure in pairs}
    labels = (
        dotted(each.value if len(figures) > 1 else None, name_of(t, thing))
        for each, (thing, _) in zip(options, pairs, strict=True)
    )
    proposals = (
        Proposal(each.prices, each.line, label) for each, label in zip(options, labels, strict=True)
    )
    question = lines(
        bold(t("Which do you mean? Nothing has changed yet.")),
        *(warning(each.line) if each.doubt else each.line for each in options),
        *map(warning, doubts),
    )
    return changes.ask(turn, Screen(question), *proposals)


def _things(turn: Turn, prices: PriceList, change: Change) -> list[Thing]:
    """What the change may be about. Raises Refused."""
    t, subject, focus = turn.t, change.subject, turn.focus
    sizes, part = list(subject.sizes), subject.part
    if subject.item:
        if found := turn.recall(ItemsNamed(subject.item)):
            return [
                (Article.read(each.article) if each.article else None) or each for each in found
            ]
        raise Refused(
            t(
                "I found no “{name}” in your list, so nothing has changed.",
                name=shortened(subject.item, 60),
            )
        )
    if subject.number:
        sizes = sizes_numbered(turn, subject.number, [])
    elif not sizes:
        sizes, part = list(filter(None, map(catalogue().size, focus.sizes))), part or focus.part
    if not sizes:
        raise Refused(t("Of which part? Name it, as in: price GR 82 element = 42"))
    things: dict[str, Thing] = {}
    for size in sizes:
        whole = Article(size, part or Part.COMPLETE)
        listed = [each for kind in Part if prices.of(each := Article(size, kind))]
        old = prices.of(whole)
        # With no part said it is the complete coupling, unless the talk or the figure suggests another.
        is_odd = not old or (
            change.field is Field.PRICE
            and not change.sign
            and _is_wild(old.amount, change.readings[0])
        )
        was_of_a_part = size.key in focus.sizes and focus.part not in (None, Part.COMPLETE)
        rivals = listed if not part and (is_odd or was_of_a_part) else []
        can_be_whole = old or change.field is Field.PRICE or not rivals
        things |= {each.key: each for each in ([whole] if can_be_whole else []) + rivals}
    return list(things.values())


def _is_wild(old: Decimal, new: Decimal) -> bool:
    return max(old, new) > _WILD * min(old, new)


def _edited(
    turn: Turn, prices: PriceList, change: Change, thing: Thing, figure: Decimal
) -> _Edited:
    """Raises Refused."""
    t, name, doubt = turn.t, name_of(turn.t, thing), None
    place = (thing.place or 0) if isinstance(thing, Item) else 0
    old = (
        prices.of(thing)
        if isinstance(thing, Article)
        else prices.typed_items.get(place, thing.price)
    )
    if not old and (change.sign or change.field is Field.STOCK):
        raise Refused(t("{name} has no price in your list yet. Give it one first.", name=name))
    if old and change.field is Field.STOCK:
        count = (old.stock or 0) + change.sign * figure if change.sign else figure
        new = old.but(stock=Decimal(f"{max(count, Decimal(0)).normalize():f}"))
        was, now = (
            "?" if each is None else t.number(float(each)) for each in (old.stock, new.stock)
        )
        line = t("{name}: stock {old} → {new}", name=name, old=was, new=now)
        is_far_more = count > max(_LARGE_STOCK, 10 * (old.stock or 0))
        if count < 0 or (change.sign and old.stock is None):
            doubt = t("Your list did not have that many, or gave no stock.")
        elif (count % 1 and isinstance(thing, Article)) or is_far_more:
            doubt = t("That is an unusual stock figure.")
    else:
        amount = old.amount + change.sign * figure if old and change.sign else figure
        if amount <= 0:
            raise Refused(t("I need one part and an amount above zero, as in: price 9.17B = 45.90"))
        new = (old or Price(amount=amount)).but(amount=amount, typed_at=turn.context.now)
        line, now = old_and_new(t, thing, old, new), t.money(amount)
        doubt = (
            t("That is far from the old price.") if old and _is_wild(old.amount, amount) else None
        )
    if isinstance(thing, Article):
        return _Edited(prices.with_price(thing, new), line, now, doubt)
    return _Edited(prices.but(typed_items=prices.typed_items | {place: new}), line, now, doubt)


def _by_percent(turn: Turn, wanted: list[Change]) -> Turn:
    """It always waits for a yes. Raises Refused."""
    t, prices, (change, *others) = turn.t, changes.current(turn), wanted
    if not (prices.prices or prices.item_count):
        return turn.say(changes.no_list(t))
    subject, limit = change.subject, _LARGEST_RISE if change.sign > 0 else _LARGEST_CUT
    percent = change.sign * change.readings[0] if len(change.readings) == 1 else Decimal(0)
    if others or change.unused or subject.number or not 0 < abs(percent) <= limit:
        raise Refused(_what_to_change(t))
    ours = [
        (article, price)
        for article, price in ours_in(prices)
        if not subject.item and _covers(subject, article)
    ]
    new = prices.but(
        prices=prices.prices | {each.key: price.raised(percent) for each, price in ours},
        doubts=tuple(
            doubt.but(options=tuple(_raised_options(doubt.options, subject, percent)))
            for doubt in prices.doubts
        ),
    )
    samples: list[tuple[Thing, Price]] = [*ours[:_SAMPLES]]
    scope = _scope(t, subject, len(ours), prices.item_count)
    if subject.item or subject == Subject():
        rise = Rise(percent=percent, words=frozenset(words_asked_for(subject.item)))
        typed_items = {
            item.place: item.price.raised(percent)
            for item in turn.recall(AllItems(tuple(prices.typed_items)))
            if item.place is not None and item.price and rise.covers(item)
        }
        new = new.but(rises=(*prices.rises, rise), typed_items=prices.typed_items | typed_items)
        if subject.item:
            found = turn.recall(ItemsNamed(subject.item)) if rise.words else ()
            samples = [(each, each.price) for each in found if each.price and rise.covers(each)]
    if not samples and subject != Subject():
        raise Refused(_what_to_change(t))
    figure = f"{t.number(float(abs(percent)))}%"
    what = (
        t("Up {percent}: {scope}.", percent=figure, scope=scope)
        if percent > 0
        else t("Down {percent}: {scope}.", percent=figure, scope=scope)
    )
    shown = paragraphs(
        what,
        lines(*(old_and_new(t, thing, price, price.raised(percent)) for thing, price in samples)),
    )
    question = paragraphs(bold(t("Change this in your price list?")), shown)
    return changes.ask(turn, Screen(question), Proposal(new, shown))


def _raised_options(
    options: tuple[tuple[str, Price], ...], subject: Subject, percent: Decimal
) -> Iterator[tuple[str, Price]]:
    """A doubt that is settled later must not bring back the old price."""
    for written, price in options:
        article = Article.read(written)
        is_covered = article and not subject.item and _covers(subject, article)
        yield written, price.raised(percent) if is_covered else price


def _covers(subject: Subject, article: Article) -> bool:
    """Sizes that share an element share its price, whichever of them stands for it."""
    if subject.part not in (None, article.part):
        return False
    sizes = subject.sizes or [
        size for each in subject.families for size in catalogue().families[each].sizes
    ]
    return not sizes or any(Article(each, article.part).key == article.key for each in sizes)


def _scope(t: Localizer, subject: Subject, ours: int, items: int) -> str:
    if subject.item:
        return t(
            "every other item with “{words}” in its description", words=shortened(subject.item, 60)
        )
    if subject == Subject():
        return t("the whole list ({n} rows)", n=t.number(ours + items))
    names = ", ".join([each.name for each in subject.sizes] or subject.families)
    part = part_name(t, subject.part) if subject.part else None
    return t("{parts} (prices: {n})", parts=dotted(shortened(names, 80), part), n=ours)


def _what_to_change(t: Localizer) -> str:
    return t(
        "Which prices, and by how much? Nothing has changed. Give one percentage for everything, a family, a part or a word in your list, as in: raise the GR elements 8%"
    )
