"""Which way a laser's or a straightedge's figure goes, said with no figure: "the motor is low"."""

from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.text import Text
from acopla_bot.reading.vocabulary import vocabulary

_SIDEWAYS = ("side_offset", "side_angle")
# The figures that a word may be about, and their sign. Zero turns the sign round.
_MEANINGS = {
    "high": (("offset",), 1),
    "low": (("offset",), -1),
    "top": (("angle",), 1),
    "bottom": (("angle",), -1),
    "right": (_SIDEWAYS, 1),
    "left": (_SIDEWAYS, -1),
    "opposite": (("offset", "angle", *_SIDEWAYS), 0),
}


def direction_said(text: Text) -> tuple[tuple[str, ...], int] | None:
    """None if the text says no direction, or two that disagree."""
    found = list(vocabulary("dials").scan(text.words, "directions"))
    keys = {each.key for each in found}
    meant = set()
    for each in (each for each in found if each.key in _MEANINGS):
        names, sign = _MEANINGS[each.key]
        if len(names) > 1 and keys & {"gap", "shaft"}:
            names = tuple(name for name in names if name.endswith("angle") == ("gap" in keys))
        is_reversed = _is_denied(text, each.start) != ("closed" in keys)
        meant.add((names, -sign if is_reversed else sign))
    meant = {each for each in meant if each[1]} or meant
    return meant.pop() if len(meant) == 1 else None


def _is_denied(text: Text, at: int) -> bool:
    for word in reversed(text.words[max(at - 4, 0) : at]):
        if word.kind == "mark" and word.text != "'":
            return False
        if "not" in tags_of(word):
            return True
    return False
