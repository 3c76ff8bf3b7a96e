"""How the pure conversation asks for reads and writes. `runtime` carries them out."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

Statement = tuple[str, Sequence[Any]]
Found = TypeVar("Found")


class ConversationKey(NamedTuple):
    """Where a conversation takes place. Each member of a group has their own."""

    user_id: int
    chat_id: int
    thread_id: int = 0  # A forum's topic or, negated, one in a channel's direct messages.


TERMINAL = ConversationKey(user_id=0, chat_id=0)  # No Telegram user has this id.


class Query(ABC, Generic[Found]):
    """A read on one person's behalf. Subclasses are frozen dataclasses, so that they hash."""

    @abstractmethod
    def statement(self, user_id: int) -> Statement: ...

    @abstractmethod
    def result(self, rows: Sequence[Any]) -> Found: ...


class Recall(Protocol):
    def __call__(self, query: Query[Found], /) -> Found: ...


class Effect(ABC):
    """A write, committed with the turn that asks for it."""

    @abstractmethod
    def statements(self, key: ConversationKey) -> Iterable[Statement]: ...


def having(words: str) -> tuple[str, list[str]]:
    """Conditions on a `words` column, and their values.

    A word matches the start of a word; a number only the whole of one, so 3 is not 30.
    """
    needles = [f" {each} " if each[-1].isdigit() else f" {each}" for each in words.split()]
    return " AND instr(words, ?)" * len(needles), needles
