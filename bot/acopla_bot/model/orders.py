"""Orders for pictures and documents. They wait in the outbox, and are made when they are sent."""

from typing import Annotated, Literal

from pydantic import Field

from acopla_bot.model.profile import Profile
from acopla_bot.model.record import End, Record
from acopla_bot.model.value import Value


class _Order(Value):
    profile: Profile  # With its language and families settled.


class HubDrawing(_Order):
    kind: Literal["drawing"] = "drawing"
    size: str
    bore_mm: float
    end: End | None = None
    rpm: float | None = None


class Datasheet(_Order):
    kind: Literal["datasheet"] = "datasheet"
    record: Record
    family: str


class HistoryBook(_Order):
    kind: Literal["history"] = "history"


class ListTemplate(_Order):
    kind: Literal["template"] = "template"


class PartsList(_Order):
    kind: Literal["list"] = "list"
    file: str  # However the front end refers to the motor list that it received.
    name: str


Order = Annotated[
    HubDrawing | Datasheet | HistoryBook | ListTemplate | PartsList, Field(discriminator="kind")
]
