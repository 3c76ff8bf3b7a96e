"""How each kind of column is put to the reader of typed messages."""

import re
from dataclasses import dataclass

from acopla_bot.model.topics import SHAFTS, Topic


@dataclass(frozen=True)
class Kind:
    name: str
    topic: Topic | None = None
    label: str = ""  # These two are a `Field`'s.
    unit: str = ""
    worded: bool = False  # Its header may mean something else, which shows when no cell reads.

    @property
    def is_free_text(self) -> bool:
        return self.name in ("machine", "description", "power_and_speed")


KINDS = {
    each.name: each
    for each in (
        Kind("description", worded=True),
        Kind("machine", Topic.MACHINE, worded=True),
        Kind("power_and_speed", worded=True),
        Kind("condition"),  # Its header names one, and its cells say yes or no.
        Kind("transmission", worded=True),
        Kind("driver", Topic.DRIVER, worded=True),
        Kind("load", Topic.LOAD, worded=True),
        Kind("family", worded=True),
        Kind("frame", label="frame", worded=True),
        Kind("frequency", unit="hz", worded=True),
        Kind("regime", Topic.HOURS, worded=True),
        Kind("shifts", Topic.HOURS, unit="shift"),
        Kind("hours", Topic.HOURS),
        Kind("starts_a_day", Topic.STARTS, unit="starts day"),
        Kind("starts", Topic.STARTS),
        Kind("power", Topic.POWER),
        Kind("speed", Topic.SPEED, unit="rpm"),
        Kind("poles", Topic.SPEED, unit="poles"),
        Kind("pole_pairs", Topic.SPEED, unit="poles"),
        Kind("ratio", Topic.OUTPUT_SPEED, "gearbox ratio", worded=True),
        Kind("output_speed", Topic.OUTPUT_SPEED, "speed_label output"),
        Kind("side", Topic.SIDE, worded=True),
        Kind("cylinders", Topic.CYLINDERS),
        Kind("temperature", Topic.TEMPERATURE),
        Kind("shafts", Topic.DRIVER_SHAFT, "shafts"),
        Kind("shaft", Topic.DRIVER_SHAFT),
        Kind("shaft_in", Topic.DRIVEN_SHAFT, "shaft input gearbox"),
        Kind("shaft_out", Topic.DRIVER_SHAFT, "shaft output gearbox"),
        Kind("gearbox_shaft", Topic.DRIVEN_SHAFT, "shaft gearbox"),
        Kind("machine_shaft", Topic.DRIVEN_SHAFT, "shaft equipment"),
        Kind("motor_shaft", Topic.DRIVER_SHAFT, "shaft motor"),
        Kind("driver_shaft", Topic.DRIVER_SHAFT, "shaft driver_side"),
        Kind("driven_shaft", Topic.DRIVEN_SHAFT, "shaft driven_side"),
        Kind("quantity"),
        Kind("unit"),  # Of another column.
    )
}
"""In the order in which a row is read: where two columns say one thing, the later kind stands."""

_LENGTHS = {'pol|polegadas?|in|inch|inches|"': "inch", "cm": "cm", "mm": "mm"}
_UNITS = {
    Topic.POWER: {
        "kw|k w": "kw",
        "cv|c v|cavalos": "cv",
        "b?hp|h p|horsepower": "hp",
        "(?<!k )w|watts?": "watt",
    },
    **dict.fromkeys(SHAFTS, _LENGTHS),
    Topic.TEMPERATURE: {"f|fahrenheit": "fahrenheit"},
}


def units_in(words: str, kind: Kind) -> list[str]:
    """Those that this kind can have, in the order written."""
    topic = Topic.POWER if kind.name == "power_and_speed" else kind.topic
    known = _UNITS.get(topic, {}) if topic else {}
    found = {
        match.start(): unit
        for pattern, unit in known.items()
        if (match := re.search(rf"(?<![a-z])(?:{pattern})(?![a-z]| mm| cm)", words))
    }
    return [found[at] for at in sorted(found)]
