from itertools import combinations

import pytest

from acopla_bot.conversation.events import Tapped
from acopla_core.catalogue import catalogue
from tests.features.test_every_screen import assert_finished
from tests.support.talk import Talk


def test_two_families_from_the_catalogues(talk):
    said = talk.say("what is the difference between GR and TM?")
    for line in (
        "GR: synthetic rubber, between jaws",
        "GR: none needed\nTM: grease",
        "GR: yes, one slides back\nTM: no, both stay in place",
        "GR: radial 0.5–0.8 mm · angular 1–1.5°",
        "TM: radial 0.3–0.56 mm · angular 0.25° (in operation)",
        "TM: 149–28,600 N·m · 4,500–1,650 rpm",
    ):
        assert line in said


def test_what_is_not_printed_is_said_not_to_be(talk):
    assert "MX and CO: the catalogue does not say" in talk.say("MX or CO?")
    assert "0.2° (our limit" in talk.text


def test_two_sizes(talk):
    assert "GR 082: 88.3 N·m · 8,000 rpm" in talk.say("GR 82 x MX50")


def test_a_duty_in_the_message_gives_the_sizes_and_is_kept(talk):
    said = talk.say("grid or gear for a crusher, 50 cv 1160 rpm?")
    assert "• 70 TM · 76%" in said and "• 1010GM · 61%" in said and len(talk.records) == 1
    assert talk.tap("1010GM").startswith("METALFLEX 1010GM")


def test_sizes_are_checked_against_the_duty_in_hand(talk):
    talk.say("20cv 1750 crusher")
    said = talk.say("GR 97 or GR 112?")
    assert "❌ GR 097 does not hold" in said and "❌ GR 112" not in said


def test_one_family_is_set_beside_the_last_result(talk):
    talk.say("20cv 1750 crusher")
    assert talk.say("is CR better?").startswith("GR × CR") and "• CR: no size" in talk.text


def test_with_one_named_the_other_is_tapped_or_typed(talk):
    talk.say("advantages of MX?")
    assert talk.say("GR").startswith("MX × GR")
    talk.say("which family?")
    assert talk.tap("GR", "MX").startswith("GR × MX")


def test_a_kind_that_we_do_not_sell_is_named(talk):
    assert "no coupling of this kind: chain" in talk.say("grid or chain?")


def test_it_leaves_a_selection_as_it_was(talk):
    talk.say("/select", "10 cv")
    draft = talk.draft
    assert talk.say("jaw or tyre?").startswith("GR × MX") and talk.draft == draft


@pytest.mark.parametrize("language", ["pt", "en"])
@pytest.mark.parametrize("before", ["/start", "20cv 1750 crusher"])
def test_every_pair(language, before):
    talk = Talk(language)
    talk.say(before)
    talk.happen(Tapped("compare"))
    for first, second in combinations(catalogue().families, 2):
        assert talk.happen(Tapped(f"compare:{first}:{second}")).startswith(f"{first} × {second}")
    assert_finished(talk)


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("qual não precisa de graxa?", "TM, M, and GM: grease"),
        ("which can be changed without moving the motor?", "TM: no, both stay in place"),
        ("which coupling takes the most misalignment?", "CO: radial 1.5–3 mm"),
    ],
)
def test_a_question_about_one_aspect_is_answered_for_every_family(talk, question, answer):
    assert answer in talk.say(question)
