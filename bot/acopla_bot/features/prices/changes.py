"""Every change to a shop's prices passes through here: the owner's right, the yes, and the undo.

A list names the version that it replaces. So a yes or an undo holds only while the list in use is
still the one that the person saw.
"""

import zlib
from dataclasses import replace
from datetime import datetime
from functools import partial

from acopla_bot.conversation.events import UndoAsked
from acopla_bot.conversation.feature import Certain, Task
from acopla_bot.conversation.privacy import require_owner
from acopla_bot.conversation.state import ONE_SHIFT
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.prices import screens
from acopla_bot.features.prices.stored import OtherList, Proposal, SavePrices, SaveProposals
from acopla_bot.model.prices import OwnPrices, PriceList
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Button, Screen, bold, button, lines, paragraphs, rows

APPLY, DECLINE, UNDO = "apply_prices", "keep_prices", "undo_prices"
_NOTHING = Screen("")


class Proposed(Remembered):
    kind = "price_change"
    question: str
    options: tuple[tuple[str, str], ...]  # Each is a label, if there are several, and a version.


class LastChange(Remembered):
    kind = "last_price_change"
    at: datetime | None = None
    tasks: int = 0  # A checksum of the open tasks then. If one has changed since, "undo" is for it.


def current(turn: Turn) -> PriceList:
    """The list that is about to be changed. Raises Refused."""
    require_owner(turn)
    return turn.recall(OwnPrices())


def no_list(t: Localizer) -> Screen:
    return Screen(t("To see prices here, send me your list: /prices."))


def keeping(turn: Turn, new: PriceList, receipt: str = "") -> Turn:
    old = current(turn)
    turn = turn.do(
        SavePrices(new.but(version=turn.fresh_id, replaces=old.version), Proposal(old, receipt))
    )
    turn = turn.prefer(has_prices=True).close(Proposed)
    return turn.noting(LastChange(at=turn.context.now, tasks=_checksum(turn)))


def make(turn: Turn, new: PriceList, receipt: str, more: Screen = _NOTHING) -> Turn:
    back = rows([button(turn.t("Undo"), UNDO, turn.fresh_id)])
    said = paragraphs(lines(bold(turn.t("Your list is updated.")), receipt), more.text)
    return keeping(turn, new, receipt).show(Screen(said, more.buttons + back))


def ask(turn: Turn, question: Screen, *proposals: Proposal) -> Turn:
    """Nothing changes until one is chosen."""
    old = current(turn)
    stamped = [
        each._replace(prices=each.prices.but(version=f"{turn.fresh_id}{n}", replaces=old.version))
        for n, each in enumerate(proposals)
    ]
    options = tuple((each.label, each.prices.version) for each in stamped)
    asked = Proposed(question=question.text, options=options)
    screen = _question(turn, asked)
    turn = turn.do(SaveProposals(old, stamped)).keep(asked, undoable=False)
    return turn.say(replace(screen, buttons=screen.buttons + question.buttons))


def _question(turn: Turn, asked: Proposed) -> Screen:
    t = turn.t
    no = button(t("No, leave it"), DECLINE, asked.options[0][1])
    return Screen(asked.question, rows([*_choices(t, asked), no], 1 if asked.options[1:] else 2))


def _choices(t: Localizer, asked: Proposed) -> list[Button]:
    return [button(label or t("Yes, apply"), APPLY, version) for label, version in asked.options]


def _read(turn: Turn, asked: Proposed, parse: Parse) -> Certain | None:
    """A yes after some other reply may be meant for that, so the question is put again."""
    (_, version), *others = asked.options
    if parse.reply is ShortReply.NO or parse.upkeep.answer is False:
        return Certain(partial(decline, version=version))
    if not (parse.reply is ShortReply.YES or parse.upkeep.answer):
        return None
    in_view = {each.data for each in turn.conversation.in_view}
    if others or _choices(turn.t, asked)[0].data not in in_view:
        return Certain(lambda turn: turn.say(_question(turn, asked)))
    return Certain(partial(apply, version=version))


PROPOSED = Task(Proposed, "the change of prices", _read, _question, lasts=ONE_SHIFT, is_brief=True)


def apply(turn: Turn, version: str) -> Turn:
    proposal = _waiting(turn, version)
    settle = rows([screens.settle_button(turn.t, proposal.prices)])
    return make(turn.untapped(), proposal.prices, proposal.receipt, Screen("", settle))


def decline(turn: Turn, version: str) -> Turn:
    _waiting(turn, version)
    turn = turn.do(SaveProposals(current(turn))).close(Proposed)
    return turn.show(Screen(turn.t("Your prices stay as they were.")))


def _waiting(turn: Turn, version: str) -> Proposal:
    """Raises Refused."""
    old, proposal = current(turn), turn.recall(OtherList(version))
    if not (proposal and proposal.prices.replaces == old.version):
        raise Refused(turn.t("That question is no longer open, so nothing has changed."))
    return proposal


def undo(turn: Turn, version: str | None = None) -> Turn:
    """With a version, only if that is still the one in use."""
    t, now = turn.t, current(turn)
    before = turn.recall(OtherList(now.replaces))
    if version not in (None, now.version):
        raise Refused(t("The prices have changed since. Only the last change can be undone."))
    if not before:
        raise Refused(t("There is nothing to undo."))
    turn = turn.do(SavePrices(before.prices)).noting(LastChange()).close(Proposed)
    undone = t("Undone. Prices and stock are as they were before the last change.")
    # The rest of a percentage's receipt is samples, whose new prices would now mislead.
    what = before.receipt.partition("\n\n")[0]
    return turn.say(Screen(lines(undone, what and t("Taken back: {change}", change=what))))


def undo_asked(turn: Turn, _: UndoAsked) -> Turn | None:
    last = turn.note(LastChange)
    is_latest = last.at and turn.is_within(ONE_SHIFT, last.at) and last.tasks == _checksum(turn)
    return undo(turn) if is_latest else None


def _checksum(turn: Turn) -> int:
    states = (each.model_dump_json(include={"state"}) for each in turn.conversation.stack)
    return zlib.crc32("".join(states).encode())
