"""Stage 6, first half: a correction replaces, and what is denied gives way."""

import math
from dataclasses import replace
from itertools import islice, pairwise
from typing import NamedTuple

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.denials import ACROSS, FIGURES, deny
from acopla_bot.reading.duty.words.machines import kind_named
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import exactly
from acopla_bot.reading.numbers.plain import POWER_UNITS
from acopla_bot.reading.rules.running import SHIFT_HOURS

_REPLACEABLE = FIGURES | {About.MACHINE, About.DRIVER, About.FRAME, About.LOAD, About.SIDE}
_LOOSE = (About.BARE, About.LENGTH)
_DENIABLE = _REPLACEABLE | {About.CONDITION, About.FAMILY, About.GEARBOX, *_LOOSE}
_GUESSED = FIGURES | {About.CONDITION, *_LOOSE}
_ONE_A_DRIVE = (About.POWER, About.SPEED, About.POLES, About.DRIVER, About.HOURS)
_MOST_MARKERS = 8  # After so many, rivals stay rivals, and are asked about.


def corrected(context: Context, facts: list[Fact]) -> list[Fact]:
    """What is taken back stays, marked as denied."""
    if context.present & tags("not no open dismissed taken_off old"):
        for fact in facts:
            if fact.about in _DENIABLE and fact.role != "less":
                deny(context, fact)
        _ask_across_a_bare_no(context, facts)
        _disown_the_repeated(context, facts)
        _in_place_of_the_denied(context, facts)
    for at in islice(context.having(tags("question")), _MOST_MARKERS):
        _answer_a_guess(context, facts, at)
    for at in islice(context.having(tags("swapped")), 1):
        _swap_the_shafts(facts, at)
    for at in islice(context.having(tags("old")), _MOST_MARKERS):
        _supersede(context, facts, at)
    for at in islice(context.having(tags("corrector")), _MOST_MARKERS):
        _correct(context, facts, at)
    for at in islice(context.having(tags("corrector not")), _MOST_MARKERS):
        _correct_the_kind(context, facts, at)
    for earlier, later in islice(pairwise(facts), 60):  # "Saía 60 rpm, agora sai 45".
        at = earlier.end + ("break" in context[earlier.end])
        is_next = (
            later.about is About.BARE and later.start <= at + 2 and "break" in context[later.end]
        )
        if is_next and earlier.about in FIGURES and context[at] >= tags("now link"):
            _correct(context, facts, at)
    for at in islice(context.having(tags("plate_says")), _MOST_MARKERS):
        if context.near(at - 1, -1, tags("but"), 9, "stop"):
            _correct(context, facts, at)
    return facts


def _ask_across_a_bare_no(context: Context, facts: list[Fact]) -> None:
    """With no commas, 'de 3 não 4 cavalos' is either '3, não 4' or '3, não, 4'."""
    for n, (first, second) in enumerate(pairwise(facts)):
        is_bare = second.start == first.end + 1 and context[first.end] >= tags("no not")
        if is_bare and first.numbers and second.numbers and _apart(first, second) < math.log(5):
            if first.about in _LOOSE and second.about in FIGURES:
                facts[n] = first = _as(second, first)
            if first.about in FIGURES and second.about in (first.about, *_LOOSE):
                facts[n + 1] = _as(first, second)


def _disown_the_repeated(context: Context, facts: list[Fact]) -> None:
    """A figure may be said again only to take it back: '60 era a antiga, essa é 75'."""
    for n, fact in enumerate(facts):
        if fact.numbers and "old" in context[fact.end + ("one" in context[fact.end])]:
            fact.denied |= any(each.numbers == fact.numbers for each in facts[max(n - 12, 0) : n])


