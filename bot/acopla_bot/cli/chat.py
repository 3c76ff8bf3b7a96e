"""`acopla chat`: the bot's own conversation, in a terminal."""

import asyncio
import re
import sqlite3
import sys
import time
from contextlib import AsyncExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path

from acopla_bot.app import FEATURES
from acopla_bot.cli.console import (
    LanguageOption,
    Stop,
    input_lines,
    read_file,
    show_progress,
    system_language,
    write_file,
)
from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import (
    Attach,
    Event,
    JobDone,
    ReminderDue,
    Say,
    Sent,
    Tapped,
    Toast,
    Typed,
)
from acopla_bot.conversation.stack import RESUME
from acopla_bot.model.job import Job, Lane, RenderedFile
from acopla_bot.model.storage import TERMINAL
from acopla_bot.runtime.settings import Settings, load_settings
from acopla_bot.runtime.store import reminders
from acopla_bot.runtime.store.database import Database, open_database
from acopla_bot.runtime.turns import context_now, load_state, run_turn
from acopla_bot.runtime.worker.jobs import render
from acopla_bot.ui import screen as marks
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Button, Screen, plain

_STYLES = str.maketrans(
    {
        marks.BOLD: "\x1b[1m",
        marks.END_BOLD: "\x1b[22m",
        marks.CODE: "\x1b[36m",
        marks.END_CODE: "\x1b[39m",
    }
)


def chat(language: LanguageOption = None) -> None:
    """Talk to the bot in this terminal. #2 picks button 2, and a file's path sends that file."""
    settings, stack = load_settings(), AsyncExitStack()
    # Lines are read outside the event loop, where Ctrl-C interrupts a read at once.
    with asyncio.Runner() as runner, suppress(KeyboardInterrupt):
        db = runner.run(stack.enter_async_context(open_database(settings.db)))
        try:
            terminal = _Terminal(db, settings, system_language(language))
            runner.run(terminal.greet())
            _prompt()
            for line in input_lines():
                if not sys.stdin.isatty():
                    print(line)
                if line.strip():
                    runner.run(terminal.hear(line.strip()))
                _prompt()
        except sqlite3.OperationalError as error:
            raise Stop(
                "Cannot write to the database: {why}. Your earlier answers are kept.", why=error
            ) from None
        finally:
            print()
            runner.run(stack.aclose())


def _prompt() -> None:
    print("> ", end="", flush=True)


@dataclass
class _Terminal:
    db: Database
    settings: Settings
    language: str | None
    buttons: list[Button] = field(default_factory=list)
    wants_number: bool = False

    async def greet(self) -> None:
        state = await load_state(self.db, TERMINAL)
        t = Localizer.of(state.profile, self.language)
        print(t("Type your answers, or #2 for button 2. Ctrl-D leaves."))
        tops = (each for each in state.conversation.stack[:1] if not each.put_aside)
        waiting = [each.kind for each in tops if FEATURES.tasks[each.kind].waits]
        await self._turn(Tapped(f"{RESUME}:{waiting[0]}" if waiting else Action.HOME))
        async with self.db.transaction():
            due = await reminders.take_due(self.db, time.time(), in_terminal=True)
        for _, size, _ in due:
            await self._turn(ReminderDue(size))

    async def hear(self, line: str) -> None:
        """A bare number picks a button too, unless it could answer the question."""
        choice = re.fullmatch(r"#(\d{1,3})" if self.wants_number else r"#?(\d{1,3})", line)
        if choice and 1 <= int(choice[1]) <= len(self.buttons):
            await self._turn(Tapped(str(self.buttons[int(choice[1]) - 1].data)))
        elif file := _file(line):
            await self._turn(
                Sent("document", file=str(file), name=file.name, size_bytes=file.stat().st_size)
            )
        elif line.startswith(">>"):
            await self._turn(Typed(line.removeprefix(">>"), forwarded_from=""))
        else:
            await self._turn(Typed(line))

    async def _turn(self, event: Event) -> None:
        context = context_now(self.settings.families, self.language)
        async with self.db.transaction():
            state = await load_state(self.db, TERMINAL)
            turn, writes = await run_turn(self.db, TERMINAL, state, event, context)
            await self.db.run(writes)
        if Forget() in turn.effects:
            await self.db.scrub()
        for reply in turn.replies:
            match reply:
                case Say(screen):
                    self._show(screen)
                case Toast(text):
                    self._show(Screen(text))
                case Attach(job):
                    file = self._render(job)
                    if not (comes_back := job.comes_back or file.not_mine):
                        self._save(file)
                    if comes_back or file.fields:
                        await self._turn(JobDone(job, file))

    def _show(self, screen: Screen) -> None:
        """A screen with no buttons leaves the last ones in force, as they stay on a phone."""
        print(
            "\n"
            + (screen.text.translate(_STYLES) if sys.stdout.isatty() else plain(screen.text))
            + "\n"
        )
        self.wants_number = screen.expects == "number" or (self.wants_number and not screen.buttons)
        if screen.buttons:
            kept = self.buttons if screen.optional else []  # The result's, just above it.
            self.buttons = [*kept, *(each for row in screen.buttons for each in row if each.data)]
            for row in screen.buttons:
                print("  " + "   ".join(map(self._labelled, row)))
            print()

    def _labelled(self, button: Button) -> str:
        return (
            f"{button.label}: {button.url}"
            if button.url
            else f"[#{self.buttons.index(button) + 1}] {button.label}"
        )

    def _render(self, job: Job) -> RenderedFile:
        upload = job.upload()
        content = read_file(Path(upload.file), upload.most_bytes) if upload else b""
        model = self.settings.voice_model.expanduser()
        progress = show_progress if job.lane is Lane.VOICE else lambda _: None
        file = render(job, self.settings.db, model, TERMINAL.user_id, content, progress)
        if file.fault:
            show_progress(file.fault)
        return file

    def _save(self, file: RenderedFile) -> None:
        path = _unused(Path(file.name)) if file.name else None
        if path:
            write_file(path, file.content)
        text = marks.lines(file.caption, f"📎 {path}" if path else None)
        self._show(Screen(text, marks.rows([file.button and Button(*file.button)])))


def _file(line: str) -> Path | None:
    with suppress(OSError, ValueError, RuntimeError):
        path = Path(line.strip("'\"")).expanduser()
        if path.suffix and path.is_file():
            return path
    return None


def _unused(path: Path) -> Path:
    names = (path if n == 1 else path.with_stem(f"{path.stem}-{n}") for n in range(1, 10_000))
    return next(name for name in names if not name.exists())
