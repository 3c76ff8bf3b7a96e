"""What is said of a quote that exists: how it ended, which one to show, and its Pix code.

A text is one of these only if the lists in issued.toml account for it, but for a customer's name.
So "quote 12" is the twelfth quote, while "quote 12 of those" and "we lost a hub" are not read here.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from acopla_bot.reading.tokens import Token, tokenize
from acopla_bot.reading.vocabulary import vocabulary

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse

_LONGEST_TEXT, _LONGEST_NAME = 40, 6  # In words.
_VERBS = {"won": "won", "maybe_won": "won", "lost": "lost", "maybe_lost": "lost"}
_STATUSES = {"open": "open", "expired": "expired", "sales": "won", **_VERBS}
_ASKING = {"show", "filler", "the", "of", "number", "quote", "customer", "break", "question"}
_MARKS = {"?": "question", "#": "number", "°": "number"}
_DOCUMENTS = {"pdf", "text"}


@dataclass(frozen=True)
class Said:
    act: Literal["mark", "wonder", "reopen", "find", "list", "pix"]
    status: str | None = None  # The one to mark, or the one to list.
    numbers: tuple[int, ...] = ()
    name: str = ""  # Words that may be a customer's name.
    aside: str = ""  # The words of its other clauses, such as why it was lost.
    unused: tuple[str, ...] = ()  # Figures that are no quote's number.
    is_plain: bool = True  # Otherwise it is about a quote only while one is being talked about.
    is_vague: bool = False  # "Fechou" also means "all right".
    last_month: bool = False
    with_pix: bool | None = None
    document: str | None = None  # "pdf" or "text".


class _Piece(NamedTuple):
    key: str  # Of [words], or "name" or "figure".
    word: Token
    clause: int


def read_issued(parse: "Parse") -> Said | None:
    if len(parse.text.words) > _LONGEST_TEXT or parse.is_only_figures:
        return None
    pieces = _pieces(parse.text.words, parse.text.language)
    keys = {each.key for each in pieces}
    if "pix" in keys:
        return _pix(pieces, keys)
    if keys & {"quotes", "sales"}:
        return _list(parse, pieces, keys)
    if keys & {*_VERBS, "undecided", "reopen"}:
        return _outcome(parse, pieces, keys)
    if {"open", "what"} <= keys:
        return _list(parse, pieces, keys)
    return _find(parse, pieces, keys) if keys & {"quote", *_DOCUMENTS} else None


def is_paid_at_once(terms: str) -> bool:
    """Whether terms of payment say only that, so that a Pix code of the whole total suits them."""
    words = [each for each in tokenize(terms) if each.kind != "mark"]
    found = vocabulary("issued").scan(words, "payment")
    return sum(each.end - each.start for each in found) == len(words)


def _pieces(words: Sequence[Token], language: str) -> list[_Piece]:
    pieces, at, clause = [], 0, 0
    while at < len(words):
        word, found = words[at], vocabulary("issued").at(words, at, "words", language=language)
        kind = "name" if word.kind == "word" else "figure" if word.kind == "number" else "break"
        key = found.key if found else _MARKS.get(word.text, kind)
        if key == "not" and pieces and pieces[-1].key == "quote" and _is_a_figure(words, at + 1):
            key = "number"  # "Quote no 12."
        pieces.append(_Piece(key, word, clause))
        clause += key in ("break", "question", "but")
        at = found.end if found else at + 1
    return pieces


def _is_a_figure(words: Sequence[Token], at: int) -> bool:
    return at < len(words) and words[at].kind == "number"


def _numbers(pieces: Sequence[_Piece], after: set[str]) -> tuple[tuple[int, ...], list[Token]]:
    """The quotes' numbers, and the other figures. One that a strange word follows counts things."""
    numbers, others = [], []
    telling = [each for each in pieces if each.word.text not in (".", ":")]
    for at, (key, word, _) in enumerate(telling):
        if key != "figure":
            continue
        counts = at + 1 < len(telling) and (
            telling[at + 1].key == "unit" or telling[at + 1].key == "name" != telling[at - 1].key
        )
        is_introduced = telling[at - 1].key in after if at else "the" in after
        if word.text.isdigit() and len(word.text) < 8 and is_introduced and not counts:
            numbers.append(int(word.text))
        else:
            others.append(word)
    return tuple(numbers), others


