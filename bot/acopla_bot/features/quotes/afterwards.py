"""Finding issued quotes, and marking them won or lost. Which quote is meant is asked if in doubt."""

from collections.abc import Sequence
from datetime import timedelta
from functools import partial
from typing import cast

from acopla_bot.conversation import stack
from acopla_bot.conversation.feature import Answer, Certain, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing, issued_screens, issuing, starting
from acopla_bot.features.quotes.stored import Decide, Filed, Issued, Outcome, Quoting, the_quote
from acopla_bot.model.value import Remembered
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.issued import Said, read_issued
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.tokens import tokenize
from acopla_bot.ui import mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen

_MOST_OFFERED = 6
_TWO_MONTHS = timedelta(days=63)


class Marked(Remembered):
    """The last marking, so that "undo" takes it back."""

    kind = "quote_marked"
    quote_id: str
    outcome: str
    standing: int | None = None  # The revision that stood in its place.


class WhichQuote(Remembered):
    kind = "which_quote"
    quote_ids: tuple[str, ...]
    outcome: str


def typed(turn: Turn, parse: Parse) -> Turn:
    said = read_issued(parse, turn.t.language.locale.language) or parse.issued
    assert said
    if said.act == "list":
        return listed(turn, said.name, said.status or "open", said.last_month)
    if said.act == "send":
        return _send_the_one_in_hand(turn, said)
    if said.act == "find":
        return _find(turn, parse, said)
    return _outcome(turn.preface(mistakes.left_out(turn.t, said.unused)), said)


# Finding.


def listed(turn: Turn, words: str, first: str = "open", last_month: bool = False) -> Turn:
    t, now, seller = turn.t, turn.context.now, turn.shop.seller
    if not (found := turn.recall(Issued(words=words)) if words else _recent(turn)):
        return turn.say(issued_screens.none_found(t, words))
    month = seller.day(now).replace(day=1)
    month = (month - timedelta(days=1)).replace(day=1) if last_month else month
    totals = None if words else issued_screens.month_totals(t, found, month, seller)
    return turn.say(issued_screens.listing(t, found, now, first, totals))


def opened(turn: Turn, quote_id: str) -> Turn:
    filed = _filed(turn, quote_id)
    turn = editing.showing(turn, filed.quote)
    return turn.say(issued_screens.status(turn.t, filed, turn.context.now))


def _find(turn: Turn, parse: Parse, said: Said) -> Turn:
    """With no such customer, "a quote for belts" is a new one."""
    if said.numbers:
        found = _numbered(turn, said.numbers)
    elif said.name:
        found = [each for each in turn.recall(Issued(words=said.name)) if _shared(each, said.name)]
        found = [each for each in found if not each.replaced_by] or found
    else:
        found = list(turn.recall(Issued())[:1])
    if not found:
        is_a_name = any(each.capital for each in parse.text.words[1:])
        if said.is_vague and not (is_a_name and not parse.order.wanted):
            return starting.typed(turn, parse)
        return turn.say(issued_screens.none_found(turn.t, _sought(turn, said)))
    if found[1:]:
        return turn.say(issued_screens.listing(turn.t, found, turn.context.now, "open", None))
    return _send(turn, found[0].quote.id, said.document)


def _send(turn: Turn, quote_id: str, document: str | None) -> Turn:
    return {"pdf": issuing.pdf, "text": issuing.text, None: opened}[document](turn, quote_id)


def _send_the_one_in_hand(turn: Turn, said: Said) -> Turn:
    in_hand = _in_hand(turn)[0]
    if not (quote := in_hand[0].quote if in_hand else None):
        return turn.say(issued_screens.none_found(turn.t))
    if not said.document:
        return issuing.with_pix(turn, quote.id, "1" * bool(said.with_pix))
    if said.with_pix is not None:
        turn, quote = issuing.choose_pix(turn, quote, said.with_pix)
    return _send(turn, quote.id, said.document)


def _recent(turn: Turn) -> tuple[Filed, ...]:
    return turn.recall(Issued(since=turn.context.now - _TWO_MONTHS))


def _numbered(turn: Turn, numbers: Sequence[int]) -> list[Filed]:
    return [each for n in numbers[:_MOST_OFFERED] for each in turn.recall(Issued(number=n))]


def _filed(turn: Turn, quote_id: str) -> Filed:
    quote = the_quote(turn, quote_id)
    return next(iter(turn.recall(Issued(quote_id))), Filed(quote))._replace(quote=quote)


def _shared(filed: Filed, words: str) -> int:
    """How many of the words are in the customer's name."""
    return len({each.text for each in tokenize(filed.quote.customer or "")} & set(words.split()))


def _sought(turn: Turn, said: Said) -> str:
    return turn.t("no. {n}", n=said.numbers[0]) if said.numbers else said.name


# Marking.


def _outcome(turn: Turn, said: Said) -> Turn:
    t, now = turn.t, turn.context.now
    outcome = "" if said.act == "reopen" else said.status or "won"
    found, is_sure = _meant(turn, said)
    if not found:
        return turn.say(issued_screens.none_found(t, _sought(turn, said) if said.numbers else ""))
    if said.act == "wonder":
        turn = turn.preface(t("I have marked nothing."))
        if found[1:]:
            return turn.say(issued_screens.listing(t, found, now, "open", None))
        return turn.say(issued_screens.status(t, found[0], now))
    if is_sure and not (found[1:] or said.is_vague):
        return mark(turn, found[0].quote.id, outcome)
    asking = WhichQuote(
        quote_ids=tuple(each.quote.id for each in found[:_MOST_OFFERED]), outcome=outcome
    )
    return turn.keep(asking).say(_question(turn, asking))


