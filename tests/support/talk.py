"""The conversation with no server, over SQLite in memory. Replies are held to Telegram's limits."""

import base64
import random
import re
import sqlite3
import textwrap
import weakref
from dataclasses import replace
from datetime import UTC, datetime, timedelta

from acopla_bot.app import FEATURES
from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import (
    Attach,
    Context,
    Edited,
    JobDone,
    Offers,
    Say,
    Sent,
    Tapped,
    Toast,
    Typed,
)
from acopla_bot.conversation.records import Keyed, Save
from acopla_bot.conversation.state import Conversation, State
from acopla_bot.conversation.step import step
from acopla_bot.features.selection.state import Draft
from acopla_bot.model.job import JobInput, RenderedFile
from acopla_bot.model.seen import Transcript
from acopla_bot.model.storage import ConversationKey
from acopla_bot.runtime.store.conversations import save_profile
from acopla_bot.runtime.store.migrate import MIGRATIONS, label_in
from acopla_bot.telegram import render
from acopla_bot.telegram.updates import Sender
from acopla_bot.ui.screen import Screen, plain
from acopla_core.catalogue import catalogue
from tests.support import limits


def check_screen(screen):
    call = render.message(screen)
    limits.shown_text(call["text"], call["parse_mode"])
    limits.buttons_of(call.get("reply_markup"))


def transcript_of(said):
    """A word that begins with ~ is heard poorly."""
    words = [(f" {each.lstrip('~')}", 0.01 if each[0] == "~" else 0.9) for each in said.split()]
    return RenderedFile("", content=Transcript(words=words).model_dump_json().encode())


class Talk:
    features, reads_photos, hears_voice, private = FEATURES, True, True, True
    user_id, name = 1, "Ana"

    def __init__(self, language="en", seed=0):
        self.state, self.records, self.screens = State(), {}, []
        self.now = datetime(2026, 3, 9, 12, tzinfo=UTC)
        self.language, self.messages, self.turn = language, 0, None
        self._dice, self._db = random.Random(seed), sqlite3.connect(":memory:")
        weakref.finalize(self, self._db.close)
        self._db.create_function("label_in", 1, label_in)
        for script in sorted(MIGRATIONS.glob("*.sql")):
            self._db.executescript(script.read_text("utf-8"))

    def another(self, name, user_id):
        """Someone else, who talks to the same bot."""
        other = type(self)(self.language, seed=user_id)
        other.name, other.user_id, other._db = name, user_id, self._db
        return other

    def say(self, *texts):
        for text in texts:
            self.messages += 1
            self.happen(Typed(text, self.messages))
        return self.text

    def forward(self, *texts, writer="Ana Souza"):
        for text in texts:
            self.messages += 1
            self.happen(Typed(text, self.messages, forwarded_from=writer))
        return self.text

    def record_a_note(self, **details):
        """Its job, for `transcribe`."""
        self.happen(Sent("voice", file="note", **details))
        return next(iter(self.jobs), None)

    def transcribe(self, job, said):
        return self.happen(JobDone(job, transcript_of(said)))

    def speak(self, *notes, **details):
        for said in notes:
            self.transcribe(self.record_a_note(**details), said)
            self.now += timedelta(seconds=15)
        return self.text

    def edit(self, message, text):
        return self.happen(Edited(text, message))

    def tap(self, *labels):
        for label in labels:
            self.happen(Tapped(self.button(label).data))
        return self.text

    def button(self, label):
        """On the latest screen, or its More…, that has one with this label or starting with it."""
        for screen in reversed(self.screens):
            buttons = [each for row in (*screen.buttons, screen.behind_more) for each in row]
            found = [each for each in buttons if each.label == label]
            if found := found or [each for each in buttons if each.label.startswith(label)]:
                return found[0]
        raise LookupError(f"no button {label!r} among {self.labels}")

    def happen(self, event):
        families, nonce = (
            tuple(catalogue().families),
            base64.urlsafe_b64encode(self._dice.randbytes(24)).decode(),
        )
        context = Context(
            self.now,
            nonce,
            families,
            self.language,
            "https://t.me/a_bot?start=",
            self.reads_photos,
            self.private,
            person=self.name,
            hears_voice=self.hears_voice,
        )
        while (turn := step(self.features, self.state, event, context)).needs:
            recalled = {**context.recalled, turn.needs: self.recall(turn.needs)}
            context = replace(context, recalled=recalled)
        stored = Conversation.model_validate_json(turn.conversation.model_dump_json())
        self.turn, self.state = turn, State(turn.state.profile, stored)
        self._db.execute(*save_profile(self.user_id, self.state.profile.model_dump_json()))
        for effect in turn.effects:
            self._carry_out(effect)
        for reply in turn.replies:
            self._receive(reply)
        return self.text

    def recall(self, query):
        return query.result(self._db.execute(*query.statement(self.user_id)).fetchall())

    def _carry_out(self, effect):
        if effect == Forget():
            self._db.execute("DELETE FROM history")
            self.records.clear()
            return
        for statement in effect.statements(ConversationKey(self.user_id, 1)):
            self._db.execute(*statement)
        if isinstance(effect, Save):
            assert self.recall(Keyed(effect.record.key)) == effect.record
            self.records[effect.record.key] = effect.record

    def _receive(self, reply):
        match reply:
            case Say(screen):
                check_screen(screen)
                self.screens.append(screen)
            case Attach(job):
                message = render.OutboxMessage(user_id=1, job=job)
                assert render.OutboxMessage.read(message.written()) == message
            case Toast(text):
                limits.shown_text(text, None, 200)
            case Offers():
                _, answer = render.acknowledgement(
                    Sender(ConversationKey(1, 1), query_id="1"), [reply]
                )
                limits.check_inline_answer(answer)

    @property
    def text(self):
        """All that the last turn said."""
        said = [each for each in self.turn.replies if isinstance(each, Say | Toast)]
        return plain("\n".join(getattr(each, "screen", each).text for each in said))

    @property
    def whole_reply(self):
        """With its buttons and its files, indented as in a transcript."""
        parts = []
        for reply in self.turn.replies:
            if isinstance(reply, Attach):
                parts.append(f"📎 {reply.job.kind}")
                continue
            screen = reply.screen if isinstance(reply, Say) else Screen(reply.text)
            labels = " ".join(f"[{each.label}]" for row in screen.buttons for each in row)
            parts += filter(None, [plain(screen.text), labels])
        return textwrap.indent("\n\n".join(parts), "    ")

    @property
    def labels(self):
        return [each.label for row in self.screens[-1].buttons for each in row]

    @property
    def question(self):
        """The number of the question on the last screen."""
        found = re.search(r"(\d)/8 · ", self.screens[-1].text)
        return found and int(found[1])

    def task(self, kind):
        stored = {each.kind: each.state for each in self.state.conversation.stack}
        return kind.model_validate(stored[kind.kind]) if kind.kind in stored else None

    @property
    def draft(self):
        return self.task(Draft)

    def finish_jobs(self, content):
        """Runs the last turn's jobs on this upload, as the worker would."""
        for job in self.jobs:
            self.happen(JobDone(job, job.render(JobInput(content, self.recall, lambda _: None))))
        return self.text

    def load_prices(self, content):
        self.say("/prices")
        self.happen(Sent("document", file=f"file{self.messages}", name="prices.csv"))
        return self.finish_jobs(content)

    @property
    def jobs(self):
        return [each.job for each in self.turn.replies if isinstance(each, Attach)]

    @property
    def record(self):
        return list(self.records.values())[-1]

    @property
    def duty(self):
        return self.record.selection.duty
