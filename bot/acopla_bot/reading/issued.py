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
    act: Literal["mark", "wonder", "reopen", "find", "list", "send"]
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


def read_issued(parse: "Parse", language: str) -> Said | None:
    """The language settles "no pix", which in Portuguese asks for Pix."""
    if len(parse.text.words) > _LONGEST_TEXT or parse.is_only_figures:
        return None
    pieces = _pieces(parse.text.words, language)
    keys = {each.key for each in pieces}
    if "unrelated" in keys:
        return None
    if keys & {"pix", "no_pix"}:
        return _pix(pieces, keys)
    if keys & {"quotes", "sales"}:
        return _list(parse, pieces, keys)
    if keys & {*_VERBS, "undecided", "reopen"}:
        return _outcome(parse, pieces, keys)
    if keys & {"open", "expired"} and keys & {"what", "question"} and "figure" not in keys:
        return _list(parse, pieces, keys) if keys & {"what", "quote"} else None
    if keys & {"quote", *_DOCUMENTS}:
        return _find(parse, pieces, keys)
    return _find_unnamed(parse, pieces, keys)


def which_quote(parse: "Parse") -> Literal["new", "open", ""]:
    """By the words alone: 'outro orçamento' is a new one, and 'como tá o orçamento' is open."""
    keys = [each.key for each in _pieces(parse.text.words, parse.text.language)]
    if "new" in keys or keys[:2] == ["quote", "for"]:
        return "new"
    return "open" if {"show", "what"} & set(keys) and not parse.order.points else ""


def is_paid_at_once(terms: str) -> bool:
    """Whether terms of payment say only that, so that a Pix code of the whole total suits them."""
    words = [each for each in tokenize(terms) if each.kind != "mark"]
    found = vocabulary("issued").scan(words, "payment")
    return sum(each.end - each.start for each in found) == len(words)


def _pieces(words: Sequence[Token], language: str) -> list[_Piece]:
    pieces: list[_Piece] = []
    at = clause = 0
    while at < len(words):
        word, found = words[at], vocabulary("issued").at(words, at, "words", language=language)
        kind = "name" if word.kind == "word" else "figure" if word.kind == "number" else "break"
        key = found.key if found else _MARKS.get(word.text, kind)
        if key == "not" and pieces and pieces[-1].key == "quote" and _is_a_figure(words, at + 1):
            key = "number"  # "Quote no 12."
        if key == "auxiliary":
            key = "filler" if pieces else "what"  # "Has it been approved" needs no question mark.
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
    if not keys <= {*_ASKING, *_DOCUMENTS, "pix", "no_pix", "with", "without", "not"} - {
        "question"
    }:
        return None
    wanted = not keys & {"without", "not", "no_pix"}
    document = min(keys & _DOCUMENTS, default=None)
    return Said("send", with_pix=wanted, document=document, is_plain=len(pieces) > 1)