def _in_place_of_the_denied(context: Context, facts: list[Fact]) -> None:
    """'Não é 10 cv, é 15' and '15, não 10 cv'. A denial also takes back the same thing said before."""
    for n, fact in enumerate(facts):
        if not fact.denied:
            continue
        for earlier in facts[max(n - 12, 0) : n]:
            same = fact.numbers == earlier.numbers and (
                fact.about in _LOOSE or (fact.about, fact.unit) == (earlier.about, earlier.unit)
            )
            if (
                same
                and (fact.numbers or _name(fact) == _name(earlier))
                and not (fact.about is About.CONDITION and "question" not in context[earlier.end])
                and fact.about is not About.GEARBOX
            ):
                earlier.denied = True
                fact = facts[n] = (
                    replace(earlier, start=fact.start, end=fact.end)
                    if fact.about in _LOOSE
                    else fact
                )
        if fact.about is About.BARE:  # A reply may stand above the message that it corrects.
            for later in facts[n + 1 : n + 13]:
                later.denied |= later.about in _ONE_A_DRIVE and later.numbers == fact.numbers
        if fact.about not in FIGURES:
            continue
        for at in (n + 1, n - 1):
            other = facts[at] if 0 <= at < len(facts) else None
            if (
                other
                and (
                    other.about in _LOOSE
                    or (other.about is fact.about is About.SHAFT and not other.role)
                )
                and not other.denied
                and max(other.start - fact.end, fact.start - other.end) <= 6
                and not (fact.about is About.QUANTITY and "unknown" in context[other.start - 1])
            ):
                facts[at] = _as(fact, other)
                break


def _answer_a_guess(context: Context, facts: list[Fact], at: int) -> None:
    """In a pasted chat, '3600?' is a guess, and the '1770' that answers it takes its place."""
    n = next((n for n, each in enumerate(facts) if each.start >= at), len(facts))
    asked = [
        each
        for each in facts[max(n - 4, 0) : n]
        if each.about in _GUESSED and not context.near(each.end, 1, tags("break"), at - each.end)
    ]
    if not asked or at + 1 == len(context.tokens):
        return
    guess = asked[-1]
    if n < len(facts) and facts[n].about in _LOOSE:
        guess = _nearest(asked, facts[n])
    elif at - guess.end > 2:
        return
    # The next speaker's name has been lifted out, and leaves a gap in the text.
    is_answered = context.tokens[at + 1].start - context.tokens[at].end > 4
    is_refused = "no" in context[at + 1] and (is_answered or "break" in context[at + 2])
    direct = context.skip(at + 1, 1, tags("no not comma link corrector"), 5)
    reach = min(at + 9, context.find(at + 1, tags("stop yes"))) if is_answered else direct
    answer = facts[n] if n < len(facts) and facts[n].start <= reach and guess.numbers else None
    if not (answer and answer.about in _LOOSE):
        guess.denied |= is_refused or bool(is_answered and answer and _rivals(guess, answer))
    elif sum((answer.start <= direct, is_refused, _apart(guess, answer) < math.log(5))) >= 2:
        facts[n], guess.denied = _as(guess, answer), True
    elif _apart(guess, answer) < math.log(5):
        guess.numbers += answer.numbers
    else:
        guess.denied |= is_refused


def _swap_the_shafts(facts: list[Fact], at: int) -> None:
    """'I got those the wrong way round'. The two figures may then be said again."""
    shafts = [each for each in facts if each.about is About.SHAFT and each.start < at]
    if len(shafts) != 2:
        return
    first, second = shafts
    first.numbers, second.numbers = second.numbers, first.numbers
    said = {each.numbers[0].value for each in shafts if each.numbers}
    for each in facts:
        if each.start > at and each.about in (About.SHAFT, *_LOOSE) and each.numbers:
            each.denied |= each.numbers[0].value in said


def _name(fact: Fact) -> object:
    return fact.value.meaning.machines if fact.about is About.MACHINE else fact.value


def _as(model: Fact, figure: Fact) -> Fact:
    """A number with no unit, in the field and the unit of the one that it replaces."""
    numbers = figure.numbers
    if model.role == "shifts":
        numbers = (exactly(numbers[0].value * SHIFT_HOURS),)
    if (
        figure.about in _LOOSE
        and model.about is About.SHAFT
        and (figure.unit == "inch" or numbers[0].fraction)
    ):
        numbers = (numbers[0]._replace(readings=(round(numbers[0].readings[-1] * 25.4, 9),)),)
    return replace(
        model, start=figure.start, end=figure.end, numbers=numbers, denied=False, listed=False
    )


def _rivals(one: Fact, other: Fact) -> bool:
    speeds = {About.SPEED, About.POLES}
    alike = one.about is other.about or {one.about, other.about} == speeds
    return (
        alike
        and not other.denied
        and other.role != "implied"
        and (
            one.about is not About.SHAFT or not (one.role and other.role) or one.role == other.role
        )
    )


