"""Stage 7: what the person wants done.

A linear model, learnt from data/language/*/examples/, gives each intent a probability. Such a model
is poor at noticing what it does not know, so the facts have a say before it and after it:

1. Some facts settle the intent, unless the words clearly ask for one of a few others: `_SETTLED`.
2. Otherwise the likeliest intent stands, if it has a clear margin. If that finds no request, a word
   that belongs to one intent still does.
3. Otherwise, if two intents share the likelihood, they are rivals, and the person can be asked.
4. Otherwise the intent is what the facts imply, and nothing was asked for: `_implied`.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import TYPE_CHECKING, NamedTuple

from acopla_bot.reading.dials.calipers import measurements, says
from acopla_bot.reading.facts import KIND, About, covered
from acopla_bot.reading.intent.features import features, names_a_coupling
from acopla_bot.reading.intent.model import model
from acopla_bot.reading.replies import ShortReply, size_number
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.diagnosis import Evidence

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse


class Intent(StrEnum):
    """The intents that code names. Any other file of examples is an intent too."""

    SELECT = auto()
    CHECK = auto()
    CARD = auto()
    FACT = auto()
    DIMENSIONS = auto()
    ASSEMBLY = auto()
    REPLACEMENT = auto()
    ALIGNMENT = auto()
    SHIMS = auto()
    DRAWING = auto()
    IDENTIFY = auto()
    DIAGNOSE = auto()
    COMPARE = auto()
    CHOICE = auto()
    PRICE = auto()
    QUOTE = auto()
    UPKEEP = auto()  # It has no examples: only what its reader accounts for may change a price.
    UNSAFE = auto()  # Never a wish: its examples teach reading/unsafe.py.
    HELP = auto()
    THANKS = auto()
    GREETING = auto()
    ANSWER = auto()
    AGAIN = auto()  # The last question, of something else.
    ANSWER_NOW = auto()
    OTHER = auto()


@dataclass(frozen=True)
class Wish:
    intent: str
    is_asked: bool  # Otherwise the facts only imply it, as a size's name does its card.
    is_sure: bool = False
    rival: str | None = None  # Another intent that is about as likely.
    scores: Mapping[str, float] = field(default_factory=dict)  # The likeliest first.
    reason: str = ""  # What decided it.

    def reads_as(self, intent: str) -> bool:
        """Whether the words clearly say this, whatever its facts imply."""
        return self.scores.get(intent, 0) >= _WITH_NO_FACTS


# In probabilities.
_CLEAR, _MARGIN, _SURE, _RIVALS_TOGETHER = 0.55, 0.25, 0.9, 0.6

_WITH_NO_FACTS = 0.75  # What it takes to act on words alone.

_NEITHER = (Intent.ANSWER, Intent.OTHER)
# These mean something only in the light of what went before, so the router reads them.
ASK_FOR_NOTHING = (*_NEITHER, Intent.AGAIN, Intent.ANSWER_NOW, *ShortReply)
_SMALL_TALK = (Intent.GREETING, Intent.THANKS, Intent.HELP)
_NAMES = {About.SIZE, About.FAMILY, About.ASIDE, About.BARE}
_A_POWER = {About.POWER, About.TORQUE}
_A_SPEED = {About.SPEED, About.POLES}
_A_DUTY = {*_A_POWER, *_A_SPEED, About.PEAK, About.HOURS, About.STARTS, About.SHAFT, About.FRAME}


# The tags of the words that belong to one intent alone.
_OWN_WORDS = (
    Intent.PRICE,
    Intent.ASSEMBLY,
    Intent.REPLACEMENT,
    Intent.DIMENSIONS,
    Intent.DRAWING,
    Intent.CHECK,
)


class _Said:
    """The facts of a text, as the rows below ask about them."""

    def __init__(self, parse: "Parse") -> None:
        self.parse = parse
        self.kinds = kinds = {each.about for each in parse.facts}
        self.size = About.SIZE in kinds
        self.power = bool(kinds & _A_POWER)
        self.whole_duty = self.power and bool(kinds & _A_SPEED) and About.MACHINE in kinds
        self.has_no_words = all(each.kind != "word" for each in parse.text.pieces)

    @property
    def kind(self) -> bool:
        return any(each.role == KIND for each in self.parse.facts)

    @property
    def only_names(self) -> bool:
        """And no word that belongs to one intent."""
        return not (self.kinds - _NAMES or self.parse.has(*_OWN_WORDS))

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
        if self.power or self.kinds & {*_A_SPEED, About.ALIGNMENT} or parse.makes:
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
        if self.power or self.kinds & {*_A_SPEED, About.ALIGNMENT} or not parse.has("num"):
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


class _Row(NamedTuple):
    name: str
    applies: Callable[[_Said], bool]
    intent: Intent
    unless: Collection[Intent] = ()  # The words clearly ask for one of these.


_WORK = (Intent.ASSEMBLY, Intent.REPLACEMENT, Intent.ALIGNMENT, Intent.SHIMS, Intent.DRAWING)
_NOT_TECHNICAL = (*_NEITHER, Intent.QUOTE)
_SETTLED = (
    _Row("dial readings", lambda said: said.parse.has_dial_readings, Intent.SHIMS),
    _Row(
        "a danger",
        lambda said: said.danger,
        Intent.DIAGNOSE,
        unless=(Intent.SELECT, Intent.PRICE, Intent.QUOTE, Intent.CARD, Intent.FACT, *_WORK),
    ),
    _Row(
        "a quote for what is in no catalogue",
        lambda said: said.asks_for_an_item and "quote" in _alike(said.parse),
        Intent.QUOTE,
        unless=(Intent.SELECT, Intent.DIAGNOSE, Intent.DIMENSIONS),
    ),
    _Row(
        "the price of what is in no catalogue",
        lambda said: said.asks_for_an_item,
        Intent.PRICE,
        unless=(Intent.QUOTE, Intent.SELECT, Intent.DIAGNOSE, Intent.DIMENSIONS),
    ),
    _Row(
        "articles with their quantities",
        lambda said: said.is_an_order and not said.parse.has(*_OWN_WORDS[1:]),
        Intent.QUOTE,
        unless=(Intent.PRICE, Intent.DIAGNOSE),
    ),
    _Row(
        "a quantity of what is in focus",
        lambda said: said.counts_what_is_in_focus and not said.parse.has(*_OWN_WORDS[1:]),
        Intent.QUOTE,
        unless=(
            Intent.PRICE,
            Intent.DIAGNOSE,
            Intent.CARD,
            Intent.CHECK,
            Intent.SELECT,
            Intent.OTHER,
        ),
    ),
    _Row(
        "a coupling that is not known, or its measurements",
        lambda said: said.is_to_be_identified,
        Intent.IDENTIFY,
        unless=(Intent.DIAGNOSE, Intent.PRICE, Intent.QUOTE, Intent.OTHER, *_WORK),
    ),
    _Row(
        "things set against each other",
        lambda said: said.parse.compared.is_asked and not said.parse.makes,
        Intent.COMPARE,
    ),
    _Row(
        "a question about an attribute",
        lambda said: (
            said.parse.asked.is_a_question
            and (not said.parse.asked.may_be_foreign or _names_ours(said))
        ),
        Intent.FACT,
        unless=(Intent.SHIMS,),
    ),
    _Row(
        "an attribute's name with little else, or in a question that may be foreign",
        lambda said: said.parse.asked.is_only_named or said.parse.asked.is_a_question,
        Intent.FACT,
        unless=(*_NOT_TECHNICAL, Intent.SHIMS, Intent.DIAGNOSE, Intent.IDENTIFY),
    ),
    _Row(
        "a power, a speed and a machine, with no size and no damage",
        lambda said: said.whole_duty and not (said.size or said.damage),
        Intent.SELECT,
        unless=(Intent.CHECK,),
    ),
    _Row(
        "alignment readings",
        lambda said: About.ALIGNMENT in said.kinds and not (said.power or said.damage),
        Intent.ALIGNMENT,
        unless=(Intent.SHIMS, Intent.DIAGNOSE),
    ),
    _Row(
        "a family that is refused",
        lambda said: any(each.about is About.FAMILY and each.denied for each in said.parse.facts),
        Intent.SELECT,
        unless=(Intent.DIAGNOSE, Intent.COMPARE),
    ),
    _Row(
        "whether a size of this number would do",
        lambda said: (
            said.parse.choice.asks_if_it_holds
            and bool(said.parse.asked.size_number)
            and said.only_names
            and not (said.damage or said.parse.has("element", "hub"))
        ),
        Intent.CHOICE,
        unless=(Intent.PRICE, Intent.QUOTE, Intent.FACT, Intent.DIMENSIONS, Intent.COMPARE, *_WORK),
    ),
    _Row("only words about the choice", lambda said: said.parse.choice.is_all, Intent.CHOICE),
    _Row(
        "the price of a neighbouring size, or of a kind",
        lambda said: (
            (said.parse.choice.names_a_neighbour or said.kind)
            and said.parse.has("price")
            and not said.kinds - _NAMES
        ),
        Intent.PRICE,
        unless=(Intent.QUOTE, Intent.COMPARE, Intent.CHECK),
    ),
    _Row(
        "a neighbouring size, with no duty",
        lambda said: said.parse.choice.names_a_neighbour and said.only_names and not said.damage,
        Intent.CHOICE,
        unless=(
            Intent.PRICE,
            Intent.QUOTE,
            Intent.FACT,
            Intent.DIMENSIONS,
            Intent.DIAGNOSE,
            *_WORK,
        ),
    ),
    _Row(
        "a wish for a kind",
        lambda said: (
            said.kind
            and not (said.size or said.parse.is_worded_as_elliptical or said.parse.has("compare"))
        ),
        Intent.SELECT,
        unless=(
            Intent.PRICE,
            Intent.QUOTE,
            Intent.FACT,
            Intent.DIMENSIONS,
            Intent.DIAGNOSE,
            Intent.IDENTIFY,
            *_WORK,
        ),
    ),
    _Row(
        "a power and a speed, with no size",
        lambda said: said.power and bool(said.kinds & _A_SPEED) and not said.size,
        Intent.SELECT,
        unless=(Intent.DIAGNOSE, Intent.OTHER, Intent.CHECK, Intent.COMPARE, *_WORK),
    ),
)


def wish_of(parse: "Parse") -> Wish:
    said = _Said(parse)
    upkeep = parse.upkeep
    is_of_a_drive = said.power or said.kinds >= {About.SHAFT, About.MACHINE}
    if (upkeep.is_asked or (upkeep.changes and not said.damage)) and not is_of_a_drive:
        return Wish(Intent.UPKEEP, upkeep.is_asked, upkeep.is_sure, reason="a change to the list")
    if said.has_no_words and parse.facts:
        return Wish(_implied(said) or Intent.ANSWER, False, reason="only figures")
    scores = model().scores(features(parse))
    possible = {
        intent: score for intent, score in scores.items() if _is_possible(intent, score, said)
    }
    (best, first), (next_best, second), *_ = possible.items()
    is_clear = first >= _CLEAR and first - second >= _MARGIN
    for row in _SETTLED:
        if row.applies(said) and not (is_clear and best in row.unless):
            is_sure = len(row.unless) < 2 or scores[row.intent] >= _SURE
            return Wish(row.intent, True, is_sure, None, scores, row.name)
    if is_clear and best not in ASK_FOR_NOTHING:
        is_asked = not (said.only_facts or said.has_no_words)
        return Wish(best, is_asked, first >= _SURE, None, scores, "a clear margin")
    is_none_of_ours = best == Intent.OTHER and (parse.strangers or not _names_ours(said))
    is_settled = is_clear and (is_none_of_ours or best not in (*_NEITHER, Intent.AGAIN))
    if not is_settled and (worded := _by_its_own_word(said)):
        return Wish(worded, True, False, None, scores, "one intent's own word")
    if is_clear:
        implied = _implied(said) if best != Intent.OTHER or not parse.strangers else None
        is_foreign = best == Intent.OTHER and parse.has("off_topic")
        intent = best if is_foreign else implied or best
        return Wish(
            intent, False, intent == best and first >= _SURE, None, scores, "a clear margin"
        )
    are_tasks = {best, next_best}.isdisjoint((*ASK_FOR_NOTHING, *_SMALL_TALK))
    if are_tasks and first + second >= _RIVALS_TOGETHER and not said.only_facts:
        return Wish(best, False, False, next_best, scores, "two are about as likely")
    intent = _implied(said) or max(_NEITHER, key=scores.__getitem__)
    return Wish(intent, False, False, None, scores, "no clear margin")


def _names_ours(said: _Said) -> bool:
    points = "it" in _alike(said.parse)
    return names_a_coupling(said.parse) or (points and About.MACHINE not in said.kinds)


def _by_its_own_word(said: _Said) -> Intent | None:
    """For a short text that the model makes nothing of, and that holds nothing foreign."""
    parse = said.parse
    named = [each for each in _OWN_WORDS if parse.has(each)]
    if len(named) != 1 or parse.has("off_topic", "not") or said.kinds & _A_DUTY:
        return None
    if parse.strangers > _names_ours(said) + bool(parse.pointing) or parse.order.terms:
        return None
    if named == [Intent.PRICE] and "quote" in _alike(parse):
        return Intent.QUOTE
    is_a_size = size_number(parse.context, parse.facts, is_elliptical=False)
    has_a_loose_figure = said.kinds & {About.BARE, About.ASIDE} and parse.has_figures
    return None if has_a_loose_figure and not is_a_size else named[0]


def _alike(parse: "Parse") -> set[str]:
    return vocabulary("intents").keys_in(parse.text.pieces, "alike")


def _is_possible(intent: str, score: float, said: _Said) -> bool:
    """A greeting does not hide the duty that follows it, and a text with a size is ours."""
    if intent == Intent.UNSAFE:
        return False
    if intent in _SMALL_TALK:
        return not said.power
    if intent == Intent.CHOICE:  # New figures change the duty, whatever is asked of them.
        is_worded = said.parse.choice.step or said.parse.choice.asks_why
        is_likely = score >= _WITH_NO_FACTS and not said.damage
        return bool(is_worded or is_likely) and said.only_names
    if intent == Intent.SELECT and score < _WITH_NO_FACTS:
        return bool(said.kinds - {About.ASIDE, About.BARE}) or said.parse.has("coupling", "select")
    return intent != Intent.OTHER or not (said.size or said.parse.makes)


def _implied(said: _Said) -> Intent | None:
    if About.ALIGNMENT in said.kinds:
        return Intent.ALIGNMENT
    if said.power:
        return Intent.SELECT
    if said.damage and names_a_coupling(said.parse):
        return Intent.DIAGNOSE
    if said.size or said.parse.makes or About.UNKNOWN_MODEL in said.kinds:
        return Intent.CARD
    if said.kinds & _A_DUTY:
        return Intent.SELECT
    return Intent.IDENTIFY if About.MEASURE in said.kinds else None
