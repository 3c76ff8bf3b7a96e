"""Starting, stopping, help, and being forgotten."""

from dataclasses import replace

from acopla_bot.dialog import results
from acopla_bot.dialog.arguments import the_draft
from acopla_bot.dialog.events import Forget
from acopla_bot.dialog.state import Awaiting, State
from acopla_bot.dialog.turn import Refused, Turn
from acopla_bot.model.record import SHARED, Keyed
from acopla_bot.views import home
from acopla_bot.views.notices import Notice, notice
from acopla_bot.views.screen import Screen

SHARE_PAYLOAD = "r_"


def start(turn: Turn, payload: str) -> Turn:
    """A share link arrives as r_<family>_<token>."""
    turn = turn.remember(draft=None, latest=None, heard=())
    if not payload.startswith(SHARE_PAYLOAD):
        return menu(turn)
    family, _, token = payload.removeprefix(SHARE_PAYLOAD).partition("_")
    if not turn.recall(Keyed(SHARED + token)):
        return turn.say(home.start(turn.t).after(notice(turn.t, Notice.DEAD_LINK)))
    return results.open_result(turn, SHARED + token, family)


def menu(turn: Turn) -> Turn:
    return turn.say(home.start(turn.t))


def help_page(turn: Turn) -> Turn:
    return turn.say(home.help_page(turn.t))


def cancel(turn: Turn) -> Turn:
    return turn.remember(draft=None, latest=None, heard=()).show(home.cancelled(turn.t))


def tapped_cancel(turn: Turn, draft_id: str) -> Turn:
    the_draft(turn, draft_id)
    return cancel(turn)


def confirm_forget(turn: Turn) -> Turn:
    return turn.awaiting(Awaiting.FORGET, turn.fresh_id).say(
        home.confirm_forget(turn.t, turn.fresh_id)
    )


def forget(turn: Turn, token: str) -> Turn:
    """Only the confirmation just asked for counts: an old "yes" must not erase new work."""
    prompt = turn.conversation.prompt
    if (
        prompt is None
        or prompt.awaiting is not Awaiting.FORGET
        or token not in ("", prompt.subject)
    ):
        raise Refused
    if not token:
        return turn.remember(prompt=None).show(Screen(notice(turn.t, Notice.KEPT)))
    return replace(turn.do(Forget()).show(Screen(notice(turn.t, Notice.FORGOTTEN))), state=State())
