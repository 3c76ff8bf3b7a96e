"""General practice, always marked as such and with its source."""

from acopla_bot.features.facts.answers import lubrication
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import lines
from acopla_core.catalogue import Size, catalogue
from acopla_core.catalogue.practice import advice_on


def for_a_size(t: Localizer, size: Size, topic: str) -> str:
    family = catalogue().families[size.family]
    if topic.startswith("grease") and not family.lubrication:
        return lubrication(t, size)
    printed = lubrication(t, size) if topic == "grease_interval" else None
    return lines(printed, in_general(t, topic, family.procedure))


def in_general(t: Localizer, topic: str, procedure: str | None = None) -> str:
    if not (advice := advice_on(topic, procedure)):
        return t("I don't know: I have no source for that figure. See the maker's manual.")
    sources = ", ".join(each.source for each in advice)
    return lines(
        *(t(each.text) for each in advice),
        t("General practice ({sources}), not the maker's word.", sources=sources),
    )
