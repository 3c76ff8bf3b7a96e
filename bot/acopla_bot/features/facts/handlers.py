"""Which attributes are asked for, of which sizes, and the answer's screen."""

from collections.abc import Iterator, Sequence

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.focus import (
    NotOurs,
    WhichSize,
    ask_which_size,
    not_found,
    record_in_focus,
    sizes_meant,
    sizes_numbered,
)
from acopla_bot.conversation.router.ellipsis import (
    BORE,
    KEY,
    LastAsked,
    number_meant,
    sizes_offered,
)
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.facts.answers import Question
from acopla_bot.features.facts.attributes import ATTRIBUTES
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.attributes import asked_after, only_changes_the_subject
from acopla_bot.reading.duty.items import UNITS
from acopla_bot.reading.facts import About, covered
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name
from acopla_bot.ui.screen import Button, Screen, bold, button, dotted, lines, plain, rows
from acopla_bot.ui.sizes import how_found
from acopla_core.catalogue import Size, catalogue
from acopla_core.lookup import By

_LONGEST = 400  # If the answers for several sizes are longer, the person picks one.
# What "and the hubs'?" makes of the last question.
_OF_A_PART = {
    "hub": {
        **dict.fromkeys(("code", "element_code"), "hubs_code"),
        **dict.fromkeys(("outside_diameter", "element_measures"), "hub_diameter"),
        "length": "hub_length",
        "weight": "part_weight",
    },
    "element": {
        **dict.fromkeys(("code", "hubs_code"), "element_code"),
        **dict.fromkeys(("outside_diameter", "hub_diameter", "length"), "element_measures"),
        "weight": "part_weight",
    },
}
_OF_THE_WHOLE = {"element_code": "code", "hubs_code": "code", "part_weight": "weight"}


def typed(turn: Turn, parse: Parse) -> Turn:
    asked, number = _asked(turn, parse), number_meant(turn, parse)
    turn = turn.noting(asked)
    if asked.names == ("key",):
        return _answer(turn, [each.size for each in parse.duty.matches][:1])
    try:
        sizes = _sizes(turn, parse, number)
    except NotOurs as other:
        return not_found(turn, other.name, Tool.FACT)
    if fitting := _smallest_that_take(turn, parse):
        return _answer(turn, fitting)
    families = () if parse.duty.matches else parse.duty.request.families or asked.families
    if (asked.families or not sizes) and (said := _of_families(turn, families)):
        turn = turn.noting(asked.but(families=tuple(families))).close(WhichSize)
        return _open_to_more(turn, Tool.FACT).say(Screen(said))
    needs_a_size = any(not ATTRIBUTES[name].in_general for name in asked.names)
    is_too_long = len(sizes) > 1 and len(plain(_text(turn, sizes))) > _LONGEST
    if is_too_long or (needs_a_size and not sizes):
        return ask_which_size(turn, Tool.FACT, parse, sizes)
    doubtful = (each for each in parse.duty.matches if each.by is By.INFERRED or each.model)
    turn = turn.preface(*dict.fromkeys(how_found(turn.t, each) for each in doubtful))
    return _answer(turn, sizes)


def tapped(turn: Turn, key: str) -> Turn:
    return _answer(turn.untapped(), [the_size(key)])


