"""Whether "F70", "L 100", "HRC" or "Omega" is a coupling, by the words around it."""

import re
from collections.abc import Set

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.makes.designations import Designation, words
from acopla_bot.reading.phrases import overlap

_LABELS = tags("coupling element")
_ASKS = tags("part price replacement compare")
_OWNERS = tags("machine motor engine gearbox unknown other_label plate_label frame reference")
_REACH = 24  # In characters.
_A_DIMENSION = re.compile(r"(?<![a-z\d])(?:(?:d|od|ø)[ =:]{0,3}|[dl][12][ =:]{1,3})\d\d")
_A_FRAME = re.compile(r"\d\d ?[sml] $")
_FEMININE = re.compile(
    r"\b(?:[nd]?a|uma|pela|minha) $"
)  # A van or a road: a coupling is masculine.


def is_a_coupling(found: Designation, plain: str, context: Context, named: Set[str]) -> bool:
    """`named` has the makes that the message names beyond doubt."""
    start, end = found.spans[0]
    places = [
        at
        for at, each in enumerate(context.tokens)
        if any(overlap((each.start, each.end), span) for span in found.spans)
    ]
    if not places:
        return False
    others = [each for at, each in enumerate(context.tokens) if at not in places]
    present = frozenset().union(*(each.tags for each in others))
    before, after = plain[max(start - _REACH, 0) : start], plain[end : end + _REACH]
    labelled = _is_labelled(context, places[0] - 1, places[-1] + 1) or bool(
        words().vouching.search(before) or words().spider.search(f"{before} {after}")
    )
    if found.make is None:
        return not present & tags("figure motor machine") and (labelled or len(others) < 8)

    is_a_letter = len(found.name) == 1
    is_loose = is_a_letter and plain[start + 1] == " "  # As a length is written.
    listed = all(map(found.make.size, found.numbers)) or not found.make.sizes
    if is_a_letter and _A_DIMENSION.search(plain):
        return False
    if found.make.name in named or (labelled and (listed or not is_loose)):
        return bool(found.numbers) or not re.search(r"\d ?$", before)  # "55 HRC" is a hardness.
    if not listed or words().other_things.search(f"{before} {after}"):
        return False

    asked_for = bool(words().asking.search(before))
    strangers = sum("unknown" in each.tags for each in others) - asked_for
    asks = asked_for or bool(present & _ASKS)
    if not found.numbers:
        return not others or (asks and strangers < 1 and "figure" not in present)
    if not asked_for and _belongs_to_another(context, places[0], before):
        return False
    is_padded = "0" in re.findall(r"\d", plain[start:end])[:1]
    if is_a_letter and is_padded:  # L095 is written so, and F070 is an inverter's fault.
        return "0" in found.make.size_name(found.numbers[0])[:2]
    return not (is_loose and others) or (asks and strangers < 2)


def _belongs_to_another(context: Context, at: int, before: str) -> bool:
    """'Ventilador F-100' is a tag, and 'perfil L 100' is steel."""
    owned = context[at - 1] & _OWNERS and not context[at - 1] & _ASKS
    return bool(
        owned or _A_FRAME.search(before) or (context.language == "pt" and _FEMININE.search(before))
    )


def _is_labelled(context: Context, before: int, after: int) -> bool:
    """'Acoplamento tipo F70', 'a borracha do L100', 'an HRC coupling'."""
    passed = tags("link of of_the colon open family_label filler")
    for at in range(before, before - 3, -1):
        if context[at] & _LABELS:
            return True
        if not context[at] & passed:
            break
    return bool(context[after] & _LABELS)
