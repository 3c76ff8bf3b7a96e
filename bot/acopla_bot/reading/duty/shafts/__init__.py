"""Which lengths and bare numbers are shafts, and whose each is."""

from dataclasses import replace

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.shafts.deciding import decide, repeats
from acopla_bot.reading.duty.shafts.figure import LABELS, OWNERS
from acopla_bot.reading.duty.shafts.owners import with_owners
from acopla_bot.reading.duty.shafts.roles import as_a_fact, mind_the_pairs
from acopla_bot.reading.facts import About, Fact


def find_shafts(context: Context, facts: list[Fact], expected: bool) -> list[Fact]:
    """Each shaft's figure comes back in mm, with its owner as its role."""
    if not expected and not context.present & (LABELS | OWNERS | tags("mm inch diameter fit")):
        return facts
    figures = with_owners(context, facts)
    decide(context, figures, expected)
    twice = repeats(context, [each for each in figures if each.is_shaft or each.mm[0] < 1000])
    shafts = [each for each in figures if each.is_shaft and id(each.fact) not in twice]
    mind_the_pairs(context, shafts)
    found = {id(each.fact): as_a_fact(context, each, shafts) for each in shafts}
    return [
        replace(each, about=About.ASIDE, role="said_twice")
        if id(each) in twice
        else found.get(id(each), each)
        for each in facts
    ]
