"""A finished selection, the pages behind it, and the history that keeps it."""

import re

from acopla_bot.dialog.arguments import own_record, the_answer, the_count, the_record
from acopla_bot.dialog.events import Save
from acopla_bot.dialog.state import Awaiting, Latest, Prompt
from acopla_bot.dialog.turn import Turn
from acopla_bot.model.record import Page, Record, answered
from acopla_bot.model.request import Request
from acopla_bot.views import calculation as calculation_view
from acopla_bot.views import check, questions, result, settings
from acopla_bot.views import history as history_view
from acopla_bot.views.names import size_of
from acopla_bot.views.screen import Screen, warning
from acopla_core import Answer
from acopla_core.words import fold

_LONGEST_SEARCH = 44  # It rides on the paging buttons, within their 64 bytes.


def conclude(turn: Turn, request: Request, *preface: str | None) -> Turn:
    record = answered(request, turn.families, turn.fresh_id, turn.context.now)
    return _in_hand(save(turn, record), record).show(_first_screen(turn, record).after(*preface))


def save(turn: Turn, record: Record) -> Turn:
    return turn.do(Save(record, history_view.searchable(record)))


def open_result(turn: Turn, key: str, family: str) -> Turn:
    """With no family, as it was first answered."""
    if not family:
        record = the_record(turn, key)
        return _in_hand(turn, record).say(
            history_view.reopened(turn.t, record, _first_screen(turn, record))
        )
    record, answer = the_answer(turn, key, family)
    turn = _in_hand(turn, record, answer)
    screen = result.result(turn.t, record, answer)
    return turn.say(screen if turn.tapped else history_view.reopened(turn.t, record, screen))


def other_families(turn: Turn, key: str) -> Turn:
    return turn.say(result.other_families(turn.t, the_record(turn, key)))


def calculation(turn: Turn, key: str, family: str) -> Turn:
    return turn.say(calculation_view.calculation(turn.t, *the_answer(turn, key, family)))


def more(turn: Turn, key: str, family: str) -> Turn:
    return turn.say(result.more(turn.t, *the_answer(turn, key, family)))


def change(turn: Turn, key: str) -> Turn:
    record = the_record(turn, key)
    return (
        _in_hand(turn, record)
        .remember(draft=None)
        .say(questions.change_menu(turn.t, key, record.request))
    )


def search(turn: Turn, text: str) -> Turn:
    words = " ".join(re.findall(r"\w+(?:[./]\w+)*", fold(text)))
    return history(turn, "0", words.encode()[:_LONGEST_SEARCH].decode(errors="ignore").strip())


def history(turn: Turn, skipped: str, words: str) -> Turn:
    records = turn.recall(Page(the_count(skipped), history_view.PAGE + 1, words))
    return turn.show(history_view.page(turn.t, records, the_count(skipped), words))


def ask_label(turn: Turn, key: str) -> Turn:
    return turn.awaiting(Awaiting.LABEL, key).say(
        history_view.ask_label(turn.t, own_record(turn, key))
    )


def typed_label(turn: Turn, prompt: Prompt, text: str) -> Turn:
    record, label = own_record(turn, prompt.subject), " ".join(text.split())
    if len(label) > history_view.LONGEST_LABEL:
        too_long = warning(settings.too_long(turn.t, history_view.LONGEST_LABEL))
        return turn.remember(prompt=prompt).say(
            history_view.ask_label(turn.t, record).after(too_long)
        )
    record = record.model_copy(update={"label": None if label in ("", "-") else label})
    return save(turn, record).say(history_view.labelled(turn.t, record.label))


def _in_hand(turn: Turn, record: Record, opened: Answer | None = None) -> Turn:
    """What is typed next is about this record, and stays in a family that was opened."""
    answer, latest = opened or record.best, turn.conversation.latest
    size = size_of(answer) if answer else None
    same = turn.effects or turn.conversation.draft or (latest and latest.key == record.key)
    chosen = {"families": (opened.family,)} if opened and opened is not record.best else {}
    return turn.remember(
        latest=Latest(
            request=record.request.but(**chosen),
            at=turn.context.now,
            key=record.key,
            family=answer.family if answer else "",
            size=size.key if size else None,
        ),
        size=(None if opened else record.request.size) or (size.key if size else None),
        heard=turn.conversation.heard if same else (),
    )


def _first_screen(turn: Turn, record: Record) -> Screen:
    if record.check:
        return check.verdict(turn.t, record, record.check)
    return result.best_or_nothing(turn.t, record)
