"""Stages 4 to 6: tokens into facts, and facts into a request for each drive."""

from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import chain

from acopla_bot.model.answers import mentioned
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import SHAFTS, Problem, Topic
from acopla_bot.reading import account, layout
from acopla_bot.reading.articles.sizes import size_candidates, unknown_model
from acopla_bot.reading.context import Context
from acopla_bot.reading.cover import cover
from acopla_bot.reading.dials import measurements
from acopla_bot.reading.duty import bare
from acopla_bot.reading.duty.corrections import Correction, bare_correction, corrected
from acopla_bot.reading.duty.drive import Item, item
from acopla_bot.reading.duty.evidence import with_evidence
from acopla_bot.reading.duty.items import MOST_ITEMS
from acopla_bot.reading.duty.rivals import add_rivals
from acopla_bot.reading.duty.shafts import find_shafts
from acopla_bot.reading.duty.shafts.rivals import add_shaft_rivals
from acopla_bot.reading.duty.words.machines import PLACED, machine_facts
from acopla_bot.reading.duty.words.sides import side_facts
from acopla_bot.reading.duty.words.wishes import word_facts
from acopla_bot.reading.facts import KIND, About, Fact
from acopla_bot.reading.layout import Field
from acopla_bot.reading.lexicon import Phrase, lexicon, phrase_of
from acopla_bot.reading.rules import NOISE, RULES
from acopla_bot.reading.tokens import Token, tokenize
from acopla_core.alignment import Readings
from acopla_core.lookup import Match
from acopla_core.units import PowerUnit

Expecting = Topic | Tool | None
"""The question in hand, which a bare number answers. `Tool.ALIGNMENT` asks for its readings."""


@dataclass(frozen=True)
class Reading:
    items: tuple[Item, ...] = (Item(Request()),)  # One a drive, and never none.
    more_items: int = 0  # Drives beyond the most that one message is answered for.
    unread: tuple[str, ...] = ()
    matches: tuple[Match, ...] = ()
    unknown_model: str | None = None
    readings: Readings | None = None
    bare_angle: bool = False  # An angular reading with no unit, held in `angular_deg`.
    has_measurements: bool = False
    correction: Correction | None = None
    denied_machines: frozenset[str] = frozenset()
    machine_is_a_place: bool = False  # It only says where the drive is: "beside the kiln".

    @property
    def request(self) -> Request:
        return self.items[0].request

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.items[0].problems

    @property
    def bores_mm(self) -> tuple[float, ...]:
        return tuple(filter(None, self.request.shafts.values()))

    def saying(self, request: Request) -> "Reading":
        return replace(self, items=(Item(request, self.problems),))

    @property
    def stray_figure(self) -> bool:
        """Beside the size and its alignment readings."""
        return bool(self.request.shafts) or any(map(str.isdigit, "".join(self.unread)))

    @cached_property
    def topics(self) -> frozenset[Topic]:
        return frozenset(mentioned(self.request))

    @property
    def is_empty(self) -> bool:
        return not (self.topics or self.problems or self.has_a_wish)

    @property
    def has_a_wish(self) -> bool:
        """It says something that answers no question."""
        request = self.request
        wishes = (
            request.families,
            request.unwanted,
            request.hz,
            request.gearbox,
            request.quantity,
            request.direct,
        )
        return any(wishes)


def says_unsure(text: str) -> bool:
    return _opening(text[:60]) in {*lexicon().untagged["unsure"], ("?",), ("-",)}


@lru_cache(maxsize=512)
def _opening(text: str) -> Phrase:
    return phrase_of([each for each in tokenize(text) if each.text not in ".!,"])


@lru_cache(maxsize=16_384)  # A list repeats its cells.
def read_field(
    cells: tuple[Field, ...], topic: Topic | None, power_unit: PowerUnit, is_a_family: bool = False
) -> Reading:
    """Values that are known to be of one field, such as a row's kW and cv."""
    tokens = [each for cell in cells for each in layout.field(cell)]
    found = RulesFound(tokens, lexicon().language_of(tokens))
    # Outside the family's column, a word such as "jaw" is the machine's kind, not the coupling's.
    facts = [each for each in found.facts(topic) if is_a_family or each.role != KIND]
    return reading_of(cells[0].text, found.context, facts, [facts], topic, power_unit)


