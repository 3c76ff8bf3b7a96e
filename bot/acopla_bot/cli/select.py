"""`acopla select`."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic import ValidationError

import acopla_core
from acopla_bot.cli.console import (
    LanguageOption,
    Stop,
    answer_each_line,
    localizer,
    print_json,
    write_file,
)
from acopla_bot.cli.results import record_json, selection_json
from acopla_bot.features.selection import result_screens
from acopla_bot.features.sharing.jobs import Datasheet
from acopla_bot.model import answers
from acopla_bot.model.record import Record, answered
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import read
from acopla_bot.runtime.settings import load_settings
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import paragraphs, plain
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.files import in_one_line
from acopla_core.terms import Condition

Text = str | None


def select(
    power: Annotated[
        Text, typer.Option("--power", "--power-cv", help="In cv, or with a unit: '7.5 kW'.")
    ] = None,
    running_torque: Annotated[
        Text,
        typer.Option(
            "--running-torque",
            "--running-torque-nm",
            "--torque",
            help="In place of the power: in N·m, or with a unit.",
        ),
    ] = None,
    peak_torque: Annotated[
        Text, typer.Option("--peak-torque", "--peak-torque-nm", help="Likewise.")
    ] = None,
    conditions: Annotated[
        list[str] | None,
        typer.Option("--conditions", "--condition", help=f"Any of {', '.join(Condition)}."),
    ] = None,
    rpm: Annotated[Text, typer.Option(help="The speed at the coupling.")] = None,
    machine: Annotated[Text, typer.Option(help="An id, or a name in either language.")] = None,
    load: Annotated[Text, typer.Option(help="light, moderate, heavy or very_heavy.")] = None,
    driver: Annotated[Text, typer.Option(help="electric (assumed), turbine or engine.")] = None,
    cylinders: Annotated[Text, typer.Option(help="An engine's.")] = None,
    hours: Annotated[Text, typer.Option(help="A day; 24 is assumed.")] = None,
    starts: Annotated[Text, typer.Option(help="An hour; up to 5 is assumed.")] = None,
    driver_shaft: Annotated[
        Text,
        typer.Option(
            "--driver-shaft", "--driver-shaft-mm", help="In mm, or in inches with a mark."
        ),
    ] = None,
    driven_shaft: Annotated[
        Text, typer.Option("--driven-shaft", "--driven-shaft-mm", help="Likewise.")
    ] = None,
    temperature: Annotated[
        Text, typer.Option("--temperature", "--temperature-c", help="Ambient, in °C.")
    ] = None,
    families: Annotated[Text, typer.Option(help="Which, and in what order: GR,CR.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    jsonl: Annotated[
        bool, typer.Option("--jsonl", help="Read a JSON duty a line; write a result a line.")
    ] = False,
    pdf: Annotated[Path | None, typer.Option(help="Also write the datasheet here.")] = None,
    contact: Annotated[Text, typer.Option(help="Your name and contact, for the datasheet.")] = None,
    language: LanguageOption = None,
) -> None:
    """Choose a coupling for one duty."""
    settings = load_settings()
    given = {
        Topic.POWER: power,
        Topic.SPEED: rpm,
        Topic.DRIVER: driver,
        Topic.CYLINDERS: cylinders,
        Topic.MACHINE: machine,
        Topic.LOAD: load,
        Topic.HOURS: hours,
        Topic.STARTS: starts,
        Topic.DRIVER_SHAFT: driver_shaft,
        Topic.DRIVEN_SHAFT: driven_shaft,
        Topic.TEMPERATURE: temperature,
        Topic.TORQUE: _in_nm(running_torque),
        Topic.PEAK: _in_nm(peak_torque),
    }
    offered = _families(families) if families else settings.families
    if jsonl:
        if pdf or conditions or any(given.values()):
            raise Stop("--jsonl takes its duties from standard input, and makes no PDF.")
        answer_each_line(lambda line: _answer_line(line, offered))
        return
    record = answered(
        _request(given).but(conditions=_conditions(conditions or [])),
        offered,
        "",
        datetime.now(UTC),
    )
    t = localizer(settings, language, contact)
    if as_json:
        print_json(record_json(record))
    else:
        first = result_screens.best_or_nothing(t, record)
        print(plain(paragraphs(first.text, result_screens.other_families(t, record).text)))
    if pdf:
        _write_datasheet(t, record, pdf)


def _answer_line(line: str, families: tuple[str, ...]) -> dict[str, Any]:
    try:
        duty = acopla_core.Duty.model_validate_json(line)
    except ValidationError as error:
        return {"error": in_one_line(error)}
    return selection_json(
        acopla_core.select(duty.model_copy(update={"families": duty.families or families}))
    )


def _families(text: str) -> tuple[str, ...]:
    try:
        return catalogue().family_ids(text.replace(",", " ").split() or [text])
    except ValueError:
        raise Stop(
            "--families must be among {names}.", names=", ".join(catalogue().families)
        ) from None


def _conditions(typed: list[str]) -> tuple[Condition, ...]:
    names = set(" ".join(typed).replace(",", " ").lower().split())
    if not names <= set(Condition):
        raise Stop("--conditions must be among {names}.", names=", ".join(Condition))
    return tuple(each for each in Condition if each in names)


def _in_nm(text: Text) -> Text:
    return f"{text} N·m" if text and text.strip()[-1:].isdigit() else text


def _option(topic: Topic) -> str:
    return "--" + topic.field.removesuffix("_cv").removesuffix("_mm").removesuffix(
        "_nm"
    ).removesuffix("_c").replace("_", "-")


def _request(given: dict[Topic, Text]) -> Request:
    """Each option is read as an answer in the conversation would be."""
    request = Request()
    for topic, text in given.items():
        if text is None:
            continue
        reading, option = read(text, topic), _option(topic)
        if len(reading.items) > 1:
            raise Stop(
                "{option} takes one drive. For several, see acopla batch --help.", option=option
            )
        if reading.problems:
            low, high = reading.problems[0].topic.range
            raise Stop(
                "{option} must be from {low:g} to {high:g}.", option=option, low=low, high=high
            )
        if meant := answers.candidates(reading.request, topic):
            raise Stop(
                "{option} is unclear. It could be: {names}.", option=option, names=", ".join(meant)
            )
        if topic not in reading.topics | answers.essentials(reading.topics):
            raise Stop(
                "{option}: {text!r} is not understood. See acopla select --help.",
                option=option,
                text=text,
            )
        request = answers.merged(request, reading.request)
    if complete := answers.completed(request):
        return complete
    raise Stop(
        "Give {names}. See acopla select --help.",
        names=", ".join(map(_option, answers.unassumable(request))),
    )


def _write_datasheet(t: Localizer, record: Record, path: Path) -> None:
    if record.best is None:
        raise Stop("No size fits, so there is no datasheet.")
    job = Datasheet(profile=t.profile, record=record, family=record.best.family)
    write_file(path, job.render().content)
