"""Stage 2: digits, groups, fractions, words and their mixtures, each into one token."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.numbers import digits
from acopla_bot.reading.numbers.digits import USUAL_DECIMALS
from acopla_bot.reading.numbers.number import Number, is_motor_speed
from acopla_bot.reading.numbers.plain import (
    NOTHING,
    POWER_UNITS,
    TAKE_A_NUMBER,
    TAKE_A_PART,
    TORQUE_UNITS,
    Read,
)
from acopla_bot.reading.numbers.spoken import Spoken, two_shafts
from acopla_bot.reading.tokens import Token


def read_numbers(tokens: list[Token], language: str | None) -> list[Token]:
    return _Numbers(list(_parted(tokens)), language).read()


def _parted(tokens: list[Token]) -> Iterator[Token]:
    tight = any(each.text == "," and each.glued and after.glued for each, after in pairwise(tokens))
    for at, token in enumerate(tokens):
        if token.kind != "digits" or "," not in token.text:
            yield token
            continue
        before = tokens[at - 1] if at else NOTHING
        power = at + 1 < len(tokens) and bool(tags_of(tokens[at + 1]) & POWER_UNITS)
        letters = token.glued and (before.kind == "word" or before.text == "/")
        if pair := two_shafts(tokens, at):
            yield from pair
            continue
        while (cut := digits.comma_between(token.text, letters, power, tight)) is not None:
            comma = token.start + cut
            yield Token(token.start, comma, token.text[:cut], "digits", token.glued)
            yield Token(comma, comma + 1, ",", "mark", glued=True)
            token, letters = (
                Token(comma + 1, token.end, token.text[cut + 1 :], "digits", True),
                False,
            )
        yield token


class _Numbers(Spoken):
    def read(self) -> list[Token]:
        done: list[Token] = []
        at = 0
        while at < self.length:
            token = self.tokens[at]
            if token.kind == "mark" or not (found := self._number(at)):
                done.append(token)
                at += 1
                continue
            after, number = found
            done.append(self._joined(at, after, number._replace(negative=self._is_signed(at))))
            at = after
            whole = number.readings[-1] % 1 == 0 and self._tags(at) & TAKE_A_PART
            if whole and (part := self._part_after_unit(at)):
                total = number.value + part[1].value
                done[-1].meaning = Number((total,), halves=self._halves(number, part))
                done.append(replace(self.tokens[at], end=self.tokens[part[0] - 1].end))
                at = part[0]
        return done

    def _joined(self, at: int, after: int, number: Number) -> Token:
        """The 1 in 'polegada e meia' has no token of its own, and takes no room."""
        first, text = self.tokens[at], " ".join(each.text for each in self.tokens[at:after])
        end = self.tokens[after - 1].end if text else first.start
        return Token(
            first.start, end, text or "1", "number", first.glued, first.capital, meaning=number
        )

    def _number(self, at: int) -> Read | None:
        found = self._digit_by_digit(at) or self._one_number(at)
        if found and (place := self._after_a_no(found[0])) and (again := self._one_number(place)):
            is_alike = 0.2 <= again[1].value / (found[1].value or 1) <= 5
            return again if is_alike and again[0] > place else found
        return found

    def _one_number(self, at: int) -> Read | None:
        token = self.tokens[at]
        if token.kind == "word" and at not in self.spelt:
            return self._word(at)
        found = self._fraction(at) or self._mixed(at) or self._spaced(at) or self._plain(at)
        if found and (found[1].spelt or self.tokens[found[0]].kind != "digits"):
            found = self._repeated(self._with_a_part(self._continued(self._scaled(found))))
            found = self._in_two_parts(at, found)
        return found

    def _word(self, at: int) -> Read | None:
        """'IV polos', 'meio cv', 'half a dozen', 'a dozen', and the 1 in 'polegada e meia'."""
        text, words = self.tokens[at].text, self.words
        if text in words.roman and self._tags(at + 1 + (self.tokens[at + 1].text == "-")) & {
            "poles",
            "short_poles",
        }:
            return at + 1, Number((words.roman[text],), spelt=True)
        if words.parts.get(text) == 2:
            after = at + 1 + ("per" in self._tags(at + 1))
            if self._tags(after) & TAKE_A_PART or self.tokens[after].text in words.scales:
                return self._scaled((after, Number((0.5,), spelt=True)))
        if words.scales.get(text) == 12:
            return at + 1, Number((12,), spelt=True)
        if (
            "per" in self._tags(at)
            and (part := self._part(at))
            and self._tags(part[0]) & TAKE_A_PART
        ):
            return part
        unit = self._tags(at) & (TAKE_A_PART - {"hour", "shift"})
        if (
            unit
            and self.tokens[at - 1].kind not in ("digits", "fraction")
            and self.tokens[at - 1].text not in ")-"
            and at - 1 not in self.spelt
            and self._ends_no_number(at)
        ):
            return (at, Number((1,), spelt=True)) if self._part_after_unit(at) else None
        return None

    def _ends_no_number(self, at: int) -> bool:
        return self.tokens[at - 1].text not in self.words.number_words

    def _spaced(self, at: int) -> Read | None:
        """A stray space, before a unit that makes sense of it: `1 200 kW`, `7. 5 cv`, `1, 430 rpm`."""
        first, mark = self.tokens[at], self.tokens[at + 1]
        second = at + 1 + (mark.text in ".,")
        tail = self.tokens[second].text
        if self.tokens[second].kind != "digits" or self._integer(at) is None or len(first.text) > 3:
            return None
        unit, before = self._tags(second + 1), self.tokens[at - 1]
        if not tail.lstrip(".").isdigit() or (first.glued and before.kind == "word"):
            return None
        ends_a_ratio = before.text == ":" and self.tokens[at - 2].kind == "digits"
        if ends_a_ratio or (before.text, first.text) in self.words.phrases:  # "Zona 1, 50 cv".
            return None
        if second > at + 1 or tail[0] == ".":
            decimal = float(f"{first.text}.{tail.lstrip('.')}")
            if (
                unit & POWER_UNITS
                and decimal in USUAL_DECIMALS
                and not self._tags(at - 1) & TAKE_A_NUMBER
                and (first.text == "0" or tail[-1] != "0")
            ):
                # "Bomba 1, 5 cv" may be the first pump's 5 cv.
                numbered = (
                    mark.text == "," and mark.glued and 1 <= decimal < 5 and before.kind == "word"
                )
                return second + 1, Number((decimal, float(tail)) if numbered else (decimal,))
        in_pairs = len(first.text) == len(tail) == 2 and second == at + 1 and "rpm" in unit
        in_pairs &= not tags_of(before) & TAKE_A_NUMBER
        if in_pairs and tail.isdigit() and is_motor_speed(rpm := float(first.text + tail)):
            return second + 1, Number((rpm,))
        if len(tail) != 3 or not tail.isdigit() or first.text[0] == "0":
            return None
        whole = float(first.text + tail)
        if (
            len(first.text) == 1
            and is_motor_speed(whole)
            and not unit & (POWER_UNITS | {"volt", "mm"})
        ):
            labelled = (
                "rpm" in unit
                or tags_of(before) & (POWER_UNITS | {"speed_label", "rpm"})
                or before.text in ":@"
            )
            return (
                (second + 1, Number((whole,)))
                if labelled or tail[0] == "0" or float(tail) < 690
                else None
            )
        if second > at + 1 or tags_of(before) & (TAKE_A_NUMBER - {"by"}):
            return None
        if (
            unit & (TORQUE_UNITS | {"watt"})
            or (unit & {"rpm"} and len(first.text) == 1)
            or (tail[0] == "0" and len(first.text) < 3)
        ):
            return second + 1, Number((whole,))
        if unit & POWER_UNITS and len(first.text) == 1:
            return second + 1, Number((whole,) if first.text == "1" else (whole, float(tail)))
        return None

    def _scaled(self, found: Read) -> Read:
        """`3 mil e 500`, `11 hundred`, `1.8k` and `meia dúzia`."""
        after, number = found
        word, value = self.tokens[after].text, number.readings[-1]
        scale = self.words.scales.get(word)
        if not scale or value >= 1000:
            return found
        if after in self.spelt:
            after, rest = self.spelt[after]
            return after, Number((round(value * scale + rest.value - scale, 6),), spelt=True)
        a_fit = self.tokens[after + 1].kind == "digits" and self.tokens[after + 1].glued  # 38k6
        if a_fit or word in self.words.number_words or "watt" in self._tags(after + 1):
            return found
        return after + 1, Number((round(value * scale, 6),), spelt=True)

    def _continued(self, found: Read) -> Read:
        """Words that go on in digits, or digits in words: `mil e 700`, `40 e cinco cv`, `7 vírgula 5`."""
        after, number = found
        value, at = number.value, after + ("and" in self._tags(after))
        if (self.tokens[after].text,) in self.words.untagged["decimal_word"] and value % 1 == 0:
            decimals = self._plain(after + 1)
            a_full_stop = (
                decimals and self._tags(decimals[0]) & {"hour", "starts", "shift"} and value > 12
            )
            if decimals and decimals[1].value % 1 == 0 and not a_full_stop:
                return decimals[0], Number((float(f"{value:.0f}.{decimals[1].value:.0f}"),))
        tens = at > after and value % 100 in range(20, 100, 10)
        units = self._plain(at) if tens else None
        if units and units[1].spelt != number.spelt and units[1].value in range(1, 10):
            belongs = number.spelt or self._tags(units[0]) & TAKE_A_PART
            return (units[0], Number((value + units[1].value,), spelt=True)) if belongs else found
        more, unit = self._integer(at), self._tags(at + 1)
        if not (more and number.spelt and value and value % 100 == 0):
            return found
        fits = more < (1000 if value % 1000 == 0 else 100)
        its_own = value >= 1000 and unit & (POWER_UNITS | {"hour", "starts", "poles"})
        joined = at > after or ((more >= 100 or "rpm" in unit) and not its_own)
        return (at + 1, Number((value + more,), spelt=True)) if fits and joined else found

    def _repeated(self, found: Read) -> Read:
        """Read a number that is given twice as one: `100 (cem)`, `four (4)`."""
        after, number = found
        again = self._plain(after + 1) if self.tokens[after].text == "(" else None
        if (
            again
            and again[1].spelt != number.spelt
            and again[1].value in number.readings
            and self.tokens[again[0]].text == ")"
        ):
            return again[0] + 1, number._replace(readings=(again[1].value,), weak=False)
        return found

    def _is_signed(self, at: int) -> bool:
        dash = self.tokens[at - 1]
        return (
            dash.text == "-"
            and self.tokens[at].glued
            and (not dash.glued or self.tokens[at - 2].text in ":=(/")
        )
