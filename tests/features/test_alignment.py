import pytest


def test_alignment_from_a_result(answered):
    answered.tap("More", "Check alignment")
    text = answered.say("radial 0,7 angular 1")
    assert "❌ Radial: 0.7 mm; limit 0.5 mm, out by 0.2 mm" in text
    assert "✅ Angular: 1° (1.43 mm across the outside diameter)" in text


def test_metalflex_keeps_installation_and_operation_apart(talk):
    text = talk.say("60 TM angular 0.2")
    assert "❌ Angular (installation): 0.2 mm" in text and "✅ Angular (operation)" in text


@pytest.mark.parametrize("text", ["CR01 axial 0.1", "60 TM radial 0.3 gap 4"])
def test_a_limit_that_is_not_printed_is_never_a_pass(talk, text):
    assert "limit unknown" in talk.say(text)
    assert "ithin the limits" not in talk.text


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


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("60 TM angular 0.2°", "❌ Angular (installation): 0.2°; limit 0.0625°"),
        (
            "1020GM radial 0.6 angular 0.4°",
            "❌ Radial and angular together (operation): 0.85°; limit 0.75°",
        ),
        ("9.45 axial 0.5", "❌ Axial: 0.5 mm; limit -1 to 0 mm"),
        ("9.45 axial -0.5", "✅ Axial: -0.5 mm"),
        ("9.45 angular 0.3", "limit 0.2° (ours)"),
        ("9.55 angular 0.3", "limit 0.2°, out by"),
        ("CO150 angular 3", "(7.86 mm across the hubs' Ø150 mm)"),
        ("60 TM gap 30", "❌ Gap: 30 mm; limit 1.6 to 6.4 mm (ours)"),
    ],
)
def test_a_verdict_is_in_the_catalogues_terms_and_owns_up_to_our_limits(talk, text, line):
    assert line in talk.say(text)


@pytest.mark.parametrize(
    ("said", "shown"),
    [
        ('angle 5 mils/10"', "Angle: 0.05 mm/100 mm"),
        ("angle 12 mils per foot", "❌ Angle: 0.1 mm/100 mm"),
        ("angle 0.2 mm", "❔ Angular: 0.2 mm, not checked"),
        ("angle 20 minutes", "Not used: “20 minutes”"),
    ],
)
def test_no_pass_stands_alone_beside_another_figure(talk, said, shown):
    assert shown in talk.say(f"alignment at 1780 rpm: offset 1 mil, {said}")
