"""Torques, conditions and cautions, as they are asked for and shown."""

import io

import pytest
from pypdf import PdfReader

from acopla_bot.conversation.events import Tapped
from acopla_bot.ui.conditions import condition_lines
from acopla_core.terms import Condition
from tests.support.duties import CAR_PULLER_EN
from tests.support.talk import Talk


@pytest.mark.parametrize(
    ("typed", "nm"),
    [
        ("450 N·m", 450),
        ("1,2 kNm", 1200),
        ("45 kgf.m", 441.3),
        ("100 lb-ft", 135.58),
        ("900 lb·in", 101.69),
    ],
)
def test_the_power_question_takes_a_torque_and_there_are_still_eight(talk, typed, nm):
    talk.say("/select", typed)
    assert talk.question == 2
    talk.say("60", "electric", "mixer", "16", "2", "60", "60")
    assert (talk.duty.power_cv, talk.duty.running_torque_nm) == (None, pytest.approx(nm, abs=0.01))
    assert "The running torque as a power" in talk.tap("Calculation")


def test_a_torque_given_in_place_of_the_power_replaces_it(answered):
    answered.tap("Change", "Power")
    answered.say("100 Nm")
    assert (answered.duty.power_cv, answered.duty.running_torque_nm) == (None, 100)


def test_a_peak_is_added_asked_for_its_unit_and_taken_off(answered):
    answered.tap("Change", "Peak torque")
    assert "Peak torque: it must be more than zero" in answered.say("0 Nm")
    answered.say("200")
    assert "For the peak: 200 of 294 N·m (68%)" in answered.tap("200 N·m")
    assert "MADEFLEX GR 082" in answered.tap("Change", "Peak torque", "Leave it out")


def test_a_torque_beside_a_gearbox_may_be_the_motors(talk):
    talk.say(
        "mixer, electric, 40 Nm, 1750 rpm, gearbox 1:30, coupling on the output, 8 h/day, 1 start/h, shafts 50 and 50"
    )
    assert talk.labels[:2] == ["40 N·m", "1,200 N·m"]


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("condition", Condition)
def test_each_condition_shows_on_the_result_the_calculation_the_text_and_the_pdf(
    condition, language
):
    talk = Talk(language)
    talk.say(CAR_PULLER_EN)
    talk.happen(Tapped(f"edit:{talk.record.key}:conditions"))
    talk.happen(Tapped(f"condition:{talk.draft.id}:{condition}"))
    texts = [talk.tap(talk.labels[len(Condition)])]
    about = f"{talk.record.key}:{talk.record.best.family}"
    texts += [talk.happen(Tapped(data)) for data in (f"calculation:{about}", f"customer:{about}:")]
    talk.happen(Tapped(f"pdf:{about}:"))
    texts.append(PdfReader(io.BytesIO(talk.jobs[0].render().content)).pages[0].extract_text())
    (line,) = condition_lines(
        talk.turn.t, talk.duty, talk.record.best.family, talk.record.best.max_rpm
    )
    assert talk.duty.conditions == (condition,)
    assert all(line in " ".join(text.split()) for text in texts)


def test_a_brake_asks_for_its_torque_and_a_condition_can_be_taken_off(answered):
    assert "order model MBW" in answered.tap("Change", "Conditions", "Brake", "Done")
    assert "no brake" in answered.tap("Other families")
    answered.tap("Give the brake's torque")
    assert answered.say("400 Nm").startswith("METALFLEX 7M")
    answered.tap("Change", "Conditions", "✓ Brake", "Done")
    assert (answered.duty.conditions, answered.record.best.size) == ((), "GR 128")


def test_a_spacer_that_no_family_on_offer_has(talk):
    talk.say("/settings")
    talk.tap("Families I sell", "GR · jaw")
    talk.say(CAR_PULLER_EN)
    text = talk.tap("Change", "Conditions", "Spacer", "Done")
    assert "Spacer: only TM, M, and GM are made with one.\nWithout that, MADEFLEX GR 082" in text


def test_an_overstressed_shaft_is_said_first_and_the_size_still_given(talk):
    talk.say("belt conveyor, electric 30 cv 45 rpm, 16 h/day, 2 starts/h, shafts 40 and 40")
    text = talk.say("yes", "yes")
    assert text.startswith("⚠️ This torque is too much for a 40 mm shaft (373 MPa")
    assert "MADEFLEX GR 330" in text and "weighs 29.5 kg against 128 kg" in text


def test_our_limits_are_not_passed_off_as_the_makers(answered):
    answered.say("60 starts/h")
    text = answered.tap("Why, family")
    assert "GR, MN, MX, MXC, MB, CR, CO, MC: the maker's factors stop at 40" in text
    assert "TM, M, GM: this maker prints no limit on starts, and ours is 40" in text
    answered.say("2 starts/h, ambient -30 °C", "yes")
    assert (
        "MC, TM, M, GM: the ambient temperature is -30 °C; the maker prints no such"
        in answered.tap("Why, family")
    )
    assert "limit -20 °C (ours)" in answered.say("will 60 TM hold?")


@pytest.mark.parametrize("said", ["heavy load", "heavy duty", "it's a heavy load"])
def test_a_heavy_load_is_a_class_and_no_question_about_the_weight(talk, said):
    talk.say("10cv 1750 centrifugal pump", said)
    assert talk.duty.load == "heavy"


def test_no_vfd_is_read_in_english(talk):
    assert "Inverter" in talk.say("10cv 1750 crusher with a VFD")
    talk.say("no VFD")
    assert not talk.duty.conditions
