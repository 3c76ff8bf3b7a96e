"""Stage 7: what the person wants done.

A linear model, learnt from data/language/*/examples/, gives each intent a probability. Such a model
is poor at noticing what it does not know, so the facts have a say before it and after it:

1. Some facts settle the intent, unless the words clearly ask for one of a few others: `settled.py`.
2. Otherwise the likeliest intent stands, if it has a clear margin. If that finds no request, a word
   that belongs to one intent still does.
3. Otherwise, if two intents share the likelihood, they are rivals, and the person can be asked.
4. Otherwise the intent is what the facts imply, and nothing was asked for: `_implied`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from acopla_bot.reading.facts import About
from acopla_bot.reading.intent.features import features, names_a_coupling
from acopla_bot.reading.intent.intents import NEITHER
from acopla_bot.reading.intent.intents import Intent as Intent
from acopla_bot.reading.intent.model import model
from acopla_bot.reading.intent.said import A_DUTY, OWN_WORDS, Said, alike, names_ours
from acopla_bot.reading.intent.settled import SETTLED
from acopla_bot.reading.replies import ShortReply, size_number

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse


@dataclass(frozen=True)
class Wish:
    intent: str
    is_asked: bool  # Otherwise the facts only imply it, as a size's name does its card.
    is_sure: bool = False
    rival: str | None = None  # Another intent that is about as likely.
    scores: Mapping[str, float] = field(default_factory=dict)  # The likeliest first.
    reason: str = ""  # What decided it.

    def reads_as(self, intent: str) -> bool:
        """Whether the words clearly say this, whatever its facts imply."""
        return self.scores.get(intent, 0) >= _WITH_NO_FACTS


# In probabilities.
_CLEAR, _MARGIN, _SURE, _RIVALS_TOGETHER = 0.55, 0.25, 0.9, 0.6
_WITH_NO_FACTS = 0.75  # What it takes to act on words alone.
# These mean something only in the light of what went before, so the router reads them.
ASK_FOR_NOTHING = (*NEITHER, Intent.AGAIN, Intent.ANSWER_NOW, *ShortReply)
_SMALL_TALK = (Intent.GREETING, Intent.THANKS, Intent.HELP)


def wish_of(parse: "Parse") -> Wish:
    said = Said(parse)
    upkeep = parse.upkeep
    is_of_a_drive = said.power or said.kinds >= {About.SHAFT, About.MACHINE}
    if (upkeep.is_asked or (upkeep.changes and not said.damage)) and not is_of_a_drive:
        return Wish(Intent.UPKEEP, upkeep.is_asked, upkeep.is_sure, reason="a change to the list")
    if said.has_no_words and parse.facts:
        return Wish(_implied(said) or Intent.ANSWER, False, reason="only figures")
    scores = model().scores(features(parse))
    possible = {
        intent: score for intent, score in scores.items() if _is_possible(intent, score, said)
    }
    (best, first), (next_best, second), *_ = possible.items()
    is_clear = first >= _CLEAR and first - second >= _MARGIN
    for row in SETTLED:
        if row.applies(said) and not (is_clear and best in row.unless):
            is_sure = len(row.unless) < 2 or scores[row.intent] >= _SURE
            return Wish(row.intent, True, is_sure, None, scores, row.name)
    if is_clear and best not in ASK_FOR_NOTHING:
        is_asked = not (said.only_facts or said.has_no_words)
        return Wish(best, is_asked, first >= _SURE, None, scores, "a clear margin")
    is_none_of_ours = best == Intent.OTHER and (parse.strangers or not names_ours(said))
    is_settled = is_clear and (is_none_of_ours or best not in (*NEITHER, Intent.AGAIN))
    if not is_settled and (worded := _by_its_own_word(said)):
        return Wish(worded, True, False, None, scores, "one intent's own word")
    if is_clear:
        implied = _implied(said) if best != Intent.OTHER or not parse.strangers else None
        is_foreign = best == Intent.OTHER and parse.has("off_topic")
        intent = best if is_foreign else implied or best
        return Wish(
            intent, False, intent == best and first >= _SURE, None, scores, "a clear margin"
        )
    are_tasks = {best, next_best}.isdisjoint((*ASK_FOR_NOTHING, *_SMALL_TALK))
    if are_tasks and first + second >= _RIVALS_TOGETHER and not said.only_facts:
        return Wish(best, False, False, next_best, scores, "two are about as likely")
    intent = _implied(said) or max(NEITHER, key=scores.__getitem__)
    return Wish(intent, False, False, None, scores, "no clear margin")


def _by_its_own_word(said: Said) -> Intent | None:
    """For a short text that the model makes nothing of, and that holds nothing foreign."""
    parse = said.parse
    named = [each for each in OWN_WORDS if parse.has(each)]
    if len(named) != 1 or parse.has("off_topic", "not") or said.kinds & A_DUTY:
        return None
    if parse.strangers > names_ours(said) + bool(parse.pointing) or parse.order.terms:
        return None
    if named == [Intent.PRICE] and "quote" in alike(parse):
        return Intent.QUOTE
    is_a_size = size_number(parse.context, parse.facts, is_elliptical=False)
    has_a_loose_figure = said.kinds & {About.BARE, About.ASIDE} and parse.has_figures
    return None if has_a_loose_figure and not is_a_size else named[0]


def _is_possible(intent: str, score: float, said: Said) -> bool:
    """A greeting does not hide the duty that follows it, and a text with a size is ours."""
    if intent == Intent.UNSAFE:
        return False
    if intent in _SMALL_TALK:
        return not said.power
    if intent == Intent.CHOICE:  # New figures change the duty, whatever is asked of them.
        is_worded = said.parse.choice.step or said.parse.choice.asks_why
        is_likely = score >= _WITH_NO_FACTS and not said.damage
        return bool(is_worded or is_likely) and said.only_names
    if intent == Intent.SELECT and score < _WITH_NO_FACTS:
        return bool(said.kinds - {About.ASIDE, About.BARE}) or said.parse.has("coupling", "select")
    return intent != Intent.OTHER or not (said.size or said.parse.makes)


def _implied(said: Said) -> Intent | None:
    if About.ALIGNMENT in said.kinds:
        return Intent.ALIGNMENT
    if said.power:
        return Intent.SELECT
    if said.damage and names_a_coupling(said.parse):
        return Intent.DIAGNOSE
    if said.size or said.parse.makes or About.UNKNOWN_MODEL in said.kinds:
        return Intent.CARD
    if said.kinds & A_DUTY:
        return Intent.SELECT
    return Intent.IDENTIFY if About.MEASURE in said.kinds else None
