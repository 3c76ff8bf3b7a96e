"""People type what a button says as readily as they tap it."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain

from acopla_bot.conversation.state import InView
from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.screen import Screen
from acopla_core.words import name_key, stem

_LONGEST_LABEL = 50


def in_view(*screens: Screen) -> tuple[InView, ...]:
    """Under a question, one word of an answer is a guess, so it takes two.

    The figures under a question are left out, since its task reads a typed figure itself.
    """
    return tuple(
        InView(each.label, each.data, needs_two_words=screen.expects is not None)
        for screen in screens
        for each in (*chain(*screen.buttons), *screen.behind_more)
        if each.data and not (screen.expects == "number" and each.label[0].isdigit())
    )


def button_named(parse: Parse, buttons: Sequence[InView], is_a_menu: bool = False) -> str | None:
    """The data of the one button that the text names. At a task's menu, its words come first."""
    typed = parse.text.typed
    if len(typed) > _LONGEST_LABEL or not (words := name_key(typed) - _polite_words()):
        return None
    named = {each.data for each in buttons if words in _whole_names(each.label)}
    if not (named or parse.has_figures or parse.reply) and (is_a_menu or parse.duty.is_empty):
        telling = parse.telling_words if is_a_menu else words
        named = {each.data for each in buttons if _is_most_of(telling, each)}
    return named.pop() if len(named) == 1 else None


def _is_most_of(words: frozenset[str], button: InView) -> bool:
    shared = len(words & name_key(button.label))
    return shared > button.needs_two_words and 3 * shared >= 2 * len(words)


@lru_cache(maxsize=512)
def _whole_names(label: str) -> set[frozenset[str]]:
    """ "Yes, as in the picture" is also called "Yes"."""
    return {name_key(each) - _polite_words() for each in (label, label.partition(", ")[0])}


@cache
def _polite_words() -> frozenset[str]:
    return frozenset(stem(word) for (word,) in lexicon().untagged["polite"])
