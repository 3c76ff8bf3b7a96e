"""Stage 7: what the person wants done."""

from collections import defaultdict
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.dials import says
from acopla_bot.reading.facts import About, Fact, covered
from acopla_bot.reading.signs import Report, read_failure
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Tags
from acopla_core.diagnosis import Evidence

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse


class Intent(StrEnum):
    """With `Tool`, the names that features claim."""

    SELECT = "select"
    IDENTIFY = "identify"
    PRICE = "price"
    DIAGNOSE = "diagnose"
    COMPARE = "compare"
    CHAT = "chat"
    OTHER = "other"


# What each word counts for. Of two that count the same, the earlier wins.
_EVIDENCE: dict[str, tuple[Intent | Tool, float]] = {
    "why": (Intent.DIAGNOSE, 3.5),
    "price": (Intent.PRICE, 3.2),
    "part": (Tool.CARD, 3),
    "alignment": (Tool.ALIGNMENT, 2.6),
    "diagnose": (Intent.DIAGNOSE, 2),
    "replacement": (Tool.REPLACEMENT, 1.6),
    "assembly": (Tool.ASSEMBLY, 1.5),
    "drawing": (Tool.DRAWING, 1.4),
    "dimensions": (Tool.DIMENSIONS, 1.3),
    "identify": (Intent.IDENTIFY, 1),
}
_CLAIMING = (About.ASIDE, About.SIZE, About.PULLEY, About.QUANTITY)
_A_DUTY = {
    About.POWER,
    About.TORQUE,
    About.PEAK,
    About.SPEED,
    About.POLES,
    About.HOURS,
    About.STARTS,
    About.SHAFT,
    About.TEMPERATURE,
    About.RATIO,
    About.FRAME,
    About.CYLINDERS,
    About.HZ,
    About.UNUSED,
}
_A_DETAIL = {
    About.MACHINE,
    About.LOAD,
    About.DRIVER,
    About.CONDITION,
    About.FAMILY,
    About.SIDE,
    About.GEARBOX,
}


class _Said(NamedTuple):
    kinds: frozenset[About]
    words: list[Tags]  # Less those that a figure has claimed: "prazo" in "prazo de 5 dias".
    tags: Tags

    @classmethod
    def of(cls, context: Context, facts: list[Fact]) -> "_Said":
        claimed = covered(each for each in facts if each.about in _CLAIMING)
        claimed |= {at + 1 for at in context.having(tags("not")) if "price" in context[at + 1]}
        words = [each.tags for at, each in enumerate(context.tokens) if at not in claimed]
        return cls(frozenset(each.about for each in facts), words, frozenset().union(*words))

    @property
    def a_size(self) -> bool:
        return bool(self.kinds & {About.SIZE, About.UNKNOWN_MODEL})

    @property
    def a_power(self) -> bool:
        return bool(self.kinds & {About.POWER, About.TORQUE})

    @property
    def a_coupling(self) -> bool:
        by_a_fact = self.kinds & {About.FAMILY, About.ALIGNMENT, About.MEASURE}
        return self.a_size or bool(by_a_fact or self.tags & {"coupling", "element", "hub"})


def intent_of(text: Text, context: Context, facts: list[Fact]) -> tuple[Intent | Tool, bool]:
    """And whether any word asked for it, as against a size that was only named."""
    said = _Said.of(context, facts)
    scores = _scores(context, facts, said)
    if _reports_a_failure(said, read_failure(text), scores):
        return Intent.DIAGNOSE, True
    best = max(scores, key=scores.__getitem__, default=None)
    score = scores[best] if best else 0
    if said.a_size and "check" in said.tags and (said.a_power or score < 3):
        return Tool.CHECK, True
    if said.a_power or ({About.SPEED, About.MACHINE} <= said.kinds and not (said.a_size or best)):
        return _beside_a_duty(said, best, score), True
    if any(each.about is About.FAMILY and each.denied for each in facts):
        return Intent.SELECT, True
    if (
        "off_topic" in said.tags
        and not said.a_coupling
        and best is not Tool.ALIGNMENT
        and (best or not said.kinds & _A_DUTY)
    ):
        return Intent.OTHER, True
    if best and _is_meant(said, best, score):
        only_polite = "thanks" in said.tags and not said.a_coupling and score < 3
        return Intent.CHAT if only_polite else best, True
    return (Tool.CARD, False) if said.a_size else (_with_no_wish(said, facts), True)


