from datetime import timedelta

import pytest

from tests.support.duties import CAR_PULLER_PT


def test_a_whole_request_needs_no_command(talk):
    assert talk.say(CAR_PULLER_PT).startswith("MADEFLEX GR 082")


def test_only_what_cannot_be_assumed_is_asked(talk):
    talk.say("motor 10cv 1750")
    assert talk.question == 4
    assert talk.tap("Crusher").startswith("MADEFLEX GR 097")


def test_text_with_nothing_in_it_gets_help(talk):
    assert "Try:" in talk.say("good morning")


def test_two_powers_are_a_question_that_no_assumption_skips(talk):
    talk.say("10 or 15 cv, 1750 rpm, crusher")
    assert talk.labels == ["10 cv", "15 cv", "‹ Back", "Cancel"]


def test_the_first_answer_states_its_assumptions_and_each_can_change(talk):
    talk.say("10cv 1750 crusher")
    assert "Assumed: electric motor, 24 h/day, and up to 5 starts/h." in talk.text
    assert "unchecked: each must be at most" in talk.text
    assert (talk.duty.hours, talk.duty.starts, talk.duty.shafts_mm) == (24, 5, ())
    talk.tap("Change", "Hours a day")
    assert "Assumed: electric motor and up to 5 starts/h." in talk.say("8")


def test_a_trade_word_says_what_it_was_treated_as(talk):
    talk.say("chupim 4cv 1720 rpm")
    assert "I treated “chupim” as: Screw conveyor." in talk.text


def test_a_shaft_from_a_frame_is_shown_as_assumed(talk):
    talk.say("10cv 4P frame 132S crusher")
    assert "assumed from frame 132" in talk.text
    assert talk.duty.driver_shaft_mm == 38


def test_a_second_thought_recomputes(answered):
    assert "MADEFLEX GR 097" in answered.say("e se for 15 cv?")
    assert (answered.duty.power_cv, answered.duty.driven_shaft_mm) == (15, 35)


def test_hours_later_a_lone_power_is_a_new_selection(answered):
    answered.now += timedelta(hours=3)
    answered.say("15 cv")
    assert answered.question == 2


def test_a_wanted_family_comes_first_and_hides_no_other(talk):
    assert talk.say(f"{CAR_PULLER_PT}, linha CR").startswith("MADEFLEX CR05")
    assert "GR 082" in talk.tap("Other families")


@pytest.mark.parametrize(
    ("side", "rpm", "shaft"), [("Input", 1750, 28), ("Output", 1750 / 30, None)]
)
def test_a_gearbox_offers_both_sides(talk, side, rpm, shaft):
    talk.say("5cv 1750rpm frame 100L gearbox 1:30 screw conveyor")
    talk.tap(side)
    assert (talk.duty.power_cv, talk.duty.rpm, talk.duty.driver_shaft_mm) == (5, rpm, shaft)


def test_a_changed_answer_is_named(answered):
    text = answered.say("what if it is 15 cv, 8 h/day?")
    assert text.startswith(
        "Power: 10 cv → 15 cv\nHours a day: 16 h/day → 8 h/day\nCheck the shafts"
    )
    answered.tap("Change", "Power", "50 cv")
    assert "Check the shafts" in answered.text


@pytest.mark.parametrize(
    "aside", ["te ligo em 2 horas", "call me in 2 hours", "mais 5 cv", "e se for 15?"]
)
def test_an_aside_changes_no_answer(answered, aside):
    assert "not in the catalogues" not in answered.say(aside)
    assert len(answered.records) == 1


def test_naming_the_pumps_shaft_keeps_the_pump(talk):
    talk.say("/select", "10", "1750", "electric", "gear pump", "24", "2", "38", "o da bomba é 35")
    assert (talk.duty.machine, talk.duty.shafts_mm) == ("gear_pump", (38, 35))


def test_the_motors_shaft_is_not_taken_for_the_gearboxs(answered):
    assert "gearbox's output shaft" in answered.say(
        "o acoplamento fica depois do redutor", "58", "60"
    )


def test_a_demand_that_is_not_used_is_named(talk):
    assert "Not used: “service factor 4”" in talk.say(f"{CAR_PULLER_PT}, service factor 4")


def test_an_inverter_makes_the_speed_a_question(talk):
    talk.say("30cv 1750 com inversor a 30hz, misturador")
    assert talk.labels[:2] == ["1,750 rpm · 4 poles", "875 rpm"]


@pytest.mark.parametrize("refusal", ["não tenho GR em estoque", "anything but GR"])
def test_a_refused_family_gives_way_to_the_next(answered, refusal):
    assert answered.say(refusal).startswith("MADEFLEX MN5")


def test_a_second_thought_stays_in_the_family_that_was_opened(answered):
    answered.tap("Other families", "CR05")
    assert "MADEFLEX CR06" in answered.say("what if it is 15 cv?")


