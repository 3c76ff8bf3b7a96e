"""Stage 1: a text into tokens. The text is never rewritten: each token points at a span of it."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from acopla_core.words import fold

Tags = frozenset[str]

_FRACTIONS = "½⅓⅔¼¾⅛⅜⅝⅞"
_LETTER = rf"[^\W\d_{_FRACTIONS}²³¹ºªØøΦφϕ]"
_TOKEN = re.compile(
    "|".join(
        [
            # A chat's own heading on a pasted line: its date, its time and who spoke.
            r"(?P<heading>(?:\[[^\]\n]{0,24}\d:\d\d[^\]\n]{0,16}\]|^[\d/]{6,10},? \d\d?:\d\d[^-\n]{0,6}-)(?:[^:\n]{1,40}:(?!\d))?)",
            r"(?P<space>[ \t]+|</?[a-zA-Z]{1,6}/?>|&\w{2,5};)",
            r"(?P<address>https?://\S{1,300}|(?<![\w.])[\w.]{1,40}@[a-zA-Z][\w.]{1,40}|@[a-zA-Z]\w{3,40}|(?<!\w)\w{1,40}\.(?:jpe?g|png|pdf)\b)",
            r"(?P<phone>(?:\+\d{1,3}[ -]?\(?\d{2,5}\)?|\(\d{2,3}\))[ -]?(?:9[ .])?\d{3,5}[ -]?\d{4}(?!\d)|(?<![\d.,])9[ .]?\d{4}-\d{4}(?!\d))",
            r"(?P<digits>\d[.,]\d{1,15}[eE][+-]?\d\d?(?!\d)|\d[eE](?:[+-]\d\d?|\d{3})(?!\d)|(?<!\w)l\d[\dO]{2}(?!\d)|\d+(?:[.,'’]\d+|[\u00a0\u202f\u2009]\d{3}(?!\d))*(?:O+\d*(?![a-zA-Z]))?|(?<![^\s(=:/+−–-])\.\d+)",
            rf"(?P<fraction>[{_FRACTIONS}])",
            rf"(?P<word>{_LETTER}[\u0300-\u036f]?(?:{_LETTER}|[\u0300-\u036f]|-\n(?={_LETTER})|(?<=[A-Z])0(?=[A-Z]))*)",
            r"(?P<newline>[\n\r\u2028][\s>]*)",
            r"(?P<mark>\.+|[Øø]+|-+|!+|\?+|_+|\*+|=+|\(+|.)",
        ]
    ),
    re.MULTILINE | re.DOTALL,
)
_ALIKE = str.maketrans(
    dict.fromkeys("”“″„", '"')
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("Øø⌀∅Φφϕ", "ø")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("–—−‐‑⁻", "-")
    | {"×": "x", "·": ".", "•": "-", "→": ">"}
)
_QUOTE = re.compile('["”]')
_MEANINGFUL = frozenset("\"'ø°-.,;:=()[]/\\|+&%$€£#@?!~^*<>")


@dataclass(slots=True)
class Token:
    start: int
    end: int
    text: str  # In lower case, with no accents.
    kind: str  # The group of `_TOKEN` that found it, or "number" once stage 2 has read it.
    glued: bool  # No space stands before it.
    capital: bool = False
    tags: Tags = frozenset()
    meaning: Any = None  # A `Number`, or what a machine's name stands for.


def tokenize(text: str, start: int = 0, end: int | None = None) -> list[Token]:
    """Emphasis marks, emoji, and quotation marks that are no inch marks count as spaces."""
    tokens: list[Token] = []
    last, quoting = -1, False
    for found in _TOKEN.finditer(text, start, len(text) if end is None else end):
        kind, typed, (at, until) = str(found.lastgroup), found[0], found.span()
        if kind == "space":
            continue
        folded = _folded(typed, kind)
        if kind == "mark" and folded.isalnum():
            kind = "digits" if folded.isdigit() else "word"
        elif kind == "mark" and (folded[:1] not in _MEANINGFUL or _is_emphasis(text, found)):
            continue
        elif folded == '"' and len(text) > 1:
            closes = quoting and not _QUOTE.search(text, until, until + 400)
            if closes or not (tokens and tokens[-1].kind in ("digits", "fraction")):
                quoting = text[until : until + 1].isalnum()
                continue
        elif folded == "\n" and tokens and tokens[-1].text in ("\n", "?"):
            continue  # A question and its answer are one line.
        tokens.append(Token(at, until, folded, kind, at == last, typed[0].isupper()))
        last = until
    return tokens


@lru_cache(maxsize=1024)
def _folded(typed: str, kind: str) -> str:
    if kind in ("newline", "heading"):
        return "\n"
    if kind == "digits":
        return fold(re.sub("[\u00a0\u202f\u2009’]", "'", typed).replace("O", "0").replace("l", "1"))
    folded = fold(typed.translate(_ALIKE)).replace("-\n", "").replace("⁄", "/")
    if kind == "word":
        folded = folded.replace("0", "o")  # As text recognition writes it.
    if kind == "word" and len(folded) > 4:
        return re.sub(r"(.)\1{2,}", r"\1", folded)  # "Bom diaaaa".
    return (".." if folded[:2] == ".." else folded[:1]) if kind == "mark" else folded


def _is_emphasis(text: str, found: re.Match[str]) -> bool:
    """A lone star at either end of a line marks a correction: `*1750`."""
    if found[0][0] != "*":
        return False
    before, after = text[max(found.start() - 80, 0) : found.start()], text[found.end() :][:80]
    before, after = before.rpartition("\n")[2], after.partition("\n")[0]
    opens = before[-1:] in ("", " ") and after[:1].isalnum()
    return "*" in before + after or not (opens or (not after and len(before) < 12))


def recoded(text: str) -> str:
    """Text that was UTF-8 and has been shown as Windows-1252: "potÃªncia"."""
    try:
        return text.encode("cp1252").decode() if "Ã" in text or "Â" in text else text
    except UnicodeError:
        return text
