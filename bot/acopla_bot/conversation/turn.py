"""One turn in the making. Every handler takes a turn and gives back a further one."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any, Self, TypeVar, cast

from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import Attach, Context, Event, Reply, Say, Toast, Typed
from acopla_bot.conversation.feature import Features
from acopla_bot.conversation.state import ONE_SHIFT, Conversation, Focus, OpenTask, State
from acopla_bot.model.job import Job
from acopla_bot.model.prices import OwnPrices, Part, PriceList
from acopla_bot.model.profile import Profile
from acopla_bot.model.shop import JoinedShop, Shop
from acopla_bot.model.storage import Effect, Found, Query
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse, parse
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, Refused, notice
from acopla_bot.ui.screen import Screen
from acopla_core.catalogue import Size

Kept = TypeVar("Kept", bound=Remembered)

_MOST_UNDONE = 6


class NotRecalled(Exception):
    """The turn needs a read. `step` reports that, and is run again with it in its context."""

    def __init__(self, query: Query[Any]) -> None:
        self.query = query


@dataclass(frozen=True)
class Turn:
    features: Features
    state: State
    context: Context
    tapped: bool = False
    message: Typed = field(default_factory=lambda: Typed(""))  # The one being answered, if any.
    name: str | None = None  # Of the drive that this turn is about, if that is known.
    alarm: str | None = None  # A danger, which goes above all else on the next screen.
    prefaces: tuple[str, ...] = ()  # Lines for the top of the next screen.
    replies: tuple[Reply, ...] = ()
    effects: tuple[Effect | Forget, ...] = ()
    understood: bool = True
    needs: Query[Any] | None = None

    # What the turn knows.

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

    @property
    def shop(self) -> Shop:
        """Where others are reading, it is empty: so no result or card shows a price there."""
        if not self.context.private:
            return Shop()
        profile = self.state.profile
        return (self.recall(JoinedShop()) if profile.is_a_member else None) or Shop.of(profile)

    @property
    def prices(self) -> PriceList | None:
        return self.recall(OwnPrices()) if self.shop.has_prices else None

    def settled_profile(self, language: str = "") -> Profile:
        """For a job, which is rendered far from this turn's context."""
        changes = {"language": language or self.t.language.code, "families": self.families}
        return self.state.profile.but(**changes)

    def parse(self, text: str) -> Parse:
        """A power with no unit is in the person's own."""
        return parse(text, self.state.profile.power_unit)

    def recall(self, query: Query[Found]) -> Found:
        if query not in self.context.recalled:
            raise NotRecalled(query)
        return cast(Found, self.context.recalled[query])

    def is_within(self, span: timedelta | None, since: datetime | None) -> bool:
        return span is None or since is None or self.context.now - since < span

    # The stack, the notes and the focus.

    def task(self, kind: type[Kept]) -> Kept | None:
        """The open task of this kind, wherever it is on the stack."""
        entry = self._entry(kind)
        return kind.model_validate(entry.state) if entry else None

    def keep(self, state: Remembered, undoable: bool = True) -> Self:
        """Puts a task on top. One of each kind is open, and a brief one that it covers ends."""
        old, stored = self._entry(type(state)), state.stored()
        earlier = old.earlier if old else ()
        if old and undoable and old.state != stored:
            earlier = (*earlier, old.state)[-_MOST_UNDONE:]
        top = OpenTask(kind=state.kind, state=stored, at=self.context.now, earlier=earlier)
        tasks = self.features.tasks
        rest = (each for each in self.conversation.stack if each is not old)
        return self.remember(stack=(top, *(each for each in rest if not tasks[each.kind].is_brief)))

    def close(self, *kinds: type[Remembered]) -> Self:
        names = {each.kind for each in kinds}
        stack = self.conversation.stack
        return self.remember(stack=tuple(each for each in stack if each.kind not in names))

    def _entry(self, kind: type[Remembered]) -> OpenTask | None:
        return next((each for each in self.conversation.stack if each.kind == kind.kind), None)

    def note(self, kind: type[Kept]) -> Kept:
        """What a feature keeps that is no task. All the fields of a note have defaults."""
        return kind.model_validate(self.conversation.notes.get(kind.kind, {}))

    def noting(self, note: Remembered) -> Self:
        notes = self.conversation.notes | {note.kind: note.stored()}
        return self.remember(notes={kind: each for kind, each in notes.items() if each})

    @property
    def focus(self) -> Focus:
        focus = self.conversation.focus
        return focus if self.is_within(ONE_SHIFT, focus.at) else Focus()

    def look_at(self, *sizes: Size, part: Part | None = None, question: str | None = None) -> Self:
        """These sizes become "it". The drive in focus stays, and its name if one is its size."""
        keys = tuple(dict.fromkeys(each.key for each in sizes))
        before = self.focus
        earlier = tuple(each for each in (*before.sizes, *before.earlier) if each not in keys)[:3]
        is_the_same = self.name or not before.sizes or set(keys) & set(before.sizes)
        return self.focus_on(
            **({"name": self.name or before.name, "work": before.work} if is_the_same else {}),
            sizes=keys,
            earlier=earlier,
            part=part,
            question=question,
            drive=before.drive,
            duty=before.duty,
        )

    def focus_on(self, **subject: Any) -> Self:
        return self.remember(focus=Focus(at=self.context.now, **{"name": self.name} | subject))

    def about(self, name: str | None) -> Self:
        return replace(self, name=name)

    def remember(self, **changes: Any) -> Self:
        return replace(self, state=State(self.state.profile, self.conversation.but(**changes)))

    def prefer(self, **changes: Any) -> Self:
        return replace(self, state=State(self.state.profile.but(**changes), self.conversation))

    # Leading on to another feature, which is never named.

    def press(self, action: str, *arguments: str) -> "Turn":
        """Go on as if this button had been tapped."""
        if len(arguments) not in self.features.arity.get(action, ()):
            raise Refused
        return self.features.buttons[action](self, *arguments)

    def offer(self, event: Event) -> "Turn | None":
        """None if no feature takes it."""
        handlers = (each.events.get(type(event)) for each in self.features.all)
        return next(filter(None, (handler(self, event) for handler in handlers if handler)), None)

    # Replying.

    def untapped(self) -> Self:
        """What follows leaves the tapped message as it is."""
        return replace(self, tapped=False)

    def reply(self, reply: Reply) -> Self:
        return replace(self, replies=(*self.replies, reply))

    def raise_alarm(self, alarm: str | None) -> Self:
        """A turn has one alarm, on its first screen. A fuller one replaces one not yet said."""
        return self if self.replies else replace(self, alarm=alarm or self.alarm)

    def preface(self, *lines: str | None) -> Self:
        return replace(self, prefaces=(*self.prefaces, *filter(None, lines)))

    def say(self, screen: Screen, replacing: bool = False) -> Self:
        """As a new message, leaving the last one in view."""
        said = Say(screen.after(*self.prefaces).after(self.alarm), replacing)
        return replace(self, replies=(*self.replies, said), prefaces=(), alarm=None)

    def show(self, screen: Screen) -> Self:
        """In place of the tapped message, if there was one."""
        return self.say(screen, replacing=self.tapped)

    def tell(self, what: Notice | str) -> Self:
        text = notice(self.t, what) if isinstance(what, Notice) else what
        return self.reply(Toast(text)) if self.tapped else self.say(Screen(text))

    def attach(self, job: Job) -> Self:
        return (self.say(Screen("")) if self.prefaces or self.alarm else self).reply(Attach(job))

    def do(self, effect: Effect | Forget) -> Self:
        return replace(self, effects=(*self.effects, effect))
