"""Messages that name another make, compare families, or only look so. They are model-labelled."""

from pathlib import Path

import pytest

from acopla_bot.conversation.flat import read
from acopla_bot.reading.intent import Intent
from acopla_core.catalogue import Size
from acopla_core.catalogue.other_makes import other_makes
from tests.support.labelled import messages

CASES = messages(Path(__file__).with_name("makes_and_comparisons.jsonl"))


def labelled(text):
    reading, found = read(text), {"text": text}
    if reading.other_makes:
        found["makes"] = [each.name for each in reading.other_makes]
        if any(each.variants for each in reading.other_makes):
            found["variant"] = True
    elif reading.compared.is_asked or reading.intent is Intent.COMPARE:
        sides = reading.compared.sides
        found["compares"] = [each.key if isinstance(each, Size) else each.id for each in sides]
    return found


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"][:40])
def test_each_is_read_as_labelled(case):
    assert labelled(case["text"]) == case


@pytest.mark.parametrize(
    "form", ["{} {}", "{}{}", "{}-{}", "tem um {} {} na bomba, 10 cv 1750 rpm"]
)
def test_every_listed_size_is_found_and_is_no_figure_of_the_duty(form):
    for make in other_makes().makes:
        for size in make.sizes:
            reading = read(form.format(make.name, make.size_name(size.number)).lower())
            assert [each.size for each in reading.other_makes] == [size]
            assert (reading.unread, reading.bores_mm, reading.matches) == ((), (), ())


@pytest.mark.parametrize("make", ["rotex", "acriflex", "lovejoy", "acoplamento omega"])
@pytest.mark.parametrize(
    "duty", ["1/2 cv 1750", "1 1/2 cv 1750", "cv 15 rpm 900", "rpm 900, 42 cv"]
)
def test_a_name_takes_no_figure_from_the_duty(make, duty):
    beside, alone = read(f"{make} {duty}").request, read(duty).request
    assert (beside.power, beside.rpm) == (alone.power, alone.rpm)
