"""One turn in the making. Every handler takes a turn and gives back a further one."""

from dataclasses import dataclass
from typing import Any, Self, cast

from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import Attach, Context, Event, Reply, Say, Toast
from acopla_bot.conversation.feature import Features
from acopla_bot.conversation.flat import Reading, read
from acopla_bot.conversation.state import Conversation, Prompt, State
from acopla_bot.model.job import Job
from acopla_bot.model.profile import Profile
from acopla_bot.model.storage import Effect, Found, Query
from acopla_bot.model.topics import Topic
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, notice
from acopla_bot.ui.screen import Screen


class NotRecalled(Exception):
    """The turn needs a read. `step` reports that, and is run again with it in its context."""

    def __init__(self, query: Query[Any]) -> None:
        self.query = query


class Refused(Exception):
    """A button that cannot be honoured. The person gets the notice, and nothing changes."""

    def __init__(self, why: Notice | str = Notice.STALE) -> None:
        self.why = why


@dataclass(frozen=True)
class Turn:
    features: Features
    state: State
    context: Context
    tapped: bool = False
    side_question: Prompt | None = None  # The one that was open when the turn began.
    prefaces: tuple[str, ...] = ()  # Lines for the top of the next screen.
    replies: tuple[Reply, ...] = ()
    effects: tuple[Effect | Forget, ...] = ()
    needs: Query[Any] | None = None

    @property
    def t(self) -> Localizer:
        return Localizer.of(self.state.profile, self.context.client_language)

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
        """For a job, which is rendered far from this turn's context."""
        changes = {"language": language or self.t.language.code, "families": self.families}
        return self.state.profile.but(**changes)

    def read(self, text: str, expecting: Topic | None) -> Reading:
        """A power with no unit is in the person's own."""
        return read(text, expecting, self.state.profile.power_unit)

    def recall(self, query: Query[Found]) -> Found:
        if query not in self.context.recalled:
            raise NotRecalled(query)
        return cast(Found, self.context.recalled[query])

    def press(self, action: str, *arguments: str) -> "Turn":
        """Go on as if this button had been tapped, whichever feature's it is."""
        if len(arguments) not in self.features.arity.get(action, ()):
            raise Refused
        return self.features.buttons[action](self, *arguments)

    def offer(self, event: Event) -> "Turn | None":
        """None if no feature takes it."""
        handlers = (each.events.get(type(event)) for each in self.features.all)
        return next(filter(None, (handler(self, event) for handler in handlers if handler)), None)

    def _but(self, **changes: Any) -> Self:
        """`dataclasses.replace` at a fifth of the cost, since a turn is copied a dozen times."""
        further = object.__new__(type(self))
        vars(further).update(vars(self), **changes)
        return further

    def remember(self, **changes: Any) -> Self:
        return self._but(state=State(self.state.profile, self.conversation.but(**changes)))

    def prefer(self, **changes: Any) -> Self:
        return self._but(state=State(self.state.profile.but(**changes), self.conversation))

    def untapped(self) -> Self:
        """What follows leaves the tapped message as it is."""
        return self._but(tapped=False)

    def awaiting(self, what: str, subject: str = "") -> Self:
        return self.remember(prompt=Prompt(awaiting=what, subject=subject))

    def reply(self, reply: Reply) -> Self:
        return self._but(replies=(*self.replies, reply))

    def preface(self, *lines: str | None) -> Self:
        return self._but(prefaces=(*self.prefaces, *filter(None, lines))) if lines else self

    def say(self, screen: Screen, replacing: bool = False) -> Self:
        """As a new message, leaving the last one in view."""
        said = Say(screen.after(*self.prefaces), replacing)
        return self._but(replies=(*self.replies, said), prefaces=())

    def show(self, screen: Screen) -> Self:
        """In place of the tapped message, if there was one."""
        return self.say(screen, replacing=self.tapped)

    def tell(self, what: Notice | str) -> Self:
        text = notice(self.t, what) if isinstance(what, Notice) else what
        return self.reply(Toast(text)) if self.tapped else self.say(Screen(text))

    def attach(self, job: Job) -> Self:
        return (self.say(Screen("")) if self.prefaces else self).reply(Attach(job))

    def do(self, effect: Effect | Forget) -> Self:
        return self._but(effects=(*self.effects, effect))
