"""Whether "F70", "L 100", "HRC" or "Omega" is a coupling, by the words around it."""

from collections.abc import Iterable
from functools import cached_property

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.makes.designations import Designation
from acopla_bot.reading.makes.pieces import Pieces, overlap

_LABELS = tags("coupling element")
_ASKS = tags("part price replacement compare")
_OWNERS = tags("machine motor engine gearbox unknown other_label plate_label frame reference")
_REACH = 24  # In characters.


class Surroundings:
    def __init__(self, said: Pieces, found: list[Designation]) -> None:
        self._said, self._context = said, Context(said.text.tokens, said.text.language)
        self._sure = {each.make.name for each in found if each.make and not each.is_ambiguous}

    def is_a_coupling(self, found: Designation) -> bool:
        said, context, (start, end) = self._said, self._context, found.places[0]
        span = said.span(start, end)
        places = [
            at for at, each in enumerate(context.tokens) if overlap((each.start, each.end), span)
        ]
        if not places:
            return False
        others = [*context.tokens[: places[0]], *context.tokens[places[-1] + 1 :]]
        for apart in (said.span(*each) for each in found.places[1:]):
            others = [each for each in others if not overlap((each.start, each.end), apart)]
        present = frozenset().union(*{each.tags for each in others})
        before = [
            at for at in range(max(start - _REACH, 0), start) if said[at].start >= span[0] - _REACH
        ]
        near = before + [
            at for at in range(end, end + _REACH) if 0 < said[at].end <= span[1] + _REACH
        ]
        labelled = (
            self._is_labelled(places[0] - 1, places[-1] + 1)
            or self._has("vouching", before)
            or any(said.phrase(at, "names", "firm") for at in before)
        )
        if found.make is None:
            return not present & tags("figure motor machine") and (labelled or len(others) < 8)

        is_a_letter = len(found.name) == 1
        is_loose = is_a_letter and said.typed(start, end)[1] == " "  # As a length is written.
        listed = all(map(found.make.size, found.numbers)) or not found.make.sizes
        is_a_hardness = not found.numbers and said[start - 1].kind == "digits"  # "55 HRC".
        if is_a_letter and self._has_a_dimension:
            return False
        if found.make.name in self._sure or (labelled and (listed or not is_loose)):
            return not is_a_hardness
        if not listed or self._has("other_thing", near):
            return False
        if not is_loose and any("element" in said.tags(at) for at in near):
            return not (is_a_hardness or "machine" in context[places[0] - 1])

        asked_for = self._has("asking", before)
        strangers = sum("unknown" in each.tags for each in others) - asked_for
        asks = asked_for or bool(present & _ASKS)
        if not found.numbers:
            return not others or (asks and strangers < 1 and "figure" not in present)
        if not asked_for and self._belongs_to_another(places[0], start):
            return False
        is_padded = any(each.text[0] == "0" for each in said.all[start:end])
        if is_a_letter and is_padded:  # L095 is written so, and F070 is an inverter's fault.
            return "0" in found.make.size_name(found.numbers[0])[:2]
        return not (is_loose and others) or (asks and strangers < 2)

    def _has(self, key: str, places: Iterable[int]) -> bool:
        return any(self._said.phrase(at, "makes", key) for at in places)

    @cached_property
    def _has_a_dimension(self) -> bool:
        """'D 82', 'L1 = 40'."""
        said = self._said
        labels = (said.phrase(at, "makes", "dimension") for at in range(len(said.all)))
        figures = (
            said[each.end + (said[each.end].text in ("=", ":"))].text
            for each in labels
            if each and not said.continues_a_word(each.start)
        )
        return any(len(each) > 1 and each[:2].isdigit() for each in figures)

    def _belongs_to_another(self, token: int, piece: int) -> bool:
        """'Ventilador F-100' is a tag, 'perfil L 100' is steel, and '112M L100' a motor's frame."""
        said, before = self._said, self._context[token - 1]
        after_a_frame = "frame_letter" in said.tags(piece - 1) and said[piece - 2].kind == "digits"
        is_feminine = said.text.language == "pt" and self._has("feminine", [piece - 1])
        return bool(before & _OWNERS and not before & _ASKS) or after_a_frame or is_feminine

    def _is_labelled(self, before: int, after: int) -> bool:
        """'Acoplamento tipo F70', 'a borracha do L100', 'an HRC coupling'."""
        passed = tags("link of of_the colon open family_label filler")
        for at in range(before, before - 3, -1):
            if self._context[at] & _LABELS:
                return True
            if not self._context[at] & passed:
                break
        return bool(self._context[after] & _LABELS)
