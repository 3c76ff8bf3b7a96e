"""All that a text says, in Portuguese or English, whichever is set."""

from enum import Enum, auto
from functools import cached_property, lru_cache

from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading import account, replies
from acopla_bot.reading.articles.orders import Order, read_order
from acopla_bot.reading.articles.upkeep import Upkeep, read_upkeep
from acopla_bot.reading.attributes import Asked, asked
from acopla_bot.reading.choice import Choice, read_choice
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.dials import has_dial_readings
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.duty.items import drives
from acopla_bot.reading.duty.reading import Expecting, Reading, RulesFound, reading_of
from acopla_bot.reading.facts import KIND, About, Fact
from acopla_bot.reading.intent import Intent, Wish, wish_of
from acopla_bot.reading.issued import Said, read_issued
from acopla_bot.reading.lexicon import lexicon, phrase_of, tags_of
from acopla_bot.reading.makes import Mention, mentions, tagged_without
from acopla_bot.reading.makes.compared import Compared, compared
from acopla_bot.reading.makes.pieces import Span
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.signs import Report, read_failure
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import recoded
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.diagnosis import Evidence
from acopla_core.units import PowerUnit
from acopla_core.words import name_key


class Subject(Enum):
    """What a text can name beyond doubt. A task takes no text that names what is foreign to it."""

    DRIVE = auto()  # A power or a torque, with its unit.
    SIZE = auto()
    OTHER_MAKE = auto()
    QUOTE_TERM = auto()  # Such as the freight or a discount.


# People name these in passing, as in "the pump's Rotex 42", and do not mean a duty by them.
_IN_PASSING = {Topic.SIZE, Topic.MACHINE, Topic.LOAD, Topic.DRIVER}


