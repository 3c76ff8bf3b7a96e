from dataclasses import replace

import pytest

from acopla_bot.conversation.events import Tapped
from acopla_core.catalogue.other_makes import other_makes
from tests.features.test_every_screen import assert_finished
from tests.support.talk import Talk


def choose(talk, *families):
    profile = talk.state.profile.model_copy(update={"families": families})
    talk.state = replace(talk.state, profile=profile)


def test_side_by_side_and_no_drop_in(talk):
    said = talk.say("what replaces a Rotex 42?")
    assert said.startswith(
        "Rotex 42 → MADEFLEX GR 128\nNominal torque: 450 → 473 N·m\nLargest bore: 55 → 60 mm\n"
        "Top speed: 6,000 → 5,000 rpm\nOutside diameter: 95 → 128 mm\n"
    )
    for part in ("slower", "33 mm larger", "no drop-in", "typical of this pattern", "Rathi's"):
        assert part in said
    assert "compatible" not in said.lower()
    assert "What is the power?" in talk.tap("Size from the duty")


def test_no_warning_where_ours_is_as_fast_and_as_small(talk):
    assert "GR 128" in talk.say("HRC 130") and "⚠️" not in talk.text


def test_a_top_speed_that_is_not_known_is_said_to_be(talk):
    assert "Top speed: not known → 8,000 rpm" in talk.say("/part L100")


@pytest.mark.parametrize("language", ["pt", "en"])
def test_every_size_by_its_buttons(language):
    talk = Talk(language)
    for make in filter(lambda each: each.sizes, other_makes().makes):
        talk.happen(Tapped("other_make"))
        talk.tap(make.name)
        for size in make.sizes:
            name = make.size_name(size.number)
            assert talk.happen(Tapped(f"other_make:{make.name}:{size.number}")).startswith(
                f"{make.name} {name} → "
            )
    assert_finished(talk)


@pytest.mark.parametrize("data", ["other_make:Zarbo", "other_make:Rotex:43", "other_make::42"])
def test_a_button_for_nothing_is_refused(talk, data):
    talk.happen(Tapped(data))
    assert not talk.screens


@pytest.mark.parametrize("step", [lambda talk: talk.say("42"), lambda talk: talk.tap("42")])
def test_a_variant_is_still_not_covered_once_its_size_is_given(talk, step):
    talk.say("Rotex GS")
    assert "do not cover “GS”" in step(talk) and "GR 128" in talk.text


@pytest.mark.parametrize("text", ["Rotex 100", "Omega E50", "Nor-Mex Plus 97", "acriflex"])
def test_with_no_figures_it_asks_for_the_duty(talk, text):
    assert "I have no figures" in talk.say(text) and "Send me the duty" in talk.text
    assert "MADEFLEX" not in talk.text and "Size from the duty" in talk.labels


def test_a_make_that_is_not_known(talk):
    talk.happen(Tapped("other_make"))
    assert "no figures for “zarbo 77”" in talk.say("zarbo 77")


def test_a_printed_equivalent_keeps_its_card(talk):
    talk.happen(Tapped("other_make"))
    assert "lists this one as compatible" in talk.say("Nor-Mex E97")


def test_a_duty_beside_it_is_sized_in_the_nearest_kind(talk):
    said = talk.say("centrifugal pump 10 cv 1750 rpm, shafts 38 and 35, has an F70 now")
    assert said.startswith("Fenaflex F70 carries this duty's torque")
    assert "Fenaflex F70 → MADEFLEX MX70" in said
    assert (talk.record.best.size, talk.duty.shafts_mm) == ("MX50", (38, 35))


def test_a_duty_beside_it_takes_nothing_from_the_last_one(talk):
    talk.say("10cv 1750 crusher")
    assert "Rotex 42 →" in talk.say("rotex 42, 15 cv")
    assert talk.draft.request.machine is None


def test_a_detail_beside_it_goes_to_the_last_result(talk):
    talk.say("10cv 1750 crusher")
    assert "Rotex 42 →" in talk.say("8 h/day, it has a rotex 42") and talk.duty.hours == 8


def test_it_answers_no_question_of_a_selection(talk):
    talk.say("/select", "10 cv")
    draft = talk.draft
    assert "GR 128" in talk.say("HRC 130") and talk.draft == draft


def test_a_failure_is_not_put_down_to_our_substitute(talk):
    talk.say("GR 82")
    talk.say("why does my Rotex 42 spider keep melting?")
    assert len(talk.turn.replies) > 1 and "GR 128" in talk.text
    assert "GR " not in talk.screens[-1].text


def test_one_of_ours_that_is_named_is_judged(talk):
    said = talk.say("does GR 112 replace a rotex 42?")
    assert "→ MADEFLEX GR 112" in said and "less torque" in said and "• GR 128" in said


def test_one_of_ours_beside_it_in_a_price_question_is_another_item(talk):
    said = talk.say("price of a rotex 42 and a GR 82")
    assert "→ MADEFLEX GR 128" in said and "no prices for other makes" in said and "9.17" in said


def test_only_the_chosen_families(talk):
    choose(talk, "MN", "TM")
    said = talk.say("Rotex 42")
    assert "No size of MN" in said and "→ METALFLEX 60 TM" in said and "needs grease" in said
    choose(talk, "CR")
    assert "No size of CR has both" in talk.say("Rotex 42") and "→" not in talk.text


def test_a_speed_that_the_substitute_cannot_take_is_said_first(talk):
    assert talk.say("rotex 19 at 12000 rpm").startswith(
        "⚠️ This one cannot turn at your 12,000 rpm."
    )
    assert "cannot turn" not in talk.say("rotex 19 at 3000 rpm")
