"""A recogniser's words into the transcript that is shown: its usual slips put right, and the
numbers that it spelt out written in digits."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import groupby, pairwise
from operator import itemgetter

from acopla_bot.model import answers
from acopla_bot.model.seen import Transcript
from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import tags
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.numbers.digits import readings
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_bot.reading.numbers.plain import POWER_UNITS
from acopla_bot.reading.numbers.spoken import follows_several, is_in_single_digits
from acopla_bot.reading.parse import parse
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.transcripts import poorly_heard
from acopla_bot.reading.vocabulary import vocabulary

Heard = Sequence[tuple[str, float]]  # Pieces of the text, each with its probability.
Change = tuple[int, int, str]  # A span, and what takes its place.

_LABELS, _ENDS = tags("shaft shafts speed_label"), tags("num break")
_UNITS = tags("cv hp kw mm")


def best_hearing(hear: Callable[[bool], Heard]) -> Transcript:
    """`hear(True)` bars digits. Whisper often garbles a number that it has heard well, as in
    "20 e 8" for 28, and then spells it out rightly. But with digits barred it may also stop short
    or write nonsense, so that is only for a duty that has not come out cleanly."""
    first = hear(False)
    in_digits = Transcript(words=mended(first))
    if not (faults := _faults(in_digits)) or len(second := hear(True)) < len(first):
        return in_digits
    spelt_out = Transcript(words=mended(second))
    return (
        spelt_out if parse(spelt_out.text).has_a_duty and _faults(spelt_out) < faults else in_digits
    )


def _faults(transcript: Transcript) -> int:
    said = parse(transcript.text)
    if not said.has_a_duty:
        return 0
    request, tokens = said.duty.request, said.context.tokens
    lacking = {Topic.POWER, Topic.SPEED} - answers.essentials(said.duty.topics)
    doubts = request.doubts.keys() - {Topic.MACHINE}
    beside_a_stranger = sum(
        "figure" in one.tags | other.tags and "unknown" in one.tags | other.tags
        for one, other in pairwise(tokens)
    )
    in_two = sum(
        "figure" in one.tags and "and" in between.tags and "digit" in other.tags
        for one, between, other in zip(tokens, tokens[1:], tokens[2:], strict=False)
    )
    return (
        len([*lacking, *doubts, *said.duty.unread, *poorly_heard(transcript, said)])
        + beside_a_stranger
        + in_two
    )


def mended(words: Heard) -> tuple[tuple[str, float], ...]:
    letters: Heard = [(letter, probability) for word, probability in words for letter in word]
    letters = reduce(
        _changed, (_slips, _numbers, _pauses, _second_thoughts, _powers_in_two_parts), letters
    )
    runs = groupby(letters, itemgetter(1))
    return tuple(("".join(letter for letter, _ in run), probability) for probability, run in runs)


def _changed(letters: Heard, changes_to: Callable[[Text], Iterator[Change]]) -> Heard:
    """What is new is as sure as the least sure word that it replaces. The first word does not
    count, since the recogniser would rather have begun with a digit."""
    text, done = "".join(letter for letter, _ in letters), list(letters)
    for start, end, new in reversed(list(changes_to(Text(text)))):
        later = letters[start + len(text[start:end].partition(" ")[0]) : end]
        probability = min((each for _, each in later), default=1)
        done[start:end] = [(letter, probability) for letter in new]
    return done


def _slips(text: Text) -> Iterator[Change]:
    pieces = text.pieces
    for found in vocabulary("speech").scan(pieces, "misheard_in_a_recording", "after_a_speed"):
        before = pieces[found.start - 1]
        follows_a_speed = before.kind == "digits" and any(
            map(is_motor_speed, readings(before.text))
        )
        if found.table != "after_a_speed" or follows_a_speed:
            yield pieces[found.start].start, pieces[found.end - 1].end, found.key


def _numbers(text: Text) -> Iterator[Change]:
    """A number that takes part of its value from elsewhere, as in "um cavalo e meio", stays.
    So do three digits in words, for `poorly_heard` to see."""
    for at, each in enumerate(text.words):
        number, written = each.meaning, text.typed[each.start : each.end]
        if not (each.kind == "number" and number.spelt) or number.weak or number.fraction:
            continue
        alone = [word.meaning.readings for word in Text(written).words if word.kind == "number"]
        is_short_of_a_digit = (
            number.value < 1000 and each.text.count(" ") > 1 and is_in_single_digits(written)
        )
        if (
            alone == [number.readings]
            and not is_short_of_a_digit
            and round(number.value, 2) == number.value
        ):
            digits = f"{number.value:.10g}".replace(".", "," if text.language == "pt" else ".")
            yield each.start, each.end, _power_and_speed(text.words, at) or digits


def _pauses(text: Text) -> Iterator[Change]:
    """A comma that only marks a breath between a figure and its unit, or its label."""
    is_awaited = False  # A label has had no figure yet.
    for before, each, after in zip(text.tokens, text.tokens[1:], text.tokens[2:], strict=False):
        is_awaited = bool(before.tags & _LABELS) or (is_awaited and not before.tags & _ENDS)
        ends_a_figure = "figure" in before.tags and after.tags & _UNITS
        if each.text == "," and (ends_a_figure or (is_awaited and "figure" in after.tags)):
            yield each.start, each.end, ""


def _second_thoughts(text: Text) -> Iterator[Change]:
    """Aloud, "3, não 4" may be "3, no, 4" or "3, not 4". With no comma, the reader asks which."""
    words = text.words
    for one, comma, word, other in zip(words, words[1:], words[2:], words[3:], strict=False):
        is_between_figures = one.kind == other.kind == "number" and comma.text == ","
        if is_between_figures and vocabulary("speech").lists(word.text, "no"):
            yield comma.start, comma.end, ""


def _powers_in_two_parts(text: Text) -> Iterator[Change]:
    """Aloud, `100 e 10 kW` is one motor of 110 kW, unless it follows a plural or a list."""
    words = text.words
    for at in range(len(words) - 3):
        one, word, other, unit = words[at : at + 4]
        is_a_pair = one.kind == other.kind == "number" and "and" in tags_of(word)
        if is_a_pair and tags_of(unit) & POWER_UNITS and not follows_several(words, at):
            hundreds, rest = one.meaning.value, other.meaning.value
            if hundreds % 100 == 0 and rest < 100:
                yield one.start, other.end, f"{hundreds + rest:g}"


def _power_and_speed(words: Sequence[Token], at: int) -> str | None:
    """With no pause heard, "motor de quinze, mil setecentos e cinquenta giros" is one number."""
    power, rest = divmod(int(words[at].meaning.value), 1000)
    is_a_motors = any("motor" in tags_of(each) for each in words[max(at - 3, 0) : at])
    is_a_speed = any("rpm" in tags_of(each) for each in words[at + 1 : at + 2])
    is_too_fast = words[at].meaning.value > 3600 and is_motor_speed(1000 + rest)
    return f"{power}, {1000 + rest}" if is_a_motors and is_a_speed and is_too_fast else None
