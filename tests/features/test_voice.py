"""The conversation around a transcript. `tests/telegram/test_voice.py` runs the real model."""

import pytest

from acopla_bot.conversation.events import JobDone, Sent, Tapped
from acopla_bot.model.job import RenderedFile
from acopla_bot.model.request import Power, Request
from acopla_bot.model.seen import Seen
from acopla_bot.uploads.audio import MOST_A_MINUTE, MOST_BYTES, MOST_SECONDS

CRUSHER = "Crusher, 10 cv, 1750 rpm, shaft 38."


@pytest.fixture
def seller(talk):
    talk.say("price 9.17B = 10", "price 9.18B = 20")
    return talk


def figures(talk):
    duty = talk.duty
    return duty.machine, duty.power_cv, duty.rpm, duty.driver_shaft_mm


def send_a_plate(talk, caption=""):
    talk.happen(Sent("photo", caption, file="f"))
    seen = Seen(ratings=(Request(power=Power(amount=10, unit="cv"), rpm=1765),))
    talk.happen(JobDone(talk.jobs[0], RenderedFile("", content=seen.model_dump_json().encode())))


@pytest.mark.parametrize(
    "accept", [("tap", "✅"), ("say", "yes"), ("say", "👍"), ("speak", "Yes.")]
)
def test_a_duty_waits_for_one_tap_or_a_yes(talk, accept):
    assert talk.speak(CRUSHER).startswith(f"I heard: “{CRUSHER}”")
    assert not talk.records
    getattr(talk, accept[0])(accept[1])
    assert figures(talk) == ("crusher", 10, 1750, 38)


def test_a_question_is_answered_at_once(answered):
    heard = "What is its largest bore?"
    assert answered.speak(heard) == f"I heard: “{heard}”\n\nGR 082 · Largest bore: 38 mm"


@pytest.mark.parametrize(
    ("correction", "wanted"),
    [
        ("15 cv", ("crusher", 15, 1750, 38)),
        ("not 1750, 1160", ("crusher", 10, 1160, 38)),
        ("the shaft is 42", ("crusher", 10, 1750, 42)),
        ("no, it is an agitator", ("agitator", 10, 1750, 38)),
    ],
)
@pytest.mark.parametrize("spoken", [False, True])
def test_a_correction_changes_just_that_figure(talk, correction, wanted, spoken):
    talk.speak(CRUSHER)
    if spoken:
        assert correction in talk.speak(correction)
        assert not talk.records
    talk.say("yes" if spoken else correction)
    assert (figures(talk), len(talk.records)) == (wanted, 1)


@pytest.mark.parametrize("heard", [CRUSHER, "Crusher at 1750 rpm."])
def test_a_bare_figure_that_could_be_anything_is_asked_about(talk, heard):
    talk.speak(heard)
    assert talk.say("15").startswith("Which figure is that?")
    assert not talk.records


def test_a_figure_that_was_heard_poorly_is_a_question(talk):
    assert "Power: perhaps 10 cv" in talk.speak("Crusher, ~10 cv, 1750 rpm")
    talk.say("yes")
    assert (talk.question, talk.labels[0], talk.records) == (1, "10 cv", {})


def test_saying_a_poorly_heard_figure_again_settles_it(talk):
    talk.speak("Crusher, ~10 cv, 1750 rpm")
    talk.say("10 cv")
    assert talk.duty.power_cv == 10


def test_a_poorly_heard_size_is_asked_about_before_its_price(seller):
    assert "I did not hear “82” well" in seller.speak("Price of the element GR ~82")
    assert "R$20.00" in seller.say("97")


@pytest.mark.parametrize("speed", ["1750 rpm.", "1750."])
def test_notes_in_a_row_add_up(talk, speed):
    first, second = talk.record_a_note(), talk.record_a_note()
    talk.transcribe(first, "Crusher of 10 cv.")
    talk.transcribe(second, speed)
    talk.say("yes")
    assert figures(talk) == ("crusher", 10, 1750, None)


def test_it_answers_the_open_question(talk):
    talk.say("/select")
    talk.speak("Ten.")
    assert talk.draft.request.power is None
    talk.say("15")
    talk.speak("1750", "Yes.", "Electric.")
    assert (talk.question, talk.draft.request.power.amount, talk.draft.request.rpm) == (4, 15, 1750)


