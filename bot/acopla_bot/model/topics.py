"""What can be asked about a drive."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from acopla_core.duty import RANGES


class Topic(StrEnum):
    """In the order of asking."""

    SIZE = "size"  # Which size to check, when its name fits several.
    POWER = "power"
    SPEED = "speed"
    SIDE = "side"  # Of a gearbox.
    OUTPUT_SPEED = "output"
    DRIVER = "driver"
    CYLINDERS = "cylinders"
    MACHINE = "machine"
    LOAD = "load"
    HOURS = "hours"
    STARTS = "starts"
    DRIVER_SHAFT = "shaft1"
    DRIVEN_SHAFT = "shaft2"
    TEMPERATURE = "ambient"
    TORQUE = "torque"
    PEAK = "peak"
    CONDITIONS = "conditions"

    @property
    def field(self) -> str:
        """The field of the duty that this topic settles."""
        return _FIELDS.get(self, self.value)

    @property
    def range(self) -> tuple[float, float]:
        return RANGES[self.field]

    def allows(self, value: float) -> bool:
        low, high = self.range
        return low <= value <= high

    def offers(self, values: Iterable[float]) -> tuple[str, ...]:
        """Those that it allows, as a button carries them."""
        return tuple(f"{value:.9g}" for value in values if self.allows(value))


class Problem(NamedTuple):
    """A figure that no real drive has."""

    topic: Topic
    value: float


SHAFTS = (Topic.DRIVER_SHAFT, Topic.DRIVEN_SHAFT)
TORQUES = (Topic.TORQUE, Topic.PEAK)
OPTIONAL = (*TORQUES, Topic.TEMPERATURE)  # A doubt about one may be answered by leaving it out.

_FIELDS = {
    Topic.POWER: "power_cv",
    Topic.SPEED: "rpm",
    Topic.SIDE: "rpm",
    Topic.OUTPUT_SPEED: "rpm",
    Topic.DRIVER_SHAFT: "driver_shaft_mm",
    Topic.DRIVEN_SHAFT: "driven_shaft_mm",
    Topic.TEMPERATURE: "temperature_c",
    Topic.TORQUE: "running_torque_nm",
    Topic.PEAK: "peak_torque_nm",
}
