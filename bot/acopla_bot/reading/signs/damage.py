"""The sign that a word of damage is, by the part that has it."""

ELEMENTS = ("element", "rubber", "steel")  # Named as such, or by a word for its kind.
WITHOUT = {"grease": "dry", "guard": "guard"}
IF_SOUND = {"grease": "dry", "hub": "cracked_hub", "bolt": "bolts", "base": "loose_base"}

_ANY = "any other"
_HARMED = {"teeth": "teeth", "key": "loose_hub", "guard": "guard", "seal": "leak"}
_BROKEN = _HARMED | {
    "hub": "cracked_hub",
    "jaw": "broken_jaws",
    "shaft": "shaft",
    "bolt": "sheared_bolts",
    "base": "loose_base",
}
_LOOSE = dict.fromkeys(("hub", "key", "shaft"), "loose_hub") | {
    "bolt": "bolts",
    "guard": "guard",
    "base": "loose_base",
    "grease": "leak",
}
_SIGNS: dict[str, dict[str, str]] = {
    "broken": _BROKEN | {_ANY: "broken"},
    "cut": _HARMED | {"bolt": "sheared_bolts", _ANY: "broken"},
    "cracked": _BROKEN | {"key": "cracked_hub", _ANY: "cracked"},
    "worn": _HARMED | {"bolt": "bolts", "shaft": "loose_hub", _ANY: "worn"},
    "bent": _HARMED | {"bolt": "bolts", "shaft": "shaft", _ANY: "crushed"},
    "loose": _LOOSE | {_ANY: "play"},
    "slipping": _LOOSE | {_ANY: "came_off"},
    "hot": {"place": "hot_place", _ANY: "hot"},
    "hard": {"grease": "dry", "seal": "leak", _ANY: "hard"},
    "dry": dict.fromkeys(("grease", "teeth", "steel"), "dry")
    | {"rubber": "hard", "guard": "guard"},
    "leaking": dict.fromkeys(("grease", "seal", "steel", "element", "hub"), "leak"),
    "flinging": {"grease": "leak"},
    "rubbing": {
        "guard": "guard",
        "hub": "metal_contact",
        "jaw": "metal_contact",
        "element": "noise",
    },
    "gone": _HARMED | {"bolt": "bolts", "grease": "dry", "rubber": "worn"},
}


def sign_of(damage: str, part: str) -> str | None:
    """None for what is no part of a coupling, such as a bearing."""
    by_part = _SIGNS[damage]
    return None if part == "other" else by_part.get(part, by_part.get(_ANY))