class Parse:
    """The text is tokenised once, and each subject is read from those tokens when it is needed."""

    def __init__(self, typed: str, power_unit: PowerUnit) -> None:
        within, self._left_out = account.within_limit(recoded(typed))
        self.text: Text = Text(within)
        self._power_unit = power_unit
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
    def choice(self) -> Choice:
        return read_choice(self.text, self.context, self.facts)

    @cached_property
    def asked(self) -> Asked:
        return asked(self)

    @cached_property
    def failure(self) -> Report:
        return read_failure(self.text)

    @cached_property
    def issued(self) -> Said | None:
        return read_issued(self, self.text.language)

    @cached_property
    def has_dial_readings(self) -> bool:
        return has_dial_readings(self.text)

    @cached_property
    def order(self) -> Order:
        tokens = self.context.tokens
        kinds = {
            tokens[each.start].start: each.value[0] for each in self.facts if each.role == KIND
        }
        return read_order(self.text, {} if self.duty.matches else kinds)

    @cached_property
    def upkeep(self) -> Upkeep:
        return read_upkeep(self.text)

    @cached_property
    def wish(self) -> Wish:
        return wish_of(self)

    # What it names.

    @cached_property
    def subjects(self) -> frozenset[Subject]:
        if self.is_only_figures:
            return frozenset()
        powers = (each for each in self.facts if each.about in (About.POWER, About.TORQUE))
        named = {
            Subject.DRIVE: any(each.unit for each in powers),
            Subject.SIZE: any(
                each.about in (About.SIZE, About.UNKNOWN_MODEL) for each in self.facts
            ),
            Subject.OTHER_MAKE: self.makes,
            Subject.QUOTE_TERM: any(each.name != "remarks" for each in self.order.terms),
        }
        return frozenset(subject for subject, is_named in named.items() if is_named)

    @property
    def has_a_duty(self) -> bool:
        is_only_sized_so = self.makes and not any(
            each.make and each.make.sizes for each in self.makes
        )
        passing = {Topic.SIZE} if is_only_sized_so and not self.duty.matches else _IN_PASSING
        return bool(self.duty.topics - passing or self.duty.problems)

    @property
    def is_a_whole_drive(self) -> bool:
        """It gives a power, a speed and a machine, or several drives."""
        return len(answers.essentials(self.duty.topics)) == 3 or len(self.duty.items) > 1

    @property
    def is_worth_quoting(self) -> bool:
        return bool(answers.essentials(self.duty.topics) or self.duty.matches)

    @property
    def damage(self) -> Evidence:
        """The signs of damage that it reports, unless they are plainly some other thing's."""
        if self.is_only_figures or (self.has("off_topic") and not self.names_a_coupling):
            return Evidence()
        return Evidence(frozenset(self.failure.evidence.symptoms))

    @property
    def another_thing(self) -> str | None:
        return replies.another_thing(self.text, self.context)

    @property
    def names_a_coupling(self) -> bool:
        return bool(self.has("coupling", "element", "hub") or self.duty.matches)

    # How it is put.

    def has(self, *wanted: str) -> bool:
        return not self.context.present.isdisjoint(wanted)

    @property
    def has_figures(self) -> bool:
        return self.has("figure")

    @cached_property
    def is_only_figures(self) -> bool:
        """Whole numbers and nothing else. With a point, it may be a part's code."""
        return all(each.text.isdigit() for each in self.text.words)

    @property
    def strangers(self) -> int:
        """How many of its words are in no list."""
        return sum("unknown" in each.tags for each in self.context.tokens)

    @property
    def telling_words(self) -> frozenset[str]:
        """The stems of all but its small words."""
        telling = (each for each in self.text.words if not tags_of(each) & tags("link filler"))
        return name_key(" ".join(each.text for each in telling))

    @property
    def pointing(self) -> set[str]:
        """Keys of [pointing] in replies.toml, such as "other" for "the other one"."""
        return {each.key for each in replies.pointing(self.text)}

    @property
    def is_a_question(self) -> bool:
        return self.has("question")

    @cached_property
    def reply(self) -> ShortReply | None:
        """By the lists, or else by the model if the text holds nothing else."""
        if listed := replies.short_reply(self.text):
            return listed
        if self.has_figures or not self.duty.is_empty:
            return None
        return next(filter(self.wish.reads_as, ShortReply), None)

    @cached_property
    def is_worded_as_elliptical(self) -> bool:
        """By the lists alone, so that the intent can be read with it."""
        return self.choice.only_points or replies.is_elliptical(self.text, self.context, self.facts)

    @cached_property
    def is_elliptical(self) -> bool:
        if self.is_worded_as_elliptical:
            return True
        has_a_subject = self.has_figures or self.has("element", "hub") or self.pointing - {"at"}
        return bool(has_a_subject or self.duty.request.families) and self.wish.reads_as(
            Intent.AGAIN
        )

    @property
    def size_number(self) -> str | None:
        return replies.size_number(self.context, self.facts, self.is_elliptical)

    @property
    def is_one_fact(self) -> bool:
        """A bare figure, a driver or a machine, and nothing else."""
        if len(self.context.tokens) != 1:
            return False
        abouts = [each.about for each in self.facts]
        return self.is_only_figures or abouts in ([About.DRIVER], [About.MACHINE])

    @property
    def goes_on(self) -> bool:
        """A short text with a word such as "continue"."""
        words = self.text.words
        return len(words) < 7 and any(vocabulary("replies").scan(words, "going_on"))

    @property
    def is_a_what_if(self) -> bool:
        opening = phrase_of(self.text.pieces[:3])
        return any(opening[:n] in lexicon().untagged["what_if"] for n in (1, 2, 3))

    @property
    def is_about_the_past(self) -> bool:
        """ "O antigo era de 10 cv", with no word of the present."""
        corrects = self.has("now", "corrector") or any(each.denied for each in self.facts)
        return self.has("old") and not corrects

    @property
    def says_the_same(self) -> bool:
        return len(self.context.tokens) < 7 and self.has("same", "both") and not self.has_figures


def parse(typed: str, power_unit: PowerUnit = "cv") -> Parse:
    """A turn is stepped again after each read from the database, and short answers recur."""
    return (_short_texts if len(typed) <= _SHORT else _long_texts)(typed, power_unit)


def forget_parses() -> None:
    _short_texts.cache_clear()
    _long_texts.cache_clear()


_SHORT = 16
_short_texts, _long_texts = lru_cache(maxsize=256)(Parse), lru_cache(maxsize=8)(Parse)


def read(typed: str, expecting: Expecting = None, power_unit: PowerUnit = "cv") -> Reading:
    """For a text that can only be about a duty, such as a cell or a command's option."""
    if expecting is Topic.MACHINE and (name := typed.strip()) in catalogue().machines.by_id:
        return Reading((Item(Request(machine=name)),))
    return parse(typed, power_unit).answering(expecting)
