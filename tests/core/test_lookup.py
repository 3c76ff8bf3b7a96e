import pytest

from acopla_core.lookup import By, lookup, near_misses
from tests.support.duties import SIZES


def keys(query):
    return [match.size.key for match in lookup(query)]


def test_every_size_is_found_by_each_of_its_names():
    for size in SIZES:
        names = (size.name, size.code, size.hubs_code, size.element_code, size.equivalent)
        for name in filter(None, names):
            assert size.key in keys(name), name


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("9,17B", ["GR-82"]),
        ("9.17/1", ["GR-82"]),
        ("gr82", ["GR-82"]),
        ("GR-128", ["GR-128"]),
        ("CR 5", ["CR-5"]),
        ("4M", ["M-4"]),
        ("60 TM", ["TM-60"]),
        ("E-128", ["GR-128"]),
        ("Nor-Mex E67", ["GR-67"]),
        ("GE97", ["GR-97"]),
        ("Cestari M4", ["MN-4"]),
        ("VB 38", ["MB-38"]),
        ("HDA AC42", ["MC-42"]),
        ("AT-50", ["MX-50", "MXC-50"]),
    ],
)
def test_names_as_people_type_them(query, found):
    assert keys(query) == found


def test_codes_are_text():
    answers = [
        keys(code) for code in ("9.1", "9.10", "9.12", "9.120", "9.2", "9.20", "9.3", "9.30")
    ]
    assert len({key for (key,) in answers}) == 8
    assert keys("9.170") == []


def test_a_shared_element_offers_every_size():
    assert len(keys("9.123B")) == 3


@pytest.mark.parametrize(
    ("query", "key"), [("1060T10", "TM-60"), ("8F", "M-8"), ("1025G", "GM-1025")]
)
def test_falk_style_names_are_marked_as_inferred(query, key):
    assert [(match.size.key, match.by) for match in lookup(query)] == [(key, By.INFERRED)]


def test_a_near_miss_is_only_a_suggestion():
    assert keys("GR 83") == []
    assert near_misses("GR 83")[0].name == "GR 082"
