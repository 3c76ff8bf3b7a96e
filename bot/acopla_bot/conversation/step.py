"""An event to the feature that answers it.

- Typed text goes to the router, and a caption counts as text.
- A button names all that it acts on. One whose task or record is not there changes nothing.
- An edit that leaves the text as it was is ignored.
- Any other event is offered to each feature in turn.
"""

import zlib
from dataclasses import replace

from acopla_bot.conversation import confirming, labels, privacy, router
from acopla_bot.conversation.events import (
    Context,
    Edited,
    Event,
    JobDone,
    Queried,
    ReminderDue,
    Say,
    Sent,
    Tapped,
    Typed,
)
from acopla_bot.conversation.feature import Command, Features
from acopla_bot.conversation.router.heard import command_in
from acopla_bot.conversation.state import Conversation, State
from acopla_bot.conversation.turn import NotRecalled, Turn
from acopla_bot.ui.languages import language_for
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import plain

_TEXTS_KEPT = 40


def step(features: Features, state: State, event: Event, context: Context) -> Turn:
    """If the turn that comes back `needs` a query, add its result to the context and step again."""
    if isinstance(event, Queried):  # What inline mode offers is for other people's chats.
        context = replace(context, private=False)
    turn = Turn(features, state, context, tapped=isinstance(event, Tapped))
    try:
        turn = turn if isinstance(event, Queried) else privacy.within_reach(turn)
        match event:
            case Typed(overheard=True) if not router.is_for_the_bot(
                turn, plain(event.text).strip()
            ):
                return turn
            case Edited() if _changes_nothing(turn, event):
                return turn
            case Typed(text=text) | Edited(text=text) | Sent(caption=text):
                turn = _noting_the_text(turn, event.message, text)
        done = _route(turn, event)
        if isinstance(event, Typed | Tapped | JobDone) and done.replies and done.understood:
            done = confirming.with_a_reminder(turn, done)
    except NotRecalled as missing:
        return replace(turn, needs=missing.query)
    except Refused as refusal:
        return turn.tell(refusal.why)
    done = (
        _noting_the_buttons(state.conversation, done)
        if done.understood
        else replace(done, state=turn.state)
    )
    return (
        done if isinstance(event, Queried | ReminderDue | JobDone) else _noting_the_language(done)
    )


def _route(turn: Turn, event: Event) -> Turn:
    match event:
        case Typed(text):
            return router.follow(turn, replace(event, text=plain(text).strip()))
        case Sent(forwarded_from=None) if command := command_in(turn, plain(event.caption).strip()):
            return _with_a_command(turn, event, *command)
        case Tapped(data):
            return _ending_side_questions(turn, turn.press(*plain(data).split(":")))
    return turn.offer(event) or turn


def _with_a_command(turn: Turn, sent: Sent, command: Command | None, rest: str) -> Turn:
    """As a caption. A file is still read, and the command may be the one that asks for it."""
    if sent.kind == "document" and command and command.asks_for_a_file:
        return turn.offer(replace(sent, caption=rest)) or turn
    turn = router.follow(turn, Typed(plain(sent.caption).strip()))
    return (sent.kind == "document" and turn.offer(replace(sent, caption=""))) or turn


def _ending_side_questions(before: Turn, after: Turn) -> Turn:
    """Someone who taps an unrelated button has moved on from a brief question."""
    tasks, untouched = after.features.tasks, before.conversation.stack
    left = (each for each in after.conversation.stack if any(each is old for old in untouched))
    return after.close(*(tasks[each.kind].state for each in left if tasks[each.kind].is_brief))


def _noting_the_buttons(before: Conversation, turn: Turn) -> Turn:
    """A reply with none leaves the last ones in view, unless it is about something else."""
    buttons = labels.in_view(*(each.screen for each in turn.replies if isinstance(each, Say)))
    if not buttons and turn.conversation.focus.sizes == before.focus.sizes:
        return turn
    is_an_aside = turn.conversation.stack == before.stack
    return turn.remember(in_view=buttons, further_up=before.in_view if is_an_aside else ())


def _noting_the_language(turn: Turn) -> Turn:
    """Telegram leaves the language out of some updates, so the last one is kept."""
    client, kept = turn.context.client_language, turn.state.profile.client_language
    changed = turn.replies and client and language_for(client) is not language_for(kept)
    return turn.prefer(client_language=language_for(client).code) if changed else turn


def _noting_the_text(turn: Turn, message: int, text: str) -> Turn:
    if not (message and text):
        return turn
    texts = turn.conversation.texts | {message: _checksum(text)}
    if len(texts) > _TEXTS_KEPT:
        del texts[min(texts)]
    return turn.remember(texts=texts)


def _changes_nothing(turn: Turn, edit: Edited) -> bool:
    """Telegram reports a reaction to a message in the same way as an edit."""
    known = turn.conversation.texts.get(edit.message)
    return not edit.dated if known is None else known == _checksum(edit.text)


def _checksum(text: str) -> int:
    return zlib.crc32(" ".join(plain(text).split()).encode(errors="replace"))
