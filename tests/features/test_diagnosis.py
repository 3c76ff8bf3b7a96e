import random
import re
import tomllib
from datetime import timedelta

import pytest

from acopla_bot.conversation.events import Tapped
from acopla_bot.features.diagnosis.case import CASE, KIND, Case, the_case
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.files import DATA
from acopla_core.diagnosis import Evidence, knowledge
from tests.support.talk import Talk

SOFT = "the GR 97 spider went soft"


def causes(talk):
    return re.findall(r"(?m)^\d\. (.*)", talk.text)


def answers(talk):
    buttons = (each for row in talk.screens[-1].buttons for each in row)
    return [each for each in buttons if each.data.startswith(f"{CASE}:")]


def test_causes_come_at_once_and_each_answer_ranks_them_again(talk):
    reply = talk.say(SOFT)
    assert reply.startswith("Likely causes · GR 097") and "not the maker's word" in reply
    assert causes(talk) == ["Oil or chemicals on the element", "Too hot around it", "Misalignment"]
    assert reply.count("\nCheck: ") == reply.count("\nDo: ") == 3
    step = talk.tap("No")
    assert step.startswith("Ruled out: oil") and "1. Too hot around it; 2." in step
    assert len(step) < 300
    talk.tap("What to check")
    assert causes(talk) == ["Too hot around it", "Misalignment", "Torsional vibration"]


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("não", "Não"),
        ("acho que nao", "Não"),
        ("não tem óleo", "Não"),
        ("sim", "Sim"),
        ("cai um pouco", "Sim"),
        ("sei lá", "Não sei"),
    ],
)
def test_a_typed_answer_is_its_button(typed, label):
    typing, tapping = Talk("pt"), Talk("pt")
    typing.say(SOFT), tapping.say(SOFT)
    assert typing.say(typed) == tapping.tap(label)


@pytest.mark.parametrize("language", ["pt", "en"])
@pytest.mark.parametrize("family", [*catalogue().families, None])
def test_any_way_through_ends_in_causes_after_three_questions_at_most(family, language):
    dice, talk = random.Random(0), Talk(language)
    start = f"diagnose:{catalogue().families[family].sizes[-1].key}" if family else "diagnose"
    for _ in range(15):
        talk.happen(Tapped(start))
        assert "1/3 · " in talk.text and not causes(talk)
        for _ in range(3):
            if offered := answers(talk):
                talk.happen(Tapped(dice.choice(offered).data))
        assert causes(talk) and not answers(talk) and len(talk.text) < 1200


@pytest.mark.parametrize("start", ["/diagnose", "/diagnostico", "why did it fail?"])
def test_with_nothing_known_the_kind_is_asked_first(talk, start):
    assert talk.say(start).endswith("1/3 · Which kind of element is it?")
    assert talk.say("grid").endswith("2/3 · What did you find?")
    talk.say("it is bone dry")
    assert causes(talk)[0] == "Too little grease"


def test_a_size_too_small_is_said_first_with_the_one_that_holds(talk):
    reply = talk.say("third spider this month on the GR 82, 20 cv 1750 rpm crusher")
    assert reply.startswith("❌ GR 082 is too small for this duty")
    assert "This would hold: MADEFLEX GR 112." in reply
    assert causes(talk)[0] == "Too small for the duty"
    assert talk.tap("Open GR 112").startswith("MADEFLEX GR 112")


def test_only_danger_comes_before_it(talk):
    stop, size, *_ = talk.say("GR 82 hub cracked, 20 cv 1750 rpm crusher").split("\n\n")
    assert stop.startswith("🛑 Stop the machine") and size.startswith("❌ GR 082 is too small")


def test_a_cracked_hub_is_never_just_said_to_hold(talk):
    assert talk.say("GR 82 com o cubo trincado aguenta 5cv 1750 britador?").startswith("🛑")


def test_the_couplings_own_heat_is_not_the_ambient(talk):
    reply = talk.say("GR 97 esquentando, chega a 95 graus, bomba centrifuga 10cv 1750")
    assert reply.startswith("✅ GR 097 holds") and "Not used: “95 graus”" in reply


@pytest.mark.parametrize("before", ["/part", "GR 82 radial 0.2"])
def test_another_tools_question_does_not_swallow_a_danger(talk, before):
    assert talk.say(before, "the hub cracked").startswith("🛑")


def test_a_size_that_holds_is_no_longer_a_cause(talk):
    assert talk.say("GR 128 keeps breaking, 20 cv 1750 rpm crusher").startswith("✅ GR 128 holds")
    assert "Too small for the duty" not in causes(talk)


def test_the_duty_may_come_in_pieces(talk):
    assert "I still need: speed and machine" in talk.say(SOFT, "30 cv")
    assert "even with the lightest load" in talk.tap("No") + talk.say("1160")
    assert "This would hold: MADEFLEX GR 148." in talk.say("crusher")


