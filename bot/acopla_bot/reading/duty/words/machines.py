"""Which of the machines that a message names is the one that the coupling drives."""

from collections.abc import Iterator, Sequence
from itertools import permutations

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.machine_names import Mention, by_trade_name, options, spelt
from acopla_bot.reading.duty.words.wishes import is_beside_a_name, is_in_a_name, is_the_supply
from acopla_bot.reading.facts import About, Fact
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.machines import Machine
from acopla_core.words import name_key

PLACED, OWNER = "placed", "owner"
_MOST_MENTIONS = 12  # So many are a question anyway, and each is compared with every other.
_ARTICLES = tags("link of on in_a for of_the")


def machine_facts(context: Context) -> Iterator[Fact]:
    """One that only places another ('do britador'), or owns a shaft, has that as its role."""
    signed = next(context.having(tags("signature")), len(context.tokens))
    places = [at for at in context.having(tags("machine belt")) if _is_a_machine(context, at)]
    for n, at in enumerate(places):
        token = context.tokens[at]
        mention = token.meaning or by_trade_name("belt_conveyor", token.text)
        before, after = places[n - 1] if n else None, places[n + 1] if n + 1 < len(places) else None
        lead = context.skip(at - 1, -1, _ARTICLES - {"place"}, 3)
        if is_in_a_name(context, at) or is_the_supply(context, at) or (at > signed and n):
            continue
        if (
            "shaft" in context[lead]
            or "owned_shaft" in context[at + 1]
            or ("belt" in token.tags and not context[at + 1] & tags("of_the"))
        ):
            role = OWNER
        else:
            role = PLACED * (
                _follows_its_part(context, before, at)
                or _precedes_its_part(context, at, after)
                or _is_a_place(context, at)
                or (before is not None and _is_a_measured_part(context, at))
                or is_beside_a_name(context, at, -1)
                or ("on" in context[at - 1] and is_beside_a_name(context, at, 1))
                or context.near(at + 1, 1, tags("served_by"), 2)
            )
        yield Fact(About.MACHINE, at, at + 1, role=role, value=mention)


def _is_a_machine(context: Context, at: int) -> bool:
    if "machine" in context[at]:
        return True
    return (
        "pulley" not in context.present
        and not context[at - 1] & tags("per by coupling and")
        and not context.present & tags("compare")
    )


def _follows_its_part(context: Context, part: int | None, at: int) -> bool:
    """Whether the machine comes after a part that serves it: 'the screw that feeds the mixer'."""
    if part is None or at - part > 8:
        return False
    between = [context[each] for each in range(part + 1, at)]
    if any(each & tags("break and or shaft motor not but figure with") for each in between):
        return False
    if between and "which" in between[0]:
        return True
    joining = next(
        (each for each in between if "unknown" not in each and "process" not in each), frozenset()
    )
    return bool(joining & tags("of of_the on place for in_a link")) and any(
        each & tags("of of_the on place for in_a") for each in between
    )


def _precedes_its_part(context: Context, at: int, part: int | None) -> bool:
    """English names the whole first: "the kiln's fan", "crusher discharge conveyor"."""
    if part is None or part - at > 3:
        return False
    between = [context[each] for each in range(at + 1, part)]
    if any("possessive" in each for each in between):
        return True
    english = context.language == "en"
    return english and not any(
        each & (_ARTICLES | tags("break and or shaft not figure place slash dash open"))
        for each in between
    )


def _is_a_measured_part(context: Context, at: int) -> bool:
    """After a machine has been named, 'peneira 3 mm' and 'rosca de 90 mm' are parts of it."""
    figure = context.skip(at + 1, 1, tags("of unknown other_label"), 1)
    is_one_word = len(context.tokens[at].meaning.key) == 1 if "machine" in context[at] else False
    return (
        is_one_word and "figure" in context[figure] and bool(context[figure + 1] & tags("mm inch"))
    )


def _is_a_place(context: Context, at: int) -> bool:
    """Whether the machine only says where the drive is: 'no moinho tem uma bomba'."""
    if any(
        "place" in context[each]
        for each in range(max(context.skip(at - 1, -1, _ARTICLES | {"filler"}, 3), 0), at)
    ):
        return True
    return bool(
        context[at - 1] & tags("on")
        and "stop" in context[at - 2]
        and context[at + 1] & tags("with")
    )


