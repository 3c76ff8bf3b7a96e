"""From dial or laser readings to the move at each foot of the movable machine. All in mm.

A dial is zeroed at the top, and is positive when its plunger is pushed in. Left and right are as
seen from behind the movable machine. Each method finds that machine's shaft as a line beside the
fixed one's, and a foot moves by as much as the line is out there.
"""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Discriminator, Field, Tag, model_validator

from acopla_core.alignment.limits import Readings
from acopla_core.alignment.practice import practice
from acopla_core.units import exceeds

MOST_READING_MM, MOST_LENGTH_MM, MOST_RISE_C = 50, 30_000, 500
Reading = Annotated[float, Field(ge=-MOST_READING_MM, le=MOST_READING_MM)]
Length = Annotated[float, Field(ge=1, le=MOST_LENGTH_MM)]


class Line(NamedTuple):
    """In one plane, and positive upwards or to the right."""

    start: float  # Where the distances to the feet start.
    slope: float

    def at(self, distance: float) -> float:
        return self.start + self.slope * distance


class Moves(NamedTuple):
    """Positive adds shims, or goes to the right."""

    front: float
    rear: float


@dataclass(frozen=True)
class Correction:
    shims: Moves
    sideways: Moves | None
    offset_mm: float  # At the coupling, over both planes if both were read.
    angle_mm_per_100: float
    cold_target_mm: float

    @property
    def readings(self) -> Readings:
        degrees = math.degrees(math.atan(self.angle_mm_per_100 / 100))
        return Readings(radial_mm=self.offset_mm, angular_deg=degrees)


class Sweep(NamedTuple):
    """One dial's turn, as it was read."""

    bottom: float
    left: float
    right: float

    @property
    def is_valid(self) -> bool:
        """On any rigid set-up, top + bottom = left + right. Sag keeps that: each side has half."""
        rule = practice()
        allowed = max(rule.validity_share * max(map(abs, self)), rule.validity_mm)
        return not exceeds(abs(self.bottom - self.left - self.right), allowed)


class InvalidSweep(ValueError):
    def __init__(self, dial: str, sweep: Sweep) -> None:
        super().__init__(dial)
        self.dial, self.sweep = dial, sweep


class _Given(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, strict=True, defer_build=True
    )


class Casing(_Given):
    """A machine whose shaft rises as it warms."""

    material: str
    height: Length  # From the feet to the shaft's centre.
    rise: Annotated[float, Field(ge=-MOST_RISE_C, le=MOST_RISE_C)]  # The casing's mean, in °C.

    @model_validator(mode="after")
    def _known_material(self) -> Self:
        if self.material not in (known := practice().expansion.um_per_m_per_c):
            raise ValueError(f"material must be one of {', '.join(known)}")
        return self

    @property
    def growth(self) -> float:
        return practice().expansion.um_per_m_per_c[self.material] * self.height * self.rise / 1e6


Growth = Annotated[
    Annotated[Reading, Tag("mm")] | Annotated[Casing, Tag("casing")],
    Discriminator(lambda given: "casing" if isinstance(given, dict | Casing) else "mm"),
]


class SetUp(_Given):
    front: Annotated[float, Field(ge=0, le=MOST_LENGTH_MM)]
    rear: Length
    # How far each shaft rises from cold to running, taken as the same at both ends of its machine.
    movable_growth: Growth = 0
    fixed_growth: Growth = 0

    @model_validator(mode="after")
    def _feet_in_order(self) -> Self:
        if self.rear <= self.front:
            raise ValueError("rear must be more than front: both run from the coupling")
        return self

    @abstractmethod
    def lines(self) -> tuple[Line, Line | None]:
        """Seen from the side, and from above if that was read."""

    @property
    def coupling_at(self) -> float:
        return 0

    @property
    def cold_target(self) -> float:
        """How high to leave the movable shaft, so that the two are in line once they are warm."""
        fixed, movable = (
            each.growth if isinstance(each, Casing) else each
            for each in (self.fixed_growth, self.movable_growth)
        )
        return fixed - movable

    def correction(self) -> Correction:
        """From cold readings, for the machines as they will run. Raises InvalidSweep."""
        upright, across = self.lines()
        warm = Line(upright.start - self.cold_target, upright.slope)
        lines = [warm, across] if across else [warm]
        shims, *sideways = (Moves(-each.at(self.front), -each.at(self.rear)) for each in lines)
        return Correction(
            shims,
            sideways[0] if sideways else None,
            math.hypot(*(each.at(self.coupling_at) for each in lines)),
            100 * math.hypot(*(each.slope for each in lines)),
            self.cold_target,
        )


