from tests.cli.test_commands import json_lines
from tests.support.process import acopla


def test_lookup_keeps_a_substitute_apart_from_the_matches(tmp_path):
    run = acopla(tmp_path, "lookup", "--jsonl", stdin="Rotex GS 42\nAT-50\nOmega E20\n")
    rotex, printed, omega = json_lines(run)
    (found,) = rotex["other_makes"]
    assert (rotex["matches"], found["not_covered"], found["drop_in"]) == ([], ["GS"], False)
    assert (found["typical"]["torque_nm"], found["substitutes"][0]["size"]) == (450, "GR 128")
    assert (len(printed["matches"]), printed["other_makes"]) == (2, [])
    assert (omega["other_makes"][0]["typical"], omega["other_makes"][0]["substitutes"]) == (
        None,
        [],
    )
    run = acopla(tmp_path, "lookup", "--lang", "en", "Rotex", "42")
    assert run.returncode == 1 and "no drop-in" in run.stdout
