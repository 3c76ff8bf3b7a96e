"""What is said with no figure: the driver, the conditions, the load and the family."""

from collections.abc import Iterator
from functools import cache
from itertools import islice, takewhile

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.evidence import governor
from acopla_bot.reading.facts import KIND, About, Fact, covered
from acopla_bot.reading.lexicon import tags_of
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.language import subject_lists
from acopla_core.terms import Condition, Driver, Load, Maker
from acopla_core.words import fold

_CLASSES = tags(*Load)
_CARRIERS = tags("machine carries")
_A_DUTY = tags("cv hp kw rpm poles")
_ABOUT_A_PART = tags(
    "figure price part assembly replacement diagnose dimensions drawing identify compare off_topic"
)


def word_facts(context: Context, facts: list[Fact], asked_for_a_load: bool) -> Iterator[Fact]:
    named = covered(
        each for each in facts if each.about in (About.SIZE, About.UNKNOWN_MODEL, About.ALIGNMENT)
    )
    found = (
        *_drivers(context),
        *_conditions(context),
        *_loads(context, asked_for_a_load),
        *_families(context),
    )
    signed = next(context.having(tags("signature")), 0) or len(context.tokens)
    postscript = context.near(signed, 1, tags("coupling cv hp kw rpm"), 60, "edge")
    return (
        each for each in found if each.start not in named and (each.start < signed or postscript)
    )


def is_in_a_name(context: Context, at: int) -> bool:
    """Whether the word is part of a firm's name, as in 'Diesel Norte Ltda'."""
    rest = context.tokens[at : at + 8]
    name = list(takewhile(lambda each: each.capital or each.tags & {"and", "of"}, rest))
    firm = rest[0].capital and any("company" in each.tags for each in rest[1 : len(name) + 1])
    return firm or "company" in context[at - 1]


def is_beside_a_name(context: Context, at: int, step: int) -> bool:
    """In capitals, beside a word that is not known: 'Padaria Moinho', 'da Diesel Norte'."""
    both = (
        bool(context[at + step] & tags("unknown spelt other_label"))
        and context.tokens[at + step].capital
    )
    return (
        both
        and "break" not in context[at + 2 * step]
        and context.tokens[at].capital
        and not context.is_in_capitals
    )


def is_the_supply(context: Context, at: int) -> bool:
    """Whether this is a generator that only gives the current to another machine's motor."""
    if (
        "machine" not in context[at]
        or context.tokens[at].meaning.meaning.machines[0].id != "generator"
    ):
        return False
    has_an_engine = "engine" in context[at - 1] | context[at + 1] and "electric" in context.present
    is_drawn_on = context.near(at - 1, -1, tags("powered_by"), 7)
    others = (context.tokens[each].meaning for each in context.having(tags("machine")))
    return (has_an_engine or is_drawn_on) and any(
        each != context.tokens[at].meaning for each in others
    )


def _drivers(context: Context) -> Iterator[Fact]:
    for at in context.having(tags(*Driver)):
        driver = next(each for each in Driver if each in context[at])
        neighbour = next(
            (context.tokens[n].meaning for n in (at - 1, at + 1) if "machine" in context[n]), None
        )
        machines = " ".join(each.id for each in neighbour.meaning.machines) if neighbour else ""
        is_for_a_machine = context[at - 1] & tags("for of") and context[at - 2] & _CARRIERS
        of_the_machine = {
            Driver.ELECTRIC: "generator" in machines,
            Driver.TURBINE: "machine" in context[at - 1]
            and ("fan" in machines or "blower" in machines),
            Driver.ENGINE: ("carries" in context[at - 1] or is_for_a_machine)
            and not ("motor" in context[at + 1] or "cylinders" in context[at + 2]),
        }
        a_firm = "of_the" in context[at - 1] and is_beside_a_name(context, at, 1)
        is_the_supplys = driver is Driver.ENGINE and any(
            is_the_supply(context, each) for each in (at - 1, at + 1)
        )
        if not (of_the_machine[driver] or is_the_supplys or a_firm or is_in_a_name(context, at)):
            yield Fact(About.DRIVER, at, at + 1, value=driver)


