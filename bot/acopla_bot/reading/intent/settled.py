"""The facts that settle an intent before the model has its say. The first row that applies wins."""

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, NamedTuple

from acopla_bot.reading.facts import MULTIPLE, About
from acopla_bot.reading.intent.intents import NEITHER, Intent
from acopla_bot.reading.intent.said import A_SPEED, NAMES, OWN_WORDS, Said, alike, names_ours

if TYPE_CHECKING:
    pass


class _Row(NamedTuple):
    name: str
    applies: Callable[[Said], bool]
    intent: Intent
    unless: Collection[Intent] = ()  # The words clearly ask for one of these.


_WORK = (Intent.ASSEMBLY, Intent.REPLACEMENT, Intent.ALIGNMENT, Intent.SHIMS, Intent.DRAWING)
_NOT_TECHNICAL = (*NEITHER, Intent.QUOTE)
SETTLED = (
    _Row("dial readings", lambda said: said.parse.has_dial_readings, Intent.SHIMS),
    _Row(
        "a danger",
        lambda said: said.danger,
        Intent.DIAGNOSE,
        unless=(Intent.SELECT, Intent.PRICE, Intent.QUOTE, Intent.CARD, Intent.FACT, *_WORK),
    ),
    _Row(
        "a quote for what is in no catalogue",
        lambda said: said.asks_for_an_item and "quote" in alike(said.parse),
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
        "an order with a line for each article, and no question",
        lambda said: (
            said.is_an_order
            and len(said.parse.order.asked) > 1
            and "\n" in said.parse.text.typed
            and not (said.parse.is_a_question or said.parse.has(*OWN_WORDS))
        ),
        Intent.QUOTE,
        unless=(Intent.DIAGNOSE,),
    ),
    _Row(
        "the price of so many of one article",
        lambda said: (
            said.parse.has("price")
            and said.is_an_order
            and len(said.parse.order.asked) == 1
            and "quote" not in alike(said.parse)
        ),
        Intent.PRICE,
        unless=(Intent.QUOTE,),
    ),
    _Row(
        "articles with their quantities",
        lambda said: said.is_an_order and not said.parse.has(*OWN_WORDS[1:]),
        Intent.QUOTE,
        unless=(Intent.PRICE, Intent.DIAGNOSE),
    ),
    _Row(
        "a quantity of what is in focus",
        lambda said: said.counts_what_is_in_focus and not said.parse.has(*OWN_WORDS[1:]),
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
        "a peak as a multiple of the rated torque",
        lambda said: not said.size and any(each.role == MULTIPLE for each in said.parse.facts),
        Intent.SELECT,
        unless=(Intent.CHECK, Intent.DIAGNOSE),
    ),
    _Row(
        "a question about an attribute",
        lambda said: (
            said.parse.asked.is_a_question
            and (not said.parse.asked.may_be_foreign or names_ours(said))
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
            and not said.kinds - NAMES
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
        lambda said: said.power and bool(said.kinds & A_SPEED) and not said.size,
        Intent.SELECT,
        unless=(Intent.DIAGNOSE, Intent.OTHER, Intent.CHECK, Intent.COMPARE, *_WORK),
    ),
)
