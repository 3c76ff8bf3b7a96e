"""Telegram's updates into the conversation's events."""

import re
from dataclasses import dataclass, replace
from typing import Any

from telegram import (
    CallbackQuery,
    Message,
    MessageOrigin,
    MessageOriginHiddenUser,
    MessageOriginUser,
    Update,
    User,
)

from acopla_bot.app import FEATURES
from acopla_bot.conversation.events import Edited, Event, Queried, Sent, Tapped, Typed
from acopla_bot.model.storage import ConversationKey
from acopla_bot.ui.screen import plain
from acopla_core.words import fold

KINDS = ["message", "edited_message", "callback_query", "inline_query"]


@dataclass(frozen=True)
class Me:
    id: int
    username: str


@dataclass(frozen=True)
class Sender:
    key: ConversationKey
    language: str | None = None
    name: str = ""
    tap_id: str | None = None
    tapped_message: int | None = None
    query_id: str | None = None
    anonymous: bool = False
    thread_unknown: bool = False  # Telegram does not say which topic an inaccessible message is in.

    @property
    def in_group(self) -> bool:
        return self.key.chat_id < 0


@dataclass(frozen=True)
class Incoming:
    sender: Sender
    event: Event
    sent_at: float | None = None  # Telegram dates messages, but not taps.


@dataclass(frozen=True)
class Migration:
    old: int
    new: int


def parse(raw: dict[str, Any], me: Me) -> Incoming | Migration | None:
    """None for what is not for this bot. Raises whatever a malformed update makes it raise."""
    if incoming := _private_text(raw.get("message")):
        return incoming
    update = Update.de_json(raw, None)
    if tap := update.callback_query:
        return _tap(tap)
    if query := update.inline_query:
        sender = _sender(query.from_user, query.from_user.id, 0, query_id=_text(query.id))
        return Incoming(sender, Queried(_text(query.query)))
    message = update.message or update.edited_message
    if message and message.migrate_to_chat_id:
        return Migration(_id(message.chat.id), _id(message.migrate_to_chat_id))
    if (
        message is None
        or message.from_user is None
        or (message.via_bot and message.via_bot.id == me.id)
    ):
        return None
    event = _event(message, me, edited=update.message is None)
    if origin := message.forward_origin:
        # Nobody can edit a forwarded message, so an edit of one is only a reaction.
        writer = _writer(origin, message.from_user)
        event = replace(event, forwarded_from=writer) if isinstance(event, Typed | Sent) else None
    sender = _sender(
        message.from_user,
        message.chat.id,
        _thread(message),
        anonymous=message.sender_chat is not None,
    )
    sent_at = (message.edit_date or message.date).timestamp()
    return Incoming(sender, event, sent_at) if event else None


def _private_text(message: object) -> Incoming | None:
    """Most updates. Without this, building the library's `Message` takes a reply past its time limit."""
    match message:
        case {
            "message_id": number,
            "date": int(sent_at),
            "chat": {"id": int(chat_id), "type": "private"},
            "from": {"id": user_id, "first_name": name} as user,
            "text": str(text),
            **others,
        } if not others and "@" not in text:
            key = ConversationKey(_id(user_id), _id(chat_id))
            sender = Sender(key, _text(user.get("language_code") or "") or None, _text(name))
            return Incoming(sender, Typed(plain(text), _id(number)), sent_at)
    return None


def salvage(raw: dict[str, Any]) -> Sender | None:
    """Who to apologise to, if an update that cannot be parsed says that much."""
    try:
        tap = raw.get("callback_query")
        message = tap["message"] if tap else raw.get("message") or raw["edited_message"]
        user, chat_id = (tap or message).get("from") or message["chat"], _id(message["chat"]["id"])
        thread_id = _id(message["message_thread_id"]) if message.get("is_topic_message") else 0
        if topic := message.get("direct_messages_topic"):
            thread_id = -_id(topic["topic_id"])
        language = user.get("language_code")
        return Sender(
            ConversationKey(_id(user["id"]), chat_id, thread_id),
            language if isinstance(language, str) else None,
        )
    except (AttributeError, LookupError, TypeError):
        return None


