"""What a person has chosen for themselves, in every chat."""

from datetime import date, datetime
from typing import Literal
from zoneinfo import ZoneInfo

from acopla_bot.model.value import Value

ShownTorqueUnit = Literal["kgf·m", "N·m"]


class Seller(Value):
    name: str | None = None
    tax_id: str | None = None  # A CNPJ or a CPF.
    city: str | None = None
    pix_key: str | None = None
    time_zone: str = "America/Sao_Paulo"
    logo: str | None = None  # The key of a stored picture.

    def day(self, moment: datetime) -> date:
        return moment.astimezone(ZoneInfo(self.time_zone)).date()


class Profile(Value):
    language: str | None = None  # None follows the Telegram client.
    client_language: str | None = None  # The last one seen, for an update that names none.
    families: tuple[str, ...] = ()  # None chosen: all that the operator offers.
    power_unit: Literal["cv", "kW", "hp"] = "cv"
    torque_unit: ShownTorqueUnit | None = None  # None follows the language.
    contact: str | None = None
    seller: Seller = Seller()
    has_prices: bool = False  # Spares everyone else a read with each result.
    is_a_member: bool = False  # Of another's shop, when last seen. It too only spares a read.

    def families_among(self, offered: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(family for family in self.families if family in offered) or offered
