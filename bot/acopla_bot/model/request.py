"""What a person has said about a drive, as they said it, and what follows from that."""

from enum import StrEnum
from typing import Any, Literal

from pydantic import Field

from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Value
from acopla_core.catalogue import catalogue
from acopla_core.terms import Condition, Driver, Load
from acopla_core.units import CV_PER, NM_PER, NM_RPM_PER_CV, PowerUnit, TorqueUnit

Side = Literal["input", "output"]
SLOWEST_MOTOR_RPM = 600


class Power(Value):
    amount: float
    unit: PowerUnit

    @property
    def cv(self) -> float:
        return self.amount * CV_PER[self.unit]


class Torque(Value):
    amount: float
    unit: TorqueUnit
    at_coupling: bool = False  # Known to be, where a gearbox leaves room for doubt.

    @property
    def nm(self) -> float:
        return self.amount * NM_PER[self.unit]


class Shaft(StrEnum):
    """Whose shaft. With a gearbox, the side decides which two of them the coupling joins."""

    DRIVER = "driver"
    DRIVEN = "driven"
    MOTOR = "motor"
    MACHINE = "machine"
    GEARBOX = "gearbox"
    GEARBOX_INPUT = "gearbox_input"
    GEARBOX_OUTPUT = "gearbox_output"

    @classmethod
    def at(cls, end: Topic) -> "Shaft":
        """The shaft that is known only by its end of the coupling."""
        return cls.DRIVER if end is Topic.DRIVER_SHAFT else cls.DRIVEN

    @property
    def end(self) -> Topic:
        """The question that it answers, before a gearbox's side is known."""
        drives = self in (Shaft.DRIVER, Shaft.MOTOR, Shaft.GEARBOX_OUTPUT)
        return Topic.DRIVER_SHAFT if drives else Topic.DRIVEN_SHAFT


_JOINED: dict[Side | None, tuple[set[Shaft], set[Shaft]]] = {
    None: ({Shaft.MOTOR}, {Shaft.MACHINE, Shaft.GEARBOX, Shaft.GEARBOX_INPUT}),
    "input": ({Shaft.MOTOR}, {Shaft.GEARBOX, Shaft.GEARBOX_INPUT}),
    "output": ({Shaft.GEARBOX, Shaft.GEARBOX_OUTPUT}, {Shaft.MACHINE}),
}


