"""The conversation with no server and no database. Every reply is held to Telegram's limits."""

import random
import re
from dataclasses import replace
from datetime import UTC, datetime

from acopla_bot.dialog import step
from acopla_bot.dialog.events import (
    Attach,
    Context,
    Edited,
    Forget,
    Offers,
    Save,
    Say,
    Tapped,
    Toast,
    Typed,
)
from acopla_bot.dialog.state import Conversation, State
from acopla_bot.model.record import Keyed
from acopla_bot.store import history
from acopla_bot.store.conversations import Seat
from acopla_bot.telegram import parcels
from acopla_bot.telegram.updates import Sender
from acopla_bot.views.screen import plain
from acopla_core.catalogue import catalogue
from tests.support import limits


def check_screen(screen):
    call = parcels.message(screen)
    limits.shown_text(call["text"], call["parse_mode"])
    limits.buttons_of(call.get("reply_markup"))


def assert_storable(record):
    _, (*_, packed) = history.save(1, record, "")
    assert history.unpacked(packed) == record


class Talk:
    def __init__(self, language="en"):
        self.state, self.records, self.screens = State(), {}, []
        self.now = datetime(2026, 3, 9, 12, tzinfo=UTC)
        self.language, self.messages, self.turn = language, 0, None
        self._dice = random.Random(0)

    def say(self, *texts):
        for text in texts:
            self.messages += 1
            self.happen(Typed(text, self.messages))
        return self.text

    def edit(self, message, text):
        return self.happen(Edited(text, message))

    def tap(self, *labels):
        for label in labels:
            self.happen(Tapped(self.button(label).data))
        return self.text

    def button(self, label):
        """On the latest screen that has one with this label, or starting with it."""
        for screen in reversed(self.screens):
            buttons = [each for row in screen.buttons for each in row]
            found = [each for each in buttons if each.label == label]
            if found := found or [each for each in buttons if each.label.startswith(label)]:
                return found[0]
        raise LookupError(f"no button {label!r} among {self.labels}")

    def happen(self, event):
        families, nonce = tuple(catalogue().families), f"{self._dice.getrandbits(128):032x}"
        context = Context(self.now, nonce, families, self.language, "https://t.me/a_bot?start=")
        while (turn := step(self.state, event, context)).needs:
            recalled = {**context.recalled, turn.needs: self._recall(turn.needs)}
            context = replace(context, recalled=recalled)
        stored = Conversation.model_validate_json(turn.conversation.model_dump_json())
        self.turn, self.state = turn, State(turn.state.profile, stored)
        for effect in turn.effects:
            match effect:
                case Save(record):
                    assert_storable(record)
                    self.records[record.key] = record
                case Forget():
                    self.records.clear()
        for reply in turn.replies:
            self._receive(reply)
        return self.text

    def _recall(self, query):
        if isinstance(query, Keyed):
            return tuple(each for each in self.records.values() if each.key == query.key)
        return tuple(reversed(self.records.values()))[query.skip :][: query.take]

    def _receive(self, reply):
        match reply:
            case Say(screen):
                check_screen(screen)
                self.screens.append(screen)
            case Attach(order):
                parcel = parcels.Parcel(user_id=1, order=order)
                assert parcels.Parcel.read(parcel.written()) == parcel
            case Toast(text):
                limits.shown_text(text, None, 200)
            case Offers():
                _, answer = parcels.acknowledgement(Sender(Seat(1, 1), query_id="1"), [reply])
                limits.check_inline_answer(answer)

    @property
    def text(self):
        """All that the last turn said."""
        said = [each for each in self.turn.replies if isinstance(each, Say | Toast)]
        return plain("\n".join(getattr(each, "screen", each).text for each in said))

    @property
    def labels(self):
        return [each.label for row in self.screens[-1].buttons for each in row]

    @property
    def question(self):
        """The number of the question on the last screen."""
        found = re.search(r"(\d)/8 · ", self.screens[-1].text)
        return found and int(found[1])

    @property
    def orders(self):
        return [each.order for each in self.turn.replies if isinstance(each, Attach)]

    @property
    def record(self):
        return list(self.records.values())[-1]

    @property
    def duty(self):
        return self.record.selection.duty