class _Dials(SetUp):
    dials: ClassVar[tuple[str, str]]
    on_a_rim: ClassVar[tuple[str, ...]]

    sag: Reading = 0  # The size of the bottom reading that the bracket gives on a straight bar.

    @model_validator(mode="after")
    def _both_sides(self) -> Self:
        for dial in self.dials:
            if (getattr(self, f"{dial}_left") is None) != (getattr(self, f"{dial}_right") is None):
                raise ValueError(f"give both {dial}_left and {dial}_right, or neither")
        return self

    @abstractmethod
    def line(self, first: float, second: float) -> Line:
        """From each dial's change over half a turn, downwards or from right to left."""

    def lines(self) -> tuple[Line, Line | None]:
        down, across = [], []
        for dial in self.dials:
            sweep = Sweep(*(getattr(self, dial + each) for each in ("", "_left", "_right")))
            down.append(sweep.bottom + abs(self.sag) * (dial in self.on_a_rim))
            if None in sweep:
                continue
            if not sweep.is_valid:
                raise InvalidSweep(dial, sweep)
            across.append(sweep.left - sweep.right)
        return self.line(*down), self.line(*across) if len(across) == 2 else None


class RimAndFace(_Dials):
    """A shim is F·L/D + R/2, or F·L/D − R/2 with the dials on the fixed hub.

    Carrier's 17/19EX manual: with D 5 in and F 0.012 in, feet 30 in apart differ by 0.072 in.
    """

    dials = ("rim", "face")
    on_a_rim = ("rim",)

    method: Literal["rim_face"] = "rim_face"
    diameter: Length
    dials_on: Literal["movable", "fixed"] = "movable"
    face_at_back: bool = False  # On the side of the hub that is away from the other hub.
    rim: Reading
    rim_left: Reading | None = None
    rim_right: Reading | None = None
    face: Reading
    face_left: Reading | None = None
    face_right: Reading | None = None

    def line(self, first: float, second: float) -> Line:
        rim = first if self.dials_on == "fixed" else -first
        return Line(rim / 2, (second if self.face_at_back else -second) / self.diameter)


class Reverse(_Dials):
    """A shim is (S + M)/2 · (A + L)/A − S/2.

    Machinery Component Maintenance and Repair: S 0.024, M −0.014 and A 14 in give −0.0027 in at
    L 12 in, and +0.0066 in at L 38 in.
    """

    dials = ("on_fixed", "on_movable")
    on_a_rim = dials

    method: Literal["reverse"] = "reverse"
    span: Length
    on_fixed: Reading
    on_fixed_left: Reading | None = None
    on_fixed_right: Reading | None = None
    on_movable: Reading
    on_movable_left: Reading | None = None
    on_movable_right: Reading | None = None

    @property
    def coupling_at(self) -> float:
        return -self.span / 2

    def line(self, first: float, second: float) -> Line:
        return Line(-second / 2, -(first + second) / 2 / self.span)


class OffsetAndAngle(SetUp):
    """As a laser or a straightedge gives them, with the feet measured from the coupling's centre.

    An offset is positive when the movable shaft is high, or to the right. An angle, in mm per
    100 mm, is positive when the gap is wider at the top, or on the right.
    """

    method: Literal["offset_angle"] = "offset_angle"
    offset: Reading
    angle: Reading
    side_offset: Reading | None = None
    side_angle: Reading | None = None

    @model_validator(mode="after")
    def _whole_plane(self) -> Self:
        if (self.side_offset is None) != (self.side_angle is None):
            raise ValueError("give both side_offset and side_angle, or neither")
        return self

    def lines(self) -> tuple[Line, Line | None]:
        upright = Line(self.offset, -self.angle / 100)
        if self.side_offset is None or self.side_angle is None:
            return upright, None
        return upright, Line(self.side_offset, -self.side_angle / 100)
