"""Whole messages, a file for each subject."""

import pytest

from tests.support.labelled import BY_SUBJECT, FULL, gives_enough, is_sized_at_once, messages, score


@pytest.mark.parametrize("path", BY_SUBJECT, ids=lambda path: path.stem)
def test_each_is_read_in_full_or_falls_short_as_it_is_known_to(path):
    """A message that is excused fails once it is read in full: take its `falls_short` away."""
    scored = ((case, *score(case)) for case in messages(path))
    wrong = {
        case["text"]: (verdict, faults)
        for case, verdict, faults in scored
        if verdict != case.get("falls_short", FULL)
    }
    assert wrong == {}


def test_power_speed_and_a_clear_machine_get_a_size_in_the_first_reply():
    sample = [case for path in BY_SUBJECT for case in messages(path) if gives_enough(case)][::24]
    assert sum(map(is_sized_at_once, sample)) >= 0.95 * len(sample) > 100
