from acopla_bot.conversation.events import Tapped
from acopla_bot.features.selection.state import Result
from tests.support.duties import CAR_PULLER_EN


def test_forget_needs_the_confirmation_just_asked_for(answered):
    answered.say("/forget")
    stale = answered.button("Yes").data
    answered.tap("No")
    answered.happen(Tapped(stale))
    assert answered.records
    answered.say("/esquecer")
    answered.tap("Yes")
    assert not answered.records and answered.task(Result) is None


def test_the_families_that_i_sell_set_the_recommendation(talk):
    talk.say("/settings")
    talk.tap("Families I sell", "CR", "GR")
    assert talk.say(CAR_PULLER_EN).startswith("MADEFLEX CR05")
    assert list(talk.record.selection.families) == ["CR", "GR"]


def test_units_change_what_is_shown_and_what_a_bare_number_is(talk):
    talk.say("/settings")
    talk.tap("kW", "kgf·m")
    assert "A bare number is kW" in talk.say("/select")
    talk.say("7.5", "1750", "crusher")
    assert "kgf·m" in talk.tap("⚡")
    assert round(talk.duty.power_cv, 2) == 10.2