def _asked(turn: Turn, parse: Parse) -> LastAsked:
    last, waiting = turn.note(LastAsked), turn.task(WhichSize)
    names = parse.asked.attributes
    if turn.focus.question in (Tool.FACT, BORE) and (after := asked_after(parse, last.names)):
        return LastAsked(names=after, families=last.families)
    is_its_own = parse.asked.is_a_question or parse.asked.is_only_named
    is_another = only_changes_the_subject(parse) and turn.focus.question in (Tool.FACT, KEY, BORE)
    is_a_shaft = not (parse.duty.matches or number_meant(turn, parse)) and parse.has_figures
    if is_another and is_a_shaft and turn.focus.question != Tool.FACT:
        typed = tuple(each.numbers[0].value for each in parse.facts if each.about is About.BARE)
        return last.but(shafts_mm=_shafts_mm(parse, is_of_a_key=False) or typed)
    goes_on = is_another or (parse.is_elliptical and not parse.asked.is_hinted)
    if not is_its_own and (goes_on or (waiting and waiting.tool is Tool.FACT)):
        changed = next((each for part, each in _OF_A_PART.items() if parse.has(part)), {})
        names = tuple(changed.get(name, name) for name in last.names)
        if "whole" in parse.pointing and not changed:
            names = tuple(_OF_THE_WHOLE.get(name, name) for name in names)
        if names != ("key",):
            return last.but(names=names, families=())
    unit = next((UNITS[each.text] for each in parse.text.words if each.text in UNITS), None)
    if parse.asked.size_number and "key" not in names:
        return LastAsked(names=names, rpm=parse.duty.request.rpm, unit=unit)
    request = parse.duty.request
    named = covered(each for each in parse.facts if each.about is About.SIZE)
    tokens = (each for at, each in enumerate(parse.context.tokens) if at not in named)
    bare = (each.meaning.value for each in tokens if {"speed", "figure"} <= each.tags)
    usual = catalogue().standards.pole_speeds.get(request.poles or 0)
    return LastAsked(
        names=names,
        shafts_mm=_shafts_mm(parse, "key" in names),
        rpm=request.rpm or usual or next(bare, None),
        unit=unit,
    )


def _shafts_mm(parse: Parse, is_of_a_key: bool) -> tuple[float, ...]:
    """In "key for 48", the figure is the shaft."""
    shafts, (*before, last) = parse.answering(Topic.DRIVER_SHAFT).bores_mm, parse.context.tokens
    if last.text == "?" and before:
        *before, last = before
    is_a_shaft = is_of_a_key and before and "for" in before[-1].tags and "figure" in last.tags
    return shafts or ((last.meaning.value,) if is_a_shaft and not parse.size_number else ())


def _sizes(turn: Turn, parse: Parse, number: str | None) -> list[Size]:
    """Raises NotOurs."""
    said, asked = parse.duty, turn.note(LastAsked)
    if number:
        return sizes_numbered(turn, number, said.request.families)
    if (offered := sizes_offered(turn)) and not (said.matches or said.request.families):
        return offered
    is_a_speed = "most_power" in asked.names and f"{asked.rpm or 0:g}" in (
        parse.size_number,
        *(said.unknown_model or "").split()[-1:],  # "At 1750" is not the model AT 1750.
    )
    is_between_hubs = "gap" in parse.asked.attributes and "other" in parse.pointing
    # "Bearing grease" is the question, and names no other thing to ask about.
    is_of_a_thing = parse.another_thing and (parse.asked.is_a_question or parse.asked.is_hinted)
    is_a_shaft = asked.shafts_mm and not said.unknown_model
    is_of_it = is_a_speed or is_between_hubs or is_of_a_thing or is_a_shaft
    if said.matches or said.request.families or not is_of_it:
        sizes = sizes_meant(turn, parse)
    else:
        sizes = list(filter(None, [turn.focus.size]))
    if said.matches or len(sizes) != 1:
        return sizes
    # A name that fitted two builds still means both.
    in_focus = filter(None, map(catalogue().size, turn.focus.sizes))
    return [each for each in in_focus if each.name == sizes[0].name] or sizes


def _smallest_that_take(turn: Turn, parse: Parse) -> list[Size]:
    """ "Which GR takes a 55 mm shaft?" is not about the GR in focus."""
    asked, said = turn.note(LastAsked), parse.duty
    if asked.names != ("max_bore",) or not asked.shafts_mm or said.matches or parse.size_number:
        return []
    families = (catalogue().families[each].sizes for each in said.request.families)
    wide = (
        [each for each in sizes if each.max_bore_mm >= max(asked.shafts_mm)] for sizes in families
    )
    return [sizes[0] for sizes in wide if sizes]


