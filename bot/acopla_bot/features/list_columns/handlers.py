"""A column, then its field, and the list is read again."""

from acopla_bot.conversation.arguments import the_sent_list
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.list_columns import screens
from acopla_bot.model.job import file_stamp
from acopla_bot.model.rows import SentList
from acopla_bot.ui.actions import Action
from acopla_bot.ui.notices import Refused


def columns(turn: Turn, stamp: str) -> Turn:
    if not (sent := the_sent_list(turn, stamp)).fields:
        raise Refused
    return turn.say(screens.columns(turn.t, sent))


def column(turn: Turn, stamp: str, key: str) -> Turn:
    sent = the_sent_list(turn, stamp)
    return turn.show(screens.fields(turn.t, sent, _the_title(sent, key)))


def choose(turn: Turn, stamp: str, key: str, field: str) -> Turn:
    sent = the_sent_list(turn, stamp)
    title = _the_title(sent, key)
    if field not in screens.offered(sent):
        raise Refused
    earlier = {each: held for each, held in sent.choices.items() if each != title}
    sent = sent.but(choices=earlier | {title: field})  # They are kept in the order given.
    turn = turn.noting(sent).show(screens.chosen(turn.t, title, field))
    return turn.press(Action.LOAD_PRICES if sent.of_prices else Action.SIZE_THE_LIST, stamp)


def _the_title(sent: SentList, key: str) -> str:
    for title in sent.fields:
        if file_stamp(title) == key:
            return title
    raise Refused