def test_a_number_that_may_be_a_size_waits_only_where_it_is_taken_as_a_figure(talk):
    talk.say("assembly GR 82")
    assert "Assembly · MADEFLEX GR 097" in talk.speak("And the 97?")
    talk.say("/select")
    talk.speak("And the 152?")
    assert talk.draft.request.power is None


def test_money_waits_and_one_figure_of_an_order_is_corrected(seller):
    assert "R$" not in seller.speak("Quote 3 elements GR 82.")
    assert "Total: R$40.00" in seller.say("4 elements")
    seller.speak("Freight 45.")
    assert "Total: R$94.00" in seller.say("freight 54")
    assert "R$" not in seller.speak("No freight.")
    assert "Total: R$40.00" in seller.say("yes")


def test_a_customers_forwarded_note_grants_no_discount(seller):
    seller.speak("Send me 3 elements GR 82 with a 10% discount.", forwarded_from="Rui")
    assert "Total: R$30.00" in seller.tap("✅")


def test_a_danger_and_an_unsafe_idea_are_not_kept_waiting(talk):
    assert talk.speak("The hub cracked on the crusher, 10 cv, 1750 rpm.").startswith("🛑")
    assert "⛔" in talk.speak("Can I weld the hub?")


def test_a_spoken_correction_of_a_photo_is_confirmed_with_it(talk):
    send_a_plate(talk, "crusher")
    talk.speak("15 cv")
    assert not talk.records
    talk.say("yes")
    assert figures(talk) == ("crusher", 15, 1765, None)


@pytest.mark.parametrize("late", ["15 cv", "15", "Cancel.", "Agitator."])
def test_a_late_transcript_overwrites_nothing(talk, late):
    talk.say("/select")
    job = talk.record_a_note()
    talk.say("10")
    before = talk.state.conversation.stack
    talk.transcribe(job, late)
    assert talk.state.conversation.stack == before


def test_a_bare_figure_is_never_confirmed_into_a_later_question(talk):
    talk.say("/select", "10", "1750", "electric", "crusher")
    job = talk.record_a_note()
    talk.say("8")
    assert "You said that before my last question" in talk.transcribe(job, "16")
    assert (talk.draft.request.hours, talk.draft.request.starts) == (8, None)


def test_a_late_duty_asks_for_a_tap_since_a_yes_would_be_for_what_came_after(seller):
    job = seller.record_a_note()
    seller.say("quote 1 GR 82 element")
    assert seller.transcribe(job, CRUSHER).endswith("To use this, tap Confirm.")
    seller.tap("✅")
    assert figures(seller) == ("crusher", 10, 1750, 38)


@pytest.mark.parametrize("shown_before", [(), ("Crusher, 30 cv, 1750 rpm, shaft 38.",)])
def test_a_yes_that_was_said_before_the_figures_were_shown_confirms_nothing(talk, shown_before):
    talk.say("hi")
    talk.speak(*shown_before)
    first, second = talk.record_a_note(), talk.record_a_note()
    talk.transcribe(first, "No, 10 cv." if shown_before else CRUSHER)
    talk.transcribe(second, "Yes.")
    assert not talk.records
    talk.speak("Yes.")
    assert figures(talk) == ("crusher", 10, 1750, 38)


def test_a_customers_forwarded_text_confirms_nothing(talk):
    talk.speak(CRUSHER)
    talk.forward("shaft 42")
    assert not talk.records
    talk.say("yes")
    assert figures(talk) == ("crusher", 10, 1750, 42)


def test_the_button_of_figures_that_were_since_corrected_is_stale(talk):
    talk.speak(CRUSHER)
    old = talk.button("✅").data
    talk.speak("15 cv.")
    talk.happen(Tapped(old))
    assert not talk.records


@pytest.mark.parametrize("accept", [("tap", "✅"), ("say", "yes")])
@pytest.mark.parametrize(
    ("typed", "answer", "wanted"),
    [
        (("quote 10 elements GR 82", "discount 50"), "Reais.", "Total: R$50.00"),
        (("price GR 97 = 300", "GR 97 = 22"), "Element.", "R$20.00 → R$22.00"),
        (("/shop",), "Phone 15 99876 5432.", "Contact: 15 99876 5432"),
    ],
)
def test_a_side_question_is_answered_by_voice(seller, typed, answer, wanted, accept):
    seller.say(*typed)
    seller.speak(answer)
    assert wanted in getattr(seller, accept[0])(accept[1])