def _question(turn: Turn) -> Question:
    asked = turn.note(LastAsked)
    record = record_in_focus(turn) if turn.focus.shown else None
    duty, power = (record.selection.duty, record.request.power) if record else (None, None)
    return Question(
        asked.shafts_mm,
        duty.shafts_mm if duty else (),
        asked.rpm or (duty.rpm if duty else None),
        asked.unit or (power.unit if power else turn.state.profile.power_unit),
    )


def _of_families(turn: Turn, families: Sequence[str]) -> str | None:
    """If all the sizes of each family named give the same answer."""
    t, names, question = turn.t, turn.note(LastAsked).names, _question(turn)
    said: dict[str, list[str]] = {}
    for family in families:
        answers = {
            lines(*(_said(t, name, size, question) for name in names))
            for size in catalogue().families[family].sizes
        }
        if len(answers) > 1 or not names:
            return None
        said.setdefault(answers.pop(), []).append(family)
    return lines(*(f"{bold(t.all_of(*ids))} · {answer}" for answer, ids in said.items()))


def _text(turn: Turn, sizes: Sequence[Size]) -> str:
    t = turn.t
    if names := turn.note(LastAsked).names:
        return lines(*_lines(t, names, sizes, _question(turn)))
    unknown = t(
        "I don't have that, or I didn't follow the question. I can give a size's weight, bore, torque, speed, gap, bolt torque, measures, material and codes."
    )
    return dotted(*(bold(each.name) for each in sizes[:1]), unknown)


def _answer(turn: Turn, sizes: Sequence[Size]) -> Turn:
    t, names, text = turn.t, turn.note(LastAsked).names, _text(turn, sizes)
    turn = turn.close(WhichSize)
    repeated = KEY if names == ("key",) else BORE if "max_bore" in names else Tool.FACT
    if sizes:
        part = turn.focus.part if sizes[0] is turn.focus.size else None
        turn = turn.look_at(*sizes, part=part, question=repeated)
    else:
        turn = _open_to_more(turn, repeated)
    size, detail = turn.focus.size, ATTRIBUTES[names[0]].detail if names else Tool.DIMENSIONS
    return turn.say(Screen(text, rows([_button(t, detail, size) if size else None])))


def _open_to_more(turn: Turn, question: str) -> Turn:
    return turn.remember(focus=turn.focus.but(question=question, at=turn.context.now))


def _lines(
    t: Localizer, names: Sequence[str], sizes: Sequence[Size], question: Question
) -> Iterator[str]:
    """Sizes that agree share a line, and a size is not named twice running."""
    last = None
    for name in names:
        if not (sizes and ATTRIBUTES[name].of_a_size):
            yield _said(t, name, None, question)
            continue
        agreeing: dict[str, list[Size]] = {}
        for size in sizes:
            agreeing.setdefault(_said(t, name, size, question), []).append(size)
        for answer, alike in agreeing.items():
            are_twins = len(alike) > 1 and len({each.name for each in alike}) == 1
            titles = (size_name(t, each.family, each.name) for each in alike)
            title = alike[0].name if are_twins else t.all_of(*titles)
            yield answer if title == last else f"{bold(title)} · {answer}"
            last = title


def _said(t: Localizer, name: str, size: Size | None, question: Question) -> str:
    of_a_size, _, in_general = ATTRIBUTES[name]
    if size and of_a_size:
        return of_a_size(t, size, question)
    return in_general(t, question) if in_general else ""


def _button(t: Localizer, detail: Tool, size: Size) -> Button:
    labels = {
        Tool.CARD: t("Details"),
        Tool.DIMENSIONS: t("Dimensions"),
        Tool.ASSEMBLY: t("Assembly"),
        Tool.REPLACEMENT: t("Replace the element"),
        Tool.ALIGNMENT: t("Check alignment"),
        Tool.DRAWING: t("Hub drawing"),
        Tool.CHECK: t("Will it hold?"),
    }
    return button(labels[detail], detail, size.key)
