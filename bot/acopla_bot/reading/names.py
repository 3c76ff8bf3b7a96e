"""The names that people give their drives: in "save it as pump 3", and in "what is on pump 3?".

A name is free text, which the other readers would take for a machine, a figure or a size. So it is
found first, and they are given the rest of the message.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from acopla_bot.model.topics import Topic
from acopla_bot.reading.facts import About
from acopla_bot.reading.parse import Parse, Subject, parse
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue

_MOST_PIECES = 24  # In one name.
_STOPS = {",", ";", "?", "!", "\n", ".."}
_AROUND = " \n,;:.-–=\"'“”‘’«»*"
_POWER_AND_SPEED = {About.POWER, About.TORQUE, About.SPEED, About.POLES}
_A_FIGURE = {Topic.POWER, Topic.SPEED, Topic.HOURS}
_FIGURES = {*_POWER_AND_SPEED, About.HOURS, About.STARTS, About.SHAFT, About.LENGTH, About.SIZE}


class Named(NamedTuple):
    name: str
    rest: str  # The message without the name and the words that bring it in.


@lru_cache(maxsize=4096)
def spelling(name: str) -> str:
    """Equal for "TC-02", "tc02" and "tc 2", and for "Bomba nº 3" and "bomba três"."""
    return _spelling(_words(Text(name)))


def given(said: Parse) -> Named | None:
    """ "Save this as pump 3", alone or beside a duty."""
    pieces = said.text.pieces
    for at in range(len(pieces)):
        for start, needs_a_number in _ways_in(pieces, at):
            end = _end_of_name(said, start)
            if end == start or _end(pieces, start, "giving", "no_name") == end:
                continue
            opening = _before(pieces, at, "giving", "polite")
            closing = _after(pieces, end, "giving", "closing")
            rest = _without(said, opening, closing)
            begins_a_clause = opening == 0 or pieces[opening - 1].text in {*_STOPS, ".", "-"}
            if not (begins_a_clause or _has_a_power(parse(_typed(said, 0, at)))):
                continue
            name = _typed(said, start, end)
            if pieces[start].kind == "digits" and parse(name).duty.topics & _A_FIGURE:
                continue  # "Call it 25 hp".
            if not needs_a_number or (0, end - start) in _numbered(parse(name)):
                return Named(name, rest)
    return None


def machine_in(name: str) -> str:
    """ "Pump", of "pump 3"."""
    said = parse(name)
    tokens, machines = said.context.tokens, (e for e in said.facts if e.about is About.MACHINE)
    return next((name[tokens[e.start].start : tokens[e.end - 1].end] for e in machines), "")


def is_a_trial(said: Parse) -> bool:
    """ "What if it were 15 hp?", which corrects nothing."""
    return any(_end(said.text.pieces, at, "giving", "trial") for at in range(3))


def has_a_verb(said: Parse) -> bool:
    return bool(vocabulary("records").keys_in(said.text.pieces, "verbs"))


def tag_before_a_duty(said: Parse) -> Named | None:
    """ "TC-02 conveyor 30 hp 1750"."""
    for start, end in _numbered(said):
        if start == 0 and said.text.pieces[1].text == "-":
            rest = _without(said, start, end)
            return Named(_typed(said, start, end), rest) if _has_a_power(parse(rest)) else None
    return None


def mentioned(said: Parse, stored: Iterable[str]) -> Named | None:
    """The longest of the stored names that stands in the text, in its stored spelling."""
    names, pieces = {spelling(each): each for each in stored}, said.text.pieces
    words = _words(said.text) if names else []
    found = [
        (first.at, words[last].at + 1, names[key])
        for n, first in enumerate(words)
        for last in range(n, min(n + _MOST_PIECES, len(words)))
        if (key := _spelling(words[n : last + 1])) in names
    ]
    for start, end, name in sorted(found, key=lambda each: each[0] - each[1]):
        if _stands_apart(said, start, end) and (_is_distinct(name) or _is_looked_up(said)):
            return Named(name, _without(said, _before(pieces, start, "name", "before"), end))
    return None


def numbered(said: Parse) -> Named | None:
    """What can only be a drive's name, stored or not: "pump 3" or "TC-02"."""
    for start, end in _numbered(said):
        opening = _before(said.text.pieces, start, "name", "before")
        return Named(_typed(said, start, end), _without(said, opening, end))
    return None