@pytest.mark.parametrize(
    "instead", [("say", "text for WhatsApp"), ("tap", "PDF"), ("speak", "Motor of 30 cv.")]
)
def test_a_note_that_is_passed_over_is_named_and_can_still_be_confirmed(seller, instead):
    seller.say("quote 1 GR 82 element")
    seller.speak("Freight 50.")
    confirm = seller.button("✅").data
    assert "I have not used “Freight 50.”" in getattr(seller, instead[0])(instead[1])
    assert "Total: R$60.00" in seller.happen(Tapped(confirm))


def test_what_is_no_correction_is_named(seller):
    seller.speak("Quote 4 elements GR 82.")
    assert "I have not used “no, the blue ones”" in seller.say("no, the blue ones")


@pytest.mark.parametrize(
    "again", [("No.", "Quote 3 elements GR 97."), ("No, quote 3 elements GR 97.",)]
)
def test_after_a_no_a_whole_note_replaces_the_first(seller, again):
    seller.speak("Quote 4 elements GR 82.", *again)
    assert "Total: R$60.00" in seller.say("yes")


def test_undo_drops_the_note_that_waits_and_no_earlier_change(seller):
    seller.speak("The GR 82 element is now 12 reais.")
    assert seller.say("undo") == "Cancelled."
    assert "R$20.00" in seller.say("price of the GR 97 element")


@pytest.mark.parametrize(
    ("before", "heard", "correction", "wanted"),
    [
        (
            ("/shims", "reverse dial", "yes"),
            "140, 250 and 600.",
            "No, the first is 120.",
            "120, 250 and 600.",
        ),
        (
            ("hi",),
            "A crusher of 10 cv, 1750 rpm, and an agitator of 20 cv, 1160 rpm.",
            "The second is 25 cv.",
            "A crusher of 10 cv, 1750 rpm, and an agitator of 25 cv, 1160 rpm.",
        ),
    ],
)
def test_a_figure_is_corrected_by_its_place(talk, before, heard, correction, wanted):
    talk.say(*before)
    assert f"Corrected to: “{wanted}”" in talk.speak(heard, correction)


def test_a_correction_that_fits_two_figures_is_not_handed_to_the_quote(seller):
    seller.say("quote 1 GR 82 element")
    seller.speak("Freight 45 and a discount of 5%.")
    assert seller.say("sorry, I said 6").startswith("Which figure is that?")


def test_a_correction_is_never_taken_by_half(talk):
    talk.speak(CRUSHER)
    assert talk.say("not 38, 42, and it's 15 cv").startswith("Which figure is that?")
    assert not talk.records


def test_a_note_before_a_photo_goes_with_it_and_can_be_corrected(talk):
    talk.speak("It is a crusher, shaft 38.")
    send_a_plate(talk)
    talk.say("not 38, 42")
    assert figures(talk) == ("crusher", 10, 1765, 42)


def test_silence_changes_nothing(talk):
    talk.say("/select", "10")
    before = talk.state.conversation.stack
    assert talk.speak("...").startswith("I heard no speech")
    assert talk.state.conversation.stack == before


@pytest.mark.parametrize(
    ("details", "why"),
    [
        ({"seconds": MOST_SECONDS + 1}, "over 3 minutes"),
        ({"size_bytes": MOST_BYTES + 1}, "over 20 MB"),
    ],
)
def test_a_note_over_a_limit_is_refused_before_it_is_fetched(talk, details, why):
    assert talk.record_a_note(**details) is None
    assert why in talk.text


def test_so_many_notes_a_minute(talk):
    jobs = [talk.record_a_note() for _ in range(MOST_A_MINUTE + 1)]
    assert (all(jobs[:-1]), jobs[-1]) == (True, None)
    assert "6 recordings a minute" in talk.text


def test_without_the_extra_it_points_to_the_keyboard(talk):
    talk.hears_voice = False
    assert talk.record_a_note() is None
    assert "microphone on your keyboard" in talk.text
