"""A parse as one flat value, for the handlers."""

from dataclasses import dataclass, field
from typing import Any

from acopla_bot.model.tools import Tool
from acopla_bot.reading import parse as parsing
from acopla_bot.reading.dials import says
from acopla_bot.reading.duty import reading as duty
from acopla_bot.reading.duty.items import UNITS
from acopla_bot.reading.duty.reading import Expecting, says_unsure
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.makes import Mention
from acopla_bot.reading.makes.compared import Compared
from acopla_bot.reading.parse import parse
from acopla_core.units import PowerUnit

_OLD: dict[str, Any] = {each: each for each in Tool} | {
    "fact": Tool.CARD,
    "shims": Tool.ALIGNMENT,
    "quote": Intent.PRICE,
    "thanks": Intent.CHAT,
    "help": Intent.OTHER,
}


@dataclass(frozen=True)
class Reading(duty.Reading):
    intent: Any = Intent.OTHER
    asked: bool = False
    other_makes: tuple[Mention, ...] = ()
    compared: Compared = field(default_factory=Compared)
    dials: bool = False
    power_unit: PowerUnit | None = None
    what_if: bool = False
    unsure: bool = False
    same: bool = False
    back: bool = False
    past: bool = False
    agrees: bool = False
    greeting: bool = False
    lone_figure: bool = False

    @property
    def tool(self) -> Tool | None:
        return self.intent if isinstance(self.intent, Tool) and self.asked else None


def read(text: str, expecting: Expecting = None, power_unit: PowerUnit = "cv") -> Reading:
    said = parse(text, power_unit)
    own, wish, tags = parsing.read(text, expecting, power_unit), said.wish, said.context.present
    fields = {name: getattr(own, name) for name in own.__dataclass_fields__}
    intent = _OLD.get(wish.intent) or Intent(wish.intent)
    if intent is Intent.ANSWER:
        intent = Tool.CARD if own.matches else Intent.OTHER if own.is_empty else Intent.SELECT
    if intent is Tool.ALIGNMENT and (said.has_dial_readings or says(said.text, "by_hand")):
        return Reading(intent=Tool.ALIGNMENT, asked=True, matches=own.matches, dials=True)
    phrases, opening = lexicon().untagged, duty._opening(text)
    answers = expecting and own.topics and intent in (Intent.OTHER, Intent.CHAT)
    return Reading(
        **fields | ({"unknown_model": None} if said.makes else {}),
        intent=Intent.SELECT if answers else intent,
        asked=wish.is_asked,
        other_makes=said.makes,
        compared=said.compared,
        power_unit=next((UNITS[each] for each in ("kw", "hp", "cv") if each in tags), None),
        what_if=any(opening[:n] in phrases["what_if"] for n in (1, 2, 3)),
        unsure=says_unsure(text) or (opening[:-1] in phrases["unsure"] and own.is_empty),
        past="old" in tags
        and not (tags & {"now", "corrector"} or any(each.denied for each in said.facts)),
        agrees=opening in phrases["agrees"],
        back=opening in phrases["back"],
        same=len(said.context.tokens) < 7
        and bool(tags & {"same", "both"})
        and "figure" not in tags,
        greeting="thanks" not in tags,
    )