def test_a_buttons_words_are_as_good_as_a_tap(answered):
    assert "Fc = " in answered.say("calculation")
    assert "Saved" in answered.say("name it", "Pump 3")
    answered.say("send me the pdf")
    assert answered.jobs[0].kind == "datasheet"
    assert "Assumed" in answered.say("/select", "20", "1750", "electric", "crusher", "answer now")
    assert "erased everything" in answered.say("/forget", "yes")


def test_another_frequency_makes_a_stated_speed_a_question(answered):
    answered.say("e em 50hz?")
    assert answered.labels[0] == "1,458 rpm"


def test_a_vague_machine_is_asked_about_only_when_it_changes_the_size(talk):
    assert "“pump” can be several machines" in talk.say("pump 1cv 1750")
    talk.say("what if it is 7.5 cv?")
    assert (talk.question, talk.labels[0]) == (4, "Centrifugal pump")


def test_an_engine_is_sized_as_the_roughest_until_its_cylinders_are_known(talk):
    assert "Assumed: engine, 1 to 3 cylinders" in talk.say("diesel 50 hp 2500 rpm crusher")
    talk.say("6")
    assert talk.duty.cylinders == 6


@pytest.mark.parametrize(
    ("correction", "field", "value"),
    [
        ("não é 10, é 15", "power_cv", 15),
        ("não é 10 cv, é 15", "power_cv", 15),
        ("*1160", "rpm", 1160),
        ("not 35, 32", "driven_shaft_mm", 32),
    ],
)
def test_a_correction_replaces(answered, correction, field, value):
    answered.say(correction)
    assert getattr(answered.duty, field) == value


def test_a_denied_machine_is_asked_for_only_if_it_was_taken(answered):
    assert "stands as it was" in answered.say("não é britador")
    answered.say("não é puxador de carros")
    assert answered.question == 4


def test_a_condition_that_may_be_denied_is_a_question(talk):
    talk.say("10cv 1750 britador, não tem aquele tal freio")
    talk.tap("No brake")
    assert talk.duty.conditions == ()


def test_what_was_not_understood_is_shown_but_not_to_the_customer(talk):
    assert "Not used: “Zarbo 77”" in talk.say("10cv 1750 crusher Zarbo 77")
    assert "Zarbo" not in talk.tap("Text for the customer")


def test_the_echo_keeps_the_persons_spelling_and_unit(talk):
    text = talk.say("britadô 50 hp 1750")
    assert "“britadô”" in text and "50 hp" in text and "cv" not in text
    assert "50 hp = 50.69" in talk.tap("Calculation")
    assert "1,750 rpm: 10.8 hp" in talk.say("GR 82")


def test_a_belt_stage_is_asked_about_in_its_own_words(talk):
    assert "before or after the pulleys" in talk.say("moinho 30cv 1750, polia de 150 pra 450")
    talk.tap("After")
    assert talk.duty.rpm == pytest.approx(1750 / 3)


@pytest.mark.parametrize(
    ("text", "reply"),
    [
        ("obrigado!", "Any time"),
        ("quem ganhou o jogo?", "nothing has changed"),
        ("quanto custa o GR 82?", "/prices"),
        ("a borracha quebrou de novo", "lock out"),
        ("qual a diferença do GR pro MX?", "For this duty"),
        ("só a borracha do 97", "9.18B"),
        ("borracha do 50", "MADEFLEX GR 050"),
    ],
)
def test_whatever_is_asked_gets_its_own_kind_of_answer_and_changes_nothing(answered, text, reply):
    assert reply in answered.say(text)
    assert len(answered.records) == 1


def test_a_peak_in_per_cent_follows_the_power(talk):
    text = talk.say("mixer 10 hp 1750 rpm", "starting torque is 320% of rated")
    assert "MADEFLEX GR 097" in text and "peak 320% of the rated torque" in text
    assert "MADEFLEX GR 112" in talk.say("what if it is 20 hp")


def test_a_plain_pump_is_not_said_to_have_pistons(talk):
    text = talk.say("pump 1 hp 3500 rpm, shafts 28 and 28")
    assert "can be several machines" in text
    assert "Reciprocating" not in text and "Pistons" not in text


@pytest.mark.parametrize(
    ("aside", "shown"),
    [
        ("steam at 280 °C", "280 °C"),
        ("running at 80% load", "80%"),
        ("we grease it twice a day", "twice a day"),
        ("the old coupling was rated 2000 Nm", "2000 Nm"),
        ("corrosive", "corrosive"),
        ("installed in 2004, crew of 12, reg no 448812, tag MX-201, tel 3322-1100", None),
    ],
)
def test_only_what_could_matter_is_shown_as_not_used(talk, aside, shown):
    text = talk.say(f"mixer 10 hp 1750 rpm, {aside}")
    assert text.startswith("MADEFLEX GR 082")
    assert (f"Not used: “{shown}”" in text) if shown else ("Not used" not in text)