def sought(said: Parse) -> str | None:
    """The name in a question about a record, stored or not. It is empty for "its history"."""
    pieces, keys = said.text.pieces, _finding(said)
    if not _is_looked_up(said):
        return None
    if named := numbered(said):
        return None if parse(named.rest).subjects else named.name
    if said.duty.matches or said.makes or Subject.DRIVE in said.subjects:
        return None
    leads = {"history", "past", "was"} if said.has("coupling") else {"history", "past"}
    if "history" in keys and "it" in keys:
        return ""
    for at in range(1, len(pieces)):
        start = _end(pieces, at, "finding", "place")
        if start and leads & _finding(parse(_typed(said, 0, at))):
            start = _after(pieces, start, "name", "before")
            end = _before(pieces, _end_of_name(said, start), "finding", "trailing")
            name = _typed(said, start, end) if start < end else ""
            is_a_machine = Topic.MACHINE in parse(name).duty.topics
            return name if name and (is_a_machine or "history" in keys) else None
    return None


def asks_for_the_record(said: Parse) -> bool:
    return "record" in _finding(said)


def asks_how_much(said: Parse) -> bool:
    return any(
        _end(said.text.pieces, at, "finding", "amount") for at in range(len(said.text.pieces))
    )


def _finding(said: Parse) -> set[str]:
    pieces, words = said.text.pieces, vocabulary("records")
    keys = ("record", "asking", "past", "was", "history", "show", "it")
    places = [at for at in range(len(pieces)) if words.at(pieces, at, "finding")]
    return {key for key in keys if any(_end(pieces, at, "finding", key) for at in places)}


def _is_looked_up(said: Parse) -> bool:
    keys = _finding(said)
    return bool(keys & {"history", "show"}) or ("asking" in keys and bool(keys & {"past", "was"}))


def _is_distinct(name: str) -> bool:
    """A drive may be called "crusher" or "motor", and those words must still mean what they do."""
    said = parse(name)
    if said.duty.matches or said.makes or said.is_only_figures or len(spelling(name)) < 2:
        return False
    if said.has_figures:
        return said.text.pieces[0].kind == "word"
    return bool(said.strangers) or len(said.context.tokens) > 1


# A name's spelling.


class _Word(NamedTuple):
    text: str
    at: int  # Among the text's pieces.
    is_skipped: bool  # Unless it begins or ends the name.


def _words(text: Text) -> list[_Word]:
    spelt = {
        (each.start, each.end): f"{each.meaning.value:g}"
        for each in text.words
        if each.kind == "number" and each.meaning.spelt
    }
    return [
        _Word(
            spelt.get((each.start, each.end), each.text).lstrip("0") or "0",
            at,
            bool(_end(text.pieces, at, "name", "skipped")),
        )
        for at, each in enumerate(text.pieces)
        if each.kind not in ("mark", "newline")
    ]


def _spelling(words: Sequence[_Word]) -> str:
    """Spaces do not count, except between two numbers."""
    joined = ""
    for n, word in enumerate(words):
        if not word.is_skipped or n in (0, len(words) - 1):
            joined += " " * (joined[-1:].isdigit() and word.text[0].isdigit()) + word.text
    return joined


# Where a name begins and ends. Places are among the text's pieces.


def _ways_in(pieces: Sequence[Token], at: int) -> Iterator[tuple[int, bool]]:
    """Where a name would begin, and whether it must be like "pump 3" to count as one."""
    if not vocabulary("records").at(pieces, at, "verbs", "giving"):
        return
    for verb in ("save", "put", "call"):
        if not (place := _end(pieces, at, "verbs", verb)):
            continue
        places = [place]
        while place := _end(pieces, place, "giving", "between"):
            places.append(place)
        kinds = (verb, "put")
        links = [
            end for each in places for kind in kinds if (end := _end(pieces, each, "links", kind))
        ]
        if links:
            yield max(links), False
        elif verb != "put":
            yield _after(pieces, places[-1], "name", "before"), True
            further = range(places[-1], places[-1] + 5)
            yield from (
                (end, True) for each in further if (end := _end(pieces, each, "links", verb))
            )
    for key in ("caption", "this_is"):
        if start := _end(pieces, at, "giving", key):
            is_weak = key == "this_is"
            yield _after(pieces, start, "name", "before") if is_weak else start, is_weak


def _end_of_name(said: Parse, start: int) -> int:
    pieces, tokens = said.text.pieces, said.context.tokens
    figures = [each for each in said.facts if each.about in _POWER_AND_SPEED]
    # One figure may be part of a name. A power and a speed are a duty.
    duty = {tokens[each.start].start for each in figures} if len(figures) > 1 else set()
    end = start
    while end < len(pieces):
        piece = pieces[end]
        ends_a_sentence = piece.text == "." and end > start and len(pieces[end - 1].text) > 3
        is_a_duty = piece.start in duty and piece.kind == "digits" and not piece.glued
        if piece.text in _STOPS or ends_a_sentence or is_a_duty or (piece.text == ":" and duty):
            break
        if _end(pieces, end, "giving", "then"):
            break
        end += 1
    shorter = _before(pieces, end, "giving", "closing")
    return shorter if shorter > start else end


