"""A forwarded text is a customer's words. It may describe a duty, ask a technical question or ask
for articles, and nothing else: it never meets the rows for what is typed."""

from dataclasses import replace

from acopla_bot.conversation import stack
from acopla_bot.conversation.events import Forwarded, Typed
from acopla_bot.conversation.feature import Correct, Set
from acopla_bot.conversation.router.heard import Heard, Step, command_in
from acopla_bot.conversation.router.rows import OTHER_MAKE
from acopla_bot.conversation.turn import Turn
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.ui.danger import danger
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import shortened, warning

# What a forwarded text may ask about, apart from a selection and articles.
_TECHNICAL = {
    Intent.CHECK,
    Intent.FACT,
    Intent.DIMENSIONS,
    Intent.DIAGNOSE,
    Intent.IDENTIFY,
    Intent.COMPARE,
    Intent.ASSEMBLY,
}


def a_customers_duty(heard: Heard) -> Step | None:
    """It may also answer a question about the duty, but not with a yes or a no."""
    parse, top = heard.parse, next(iter(heard.tasks), None)
    names_an_article = parse.duty.matches or parse.makes or parse.order.names_goods
    if parse.reply or (names_an_article and Subject.DRIVE not in parse.subjects):
        return None
    answer = heard.answer_to(top) if top and Intent.SELECT in top.task.intents else None
    if isinstance(answer, Set | Correct) and (parse.is_only_figures or not parse.duty.is_empty):
        return answer.take
    is_meant = heard.wish.intent == Intent.SELECT or Subject.DRIVE in parse.subjects
    is_a_duty = is_meant and parse.duty.topics and not parse.duty.matches
    return heard.start(Intent.SELECT) if is_a_duty and heard.wish.intent not in _TECHNICAL else None


def a_customers_question(heard: Heard) -> Step | None:
    is_an_order = any(each.quantity and each.sizes for each in heard.parse.order.wanted)
    is_technical = heard.wish.is_asked and heard.wish.intent in _TECHNICAL
    return heard.handler(heard.wish.intent) if is_technical and not is_an_order else None


def a_customers_order(heard: Heard) -> Step | None:
    message = heard.turn.message
    if quoted := heard.turn.offer(Forwarded(message.text, message.forwarded_from)):
        return lambda _: quoted
    return heard.handler(OTHER_MAKE) if heard.parse.makes else None


FORWARDED_ROWS = (a_customers_duty, a_customers_question, a_customers_order)


def follow_forwarded(turn: Turn, message: Typed) -> Turn:
    t, parse = turn.t, turn.parse(message.text)
    turn = replace(turn, message=message).raise_alarm(danger(t, parse.damage))
    heard = Heard(turn.preface(not_granted(t, parse)), parse)
    steps = (row(heard) for row in FORWARDED_ROWS)
    if not command_in(turn, message.text) and (action := next(filter(None, steps), None)):
        return action(heard.turn)
    line = t(
        "The forwarded message says: “{text}”. Nothing has changed: only what you type sets prices and terms, or changes a quote's lines.",
        text=shortened(message.text, 300),
    )
    return replace(turn, understood=False).say(stack.still_open(turn).after(line))


def speaks_of_money(parse: Parse) -> bool:
    order = parse.order
    sets = order.terms or order.free_line or order.sets_a_value
    is_priced = parse.has("money") or any(each.price for each in order.asked)
    return bool(sets or is_priced or (parse.has("percent") and order.wanted))


def not_granted(t: Localizer, parse: Parse) -> str | None:
    note = t(
        "The customer wrote: “{text}”. I applied no price or term from it: those are yours to set.",
        text=shortened(parse.text.typed, 400),
    )
    return warning(note) if speaks_of_money(parse) else None


def is_only_a_duty(parse: Parse) -> bool:
    """Or says nothing. Such words mean the same whoever wrote them."""
    is_a_duty = parse.has_a_duty and parse.wish.intent in (Intent.SELECT, Intent.ANSWER)
    return not parse.text.typed or (is_a_duty and parse.subjects <= {Subject.DRIVE})
