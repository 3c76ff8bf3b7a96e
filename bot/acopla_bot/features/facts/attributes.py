"""All that can be asked about a size. A new attribute is a row here and words in attributes.toml."""

from collections.abc import Callable
from typing import NamedTuple

from acopla_bot.features.facts import answers, practice
from acopla_bot.features.facts.answers import Question
from acopla_bot.model.tools import Tool
from acopla_bot.ui import dimensions
from acopla_bot.ui.localizer import Localizer
from acopla_core.catalogue import Size


class Attribute(NamedTuple):
    of_a_size: Callable[[Localizer, Size, Question], str] | None
    detail: Tool = Tool.DIMENSIONS  # Where its button leads.
    in_general: Callable[[Localizer, Question], str] | None = None  # If it needs no size.


def _plain(answer: Callable[[Localizer, Size], str], detail: Tool = Tool.DIMENSIONS) -> Attribute:
    return Attribute(lambda t, size, _: answer(t, size), detail)


def _practice(topic: str, detail: Tool = Tool.ASSEMBLY) -> Attribute:
    return Attribute(
        lambda t, size, _: practice.for_a_size(t, size, topic),
        detail,
        lambda t, _: practice.in_general(t, topic),
    )


def _not_held(what: Callable[[Localizer], str]) -> Attribute:
    def say(t: Localizer, *_: object) -> str:
        return t(
            "I don't have {what}: it is not in my catalogue data. Ask the maker.", what=what(t)
        )

    return Attribute(say, in_general=say)


ATTRIBUTES = {
    "rated_torque": _plain(answers.rated_torque),
    "top_speed": _plain(answers.top_speed),
    "most_power": Attribute(answers.most_power, Tool.CHECK),
    "max_bore": Attribute(answers.max_bore),
    "key": Attribute(None, Tool.DRAWING, answers.key),
    "supply": _plain(dimensions.supply),
    "weight": _plain(answers.weight),
    "part_weight": _plain(answers.part_weight),
    "inertia": _plain(answers.inertia),
    "twist": _plain(answers.twist),
    "outside_diameter": _plain(answers.outside_diameter),
    "length": _plain(answers.length),
    "hub_diameter": _plain(answers.hub_diameter),
    "hub_length": _plain(answers.hub_length),
    "element_measures": _plain(answers.element_measures),
    "lobes": _plain(answers.lobes),
    "belts": _plain(answers.belts),
    "gap": _plain(answers.gap, Tool.ASSEMBLY),
    "bolt_torque": _plain(answers.bolt_torque, Tool.ASSEMBLY),
    "misalignment": _plain(answers.misalignment(), Tool.ALIGNMENT),
    "radial": _plain(answers.misalignment("radial"), Tool.ALIGNMENT),
    "angular": _plain(answers.misalignment("angular"), Tool.ALIGNMENT),
    "axial": _plain(answers.misalignment("axial"), Tool.ALIGNMENT),
    "temperature": _plain(dimensions.ambient, Tool.CARD),
    "material": _plain(answers.material, Tool.CARD),
    "lubrication": _plain(answers.lubrication, Tool.ASSEMBLY),
    "upright": _plain(dimensions.upright, Tool.CARD),
    "moving": _plain(answers.moving, Tool.REPLACEMENT),
    "code": _plain(answers.codes, Tool.CARD),
    "element_code": _plain(answers.element_code, Tool.CARD),
    "hubs_code": _plain(answers.hubs_code, Tool.CARD),
    "equivalent": _plain(answers.equivalent, Tool.CARD),
    "drop_in": _plain(answers.drop_in),
    "grease_type": _practice("grease_type"),
    "grease_interval": _practice("grease_interval"),
    "grease_amount": _practice("grease_amount"),
    "heating": _practice("heating"),
    "pulling": _practice("pulling"),
    "wear": _practice("wear", Tool.REPLACEMENT),
    "storing": _practice("storing", Tool.REPLACEMENT),
    "guard": _practice("guard", Tool.REPLACEMENT),
    "lock_out": _practice("lock_out", Tool.REPLACEMENT),
    "bolt_size": _not_held(lambda t: t("the bolts' size or number")),
    "hardness": _not_held(lambda t: t("the element's hardness")),
    "chemicals": _not_held(lambda t: t("its resistance to oil, water or chemicals")),
    "stiffness": _not_held(lambda t: t("its stiffness")),
    "life": _not_held(lambda t: t("its service life")),
    "colour": _not_held(lambda t: t("its colour")),
    "warranty": _not_held(lambda t: t("the warranty")),
    "certificates": _not_held(lambda t: t("certificates or tax codes")),
}
