"""Scoring the reader against a labelled message.

An item's label lists every field that the text states. Beyond those the reader may give only what
follows from them: the machine's load class, an electric driver, and the shaft of a stated frame.
The messages are model-written and model-labelled, and their names and numbers are made up.
"""

import json
from pathlib import Path

import pytest

from acopla_bot.cli.parse import parsed
from acopla_core.catalogue import catalogue
from tests.support.talk import Talk

FULL, TOLD, MISREAD = "read in full", "asked about or shown as unread", "misread silently"
_SETS = Path(__file__).parents[1] / "reading" / "messages"
UNTOUCHED = _SETS / "untouched.jsonl"  # The reader is never changed for these.
BY_SUBJECT = sorted(set(_SETS.glob("*.jsonl")) - {UNTOUCHED})
_NOT_FIELDS = {"unclear", "quantity", "frame"}


def messages(path):
    return list(map(json.loads, Path(path).read_text("utf-8").splitlines()))


def score(case):
    """The verdict, and what was not as labelled."""
    got = json.loads(json.dumps(parsed(case["text"])))
    intent = "select" if got["intent"] == "check" else got["intent"]
    if intent != case["intent"]:  # The reply shows it, unless it is a size that nobody asked for.
        sized = got["items"] and got["fields"].keys() >= {"power_cv", "rpm", "load"}
        return MISREAD if sized else TOLD, [f"intent {intent}"]
    if not case["items"] or not (got["items"] or any(case["items"][0].keys() - _NOT_FIELDS)):
        return FULL, []
    if len(got["items"]) != len(case["items"]):
        asked = any(each["unclear"] for each in got["items"]) or got["unread"]
        return TOLD if asked else MISREAD, [f"{len(got['items'])} items"]
    pairs = zip(case["items"], got["items"], strict=True)
    faults = [each for pair in pairs for each in _faults(*pair, got["unread"])]
    verdict = FULL if not faults else MISREAD if any(silent for silent, _ in faults) else TOLD
    return verdict, [("!" if silent else "") + what for silent, what in faults]


def _faults(label, item, unread):
    """Each with whether it would go unseen."""
    fields, unclear = item["fields"], item["unclear"]
    for name in label.keys() - _NOT_FIELDS:
        wanted = label[name]
        if name not in fields and wanted == "electric" and name not in unclear:
            continue  # The bot assumes that, and says so.
        if name not in fields:
            # What no size can do without is asked for.
            asked = name in (*unclear, "power_cv", "rpm", "machine", "cylinders")
            yield not (asked or (unread and name != "conditions")), f"no {name}"
        elif not agree(name, wanted, fields[name]):
            yield True, f"{name} {fields[name]}, not {wanted}"
    implied = {"load", "families", *(["driver_shaft_mm"] if label.get("frame") else [])}
    for name in fields.keys() - label.keys() - implied:
        if (name, fields[name]) != ("driver", "electric") and not (
            name == "driver" and "cylinders" in label
        ):
            yield True, f"extra {name} {fields[name]}"
    if item["quantity"] != label.get("quantity", 1):
        yield item["quantity"] > 1 or not unread, f"quantity {item['quantity']}"


def agree(name, wanted, got):
    if name == "machine":  # Two names that size alike are one machine here.
        a, b = (catalogue().machines.by_id[each] for each in (wanted, got))
        return a.load == b.load and (b.metalflex or 9) >= (a.metalflex or 9)
    if name == "conditions":
        return set(wanted) == set(got)
    tolerance = 0.03 if name == "power_cv" else 0.01  # A plate's kW and cv differ by that much.
    return got == (
        wanted if isinstance(wanted, str) else pytest.approx(wanted, rel=tolerance, abs=0.01)
    )


def gives_enough(case):
    """Power, speed and a clear machine, for one drive, with nothing that must be asked."""
    item = case["items"][0] if len(case["items"]) == 1 else {}
    powered = item.keys() & {"power_cv", "running_torque_nm"}
    return bool(powered) and item.keys() >= {"rpm", "machine"} and not item.get("unclear")


def is_sized_at_once(case):
    talk = Talk("pt")
    talk.say(case["text"])
    return bool(talk.records)
