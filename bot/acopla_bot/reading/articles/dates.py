"""The last day of a quote's validity: '15/01', 'dia 30', 'Jan 15', 'sexta', 'fim do mês'."""

import re
from datetime import date, timedelta

from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import vocabulary


def days_until(typed: str, today: date) -> int | None:
    """To the first day within a year that fits. In figures, the day comes before the month."""
    figures = [int(each) for each in re.findall(r"\d+", typed)]
    found = vocabulary("dates").scan(tokenize(typed), "month", "weekday", "relative")
    named = {each.table: each.key for each in found}
    if "month" in named and not (figures or "relative" in named):
        return None
    if "month" in named:
        figures.insert(1 if figures else 0, int(named["month"]))
    elif figures[1:] and figures[1] > 12:
        figures[:2] = figures[1], figures[0]
    relative = named.get("relative")
    for days in range(1, 366) if figures or named else ():
        day = today + timedelta(days)
        parts = [day.day, day.month, day.year % 100]
        if relative == "month_end":
            parts = parts[1:] if (day + timedelta(1)).day == 1 else [-1]
        fits = parts[: len(figures)] == [each % 2000 for each in figures] and parts != [-1]
        if fits and int(named.get("weekday", day.isoweekday())) == day.isoweekday():
            return days if relative != "tomorrow" or days == 1 else None
    return None


def length_of_a_date(typed: str) -> int:
    """How many of the first characters give a date. A figure alone, or a count of days, is none."""
    words, end, is_a_date, takes_a_figure = tokenize(typed), 0, False, True
    for at, word in enumerate(words):
        if word.text[0].isdigit():
            if not (takes_a_figure or (len(word.text) == 4 and word.text.startswith("20"))):
                break
            takes_a_figure = False
        elif found := vocabulary("dates").at(words, at):
            is_a_date |= found.table != "joining" or (found.key == "until" and takes_a_figure)
            takes_a_figure &= found.table in ("joining", "month")
        elif word.text in "/:":
            is_a_date, takes_a_figure = is_a_date or word.text == "/", True
        else:
            if vocabulary("articles").keys_in([word], "orders") & {"days", "weeks", "months"}:
                return 0
            break
        is_a_date |= "/" in word.text
        end = word.end
    return end if is_a_date else 0
