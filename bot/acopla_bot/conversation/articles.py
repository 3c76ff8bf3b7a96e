"""Which lines an order or a price question means, by the catalogues, the shop's list and the focus."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from acopla_bot.conversation import stack
from acopla_bot.conversation.focus import (
    NotOurs,
    not_found,
    of_a_family,
    pointed_at,
    record_in_focus,
    sizes_numbered,
)
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import OpenLine
from acopla_bot.model.prices import Article, ItemsNamed, Part, PriceList
from acopla_bot.model.quote import MOST_LINES, Line
from acopla_bot.model.tools import Tool
from acopla_bot.reading.articles.order_lines import Assumed, Wanted
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_of
from acopla_bot.ui.order_lines import item_line, line_name, line_of, sized_line
from acopla_bot.ui.screen import Screen, shortened, warning
from acopla_core.catalogue import catalogue
from acopla_core.lookup import near_misses

_LONGEST_TEXT, _SHORTEST_CODE = 80, 4


@dataclass
class Ordered:
    """Each thing that was asked for is a line, a question, or left out."""

    lines: list[Line] = field(default_factory=list)
    open_lines: list[OpenLine] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    warnings: list[str | None] = field(default_factory=list)  # For the seller.

    @property
    def without_a_line(self) -> list[str]:
        return [*self.left_out, *(each.typed for each in self.open_lines)]


def ordered(turn: Turn, parse: Parse) -> Ordered:
    """Raises NotOurs if the text names something and none of it is found."""
    t, found, (asked, unused) = turn.t, Ordered(), _asked(turn, parse)
    missing: list[str] = []
    for n, wanted in enumerate(asked):
        name = wanted.item or wanted.number or wanted.family or wanted.in_place_of
        typed = shortened(wanted.typed or name, _LONGEST_TEXT)
        try:
            lines = _lines(turn, parse, wanted) if n < MOST_LINES or not wanted.item else []
        except NotOurs as other:
            lines, name = [], other.name
        if len(lines) > 1 and wanted.is_named:
            found.open_lines.append(OpenLine(typed=typed, options=tuple(lines)))
        elif lines:
            found.lines += lines
        elif typed:
            found.left_out.append(typed)
            missing += [name] * (name != wanted.family)
        found.warnings += _warnings(t, wanted, lines[0]) if lines else ()
        unused += filter(None, [wanted.unread])
    if missing and not (found.lines or found.open_lines):
        raise NotOurs(", ".join(missing))
    found.warnings.append(mistakes.left_out(t, unused))
    return found


def asks_of_the_list(turn: Turn, parse: Parse) -> bool:
    order, asks = parse.order, parse.order.asks
    if not asks or order.terms or order.adds or parse.upkeep.changes or parse.damage.symptoms:
        return False
    is_of_goods = order.names_goods and not (
        parse.has_a_duty and parse.has("cv", "hp", "kw", "rpm")
    )
    if "cost" in asks or ("margin" in asks and turn.focus.question == Tool.PRICE):
        return parse.wish.intent != Tool.PRICE and order.other_words < 2 + 2 * is_of_goods
    if "how_many" in asks and asks & {"ours", "have_we"}:
        return (is_of_goods or not order.other_words) and bool(turn.prices)
    is_asked = asks & {"is_there", "have_we", "charge"} or ("ours" in asks and parse.is_a_question)
    if not is_asked or "how_many" in asks or stack.waiting(turn):
        return False
    if is_of_goods and not parse.duty.matches:  # "Has it grease?" is about the size in focus.
        is_sold = asks & {"charge", "ours", "have_we"} or parse.has_figures or not turn.focus.size
        is_a_name = order.other_words < 3 and (parse.has_figures or not turn.focus.size)
        return bool(is_sold and turn.prices and (is_a_name or listed_name(turn, parse)))
    is_named = any(each.sizes or (each.number and each.part) for each in order.asked)
    return bool(is_named and not order.other_words and turn.prices)


def listed_name(turn: Turn, parse: Parse) -> str | None:
    """What the shop's list has, of a text with no coupling in it: its goods, or else all of it."""
    is_a_count = parse.is_only_figures and len(parse.text.typed) < _SHORTEST_CODE
    if parse.names_a_coupling or parse.reply or is_a_count or not turn.prices:
        return None
    name = next((each.item for each in parse.order.asked if each.item), parse.text.typed)
    return name if turn.recall(ItemsNamed(name)) else None


def not_listed(turn: Turn, name: str) -> Turn:
    """It takes the focus, so that "two of those" cannot mean what came before."""
    turn = turn.look_at(question=Tool.PRICE)
    turn = turn.remember(focus=turn.focus.but(item=shortened(name, _LONGEST_TEXT)))
    if not turn.prices or near_misses(name):
        return not_found(turn, name, Tool.PRICE)
    missing = turn.t(
        "“{text}” is not in the catalogues or in your list.", text=shortened(name, 200)
    )
    return turn.say(Screen(missing))


def looking_at(turn: Turn, lines: list[Line], question: str | None = None) -> Turn:
    articles = list(filter(None, (Article.read(each.article or "") for each in lines)))
    parts = {each.part for each in articles}
    part = parts.pop() if len(parts) == 1 else None
    turn = turn.look_at(*(each.size for each in articles), part=part, question=question)
    item = lines[-1].code or lines[-1].title if lines and not articles else None
    return turn.remember(focus=turn.focus.but(item=item))


