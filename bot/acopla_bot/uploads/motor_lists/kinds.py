"""How each kind of column is put to the reader of typed messages."""

from dataclasses import dataclass

from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.uploads.patterns import pattern


@dataclass(frozen=True, eq=False)
class ColumnKind:
    name: str
    topic: Topic | None = None
    label: str = ""  # The tags that a cell's `Field` gets as its label and its unit.
    unit: str = ""
    worded: bool = False  # It holds words, and is left out if none of its cells is understood.

    @property
    def is_free_text(self) -> bool:
        return self.name in ("machine", "description", "power_and_speed")


KINDS = {
    each.name: each
    for each in (
        ColumnKind("description", worded=True),
        ColumnKind("machine", Topic.MACHINE, worded=True),
        ColumnKind("power_and_speed", worded=True),
        ColumnKind("condition"),  # Its header names one, and its cells say yes or no.
        ColumnKind("transmission", worded=True),
        ColumnKind("driver", Topic.DRIVER, worded=True),
        ColumnKind("load", Topic.LOAD, worded=True),
        ColumnKind("family", worded=True),
        ColumnKind("frame", label="frame", worded=True),
        ColumnKind("frequency", unit="hz", worded=True),
        ColumnKind("regime", Topic.HOURS, worded=True),
        ColumnKind("shifts", Topic.HOURS, unit="shift"),
        ColumnKind("hours", Topic.HOURS),
        ColumnKind("starts_a_day", Topic.STARTS, unit="starts day"),
        ColumnKind("starts", Topic.STARTS),
        ColumnKind("power", Topic.POWER),
        ColumnKind("speed", Topic.SPEED, unit="rpm"),
        ColumnKind("poles", Topic.SPEED, unit="poles"),
        ColumnKind("pole_pairs", Topic.SPEED, unit="poles"),
        ColumnKind("ratio", Topic.OUTPUT_SPEED, "gearbox ratio", worded=True),
        ColumnKind("output_speed", Topic.OUTPUT_SPEED, "speed_label output"),
        ColumnKind("side", Topic.SIDE, worded=True),
        ColumnKind("cylinders", Topic.CYLINDERS),
        ColumnKind("temperature", Topic.TEMPERATURE),
        ColumnKind("shafts", Topic.DRIVER_SHAFT, "shafts"),
        ColumnKind("shaft", Topic.DRIVER_SHAFT),
        ColumnKind("shaft_in", Topic.DRIVEN_SHAFT, "shaft input gearbox"),
        ColumnKind("shaft_out", Topic.DRIVER_SHAFT, "shaft output gearbox"),
        ColumnKind("gearbox_shaft", Topic.DRIVEN_SHAFT, "shaft gearbox"),
        ColumnKind("machine_shaft", Topic.DRIVEN_SHAFT, "shaft equipment"),
        ColumnKind("motor_shaft", Topic.DRIVER_SHAFT, "shaft motor"),
        ColumnKind("driver_shaft", Topic.DRIVER_SHAFT, "shaft driver_side"),
        ColumnKind("driven_shaft", Topic.DRIVEN_SHAFT, "shaft driven_side"),
        ColumnKind("quantity"),
        ColumnKind("unit"),  # Of another column.
    )
}
"""In the order in which a row is read: where two columns say one thing, the later kind stands."""

_UNITS = {
    Topic.POWER: "(?P<kw>{tag.kw})|(?P<cv>{unit.cv})|(?P<hp>{unit.hp})|(?P<watt>{tag.watt})",
    **dict.fromkeys(SHAFTS, "(?P<inch>{unit.inch})|(?P<cm>{tag.cm})|(?P<mm>{unit.mm})"),
    Topic.TEMPERATURE: "(?P<fahrenheit>{unit.fahrenheit})",
}


def units_in(words: str, kind: ColumnKind) -> list[str]:
    """The units that this kind can have, in the order written. "in mm" does not name inches."""
    topic = Topic.POWER if kind.name == "power_and_speed" else kind.topic
    if topic not in _UNITS:
        return []
    found = pattern(f"(?<![a-z])(?:{_UNITS[topic]})(?![a-z]| mm| cm)").finditer(words)
    return list(dict.fromkeys(str(each.lastgroup) for each in found))