def test_a_vague_machine_is_asked_about_if_the_verdict_hangs_on_it(talk):
    assert "depends on the machine" in talk.say("GR 97 spider melted, pump 20 cv 1750 rpm")
    assert talk.say("centrifugal").startswith("✅ GR 097 holds")
    assert talk.say("what if it is 60 cv?").startswith("❌ GR 097 is too small")


def test_a_recommended_size_is_not_passed_off_as_the_installed_one(talk):
    reply = talk.say("10cv 1750 crusher", "the spider melted")
    assert "GR 097, which I recommended" in reply and "holds" not in reply
    reply = talk.say("it is a GR 67")
    assert reply.startswith("❌ GR 067 is too small") and "With the duty from before" in reply


def test_a_size_that_was_checked_is_the_installed_one(talk):
    reply = talk.say("will GR 67 hold 10cv 1750 crusher?", "the spider melted")
    assert reply.startswith("❌ GR 067 is too small")


def test_a_duty_that_is_old_or_another_machines_is_not_used(talk):
    assert "too small for this" not in talk.say("10cv 1750 crusher", "GR 67 melted on the fan")
    talk.now += timedelta(hours=1)
    assert "too small for this" not in talk.say("GR 67 melted")


def test_the_last_size_is_not_taken_for_another_kind(talk):
    assert talk.say("GR 82", "the grid broke").startswith("Likely causes · Steel grid")


def test_a_name_of_two_sizes_is_checked_and_then_asked(talk):
    assert "is too small" in talk.say("MX50 tore again, crusher 50 cv 1750 rpm")
    assert talk.tap("MX50 (solid").startswith("❌ MX50 (solid hub) is too small")


def test_a_size_that_is_not_ours_still_gets_its_warning(talk):
    reply = talk.say("GR 82", "GR 99 hub cracked")
    assert reply.startswith("🛑") and "“GR 99” is not in" in reply and "GR 082" not in reply


@pytest.mark.parametrize(
    ("label", "then"),
    [("Check alignment", "GR 097"), ("Element's code", "9.18B"), ("Replace the element", "9.18B")],
)
def test_it_leads_on(talk, label, then):
    talk.say(SOFT)
    assert then in talk.tap(label) and "Likely" not in talk.text


def test_a_second_tap_and_an_old_button_change_nothing(talk):
    talk.say("GR 82 spider went soft, 20 cv 1750 rpm crusher")
    tap = Tapped(talk.button("No").data)
    first = talk.happen(tap)
    assert talk.happen(tap) == first and len(talk.records) == 1
    talk.say("/start", "the grid broke")
    assert talk.happen(tap) == first and len(talk.records) == 1


def test_other_requests_are_not_swallowed(talk):
    assert talk.say(SOFT, "what coupling for a 10cv 1750 crusher?").startswith("MADEFLEX GR 097")
    assert "Likely" not in talk.say(SOFT, "how do I replace it?")
    assert "Likely" not in talk.say(SOFT, "qual o código da borracha?")
    assert "Likely" not in talk.say(SOFT, "GR 82 radial 0.3")
    assert talk.say(SOFT, "thanks") == "Any time!"
    assert "Still open: the diagnosis" in talk.say("zarbo")
    talk.now += timedelta(hours=1)
    assert talk.say("10cv 1750 crusher").startswith("MADEFLEX GR 097")


def test_a_selection_under_way_is_left_as_it_was(talk):
    talk.say("/select", "10 cv")
    draft = talk.draft
    assert talk.say("the hub on the crusher cracked").startswith("🛑")
    assert talk.draft == draft
    talk.say("1750")
    assert talk.draft.request.rpm == 1750


def test_the_fullest_case_fits_a_button():
    data, size = knowledge(), max(catalogue().sizes(), key=lambda each: len(each.key))
    signs, asked = frozenset(data.signs), frozenset({KIND, *data.questions})
    case = Case(
        "k" * 10,
        frozenset(data.kinds),
        size,
        borrowed_duty=True,
        evidence=Evidence(signs, signs),
        asked=asked,
    )
    assert len(f"{CASE}:{case.packed()}") <= 64 and the_case(case.packed()) == case


@pytest.mark.parametrize("language", ["pt", "en"])
def test_the_word_lists_name_only_what_the_data_has(language):
    lists = tomllib.loads((DATA / f"language/{language}/signs.toml").read_text("utf-8"))
    data = knowledge()
    labels = {each.label for question in data.questions.values() for each in question.answers}
    assert {*lists["signs"], *lists["absent"], *lists["beside_damage"]} <= data.signs.keys()
    assert set(" ".join(lists["kinds"]).split()) == data.kinds.keys()
    assert lists["replies"].keys() <= labels
