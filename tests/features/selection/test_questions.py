import pytest

from acopla_bot.conversation.events import Sent, Tapped
from tests.support.duties import ANSWERS_EN, ANSWERS_PT
from tests.support.talk import Talk


@pytest.mark.parametrize("language", ["pt-br", "en"])
@pytest.mark.parametrize("answers", [ANSWERS_PT, ANSWERS_EN])
def test_eight_answers_in_either_language_bring_the_result(language, answers):
    talk = Talk(language)
    talk.say("/select")
    for number, answer in enumerate(answers, 1):
        assert talk.question == number
        talk.say(answer)
    assert talk.text.startswith("MADEFLEX GR 082")
    assert ("8,1 de 9 kgf·m" if language == "pt-br" else "79.5 of 88.3 N·m") in talk.text


@pytest.mark.parametrize(
    ("language", "word"), [(None, "potência"), ("pt", "potência"), ("de", "power")]
)
def test_the_language_follows_the_client(language, word):
    assert word in Talk(language).say("/selecionar")


def test_a_chosen_language_asks_the_question_in_hand_again(talk):
    talk.say("/select", "10", "/idioma")
    assert "rotação" in talk.tap("Português")
    assert "10 cv" in talk.text


@pytest.mark.parametrize(
    ("question", "wrong", "cause"),
    [
        (1, "0", "more than zero"),
        (1, "-5", "more than zero"),
        (1, "NaN", "I need a number"),
        (1, "inf", "I need a number"),
        (1, "1e999", "I need a number"),
        (1, "99999999", "from 0.01 to 50,000 cv"),
        (2, "0", "more than zero"),
        (2, "900000", "30,000 rpm"),
        (2, "x" * 4096, "I need a number"),
        (2, "9" * 4096, "I need a number"),
        (2, "<b>&" * 1024, "I need a number"),
        (3, "horse", "didn't understand"),
        (5, "25", "only 24 hours"),
        (6, "-1", "from 0 to"),
        (7, "5000", "1,000 mm"),
    ],
)
def test_a_wrong_answer_is_named_and_loses_nothing(talk, question, wrong, cause):
    talk.say("/select", *ANSWERS_EN[: question - 1], wrong)
    assert cause in talk.text and "For example" in talk.text
    assert talk.question == question and len(talk.text) < 500
    assert "GR 082" in talk.say(*ANSWERS_EN[question - 1 :])


@pytest.mark.parametrize("kind", ["sticker", "photo", "voice"])
def test_media_is_named_and_loses_nothing(talk, kind):
    talk.say("/select", "10")
    assert kind in talk.happen(Sent(kind))
    assert "GR 082" in talk.say(*ANSWERS_EN[1:])


def test_an_album_gets_one_notice(talk):
    replies = [talk.happen(Sent("photo", album="7")) for _ in range(3)]
    assert list(map(bool, replies)) == [True, False, False]


def test_back_undoes_one_answer_at_a_time(talk):
    talk.say("/select", *ANSWERS_EN[:7])
    for number in range(7, 0, -1):
        talk.tap("‹ Back")
        assert talk.question == number
    assert "GR 082" in talk.say(*ANSWERS_EN)


@pytest.mark.parametrize("command", ["/cancel", "/cancelar", "cancel"])
def test_cancel_is_never_taken_as_an_answer(talk, command):
    assert talk.say("/select", *ANSWERS_EN[:3], command) == "Cancelled."
    assert talk.draft is None


def test_start_works_in_the_middle_of_a_conversation(talk):
    assert "I choose MADEFLEX" in talk.say("/select", "10", "/start")


@pytest.mark.parametrize("aside", ["/help", "/history", "/part 9.17", "/settings", "/nonsense"])
def test_other_commands_leave_the_draft_as_it_is(talk, aside):
    talk.say("/select", "10", aside)
    assert "GR 082" in talk.say(*ANSWERS_EN[1:])


def test_a_double_tap_counts_once(talk):
    talk.say("/select", *ANSWERS_EN[:6])
    dont_know = talk.button("Don't know").data
    talk.happen(Tapped(dont_know))
    assert "earlier question" in talk.happen(Tapped(dont_know))
    assert (talk.question, talk.records) == (8, {})


def test_a_button_of_an_earlier_selection_answers_nothing(talk):
    talk.say("/select")
    old = talk.button("50 cv").data
    talk.say("/select")
    talk.happen(Tapped(old))
    assert talk.draft.request.power is None


def test_a_vague_machine_gets_a_choice(talk):
    talk.say("/select", *ANSWERS_EN[:3], "bomba")
    assert talk.question == 4
    assert {"Centrifugal pump", "Reciprocating pump"} <= set(talk.labels)


def test_an_unlisted_machine_is_sized_by_its_class(talk):
    talk.say("/select", *ANSWERS_EN[:3], "frobnicator")
    assert "violent shocks" in talk.text
    talk.tap("Heavy load", "⚡")
    assert (talk.duty.load, talk.duty.machine) == ("heavy", None)


def test_machines_can_be_browsed_by_class(talk):
    talk.say("/select", *ANSWERS_EN[:3])
    talk.tap("Browse by load", "Very heavy load", "Next", "Wagon tipper", "⚡")
    assert talk.duty.machine == "wagon_tipper"


def test_an_engine_needs_its_cylinders(talk):
    assert "cylinders" in talk.say("/select", "10", "1750", "diesel")
    talk.say("3", *ANSWERS_EN[3:])
    assert talk.record.best.terms["fs"] == 2.5


def test_an_edit_corrects_that_answer(talk):
    talk.say("/select", "100", "1750")
    assert "Corrected" in talk.edit(2, "10")
    assert "GR 082" in talk.say(*ANSWERS_EN[2:])
    assert "GR 097" in talk.edit(2, "15")


def test_an_edit_that_cannot_be_applied_says_how_to_correct(talk):
    talk.say("/select", "10", "15 cv")
    assert "new message" in talk.edit(2, "20")
    assert talk.draft.request.power.amount == 15


def test_no_inverter_is_english_though_portuguese_has_both_words(talk):
    talk.say("crusher 10 cv 1750 rpm with a VFD", "no inverter")
    assert talk.duty.conditions == ()


def test_a_familys_name_after_a_result_gives_its_size(answered):
    assert answered.say("MX series").startswith("MADEFLEX MX")