def driven(context: Context, facts: Sequence[Fact]) -> tuple[list[Machine], list[Fact]]:
    """The machines that it could be, and the mentions that say so."""
    plainest = min((each.role for each in facts), key=("", PLACED, OWNER).index)
    chosen = [each for each in facts if each.role == plainest]
    chosen = [each for each in chosen if _is_the_purpose(context, each.start)] or chosen
    sharper = [
        each
        for each in facts
        if each.role
        and any(_sharpens(each.value, one.value) for one in chosen[:_MOST_MENTIONS])
        and each.role == OWNER
    ]
    distinct = list({each.value.key: each for each in (*chosen, *sharper)}.values())[
        :_MOST_MENTIONS
    ]
    blunt = [
        a
        for a, b in permutations(distinct, 2)
        if _sharpens(b.value, a.value) and not _sharpens(a.value, b.value)
    ]
    subjects = [each for each in distinct if each not in blunt] or distinct
    spare = (
        {
            word
            for each in context.tokens[max(subjects[0].start - 40, 0) : subjects[-1].end + 40]
            if each.kind == "word" and len(each.text) > 3 and "machine" not in each.tags
            if (word := spelt(each.text)[0]) and (len(each.text) > 4 or not spelt(each.text)[1])
        }
        - _denied_words(context)
        - _of_the_coupling(context)
    )
    found = {machine.id: machine for each in subjects for machine in options(each.value, spare)}
    if "opposed" in context.present and any(each.proviso == "flywheel" for each in found.values()):
        # METALFLEX halves the count of opposed cylinders, so the row that covers any count stands.
        return [catalogue().machines.by_id["reciprocating_compressor"]], subjects
    return list(found.values()), subjects


def of_another_kind(context: Context, denied: Fact) -> Machine | None:
    """The pump that 'não é bomba centrífuga, é de engrenagens' goes on to name."""
    places = range(denied.end, min(denied.end + 20, len(context.tokens)))
    named = (
        kind_named(context, denied, at)
        for at in places
        if "of" in context[at - 1] and not context.near(at - 1, -1, tags("not"), 2)
    )
    return next((each for each in named if each and (each,) != denied.value.meaning.machines), None)


def kinds_instead_of(context: Context, machine_id: str) -> tuple[str, ...] | None:
    """What 'not centrifugal, it's a gear one' makes of a pump. None if its kind is not denied."""
    known = catalogue().machines.by_id[machine_id]
    own, denied = name_key(" ".join((known.pt, known.en, *known.synonyms))), _denied_words(context)
    if own.isdisjoint(denied):
        return None
    words = {spelt(each.text)[0] or "" for each in context.tokens[:40]} - denied - own
    keys = (frozenset({noun, word}) for noun in own - denied for word in words)
    found = filter(None, map(catalogue().machines.meanings.get, keys))
    return tuple(sorted({one.id for each in found for one in each.machines}))


def kind_named(context: Context, machine: Fact, at: int) -> Machine | None:
    """The one machine that the word at this place makes of a word of that one's name."""
    word = spelt(context.tokens[at].text)[0] or ""
    keys = (frozenset({each, word}) for each in sorted(machine.value.key - {word}))
    found = filter(None, map(catalogue().machines.meanings.get, keys))
    return next((each.machines[0] for each in found if len(each.machines) == 1), None)


def _is_the_purpose(context: Context, at: int) -> bool:
    """Whether the text says outright that this is driven: 'the coupling is for a mixer'."""
    lead = context.skip(at - 1, -1, _ARTICLES, 4)
    is_for = context.near(lead + 1, 1, tags("for"), at - lead - 1)
    return "purpose" in context[lead] or ("coupling" in context[lead] and is_for)


def _denied_words(context: Context) -> set[str | None]:
    places = (context.skip(at + 1, 1, tags("link dash"), 3) for at in context.having(tags("not")))
    return {spelt(context.tokens[at].text)[0] for at in places if at < len(context.tokens)}


def _of_the_coupling(context: Context) -> set[str | None]:
    """The rubber in 'acoplamento de borracha' is not what a mixer mixes."""
    places = (
        at
        for at in context.having(tags("element"))
        if "coupling" in context[at - 2] | context[at + 1]
    )
    return {spelt(context.tokens[at].text)[0] for at in places}


def _sharpens(sharp: Mention, vague: Mention) -> bool:
    machines = sharp.meaning.machines
    in_its_name = len(machines) == 1 and (
        vague.key < name_key(machines[0].pt) or vague.key < name_key(machines[0].en)
    )
    return vague.key < sharp.key or in_its_name or set(machines) < set(vague.meaning.machines)
