"""`acopla batch`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from acopla_bot.cli.console import LanguageOption, Stop, print_json, voice, write_file
from acopla_bot.cli.results import record_json
from acopla_bot.model.rows import MOST_BYTES, ListRefused
from acopla_bot.settings import load_settings
from acopla_bot.views import lists
from acopla_bot.views.screen import plain
from acopla_bot.views.voice import Voice


def batch(
    file: Annotated[Path, typer.Argument(help="A motor list: XLSX, XLS, ODS or CSV.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The workbook to write. By default, beside the list."),
    ] = None,
    jsonl: Annotated[
        bool, typer.Option("--jsonl", help="Write a JSON result a row instead.")
    ] = False,
    language: LanguageOption = None,
) -> None:
    """Size every drive in a spreadsheet."""
    t = voice(load_settings(), language)
    try:
        with file.open("rb") as opened:
            source = opened.read(MOST_BYTES + 1)
    except OSError as error:
        raise Stop(f"Cannot read {file}: {error.strerror}.") from None
    if output and output.resolve() == file.resolve():
        raise Stop("The workbook would overwrite the list. Give -o another name.")
    try:
        if output or not jsonl:
            _write_workbook(t, file, source, output)
        if jsonl:
            _print_rows(t, source)
    except ListRefused as refusal:
        raise Stop(plain(lists.refused(t, refusal).text)) from None


def _write_workbook(t: Voice, file: Path, source: bytes, output: Path | None) -> None:
    from acopla_bot.workshop.making import parts_list

    def progress(done: int, total: int) -> None:
        if sys.stderr.isatty():
            print(lists.progress(t, done, total), end="\r", file=sys.stderr)

    made = parts_list(t, file.name, source, progress)
    target = output or file.with_name(str(made.name))
    write_file(target, made.content)
    print(f"{target}\n{plain(made.caption)}", file=sys.stderr)


def _print_rows(t: Voice, source: bytes) -> None:
    from acopla_bot.reading.sheets import read_list
    from acopla_bot.workshop.motor_list import sized

    for _, row, record in sized(read_list(source), t.profile.families, lambda *_: None):
        if record:
            print_json(record_json(record) | {"cautions": list(lists.cautions(t, row))})
        else:
            fields = [fault.topic.field for fault in row.faults if fault.topic]
            print_json({"error": plain(lists.faults(t, row)), "fields": fields, "row": row.number})
