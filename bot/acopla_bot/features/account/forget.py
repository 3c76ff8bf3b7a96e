"""Being forgotten."""

from dataclasses import replace

from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.feature import Task
from acopla_bot.conversation.state import State
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.account import screens
from acopla_bot.model.value import Remembered
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen


class Confirming(Remembered):
    kind = "forget"
    token: str


CONFIRMING = Task(
    Confirming,
    "the question of erasing your data",
    lambda *_: None,  # Only its buttons answer it, tapped or typed straight away.
    lambda turn, _: Screen(turn.t("To erase your data, send /forget again.")),
    is_brief=True,
    waits=False,
)


def confirm_forget(turn: Turn) -> Turn:
    return turn.keep(Confirming(token=turn.fresh_id)).say(
        screens.confirm_forget(turn.t, turn.fresh_id)
    )


def forget(turn: Turn, token: str) -> Turn:
    """Only the confirmation just asked for counts: an old "yes" must not erase new work."""
    asked = turn.task(Confirming)
    if asked is None or token not in ("", asked.token):
        raise Refused
    if not token:
        return turn.close(Confirming).show(Screen(turn.t("Nothing was erased.")))
    return replace(
        turn.do(Forget()).show(Screen(turn.t("Done: I have erased everything about you."))),
        state=State(),
    )
