from acopla_bot.conversation.events import Tapped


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
    text = answered.say("95", "yes")
    assert "No size fits" in text and "limit is 80 °C" in text and "Ask the maker" in text


def test_when_nothing_fits_it_says_by_how_much(talk):
    talk.say("10cv 20000 rpm crusher", "yes")
    assert "runs up to" in talk.text and "% more" in talk.text
