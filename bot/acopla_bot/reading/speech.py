"""How speech comes out of a recogniser, ours or a keyboard's. It is read the same when typed."""

from dataclasses import replace
from functools import cache

from acopla_bot.reading.tokens import Token, tokenize
from acopla_core.catalogue.language import subject_lists


def as_meant(pieces: list[Token]) -> list[Token]:
    """With each misheard phrase as the words that it sounds like, over the same span of text."""
    table, done, at = _misheard(), [], 0
    while at < len(pieces):
        found = (
            (pieces[at : at + len(heard)], meant)
            for heard, meant in table.get(pieces[at].text, ())
            if heard == [each.text for each in pieces[at : at + len(heard)]]
        )
        span, meant = next(found, (pieces[at : at + 1], None))
        done += _respelt(span, meant) if meant else span
        at += len(span)
    return done


def _respelt(span: list[Token], meant: list[str]) -> list[Token]:
    """Word for word. The last one takes up whatever is left of the span."""
    words = [replace(each, text=word) for each, word in zip(span, meant, strict=False)]
    return [*words[:-1], replace(words[-1], end=span[-1].end)]


@cache
def _misheard() -> dict[str, list[tuple[list[str], list[str]]]]:
    """By the first word that is heard."""
    table: dict[str, list[tuple[list[str], list[str]]]] = {}
    for key, listed in subject_lists("speech").items():
        for phrase in listed if key.startswith("misheard.") else ():
            heard, meant = _words(phrase), _words(key.removeprefix("misheard."))
            table.setdefault(heard[0], []).append((heard, meant))
    return table


def _words(phrase: str) -> list[str]:
    return [each.text for each in tokenize(phrase)]