def _reports_a_failure(said: _Said, report: Report, scores: dict[Intent | Tool, float]) -> bool:
    """It describes damage, and asks for nothing else. "It broke" also opens many an order."""
    symptoms = report.evidence.symptoms
    if not symptoms or About.ALIGNMENT in said.kinds:
        return False
    if not said.a_coupling and (symptoms == {"recurring"} or "off_topic" in said.tags):
        return False
    if "why" in said.tags:
        return True
    in_danger = bool(Evidence(frozenset(symptoms)).dangers)
    in_passing = len(symptoms) == 1 and not (in_danger or "recurring" in symptoms)
    if _asks_for_another_tool(said, scores, in_passing):
        return False
    if said.a_size:  # "It holds" is no answer for a cracked hub.
        return "check" not in said.tags or in_danger
    if not said.kinds & _A_DUTY - {About.UNUSED}:
        return said.a_coupling or "thanks" not in said.tags
    if report.orders:
        return False
    if not said.a_coupling:
        return symptoms >= {"broken", "recurring"}
    plainly = in_danger or Intent.DIAGNOSE in scores or "element" in said.tags
    return plainly and bool(symptoms - {"broken", "loose_hub"})  # A worn shaft is a drive's detail.


def _asks_for_another_tool(
    said: _Said, scores: dict[Intent | Tool, float], in_passing: bool
) -> bool:
    """`in_passing`: the damage may only say which part is meant, as in "change the worn spider"."""
    if "select" in said.tags or scores.keys() & {
        Intent.PRICE,
        Intent.COMPARE,
        Tool.CARD,
        Intent.IDENTIFY,
    }:
        return True
    fitting = max(scores.get(each, 0) for each in (Tool.ASSEMBLY, Tool.REPLACEMENT))
    if "how" in said.tags:
        return bool(fitting) or Tool.ALIGNMENT in scores
    return in_passing and fitting > scores.get(Intent.DIAGNOSE, 0)


def _is_meant(said: _Said, best: Intent | Tool, score: float) -> bool:
    """'Chaveta' and 'montagem' turn up among a drive's details too."""
    if best is Intent.IDENTIFY and said.kinds & _A_DUTY:
        return False
    if "select" in said.tags and not said.a_size and About.MACHINE in said.kinds:
        return False
    leads = (
        any(not each.isdisjoint(_EVIDENCE) for each in said.words[:1])
        and not said.kinds & _A_DETAIL
    )
    return score >= 2 or leads or said.a_coupling or not said.kinds & (_A_DUTY | _A_DETAIL)


def _with_no_wish(said: _Said, facts: list[Fact]) -> Intent | Tool:
    if said.kinds & _A_DUTY:
        return Intent.SELECT
    details, thanks = said.kinds & _A_DETAIL, "thanks" in said.tags
    if About.MEASURE in said.kinds:
        return Intent.IDENTIFY
    if "check" in said.tags and said.a_coupling and not details:
        return Tool.CHECK
    if "element" in said.tags and About.MACHINE not in details and not thanks:
        return Tool.CARD
    asks = said.tags & tags("question select") or About.CONDITION in details
    if thanks and not asks and (len(said.words) > 4 or not details):
        return Intent.CHAT
    if details or said.tags & tags("coupling select") or About.QUANTITY in said.kinds:
        return Intent.SELECT
    greeted = any(each.role == "greeting" for each in facts) or "greeting" in said.tags
    strangers = sum("unknown" in each for each in said.words)
    brief = strangers < (2 if "question" in said.tags else 5) and len(said.words) < 12
    return Intent.CHAT if (greeted and brief) or not said.words else Intent.OTHER


