"""What a feature is: a table of the commands, buttons and messages that it answers."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import timedelta
from enum import Enum, auto
from inspect import signature
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from acopla_bot.model.job import Job
from acopla_bot.model.profile import Profile
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.ui.languages import languages
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Screen

if TYPE_CHECKING:
    from acopla_bot.conversation.turn import Turn

Claim = TypeVar("Claim")
Held = TypeVar("Held", bound=Remembered)


@dataclass(frozen=True)
class Command:
    """Texts in these tables are in English and are translated. Lists go by `rank`, lowest first."""

    name: str
    description: str
    handler: Callable[["Turn", str], "Turn"]  # Given whatever follows the command.
    rank: int
    without_a_slash: bool = False
    asks_for_a_file: bool = False  # So it has nothing to say as a file's caption.

    def name_for(self, t: Localizer) -> str:
        return t.in_context("command", self.name)


@dataclass(frozen=True)
class MenuButton:
    """One of /start's buttons."""

    label: str
    press: tuple[str, ...]  # Its action and arguments.
    rank: int
    under_more: bool = False  # On the second page, so that the first fits a phone.


class Purpose(Enum):
    """A heading of /help."""

    CHOOSING = auto()
    CHECKING = auto()
    MAINTAINING = auto()
    SELLING = auto()


@dataclass(frozen=True)
class Example:
    """A message that /help suggests."""

    typed: str
    purpose: Purpose
    rank: int


@dataclass(frozen=True)
class OnIntent:
    """What to do with a text that asks for this. The intent is a file's name in `examples/`."""

    intent: str
    handler: Callable[["Turn", Parse], "Turn"]
    label: str = ""  # For a button, when a text could mean this or something else.


class Answer(NamedTuple):
    """A text, read as a task's own. `take` runs only if the router chooses the task."""

    take: Callable[["Turn"], "Turn"]


class Set(Answer):
    """It answers the very question that the task has asked."""


class Certain(Set):
    """The task has accounted for every word, so that it can ask for nothing else."""


class Correct(Answer):
    """It changes an earlier answer, or adds to them."""


class AnyText(Answer):
    """The question takes whatever is typed, such as a name."""


@dataclass(frozen=True)
class Task(Generic[Held]):
    """Something that takes several turns. `turn.keep` opens it, and `turn.close` ends it."""

    state: type[Held]
    name: str  # As in "Still open: the quote."
    # What the text would do to the task, if anything. Whether it is meant for it is the router's matter.
    read: Callable[["Turn", Held, Parse], Answer | None]
    screen: Callable[["Turn", Held], Screen]  # Where it stands. Showing it changes nothing.
    subjects: frozenset[Subject] = frozenset()  # What its answers may name.
    intents: frozenset[str] = frozenset()  # What its answers may also seem to ask for.
    # What was wrong with a text that was not understood, if there is more to say than that.
    mistake: Callable[["Turn", Held, Parse], Screen] | None = None
    # Takes up an earlier state after an undo, if showing its screen is not enough.
    restore: Callable[["Turn", Held], "Turn"] | None = None
    lasts: timedelta | None = None  # How long it takes text for.
    is_brief: bool = False  # One side question, which ends if the person turns to something else.
    waits: bool = True  # It is unfinished. A result that only takes corrections does not wait.


@dataclass(frozen=True)
class Feature:
    commands: tuple[Command, ...] = ()
    # By action. A handler takes the turn, then each of the button's arguments as text.
    buttons: Mapping[str, Callable[..., "Turn"]] = field(default_factory=dict)
    intents: tuple[OnIntent, ...] = ()
    tasks: tuple[Task[Any], ...] = ()
    # By the event's class. A handler that gives None passes the event to the next feature.
    events: Mapping[type, Callable[["Turn", Any], "Turn | None"]] = field(default_factory=dict)
    jobs: tuple[type[Job], ...] = ()
    menu: tuple[MenuButton, ...] = ()
    examples: tuple[Example, ...] = ()
    is_private: bool = False  # Set by `privacy.private`.


class Features:
    """Their tables joined. Raises ValueError if two claim the same name."""

    def __init__(self, *features: Feature) -> None:
        self.all = features
        commands = (command for each in features for command in each.commands)
        self.commands = sorted(commands, key=lambda command: command.rank)
        self.buttons = _joined("button", (each.buttons.items() for each in features))
        self.arity = {name: _arity(handler) for name, handler in self.buttons.items()}
        self.intents = _joined(
            "intent", ([(row.intent, row) for row in each.intents] for each in features)
        )
        self.tasks = _joined(
            "task", ([(task.state.kind, task) for task in each.tasks] for each in features)
        )
        self.private_tasks = {
            task.state.kind for each in features if each.is_private for task in each.tasks
        }
        self.jobs = _joined(
            "job",
            ([(job.model_fields["kind"].default, job) for job in each.jobs] for each in features),
        )
        # A command answers to its name in every language, whichever is set.
        localizers = [Localizer(language, Profile()) for language in languages().values()]
        self.commands_by_name = _joined(
            "command",
            ({each.name_for(t): each for t in localizers}.items() for each in self.commands),
        )


def _arity(handler: Callable[..., "Turn"]) -> range:
    """A released button may gain arguments, if they have defaults."""
    _, *parameters = signature(handler).parameters.values()
    arguments = [each for each in parameters if each.kind is not each.KEYWORD_ONLY]
    return range(sum(each.default is each.empty for each in arguments), len(arguments) + 1)


def _joined(what: str, tables: Iterable[Iterable[tuple[str, Claim]]]) -> dict[str, Claim]:
    joined: dict[str, Claim] = {}
    for table in tables:
        for name, claim in table:
            if name in joined:
                raise ValueError(f"Two features claim the {what} {str(name)!r}")
            joined[name] = claim
    return joined
