"""Paging, searching, naming and exporting."""

import re

from acopla_bot.conversation import drives
from acopla_bot.conversation.arguments import own_record, the_count
from acopla_bot.conversation.records import Save
from acopla_bot.conversation.text_question import text_question
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.history import records, screens
from acopla_bot.features.history.jobs import HistoryBook
from acopla_bot.features.history.queries import Page
from acopla_bot.model.aligning import Alignments
from acopla_bot.model.record import LONGEST_LABEL
from acopla_bot.model.value import Remembered
from acopla_bot.ui.screen import Screen
from acopla_core.words import fold


def export(turn: Turn) -> Turn:
    return turn.attach(HistoryBook(profile=turn.settled_profile()))


_LONGEST_SEARCH = 44  # It rides on the paging buttons, within their 64 bytes.


def search(turn: Turn, text: str) -> Turn:
    if text and drives.labels_of(turn, text):
        return records.show(turn, text)
    words = " ".join(re.findall(r"\w+(?:[./]\w+)*", fold(text)))
    return history(turn, "0", words.encode()[:_LONGEST_SEARCH].decode(errors="ignore").strip())


def history(turn: Turn, skipped: str, words: str) -> Turn:
    records = turn.recall(Page(the_count(skipped), screens.PAGE + 1, words))
    alignments = turn.recall(Alignments(screens.ALIGNMENTS, words=words)) if skipped == "0" else ()
    return turn.show(screens.page(turn.t, records, the_count(skipped), words, alignments))


class Naming(Remembered):
    kind = "label"
    key: str


def ask_label(turn: Turn, key: str) -> Turn:
    return turn.keep(Naming(key=key)).say(_question(turn, Naming(key=key)))


def _question(turn: Turn, naming: Naming) -> Screen:
    return screens.ask_label(turn.t, own_record(turn, naming.key))


def _save(turn: Turn, naming: Naming, label: str | None) -> Turn:
    record = own_record(turn, naming.key).but(label=label)
    if turn.focus.drive and turn.focus.drive.key == record.key:
        turn = turn.remember(focus=turn.focus.but(name=label))
    return turn.do(Save(record)).say(screens.labelled(turn.t, label))


NAMING = text_question(Naming, "the drive's name", _question, _save, LONGEST_LABEL)
