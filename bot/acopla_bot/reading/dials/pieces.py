"""A text into figures and the words of data/dials.toml, in order."""

import re
import tomllib
from dataclasses import dataclass, replace
from functools import cache

from acopla_bot.model.aligning import Unit
from acopla_bot.reading.text import Text
from acopla_core.catalogue.files import DATA, blaming
from acopla_core.words import fold

_SIZE = r"(?:gr|mn|mxc?|mb|mc|cr|co)[ -]?\d+(?:/\d+)?|\d+ ?[tg]m|9\.\d+(?:b|/1)"
_FIGURE = r"(?:\d+(?:[.,]\d+)*|\.\d+)"
_ALIKE = str.maketrans(dict.fromkeys("−–—", "-") | dict.fromkeys("”“″", '"') | {"º": "°", "Ø": "ø"})
_LONGEST = 1000
# The letters of the pictures and the textbooks. In lower case they are words, unless an = follows.
_LETTERS = {"D": "diameter", "A": "span", "S": "fixed", "M": "movable"}
_LETTER = re.compile(r"\b(?:[DASM](?= ?[=:]? ?[-+]?\.?\d)|[dasm](?= ?=)|d(?= \d))")
_AFTER_ITS_FIGURE = {"circle": "diameter", "apart": "span"}


@dataclass(frozen=True)
class Piece:
    kind: str  # A key of `words`, or "figure", "garbled", "break" or "other".
    text: str
    value: float = 0
    places: int = 0
    unit: str | None = None


@cache
def patterns(table: str) -> dict[str, re.Pattern[str]]:
    with blaming("dials.toml"):
        listed = tomllib.loads((DATA / "dials.toml").read_text("utf-8"))[table]
    whole_word = r"(?:(?<![a-z])|(?![a-z]))(?:{})(?:(?![a-z])|(?<![a-z]))"
    return {name: re.compile(whole_word.format(each), re.DOTALL) for name, each in listed.items()}


@cache
def _scanner() -> re.Pattern[str]:
    kinds = {
        "size": rf"\b(?:{_SIZE})\b",
        **{name: each.pattern for name, each in patterns("words").items()},
        # A dash that may be a minus sign or not: "0,12-0,30", "rim - 0,30".
        "garbled": rf"(?<=\d)-{_FIGURE}|- +{_FIGURE}|\d+/(?:4|8|16|32|64) ?(?=\"|in|pol)",
        "figure": rf"[-+]?{_FIGURE}",
        "metre": r"(?<=\d)m\b|(?<=\d )m\b|met(?:ro|re|er)s?\b",
        "break": r"[;\n]|[,.](?= |$)",
        "other": r"[a-z]+",
    }
    return re.compile("|".join(f"(?P<{name}>{each})" for name, each in kinds.items()))


def pieces(text: str) -> list[Piece]:
    """A figure takes in its unit and any word for its sign."""
    written = _in_digits(text[:_LONGEST]).translate(_ALIKE)
    written = _LETTER.sub(lambda letter: f"{_LETTERS[letter[0].upper()]} ", written)
    written = re.sub(r"(?m)^\s*[-*•] *(?=[^\W\d])", "", written)
    found: list[Piece] = []
    for match in _scanner().finditer(fold(written)):
        kind, last = str(match.lastgroup), found[-1] if found else Piece("break", "")
        if kind in ("figure", "zero"):
            figure = _figure(match[0] if kind == "figure" else "0")
            if (wrong := _corrected(found)) is not None:
                figure = replace(figure, unit=found[wrong].unit)
                del found[wrong:]
            elif last.kind == "minus":
                found.pop()
                figure = replace(figure, value=-abs(figure.value))
            found.append(figure)
        elif last.kind == "figure" and not last.unit and kind in (*Unit, "rpm"):
            found[-1] = replace(last, unit=kind)
        elif last.kind == "figure" and kind == "negative":
            found[-1] = replace(last, value=-abs(last.value))
        elif last.kind == "figure" and kind in _AFTER_ITS_FIGURE:
            if [each.kind for each in found[-2:-1]] != ["between"]:
                found.insert(-1, Piece(_AFTER_ITS_FIGURE[kind], match[0]))
        elif kind not in ("size", "aside"):
            found.append(Piece("minus" if kind == "negative" else kind, match[0]))
    return found + [Piece("garbled", text[_LONGEST:])] * (len(text) > _LONGEST)


def _corrected(found: list[Piece]) -> int | None:
    """The place of 0,30 in '0,30, sorry,', which the next figure takes."""
    last = [(at, each.kind) for at, each in enumerate(found) if each.kind != "break"][-2:]
    return last[0][0] if [kind for _, kind in last] == ["figure", "corrector"] else None


def _figure(written: str) -> Piece:
    whole, *parts = re.split("[.,]", written)
    if len(parts) > 1 or len(written) > 12:
        return Piece("garbled", written)
    return Piece("figure", written, float(f"{whole}.{''.join(parts)}0"), len("".join(parts)))


def _in_digits(text: str) -> str:
    """Dictated numbers, as the message reader knows them."""
    for token in reversed(Text(text).tokens):
        after_a_point = re.search(r"(?i)\b(?:point|zero|oh) $", text[: token.start])
        if "spelt" in token.tags and ("figure" in token.tags or after_a_point):
            text = f"{text[: token.start]}{token.meaning.value:g}{text[token.end :]}"
    return re.sub(r"(?i)\bpoint((?: \d+)+)\b", lambda said: "0." + said[1].replace(" ", ""), text)
