"""`acopla batch`."""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from acopla_bot.cli.console import (
    LanguageOption,
    Stop,
    localizer,
    print_json,
    read_file,
    write_file,
)
from acopla_bot.cli.results import record_json
from acopla_bot.features.motor_list import screens
from acopla_bot.model.rows import MOST_BYTES, ListRefused, MachineChoices, MotorList
from acopla_bot.runtime.settings import load_settings
from acopla_bot.ui import lists
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import plain


def batch(
    file: Annotated[Path, typer.Argument(help="A motor list: XLSX, XLS, ODS or CSV.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The workbook to write. By default, beside the list."),
    ] = None,
    jsonl: Annotated[
        bool, typer.Option("--jsonl", help="Write a JSON result a row instead.")
    ] = False,
    assume_heaviest: Annotated[
        bool,
        typer.Option(
            "--assume-heaviest",
            help="Size a row whose machine is unclear for the heaviest likely class.",
        ),
    ] = False,
    language: LanguageOption = None,
) -> None:
    """Size every drive in a spreadsheet."""
    from acopla_bot.uploads.motor_lists import read_list

    t = localizer(load_settings(), language)
    source = read_file(file, MOST_BYTES)
    if output and output.resolve() == file.resolve():
        raise Stop("The workbook would overwrite the list. Give -o another name.")
    machines = MachineChoices(assume_the_rest=assume_heaviest)
    read = partial(read_list, source, t.profile.power_unit, machines=machines)
    try:
        if output or not jsonl:
            _write_workbook(t, file, read(), output)
        if jsonl:
            _print_rows(t, read(), tell=not output)
    except ListRefused as refusal:
        raise Stop(plain(screens.refused(t, refusal).text)) from None


def _write_workbook(t: Localizer, file: Path, read: MotorList, output: Path | None) -> None:
    from acopla_bot.features.motor_list.parts_list import parts_list

    def progress(line: str) -> None:
        if sys.stderr.isatty():
            print(line, end="\r", file=sys.stderr)

    workbook = parts_list(t, file.name, read, progress)
    target = output or file.with_name(str(workbook.name))
    write_file(target, workbook.content)
    print(f"{target}\n{plain(workbook.caption)}", file=sys.stderr)
    if workbook.to_ask:
        print(
            t("To size the rows that lack only the machine, add --assume-heaviest."),
            file=sys.stderr,
        )


def _print_rows(t: Localizer, read: MotorList, tell: bool) -> None:
    """`tell` what was left out, unless the workbook's caption has."""
    from acopla_bot.features.motor_list.sizing import sized

    for line in lists.left_out(t, read.account) if tell else ():
        print(f"acopla: {line}", file=sys.stderr)
    for table, row, record in sized(read.tables, t.profile.families, lambda *_: None):
        place = {"sheet": table.name, "row": row.number, "quantity": row.quantity}
        if record:
            cautions = list(screens.cautions(t, row))
            fields = record.request.duty_fields()
            print_json(record_json(record) | place | {"fields": fields, "cautions": cautions})
        elif row.is_a_drive:
            faulty = [fault.topic.field for fault in row.faults if fault.topic]
            print_json({"error": plain(screens.faults(t, row)), "fields": faulty} | place)
