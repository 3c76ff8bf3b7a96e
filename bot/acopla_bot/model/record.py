"""One entry of a person's history."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from acopla_bot.model.request import Request
from acopla_bot.model.value import Remembered, Value
from acopla_core import Answer, Duty, Selection, select
from acopla_core.catalogue import catalogue
from acopla_core.check import Check, check

SHARED = "~"
LONGEST_LABEL = 60
End = Literal["driver", "driven", "both"]


class Record(Value):
    """A request with the answer that it got at the time."""

    key: str  # What its buttons carry. Seen through a link: SHARED and the link's token.
    at: datetime
    request: Request
    selection: Selection
    check: Check | None = None
    label: str | None = None
    share: str | None = None

    @property
    def is_shared_view(self) -> bool:
        return self.key.startswith(SHARED)

    @property
    def best(self) -> Answer | None:
        return self.selection.families.get(self.selection.recommended or "")

    @property
    def hubs(self) -> list[tuple[End, float]]:
        """The bore of each hub whose shaft is known; one entry when both are alike."""
        driver, driven = self.selection.duty.driver_shaft_mm, self.selection.duty.driven_shaft_mm
        if driver and driver == driven:
            return [("both", driver)]
        ends: tuple[tuple[End, float | None], ...] = (("driver", driver), ("driven", driven))
        return [(end, mm) for end, mm in ends if mm]


def answered(request: Request, families: tuple[str, ...], key: str, at: datetime) -> Record:
    """Size a complete request. A family that was asked for goes first, and hides no other."""
    size = catalogue().size(request.size or "")
    wanted = [size.family] if size else [each for each in request.families if each in families]
    others = sorted(families, key=lambda each: each in request.unwanted)
    duty = Duty(**request.duty_fields(), families=(*wanted, *others))
    checked = check(size, duty) if size else None
    return Record(key=key, at=at, request=request, selection=select(duty), check=checked)


class SeveralDrives(Remembered):
    """The last that came in one message, by their keys."""

    kind = "several"
    sized: tuple[str, ...] = ()
    unsized: dict[str, Request] = Field(default_factory=dict)  # Those that lacked something.
