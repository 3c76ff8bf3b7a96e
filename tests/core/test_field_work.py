"""Identifying, checking, aligning and machining a coupling that is already there."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from acopla_core.alignment import Readings, check_alignment
from acopla_core.catalogue import catalogue
from acopla_core.check import Verdict, check, most_power_cv
from acopla_core.identify import Measure, identify
from acopla_core.machining import balancing, bore_for
from acopla_core.selection.result import Limit
from tests.support.duties import SIZES, duty

size = catalogue().size


def test_each_printed_element_is_among_the_first_candidates():
    elements = [each for each in SIZES if each.element_diameter_mm]
    assert len(elements) >= 20
    for each, across, along in product(elements, (-1, 0, 1), (-1, 0, 1)):
        measured = {
            Measure.ELEMENT_DIAMETER: each.element_diameter_mm + across,
            Measure.ELEMENT_THICKNESS: each.element_thickness_mm + along,
        }
        assert each in identify(measured).candidates[:3], (each.name, measured)


def test_each_belt_is_among_the_first_candidates():
    for each, error in product(catalogue().families["CO"].sizes, (-1, 0, 1)):
        assert each in identify({Measure.BELT_LENGTH: each.belt_length_mm + error}).candidates[:3]


def test_close_sizes_get_the_one_question_that_separates_them():
    found = identify({Measure.ELEMENT_DIAMETER: 46})
    assert {each.name for each in found.candidates} == {"GR 050", "CR01"}
    assert found.question is Measure.ELEMENT_THICKNESS
    answered = identify({Measure.ELEMENT_DIAMETER: 46, Measure.ELEMENT_THICKNESS: 12})
    assert (answered.candidates[0].name, answered.question) == ("CR01", None)


@given(st.sampled_from(SIZES), st.floats(-0.014, 0.014), st.booleans())
def test_each_size_is_found_from_each_of_its_own_measurements(each, wear, kind_is_known):
    printed = {measure: value for measure in Measure if (value := measure.of(each))}
    worn = [
        (measure, value if measure is Measure.BELTS else value * (1 + wear))
        for measure, value in printed.items()
    ]
    diameters = (Measure.OUTSIDE_DIAMETER, Measure.ELEMENT_DIAMETER)
    unnamed = [(Measure.DIAMETER, value) for measure, value in worn if measure in diameters]
    among = [each.family] if kind_is_known else []
    for measured in (*([one] for one in (*worn, *unnamed)), worn):
        assert each in identify(dict(measured), among).candidates, measured


def test_nothing_is_close_to_a_stranger():
    assert identify({Measure.ELEMENT_DIAMETER: 900}).candidates == ()


def test_a_check_gives_each_margin():
    found = check(size("GR-97"), duty(power_cv=20, load="very_heavy", temperature_c=90))
    assert found.verdict is Verdict.FAIL
    assert {each.limit: each.verdict for each in found.margins} == {
        Limit.TORQUE: Verdict.FAIL,
        Limit.SPEED: Verdict.PASS,
        Limit.BORE: Verdict.UNKNOWN,
        Limit.TEMPERATURE: Verdict.FAIL,
    }


def test_a_duty_beyond_the_catalogues_never_passes():
    assert check(size("GR-128"), duty(starts=60)).verdict is Verdict.UNKNOWN


def test_the_most_power_that_a_size_carries():
    assert most_power_cv(size("GR-82"), 1750, 2) == pytest.approx(9 * 1750 / 716.2 / 2)
    assert most_power_cv(size("GR-82"), 8001, 2) is None


@pytest.mark.parametrize(
    ("key", "readings", "verdicts"),
    [
        ("GR-82", Readings(radial_mm=0.5, angular_deg=1.6), ["pass", "fail"]),
        ("GR-82", Readings(angular_mm=2.1, gaps_mm=(4.5,)), ["pass", "fail"]),
        ("GR-82", Readings(radial_mm=-0.6), ["fail"]),
        ("TM-60", Readings(radial_mm=0.3), ["fail", "pass"]),
        ("M-8", Readings(angular_deg=0.01), ["unknown"]),
        ("TM-60", Readings(angular_deg=0.06), ["pass", "pass"]),
        ("TM-60", Readings(angular_deg=0.25), ["fail", "pass"]),
        ("TM-60", Readings(angular_deg=0.26), ["fail", "fail"]),
        ("GM-1020", Readings(angular_deg=0.75), ["pass"]),
        ("GM-1020", Readings(angular_deg=0.8), ["fail"]),
        ("GM-1020", Readings(radial_mm=0.6, angular_deg=0.3), ["fail", "pass", "pass", "pass"]),
        ("GM-1020", Readings(radial_mm=0.6, angular_deg=0.4), ["fail", "pass", "pass", "fail"]),
        (
            "GM-1020",
            Readings(radial_mm=0.9, angular_mm=2.5),
            ["fail", "pass", "fail", "pass", "fail"],
        ),
        ("MX-50", Readings(axial_mm=-1), ["pass"]),
        ("MX-50", Readings(axial_mm=-1.1), ["fail"]),
        ("MX-50", Readings(axial_mm=0.5), ["fail"]),
        ("MXC-50", Readings(gaps_mm=(50.5,)), ["fail"]),
        ("GR-82", Readings(axial_mm=-0.9), ["pass"]),
        ("CO-150", Readings(angular_mm=7.8), ["pass"]),  # 150 × tan 3° is 7.86.
        ("CO-150", Readings(angular_mm=8), ["fail"]),
        ("TM-60", Readings(gaps_mm=(4,)), ["unknown"]),
        ("TM-60", Readings(gaps_mm=(30,)), ["fail"]),
        ("GM-1020", Readings(gaps_mm=(0.5,)), ["fail"]),
        ("CR-1", Readings(axial_mm=0.01), ["unknown"]),
        ("MN-4", Readings(gaps_mm=(2,)), ["unknown"]),
    ],
)
def test_alignment(key, readings, verdicts):
    assert [each.verdict for each in check_alignment(size(key), readings)] == verdicts


def test_alignment_says_by_how_much():
    (finding,) = check_alignment(size("GR-82"), Readings(radial_mm=0.7))
    assert finding.excess == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("shaft", "upper", "key"),
    [
        (38, 0.025, (10, 3.3)),
        (38.5, 0.025, (12, 3.3)),
        (30, 0.021, (8, 3.3)),
        (34.925, 0.025, None),
    ],
)
def test_a_bore_gets_its_fit_and_keyway(shaft, upper, key):
    bore = bore_for(shaft)
    assert bore.h7_upper_mm == upper
    assert (bore.keyway and (bore.keyway.width_mm, bore.keyway.hub_depth_mm)) == key


def test_balancing_starts_at_a_rim_speed_of_30():
    assert balancing(size("GR-82"), 6900) is None
    assert balancing(size("GR-82"), 7100).unbalance_gmm == pytest.approx(9549 * 6.3 * 1.92 / 7100)


@pytest.mark.parametrize(
    ("shaft", "verdict", "keyed"), [(73, "pass", False), (80, "pass", True), (81, "fail", False)]
)
def test_a_check_allows_for_the_rectangular_key_bore(shaft, verdict, keyed):
    found = check(size("GM-1020"), duty(driver_shaft_mm=shaft))
    assert (found.verdict, found.rectangular_key) == (verdict, keyed)


def test_a_hubs_length_is_named_only_where_the_figures_add_up():
    named = [each for each in SIZES if each.hub_length_mm]
    assert {each.family for each in named} == {"GR", "MX", "MXC"}
    assert [
        each.name for each in named if 2 * each.hub_length_mm + each.gap_mm != each.length_mm
    ] == []