def _supersede(context: Context, facts: list[Fact], at: int) -> None:
    """New figures replace old ones: 'O motor antigo era de 20 cv. O novo é de 30 cv.'"""
    end = context.find(at + 1, tags("stop now corrector"))
    is_an_answer = "break" in context[at + 1] | context[at + 2] and context.near(
        at - 1, -1, tags("question"), 6
    )
    if is_an_answer or ("machine" in context[at - 1] and "aged" in context[at]):
        return  # "No, that is the old one" and "um compressor velho" take back nothing that follows.
    follows_its_figures = context[at - 1] & tags("figure cv hp kw rpm") and "aged" in context[at]
    if follows_its_figures and context[at + 1] & tags("break and"):  # "O de 30 cv queimou e…"
        at, end = max((n for n in range(at) if "break" in context[n]), default=-1), at
    end = _end_of_the_old(context, facts, at, end)
    stale = [each for each in facts if at < each.start < end and not each.denied]
    current = [each for each in facts if not at < each.start < end and each.about in _REPLACEABLE]
    for fact in stale:
        if fact.about in _LOOSE:
            fact.denied = fact.start - at <= 5 and context.find(at, tags("break")) > fact.start
        elif fact.about is About.CONDITION and fact.start - at <= 3:
            fact.doubted |= "now" in context[end]  # "Tinha inversor, mas queimou".
    replaced = [
        each
        for each in stale
        if any(
            _rivals(each, other)
            and (each.numbers, each.unit, _name(each)) != (other.numbers, other.unit, _name(other))
            for other in current[:60]
        )
    ]
    following = next(
        (n for n, each in enumerate(facts) if end < each.start <= end + 6 and each.about in _LOOSE),
        None,
    )
    figures = [each for each in stale if each.about in FIGURES]
    if following is not None and figures and not replaced and "stop" not in context[end]:
        replaced = [_nearest(figures, facts[following])]
        facts[following] = _as(replaced[0], facts[following])
    elif not replaced and "but" in context[end]:  # "I guessed 30, but he measured it, and it's 28".
        for loose in (each for each in facts if each.start > end and each.about in _LOOSE):
            _add_as_a_rival(figures, loose)
    for fact in replaced:
        fact.denied = True
    if any(each.about is About.POWER for each in replaced):
        for fact in stale:
            fact.denied |= fact.about is About.FRAME or (
                fact.about is About.SHAFT and fact.role != "machine"
            )


def _end_of_the_old(context: Context, facts: list[Fact], at: int, end: int) -> int:
    """The old drive had one power, speed and driver, so a second of any begins the new one."""
    first: dict[tuple[About, str], Fact] = {}
    for fact in facts:
        is_the_next_shaft = fact.about is About.SHAFT and context[fact.start - 1] & tags("to for")
        is_the_new = "now" in context[fact.end] and "break" in context[fact.end + 1]
        if at + 2 < fact.start < end and (is_the_next_shaft or is_the_new):
            return fact.start - 1
        if at < fact.start < end and fact.about in _ONE_A_DRIVE and not fact.denied:
            old = first.setdefault((fact.about, fact.unit), fact)
            differs = (old.numbers, old.value) != (fact.numbers, fact.value)
            if differs and (fact.about is not About.SPEED or _apart(old, fact) < math.log(3)):
                return fact.start - 1
    return end


def _nearest(figures: list[Fact], bare: Fact) -> Fact:
    """The last one, unless it is of quite another size."""
    if _apart(figures[-1], bare) < math.log(4):
        return figures[-1]
    return min(reversed(figures), key=lambda each: _apart(each, bare))


def _apart(fact: Fact, bare: Fact) -> float:
    values = (fact.numbers[0].value if fact.numbers else 0, bare.numbers[0].value)
    return abs(math.log(values[0] / values[1])) if min(values) > 0 else math.inf


