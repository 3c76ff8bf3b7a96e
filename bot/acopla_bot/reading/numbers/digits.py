"""A run of digits and marks: one number, or several with no space between them."""

import math
import re
from functools import lru_cache

from acopla_bot.reading.numbers.number import is_motor_speed

_LONGEST = 40
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[.,']\d{3})*|[1-9],\d0")  # The last is India's 1,20,000.
USUAL_DECIMALS = (
    *(0.12, 0.16, 0.18, 0.25, 0.33, 0.37, 0.5, 0.55, 0.75),
    *(1.1, 1.5, 2.2, 3.7, 4.5, 5.5, 7.5, 9.2, 12.5, 18.5),
)
"""The standard motors whose power is no whole number, in cv or kW."""


@lru_cache(maxsize=4096)
def readings(digits: str) -> tuple[float, ...]:
    """Every value that the digits can have. There is none for '1,15,3'."""
    if len(digits) > _LONGEST:
        return ()
    if "e" in digits:
        return (value,) if math.isfinite(value := float(digits.replace(",", "."))) else ()
    *groups, last = re.split("[.,']", digits)
    if not groups:
        return (float(last),)
    marks = re.findall("[.,']", digits)
    grouped = _GROUPED.fullmatch(digits[: -len(last) - 1])
    decimal, whole = float(f"{''.join(groups)}.{last}"), float("".join(groups) + last)
    if marks[-1] == "'" or (len(groups) > 1 and len(set(marks)) == 1):
        return (whole,) if grouped and len(last) == 3 else ()
    if len(groups) > 1:
        return (decimal,) if grouped and len(set(marks[:-1])) == 1 else ()
    return (whole, decimal) if grouped and len(last) == 3 else (decimal,)


def comma_between(digits: str, after_letters: bool, before_power: bool, tight: bool) -> int | None:
    """Where a comma parts two numbers: `IP55,3 cv`, `1750,10cv`, `10x8,1750rpm`.

    `tight` is for a text that puts no space after its other commas.
    """
    if "," not in digits or len(digits) > _LONGEST:
        return None
    if not (found := readings(digits)):
        cuts = [at for at, each in enumerate(digits) if each == ","]
        whole = [at for at in cuts if readings(digits[:at]) and readings(digits[at + 1 :])]
        unusual = [at for at in whole if readings(digits[at + 1 :])[-1] in USUAL_DECIMALS]
        return (unusual or whole[-1:] or cuts)[0]
    left, _, right = digits.rpartition(",")
    if not right.isdigit():
        return None
    if not left.isdigit():
        return len(left) if "." in left and len(left.partition(".")[2]) != 3 else None
    speed_after = len(right) == 4 and is_motor_speed(float(right)) and int(left) > 0
    odd = found[-1] not in USUAL_DECIMALS and int(right) and len(right) != 3
    power_after = before_power and odd and (tight or after_letters or is_motor_speed(float(left)))
    return len(left) if speed_after or power_after else None
