import math
import random

import pytest

from acopla_core.alignment import Readings
from acopla_core.alignment.practice import graded
from acopla_core.alignment.shims import InvalidSweep, OffsetAndAngle, Reverse, RimAndFace
from acopla_core.catalogue import catalogue

PLACES = {"": (-1, 0), "_left": (0, -1), "_right": (0, 1)}  # Up and right, from the axis.


def test_the_published_examples():
    front, rear = RimAndFace(rim=0, face=0.012, diameter=5, front=10, rear=40).correction().shims
    assert rear - front == pytest.approx(0.072)
    reverse = Reverse(on_fixed=0.024, on_movable=-0.014, span=14, front=12, rear=38)
    assert reverse.correction().shims == pytest.approx((-0.0027, 0.0066), abs=5e-5)


class Shaft:
    """The movable one, placed by its feet: each is so far up and to the right."""

    def __init__(self, dice):
        self.front = dice.uniform(100, 600)
        self.rear = self.front + dice.uniform(150, 900)
        self.feet = [[dice.uniform(-1, 1) for _ in "ur"] for _ in "fr"]

    def at(self, x):
        share = (x - self.front) / (self.rear - self.front)
        return [a + (b - a) * share for a, b in zip(*self.feet, strict=True)]

    def move(self, correction):
        for foot, *moves in zip(self.feet, correction.shims, correction.sideways, strict=True):
            foot[:] = [place + by for place, by in zip(foot, moves, strict=True)]


def rim(hub_centre, towards, sag):
    """Where a ray from the bracket's axis leaves a round hub. Hanging, a dial leans on it less."""
    along = sum(a * b for a, b in zip(hub_centre, towards, strict=True))
    reach = along + math.sqrt(80**2 - math.hypot(*hub_centre) ** 2 + along**2)
    return reach + towards[0] * sag / 2


def swept(name, pushed_in):
    return {name + end: pushed_in(way) - pushed_in((1, 0)) for end, way in PLACES.items()}


@pytest.mark.parametrize("seed", range(200))
def test_the_moves_from_simulated_dials_align_the_shaft(seed):
    dice = random.Random(seed)
    shaft, sag, span = Shaft(dice), dice.uniform(0, 0.1), dice.uniform(80, 200)
    common = {"front": shaft.front, "rear": shaft.rear, "sag": sag}
    slope = [b - a for a, b in zip(shaft.at(0), shaft.at(1), strict=True)]

    def seen_from_it(x):
        return [-each for each in shaft.at(x)]

    if seed % 3:
        on, at_back = dice.choice(["fixed", "movable"]), dice.random() < 0.5
        centre = seen_from_it(0) if on == "fixed" else shaft.at(0)

        def gap_closes(way):  # A shaft that rises to the rear leans its hub's top forward.
            return 70 * sum(a * b for a, b in zip(slope, way, strict=True))

        readings = swept("rim", lambda way: rim(centre, way, sag))
        readings |= swept("face", lambda way: gap_closes(way) * (-1 if at_back else 1))
        set_up = RimAndFace(diameter=140, dials_on=on, face_at_back=at_back, **common, **readings)
    else:
        readings = swept("on_fixed", lambda way: rim(seen_from_it(-span), way, sag))
        readings |= swept("on_movable", lambda way: rim(shaft.at(0), way, sag))
        set_up = Reverse(span=span, **common, **readings)
    try:
        shaft.move(set_up.correction())
    except InvalidSweep:  # Far off centre, a round hub itself breaks the rule.
        assert max(math.hypot(*shaft.at(x)) for x in (0, -span)) > 1
    else:
        assert [each for foot in shaft.feet for each in foot] == pytest.approx([0] * 4, abs=1e-6)


def test_a_gap_open_at_the_top_means_that_the_rear_is_low():
    found = OffsetAndAngle(offset=0.12, angle=0.05, front=300, rear=700).correction()
    assert (found.shims, found.sideways) == (pytest.approx((0.03, 0.23)), None)


@pytest.mark.parametrize(("right", "valid"), [(0.18, True), (0.21, True), (0.22, False)])
def test_the_validity_rule(right, valid):
    sides = {"rim_left": 0.12, "rim_right": right}
    set_up = RimAndFace(rim=0.3, face=0, diameter=100, front=100, rear=300, **sides)
    if valid:
        assert set_up.correction().shims == (0.15, 0.15)
    else:
        with pytest.raises(InvalidSweep):
            set_up.correction()


@pytest.mark.parametrize(
    ("rpm", "offset", "grade"),
    [
        (1750, 0.051, "excellent"),
        (1750, 0.076, "acceptable"),
        (1210, 0.08, "out"),
        (100, 0.2, "acceptable"),
        (5000, 0.01, "unknown"),
        (5000, 0.04, "out"),
    ],
)
def test_good_practice_takes_the_tighter_column(rpm, offset, grade):
    assert [each.grade for each in graded(Readings(radial_mm=offset), rpm)] == [grade]


def test_a_gap_difference_is_graded_across_the_size():
    (angle,) = graded(Readings(angular_mm=0.082), 1750, catalogue().size("GR-82"))
    assert (angle.value, angle.grade) == (pytest.approx(0.1), "out")


def test_growth_is_aligned_for_as_a_cold_offset():
    pump = {"material": "cast_iron", "height": 250, "rise": 60}
    found = OffsetAndAngle.model_validate(
        {"front": 200, "rear": 500, "offset": 0, "angle": 0}
        | {"fixed_growth": pump, "movable_growth": 0.05}
    ).correction()
    assert (*found.shims, found.cold_target_mm) == pytest.approx([0.159 - 0.05] * 3)
