"""How one person is spoken to: their language, its numbers and dates, and their units."""

import math
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from typing import Self

from babel.dates import format_date
from babel.lists import format_list
from babel.numbers import format_currency

from acopla_bot.model.profile import Profile, ShownTorqueUnit
from acopla_bot.model.request import Power
from acopla_bot.ui.languages import Language, language_for
from acopla_core.catalogue import catalogue
from acopla_core.units import CV_PER, MM_PER_INCH, NM_PER_KGFM, PowerUnit, is_inch_size


@dataclass(frozen=True)
class Localizer:
    language: Language
    profile: Profile

    @classmethod
    def of(cls, profile: Profile, client_language: str | None = None) -> Self:
        return cls(
            language_for(profile.language or client_language or profile.client_language), profile
        )

    def __call__(self, message: str, /, **values: object) -> str:
        return self.language.messages.gettext(message).format(**values)

    def plural(self, one: str, many: str, n: float, /, **values: object) -> str:
        message = self.language.messages.ngettext(one, many, 1 if n == 1 else max(math.ceil(n), 2))
        return message.format(n=self.number(n), **values)

    def in_context(self, context: str, message: str) -> str:
        return str(self.language.messages.pgettext(context, message))

    def number(self, value: float, places: int = 2) -> str:
        return _formatted(value, places, self.language)

    def fixed(self, value: float, places: int) -> str:
        return f"{value:.{places}f}".translate(_marks(self.language))

    def rounded(self, value: float, digits: int = 3) -> str:
        """To so many significant digits, but never fewer than the whole part has."""
        whole = math.floor(math.log10(abs(value))) + 1 if value else 1
        return self.number(value, max(digits - whole, 0))

    def percent(self, share: float) -> str:
        return "<1%" if 0 < share < 0.005 else f"{self.number(share * 100, 0)}%"

    def date(self, day: date) -> str:
        day = self.profile.seller.day(day) if isinstance(day, datetime) else day
        return format_date(day, "medium", self.language.locale)

    def all_of(self, *items: str) -> str:
        t = self
        if len(items) == 2:
            return t("{first} and {second}", first=items[0], second=items[1])
        return format_list(items, locale=self.language.locale) if items[1:] else "".join(items)

    def one_of(self, *items: str) -> str:
        return format_list(items, "or", self.language.locale)

    def money(self, reais: Decimal) -> str:
        return format_currency(reais, "BRL", locale=self.language.locale)

    def mm(self, value: float) -> str:
        return f"{self.number(value, 3)} mm"

    def rpm(self, value: float) -> str:
        return f"{self.rounded(value)} rpm"

    def celsius(self, value: float) -> str:
        return f"{self.number(value, 1)} °C"

    def shaft(self, mm: float) -> str:
        """'38 mm', or '34.925 mm (1 3/8")'."""
        sixty_fourths = mm / MM_PER_INCH * 64
        if not is_inch_size(mm) or abs(sixty_fourths - round(sixty_fourths)) > 1e-6:
            return self.mm(mm)
        whole, part = divmod(Fraction(round(sixty_fourths), 64), 1)
        inches = " ".join(str(each) for each in (whole, part) if each)
        return f'{self.mm(mm)} ({inches}")'

    def power(self, power: Power) -> str:
        """As it was given, and in the person's own unit if they have chosen another."""
        given = f"{self.number(power.amount, 2 if power.amount > 0.1 else 3)} {power.unit}"
        own = self.profile.power_unit
        return given if own in (power.unit, "cv") else f"{given} ({self.cv(power.cv, own)})"

    def cv(self, cv: float, unit: PowerUnit) -> str:
        return f"{self.rounded(cv / CV_PER[unit])} {unit}"

    @property
    def torque_unit(self) -> ShownTorqueUnit:
        usual = self.in_context("the torque unit shown first: N·m or kgf·m", "N·m")
        return self.profile.torque_unit or ("kgf·m" if usual == "kgf·m" else "N·m")

    def torque_figure(self, nm: float, digits: int = 3) -> str:
        return self.rounded(nm / NM_PER_KGFM if self.torque_unit == "kgf·m" else nm, digits)

    def torque(self, nm: float, digits: int = 3) -> str:
        return f"{self.torque_figure(nm, digits)} {self.torque_unit}"

    def torque_twice(self, nm: float) -> str:
        other = (
            f"{self.rounded(nm)} N·m"
            if self.torque_unit == "kgf·m"
            else f"{self.rounded(nm / NM_PER_KGFM)} kgf·m"
        )
        return f"{self.torque(nm)} ({other})"

    def machine(self, machine_id: str) -> str:
        """Portuguese and English are in the machine list; other languages translate the English."""
        machine = catalogue().machines.by_id.get(machine_id)
        if machine is None:
            return machine_id.replace("_", " ")
        listed = {"pt": machine.pt, "en": machine.en}
        return listed.get(self.language.locale.language) or self(machine.en)


@lru_cache(maxsize=512)
def _formatted(value: float, places: int, language: Language) -> str:
    text = f"{round(value, places) + 0:,.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).translate(_marks(language))


@cache
def _marks(language: Language) -> dict[int, int]:
    """Babel's locale data takes 4 MB, so what nearly every turn needs is in the language's file."""
    t = Localizer(language, Profile())
    sample = t.in_context("how this number is written", "1,234.5")
    return str.maketrans(",.", sample[1] + sample[-2])