def _names(pieces: Sequence[_Piece]) -> str:
    return " ".join(each.word.text for each in pieces if each.key == "name")


def _pix(pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    """ "No pix" is how it will be paid, in Portuguese, and is not read here."""
    if not keys <= {*_ASKING, *_DOCUMENTS, "pix", "with", "without", "not"} - {"question"}:
        return None
    wanted = not keys & {"without", "not"}
    document = min(keys & _DOCUMENTS, default=None)
    return Said("pix", with_pix=wanted, document=document, is_plain=len(pieces) > 1)


def _list(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    if keys & {"figure", "new", *_DOCUMENTS} or parse.names_a_coupling:
        return None
    name = _names(pieces)
    is_a_customers = keys & {"quotes"} and keys & {"of", "for", "customer"}
    if name and not (is_a_customers or {"quotes", "show"} <= keys):
        return None
    statuses = {_STATUSES[each] for each in keys & _STATUSES.keys()}
    status = statuses.pop() if len(statuses) == 1 and "not" not in keys else None
    return Said("list", status, name=name, last_month="last_month" in keys)


def _find(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    document = min(keys & _DOCUMENTS, default=None)
    is_sought = bool(keys & {"show", "what", "number", "latest"} or document)
    numbers, others = _numbers(pieces, {"quote", "number", *(("of", "the") * bool(document))})
    known = {*_ASKING, *_DOCUMENTS, "what", "open", "figure", "name", "for", "latest", "when"}
    if others or not keys <= known or parse.names_a_coupling:
        return None
    name, order = _names(pieces), [each.key for each in pieces]
    if numbers:
        is_a_count = order[-1] in ("filler", "the") and "of" in keys  # "Quote 2 of the same."
        is_bare = not (name or is_a_count or "for" in keys) or "number" in keys
        return Said("find", numbers=numbers, document=document) if is_bare else None
    if "quote" not in keys or len(name.split()) > _LONGEST_NAME:
        return None
    if not name:
        return Said("find", document=document) if "latest" in keys else None
    before = order[: order.index("name")]
    if "quote" in before and not (is_sought or {"of", "for", "customer"} & set(before)):
        return None
    if "quote" not in before and not (is_sought or "of" in keys):
        return None
    return Said("find", name=name, document=document, is_vague=not is_sought)


def _outcome(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    verbs = [each for each in pieces if each.key in (*_VERBS, "undecided", "reopen")]
    clause = [each for each in pieces if each.clause == verbs[0].clause]
    near = {each.key for each in clause}
    is_labelled = any(each.word.text in ":=" for each in pieces[: pieces.index(verbs[0])])
    numbers, others = _numbers(pieces, {"quote", "number", "the"})
    is_named = "quote" in keys or bool(numbers)
    name, is_weak = _names(clause), not near & {"won", "lost", "reopen"}
    is_of_a_part = parse.names_a_coupling and not ("quote" in near or ("lost" in near and not name))
    if is_of_a_part or "new" in keys or (is_labelled and not numbers):
        return None
    if (others or name) and near & {"undecided"} and not is_named:
        return None
    if others and is_weak and not is_named:
        return None  # "Fechou em 900" closes the total.
    statuses = {_VERBS[each.key] for each in verbs if each.key in _VERBS}
    is_unsure = (
        keys & {"question", "doubt"}
        or near & {"not", "without", "undecided", "what"}
        or ("won" in statuses and keys & {"but", "not", "lost", "maybe_lost"})
        or (others and "won" in statuses)
    )
    is_a_subject = name and clause[-1].key != "name" and not is_weak  # "Acme approved it."
    has_a_party = is_named or "customer" in near or is_a_subject
    return Said(
        "wonder" if is_unsure else "mark" if statuses and "reopen" not in keys else "reopen",
        min(statuses, default=None),
        numbers,
        name,
        _names([each for each in pieces if each not in clause]),
        tuple(parse.text.typed[each.start : each.end] for each in others),
        is_plain=bool(is_named or (has_a_party and not (is_weak and name)))
        or not (
            is_weak or name or is_unsure or (len(clause) < len(pieces) and parse.damage.symptoms)
        ),
        is_vague=is_weak and all(each.key in ("maybe_won", "filler", "break") for each in pieces),
    )
