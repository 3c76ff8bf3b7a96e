import io
from itertools import combinations

import pytest
from pypdf import PdfReader

from acopla_bot.conversation.events import Tapped
from acopla_bot.features.alignment.shims.moves_picture import moves_canvas
from acopla_bot.features.alignment.shims.set_up_picture import set_up_canvas
from acopla_bot.model.aligning import Method
from acopla_bot.ui.localizer import Localizer
from tests.support.talk import Talk

SET_UP = "/shims rim and face, diameter 160, front 240, rear 640, sag 0.04"


@pytest.fixture
def found(talk):
    talk.say(SET_UP, "yes", "0.12 0.30 0.18", "-0.03 -0.08 -0.05")
    return talk


def test_the_shims_and_the_sideways_moves(found):
    assert "Front feet: add 0.05 mm\nRear feet: remove 0.15 mm" in found.text
    assert "Front feet: leave as it is\nRear feet: 0.05 mm to the left" in found.text
    assert "⚠️" not in found.text
    assert found.jobs[0].render(None).content.startswith(b"\x89PNG")


def test_the_set_up_is_never_assumed_and_changes_the_signs(talk):
    assert "feet: add" not in talk.say(f"{SET_UP}, rim 0.30, face -0.08")
    assert "Rear feet: remove 0.49 mm" in talk.tap("No: they touch the fixed", "Yes")


def test_whole_numbers_are_asked_about_once(talk):
    assert "What unit" in talk.say(SET_UP, "yes", "12")
    talk.tap("Thousandths")
    assert "add 0.17 mm (6.8 thou)" in talk.say("0")


def test_readings_that_fail_the_validity_rule_give_no_shims(talk):
    assert "loose bracket" in talk.say(SET_UP, "yes", "0.12 0.30 0.40")
    assert "Rim: the readings" in talk.text and "Rim: 3" not in talk.text


def test_a_lasers_sign_is_not_trusted(talk):
    talk.say("/shims laser, front 300, rear 700", "-0.12 0.5")
    talk.tap("mm/m", "Motor high", "Open at the top")
    assert "Front feet: add 0.03 mm\nRear feet: add 0.23 mm" in talk.text


def test_a_second_round_keeps_the_distances_and_the_report_has_both(found):
    assert "❌ Offset" in found.say("1750 rpm")
    found.say("9.17B", "rim -0.02 -0.03 -0.01 face 0 0 0")
    assert "It is aligned" in found.text and "round 2" in found.text
    found.tap("PDF report")
    found.say("<b>Pump 3")
    (page,) = PdfReader(io.BytesIO(found.jobs[0].render(None).content)).pages
    assert all(each in page.extract_text() for each in ("<b>Pump 3", "too much", "excellent"))
    assert "Alignment · <b>Pump 3" in found.say("/history 3")
    assert "round 2" in found.tap("Alignment")


def test_a_double_tap_drops_only_one_round(found):
    retype = Tapped(found.button("Retype").data)
    assert "Rim: the readings" in found.happen(retype)
    assert "earlier question" in found.happen(retype)


def test_both_verdicts_once_a_speed_is_known(talk):
    assert "type the speed" in talk.say("GR 82 radial 0.3")
    assert "✅ Radial: 0.3 mm; limit 0.5 mm" in talk.say("1750 rpm")
    assert "❌ Offset: 0.3 mm, too much; at most 0.076" in talk.text
    assert "✅ Offset: 0.05 mm, excellent" in talk.say("radial 0.05")


@pytest.mark.parametrize("language", ["pt", "en"])
def test_no_label_of_a_picture_touches_another_or_an_edge(language):
    talk = Talk(language)
    talk.say(SET_UP, "yes", "1.2 2.9 1.7", "1.1 2.5 1.4")
    job, t = talk.jobs[0].aligning, Localizer.of(talk.jobs[0].profile)
    set_ups = [job.model_copy(update={"method": each}) for each in Method]
    set_ups.append(job.model_copy(update={"dials_on_fixed": True, "face_at_back": True}))
    for canvas in (moves_canvas(t, job), *(set_up_canvas(t, each) for each in set_ups)):
        width, height = canvas.image().size
        assert all(a >= 0 <= b and c <= width and d <= height for a, b, c, d in canvas.labels)
        for one, other in combinations(canvas.labels, 2):
            assert any(one[n + 2] <= other[n] or other[n + 2] <= one[n] for n in (0, 1))


