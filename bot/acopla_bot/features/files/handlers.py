"""A file goes first to the reader that it seems meant for, which hands back one of another kind."""

from pathlib import PurePath

from acopla_bot.conversation import stack
from acopla_bot.conversation.arguments import the_sent_list
from acopla_bot.conversation.events import JobDone, OrderReceived, Sent
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.files.jobs import ReadOrder
from acopla_bot.model.job import file_stamp
from acopla_bot.model.orders import FileKind, SentOrder
from acopla_bot.model.rows import MOST_BYTES, SentList
from acopla_bot.reading.intent import Intent
from acopla_bot.ui import mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.screen import Screen, button, plain, rows
from acopla_bot.uploads.orders.called import called

READ_ORDER = "read_order"


def received(turn: Turn, sent: Sent) -> Turn | None:
    """A PDF, and a spreadsheet that is forwarded, is called an order, or comes during a quote."""
    caption, name = turn.parse(plain(sent.caption)), PurePath(plain(sent.name))
    is_a_pdf = name.suffix.lower() == ".pdf" or sent.media_type == "application/pdf"
    names = called(caption.text.typed) or called(name.stem)
    if not is_a_pdf:
        top = stack.waiting(turn)
        is_quoting = top and Intent.QUOTE in top.task.intents and not names
        is_meant = names == {FileKind.ORDER} or is_quoting or sent.forwarded_from is not None
        is_small = sent.size_bytes <= MOST_BYTES
        if not (sent.may_be_a_spreadsheet and is_meant and is_small) or caption.has_a_duty:
            return None
    elif names == {FileKind.PRICES}:
        return turn.say(
            Screen(turn.t("I read a price list from a spreadsheet, and not from a PDF."))
        )
    job = ReadOrder(
        profile=turn.settled_profile(),
        file=sent.file,
        declared=is_a_pdf,
        is_called_an_order=names == {FileKind.ORDER},
        sender=sent.forwarded_from,
    )
    unused = [caption.text.typed] if caption.has_figures else []
    turn = turn.noting(SentList(file=sent.file, name=str(name)))
    return turn.preface(mistakes.left_out(turn.t, unused)).attach(job)


def declared(turn: Turn, stamp: str) -> Turn:
    return _read(turn, the_sent_list(turn, stamp).file)


def _read(turn: Turn, file: str) -> Turn:
    job = ReadOrder(profile=turn.settled_profile(), file=file, declared=True)
    return turn.remember(focus=turn.focus.but(motor_list=False)).attach(job)


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    job, kinds, upload = done.job, tuple(done.file.may_be), done.job.upload()
    if not (upload and (isinstance(job, ReadOrder) or kinds not in ((), (FileKind.PRICES,)))):
        return None
    if not (sent := turn.note(SentList)).file:  # The person has asked to be forgotten.
        return turn
    if isinstance(job, ReadOrder) and not kinds:
        if not done.file.content:
            return turn.say(Screen(done.file.caption))
        return turn.offer(
            OrderReceived(SentOrder.model_validate_json(done.file.content), job.sender)
        )
    if kinds == (FileKind.ORDER,):
        return _read(turn, upload.file)
    if sent.file != upload.file:
        return turn.say(Screen(turn.t("I skipped a file, because you sent another after it.")))
    if kinds in ((FileKind.MOTORS,), (FileKind.PRICES,)):
        action = Action.SIZE_THE_LIST if FileKind.MOTORS in kinds else Action.LOAD_PRICES
        return turn.press(action, file_stamp(upload.file))
    return turn.say(_which_kind(turn, kinds, upload.file))


def _which_kind(turn: Turn, kinds: tuple[FileKind, ...], file: str) -> Screen:
    t, stamp = turn.t, file_stamp(file)
    if FileKind.MOTORS in kinds:
        question = t("That file has prices of our parts, and also powers and speeds. Which is it?")
        other = button(t("Motor list"), Action.SIZE_THE_LIST, stamp)
    else:
        question = t(
            "Is that file a customer's order, or your price list? Nothing has changed yet."
        )
        other = button(t("Customer's order"), READ_ORDER, stamp)
    return Screen(question, rows([other, button(t("Price list"), Action.LOAD_PRICES, stamp)]))
