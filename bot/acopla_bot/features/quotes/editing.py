"""Changing a quote. An issued one is never changed: an edit starts a new one from it."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import cast

from acopla_bot.conversation import stack
from acopla_bot.conversation.articles import looking_at
from acopla_bot.conversation.feature import Answer, AnyText, Certain, Correct, Set
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import ask_which_line
from acopla_bot.features.quotes import screens, view
from acopla_bot.features.quotes.changing import Changed, options
from acopla_bot.features.quotes.lines import MATCH
from acopla_bot.features.quotes.stored import AskingField, Deciding, Quoting, the_quote
from acopla_bot.model.change import OF_A_LINE, Change, Kind
from acopla_bot.model.quote import MOST_LINES, Quote
from acopla_bot.reading.articles.money import amounts, money_in
from acopla_bot.reading.articles.terms import IN_WORDS, Term
from acopla_bot.reading.edits import read_edits
from acopla_bot.reading.edits.pointing import options_meant
from acopla_bot.reading.edits.reader import Edits, change_of
from acopla_bot.reading.facts import About
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.issued import which_quote
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.text import Text
from acopla_bot.ui import mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, button, lines, rows, warning

PICK = "quote_pick"
_SET_PRICE = "set_price"  # The price list's own button.
_LONGEST_PAGE = 3300


def showing(turn: Turn, quote: Quote, last: Change | None = None) -> Turn:
    return _shown(making_way(turn, quote), quote, last)


def making_way(turn: Turn, quote: Quote) -> Turn:
    """A draft is stored nowhere else, so another quote never takes its place unsaid."""
    draft = (turn.task(Quoting) or Quoting(quote=quote)).quote
    is_open = any(each.task.state is Quoting for each in stack.listening(turn))
    if draft.id == quote.id or draft.number or not (draft.lines and is_open):
        return turn
    return turn.preface(
        warning(turn.t("This takes the place of the draft that was open. “Undo” brings it back."))
    )


def only_mentioned(turn: Turn, parse: Parse) -> Quote | None:
    """The quote in hand, if a text speaks of a quote and asks for nothing to go on a new one."""
    order, which, quoting = parse.order, which_quote(parse), turn.task(Quoting)
    asks = any(each.is_named or each.quantity or each.part for each in order.asked)
    if asks or order.terms or which == "new" or (order.unused and not parse.is_a_question):
        return None
    return quoting.quote if quoting and quoting.quote.lines and (which or in_focus(turn)) else None


def in_focus(turn: Turn) -> bool:
    """Whether no other part has been talked about since the quote in hand."""
    quoting, focus = turn.task(Quoting), turn.focus
    if not quoting or focus.question or focus.motor_list or focus.several_drives:
        return False
    sizes = {(each.article or "").partition("/")[0] for each in quoting.quote.lines}
    return set(focus.sizes) <= sizes


def _shown(turn: Turn, quote: Quote, last: Change | None) -> Turn:
    if len(quote.lines) > MOST_LINES:
        turn = turn.preface(
            warning(turn.t("A quote takes {n} lines, and I left out the rest.", n=MOST_LINES))
        )
        quote, last = quote.but(lines=quote.lines[:MOST_LINES]), None
    at = last.lines[-1] if last and last.lines else -1
    if quote.lines:
        turn = looking_at(turn, [quote.lines[at]])
    return said(turn.keep(Quoting(quote=quote, last=last)), screens.quote(turn.t, quote))


def revised(turn: Turn, quote: Quote, last: Change | None = None) -> Turn:
    fresh = quote.but(id=turn.fresh_id, at=turn.context.now, number=None)
    return _shown(making_way(turn, quote), fresh, last)


def restore(turn: Turn, earlier: Quoting) -> Turn:
    return said(turn, screens.quote(turn.t, earlier.quote))


def said(turn: Turn, screen: Screen) -> Turn:
    """A long quote takes several messages, with the buttons on the last."""
    page = ""
    for line in screen.text.split("\n"):
        if len(page) + len(line) > _LONGEST_PAGE:
            turn, page = turn.say(Screen(page)), ""
        page += line + "\n"
    return turn.say(replace(screen, text=page.rstrip()))


def read(turn: Turn, quoting: Quoting, parse: Parse) -> Answer | None:
    order, quote = parse.order, quoting.quote
    if order.sets_a_value or parse.is_only_figures:
        return None
    if order.free_line or (order.asked and not quote.lines and order.strangers < 2):
        return Correct(partial(_add, quote=quote, parse=parse))
    looks_away = not in_focus(turn)
    is_one_article = len(order.asked) == 1 and parse.wish.intent == Intent.QUOTE
    is_for_another = any(each.name == "customer" for each in order.terms)
    is_more = is_one_article and not (quote.number or is_for_another)
    if not (edits := read_edits(parse.text, quote, quoting.last, looks_away, is_more)):
        return None
    if edits.strangers and parse.wish.intent == Intent.PRICE and parse.wish.is_sure:
        return None  # It asks for a price, and only some of its words pass for a change.
    names_no_size = any(each.about is About.UNKNOWN_MODEL for each in parse.facts)
    if names_no_size and any(each.kind in OF_A_LINE for each in edits.changes):
        return None  # The 83 of "GR 83" is no quantity.
    is_plain = not edits.strangers and (
        edits.is_explicit or not (looks_away or parse.is_a_question)
    )
    return (Certain if is_plain else Correct)(partial(_edit, quote=quote, edits=edits))


def _add(turn: Turn, quote: Quote, parse: Parse) -> Turn:
    adding = Change(kinds=("add",), text=parse.text.typed)
    return _change(turn, quote, [adding, *map(change_of, parse.order.terms)])


def _edit(turn: Turn, quote: Quote, edits: Edits) -> Turn:
    t = turn.t
    absent = (warning(t("“{text}” is not on the quote.", text=each)) for each in edits.absent)
    turn = turn.preface(*absent, mistakes.left_out(t, edits.unused))
    is_unsure = edits.strangers > 1 and edits.moves_money
    return _change(turn, quote, edits.changes, only_shows=edits.is_a_question or is_unsure)


def with_terms(turn: Turn, quote: Quote, terms: Sequence[Term]) -> Turn:
    """Shows a new quote, with the terms that came in its order."""
    changed = Changed(turn, quote, map(change_of, terms))
    refusals = (each for each in changed.said if each.startswith(warning("")))
    turn = revised(turn.preface(*refusals), changed.quote, changed.last)
    return _ask(turn, changed.doubts)


def _change(turn: Turn, quote: Quote, changes: Sequence[Change], only_shows: bool = False) -> Turn:
    """Makes those that are clear, and then asks about the first that is not."""
    t, last = turn.t, (turn.task(Quoting) or Quoting(quote=quote)).last
    changed = Changed(turn, quote, changes, last)
    if changed.quote == quote:
        turn = turn.preface(*changed.said)
        if changed.open_lines:
            return ask_which_line(turn, MATCH, changed.open_lines)
        if changed.doubts:
            return _ask(turn, changed.doubts, only_shows)
        turn = turn.close(Deciding, AskingField).preface(t("Nothing has changed."))
        return said(turn, screens.quote(t, quote))
    if only_shows:
        offer = Deciding(id=turn.fresh_id, changes=tuple(changes), is_an_offer=True)
        return turn.keep(offer).say(question(turn, offer))
    revision = changed.quote.but(replaces=quote.number or quote.replaces)
    turn = revised(turn.preface(*changed.said), revision, changed.last)
    return ask_which_line(_ask(turn, changed.doubts), MATCH, changed.open_lines)


# A change that can be read in two ways, or that was only asked about.


def _ask(turn: Turn, doubts: Sequence[Change], only_shows: bool = False) -> Turn:
    if not doubts:
        return turn
    first, quote = doubts[0], _in_hand(turn)
    if len(options(first, quote)) > 1:
        deciding = Deciding(id=turn.fresh_id, changes=tuple(doubts), only_shows=only_shows)
        return turn.keep(deciding).say(question(turn, deciding))
    asking = AskingField(field=first.kind, waiting=tuple(doubts[1:]))
    return turn.keep(asking).say(field_question(turn, asking))


def question(turn: Turn, deciding: Deciding) -> Screen:
    t, quote = turn.t, _in_hand(turn)
    if deciding.is_an_offer:
        changed = Changed(turn, quote, deciding.changes, cast(Quoting, turn.task(Quoting)).last)
        would = t("That would come to {sum}.", sum=t.money(changed.quote.total))
        text = lines(
            *(each.replace("✏️", "•") for each in changed.said),
            would,
            f"{t('Nothing has changed.')} {view.total(t, quote)}",
            t("Shall I apply it?"),
        )
        return Screen(text, rows([button(t("Apply"), PICK, deciding.id, 0)]), optional=True)
    text, labels = view.doubt(t, quote, options(deciding.changes[0], quote))
    answers = (button(label, PICK, deciding.id, n) for n, label in enumerate(labels))
    return Screen(text, rows(answers, 1), "text")


def read_answer(turn: Turn, deciding: Deciding, parse: Parse) -> Answer | None:
    quote = _in_hand(turn)
    if deciding.is_an_offer and parse.reply is ShortReply.YES:
        return Certain(partial(picked, asked=deciding.id, n="0"))
    possible = () if deciding.is_an_offer else options(deciding.changes[0], quote)
    if possible and len(meant := options_meant(parse.text, possible, quote.lines)) == 1:
        return Certain(partial(_settled, deciding=deciding, option=meant[0]))
    declines = parse.reply is ShortReply.NO
    return Certain(partial(_change, quote=quote, changes=())) if declines else None


def picked(turn: Turn, asked: str, n: str) -> Turn:
    deciding, quote = turn.task(Deciding), _in_hand(turn)
    if not (deciding and deciding.id == asked):
        raise Refused
    if deciding.is_an_offer:
        return _change(turn, quote, deciding.changes)
    possible = {str(at): each for at, each in enumerate(options(deciding.changes[0], quote))}
    if n not in possible:
        raise Refused
    return _settled(turn, deciding, possible[n])


def _settled(turn: Turn, deciding: Deciding, option: Change) -> Turn:
    quote = _in_hand(turn)
    if option.kind == "list_price" and options(option, quote) == [option]:
        article = quote.lines[option.lines[0]].article or ""
        return turn.close(Deciding).press(_SET_PRICE, article, str(option.amounts[0]))
    return _change(turn, quote, (option, *deciding.changes[1:]), deciding.only_shows)


def _in_hand(turn: Turn) -> Quote:
    if (quoting := turn.task(Quoting)) is None:
        raise Refused
    return quoting.quote


# One field, picked by its button.


def ask(turn: Turn, quote_id: str, field: str) -> Turn:
    quote = the_quote(turn, quote_id)
    turn = turn.keep(Quoting(quote=quote), undoable=False)
    if not field:
        return turn.say(screens.fields(turn.t, quote))
    if field not in screens.questions(turn.t, quote):
        raise Refused
    return turn.keep(AskingField(field=field)).say(field_question(turn, AskingField(field=field)))


def field_question(turn: Turn, asking: AskingField) -> Screen:
    return Screen(screens.questions(turn.t, _in_hand(turn))[asking.field], expects="number")


def field_mistake(turn: Turn, asking: AskingField, _: Parse) -> Screen:
    question = field_question(turn, asking)
    return replace(question, text=warning(question.text))


def read_field(turn: Turn, asking: AskingField, parse: Parse) -> Answer | None:
    quote, field, text = _in_hand(turn), asking.field, " ".join(parse.text.typed.split())
    if field == screens.ADD:
        is_a_line = parse.order.free_line or parse.order.wanted or parse.order.not_ours
        return Set(partial(_add, quote=quote, parse=parse)) if is_a_line else None
    if field in IN_WORDS:
        worded = Change(kinds=(cast(Kind, field),), text=text)
        return AnyText(partial(_change, quote=quote, changes=[worded]))
    is_a_share = field == "discount" and not parse.has("money")
    if not (possible := money_in(Text(text.removesuffix("%")) if is_a_share else parse.text)):
        return None
    change = _of_a_field(field, possible).but(unit="percent" if is_a_share else "money")
    if field.isdigit() and text.isdigit():
        change = change.but(kinds=("quantity",))
    return Set(partial(_change, quote=quote, changes=[change, *asking.waiting]))


def tapped_amount(turn: Turn, quote_id: str, field: str, amount: str) -> Turn:
    """Released messages have this button."""
    quote, possible = the_quote(turn, quote_id), amounts(amount, ".")
    is_a_sum = field == "freight" or field.isdigit()
    if not (possible and is_a_sum and field in screens.questions(turn.t, quote)):
        raise Refused
    return _change(turn, quote, [_of_a_field(field, possible)])


def _of_a_field(field: str, possible: tuple[Decimal, ...]) -> Change:
    if field.isdigit():
        return Change(kinds=("price",), lines=(int(field),), amounts=possible)
    return Change(kinds=(cast(Kind, field),), amounts=possible)