def _list(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    if keys & {"figure", "new", *_DOCUMENTS} or parse.names_a_coupling:
        return None
    name = "" if {"sales", "quote"} <= keys else _names(pieces)
    is_a_customers = keys & {"quotes"} and keys & {"of", "for", "customer"}
    if name and not (is_a_customers or {"quotes", "show"} <= keys):
        return None
    statuses = {_STATUSES[each] for each in keys & _STATUSES.keys()}
    status = statuses.pop() if len(statuses) == 1 and "not" not in keys else None
    return Said("list", status, name=name, last_month="last_month" in keys)


def _find(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    document = min(keys & _DOCUMENTS, default=None)
    numbers, others = _numbers(pieces, {"quote", "number", *(("of", "the") if document else ())})
    known = {*_ASKING, *_DOCUMENTS, "what", "open", "figure", "name", "for", "latest", "when"}
    if others or not keys <= known or parse.names_a_coupling:
        return None
    name, order = _names(pieces), [each.key for each in pieces]
    if numbers:
        after = order[order.index("figure") :]
        is_a_count = "of" in after or "for" in after or name  # "Quote 2 of those."
        is_plain = not is_a_count or keys & {"number", "show", *_DOCUMENTS}
        return Said("find", numbers=numbers, document=document) if is_plain else None
    if not name and {"latest", "quote"} <= keys:
        return Said("find", document=document)
    if not name:
        is_asked_for = document and not keys & {"question", "what"}
        return Said("send", document=document, is_plain=False) if is_asked_for else None
    if len(name.split()) > _LONGEST_NAME:
        return None
    if "quote" not in keys:  # "O PDF do Beto"
        is_theirs = order[: order.index("name")][-2:] == [document, "of"] and parse.strangers
        return Said("find", name=name, document=document, is_plain=False) if is_theirs else None
    before, after = order[: order.index("quote")], order[order.index("quote") :]
    is_sought = bool(keys & {"show", "what", "latest"})
    if "name" in before:  # "Acme's quote", or "find the Acme quote".
        is_a_name = (
            "name" not in after
            and not document
            and (before[-2:] == ["name", "of"] or "show" in keys)
        )
    else:  # A quote for someone is a new one, unless it is "the" quote.
        links = set(after[: after.index("name")])
        is_a_name = is_sought or "of" in links or bool("the" in before and "for" in links)
    is_vague = "show" not in keys
    return Said("find", name=name, document=document, is_vague=is_vague) if is_a_name else None


def _find_unnamed(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    """With no word for a quote: 'abre o 12' and 'acha o da Vale Verde'."""
    verbs = vocabulary("issued").keys_in(parse.text.words, "seeking")
    if not keys <= {*_ASKING, "open", "figure", "name", "for", "when"} or parse.names_a_coupling:
        return None
    order = [each.key for each in pieces if each.key != "filler"]
    numbers, others = _numbers(pieces, {"show", "open", "the", "number"})
    if (name := _names(pieces)) and not (numbers or others or parse.order.names_goods):
        is_sought = verbs or ("show", "the", "of") in zip(order, order[1:], order[2:], strict=False)
        return Said("find", name=name, is_plain=False) if is_sought and parse.strangers else None
    is_opened = numbers and "opens" in verbs and not (name or others)
    return Said("find", numbers=numbers) if is_opened else None


def _outcome(parse: "Parse", pieces: Sequence[_Piece], keys: set[str]) -> Said | None:
    """The first verb's clause says whose quote it is. The others may give a reason, or a doubt."""
    verbs = [each for each in pieces if each.key in (*_VERBS, "undecided", "reopen")]
    clause = [each for each in pieces if each.clause == verbs[0].clause]
    near, name = {each.key for each in clause}, _names(clause)
    numbers, others = _numbers(pieces, {"quote", "number", "the", "mark"})
    statuses = {_VERBS[each.key] for each in verbs if each.key in _VERBS}
    is_named, is_weak = "quote" in keys or bool(numbers), not near & {"won", "lost", "reopen"}
    has_a_party = is_named or "customer" in near
    after = [each.key for each in clause[clause.index(verbs[0]) :]]
    has_an_object = "name" in after and not {"of", "for", "with"} & set(
        after[: after.index("name")]
    )
    is_something_else = (
        "new" in keys
        or any(each.word.text in ":=" for each in pieces[: pieces.index(verbs[0])])  # "Note: …"
        or (parse.names_a_coupling and not ("quote" in near or ("lost" in near and not name)))
        or (has_an_object and not has_a_party)  # "We lost a tooth."
        or (others and not is_named and is_weak)  # "Fechou em 900" closes the total.
        or (others and not has_a_party and "lost" not in near and _names(pieces))
        or (name and not is_named and (parse.has("off_topic") or (has_an_object and parse.reply)))
        or (verbs[0].key == "undecided" and "for" in near)  # "Send it for approval."
    )
    if is_something_else:
        return None
    is_unsure = (
        keys & {"question", "doubt"}
        or near & {"not", "without", "undecided", "what"}
        or ("won" in statuses and (others or keys & {"but", "not", "lost", "maybe_lost"}))
    )
    is_clear = not (is_weak or is_unsure or parse.damage.symptoms)
    return Said(
        "wonder" if is_unsure else "reopen" if "reopen" in keys else "mark",
        min(statuses, default=None),
        numbers,
        name,
        _names([each for each in pieces if each not in clause]),
        tuple(parse.text.typed[each.start : each.end] for each in others),
        is_plain=is_named or is_clear or (has_a_party and not (is_weak and name)),
        is_vague=is_weak and not (has_a_party or name),
    )