def _scores(context: Context, facts: list[Fact], said: _Said) -> dict[Intent | Tool, float]:
    scores: defaultdict[Intent | Tool, float] = defaultdict(float)
    for tag in filter(said.tags.__contains__, _EVIDENCE):
        intent, weight = _EVIDENCE[tag]
        repeats = min(sum(tag in each for each in said.words) - 1, 2)
        scores[intent] += weight * (1 + repeats / 3)
    if "how" in said.tags:
        for fitting in scores.keys() & {Tool.REPLACEMENT, Tool.ASSEMBLY}:
            scores[fitting] += 2
        if said.a_coupling and said.tags & tags("element old now") and not scores:
            scores[Tool.REPLACEMENT] = 3
    if said.a_size and not scores and context.present & tags("money price"):
        scores.setdefault(Intent.PRICE, 2.5)
    if About.ALIGNMENT in said.kinds:
        scores[Tool.ALIGNMENT] += 4
    elif said.tags & tags("radial angular axial gap"):
        scores[Tool.ALIGNMENT] += 1.45
    if score := _comparison(context, facts, said):
        scores[Intent.COMPARE] = score
    return dict(scores)


def _comparison(context: Context, facts: list[Fact], said: _Said) -> float:
    named = [each for each in facts if each.about in (About.FAMILY, About.SIZE) and not each.denied]
    sides = {
        each.value[0].size.family if each.about is About.SIZE else each.value for each in named
    }
    versus = len(sides) > 1 and any(
        (context[each.start - 1] | context[each.end]) & tags("or by")
        for each in named
        if each.about is About.FAMILY
    )
    if versus or ("compare" in said.tags and (sides or said.tags & tags("coupling element"))):
        return 5 if len(sides) > 1 else 2.4
    return 0


def _beside_a_duty(said: _Said, best: Intent | Tool | None, score: float) -> Intent | Tool:
    """A drive's figures ask for a size, unless the words plainly ask for something else."""
    if "select" in said.tags:
        return Intent.SELECT
    ours = "coupling" in said.tags or said.a_size or said.kinds & {About.MACHINE, About.SHAFT}
    a_plate = {About.SPEED, About.FRAME} <= said.kinds and "question" not in said.tags
    if "off_topic" in said.tags and not (ours or a_plate):
        return Intent.OTHER
    if best is None:
        return Intent.SELECT
    if "why" in said.tags or About.ALIGNMENT in said.kinds or (said.a_size and score >= 3):
        return best
    if About.MACHINE in said.kinds and said.kinds & {About.SPEED, About.POLES}:
        return Intent.SELECT
    how_to = "how" in said.tags and best in (Tool.ASSEMBLY, Tool.REPLACEMENT, Tool.ALIGNMENT)
    insistent = best in (Intent.DIAGNOSE, Intent.COMPARE) and score > 3
    return best if said.a_size or how_to or insistent else Intent.SELECT


@dataclass(frozen=True)
class Wish:
    intent: str
    is_asked: (
        bool  # Words ask for it. Otherwise the facts only imply it, as a size's name does its card.
    )
    is_sure: bool = False
    rival: str | None = None  # Another intent that is about as likely.


def wish_of(parse: "Parse") -> Wish:
    reading = parse.duty
    intent, asked = intent_of(parse.text, parse.context, parse.facts)
    if parse.has_dial_readings or (intent is not Intent.DIAGNOSE and says(parse.text, "by_hand")):
        return Wish(Tool.ALIGNMENT, True)
    if reading.unknown_model and intent is Intent.OTHER:
        intent = Tool.CARD
    if not reading.topics - {Topic.SIZE}:
        swaps = intent is Tool.REPLACEMENT and not reading.matches
        if parse.makes and (swaps or intent in (Intent.OTHER, Intent.SELECT, Intent.CHAT)):
            intent = Tool.CARD
        elif parse.compared.is_asked:
            intent = Intent.COMPARE
    return Wish(intent, asked)
