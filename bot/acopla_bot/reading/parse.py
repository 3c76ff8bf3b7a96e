"""All that a text says, in Portuguese or English, whichever is set."""

from functools import cached_property, lru_cache

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading import account
from acopla_bot.reading.articles.orders import Order, read_order
from acopla_bot.reading.context import Context
from acopla_bot.reading.dials import has_dial_readings
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.duty.items import drives
from acopla_bot.reading.duty.reading import Expecting, Reading, RulesFound, reading_of
from acopla_bot.reading.facts import Fact
from acopla_bot.reading.intent import Wish, wish_of
from acopla_bot.reading.makes import Mention, mentions, tagged_without
from acopla_bot.reading.makes.compared import Compared, compared
from acopla_bot.reading.makes.pieces import Span
from acopla_bot.reading.signs import Report, read_failure
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import recoded
from acopla_core.catalogue import catalogue
from acopla_core.units import PowerUnit


class Parse:
    """The text is tokenised once, and each subject is read from those tokens when it is needed."""

    def __init__(self, typed: str, power_unit: PowerUnit) -> None:
        within, self._left_out = account.within_limit(recoded(typed))
        self.text, self._power_unit = Text(within), power_unit
        self._readings: dict[Expecting, Reading] = {}

    @cached_property
    def _other_makes(self) -> tuple[tuple[Mention, ...], list[Span]]:
        return mentions(self.text)

    @cached_property
    def _rules(self) -> RulesFound:
        return RulesFound(tagged_without(self.text, self._other_makes[1]), self.text.language)

    @cached_property
    def facts(self) -> list[Fact]:
        return self._rules.facts(None)

    @property
    def context(self) -> Context:
        return self._rules.context

    @property
    def duty(self) -> Reading:
        """With no question in hand."""
        return self.answering(None)

    def answering(self, expecting: Expecting) -> Reading:
        """The same facts, with a bare figure taken as the answer to this question."""
        if expecting not in self._readings:
            facts = self._rules.facts(expecting) if expecting else self.facts
            self._readings[expecting] = reading_of(
                self.text.typed,
                self.context,
                facts,
                drives(self.context, facts),
                expecting,
                self._power_unit,
                self._left_out,
            )
        return self._readings[expecting]

    @property
    def makes(self) -> tuple[Mention, ...]:
        return self._other_makes[0]

    @property
    def make_spans(self) -> list[Span]:
        return self._other_makes[1]

    @cached_property
    def compared(self) -> Compared:
        return compared(self.text, self.context, self.facts)

    @cached_property
    def failure(self) -> Report:
        return read_failure(self.text)

    @cached_property
    def has_dial_readings(self) -> bool:
        return has_dial_readings(self.text)

    @cached_property
    def order(self) -> Order:
        return read_order(self.text)

    @cached_property
    def wish(self) -> Wish:
        return wish_of(self)


@lru_cache(maxsize=64)  # A turn is stepped again after each read from the database.
def parse(typed: str, power_unit: PowerUnit = "cv") -> Parse:
    return Parse(typed, power_unit)


def read(typed: str, expecting: Expecting = None, power_unit: PowerUnit = "cv") -> Reading:
    """For a text that can only be about a duty, such as a cell or a command's option."""
    if expecting is Topic.MACHINE and (name := typed.strip()) in catalogue().machines.by_id:
        return Reading((Item(Request(machine=name)),))
    return parse(typed, power_unit).answering(expecting)