class RulesFound:
    """Stage 4, which runs once for a text, whatever question it may be the answer to."""

    def __init__(self, tokens: list[Token], language: str) -> None:
        tokens, self._noise = _without_noise(tokens)
        self.context = Context(tokens, language)
        self._candidates = list(RULES.candidates(tokens))

    def facts(self, expecting: Expecting) -> list[Fact]:
        """Stages 5 and 6. Every figure among the tokens lies within one of the facts."""
        tokens = self.context.tokens
        sizes = size_candidates(tokens, expecting is Topic.SIZE)
        facts = list(map(copy, cover(chain(self._candidates, sizes), len(tokens))))
        facts = _placed(self.context, facts, expecting) + self._noise
        return sorted(facts, key=lambda each: each.start)


def _placed(context: Context, facts: list[Fact], expecting: Expecting) -> list[Fact]:
    """With the shafts' owners, the words and the corrections, and each bare figure in its field."""
    if expecting is Tool.ALIGNMENT:
        facts = measurements.with_the_axes_in_order(context, facts)
    elif not isinstance(expecting, Topic):
        facts = measurements.with_a_bare_pair(context, facts)
    topic = expecting if isinstance(expecting, Topic) else None
    facts = find_shafts(
        context,
        with_evidence(context, facts),
        topic in SHAFTS
        or (topic in (Topic.HOURS, Topic.STARTS) and _names_an_owner(context))
        or ("drawing" in context.present and not context.present & {"cv", "hp", "kw", "rpm"}),
    )
    words = chain(
        machine_facts(context),
        side_facts(context, topic is Topic.SIDE),
        word_facts(context, facts, topic in (Topic.MACHINE, Topic.LOAD)),
    )
    facts = corrected(context, sorted([*facts, *words], key=lambda each: each.start))
    facts = bare.as_a_speed_or_a_power(context, bare.as_the_answer(context, facts, topic))
    account.doubt_what_is_touched(context, facts)
    add_shaft_rivals(context, facts)
    add_rivals(context, facts)
    return facts


def _names_an_owner(context: Context) -> bool:
    """'O da máquina é 20' is about a shaft, whatever was asked."""
    owned = "of_the" in context.present and context.present & {"machine", "equipment", "motor"}
    timed = context.present & {"hour", "day", "shift", "starts", "times", "runs", "switches"}
    return bool(owned or "driven_side" in context.present) and not timed


def _without_noise(tokens: list[Token]) -> tuple[list[Token], list[Fact]]:
    noise = cover(NOISE.candidates(tokens), len(tokens))
    kept: list[Token] = []
    done = 0
    for fact in noise:
        kept += tokens[done : fact.start]
        done, fact.start, fact.end = fact.end, len(kept), len(kept)
    return kept + tokens[done:], noise


def reading_of(
    text: str,
    context: Context,
    facts: list[Fact],
    groups: list[list[Fact]],
    expecting: Expecting,
    power_unit: PowerUnit,
    rest: tuple[str, ...] = (),
) -> Reading:
    topic = expecting if isinstance(expecting, Topic) else None
    items = [item(text, context, each, topic, power_unit) for each in groups[:MOST_ITEMS]]
    unused, unread = (
        rest + account.unused(text, context, facts),
        account.unread(text, context, facts),
    )
    left_over = {"unused": account.quoted(unused), "unread": account.quoted(unread)}
    if len(items) == 1 and (unused or unread):
        items = [replace(items[0], request=items[0].request.but(**left_over))]
    readings, bare_angle = measurements.readings(context, facts)
    named = (match for each in facts if each.about is About.SIZE for match in each.value)
    matches = tuple({match.size.key: match for match in named}.values())
    unknown = None if matches else unknown_model(text, context, facts, expecting)
    machines = [each for each in facts if each.about is About.MACHINE]
    return Reading(
        items=tuple(items),
        more_items=len(groups) - len(items),
        unread=unused + unread,
        matches=matches,
        unknown_model=unknown,
        readings=readings,
        bare_angle=bare_angle,
        has_measurements=any(each.about is About.MEASURE for each in facts),
        correction=bare_correction(text, context, facts),
        denied_machines=frozenset(
            machine.id
            for each in machines
            if each.denied
            for machine in each.value.meaning.machines
        ),
        machine_is_a_place={each.role for each in machines} == {PLACED},
    )
