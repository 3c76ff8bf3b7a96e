"""What a stretch of a message says."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any

from acopla_bot.reading.numbers.number import Number

KIND = "kind"  # The role of a family that is named by a word for its kind, as in "the jaw one".
MULTIPLE = "multiple"  # The role of a peak that is given as so many times the rated torque.


class About(StrEnum):
    POWER = auto()
    TORQUE = auto()
    PEAK = auto()
    SPEED = auto()
    POLES = auto()
    HZ = auto()
    VOLTS = auto()
    RATIO = auto()
    PULLEY = auto()
    HOURS = auto()
    STARTS = auto()
    TEMPERATURE = auto()
    CYLINDERS = auto()
    FRAME = auto()
    QUANTITY = auto()
    LENGTH = auto()  # Until `duty/shafts/` finds that it is a shaft's.
    SHAFT = auto()

    MACHINE = auto()
    LOAD = auto()
    DRIVER = auto()
    CONDITION = auto()
    GEARBOX = auto()
    SIDE = auto()
    FAMILY = auto()

    SIZE = auto()
    UNKNOWN_MODEL = auto()
    ALIGNMENT = auto()
    MEASURE = auto()

    BARE = auto()  # A number that no rule could place.
    UNUSED = auto()  # Understood, and with no place in the catalogues' method.
    ASIDE = auto()  # Known to say nothing about the duty.


@dataclass(slots=True)
class Fact:
    about: About
    start: int  # In tokens.
    end: int
    numbers: tuple[Number, ...] = ()  # Several are rivals: "10 ou 15 cv".
    unit: str = ""
    role: str = ""  # Whose shaft, which speed, what period.
    value: Any = None  # For what is not a figure.
    listed: bool = False  # Its numbers are each another drive's: "5, 10 e 20 cv".
    doubted: bool = False
    denied: bool = False
    rule: str = field(default="", compare=False)  # Its name, if one of the rules found the fact.


def covered(facts: Iterable[Fact]) -> set[int]:
    return {at for each in facts for at in range(each.start, each.end)}
