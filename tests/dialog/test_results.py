from urllib.parse import unquote

from acopla_bot.dialog.events import Sent, Tapped
from acopla_bot.model.rows import MOST_BYTES
from tests.support.duties import CAR_PULLER_EN


def test_the_calculation_has_the_numbers_in(answered):
    text = answered.tap("Calculation")
    assert "Fc = 1.5 × 1.1 × 1.2 = 1.98" in text
    assert "716.2 × 10 cv × 1.98 / 1,750 rpm = 8.103 kgf·m" in text
    assert "GR 067 holds" in text and "Mar 23, 2023" in text


def test_another_family_opens_as_a_full_result(answered):
    text = answered.tap("Other families", "MB32")
    assert "The printed table gives MB28, but" in text
    assert "Assembly" in answered.labels


def test_metalflex_invents_no_codes_and_owns_up_to_its_steps(answered):
    assert "prints no part codes" in answered.tap("Other families", "40 TM")
    assert "These are ours" in answered.tap("Assembly")


def test_buttons_of_an_old_result_stay_with_that_result(answered):
    calculation = answered.button("Calculation").data
    answered.say("what if it is 50 cv?", "/select")
    assert "Calculation · MADEFLEX GR 082" in answered.happen(Tapped(calculation))


def test_change_adds_a_temperature_and_nothing_fits(answered):
    answered.tap("Change", "Ambient temperature")
    text = answered.say("95")
    assert "No size fits" in text and "limit is 80 °C" in text and "Ask the maker" in text


def test_when_nothing_fits_it_says_by_how_much(talk):
    talk.say("10cv 20000 rpm crusher")
    assert "runs up to" in talk.tap("⚡") and "% more" in talk.text


def test_history_pages_reopens_and_starts_anew(talk):
    talk.say(*(CAR_PULLER_EN.replace("10 cv", f"{cv} cv") for cv in range(1, 8)), "/history")
    assert "7 cv" in talk.text and "2 cv" not in talk.text
    assert "As answered on Mar 9, 2026" in talk.tap("Older", "7.")
    talk.tap("New selection from this one", "Speed", "860")
    assert (talk.duty.power_cv, talk.duty.rpm, len(talk.records)) == (1, 860, 8)


def test_forget_needs_the_confirmation_just_asked_for(answered):
    answered.say("/forget")
    stale = answered.button("Yes").data
    answered.tap("No")
    answered.happen(Tapped(stale))
    assert answered.records
    answered.say("/esquecer")
    answered.tap("Yes")
    assert not answered.records and answered.state.conversation.latest is None


def test_the_customers_text_comes_in_either_language_with_the_contact(answered):
    answered.say("/settings")
    answered.tap("Contact line")
    answered.say("Loja <Centro> & Cia")
    text = answered.tap("Text for the customer", "Português")
    assert "Acoplamento: MADEFLEX GR 082" in text and text.endswith("Loja <Centro> & Cia")
    assert unquote(answered.button("Send on WhatsApp").url) == f"https://wa.me/?text={text}"
    answered.tap("PDF in this language")
    assert answered.orders[0].profile.language == "pt_BR"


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


def test_a_list_that_is_too_big_is_refused_unread(talk):
    assert "over 5 MB" in talk.happen(Sent("document", name="a.xlsx", size_bytes=MOST_BYTES + 1))
    assert not talk.orders
    assert "XLSX, XLS, ODS or CSV" in talk.happen(Sent("document", name="a.pdf"))
