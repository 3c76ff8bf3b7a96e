"""Who may see a shop's prices, quotes and details. No feature checks that for itself.

`app.py` wraps each feature that deals in them in `private`. Where others are reading, none of its
handlers answers and none of its tasks is open, and `Turn.shop` is empty for all the other features.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any

from acopla_bot.conversation.feature import Feature
from acopla_bot.conversation.turn import Turn
from acopla_bot.ui.notices import Notice, Refused
from acopla_bot.ui.screen import Screen

_OnEvent = Callable[[Turn, Any], Turn | None]


def private(feature: Feature) -> Feature:
    return replace(
        feature,
        is_private=True,
        commands=tuple(replace(each, handler=_guarded(each.handler)) for each in feature.commands),
        intents=tuple(replace(each, handler=_guarded(each.handler)) for each in feature.intents),
        buttons={action: _guarded(handler) for action, handler in feature.buttons.items()},
        events={kind: _guarded_event(handler) for kind, handler in feature.events.items()},
    )


def _guarded(handler: Callable[..., Turn]) -> Callable[..., Turn]:
    @wraps(handler)  # A button's number of arguments is read from its handler.
    def guarded(turn: Turn, *arguments: object) -> Turn:
        return handler(turn, *arguments) if turn.context.private else turn.tell(Notice.PRIVATE)

    return guarded


def _guarded_event(handler: _OnEvent) -> _OnEvent:
    """Only the handler knows whether an event is its own. In a group its answer is thrown away."""

    def guarded(turn: Turn, event: object) -> Turn | None:
        taken = handler(turn, event)
        return taken if taken is None or turn.context.private else turn.tell(Notice.PRIVATE)

    return guarded


def require_owner(turn: Turn) -> None:
    """Raises Refused for a member."""
    if not turn.shop.is_owner:
        raise Refused(Notice.OWNER_ONLY)


def within_reach(turn: Turn) -> Turn:
    """Before each turn, this closes the tasks that the person may no longer see."""
    if not turn.context.private:  # A group's stored conversation may still hold a quote.
        return _without_private_tasks(turn)
    if not (turn.state.profile.is_a_member or turn.conversation.membership):
        return turn
    membership = turn.shop.membership
    if turn.state.profile.is_a_member and not membership:
        gone = turn.t("You are no longer in the shop. Your own list, details and quotes are back.")
        turn = turn.say(Screen(gone)) if turn.tapped else turn.preface(gone)
    return in_shop(turn, membership)


def in_shop(turn: Turn, membership: str) -> Turn:
    """Drafts never cross from one shop to another. One's own wait until one is back."""
    before, kinds = turn.conversation, turn.features.private_tasks
    turn = turn.prefer(is_a_member=bool(membership))
    if membership == before.membership:
        return turn
    open_now = tuple(each for each in before.stack if each.kind in kinds)
    own = before.own_tasks if before.membership else open_now
    turn = _without_private_tasks(turn).remember(
        membership=membership, notes={}, in_view=(), further_up=()
    )
    if membership:
        return turn.remember(own_tasks=own)
    back = (each.but(put_aside=True) for each in own)
    return turn.remember(own_tasks=(), stack=(*turn.conversation.stack, *back))


def _without_private_tasks(turn: Turn) -> Turn:
    kinds = turn.features.private_tasks
    return turn.remember(
        stack=tuple(each for each in turn.conversation.stack if each.kind not in kinds)
    )
