import re
from datetime import timedelta

import pytest

from acopla_bot.conversation.effects import Remind
from acopla_bot.conversation.events import Tapped
from acopla_core.catalogue import catalogue
from tests.support.duties import CAR_PULLER_EN


def test_steps_one_a_screen_end_with_the_reminder(talk):
    talk.say("assembly 9.45")
    assert "lock out" in talk.tap("One step at a time")
    while "Next ›" in talk.labels:
        talk.tap("Next")
    assert "Step 10 of 10" in talk.text
    talk.tap("⏰")
    assert talk.turn.effects == (Remind("MX-50", talk.now + timedelta(hours=24), "en"),)


def test_mb_gives_the_distance_to_move_the_shaft(talk):
    twice_l2 = 2 * catalogue().size("MB-32").letters["L2"]
    assert f"by more than {twice_l2:g} mm" in talk.say("replace element MB32")


HELD, INCLINED, UNKNOWN = "This coupling holds the load", "If the machine is inclined", "On a hoist"


@pytest.mark.parametrize(
    ("machine", "line"),
    [
        *((each, HELD) for each in ("hoist", "crane", "goods lift", "bucket elevator")),
        ("belt conveyor", INCLINED),
        ("heavy load", UNKNOWN),
        ("centrifugal pump", None),
    ],
)
def test_a_held_load_is_secured_before_anything_is_loosened(talk, machine, line):
    talk.say(CAR_PULLER_EN.replace("car puller", machine))
    button, typed = talk.button("Replace the element"), talk.say("replace the element")
    talk.say(CAR_PULLER_EN.replace("car puller", "crusher"))  # An old button keeps its machine.
    for text in (typed, talk.happen(Tapped(button.data)), talk.tap("One step at a time")):
        before = text.partition("1. ")[0]
        assert [each for each in (HELD, INCLINED, UNKNOWN) if each in before] == [line] * bool(line)


def test_with_no_machine_known_the_line_is_conditional(talk):
    assert UNKNOWN in talk.say("assembly GR 82")
    assert HELD in talk.say("replace element GR 82 on the winch")


@pytest.mark.parametrize("family", catalogue().families.values(), ids=lambda each: each.id)
def test_every_assembly_fits_the_key_and_forbids_the_hammer(talk, family):
    text = talk.happen(Tapped(f"assembly:{family.sizes[0].key}"))
    assert re.search(r"(?s)shaft's key.*Never hammer.*feet.*guard", text)


@pytest.mark.parametrize(
    ("typed", "in_order"),
    [
        ("assembly 9.45", ["feet, check the alignment again", "24 hours", "lock out"]),
        ("replace 9.55", ["feet, check the alignment again", "24 hours", "lock out"]),
        ("assembly MC42", ["Overall length", "85 mm", "refit the guard", "switching on"]),
        ("assembly 1020GM", ["alignment again", "grease", "gasket", "plugs", "Refit the guard"]),
        ("assembly 8M", ["alignment again", "Close the cover", "Refit the guard"]),
        (
            "replace 60 TM",
            ["Leave the machines where they are", "Close the cover", "Refit the guard"],
        ),
    ],
)
def test_the_steps_come_in_a_workable_order(talk, typed, in_order):
    text = talk.say(typed)
    assert re.search(".*".join(in_order), text, re.DOTALL)
    assert "align" not in text.rpartition(in_order[-2])[2]


def test_the_catalogues_limit_is_not_the_aim(talk):
    assert "That is not the aim" in talk.say("assembly GR 82")
    assert "survives at most" in talk.say("25 hp 1160 rpm crusher", "how do I assemble it")
    assert "Offset (mm): at most 0.1, ideally 0.064" in talk.text
    talk.say("assembly GR 82 at 3500 rpm")
    assert "at most 0.038" in talk.tap("One step", *["Next"] * 6)
