"""IEC and NEMA motor frames, which imply the motor's shaft."""

import re

from acopla_bot.model.topics import Topic
from acopla_bot.reading.numbers import START
from acopla_bot.reading.scan import Mark, Scan
from acopla_core.catalogue import catalogue

_LETTERS = r"(?:/\d)?(?: ?(?:s/m|m/l|s-m|[sml]|ts?)\b|[a-z]{1,3}\d?\b|\b)"
_FRAME = rf"(?P<number>\d{{2,3}})(?P<letters>{_LETTERS})(?![.,]\d| ?(?:cv|hp|kw)\b(?! ?:? ?\d))"
_LABELLED = (
    re.compile(
        rf"\b(?P<label>(?:carcaca|carc|frame|fr|iec|nema)(?: (?:size|iec|nema|abnt|frame|eh?|is|do motor))?)"
        rf"[ .:=-]{{0,3}}(?:[a-z](?=\d))?{_FRAME}"
    ),
    re.compile(rf"{START}{_FRAME}[ -](?P<label>frame)\b"),
)
_UNLABELLED = re.compile(
    rf"{START}(?P<number>90(?=[sl])|100(?=l)|112(?= ?m)|(?:132|225|315|355)(?= ?[sml])"
    r"|(?:160|180|200)(?=[ml])|(?:250|280)(?=[sm])|[1-4]\d\d(?=(?:/\d)?t))"
    r"(?P<letters> ?(?:s/m|m/l|[sml])|(?:/\d)?ts?[cd]?)(?![a-z\d/]| de (?![\dP]))"
)


def read_labelled(scan: Scan) -> None:
    found = [each for pattern in _LABELLED for each in scan.take(pattern, Mark.ELECTRICAL)]
    # IEC has a frame 56 too, with a far thinner shaft than NEMA's.
    _settle(scan, {_name(each, nema=bool(re.search("nema|fr", each["label"]))) for each in found})


def read_unlabelled(scan: Scan) -> None:
    """'200L' may be litres, so a frame with no label must suit the power."""
    found = [each for each in _UNLABELLED.finditer(scan.text) if _suits(scan, _name(each))]
    scan.mark((*each.span(), Mark.TAKEN) for each in found)
    if not scan.knows(Topic.DRIVER_SHAFT, "frame"):
        _settle(scan, {_name(each) for each in found})


def _name(found: re.Match[str], nema: bool = False) -> str:
    number, letters = found["number"], found["letters"].strip(" /0123456789")
    if number == "56":
        return number if nema and letters in ("", "c", "h", "hc") else ""
    if re.fullmatch("ts?[cd]?", letters):
        return number + letters.rstrip("cd")
    return number if re.fullmatch(r"(?:[sml](?:[/-]?[mlabc])?|[ab])?", letters) else ""


def _shafts(frame: str) -> tuple[float, ...]:
    return catalogue().standards.frame_shafts_mm(frame, None)


def _suits(scan: Scan, frame: str) -> bool:
    """A standard motor's shaft, in mm, is 8 to 27 times the cube root of its power in cv."""
    if not _shafts(frame):
        return frame == "355"
    if not scan.powers:
        return not frame.endswith("0") or bool(re.search(r"motor|weg|E", scan.text))
    return any(
        8 <= _shafts(frame)[0] / abs(power.cv or 1) ** (1 / 3) <= 27 for power in scan.powers
    )


def _settle(scan: Scan, frames: set[str]) -> None:
    if len(frames) == 1 and _shafts(frame := frames.copy().pop()):
        scan.facts["frame"] = frame
    elif frames:
        scan.doubt(
            Topic.DRIVER_SHAFT, (f"{mm:g}" for each in sorted(frames) for mm in _shafts(each))
        )
