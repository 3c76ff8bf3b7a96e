"""A figure that is like a shaft near it, and was not used, is asked about or at least shown."""

from acopla_bot.model.request import Shaft
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.evidence import governor
from acopla_bot.reading.duty.shafts.figure import BOTH, LABELS, MACHINES, figure_of
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import exactly

_LOOSE = (About.BARE, About.LENGTH)
_SET_ASIDE_BY_A_WORD = {"another_part", "reference", "makers_model", "plate", "head_count"}
_OF_CHANGE = tags("doubt corrector but old now spare replacing")
_DRIVEN = MACHINES | tags("gearbox driven_side")
_JOINS = LABELS | tags("link break and to for with on slash plus onto colon diameter coupling")
_MOST_SHAFTS = 40


def shafts_among(facts: list[Fact]) -> list[Fact]:
    return [each for each in facts if each.about is About.SHAFT and each.numbers][:_MOST_SHAFTS]


def add_shaft_rivals(context: Context, facts: list[Fact]) -> None:
    """'Shaft 48 on one drawing and 55 on another'."""
    shafts = [each for each in shafts_among(facts) if not each.denied]
    if len(shafts) == 2 and _may_be_one_shaft(context, facts, *shafts):
        for each in shafts:
            each.role = BOTH  # So each end is asked about, with both figures offered.
    for loose in (each for each in facts if shafts and each.numbers and not each.denied):
        if loose.about in (*_LOOSE, About.MEASURE):
            mm = figure_of(loose, beside_inches=True).mm
            rivals = [each for each in shafts if _is_a_rival(context, each, loose, mm[0])]
            for shaft in [each for each in rivals if each.start < loose.start][-1:] or rivals[:1]:
                shaft.numbers += tuple(map(exactly, mm))


def _may_be_one_shaft(context: Context, facts: list[Fact], first: Fact, second: Fact) -> bool:
    """Two are the two ends only if their owners say so, or if they are named as a pair."""
    between = [context[at] for at in range(first.end, second.start)]
    is_apart = any(each & LABELS for each in between) and first.numbers != second.numbers
    is_one_drive = sum(each.about is About.POWER and not each.denied for each in facts) < 2
    is_owned = second.role or any(each & _DRIVEN for each in between)
    if is_owned or first.role not in ("", Shaft.MOTOR) or not (is_apart and is_one_drive):
        return False
    words = frozenset().union(*between, *(context[first.start - n] - {"now"} for n in range(1, 6)))
    return bool(words & _OF_CHANGE) or not (first.role or all(each & _JOINS for each in between))


def _is_a_rival(context: Context, shaft: Fact, loose: Fact, mm: float) -> bool:
    """The further off it stands, the more alike it must be."""
    apart = loose.start - shaft.end
    is_a_range = "figure" in context[loose.start - 2] and context[loose.start - 1] & tags("by to")
    if governor(context, loose.start) & tags("process machine other_label") or is_a_range:
        return False
    if 0 <= apart <= 8 and not context.near(shaft.end, 1, tags("stop"), apart, "edge"):
        is_stepped = context.near(loose.end, 1, tags("coupling stub"), 4)
        return _is_like(shaft, mm, 3.3 if shaft.role == BOTH or is_stepped else 1.6)
    has_a_noun = "unknown" in context[loose.start - 1 - ("of" in context[loose.start - 1])]
    is_a_count = not loose.unit and context[loose.end] & tags("unknown machine hour degree")
    is_anothers = is_a_count or (has_a_noun and not context.present & _OF_CHANGE)
    return -6 <= apart <= 25 and not is_anothers and _is_like(shaft, mm, 1.3)


def _is_like(shaft: Fact, mm: float, spread: float) -> bool:
    return 1 / spread <= mm / (shaft.numbers[0].value or 1) <= spread


def may_be_a_shaft(context: Context, fact: Fact, shafts: list[Fact]) -> bool:
    """Of a figure that only a neighbouring word has set aside."""
    is_stale = fact.about in _LOOSE and not context.near(fact.start - 1, -1, tags("not"), 4)
    is_anothers = fact.role in _SET_ASIDE_BY_A_WORD or fact.about in (About.PULLEY, About.MEASURE)
    if not (shafts and (is_stale or is_anothers)):
        return False
    figures = (at for at in range(fact.start, fact.end) if "figure" in context[at])
    values = {context.tokens[at].meaning.value for at in figures}
    values -= {number.value for each in shafts for number in each.numbers}
    near = (each for each in shafts if abs(each.start - fact.start) <= 15)
    return any(_is_like(shaft, value, 1.6) for shaft in near for value in values)