def _meant(turn: Turn, said: Said) -> tuple[list[Filed], bool]:
    """The quotes that it may be, and whether every word agrees with them."""
    if said.numbers:
        found = _numbered(turn, said.numbers)
        revisions = _numbered(turn, [each.replaced_by for each in found if each.replaced_by])
        is_all = len(found) == len(said.numbers)
        return revisions + found, is_all and all(_agrees(each, said.name) for each in found)
    in_hand, is_fresh = _in_hand(turn)
    standing = [each for each in _recent(turn) if not each.replaced_by]
    possible = [each for each in standing if bool(each.outcome) == (said.act == "reopen")]
    words = f"{said.name} {said.aside}"
    everything = [*in_hand, *(each for each in possible or standing if not _among(each, in_hand))]
    if most := max((_shared(each, words) for each in everything), default=0):
        named = [each for each in everything if _shared(each, words) == most]
        return named, bool(said.name) and _agrees(named[0], said.name)
    if is_fresh and not (said.name or said.unused):
        return in_hand, True
    return everything, bool(possible) and not said.name


def _in_hand(turn: Turn) -> tuple[list[Filed], bool]:
    """The quote last talked about, with any other version of it, and whether that was just now."""
    for each in stack.listening(turn):
        state = each.state
        if isinstance(state, Marked) or (isinstance(state, Quoting) and state.quote.lines):
            filed = _filed(turn, state.quote_id if isinstance(state, Marked) else state.quote.id)
            other = filed.replaced_by if filed.quote.number else filed.quote.replaces
            found = [filed, *_numbered(turn, [other] if other else [])]
            return found, turn.is_within(FOLLOW_UP_WINDOW, each.entry.at)
    return [], False


def _among(filed: Filed, others: Sequence[Filed]) -> bool:
    return any(filed.quote.id == each.quote.id for each in others)


def _agrees(filed: Filed, name: str) -> bool:
    return _shared(filed, name) == len(set(name.split()))


def mark(turn: Turn, quote_id: str, outcome: str) -> Turn:
    """A draft gets its number, since the customer has answered it."""
    if outcome not in ("won", "lost", ""):
        raise Refused
    filed = _filed(turn, quote_id)
    if filed.quote.number is None:
        turn, quote = issuing.issued(turn, filed.quote)
        filed = Filed(quote)
    before = Marked(quote_id=quote_id, outcome=filed.outcome or "", standing=filed.replaced_by)
    turn = turn.close(Marked).keep(before).keep(Marked(quote_id=quote_id, outcome=outcome))
    if filed.replaced_by:
        turn = turn.preface(turn.t("It now counts instead of no. {n}.", n=filed.replaced_by))
    elif (filed.outcome or "") == outcome:
        return turn.say(issued_screens.status(turn.t, filed, turn.context.now))
    return _decide(turn, filed, outcome)


def _decide(turn: Turn, filed: Filed, outcome: str, standing: int | None = None) -> Turn:
    now, decided = turn.context.now, cast(Outcome | None, outcome or None)
    turn = turn.do(Decide(filed.quote.number or 0, decided, now, standing))
    return turn.say(issued_screens.status(turn.t, Filed(filed.quote, decided, now, standing), now))


def _question(turn: Turn, asking: WhichQuote) -> Screen:
    found = [_filed(turn, each) for each in asking.quote_ids]
    return issued_screens.which(turn.t, found, asking.outcome, turn.context.now)


def _read_which(turn: Turn, asking: WhichQuote, parse: Parse) -> Answer | None:
    """By its number, by its customer, or by a yes if there is only one."""
    words = parse.text.words
    figures = [int(each.text) for each in words if each.text.isdigit() and len(each.text) < 8]
    found = [_filed(turn, each) for each in asking.quote_ids]
    if parse.has("not", "question") or len(words) > 5:
        return None
    if figures:
        found = [] if parse.strangers or parse.subjects else _numbered(turn, figures)
    elif parse.reply is not ShortReply.YES:
        name = " ".join(each.text for each in words if len(each.text) > 2)
        most = max(_shared(each, name) for each in found)
        found = [each for each in found if most and _shared(each, name) == most]
    if len(found) != 1:
        return None
    return Certain(partial(mark, quote_id=found[0].quote.id, outcome=asking.outcome))


WHICH_QUOTE = Task(
    WhichQuote,
    "the question of which quote",
    _read_which,
    _question,
    lasts=FOLLOW_UP_WINDOW,
    is_brief=True,
)
MARKED = Task(
    Marked,
    "the quote",
    lambda *_: None,
    lambda turn, marked: issued_screens.status(
        turn.t, _filed(turn, marked.quote_id), turn.context.now
    ),
    intents=frozenset({Intent.QUOTE}),
    restore=lambda turn, old: _decide(turn, _filed(turn, old.quote_id), old.outcome, old.standing),
    lasts=FOLLOW_UP_WINDOW,
    waits=False,
)
