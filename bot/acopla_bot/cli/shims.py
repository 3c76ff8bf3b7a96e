"""`acopla shims`."""

import json
from typing import Annotated, Any

import typer
from pydantic import ValidationError

from acopla_bot.cli.console import answer_each_line
from acopla_core.catalogue.files import in_one_line


def shims(
    jsonl: Annotated[
        bool, typer.Option("--jsonl", help="A set-up a line, as JSON. It is the only format.")
    ] = True,
) -> None:
    """Read alignment readings in mm; write the shims for the front and rear feet, as JSON."""
    answer_each_line(_answer)


def _answer(line: str) -> dict[str, Any]:
    from acopla_core.alignment.shims import InvalidSweep, OffsetAndAngle, Reverse, RimAndFace, SetUp

    methods: dict[str, type[SetUp]] = {
        "rim_face": RimAndFace,
        "reverse": Reverse,
        "offset_angle": OffsetAndAngle,
    }
    try:
        given = json.loads(line)
    except (ValueError, RecursionError):
        return {"error": "The line is not JSON."}
    if not isinstance(given, dict) or not (method := methods.get(str(given.get("method")))):
        return {"error": f"method: must be one of {', '.join(methods)}"}
    try:
        stated = {name: value for name, value in given.items() if value is not None}
        found = method.model_validate(stated).correction()
    except ValidationError as error:
        return {"error": in_one_line(error)}
    except InvalidSweep as error:
        return {"error": f"{error.dial}: left + right should equal the bottom. Something is loose."}
    figures = {
        "front_mm": found.shims.front,
        "rear_mm": found.shims.rear,
        "offset_mm": found.offset_mm,
        "angle_mm_per_100": found.angle_mm_per_100,
    }
    if found.sideways:
        figures |= {"front_right_mm": found.sideways.front, "rear_right_mm": found.sideways.rear}
    if stated.keys() & {"movable_growth", "fixed_growth"}:
        figures["cold_target_mm"] = found.cold_target_mm
    return {name: round(value, 6) + 0 for name, value in figures.items()}
