"""The facts of a text, as the rules for its intent ask about them."""

from typing import TYPE_CHECKING

from acopla_bot.reading.dials.calipers import measurements, says
from acopla_bot.reading.facts import KIND, About, covered
from acopla_bot.reading.intent.features import names_a_coupling
from acopla_bot.reading.intent.intents import Intent
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.diagnosis import Evidence

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse

NAMES = {About.SIZE, About.FAMILY, About.ASIDE, About.BARE}
_A_POWER = {About.POWER, About.TORQUE}
A_SPEED = {About.SPEED, About.POLES}
A_DUTY = {*_A_POWER, *A_SPEED, About.PEAK, About.HOURS, About.STARTS, About.SHAFT, About.FRAME}
# The tags of the words that belong to one intent alone.
OWN_WORDS = (
    Intent.PRICE,
    Intent.ASSEMBLY,
    Intent.REPLACEMENT,
    Intent.DIMENSIONS,
    Intent.DRAWING,
    Intent.CHECK,
)


class Said:
    """The facts of a text, as the rows below ask about them."""

    def __init__(self, parse: "Parse") -> None:
        self.parse = parse
        self.kinds = kinds = {each.about for each in parse.facts}
        self.size = About.SIZE in kinds
        self.power = bool(kinds & _A_POWER)
        self.whole_duty = self.power and bool(kinds & A_SPEED) and About.MACHINE in kinds
        self.has_no_words = all(each.kind != "word" for each in parse.text.pieces)

    @property
    def kind(self) -> bool:
        return any(each.role == KIND for each in self.parse.facts)

    @property
    def only_names(self) -> bool:
        """And no word that belongs to one intent."""
        return not (self.kinds - NAMES or self.parse.has(*OWN_WORDS))

    @property
    def damage(self) -> bool:
        return bool(self.parse.failure.evidence.symptoms)

    @property
    def danger(self) -> bool:
        symptoms = frozenset(self.parse.failure.evidence.symptoms)
        return bool(Evidence(symptoms).dangers) and "off_topic" not in self.parse.context.present

    @property
    def is_to_be_identified(self) -> bool:
        parse = self.parse
        if self.power or self.kinds & {*A_SPEED, About.ALIGNMENT} or parse.makes:
            return False
        asking = says(parse, "asking") - {"none"}
        if "which" in asking or (asking > {"kinds"} and "choosing" not in asking):
            return not parse.has("off_topic", "part") and len(parse.duty.matches) != 1
        if not parse.has_figures or self.kinds & {About.HOURS, About.STARTS, About.FRAME}:
            return False
        if parse.has("equipment", "motor") and About.SHAFT in self.kinds:
            return False
        extents, measured = says(parse, "extent") - {"other"}, measurements(parse).measured
        if self.size:  # It may ask about a figure of that size, or say which hub it has.
            is_open = len(parse.duty.matches) > 1 and not parse.is_a_question
            return is_open and bool(extents and measured)
        if says(parse, "kind") and parse.strangers < 2 and About.MACHINE not in self.kinds:
            return bool(measured) and (bool(extents) or parse.has("mm", "cm", "inch"))
        is_labelled = extents or (About.MEASURE in self.kinds and len(measured) > 1)
        return bool(is_labelled and measured and (says(parse, "part") or len(measured) > 1))

    @property
    def is_an_order(self) -> bool:
        """It counts articles that it names or points at, and tells of no drive and no failure."""
        parse = self.parse
        if self.power or self.kinds & {*A_SPEED, About.ALIGNMENT} or not parse.has("num"):
            return False
        order = parse.order
        counted = [each for each in order.asked if each.quantity]
        is_a_list = sum(each.is_named for each in counted) > 1 and any(
            each.sizes for each in counted
        )
        is_plain = not (order.strangers or order.unused or parse.is_a_question or self.damage)
        # The "um" of "o que é um MB42" orders nothing.
        is_counted = (
            order.adds
            or parse.text.pieces[0].kind == "digits"
            or any(each.quantity != 1 for each in counted)
        )
        is_named = is_counted and (order.names_goods or any(each.sizes for each in counted))
        return is_a_list or bool(is_plain and counted and is_named)

    @property
    def counts_what_is_in_focus(self) -> bool:
        if self.power or self.damage or self.parse.is_a_question or not self.parse.has("num"):
            return False
        order = self.parse.order
        is_counted = any(each.quantity for each in order.asked)
        return bool(is_counted and order.points and not (order.strangers or order.unused))

    @property
    def asks_for_an_item(self) -> bool:
        """A price or a quote, of something that a shop sells beside couplings."""
        if self.power or not self.parse.has("price"):
            return False
        order = self.parse.order
        is_uncounted = any(each.item and not each.quantity for each in order.asked)
        return order.names_goods or (is_uncounted and self.parse.has_figures and not self.size)

    @property
    def only_facts(self) -> bool:
        """Such as a size's name or a power, with no word that could ask for anything."""
        facts = [each for each in self.parse.facts if each.about is not About.ASIDE]
        used, makes = covered(facts), {start for start, _ in self.parse.make_spans}
        return bool(facts or makes) and all(
            at in used or each.start in makes or each.kind != "word" or "link" in each.tags
            for at, each in enumerate(self.parse.context.tokens)
        )


def names_ours(said: Said) -> bool:
    points = "it" in alike(said.parse)
    return names_a_coupling(said.parse) or (points and About.MACHINE not in said.kinds)


def alike(parse: "Parse") -> set[str]:
    return vocabulary("intents").keys_in(parse.text.pieces, "alike")