def _asked(turn: Turn, parse: Parse) -> tuple[tuple[Wanted, ...], list[str]]:
    """And the stretches of the text that are left over. Raises NotOurs."""
    order, focus = parse.order, turn.focus
    if any(each.is_named or each.quantity for each in order.asked):
        return order.asked, list(order.unused)
    figures = [each for each in parse.context.tokens if "figure" in each.tags]
    part = next((each.part for each in order.asked), None)
    is_lone = len(figures) == 1 and "int" in figures[0].tags and order.unused
    if is_lone and not (order.other_words and parse.strangers):
        # A lone figure is a size of the family in focus, a shop's code, or else a quantity.
        count, size = int(figures[0].meaning.value), focus.size
        if parse.size_number and size and catalogue().numbered(str(count), size.family):
            return (Wanted(number=str(count), part=part),), []
        if len(figures[0].text) >= _SHORTEST_CODE and figures[0].text.isdigit():
            return (Wanted(item=figures[0].text),), []
        if count > 0 and not (parse.size_number and "the" in order.asks):
            return (Wanted(quantity=count, part=part),), []
    if not order.terms and (name := listed_name(turn, parse)):
        return (Wanted(item=name),), []
    is_after_an_item = (
        focus.item and len(order.unused) == 1 and (parse.is_elliptical or parse.strangers)
    )
    if name := order.unused[0] if is_after_an_item else parse.another_thing:
        return (Wanted(item=name),), []
    if (number := parse.size_number) and not order.terms:
        return (Wanted(number=number, part=part),), []
    if order.asked or not order.unused:
        return order.asked or (Wanted(),), list(order.unused)
    return tuple(Wanted(item=each) for each in order.unused), []


def _lines(turn: Turn, parse: Parse, wanted: Wanted) -> list[Line]:
    """Several for one name are its near matches. Raises NotOurs."""
    t, prices = turn.t, turn.prices or PriceList()
    item = wanted.item or (None if wanted.is_named or wanted.part else turn.focus.item)
    lines = _listed(turn, item) if item else list(_of_ours(turn, parse, wanted))
    if item and not (lines or wanted.quantity) and (named := turn.parse(item)).has("hub"):
        # The list has no single hub of that size, so the pair is shown, under its own name.
        pairs = [] if named.order.other_words else named.duty.matches
        lines = [line_of(t, Article(each.size, Part.HUBS), None) for each in pairs]
    notes = (
        _in_place_of(t, wanted),
        wanted.note and t("Asked for: {text}. Machining is not in this price.", text=wanted.note),
    )
    priced = {"unit_price": wanted.price, "price_is_typed": True} if wanted.price else {}
    return [
        each.priced(prices).but(
            quantity=wanted.quantity or each.quantity,
            tag=shortened(wanted.tag, _LONGEST_TEXT) or each.tag,
            in_place_of=wanted.in_place_of or None,
            notes=(*each.notes, *filter(None, notes)),
            **priced,
        )
        for each in lines
    ]


def _listed(turn: Turn, name: str) -> list[Line]:
    """The shop's own code may stand for one of ours."""
    items = turn.recall(ItemsNamed(name)) if turn.prices else ()
    found = ((Article.read(each.article or ""), each) for each in items)
    return [line_of(turn.t, ours, None) if ours else item_line(each) for ours, each in found]


def _of_ours(turn: Turn, parse: Parse, wanted: Wanted) -> Iterator[Line]:
    """A size that the last result chose carries its duty and its warnings. Raises NotOurs."""
    if wanted.sizes:
        sizes = list(wanted.sizes)
    elif wanted.number:
        sizes = sizes_numbered(turn, wanted.number, [wanted.family] if wanted.family else [])
    elif wanted.family:
        kind = parse.duty.request.families  # A word for a kind may stand for several.
        sizes = of_a_family(turn, kind if wanted.family in kind[:1] else [wanted.family])
    else:
        sizes = pointed_at(turn, parse)
    is_of_the_same_part = (
        (parse.is_elliptical and not wanted.quantity)
        or not (wanted.sizes or wanted.family)
        or wanted.is_alike
    )
    part = wanted.part or (turn.focus.part if is_of_the_same_part else None) or Part.COMPLETE
    record = None if wanted.sizes else record_in_focus(turn)
    for size in sizes:
        answer = record.selection.families.get(size.family) if record else None
        if record and answer and size_of(answer) is size and part is Part.COMPLETE:
            yield sized_line(turn.t, record, answer)
        else:
            yield line_of(turn.t, Article(size, part), None)


def _in_place_of(t: Localizer, wanted: Wanted) -> str | None:
    if wanted.is_inferred:
        return t(
            "In place of {name}, matched by its numbering alone. It is not the original: compare the dimensions.",
            name=wanted.in_place_of,
        )
    if wanted.in_place_of:
        return t(
            "Equivalent offered in place of {name}. It is not the original.",
            name=wanted.in_place_of,
        )
    return None


def _warnings(t: Localizer, wanted: Wanted, line: Line) -> list[str]:
    assumed = {
        Assumed.COMPLETE: t("No part was named, so I took the complete coupling."),
        Assumed.PIECES: t("I counted each box as one. Tell me the quantity if it holds more."),
        Assumed.BOTH: t("The message gives an alternative to it, and I counted both."),
        Assumed.PAIRS: t("Hubs are priced in pairs, so I counted them in pairs."),
    }
    said = [
        *(line.notes if wanted.in_place_of or wanted.note else ()),
        wanted.assumed and assumed[wanted.assumed],
        wanted.price and t("At the price in the message, not the list's."),
    ]
    return [warning(f"{line_name(t, line)}: {each}") for each in said if each]
