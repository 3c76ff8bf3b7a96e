"""Being forgotten."""

from dataclasses import replace

from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.feature import Task
from acopla_bot.conversation.state import State
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.account import screens
from acopla_bot.model.shop import Members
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
        screens.confirm_forget(turn.t, turn.fresh_id, _of_the_shop(turn))
    )


def _of_the_shop(turn: Turn) -> str | None:
    """What else goes, and what stays. A group is not told whether the person has a shop."""
    t = turn.t
    if not turn.context.private:
        return t(
            "If you own a shop, it closes, and its members lose its list and all its quotes. If you are a member of one, you leave it, and it keeps the quotes that you issued."
        )
    if not turn.shop.is_owner:
        return t(
            "You also leave the shop. It keeps its price list, its details and its quotes, with those that you issued for it."
        )
    if members := turn.recall(Members()):
        return t(
            "Your shop closes too: its invitations and all its quotes go, whoever issued them. These members lose access, and keep only what is their own: {names}.",
            names=t.all_of(*(each.name for each in members)),
        )
    return None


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