@pytest.mark.parametrize(
    ("text", "front", "rear"),
    [
        (
            "radial 0,20 negativo, axial zerado, diâmetro 100, pés 200 e 500",
            "remove 0.10",
            "remove 0.10",
        ),
        ("radial 0,3 não, desculpa, 0,2, axial 0,05, D 100 L1 200 L2 500", "add 0.20", "add 0.35"),
        ("reverso S=-0,30 M=0,50 A=200 L1=150 L2=550", "add 0.33", "add 0.53"),
        ("rim minus point two, face point one, dia 100, feet 200 and 500", "add 0.10", "add 0.40"),
        (
            "dials on the pump hub, rim 0.3 face -0.04, dia 100, feet 250 600",
            "remove 0.25",
            "remove 0.39",
        ),
        (
            "axial 0,1 por trás do cubo, radial 0,2, Ø100, pés 200 e 500",
            "remove 0.10",
            "remove 0.40",
        ),
        ("bom dia, bomba 3: radial 0,2 axial 0,1 Ø100 PD 200 PT 1,2 m", "add 0.30", "add 1.30"),
    ],
)
def test_one_message_and_one_tap(talk, text, front, rear):
    assert f"Front feet: {front} mm\nRear feet: {rear} mm" in talk.say(text, "yes")


def test_a_shim_that_was_fitted_is_no_distance(found):
    assert "Rim: the readings" in found.say("coloquei 20 mm na frente")
    assert "To the front feet: 240 mm" in found.say("0.1", "0.1")


def test_a_correction_replaces_the_round(found):
    assert "Front feet: add 0.11 mm" in found.say("errei, axial -0,01 -0,04 -0,03")
    assert "round 2" not in found.text
    assert "(thousandths of an inch)" in found.say("era em milésimos")


def test_words_about_the_set_up_bring_the_picture_back(found):
    assert "as in the picture?" in found.say("o relógio tava no cubo da bomba")
    assert found.jobs[0].aligning.dials_on_fixed


def test_a_soft_foot_comes_before_any_shims(talk):
    assert "Shim that foot first" in talk.say(f"{SET_UP}, soft foot 0.12, rim 0.3, face 0.1")
    assert "feet: add" not in talk.say("yes")


def test_a_lasers_angle_is_checked_and_nothing_is_lost_to_a_missing_size(talk):
    assert "✅ Angle: 0.03 mm/100 mm" in talk.say(
        "laser: offset 0.05, angle 0.03mm/100mm, 3500 rpm"
    )
    assert "✅ Radial: 0.05 mm" in talk.say("GR 128") and "❌ Offset" in talk.text


NEARLY_TRUE = "rim 0.01 0.02 0.01, face 0 0 0, diameter 150, front 200, rear 500, 1750 rpm"


def report_text(talk):
    talk.tap("PDF report", "No name")
    (page,) = PdfReader(io.BytesIO(talk.jobs[0].render(None).content)).pages
    return " ".join(page.extract_text().split())


@pytest.mark.parametrize("sag", ["sag -0.15", "-0.15"])
def test_nothing_passes_until_the_sag_is_known(talk, sag):
    assert "Front feet: add 0.01 mm" in talk.say(f"GR 82 {NEARLY_TRUE}", "yes")
    assert "Provisional" in talk.text and "✅" not in talk.text and "excellent" not in talk.text
    assert "❌ Offset: 0.085 mm" in talk.say(sag) and "Provisional" not in talk.text


def test_the_report_passes_nothing_without_the_sag(talk):
    talk.say(f"GR 82 {NEARLY_TRUE}", "yes")
    text = report_text(talk)
    assert "Provisional" in text and "excellent" not in text and "✓" not in text


