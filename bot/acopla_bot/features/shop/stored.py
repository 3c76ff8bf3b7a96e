"""Invitations, members and logos in the database."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement

_INVITATION_LASTS = timedelta(days=1)
_WITHDRAW_INVITATIONS = "DELETE FROM invitations WHERE user_id = ?"


class Invitation(NamedTuple):
    is_own: bool
    owner_name: str
    shop_name: str | None


@dataclass(frozen=True)
class OpenInvitation(Query[Invitation | None]):
    token: str
    now: datetime

    def statement(self, user_id: int) -> Statement:
        return (
            "SELECT user_id = ?, owner_name, json_extract(profile, '$.seller.name')"
            " FROM invitations LEFT JOIN profiles USING (user_id) WHERE token = ? AND at > ?",
            (user_id, self.token, (self.now - _INVITATION_LASTS).timestamp()),
        )

    def result(self, rows: Sequence[Any]) -> Invitation | None:
        return Invitation(*rows[0]) if rows else None


@dataclass(frozen=True)
class Invite(Effect):
    token: str
    owner_name: str
    at: datetime

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        values = (self.token, key.user_id, self.owner_name, self.at.timestamp())
        yield "INSERT INTO invitations VALUES (?, ?, ?, ?)", values


@dataclass(frozen=True)
class Join(Effect):
    """It uses the invitation up. The person's own invitations go too, since a member has no shop."""

    token: str
    membership: str
    name: str
    at: datetime

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        yield (
            "INSERT INTO members SELECT ?, user_id, ?, ?, owner_name, ? FROM invitations WHERE token = ?",
            (key.user_id, self.membership, self.name, self.at.timestamp(), self.token),
        )
        yield f"{_WITHDRAW_INVITATIONS} OR token = ?", (key.user_id, self.token)


@dataclass(frozen=True)
class Remove(Effect):
    """Unused invitations go too, since the member may be holding one."""

    membership: str

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        yield "DELETE FROM members WHERE owner_id = ? AND key = ?", (key.user_id, self.membership)
        yield _WITHDRAW_INVITATIONS, (key.user_id,)


@dataclass(frozen=True)
class Leave(Effect):
    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        yield "DELETE FROM members WHERE user_id = ?", (key.user_id,)


@dataclass(frozen=True)
class ReplaceLogo(Effect):
    """With no key there is no new one. An old one stays only if an issued quote names it."""

    key: str | None
    picture: bytes

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        yield (
            "DELETE FROM logos WHERE user_id = ? AND NOT EXISTS (SELECT 1 FROM quotes"
            " WHERE quotes.user_id = logos.user_id AND instr(quote, logos.key))",
            (key.user_id,),
        )
        if self.key:
            yield "INSERT INTO logos VALUES (?, ?, ?)", (key.user_id, self.key, self.picture)
