"""A plate's lines, already recognised, with their places."""

import pytest

from acopla_bot.model.topics import Topic
from acopla_bot.uploads.plates import read_plate, reconciled
from acopla_bot.uploads.plates.pieces import Box
from tests.support.plates import AS_IN_PLANTS, LAYOUTS, MOTORS, NOT_DRIVERS, Motor, judged


def plate(*rows):
    """The cells in the reverse of reading order, which must not matter."""
    boxes = [
        Box(
            text.strip(), 300 * column, 50 * n, 300 * column + min(12 * len(text), 290), 50 * n + 30
        )
        for n, row in enumerate(rows)
        for column, text in enumerate(row)
    ]
    return read_plate(boxes[::-1])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_motor_in_every_layout(layout):
    for each in MOTORS:
        motor = Motor(*each, poles=4, slip=0.025)
        hz, frame, rows = layout(motor)
        main = plate(*rows)[0]
        assert judged(main, motor.kw, motor.rpm(hz), frame) == (True, False), rows
        assert (main.frame or frame == "80") and not main.conditions and not main.unused


@pytest.mark.parametrize(
    ("rows", "topic"),
    [
        ([["HP", "15"], ["V 208"], ["A 53.3"], ["RPM 1765"]], Topic.POWER),  # The kW beside "HP".
        ([["kW(cv) 75(10)"], ["RPM 1765", "Hz 60"]], Topic.POWER),
        ([["kW(cv) 15(20)"], ["V 380", "A 3.4"], ["RPM 1765"]], Topic.POWER),  # 1.5(2.0).
        ([["kW(cv) 15(20)", "CARC. 80"], ["RPM 1765"]], Topic.POWER),
        ([["10 cv", "Hz 60"], ["RPM"], ["50Hz 1455RPM"]], Topic.SPEED),
        ([["10 cv", "Hz 60"], ["6 POLOS", "RPM 1765"]], Topic.SPEED),
        ([["10 cv", "Hz 60"], ["RPM 1750/3500"]], Topic.SPEED),
        ([["10 cv", "Hz 60"], ["RPM 1175"], ["50Hz 1465RPM"]], Topic.SPEED),  # 1775.
        ([["HP(kW) 20(15)"], ["RPM 930"], ["NEMA NOM"]], Topic.SPEED),  # The efficiency, 93.0.
        ([["HZ 60 HP"], ["RPM 1765"], ["AMPS"]], Topic.POWER),
    ],
)
def test_a_figure_that_the_others_deny_is_not_sure(rows, topic):
    main = plate(*rows)[0]
    assert topic in main.doubts and topic.field not in main.duty_fields()


def test_each_frequency_has_its_own_power():
    found = plate(["Hz", "kW", "r/min"], ["50", "15", "1460"], ["60", "18.5", "1755"])
    assert [(each.hz, each.power.amount, each.rpm) for each in found] == [
        (50, 15, 1460),
        (60, 18.5, 1755),
    ]


@pytest.mark.parametrize("name", AS_IN_PLANTS)
def test_plates_as_plants_have_them(name):
    power, rpm, rows = AS_IN_PLANTS[name]
    main = plate(*rows)[0]
    assert not main.doubts
    assert (f"{main.power.amount:g} {main.power.unit}", main.rpm) == (power, rpm)
    assert main.driver == ("engine" if "engine" in name else "electric")


@pytest.mark.parametrize("name", NOT_DRIVERS)
def test_a_plate_that_is_no_drivers_gives_nothing(name):
    assert plate(*NOT_DRIVERS[name]) == ()


@pytest.mark.parametrize(("output", "ratio"), [("58", 30), ("85", None)])
def test_a_gearbox_gives_its_ratio_if_its_speeds_agree_and_never_its_power(output, ratio):
    (main,) = plate(["REDUÇÃO 1:30", "POT. 5 CV"], ["ENTRADA 1750 RPM", f"SAÍDA {output} RPM"])
    assert (main.ratio, main.power, Topic.SIDE in main.doubts) == (ratio, None, True)


def test_a_gearmotor_is_never_taken_for_a_plain_motor():
    (main,) = plate(["Hz 60", "r/min 1759/73"], ["kW 0,75", "V 380", "A 1,8"], ["24,05"])
    assert (main.power.amount, main.rpm, main.ratio, main.output_rpm) == (0.75, 1759, 24.05, 73)
    assert main.coupling_rpm is None