def _numbered(said: Parse) -> Iterator[tuple[int, int]]:
    """A machine and a small number, or a few letters, a hyphen and a number."""
    pieces, tokens = said.text.pieces, said.context.tokens
    place = {each.start: at for at, each in enumerate(pieces)}
    machines = {
        tokens[each.end - 1].end: place.get(tokens[each.start].start)
        for each in said.facts
        if each.about is About.MACHINE
    }
    for at, piece in enumerate(pieces):
        if not (at and piece.text.isdigit() and len(piece.text) < 5):
            continue
        start, end = (
            machines.get(pieces[max(_before(pieces, at, "name", "number") - 1, 0)].end),
            at + 1,
        )
        if start is not None and len(piece.text) > 2:
            continue
        if start is None:
            has_a_hyphen = at > 1 and piece.glued and pieces[at - 1].text == "-"
            start = at - 1 - has_a_hyphen
            letters = pieces[start]
            is_a_tag = has_a_hyphen or piece.glued or (piece.text[0] == "0" and int(piece.text) > 0)
            if not (is_a_tag and letters.kind == "word" and len(letters.text) < 5):
                continue
        if end < len(pieces) and pieces[end].glued and pieces[end].kind == "word":
            end += 1
            if len(pieces[at + 1].text) > 1:
                continue
        alone = parse(_typed(said, start, end))
        is_a_coupling = alone.duty.matches or pieces[start].text.upper() in catalogue().families
        is_a_figure = (pieces[start].end == piece.start or end > at + 1) and alone.has_a_duty
        if not (is_a_coupling or is_a_figure or alone.makes) and _stands_apart(said, start, end):
            yield start, end


def _stands_apart(said: Parse, start: int, end: int) -> bool:
    """ "Pump 3" is neither in "pump 3A" nor in "pump 3 hp"."""
    pieces, tokens = said.text.pieces, said.context.tokens
    first, last = pieces[start].start, pieces[end - 1].end
    typed = said.text.typed
    before, after = typed[:first].removesuffix("-")[-1:], typed[last:].removeprefix("-")[:1]
    is_a_count = pieces[end - 1].kind == "digits" and _end(pieces, end, "name", "counted")
    if before.isalnum() or after.isalnum() or is_a_count:
        return False
    figures = (each for each in said.facts if each.about in _FIGURES)
    spans = ((tokens[each.start].start, tokens[each.end - 1].end) for each in figures)
    return not any(
        (since < last < until and pieces[end - 1].kind == "digits" and not _goes_on(pieces, end))
        or (since < first < until and pieces[start - 1].kind == "digits")
        for since, until in spans
    )


def _goes_on(pieces: Sequence[Token], at: int) -> bool:
    """Another number follows, so the unit is that one's."""
    return any(each.kind == "digits" for each in pieces[at : at + 1])


def _has_a_power(said: Parse) -> bool:
    return any(each.about in (About.POWER, About.TORQUE) for each in said.facts)


def _end(pieces: Sequence[Token], at: int, table: str, key: str) -> int:
    """Of the listed phrase that starts here, or 0."""
    found = vocabulary("records").at(pieces, at, table, key=key) if at < len(pieces) else None
    return found.end if found else 0


def _after(pieces: Sequence[Token], at: int, table: str, key: str) -> int:
    while end := _end(pieces, at, table, key):
        at = end
    return at


def _before(pieces: Sequence[Token], at: int, table: str, key: str) -> int:
    """Where the run of listed phrases that ends here begins."""
    for start in range(max(at - 4, 0), at):
        if _end(pieces[:at], start, table, key) == at:
            return _before(pieces, start, table, key)
    return at


def _typed(said: Parse, start: int, end: int) -> str:
    pieces = said.text.pieces
    typed = said.text.typed[pieces[start].start : pieces[end - 1].end] if start < end else ""
    return " ".join(typed.strip(_AROUND).split())


def _without(said: Parse, start: int, end: int) -> str:
    pieces, typed = said.text.pieces, said.text.typed
    before, after = typed[: pieces[start].start], typed[pieces[end - 1].end :]
    rest = f"{before.rstrip(_AROUND)} {after.lstrip(_AROUND)}".strip()
    return rest if any(map(str.isalnum, rest)) else ""
