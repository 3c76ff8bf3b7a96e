"""One turn in the making. Every handler takes a turn and gives back a further one."""

from dataclasses import dataclass, replace
from typing import Any, Self

from acopla_bot.dialog.events import Attach, Context, Effect, Reply, Say, Toast
from acopla_bot.dialog.state import Awaiting, Conversation, Prompt, State
from acopla_bot.model.orders import Order
from acopla_bot.model.profile import Profile
from acopla_bot.model.record import Query, Record
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty import Reading, read
from acopla_bot.views.notices import Notice, notice
from acopla_bot.views.screen import Screen
from acopla_bot.views.voice import Voice


class NotRecalled(Exception):
    """The turn needs records. `step` reports that, and is run again once they are in its context."""

    def __init__(self, query: Query) -> None:
        self.query = query


class Refused(Exception):
    """A button that cannot be honoured. The person gets the notice, and nothing changes."""

    def __init__(self, why: Notice = Notice.STALE) -> None:
        self.why = why


@dataclass(frozen=True)
class Turn:
    state: State
    context: Context
    tapped: bool = False
    replies: tuple[Reply, ...] = ()
    effects: tuple[Effect, ...] = ()
    needs: Query | None = None

    @property
    def t(self) -> Voice:
        return Voice.of(self.state.profile, self.context.client_language)

    @property
    def conversation(self) -> Conversation:
        return self.state.conversation

    @property
    def families(self) -> tuple[str, ...]:
        return self.state.profile.families_among(self.context.families)

    @property
    def fresh_id(self) -> str:
        return self.context.nonce[:10]

    @property
    def secret(self) -> str:
        """Shares no character with `fresh_id`."""
        return self.context.nonce[10:]

    def settled_profile(self, language: str = "") -> Profile:
        """For an order, which is carried out far from this turn's context."""
        changes = {"language": language or self.t.language.code, "families": self.families}
        return self.state.profile.model_copy(update=changes)

    def read(self, text: str, expecting: Topic | None) -> Reading:
        """A power with no unit is in the person's own."""
        return read(text, expecting, self.state.profile.power_unit)

    def recall(self, query: Query) -> tuple[Record, ...]:
        if query not in self.context.recalled:
            raise NotRecalled(query)
        return self.context.recalled[query]

    def remember(self, **changes: Any) -> Self:
        return replace(
            self, state=State(self.state.profile, self.conversation.model_copy(update=changes))
        )

    def prefer(self, **changes: Any) -> Self:
        return replace(
            self, state=State(self.state.profile.model_copy(update=changes), self.conversation)
        )

    def untapped(self) -> Self:
        """What follows leaves the tapped message as it is."""
        return replace(self, tapped=False)

    def awaiting(self, what: Awaiting, subject: str = "") -> Self:
        return self.remember(prompt=Prompt(awaiting=what, subject=subject))

    def reply(self, reply: Reply) -> Self:
        return replace(self, replies=(*self.replies, reply))

    def say(self, screen: Screen) -> Self:
        """As a new message, leaving the last one in view."""
        return self.reply(Say(screen))

    def show(self, screen: Screen) -> Self:
        """In place of the tapped message, if there was one."""
        return self.reply(Say(screen, replacing=self.tapped))

    def tell(self, which: Notice) -> Self:
        text = notice(self.t, which)
        return self.reply(Toast(text)) if self.tapped else self.say(Screen(text))

    def attach(self, order: Order) -> Self:
        return self.reply(Attach(order))

    def do(self, effect: Effect) -> Self:
        return replace(self, effects=(*self.effects, effect))