def _conditions(context: Context) -> Iterator[Fact]:
    for at in context.having(tags(*Condition)):
        is_anothers = context[at] & tags("vertical reversing") and "vessel" in context[
            at + 1
        ] | governor(context, at)
        # "The other one has a VFD, but this one does not", "the brake is on the other drive".
        is_contrasted = context.near(at - 1, -1, tags("another"), 7) and context.near(
            at + 1, 1, tags("but"), 2
        )
        is_elsewhere = "on" in context[at + 2] and context.near(at + 3, 1, tags("another"), 2)
        if not (is_anothers or is_in_a_name(context, at) or is_beside_a_name(context, at, -1)):
            yield Fact(
                About.CONDITION,
                at,
                at + 1,
                value=next(each for each in Condition if each in context[at]),
                doubted=is_contrasted or (is_elsewhere and "link" in context[at + 1]),
            )
    for at in context.having(tags("machine")):  # A machine's name may hold one.
        words = tags_of(context.tokens[at]) | context.tokens[at].meaning.tags
        for each in (each for each in Condition if each in words and "not" not in words):
            yield Fact(About.CONDITION, at, at + 1, value=each)
    for at in context.having(tags("bare_oil")):
        asked = (
            context[at + 1] & tags("colon question")
            or context[at - 1] & tags("not close")
            or len(context.tokens) == 1
        )
        if (
            asked
            or context.near(at - 1, -1, tags("coupling element"), 5)
            or context.near(at + 1, 1, tags("coupling element"), 4)
        ):
            yield Fact(About.CONDITION, at, at + 1, value=Condition.OIL)


def _loads(context: Context, asked: bool) -> Iterator[Fact]:
    for at in context.having(_CLASSES):
        before, after = (
            context.skip(at - 1, -1, tags("colon link"), 2),
            context.skip(at + 1, 1, tags("dash")),
        )
        if "load_label" in context[before] | context[after] or (asked and len(context.tokens) <= 2):
            start = before if "load_label" in context[before] else at
            yield Fact(
                About.LOAD, start, at + 1, value=next(each for each in Load if each in context[at])
            )
    for at in context.having(tags("high_inertia")):
        yield Fact(About.LOAD, at, at + 1, value=Load.VERY_HEAVY)


def _families(context: Context) -> Iterator[Fact]:
    """The families that are named by their letters, a word for their kind, or their maker."""
    tokens = context.tokens
    comparing = "compare" in context.present
    skip_to = 0
    for at, token in enumerate(tokens):
        if token.text not in _first_words() or at < skip_to:
            continue
        phrases = (" ".join(each.text for each in tokens[at : at + n]) for n in (3, 2, 1))
        phrase = next((each for each in phrases if each in _family_names()), None)
        if phrase is None:
            continue
        ids, needs_a_label = _family_names()[phrase]
        skip_to = at + phrase.count(" ") + 1
        before = context.skip(at - 1, -1, tags("of with colon"), 1)
        labelled = (
            "family_label" in context[before]
            or "family_label" in context[context.skip(skip_to, 1, tags("dash"))]
            or tokens[at - 1].text.upper() in list(Maker)
        )
        a_make = context[at - 1] & tags("motor machine engine") and len(phrase) == 2
        alone = (
            len(tokens) - (skip_to - at) <= (context[skip_to] != context[len(tokens)])
            and phrase.isalpha()
            and len(phrase) <= 2
        )
        versus = (
            needs_a_label
            and len(phrase) > 2
            and (
                comparing
                or ((context[at - 1] | context[skip_to]) & tags("or") and len(tokens) < 12)
            )
        )
        is_a_word = needs_a_label and phrase.upper() not in ids
        if is_a_word and (end := _wished_for(context, at, skip_to, phrase)):
            yield Fact(About.FAMILY, at, end, value=ids, role=KIND)
        elif phrase in _loose_words():
            continue
        elif labelled or alone or versus or not (needs_a_label or a_make):
            yield Fact(
                About.FAMILY,
                before if "family_label" in context[before] else at,
                skip_to,
                value=ids,
            )


