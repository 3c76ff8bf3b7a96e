"""Which end of the coupling each diameter belongs to. `shafts.py` explains the letters."""

import re

from acopla_bot.model.request import Shaft
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.duty.diameters import Diameter
from acopla_bot.reading.scan import Scan

Owned = tuple[str, Diameter]  # With the letters that say whose.


def assign(scan: Scan, owned: list[Owned]) -> None:
    lone = len(owned) == 1
    if (
        lone
        and owned[0][0].endswith("DL")
        and re.search(r"D eixo", scan.text)
        and scan.expecting not in SHAFTS
    ):
        # "britador eixo 38" does not say whose: the crusher's, or just the last thing typed.
        for topic in SHAFTS:
            scan.doubt(topic, topic.offers(owned[0][1].readings))
        return
    if len(owned) == 2 and not owned[1][0] and owned[0][0].endswith("L") and "D" in owned[0][0]:
        owned[0] = ("", owned[0][1])  # "bomba eixo 38 e 35" names no owner.
    roles = [_role(owner, scan) for owner, _ in owned]
    named = {role.end for role in roles if role}
    free = [topic for topic in SHAFTS if topic not in named]
    if lone and scan.expecting is Topic.DRIVEN_SHAFT:
        free.reverse()
    found: dict[Shaft, list[Diameter]] = {}
    for role, (owner, diameter) in zip(roles, owned, strict=True):
        ends = SHAFTS if owner == "Z" else () if role else (free.pop(0),) if free else SHAFTS
        for each in [role] if role else [Shaft.at(end) for end in ends]:
            found.setdefault(each, []).append(diameter)
    shafts = {role: mm for role, each in found.items() if (mm := _settle(scan, role.end, each))}
    if shafts:
        scan.facts["shafts"] = shafts
    if any(role.end is Topic.DRIVER_SHAFT for role in shafts) and "frame" not in scan.facts:
        scan.doubts.pop(Topic.DRIVER_SHAFT, None)  # A frame that the table lacks no longer matters.


def _role(owner: str, scan: Scan) -> Shaft | None:
    letters = re.sub("[^MDGIUAB]", "", owner)
    geared = scan.facts["gearbox"] or "G" in letters
    if "U" in letters and "M" not in letters:
        return Shaft.GEARBOX_OUTPUT if geared else None
    if "I" in letters and "D" not in letters:
        return Shaft.GEARBOX_INPUT if geared else None
    if "G" in letters and scan.facts.get("side") == "output":
        return Shaft.GEARBOX_OUTPUT
    roles = {
        "A": Shaft.DRIVER,
        "B": Shaft.DRIVEN,
        "M": Shaft.MOTOR,
        "D": Shaft.MACHINE,
        "G": Shaft.GEARBOX,
    }
    nearest = letters[-1:] if owner.endswith("L") else letters[:1]
    return roles.get(nearest)


def _settle(scan: Scan, topic: Topic, found: list[Diameter]) -> float | None:
    readings = [mm for diameter in found for mm in diameter.readings]
    if all(diameter.sure for diameter in found):
        return scan.settle(topic, readings)
    scan.doubt(topic, topic.offers(readings))
    return None