def _tap(tap: CallbackQuery) -> Incoming:
    """The message may be too old to see, or have been sent through inline mode."""
    message = (
        tap.message if isinstance(tap.message, Message) and tap.message.is_accessible else None
    )
    sender = _sender(
        tap.from_user,
        tap.message.chat.id if tap.message else tap.from_user.id,
        _thread(message) if message else 0,
        tap_id=_text(tap.id),
        tapped_message=_id(message.message_id) if message else None,
        thread_unknown=bool(tap.message and not message and tap.message.chat.id < 0),
    )
    return Incoming(sender, Tapped(_text(tap.data or "")))


def _event(message: Message, me: Me, edited: bool) -> Event | None:
    text = _text(message.text or message.caption or "")
    if (command := re.match(r"/\w+@(\w+)", text)) and command[1].lower() != me.username.lower():
        return None
    text, mentions = re.subn(rf"@{re.escape(me.username)}\b", "", text, flags=re.IGNORECASE)
    replied = message.reply_to_message.from_user if message.reply_to_message else None
    addressed = message.chat.id > 0 or mentions > 0 or (replied is not None and replied.id == me.id)
    if (
        not addressed
        and (command := re.match(r"/(\w+)", text))
        and fold(command[1]) not in FEATURES.commands_by_name
    ):
        return None  # Another bot's.
    number = _id(message.message_id)
    if edited:
        return Edited(text, number, bool(message.edit_date)) if addressed and text else None
    if message.text is not None:
        quoted, buttons = _replied_to(message.reply_to_message, me)
        return Typed(text, number, not addressed, quoted, buttons)
    if not ((addressed or text.startswith("/")) and message.effective_attachment):
        return None
    album = _text(message.media_group_id) if message.media_group_id else None
    if (file := message.document) and not message.animation:
        return Sent(
            "document",
            text,
            album,
            _text(file.file_id),
            _text(file.file_name or ""),
            _id(file.file_size or 0),
            _text(file.mime_type or ""),
            number,
        )
    if message.photo:
        largest = max(message.photo, key=lambda each: each.width * each.height)
        return Sent(
            "photo",
            text,
            album,
            _text(largest.file_id),
            "",
            _id(largest.file_size or 0),
            message=number,
        )
    if sound := message.voice or message.audio or message.video_note:
        file_id, size = _text(sound.file_id), _id(sound.file_size or 0)
        seconds = float(sound.to_dict()["duration"])  # The attribute's type depends on a setting.
        return Sent("voice", text, album, file_id, "", size, message=number, seconds=seconds)
    return Sent("sticker" if message.sticker else "other", text, album, message=number)


def _writer(origin: MessageOrigin, forwarder: User) -> str:
    """Empty for a group, a channel or a bot, and for the person's own message."""
    if isinstance(origin, MessageOriginHiddenUser):
        return _text(origin.sender_user_name)
    user = origin.sender_user if isinstance(origin, MessageOriginUser) else forwarder
    return "" if user.is_bot or user.id == forwarder.id else _text(user.full_name)


def _replied_to(message: Message | None, me: Me) -> tuple[str, tuple[str, ...]]:
    """A person's words, or the data of the bot's buttons."""
    if message is None:
        return "", ()
    if not (message.from_user and message.from_user.id == me.id):
        return "" if message.via_bot else _text(message.text or message.caption or ""), ()
    keyboard = message.reply_markup.inline_keyboard if message.reply_markup else ()
    return "", tuple(
        _text(each.callback_data) for row in keyboard for each in row if each.callback_data
    )


def _sender(user: User, chat_id: int, thread_id: int, **more: Any) -> Sender:
    key = ConversationKey(_id(user.id), _id(chat_id), thread_id)
    return Sender(key, _text(user.language_code or "") or None, _text(user.first_name), **more)


def _thread(message: Message) -> int:
    """Replies in an ordinary group have a thread id too, which Telegram will not take back."""
    if message.direct_messages_topic:
        return -_id(message.direct_messages_topic.topic_id)
    return _id(message.message_thread_id) if message.is_topic_message else 0


def _id(value: object) -> int:
    if type(value) is not int or abs(value) >= 2**63:
        raise TypeError("not an id")
    return value


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError("not text")
    return plain(value)