class Request(Value):
    size: str | None = None  # A `Size.key` to check, instead of choosing one.
    size_inferred_from: str | None = None  # Another maker's name, matched by its number alone.
    model: str | None = None  # The build of that size, as in "ML".
    families: tuple[str, ...] = ()
    unwanted: tuple[str, ...] = ()  # Families to put last.
    power: Power | None = None
    torque: Torque | None = None
    peak: Torque | None = None
    peak_multiple: float | None = None  # The peak, as so many times the rated torque.
    rpm: float | None = None
    poles: int | None = None
    hz: int | None = None
    gearbox: bool = False
    direct: bool = False  # Takes the gearbox off an earlier request.
    belt: bool = False  # The "gearbox" is a pair of pulleys.
    ratio: float | None = None
    output_rpm: float | None = None
    side: Side | None = None
    driver: Driver | None = None
    cylinders: int | None = None
    machine: str | None = None
    typed_as: str | None = None  # The person's word, when the catalogues have another.
    load: Load | None = None
    hours: float | None = None
    starts: float | None = None
    starts_a_day: float | None = None
    shafts: dict[Shaft, float | None] = Field(default_factory=dict)  # None: "don't know".
    frame: str | None = None
    frame_printed: str | None = None  # With its letters, as on a plate.
    temperature_c: float | None = None
    conditions: tuple[Condition, ...] = ()
    denied: tuple[Condition, ...] = ()  # Those to take off an earlier request.
    quantity: int | None = None
    unused: str | None = None  # What was understood, and has no place in the sizing.
    unread: str | None = None  # What was not understood.

    doubts: dict[Topic, tuple[str, ...]] = Field(default_factory=dict)  # With the candidates.
    assumed: frozenset[Topic] = frozenset()
    banded: frozenset[Topic] = frozenset()  # Answered with a band, held as its upper end.
    queried: frozenset[tuple[Topic, str]] = frozenset()  # Unlikely figures, each asked about once.

    @property
    def motor_rpm(self) -> float | None:
        """A stated speed beats the poles."""
        if self.rpm is None and self.poles:
            return catalogue().standards.pole_speeds[self.poles] * (self.hz or 60) / 60
        return self.rpm

    @property
    def side_is_open(self) -> bool:
        if self.side or (self.output_rpm and not self.motor_rpm):
            return False
        return bool(self.ratio or self.output_rpm) or Topic.SIDE in self.doubts

    @property
    def gearbox_side(self) -> Side | None:
        """Someone who gives only a gearbox's output speed means its output."""
        return self.side or ("output" if self.output_rpm and not self.motor_rpm else None)

    @property
    def coupling_rpm(self) -> float | None:
        motor = self.motor_rpm
        if self.side_is_open:
            return None
        if self.gearbox_side != "output":
            return motor
        # A speed too slow for a motor may have been divided already, so it is asked about.
        if not self.output_rpm and motor and self.ratio and motor >= SLOWEST_MOTOR_RPM:
            return rpm if Topic.SPEED.allows(rpm := motor / self.ratio) else None
        return self.output_rpm

    @property
    def peak_nm(self) -> float | None:
        rpm = self.coupling_rpm
        if self.peak or not (self.peak_multiple and rpm):
            return self.peak.nm if self.peak else None
        of_the_power = self.power.cv * NM_RPM_PER_CV / rpm if self.power else 0
        nm = self.peak_multiple * max(of_the_power, self.torque.nm if self.torque else 0)
        return min(nm, Topic.PEAK.range[1]) if nm >= Topic.PEAK.range[0] else None

    @property
    def load_class(self) -> Load | None:
        machine = catalogue().machines.by_id.get(self.machine or "")
        return self.load or (machine.load if machine else None)

    @property
    def starts_an_hour(self) -> float | None:
        if self.starts_a_day is None:
            return self.starts
        return min(self.starts_a_day / max(self.hours or 24, 1), Topic.STARTS.range[1])

    def shaft_owners(self, topic: Topic) -> list[Shaft]:
        """The stated shafts that stand at this end of the coupling, latest last."""
        if not self.shafts:
            return []
        driver, driven = ((), ()) if self.side_is_open else _JOINED[self.gearbox_side]
        named, own = driver if topic is Topic.DRIVER_SHAFT else driven, Shaft.at(topic)
        return [owner for owner in self.shafts if owner is own or owner in named]

    @property
    def frame_shafts_mm(self) -> tuple[float, ...]:
        """What the motor's frame says of the driver's shaft, when nothing better does."""
        if not self.frame or self.side_is_open or self.gearbox_side == "output":
            return ()
        if self.shaft_owners(Topic.DRIVER_SHAFT):
            return ()
        return catalogue().standards.frame_shafts_mm(self.frame, self.motor_rpm)

    def shaft_mm(self, topic: Topic) -> float | None:
        if not (self.shafts or self.frame):
            return None
        if owners := self.shaft_owners(topic):
            return self.shafts[owners[-1]]
        framed = self.frame_shafts_mm if topic is Topic.DRIVER_SHAFT else ()
        return framed[0] if len(framed) == 1 else None

    def duty_fields(self) -> dict[str, Any]:
        """What is known, under the names of `Duty`, with no defaults."""
        fields = {
            "power_cv": self.power.cv if self.power else None,
            "running_torque_nm": self.torque.nm if self.torque else None,
            "peak_torque_nm": self.peak_nm,
            "rpm": self.coupling_rpm,
            "driver": self.driver,
            "cylinders": self.cylinders if self.driver is Driver.ENGINE else None,
            "machine": self.machine if self.machine in catalogue().machines.by_id else None,
            "load": self.load_class,
            "hours": self.hours,
            "starts": self.starts_an_hour,
            "driver_shaft_mm": self.shaft_mm(Topic.DRIVER_SHAFT),
            "driven_shaft_mm": self.shaft_mm(Topic.DRIVEN_SHAFT),
            "temperature_c": self.temperature_c,
            "conditions": self.conditions or None,
        }
        return {name: value for name, value in fields.items() if value is not None}
