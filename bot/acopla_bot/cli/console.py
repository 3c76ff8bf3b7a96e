"""What the subcommands share: lines in, JSON or text out, and the language."""

import codecs
import io
import json
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from acopla_bot.model.profile import Profile
from acopla_bot.runtime.settings import Settings
from acopla_bot.ui.complaint import Complaint
from acopla_bot.ui.languages import language_for
from acopla_bot.ui.localizer import Localizer

LanguageOption = Annotated[
    str | None,
    typer.Option("--lang", "--language", help="pt or en. By default, the system's, or else pt."),
]


class Stop(Complaint):
    """Ends the command with one plain line."""


def system_language(chosen: str | None) -> str | None:
    tag = chosen or (os.environ.get("LC_ALL") or os.environ.get("LANG") or "").partition(".")[0]
    return None if tag in ("", "C", "POSIX") else tag


def localizer(settings: Settings, language: str | None, contact: str | None = None) -> Localizer:
    spoken = language_for(system_language(language)).code
    return Localizer.of(Profile(language=spoken, families=settings.families, contact=contact))


def input_lines() -> Iterator[str]:
    """Standard input as it comes: UTF-8, the UTF-16 that PowerShell writes, or Windows-1252."""
    stream = io.BufferedReader(io.FileIO(sys.stdin.fileno(), closefd=False))
    if stream.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        yield from (line.rstrip("\n") for line in io.TextIOWrapper(stream, "utf-16", "replace"))
        return
    for line in stream:
        try:
            text = line.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = line.decode("cp1252", "replace")
        yield from text.rstrip("\r\n").split("\r")


def print_json(value: dict[str, Any]) -> None:
    print(json.dumps(value, ensure_ascii=False), flush=True)


def answer_each_line(answer: Callable[[str], dict[str, Any]]) -> None:
    for line in input_lines():
        print_json(answer(line))


def write_file(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise Stop("Cannot write {path}: {why}.", path=path, why=error) from None


def read_file(path: Path, most_bytes: int) -> bytes:
    """One byte over the limit is enough for its reader to refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(most_bytes + 1)
    except OSError as error:
        raise Stop("Cannot read {path}: {why}.", path=path, why=error) from None


def show_progress(line: str) -> None:
    print(line, file=sys.stderr, flush=True)