def test_a_gearmotor_with_the_type_of_its_gears_and_a_row_for_its_ratio():
    (main,) = plate(
        ["R47 DRE90L4", "3~ IEC60034"],
        ["Hz 60", "rpm 1740/58", "V 220Δ/380Y"],
        ["kW 1.5 S1", "A 6.1/3.5", "IP 55"],
        ["i 29,88", "Nm 245", "IM M1"],
    )
    assert (main.power.amount, main.rpm, main.ratio, main.output_rpm) == (1.5, 1740, 29.88, 58)


FOOTER = ["50Hz 10HP 380V 15.5A 965RPM"]


@pytest.mark.parametrize(
    "left_of_the_main_rating",
    [["Hz 60"], ["RPM"], ["V 230/460"], ["1175"], ["NEMA NOM. EFF. 91.0"]],
)
def test_a_footers_speed_is_never_the_main_one(left_of_the_main_rating):
    main, footer = plate(["HP(kW) 10(7.5)"], left_of_the_main_rating, FOOTER)
    assert (main.hz, main.power.amount, main.rpm) == (60, 10, None)
    assert "965" not in main.doubts[Topic.SPEED]
    assert (footer.hz, footer.rpm) == (50, 965)


def test_a_footers_power_is_never_the_main_one():
    main = plate(["HP(kW)"], ["RPM 1175", "Hz 60"], FOOTER)[0]
    assert (main.power, main.rpm) == (None, 1175)


def test_a_generating_set_has_an_engine_whose_power_is_asked():
    (main,) = plate(["DIESEL GENERATING SET"], ["150 kVA", "120 kW"], ["60 Hz", "1800 rpm"])
    assert (main.driver, main.rpm, main.power) == ("engine", 1800, None)
    assert main.doubts == {Topic.POWER: ("120 kW",)}


def test_an_engine_with_two_powers_offers_both():
    (main,) = plate(["DIESEL ENGINE"], ["PRIME 96 kW"], ["STANDBY 107 kW"], ["1500 rpm"])
    assert (main.rpm, main.doubts) == (1500, {Topic.POWER: ("96 kW", "107 kW")})


@pytest.mark.parametrize(
    ("texts", "rpm", "offered"),
    [
        (["1775", "17", "1775", "1775"], 1775, None),
        (["1765", "1766", "1765", "1766", "1765"], None, ("1765",)),
        (["1176B", "1176B", "1176B"], None, ()),
        (["1176", "1176", "1176", "11765", "11765", "11765"], None, ("1176",)),
        (["1176", "1176", "1176", "176"], None, ("1176",)),
        (["1775", "", ""], None, ("1775",)),
    ],
)
def test_an_empty_cell_is_read_again_and_the_readings_vote(texts, rpm, offered):
    def readings(place):
        return (place._replace(text=each, letters=()) for each in texts)

    boxes = [Box("HP(kW) 10(7.5)", 0, 0, 200, 30), Box("RPM", 0, 50, 40, 80)]
    (main,) = read_plate(boxes, readings)
    assert (main.rpm, main.doubts.get(Topic.SPEED)) == (rpm, offered)


def test_two_looks_fill_each_others_gaps_and_a_difference_is_a_question():
    power, speed = plate(["HP(kW) 10(7.5)"], ["RPM"]), plate(["Hz 60"], ["RPM 1775"])
    (main,) = reconciled(power, speed)
    assert (main.power.amount, main.rpm, main.doubts) == (10, 1775, {})
    (main,) = reconciled((main,), plate(["Hz 60"], ["RPM 1175"]))
    assert (main.rpm, main.doubts) == (None, {Topic.SPEED: ("1775", "1175")})


def test_small_labels_in_the_corners_of_their_cells():
    labels = [Box(text, 200 * n, 0, 200 * n + 30, 16) for n, text in enumerate(["cv", "kW", "rpm"])]
    values = [
        Box(text, 200 * n + 80, 20, 200 * n + 140, 50)
        for n, text in enumerate(["10", "7,5", "1755"])
    ]
    (main,) = read_plate(labels + values)
    assert (main.power.amount, main.rpm) == (10, 1755)


@pytest.mark.parametrize("label", ["min", "MIN.", "min-1", "min 1"])
def test_a_label_does_not_take_the_first_digit_of_its_value(label):
    assert plate(["kW(cv) 7.5(10)"], [f"{label} 1750"])[0].rpm == 1750
