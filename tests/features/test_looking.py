"""Drawn plates with the difficulties of real ones, through the recogniser."""

import random

import pytest

from acopla_bot.features.nameplate.jobs import seen_in
from tests.support import plates


def seen(rows):
    dice = random.Random(0)
    return seen_in(plates.photographed(plates.drawn(rows, dice), dice))


@pytest.mark.parametrize(
    "name",
    [
        "a footer at 50 Hz, and a wide speed",
        "wide figures at 50 Hz only",
        "two ratings side by side, and a fraction",
        "one power for a table's rows",
        "a pump, by the second",
        "an engine",
    ],
)
def test_a_photo_of_a_difficult_plate(name):
    power, rpm, rows = plates.AS_IN_PLANTS[name]
    main = seen(rows).ratings[0]
    assert (f"{main.power.amount:g} {main.power.unit}", main.rpm) == (power, rpm)


@pytest.mark.parametrize("name", ["a heat exchanger", "a bare pump"])
def test_a_photo_of_another_plate_gives_no_duty(name):
    found = seen(plates.NOT_DRIVERS[name])
    assert (found.ratings, found.text, found.has_plate_text) == ((), "", True)
