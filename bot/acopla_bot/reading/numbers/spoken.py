"""Numbers as they are said aloud, and as a recogniser writes them down."""

import re
from dataclasses import replace

from acopla_bot.reading.lexicon import lexicon, tags_of
from acopla_bot.reading.numbers.fractions import Fractions
from acopla_bot.reading.numbers.number import Number, is_motor_speed
from acopla_bot.reading.numbers.plain import POWER_UNITS, Read
from acopla_bot.reading.tokens import Token, tokenize

_SIXTEENTH_MM, _PAUSES = 25.4 / 16, (",", ".", "..")


class Spoken(Fractions):
    def _digit_by_digit(self, at: int) -> Read | None:
        """`um sete sete zero`, `um 770 rpm`, and beside a word for the speed `3, 5, 4, 0`."""
        if (
            self._digit(at) == "1"
            and "rpm" in self._tags(at + 2)
            and (rest := self._integer(at + 1))
        ):
            is_one = self.tokens[at].kind == "word" and rest < 1000 and not is_motor_speed(rest)
            if is_one and is_motor_speed(1000 + rest):
                return at + 2, Number((1000 + rest,), spelt=True)
        digits, ends = "", [at]
        while len(digits) < 4:
            place = ends[-1] + bool(digits and self.tokens[ends[-1]].text in (",", "-"))
            if (digit := self._digit(place)) is None:
                break
            digits, ends = digits + digit, [*ends, place + 1]
        for length in range(len(digits), 2, -1):
            end, value = ends[length], float(digits[:length])
            in_words = all(each.kind == "word" for each in self.tokens[at:end])
            is_named = "rpm" in self._tags(end) or self._follows_a_speeds_label(at)
            is_alone = length == 4 and (at, end) == (0, self.length)
            if (is_motor_speed(value) and (in_words or is_named or is_alone)) or (
                in_words and is_named
            ):
                return end, Number((value,), spelt=True)
        return None

    def _digit(self, at: int) -> str | None:
        token = self.tokens[at]
        if token.kind == "digits":
            return token.text if len(token.text) == 1 else None
        digit = self.words.digits.get(token.text)
        return None if digit is None else str(digit)

    def _follows_a_speeds_label(self, at: int) -> bool:
        """With at most two small words between."""
        for before in range(at - 1, max(at - 4, -1), -1):
            if self._tags(before) & {"speed_label", "rpm"}:
                return True
            if "link" not in self._tags(before) and self.tokens[before].text != ":":
                break
        return False

    def _in_two_parts(self, at: int, found: Read) -> Read:
        """One number that was written as two: `700 e 10 rpm`, `70 e 5 cv` and `eixo de 40 e 8`."""
        after, first = found
        second = self._integer(after + 1) if "and" in self._tags(after) else None
        if not second or self.tokens[after + 2].text == "/":
            return found
        total, unit = first.value + second, self._tags(after + 2)
        if second < 10 and first.value % 100 in range(20, 100, 10):
            before = self.tokens[max(at - 5, 0) : at]
            of_several = follows_several(self.tokens, at)
            of_a_shaft = any(tags_of(each) & {"shaft", "shafts"} for each in before)
            has_no_unit = self.tokens[after + 2].kind != "word" or unit & {"mm", "and", "link"}
            is_one = (
                not of_several
                if unit & POWER_UNITS
                else of_a_shaft and has_no_unit and (first.value > 20 or not of_several)
            )
        else:
            is_one = (
                first.value % 100 == 0 and second < 100 and "rpm" in unit and is_motor_speed(total)
            )
        return (after + 2, Number((total,))) if is_one else found

    def _after_a_no(self, at: int) -> int | None:
        """Where the new figure of `três, não, quatro` begins. With no pause after it, the word
        may as well mean "three, not four"."""
        at += self.tokens[at].text in _PAUSES
        return at + 2 if "no" in self._tags(at) and self.tokens[at + 1].text in _PAUSES else None


def follows_several(tokens: list[Token], at: int) -> bool:
    """Whether a plural or another figure stands just before, as in `motores de 20 e 5 cv`."""
    before = tokens[max(at - 2, 0) : at]
    return any(each.kind in ("digits", "number") or each.text[-1] == "s" for each in before)


def two_shafts(tokens: list[Token], at: int) -> list[Token]:
    """`eixos de 55,60` as `55/60`, unless it is a size in inches, as 38,10 is, or has a partner."""
    token, found = tokens[at], re.fullmatch(r"([1-9]\d),(\d\d)", tokens[at].text)
    if not (found and any("shafts" in tags_of(each) for each in tokens[max(at - 2, 0) : at])):
        return []
    sixteenths = float(f"{found[1]}.{found[2]}") / _SIXTEENTH_MM
    is_in_inches = abs(sixteenths - round(sixteenths)) < 0.01
    has_a_partner = any(
        each.kind == "digits" and len(each.text) > 1
        for each in tokens[at + 2 : at + 3]
        if tags_of(tokens[at + 1]) & {"and", "by"}
    )
    if is_in_inches or has_a_partner or not 0.5 <= int(found[2]) / int(found[1]) <= 2:
        return []
    comma = token.start + 2
    return [
        replace(token, end=comma, text=found[1]),
        Token(comma, comma + 1, "/", "mark", glued=True),
        replace(token, start=comma + 1, text=found[2], glued=True),
    ]


def is_in_single_digits(written: str) -> bool:
    """Whether it is all names of digits, as `um, oito, cinco` is."""
    return all(each.text in {*lexicon().digits, ","} for each in tokenize(written))