def _correct(context: Context, facts: list[Fact], at: int) -> None:
    """What follows the word, to the end of its sentence, replaces the last of its kind."""
    begins = context.skip(at + 1, 1, tags("break colon corrector"), 4)
    end = context.find(begins, tags("stop"))
    earlier = [
        each
        for each in facts
        if each.start < at and each.about in _REPLACEABLE and each.role != "owner"
    ][-30:]
    powers = [each for each in earlier if each.about is About.POWER and not each.denied]
    if len(powers) == 2 and "now" in context[begins] and "break" in context[begins + 1]:
        # "Today it has 75 hp, and a 100 hp motor goes in. Size it for the new one".
        powers[0].denied = context.near(powers[0].start, -1, tags("now"), 8)
    for n, fact in enumerate(facts):
        marked = at < fact.start < end or (
            fact.end == at
            and ("star" in context[at] or fact.about in _LOOSE)
            and "stop" in context[at + 1]
        )
        if not marked or fact.denied:
            continue
        figures = [each for each in earlier if each.about in FIGURES and each is not fact]
        is_direct = (
            context.skip(begins, 1, ACROSS | tags("filler but comma output"), 6) >= fact.start
        )
        is_a_speed = "speed" in context[fact.start] and any(
            each.about is About.SPEED for each in figures
        )
        slip = facts[n - 1]  # "A 1200, quer dizer 1800 rpm".
        is_a_slip = (
            n and is_direct and slip.about in _LOOSE and at - 1 <= slip.end <= at and fact.numbers
        ) and _apart(fact, slip) < math.log(5)
        if is_a_slip:
            slip.denied |= fact.about in FIGURES or fact.about in _LOOSE
        elif fact.about in _LOOSE and figures and (is_direct or is_a_speed):
            fact = facts[n] = _as(_nearest(figures, fact), fact)
        elif fact.about in _LOOSE and figures:
            _add_as_a_rival(figures, fact)
        rivals = [each for each in earlier if each is not fact and _rivals(fact, each)]
        if fact.about is About.MACHINE and any(fact.value.key <= each.value.key for each in rivals):
            continue  # "A bomba" again takes no pump back.
        if any(
            each.denied and each.about is fact.about is About.SHAFT
            for each in facts[:n]
            if each.start > at - 6
        ):
            continue  # A denial has said which shaft was wrong.
        if fact.about in _REPLACEABLE and rivals and fact.role not in ("owner", "placed"):
            last = (
                _nearest(rivals, fact) if fact.about is About.SHAFT and fact.numbers else rivals[-1]
            )
            fact.role = fact.role or (last.role if fact.about is About.SHAFT else "")
            for each in rivals:
                each.denied |= each is last or (
                    last.about is About.POWER and last.start - each.end <= 1
                )


def _add_as_a_rival(figures: list[Fact], loose: Fact) -> None:
    """A figure in a correction that cannot be placed puts the one most like it in doubt."""
    alike = [
        each
        for each in figures
        if each.numbers and each.numbers != loose.numbers and _apart(each, loose) < math.log(2)
    ]
    if alike:
        min(alike, key=lambda each: _apart(each, loose)).numbers += loose.numbers


def _correct_the_kind(context: Context, facts: list[Fact], at: int) -> None:
    """'37 cv, quer dizer kW', and 'bomba centrífuga 10 cv, na verdade é de engrenagens'."""
    word = context.skip(at + 1, 1, ACROSS | tags("and comma colon filler"), 5)
    earlier = [each for each in facts if each.end <= at and each.about in _REPLACEABLE][-8:]
    if not earlier or word >= len(context.tokens):
        return
    last, unit = earlier[-1], context[word] & POWER_UNITS
    is_a_unit = unit and "corrector" in context[at] and "figure" not in context[word + 1]
    if is_a_unit and last.about is About.POWER and at - last.end <= 3:
        last.unit = min(unit)
    for fact in (each for each in earlier if each.about is About.MACHINE):
        kind = kind_named(context, fact, word) if "machine" not in context[word] else None
        if kind and ((kind,) == fact.value.meaning.machines) == ("not" in context[at]):
            fact.denied = True


class Correction(NamedTuple):
    """'Não é 10, é 15', with nothing to say of what."""

    old: float | None
    new: float
    written: str  # The new figure, as it was typed.


def bare_correction(text: str, context: Context, facts: list[Fact]) -> Correction | None:
    new = [each for each in facts if not each.denied and each.about is not About.ASIDE]
    old = [each.numbers[0].value for each in facts if each.denied and each.numbers]
    if len(new) != 1 or new[0].about not in _LOOSE or not (old or "corrector" in context.present):
        return None
    written = context.written(text, new[0].start, new[0].end)
    return Correction(old[0] if old else None, new[0].numbers[0].value, written)
