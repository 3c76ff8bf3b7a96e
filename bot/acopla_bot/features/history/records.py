"""Giving the drive in focus a name, and finding a drive's record by its name."""

from difflib import get_close_matches

from acopla_bot.conversation import drives, stack
from acopla_bot.conversation.drives import KeyedFinding, Labels, SaveFinding
from acopla_bot.conversation.events import NameGiven, RecordAsked
from acopla_bot.conversation.focus import record_in_focus
from acopla_bot.conversation.records import Save
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.history import record_screens, screens
from acopla_bot.model.aligning import Alignments, SaveAlignment
from acopla_bot.model.record import LONGEST_LABEL
from acopla_bot.reading.names import spelling
from acopla_bot.ui import mistakes
from acopla_bot.ui.names import size_title
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, lines, warning


def give(turn: Turn, given: NameGiven) -> Turn:
    """The name covers the result in focus, and the alignments and failures that followed it."""
    t, name, focus, record = turn.t, given.name, turn.focus, record_in_focus(turn)
    if len(name) > LONGEST_LABEL:
        return turn.say(Screen(warning(mistakes.too_long(t, LONGEST_LABEL))))
    if record and focus.work and focus.size and focus.drive:
        is_its_size = focus.size.key in (focus.drive.size, record.request.size)
        record = record if is_its_size else None
    if record and record.is_shared_view:
        record = record.but(key=turn.fresh_id, at=turn.context.now)
    if not (record or focus.work or focus.size):
        hint = t("There is no drive to name yet. Send its power, speed and machine first.")
        return turn.say(Screen(hint))
    own = {*focus.work, record and record.key}
    was_in_use = any(each.key not in own for each in drives.labels_of(turn, name))
    turn = turn.remember(focus=focus.but(name=name))
    if record:
        turn = turn.do(Save(record.but(label=name)))
    elif not focus.work:
        turn = drives.note(turn, turn.fresh_id, focus.size)
    for key in focus.work:
        if finding := turn.recall(KeyedFinding(key)):
            turn = turn.do(SaveFinding(finding.but(label=name)))
        for job in turn.recall(Alignments(key=key)):
            turn = turn.do(SaveAlignment(job.but(label=name)))
    size = size_title(t, focus.size) if focus.size else None
    what = screens.outcome(t, record) if record else size
    saved = record_screens.named(t, name, what, was_in_use)
    return turn.say(Screen(lines(saved.text, stack.still_open(turn).text)))


def asked(turn: Turn, asked: RecordAsked) -> Turn:
    return show(turn, asked.name)


def tapped(turn: Turn, key: str) -> Turn:
    """A name may be too long for a button, which carries the key of one of its entries."""
    label = next((each for each in turn.recall(Labels()) if each.key == key), None)
    if label is None:
        raise Refused
    return show(turn, label.name)


def show(turn: Turn, name: str) -> Turn:
    if not (labels := drives.labels_of(turn, name)):
        return _not_found(turn, name)
    name = labels[-1].name
    entries, turn = drives.entries(turn, name), drives.turn_to(turn, name)
    is_cut = len(labels) > len(entries)
    return turn.say(record_screens.record(turn.t, name, entries, turn.focus.size, is_cut))


def _not_found(turn: Turn, name: str) -> Turn:
    stored, wanted = {spelling(each.name): each for each in turn.recall(Labels())}, spelling(name)
    near = [*(each for each in stored if wanted in each), *get_close_matches(wanted, stored, 4)]
    labels = [stored[each] for each in dict.fromkeys(near)][:4]
    return turn.say(record_screens.not_found(turn.t, name, labels))
