"""At the counter: what goes to the customer, and whole motor lists."""

from pathlib import PurePath

from acopla_bot.dialog import results
from acopla_bot.dialog.arguments import own_record, the_answer
from acopla_bot.dialog.events import Sent
from acopla_bot.dialog.general import SHARE_PAYLOAD
from acopla_bot.dialog.turn import Refused, Turn
from acopla_bot.model.orders import Datasheet, HistoryBook, ListTemplate, PartsList
from acopla_bot.model.rows import MOST_BYTES, ListRefused, Refusal
from acopla_bot.views import customer, home, lists
from acopla_bot.views.notices import Notice
from acopla_bot.views.screen import plain
from acopla_bot.views.voice import Voice

_SPREADSHEETS = {".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt"}


def customer_text(turn: Turn, key: str, family: str, language: str) -> Turn:
    theirs = Voice.of(turn.settled_profile(language))
    screen = customer.for_the_customer(turn.t, theirs, *the_answer(turn, key, family))
    return turn.show(screen) if language else turn.say(screen)


def datasheet(turn: Turn, key: str, family: str, language: str) -> Turn:
    record, _ = the_answer(turn, key, family)
    return turn.attach(
        Datasheet(profile=turn.settled_profile(language), record=record, family=family)
    )


def share(turn: Turn, key: str, family: str) -> Turn:
    record = own_record(turn, key)
    the_answer(turn, key, family)
    if turn.context.link_prefix is None:
        raise Refused(Notice.NO_LINKS)
    if record.share is None:
        record = record.model_copy(update={"share": turn.secret})
        turn = results.save(turn, record)
    link = f"{turn.context.link_prefix}{SHARE_PAYLOAD}{family}_{record.share}"
    return turn.say(customer.share_link(turn.t, link))


def export(turn: Turn) -> Turn:
    return turn.attach(HistoryBook(profile=turn.settled_profile()))


def motor_list(turn: Turn) -> Turn:
    return turn.say(home.motor_list(turn.t))


def template(turn: Turn) -> Turn:
    return turn.attach(ListTemplate(profile=turn.settled_profile()))


def received(turn: Turn, sent: Sent) -> Turn | None:
    """None for anything but a spreadsheet."""
    name = plain(sent.name)
    if sent.kind != "document" or PurePath(name).suffix.lower() not in _SPREADSHEETS:
        return None
    if sent.size_bytes > MOST_BYTES:
        return turn.say(lists.refused(turn.t, ListRefused(Refusal.TOO_BIG)))
    return turn.attach(PartsList(profile=turn.settled_profile(), file=sent.file, name=name))
