"""Stage 6, second half: telling drives apart, and handing each what they share."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_core.units import CV_PER, PowerUnit

MOST_ITEMS = 20
UNITS: dict[str, PowerUnit] = {"cv": "cv", "hp": "hp", "kw": "kW", "watt": "W", "mw": "kW"}
# How surely each parts two drives.
_PARTINGS = {
    "item": 9,
    "another": 7,
    "newline": 6,
    "semicolon": 5,
    "stop": 4,
    "and": 3,
    "plus": 3,
    "comma": 2,
    "slash": 1,
    "dash": 1,
}
_SEVERAL = tags("same motors couplings another respectively")
_ONCE = (
    About.SPEED,
    About.POLES,
    About.MACHINE,
    About.HOURS,
    About.STARTS,
    About.QUANTITY,
    About.FRAME,
    About.CYLINDERS,
)


def drives(context: Context, facts: list[Fact]) -> list[list[Fact]]:
    """One list for each drive, in the order of the text."""
    live = [each for each in facts if not each.denied]
    if listed := next((each for each in live if each.listed), None):
        return _from_a_list(context, facts, listed)
    anchors = _anchors(context, live)
    if len(anchors) > 1 and "respectively" in context.present:
        return _dealt_out(facts, len(anchors))
    if len(anchors) < 2:
        return _dealt_out(facts, 2) if _is_one_duty_for_two(context, live) else [facts]
    cuts = _cuts(context, live, anchors)
    begins = _first_entry(context, anchors[0])
    shared = [
        each
        for each in facts
        if each.about not in (About.POWER, About.TORQUE)
        and (each.start < begins or _is_for_all(context, each))
    ]
    apart = {id(each) for each in shared}
    edges = [0, *cuts, len(context.tokens)]
    groups = [
        [each for each in facts if a <= each.start < b and id(each) not in apart]
        for a, b in pairwise(edges)
    ]
    groups = _without_repeats(context, groups, cuts)
    if len(groups) < 2 or _are_rivals(context, groups, anchors):
        return [facts]
    shared += _said_once(context, groups, anchors)
    for n, (before, group) in enumerate(pairwise(groups)):
        if context.near(
            edges[n + 1],
            1,
            tags("same"),
            anchors[min(n + 1, len(anchors) - 1)].end - edges[n + 1] + 4,
            "edge",
        ):
            group += _lacking(
                group,
                [
                    each
                    for each in before
                    if each.about not in (About.SHAFT, About.FRAME, About.QUANTITY)
                    or (
                        each.about is About.SHAFT
                        and context.near(edges[n + 1], 1, tags("shafts"), 10)
                    )
                ],
            )
    counted = [
        each
        for each in shared
        if each.about is not About.QUANTITY or not _counts_the_drives(each, len(groups))
    ]
    return [group + _lacking(group, counted) for group in groups]


def _is_one_duty_for_two(context: Context, facts: list[Fact]) -> bool:
    """'Dois motores de 10 cv, um pro exaustor e outro pro britador', 'a pump and a fan, both 15 kW'."""
    machines = [each for each in facts if each.about is About.MACHINE]
    if len(machines) != 2 or machines[0].value.key & machines[1].value.key:
        return False
    is_the_other = context.near(machines[1].start - 1, -1, tags("another"), 4)
    is_for_both = any(each.about is About.POWER and _is_for_all(context, each) for each in facts)
    return (
        "motors" in context.present if is_the_other else is_for_both and "both" in context.present
    )


def cv_of(power: Fact) -> float:
    per = CV_PER[UNITS.get(power.unit, "cv")] * (1000 if power.unit == "mw" else 1)
    return power.numbers[0].readings[-1] * per if power.numbers else 0


def _counts_the_drives(quantity: Fact, drives: int) -> bool:
    return quantity.numbers[0].value == drives or quantity.role == "drives"


def _kind(fact: Fact) -> tuple[object, ...]:
    about = About.SPEED if fact.about is About.POLES else fact.about
    return (
        about,
        fact.value if about is About.CONDITION else fact.role if about is About.SHAFT else None,
    )


def _lacking(group: list[Fact], offered: list[Fact]) -> list[Fact]:
    has = {_kind(each) for each in group if each.about is not About.MACHINE or not each.role}
    sharper = [
        each
        for each in offered
        if each.about is About.MACHINE
        and any(one.about is About.MACHINE and one.value.key < each.value.key for one in group)
    ]
    return [
        each
        for each in offered
        if _kind(each) not in has and each.about not in (About.BARE, About.LENGTH)
    ] + sharper


def _from_a_list(context: Context, facts: list[Fact], listed: Fact) -> list[list[Fact]]:
    """'5, 10 e 20 cv, a 1160, 1750 e 3500 rpm'. Lists of unlike lengths are rivals."""
    count = len(listed.numbers)
    others = [
        each
        for each in facts
        if each.about is listed.about and each is not listed and not each.denied
    ]
    if others or (
        listed.about is About.SPEED
        and not context.present & tags("respectively motors all another")
    ):
        return [facts]
    return _dealt_out(facts, count)


def _dealt_out(facts: list[Fact], count: int) -> list[list[Fact]]:
    """What is said once for each drive goes to them in order, and the rest to them all."""
    kept = [
        each
        for each in facts
        if each.about is not About.QUANTITY or not _counts_the_drives(each, count)
    ]
    by_kind: Counter[About] = Counter(
        each.about
        for each in kept
        if each.about in (About.POWER, About.SPEED, About.POLES, About.MACHINE) and not each.listed
    )

    def of(n: int) -> list[Fact]:
        seen: Counter[About] = Counter()
        group = []
        for each in kept:
            seen[each.about] += 1
            if each.listed and len(each.numbers) == count:
                group.append(replace(each, numbers=each.numbers[n : n + 1], listed=False))
            elif by_kind[each.about] != count or seen[each.about] == n + 1:
                group.append(each)
        return group

    return [of(n) for n in range(count)]


def _anchors(context: Context, facts: list[Fact]) -> list[Fact]:
    """One fact of each drive: its power, or else its torque, or else its speed."""
    powers: list[Fact] = []
    for each in facts:
        if each.about is About.POWER:
            last = powers[-1] if powers else None
            twice = (
                last
                and each.unit != last.unit
                and each.start - last.end <= 6
                and abs(cv_of(each) - cv_of(last)) <= 0.06 * cv_of(last)
                and not context.near(last.end, 1, tags("item"), each.start - last.end, "edge")
            )
            powers += [] if twice else [each]
    torques = [each for each in facts if each.about is About.TORQUE]
    if context.present & tags("item another") and len(powers) == 1 and torques:
        return (
            sorted(powers + torques, key=lambda each: each.start)
            if "item" in context.present
            else powers
        )
    if len(powers) > 1 or (len(torques) > 1 and not powers):
        return powers or torques
    speeds = [each for each in facts if each.about in (About.SPEED, About.POLES) and not each.role]
    if (
        len(speeds) > 1
        and context.present & tags("item another")
        and not context.present & tags("doubt gearbox")
        and (_has_several(context, facts) or not powers)
    ):
        return speeds if len({each.about for each in speeds}) == 1 else []
    return []


def _has_several(context: Context, facts: list[Fact]) -> bool:
    """Whether anything but a second speed says that there is a second drive."""
    machines = [each for each in facts if each.about is About.MACHINE and not each.role]
    is_plural = len(machines) > 1 or any(each.value.plural for each in machines)
    return is_plural or bool(context.present & tags("item motors couplings same"))


def _cuts(context: Context, facts: list[Fact], anchors: list[Fact]) -> list[int]:
    """Between two anchors: the surest parting that leaves nothing twice on its left."""
    cuts: list[int] = []
    starting = {
        each.start: each
        for each in facts
        if each.about in _ONCE and not (each.about is About.MACHINE and each.role)
    }
    begin = _first_entry(context, anchors[0])
    for left, right in pairwise(anchors):
        seen = {starting[at].about for at in range(begin, left.end) if at in starting}
        best, twice = (-99.0, right.start), 0
        for at in range(left.end, right.start + 1):
            parting = max(
                (_PARTINGS.get(each, 0) for each in context[at - 1] | (context[at] & {"another"})),
                default=0,
            )
            blank_line = (
                "newline" in context[at - 1]
                and context.tokens[at - 1].end - context.tokens[at - 1].start > 1
            )
            best = max(best, (parting + 2 * blank_line - 3.5 * twice, at))
            if fact := starting.get(at):
                twice += fact.about in seen
                seen.add(fact.about)
        begin = best[1]
        cuts.append(begin)
    return cuts


def _first_entry(context: Context, anchor: Fact) -> int:
    """Where the first drive begins, after any words about them all."""
    for at in range(anchor.start - 1, -1, -1):
        introduces = "colon" in context[at] and (
            "newline" in context[at + 1]
            or context.near(at - 1, -1, tags("motors couplings all quantity pieces"), 6)
            or "another" in context[context.skip(at + 1, 1, tags("link"), 2)]
            or ("link" in context[at + 1] and "num" in context[at + 1])
        )
        if "item" in context[at] or (
            introduces and not context.near(at - 1, -1, tags("item"), at, "edge")
        ):
            return at
    return 0


def _is_for_all(context: Context, fact: Fact) -> bool:
    """Whether it holds for every drive: it follows 'todos' or 'both' in its sentence."""
    if "all" not in context.present:
        return False
    for at in range(fact.start - 1, max(fact.start - 25, -1), -1):
        if "all" in context[at] and not context[at + 1] & tags("shafts side"):
            return fact.about is not About.SHAFT or "both" not in context[at] or fact.role != "both"
        if context[at] & tags("stop cv hp kw another"):
            return False
    return False


def _without_repeats(
    context: Context, groups: list[list[Fact]], cuts: list[int]
) -> list[list[Fact]]:
    """A figure said again is not another drive, unless a list says so."""
    kept = groups[:1]
    for cut, group in zip(cuts, groups[1:], strict=True):
        mine, theirs = _values(kept[-1][:30]), _values(group)
        alike = all(mine[kind] == theirs[kind] for kind in mine.keys() & theirs.keys())
        if alike and "item" not in context[cut - 1]:
            kept[-1] = kept[-1] + group
        else:
            kept.append(group)
    return kept


def _values(group: list[Fact]) -> dict[object, object]:
    found: dict[object, object] = {}
    for each in reversed(group):
        if each.about is About.POWER and not each.denied:
            found[each.about] = round(cv_of(each), 1)
        elif each.about in (About.SPEED, About.POLES, About.TORQUE) and not each.denied:
            found[each.about] = each.numbers
        elif each.about is About.MACHINE and not each.role and not each.denied:
            found[each.about] = (
                each.value.meaning.machines[0].load,
                each.value.meaning.machines[0].id,
            )
    return found


def _are_rivals(context: Context, groups: list[list[Fact]], anchors: list[Fact]) -> bool:
    """'10 cv ou 15 cv', or two powers with nothing to say that they are two drives."""
    if any(
        context.near(a.end, 1, tags("or to"), min(b.start - a.end, 3), "edge")
        and b.start - a.end <= 4
        for a, b in pairwise(anchors)
    ):
        return True
    if "item" in context.present:
        return False
    machines = [each for group in groups for each in group if each.about is About.MACHINE]
    is_one_machine = len(groups) == 2 and len(machines) == 1 and not machines[0].value.plural
    between = range(anchors[0].end, anchors[1].start)
    is_parted = any(context[at] & _PARTINGS.keys() for at in between)
    is_a_change = context.present & tags("changed old now") and not context.present & _SEVERAL
    if is_one_machine and (is_a_change or not is_parted):
        return True
    for kinds in ((About.SPEED, About.POLES, About.BARE), (About.MACHINE,)):
        if (
            sum(
                any(
                    each.about in kinds and not each.denied and each.role != "owner"
                    for each in group
                )
                for group in groups
            )
            > 1
        ):
            return False
    plural = any(
        each.about is About.MACHINE
        and each.value.plural
        and len(context.tokens[each.start].text) > 3
        and context.tokens[each.start].text.endswith("s")
        for group in groups
        for each in group
    )
    several = len(groups) > 2 or plural or context.present & _SEVERAL
    return not several or bool(context.present & tags("doubt later"))


def _said_once(context: Context, groups: list[list[Fact]], anchors: list[Fact]) -> list[Fact]:
    """'Bombas de 10 cv e 20 cv, 1750 rpm': what stands before or after them all, and only once."""
    bare = all(
        b.start - a.end <= 4
        and not context.near(a.end, 1, tags("machine"), b.start - a.end, "edge")
        for a, b in pairwise(anchors)
    )
    found: list[Fact] = []
    for kinds in (
        (About.MACHINE,),
        (About.SPEED, About.POLES),
        (About.POWER,),
        (About.HOURS,),
        (About.STARTS,),
        (About.DRIVER,),
        (About.TEMPERATURE,),
        (About.CONDITION,),
        (About.QUANTITY,),
    ):
        having = [group for group in groups if any(each.about in kinds for each in group)]
        if len(having) != 1:
            continue
        for fact in (each for each in having[0] if each.about in kinds):
            outside = fact.start < anchors[0].start or fact.start >= anchors[-1].end
            plural = (
                fact.about is About.MACHINE
                and fact.start < anchors[0].start
                and context.tokens[fact.start].text.endswith("s")
            )
            if fact.about is About.QUANTITY:
                is_own = anchors[0].end <= context.find(fact.end, tags("stop")) < anchors[1].start
                if (
                    fact.start < anchors[0].start
                    and fact.numbers[0].value == len(groups)
                    and (fact.role == "drives" or not is_own)
                    and "item" not in context.present
                ):
                    having[0].remove(fact)
            elif (outside and bare) or plural or fact.about is About.POWER:
                found.append(fact)
    return found
