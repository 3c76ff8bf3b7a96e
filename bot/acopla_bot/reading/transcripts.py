"""The figures in a text that a machine made: which were heard poorly, and which one a reply changes."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from acopla_bot.model import answers
from acopla_bot.model.request import SLOWEST_MOTOR_RPM, Request
from acopla_bot.model.seen import Transcript
from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import tags
from acopla_bot.reading.facts import About, covered
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_bot.reading.numbers.spoken import is_in_single_digits
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.terms import Driver
from acopla_core.words import stem

_POORLY = 0.1
_SMALL_WORDS = tags("and link filler not no but corrector old break colon")


def is_one_duty(parse: Parse) -> bool:
    is_only_that = parse.subjects <= {Subject.DRIVE, Subject.SIZE} and len(parse.duty.items) == 1
    is_meant = parse.wish.intent in (Intent.SELECT, Intent.CHECK, Intent.ANSWER)
    return is_only_that and is_meant and parse.has_a_duty


def stands_alone(parse: Parse) -> bool:
    """A bare "38" or a "yes" means something only after the question that it answered."""
    says_what = parse.subjects or not parse.duty.is_empty or parse.wish.is_asked
    return bool(says_what) and not parse.reply


def takes_back(said: Parse) -> bool:
    return bool(said.context[0] & tags("no not corrector"))


def has_only_figures(parse: Parse) -> bool:
    """Among small words, as "no, I said 15" is."""
    tokens = parse.context.tokens
    return parse.has_figures and all(
        _is_a_figure(each) or each.tags & _SMALL_WORDS for each in tokens
    )


def changes_several(said: Parse) -> bool:
    """As "not 48, 42, and it is 40 cv" does, where nothing says what the 42 is."""
    denies = any(each.denied and each.about is About.BARE for each in said.facts)
    return denies and bool(said.duty.topics) and any(map(str.isdigit, "".join(said.duty.unread)))


def figures_in(parse: Parse) -> list[Token]:
    """Apart from those that name a size."""
    names = covered(each for each in parse.facts if each.about is About.SIZE)
    tokens = enumerate(parse.context.tokens)
    return [each for at, each in tokens if _is_a_figure(each) and at not in names]


def readings_of(figure: str, parse: Parse) -> tuple[float, ...]:
    """As it reads in the text, if it stands there: on its own, "um oito cinco" is three figures."""
    within = [
        each for each in parse.text.words if parse.text.typed[each.start : each.end] == figure
    ]
    numbers = (each.meaning for each in within or Text(figure).words if each.kind == "number")
    return tuple(value for each in numbers for value in each.readings)


def poorly_heard(transcript: Transcript, parse: Parse) -> tuple[str, ...]:
    """The figures that the recogniser was unsure of, or whose unit it was, and the unlikely ones."""
    tokens, poor = parse.context.tokens, set(_poor_places(transcript))
    with_units = {each.start: tokens[each.end - 1] for each in parse.facts if each.unit}
    unlikely = {*_unlikely(parse.duty.request), *_short_of_a_digit(parse)}
    return tuple(
        parse.text.typed[each.start : each.end]
        for at, each in enumerate(tokens)
        if _is_a_figure(each)
        and (
            poor & {*range(each.start, with_units.get(at, each).end)}
            or unlikely & {*each.meaning.readings}
        )
    )


def _unlikely(request: Request) -> Iterator[float]:
    """A recogniser is often sure of its slips: `9.80 rpm`, `770 rpm` for 1770, and `48,3 mm`."""
    is_a_motors = request.driver in (None, Driver.ELECTRIC) and not request.gearbox
    if (rpm := request.rpm) and (
        rpm % 1 or rpm < 10 or (is_a_motors and rpm > SLOWEST_MOTOR_RPM and not is_motor_speed(rpm))
    ):
        yield rpm
    yield from (mm for mm in request.shafts.values() if mm and mm % 1)


def _short_of_a_digit(parse: Parse) -> Iterator[float]:
    """A speed that is said digit by digit easily loses its first: `um 730`, `um oito cinco`."""
    tokens, rpm = parse.context.tokens, parse.duty.request.rpm
    for before, each in pairwise(tokens):
        if rpm and rpm < 1000 and _is_a_figure(each) and rpm in each.meaning.readings:
            written = parse.text.typed[each.start : each.end]
            if is_in_single_digits(written) or "one" in before.tags:
                yield rpm


def _poor_places(transcript: Transcript) -> Iterator[int]:
    at = 0
    for word, probability in transcript.words:
        start, at = at, at + len(word if at else word.lstrip())
        yield from range(start, at) if probability < _POORLY else ()


def amendment(parse: Parse, request: Request, doubted: Collection[str]) -> Request:
    """What speech changes in a duty, once all of it is shown to be confirmed.

    Each doubted figure becomes a question that offers it. And a Brazilian's "motor de dez" is in
    the person's own unit of power, which needs no question of its own.
    """
    values = {value for each in doubted for value in readings_of(each, parse)}
    unit = {Topic.POWER: f" {request.power.unit}"} if request.power else {}
    doubts = {
        topic: (f"{value:g}{unit.get(topic, '')}",)
        for topic, value in answers.figures(request).items()
        if value in values
    }
    offers = request.doubts.get(Topic.POWER, ())
    powers = [each for each in parse.facts if each.about is About.POWER]
    has_no_unit = len(powers) == 1 and len(powers[0].numbers) == 1 and not powers[0].unit
    if (
        offers
        and has_no_unit
        and parse.text.language == "pt"
        and powers[0].numbers[0].value not in values
    ):
        return answers.answer(Topic.POWER, offers[0]).but(doubts=doubts)
    return Request(doubts=doubts)


def with_a_figure_changed(heard: Parse, said: Parse, doubted: Collection[str]) -> str | None:
    """The heard text, if all that was said is a new value for one of its figures.

    That figure is known by its old value ("not 10, 15"), by the words beside it ("freight 54"),
    by its place ("the second is 25 cv"), or by being the only one, or the only one in doubt.
    """
    old, tokens = heard.context.tokens, said.context.tokens
    ordinals = {each.start: each.key for each in vocabulary("measures").scan(tokens, "ordinal")}
    new = [each for at, each in enumerate(tokens) if at not in ordinals]
    if said.is_a_question or not all(_is_among(each, old) for each in new):
        return None
    places = [at for at, each in enumerate(old) if _is_a_figure(each)]
    given = [at for at, each in enumerate(new) if _is_a_figure(each)]
    if (correction := said.duty.correction) and correction.old is not None:
        found = [at for at in places if correction.old in old[at].meaning.readings]
        return _replaced(heard, found, correction.written)
    pairs = {n: [at for at in places if _neighbours_match(old, at, new, n)] for n in given}
    changed = [n for n in given if all(old[at].meaning != new[n].meaning for at in pairs[n])]
    if len(changed or given) != 1:
        return None
    found, figure = pairs[(changed or given)[0]], new[(changed or given)[0]]
    if all(each is figure or each.tags & _SMALL_WORDS for each in new):
        in_doubt = [
            at for at in places if heard.context.written(heard.text.typed, at, at + 1) in doubted
        ]
        found = in_doubt or [at for at in places if old[at] in figures_in(heard)]
    if ordinals:  # They count the drives, or the figures of a text that has nothing else.
        can_be_counted = has_only_figures(heard) or len(found) == len(heard.duty.items)
        found = [
            at for n, at in enumerate(found, 1) if can_be_counted and str(n) in ordinals.values()
        ]
    return _replaced(heard, found, said.text.typed[figure.start : figure.end])


def _is_a_figure(token: Token) -> bool:
    return "figure" in token.tags


def _is_among(word: Token, heard: Collection[Token]) -> bool:
    is_small = _is_a_figure(word) or word.tags & _SMALL_WORDS
    return bool(is_small) or any(_is_alike(word, each) for each in heard)


def _is_alike(one: Token, other: Token) -> bool:
    is_a_synonym = one.tags == other.tags and one.tags.isdisjoint({"unknown", "machine", "letters"})
    return is_a_synonym or stem(one.text) == stem(other.text)


def _neighbours_match(old: Sequence[Token], at: int, new: Sequence[Token], n: int) -> bool:
    sides = [(_beside(old, at, step), _beside(new, n, step)) for step in (-1, 1)]
    named = [(one, other) for one, other in sides if other]
    return bool(named) and all(one and _is_alike(one, other) for one, other in named)


def _beside(tokens: Sequence[Token], at: int, step: int) -> Token | None:
    """The nearest word that tells something, short of a comma or another figure."""
    while 0 <= (at := at + step) < len(tokens) and not tokens[at].tags & tags("break figure"):
        if not tokens[at].tags & _SMALL_WORDS:
            return tokens[at]
    return None


def _replaced(heard: Parse, places: list[int], figure: str) -> str | None:
    if len(places) != 1:
        return None
    text, old = heard.text.typed, heard.context.tokens[places[0]]
    return text[: old.start] + figure + text[old.end :]
