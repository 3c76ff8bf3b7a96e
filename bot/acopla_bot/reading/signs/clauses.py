"""What a word is said of, and whether it is denied.

A word of damage is about its clause's part, so "the hub cracked" is a danger and "the spider
cracked" is not. A denial reaches over small words only, so "no idea why it cracked" denies nothing.
"""

from collections.abc import Iterable, Sequence

from acopla_bot.reading.signs.damage import ELEMENTS
from acopla_bot.reading.signs.phrases import AND, ASKS, COMMA, GLUE, STOP, Phrase

_NOT, _BUT, _SOUND = (Phrase("grammar", each) for each in ("not", "but", "sound"))
_ENDS = (STOP, COMMA, ASKS, _BUT, AND)
_BESIDE = Phrase("grammar", "beside")
_OIL = Phrase("signs", "oil")
_REACH = 12  # Phrases. No clause is followed further, which also bounds the time.
# Wherever these stand in the clause, the damage is theirs: "the cover throws grease".
_OWNERS = dict.fromkeys(("leaking", "flinging", "dry"), "grease") | {
    "rubbing": "guard",
    "hot": "place",
}
# Parts that are named in passing, and so are not what the next clause is about.
_SCENERY = ("other", "guard", "place", "grease", "base", "shaft")


def part(phrase: Phrase) -> str | None:
    if phrase.table == "kinds":
        return "steel" if phrase.key in ("grid", "gear") else "rubber"
    return phrase.key if phrase.table == "parts" else None


def part_with(said: Sequence[Phrase], at: int) -> str:
    """The part that has this damage: the subject, the object, or the last one named. Or ""."""
    clause, damage = _clause(said, at), said[at].key
    whole = said[clause.start : clause.stop]
    if (owner := _OWNERS.get(damage)) and owner in _parts(whole):
        return owner
    if damage == "leaking" and _OIL in whole and "steel" not in _parts(whole):
        return "other"
    if damage in ("broken", "cracked") and {"teeth", "hub"} <= set(_parts(whole)):
        return "jaw"  # People call a hub's jaws its teeth.
    start = clause.start
    end = next((n for n in range(start, at) if said[n] == _BESIDE and _parts(said[start:n])), at)
    earlier = [n for n in range(start, end) if said[n].table in ("damage", "signs")]
    subject = _head(_parts(said[max(earlier, default=start) : end]))  # "Tyre tore hub cracked"
    subject = subject or _head(_parts(said[start:end]))
    after = said[at + 1 : clause.stop]
    if subject:
        direct = next((part(each) for each in after if each != GLUE), None)
        acts_on = direct in ("teeth", "jaw", "bolt", "hub", "key", "shaft") and not _is_subject(
            after
        )
        return str(direct) if acts_on and subject in ELEMENTS and damage != "slipping" else subject
    return _head(_parts(after[:4])) or _last_named(said[max(at - _REACH, 0) : start], damage)


def is_denied(said: Sequence[Phrase], at: int) -> bool:
    """'Não tem óleo', 'no oil or heat', and 'óleo não tem'."""
    before = said[max(at - 6, 0) : at]
    if list(before[-2:]) == [_NOT, AND]:  # "Nao e oleo", with no accent.
        return True
    listing = False
    for each in reversed(before):
        if each == _NOT:
            return True
        small = each == GLUE or part(each) in ("hub", "grease", "element")
        if not (small or (listing and each.table in ("signs", "damage"))):
            break
        listing = listing or each == GLUE
    rest = [each for each in said[at + 1 : at + 6] if each != GLUE]
    rest = [*(rest[1:] if rest[:1] == [ASKS] else rest), STOP]
    return rest[0] == _NOT and rest[1] in _ENDS


def is_sound(said: Sequence[Phrase], at: int) -> bool:
    return next((each for each in said[at + 1 : at + 5] if each != GLUE), None) == _SOUND


def is_harmed(said: Sequence[Phrase], at: int) -> bool:
    """'No grease leaking' is about the leak."""
    return any(said[n].table == "damage" for n in _clause(said, at) if abs(n - at) <= 2)


def _clause(said: Sequence[Phrase], at: int) -> range:
    first, last = max(at - _REACH, 0), min(at + _REACH, len(said))
    start = next((n + 1 for n in range(at - 1, first - 1, -1) if said[n] in _ENDS), first)
    return range(start, next((n for n in range(at, last) if said[n] in _ENDS), last))


def _parts(said: Iterable[Phrase]) -> list[str]:
    return list(filter(None, map(part, said)))


def _is_subject(after: Sequence[Phrase]) -> bool:
    """Whether the part that follows has a damage or a soundness of its own."""
    return any(each.table == "damage" or each == _SOUND for each in after)


def _head(parts: list[str]) -> str:
    """Of 'the coupling's hub' or 'o cubo do acoplamento', the hub; of 'the spider's jaws', the spider."""
    own = [each for each in parts if each not in (*ELEMENTS, "place")]
    if "rubber" in parts and (not own or own[0] in ("jaw", "other", "grease")):
        return "rubber"
    if own[:2] in (["hub", "bolt"], ["bolt", "guard"]):
        return own[1]
    return next(iter(own), "") or next((each for each in ("steel", "element") if each in parts), "")


def _last_named(before: Sequence[Phrase], damage: str) -> str:
    """In the sentence. A crack looks further back, since missing a hub's is dangerous."""
    for each in reversed(before):
        if each == STOP and damage != "cracked":
            break
        if (named := part(each)) and named not in _SCENERY:
            return named
    return ""
