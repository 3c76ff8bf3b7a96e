from datetime import timedelta

import pytest

from acopla_bot.dialog.events import Remind
from acopla_core.catalogue import catalogue


@pytest.mark.parametrize("text", ["9,17B", "/part gr82", "/peca E-82", "tem o GE82?"])
def test_a_part_opens_its_card(talk, text):
    assert "MADEFLEX GR 082" in talk.say(text)
    assert "at a service factor of 2" in talk.text and "1,750 rpm: 11 cv" in talk.text


def test_several_matches_are_all_offered(talk):
    talk.say("AT50")
    assert talk.labels == ["MX50 (standard hub)", "MX50 (solid hub)"]


def test_an_inferred_match_says_so(talk):
    assert "Inferred from the numbering" in talk.say("1060T10") and "60 TM" in talk.text


def test_an_unknown_model_is_never_answered_with_a_near_one(talk):
    assert "“GR 83” is not in the catalogues" in talk.say("GR 83")
    assert "GR 082" in talk.labels and "9.17" not in talk.text


def test_the_catalogue_can_be_browsed(talk):
    talk.say("/start")
    assert "Complete: 9.5" in talk.tap("Find a part", "CR", "CR05")


def test_measuring_asks_the_one_thing_that_separates(talk):
    talk.say("/start")
    talk.tap("Identify by measuring", "The rubber element")
    assert "How thick" in talk.say("46")
    talk.tap("15 mm")
    assert talk.labels[0] == "GR 050" and "?" not in talk.text


def test_measuring_admits_when_nothing_is_close(talk):
    assert "Nothing in the catalogues is close" in talk.say("element 900 x 15")


def test_a_check_fails_with_its_margin_and_names_what_would_hold(talk):
    text = talk.say("GR 97 aguenta 20cv 1750 britador?")
    assert "❌ GR 097 does not hold" in text and "130%" in text
    assert "This would hold: MADEFLEX GR 112" in text and "Assumed" in text


def test_another_size_is_checked_against_the_last_result(answered):
    assert "❌ GR 067 does not hold" in answered.say("will GR 67 hold?")
    assert "✅ GR 097 holds" in answered.say("and will GR 97 hold?")


def test_alignment_from_a_result(answered):
    answered.tap("More", "Check alignment")
    text = answered.say("radial 0,7 angular 1")
    assert "❌ Radial: 0.7 mm; limit 0.5 mm, out by 0.2 mm" in text
    assert "✅ Angular: 1° (1.43 mm across the outside diameter)" in text


def test_metalflex_keeps_installation_and_operation_apart(talk):
    text = talk.say("60 TM angular 0.2")
    assert "❌ Angular (installation): 0.2 mm" in text and "✅ Angular (operation)" in text


@pytest.mark.parametrize("text", ["CR01 axial 0.1", "60 TM radial 0.3 gap 9"])
def test_a_limit_that_is_not_printed_is_never_a_pass(talk, text):
    assert "limit unknown" in talk.say(text)
    assert "ithin the limits" not in talk.text


def test_each_hub_of_a_result_is_drawn(answered):
    answered.tap("More", "Hub drawing")
    assert [(each.end, each.bore_mm) for each in answered.orders] == [
        ("driver", 38),
        ("driven", 35),
    ]


def test_a_bore_that_the_hub_cannot_take_is_not_drawn(talk):
    assert "too thick" in talk.say("drawing GR 82 shaft 42") and not talk.orders
    talk.say('1 3/8"')
    assert talk.orders[0].bore_mm == 34.925


def test_steps_one_a_screen_end_with_the_reminder(talk):
    talk.say("assembly 9.45")
    assert "lock out" in talk.tap("One step at a time")
    while "Next ›" in talk.labels:
        talk.tap("Next")
    assert "Step 8 of 8" in talk.text
    talk.tap("⏰")
    assert talk.turn.effects == (Remind("MX-50", talk.now + timedelta(hours=24)),)


def test_mb_gives_the_distance_to_move_the_shaft(talk):
    twice_l2 = 2 * catalogue().size("MB-32").letters["L2"]
    assert f"by more than {twice_l2:g} mm" in talk.say("replace element MB32")


@pytest.mark.parametrize(
    "readings",
    [
        "radial 0,3 vertical e 0,7 horizontal",
        "radial 0,3 e 0,9",
        "radial 0,3/0,9",
        "radial 0.3 top 0.9 side",
        "radial 0,4 vertical radial 0,4 horizontal",
        "angular 0,5 horizontal 2 vertical",
        "folga em cima 3 embaixo 6",
        "parallel 30 thou",
    ],
)
def test_the_worst_of_several_readings_counts(talk, readings):
    assert "Out of limits" in talk.say(f"GR 82 {readings}")


def test_no_verdict_while_a_figure_is_unread(talk):
    assert "can't place" in talk.say("GR 82 radial 0,3 angular 2 mm no diâmetro de 50")
    assert "within the limits" in talk.say("0,3 1 0,5")


def test_picking_one_of_several_sizes_keeps_what_was_typed(talk):
    talk.say("MX70 radial 0,9")
    assert "Out of limits" in talk.tap("MX70 (solid hub)")


def test_a_check_by_an_inferred_name_says_so(talk):
    assert "1060T10 by its numbering" in talk.say("will a 1060T10 hold 50hp 1750 crusher?")


def test_an_errand_in_the_middle_of_a_selection_answers_no_question(talk):
    talk.say("10cv 1750 mill electric 8 h/day 1 start/h")
    draft = talk.state.conversation.draft
    assert "Alignment" in talk.say("60 TM folga 3 e 3,3")
    talk.say("drawing GR 82 shaft 30")
    assert talk.orders and talk.state.conversation.draft == draft


def test_asking_how_much_a_size_carries_opens_its_card(answered):
    assert "Maximum power" in answered.say("GR 97 aguenta quantos cv?")
