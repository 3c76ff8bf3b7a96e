"""What a button's data refers to. Whatever is not there, or not the tapper's, is refused."""

from enum import StrEnum
from typing import TypeVar

from acopla_bot.conversation.records import Keyed
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.job import file_stamp
from acopla_bot.model.record import Record
from acopla_bot.model.rows import SentList
from acopla_bot.ui.notices import Notice, Refused
from acopla_core import Answer
from acopla_core.catalogue import Size, catalogue

Member = TypeVar("Member", bound=StrEnum)


def the_record(turn: Turn, key: str) -> Record:
    if record := turn.recall(Keyed(key)):
        return record
    raise Refused(Notice.GONE)


def own_record(turn: Turn, key: str) -> Record:
    if (record := the_record(turn, key)).is_shared_view:
        raise Refused(Notice.GONE)
    return record


def the_answer(turn: Turn, key: str, family: str) -> tuple[Record, Answer]:
    record = the_record(turn, key)
    answer = record.selection.families.get(family)
    if answer is None or answer.size is None:
        raise Refused
    return record, answer


def the_size(key: str) -> Size:
    if size := catalogue().size(key):
        return size
    raise Refused


def the_member(kind: type[Member], value: str) -> Member:
    if value not in list(kind):
        raise Refused
    return kind(value)


def the_count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 8):
        raise Refused
    return int(text)


def the_sent_list(turn: Turn, stamp: str) -> SentList:
    sent = turn.note(SentList)
    if not sent.file or file_stamp(sent.file) != stamp:
        raise Refused
    return sent