@pytest.mark.parametrize(
    ("said", "target"),
    [
        ("pump grows 0.20 mm, motor grows 0.08 mm", "motor high by 0.12"),
        ("o motor sobe 12 centésimos quando esquenta", "motor low by 0.12"),
        ("a bomba encolhe 0,1", "motor low by 0.10"),
        ("pump cast iron, height 250 mm, warms up 60 °C", "motor high by 0.16"),
        ("bomba de aço a 90°C, ambiente 25, altura de centro 300", "motor high by 0.22"),
        ("motor de alumínio vai de 25 a 75 graus, altura 132", "motor low by 0.15"),
        ("pump is steel, height 12 in, runs at 200 F, ambient 70 F", "motor high by 0.25"),
        ("a bomba esquenta 50 graus|250|ferro fundido", "motor high by 0.13"),
        ("thermal growth 0.2 mm|fixed machine", "motor high by 0.20"),
    ],
)
def test_thermal_growth_gives_a_cold_target(talk, said, target):
    assert f"Cold target: {target}" in talk.say(f"{NEARLY_TRUE}, sag 0", "yes", *said.split("|"))


def test_growth_moves_the_shims_and_the_verdict_until_it_is_removed(talk):
    talk.say(f"{NEARLY_TRUE}, sag 0, pump grows 0.2 mm", "yes")
    assert "Front feet: add 0.21 mm\nRear feet: add 0.21 mm" in talk.text
    assert "❌ Offset: 0.21 mm" in talk.text
    assert "Cold target: motor high by 0.20 mm" in report_text(talk)
    assert "It is aligned" in talk.say("no thermal growth")


@pytest.mark.parametrize(
    "said", ["the pump runs at 120 °C", "bomba cresce 0,1 na frente e 0,3 atrás"]
)
def test_a_growth_that_cannot_be_used_is_said_to_be_unused(found, said):
    assert "used" in found.say(said) and "Cold target" not in found.text


def test_letters_that_are_not_the_pictures_are_asked_about(talk):
    talk.say('reverse, L 5 in, A 12 in, B 26 in, S reads -0.010", M reads 0.006"')
    assert "Which is which in “L 5, A 12, B 26”" in talk.text and "−0.01" in talk.text
    assert "A: from one dial's tip" in talk.say("yes")


@pytest.mark.parametrize("said", ["rim at 6 0.3, face at 6 -0.1", "rim 0.3 at 6, face -0.1 at 6"])
def test_an_hour_beside_a_reading_is_its_place(talk, said):
    assert "Rim: 6 o'clock +0.3 (mm)\nFace: 6 o'clock −0.1 (mm)" in talk.say(said)


@pytest.mark.parametrize("said", ["errei, é motor baixo", "não tá alto, tá baixo", "é o contrário"])
def test_a_direction_is_corrected_in_words(talk, said):
    talk.say("/shims laser, front 300, rear 700", "0.2 0.1", "mm/100 mm", "motor high", said)
    assert "0.2 mm · motor high → 0.2 mm · motor low" in talk.text
    assert "Front feet: add 0.50 mm" in talk.tap("Open at the top")


@pytest.mark.parametrize(
    ("said", "confirms"),
    [
        ("tá igual a figura", True),
        ("montei conforme o desenho", True),
        ("não tá igual", False),
        ("it isn't the same", False),
        ("tá quase igual", False),
    ],
)
def test_the_set_up_is_confirmed_in_words(talk, said, confirms):
    assert ("The distances" in talk.say("/shims rim and face", said)) is confirms


def test_a_question_shows_only_what_changed(talk):
    talk.say("/shims rim and face", "yes", "140 250 600", "sorry, 160")
    assert "Diameter (corrected): 140 mm → 160 mm" in talk.text and "600 mm" in talk.text
    assert "Sag: 0.04 mm" in talk.say("0.04") and "Diameter" not in talk.text
