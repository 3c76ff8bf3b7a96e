"""The router's first row: what a drive's name does in a text, and what is left to route."""

from collections.abc import Callable
from typing import NamedTuple

from acopla_bot.conversation import drives, stack
from acopla_bot.conversation.events import NameGiven, RecordAsked
from acopla_bot.conversation.feature import AnyText
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.record import LONGEST_LABEL
from acopla_bot.model.topics import Topic
from acopla_bot.reading import names
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse, Subject

_FIELD_WORK = (Intent.DIAGNOSE, Intent.ALIGNMENT, Intent.SHIMS)
_ASKS_NOTHING = (Intent.THANKS, Intent.GREETING, Intent.OTHER, Intent.HELP)
_IN_A_RECORD = (Intent.SELECT, Intent.CARD, Intent.IDENTIFY)  # Its record is the answer to these.


class Plan(NamedTuple):
    first: Callable[[Turn], Turn]
    rest: Parse | None = None  # The text without the name, if it says more.
    starts: str | None = None  # The intent that it starts afresh, since no open task is about it.


def plan(turn: Turn, parse: Parse) -> Plan | None:
    if parse.is_only_figures or parse.reply:
        return None
    top = stack.waiting(turn)
    takes_any_text = top and isinstance(top.task.read(turn, top.state, parse), AnyText)
    given = names.given(parse) or names.tag_before_a_duty(parse)
    if given and (not takes_any_text or names.has_a_verb(parse)):
        return _giving(turn, given.name, turn.parse(given.rest))
    if takes_any_text and not parse.is_a_question:
        return None
    known = names.mentioned(parse, (each.name for each in turn.recall(drives.Labels())))
    if known and not (parse.has_dial_readings and len(names.spelling(known.name)) < 3):  # "L1".
        return _stored(turn, parse, known.name, turn.parse(known.rest))
    if (sought := names.sought(parse)) is not None:
        name = sought or turn.focus.name
        return _offering(RecordAsked(name)) if name else None
    new = names.numbered(parse)
    return new and _not_stored(turn, parse, new.name, turn.parse(new.rest))


def _giving(turn: Turn, name: str, rest: Parse) -> Plan | None:
    give, topics = _offering(NameGiven(name)), rest.duty.topics
    if len(rest.duty.items) > 1:
        return None
    if len(name) > LONGEST_LABEL or not (rest.has_a_duty or _asks(rest) or rest.subjects):
        return give
    if Subject.DRIVE in rest.subjects:
        if Topic.SPEED in topics and Topic.MACHINE not in topics:
            rest = turn.parse(f"{names.machine_in(name)} {rest.text.typed}".strip())
        return Plan(lambda turn: turn.about(name), rest)
    if rest.wish.intent in _FIELD_WORK and Subject.SIZE in rest.subjects:
        return _turning_to(name, rest, rest.wish.intent)
    return Plan(lambda turn: give.first(turn).about(name), rest)


def _stored(turn: Turn, parse: Parse, name: str, rest: Parse) -> Plan:
    work = _field_work(rest)
    if names.asks_for_the_record(parse) or rest.wish.intent == Intent.PRICE:
        asks_for_more = rest.has(Intent.PRICE) or names.asks_how_much(rest)
    else:
        asks_for_more = bool(work) or (_asks(rest) and rest.wish.intent not in _IN_A_RECORD)
    if not (asks_for_more or rest.subjects or rest.has_figures):
        return _offering(RecordAsked(name))
    goes_on = turn.focus.name == name and work != Intent.DIAGNOSE
    return _turning_to(name, rest, None if goes_on else work)


def _not_stored(turn: Turn, parse: Parse, name: str, rest: Parse) -> Plan | None:
    """Such as "pump 30", which is taken for a name only where it cannot be a duty or an answer."""
    has_names = bool(turn.recall(drives.Labels()))
    if parse.duty.unknown_model and not (has_names and (_field_work(rest) or not rest.text.typed)):
        return None  # It is as likely a coupling that is not ours.
    if work := _field_work(rest):
        # "L1" and "rim-05" are figures of an alignment.
        is_a_name = names.machine_in(name) or ("-" in name and name.isupper())
        is_safe = is_a_name and not parse.has_dial_readings and (has_names or turn.focus.drive)
        return _turning_to(name, rest, work) if is_safe else None
    if rest.subjects or rest.has_figures or rest.has_a_duty:
        return None
    if rest.text.typed:
        is_a_name = names.machine_in(name) or (has_names and not rest.facts)  # Not "belt B60".
        is_sought = is_a_name and (parse.is_a_question or (has_names and _asks(rest)))
    else:
        is_sought = has_names and not stack.waiting(turn)
    return _offering(RecordAsked(name)) if is_sought else None


def _field_work(rest: Parse) -> str | None:
    if rest.wish.is_asked and rest.wish.intent in _FIELD_WORK:
        return rest.wish.intent
    return Intent.DIAGNOSE if rest.damage.symptoms and not _asks(rest) else None


def _asks(rest: Parse) -> bool:
    return bool(rest.text.typed) and rest.wish.is_asked and rest.wish.intent not in _ASKS_NOTHING


def _turning_to(name: str, rest: Parse, starts: str | None) -> Plan:
    said = None if rest.has_a_duty and not starts else f"🏷 {name}"  # A result shows its own name.
    return Plan(lambda turn: drives.turn_to(turn, name).preface(said), rest, starts)


def _offering(event: NameGiven | RecordAsked) -> Plan:
    return Plan(lambda turn: turn.offer(event) or turn)
