"""What is said first, whatever was asked: ⛔ to an unsafe idea, and 🛑 to unsafe damage."""

from collections.abc import Sequence

from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name
from acopla_bot.ui.screen import bold, code, lines
from acopla_core.catalogue import Size
from acopla_core.diagnosis import Evidence
from acopla_core.unsafe import unsafe_ideas


def danger(t: Localizer, evidence: Evidence) -> str | None:
    if not evidence.dangers:
        return None
    return lines(bold(t("🛑 Stop the machine and lock it out.")), *map(t, evidence.dangers))


def refusal(t: Localizer, names: Sequence[str], size: Size | None, damage: Evidence) -> str:
    """It has one mark, so a further idea or a danger in the same text adds only its line."""
    first, *others = ideas = [unsafe_ideas()[each] for each in names]
    dangers = Evidence(damage.seen.difference(*(each.covers for each in ideas))).dangers
    return lines(
        bold(f"⛔ {t(first.no)}"),
        t(first.why),
        t(first.instead),
        _figure(t, names, size),
        *(bold(t(each.no)) for each in others),
        bold(t("Stop the machine and lock it out.")) if dangers else None,
        *map(t, dangers),
    )


def _figure(t: Localizer, names: Sequence[str], size: Size | None) -> str | None:
    if not size:
        return None
    name = size_name(t, size.family, size.name)
    if "overboring" in names:
        return t("{size} takes at most {bore}.", size=name, bore=t.mm(size.max_bore_mm))
    if size.element_code and names[0].endswith("_element"):
        return t("Element for {size}: {code}", size=name, code=code(size.element_code))
    return None