def _wished_for(context: Context, start: int, end: int, word: str) -> int | None:
    """Where the wish ends. A word for a kind asks for that kind, unless it names something else."""
    tokens, cues = context.tokens, _cues()
    before = " ".join(each.text for each in tokens[max(start - 4, 0) : start]).split()
    leads = {" ".join(before[-n:]) for n in (1, 2, 3)}
    after = [each.text for each in tokens[end : end + 2]]
    phrases = {f"{each} {word}" for each in leads} | {" ".join([word, *after[:n]]) for n in (1, 2)}
    if phrases & cues["other"] or _names_something_else(context, start, end, word in cues["goods"]):
        return None
    is_loose = word in _loose_words() and (_family_names().keys() - _loose_words()).isdisjoint(
        word.split()
    )
    if cues["after"].intersection(after[:1]) and not is_loose:
        return end + 1
    if leads & cues["wish"]:
        return end
    has_a_duty = context.present & _A_DUTY
    is_labelled = "family_label" in context[start - 1] | context[start - 2] | context[end]
    is_the_part = leads & cues["definite"] and (not has_a_duty or "diagnose" in context.present)
    if is_loose or is_the_part or ((is_labelled or "why" in context.present) and not has_a_duty):
        return None
    if context[start] & tags("belt belts"):  # Among a drive's words, it is the transmission.
        stands_apart = "of" in context[start - 1] and "break" in context[start - 2]
        is_alone = leads & cues["lead"] and not (has_a_duty or "machine" in context.present)
        return end if stands_apart or is_alone else None
    is_of_a_part = context.present & _ABOUT_A_PART
    is_short = sum("unknown" in each.tags for each in tokens) < 3 and len(tokens) < 12
    is_led = leads & cues["lead"] and (is_short or not is_of_a_part)
    return end if has_a_duty or is_led or (is_short and not is_of_a_part) else None


def _names_something_else(context: Context, start: int, end: int, is_goods: bool) -> bool:
    """A machine, a gearbox, a part or the old coupling: "tyre shredder", "o pneu do MX"."""
    is_joined = context[start - 1] & tags("of for")
    owner = context[start - 2] if is_joined else frozenset()
    is_a_parts = context.near(start - 1, -1, tags("element hub"), 4) and is_joined
    return bool(
        context[start] & tags("machine gearbox ratio")
        or context[end] & tags("machine gearbox place element hub")
        or ("machine" in context[end + 1] and context[end] & tags("unknown bare_oil oil"))
        or owner & tags("gearbox place")
        or "machine" in context[start - 1]
        or (is_goods and "place" in context[start - 1])
        or (is_goods and is_joined and context.near(start - 2, -1, tags("machine"), 3, "figure"))
        or (is_a_parts and "of_the" not in owner)
        or (context[end] >= tags("of of_the") and not is_joined)
        or _is_the_old_one(context, start)
    )


def _is_the_old_one(context: Context, start: int) -> bool:
    """ "It was a grid", and not "it was a grid but now a tyre"."""
    near = takewhile(lambda at: not context[at] & tags("break but and now"), range(start, -1, -1))
    return any("old" in context[at] for at in islice(near, 5))


@cache
def _cues() -> dict[str, frozenset[str]]:
    lists = subject_lists("comparing")
    keys = ("wish", "lead", "definite", "other", "goods", "after")
    return {key: frozenset(map(fold, lists[f"kind.{key}"])) for key in keys}


@cache
def _loose_words() -> frozenset[str]:
    """Such as "rubber", which asks for a family only in a plain wish."""
    return frozenset(
        fold(word) for each in catalogue().families.values() for word in each.compared_as
    )


@cache
def _family_names() -> dict[str, tuple[tuple[str, ...], bool]]:
    """Each with whether it is some other word too, unless a word such as "family" stands beside it."""
    families = catalogue().families.values()
    names: dict[str, tuple[tuple[str, ...], bool]] = {}
    for family in families:
        names[family.id.lower()] = (family.id,), len(family.id) == 1 or family.id_is_a_word
        for word in map(fold, (*family.words, *family.compared_as)):
            is_a_build = bool(family.variant) and " " in word and word not in _loose_words()
            names[word] = (*names.get(word, ((), True))[0], family.id), not is_a_build
    for maker in Maker:
        names[maker.lower()] = tuple(each.id for each in families if each.maker is maker), False
    return names


@cache
def _first_words() -> frozenset[str]:
    return frozenset(each.partition(" ")[0] for each in _family_names())
