"""A finished duty that is unlikely is asked about, once for each figure."""

import pytest


@pytest.mark.parametrize(
    ("duty", "why", "label"),
    [
        ("mixer 10 hp 17500 rpm", "unusually fast", "17,500 rpm"),
        ("diesel 4 cylinders 10 hp 18000 rpm mixer", "unusually fast", "18,000 rpm"),
        ("crusher 100 hp 1180 rpm, shafts 75 and 18", "far from what this torque needs", "18 mm"),
        ("mixer 1 hp 1750 rpm, shafts 19 and 150", "far from what this torque needs", "150 mm"),
        ("mixer 10 hp 1750 rpm, ambient 200 °C", "No size works at that temperature", "200 °C"),
    ],
)
def test_one_tap_confirms_it(talk, duty, why, label):
    assert why in talk.say(duty) and not talk.records
    assert why not in talk.tap(label) and len(talk.records) == 1
    assert why not in talk.say("10 hours a day")


def test_typing_the_same_figure_confirms_it_too(talk):
    assert talk.say("mixer 10 hp 1750 rpm, ambient 200 °C", "200").startswith("No size fits")


def test_the_right_figure_replaces_it(talk):
    assert "10 hp · 1,750 rpm" in talk.say("mixer 10 hp 17500 rpm", "1750")
    assert len(talk.records) == 1


def test_an_ambient_can_be_left_out(talk):
    talk.say("mixer 10 hp 1750 rpm, ambient 200 °C")
    assert talk.tap("Leave it out").startswith("MADEFLEX GR 082")


def test_one_of_several_drives_waits_for_its_answer(talk):
    talk.say("crusher 100 hp 1180 rpm shafts 15 and 80; centrifugal pump 5 hp 3500 rpm")
    assert len(talk.records) == 1


def test_the_check_of_a_named_size_asks_too(talk):
    assert "unusually fast" in talk.say("is a GR 082 enough for a mixer, 10 hp, 17500 rpm?")
    checked = talk.say("1750")
    assert "GR 082" in checked and "1,750 rpm" in checked and "unusually fast" not in checked
