"""A conversation as formats 1 to 3 stored it, into today's stack, focus and notes.

Those had a field for each feature, and one `prompt` for whichever side question was open.
"""

import json
from typing import Any

from acopla_bot.conversation.state import Conversation

Stored = dict[str, Any]


def upgraded(old: Stored) -> Stored:
    if old.keys() <= Conversation.model_fields.keys():
        return old
    prompt, latest = old.get("prompt") or {}, old.get("latest") or {}
    tasks = [  # From the top down.
        _of_the_prompt(prompt),
        ("shims", {"key": prompt["subject"]}) if prompt.get("awaiting") == "shims_name" else None,
        _quote(old) if prompt.get("awaiting") in ("quote_edit", "seller") else None,
        ("selection", old["draft"]) if old.get("draft") else None,
        _result(latest, prompt) if latest and not old.get("draft") else None,
        _quote(old) if prompt.get("awaiting") not in ("quote_edit", "seller") else None,
    ]
    return {
        "stack": [{"kind": kind, "state": state} for kind, state in filter(None, tasks)],
        "focus": _focus(old, latest),
        "notes": {kind: note for kind, note in _notes(old).items() if any(note.values())},
        **{name: old[name] for name in ("texts", "album") if name in old},
    }


def _of_the_prompt(prompt: Stored) -> tuple[str, Stored] | None:
    subject, text = prompt.get("subject", ""), prompt.get("text", "")
    measuring = {"id": subject, "asking": prompt.get("feature") or "element_diameter"}
    tasks: dict[str, tuple[str, Stored]] = {
        "size": ("which_size", {"tool": subject, "text": text}),
        "bores": ("bores", {"size": subject}),
        "measurement": ("measuring", measuring | {"measured": prompt.get("measured", {})}),
        "readings": ("alignment_check", {"size": subject, "text": text, "rpm": prompt.get("rpm")}),
        "shims": ("shims", {"key": subject}),
        "shims_name": ("shims_name", {"key": subject, "for_the_report": bool(text)}),
        "other_make": ("which_make", {"make": subject, "variants": text.splitlines()}),
        "compare": ("comparing", {"first": subject}),
        "plate": ("plate", {"id": subject}),
        "label": ("label", {"key": subject}),
        "seller": ("seller", {"field": subject}),
        "forget": ("forget", {"token": subject}),
        **{each: (each, {}) for each in ("families", "contact", "price_list")},
    }
    match prompt.get("awaiting", ""):
        case "why":
            return "diagnosis", json.loads(text) | {"case": subject}
        case "quote_edit":
            return ("quote_field", {"field": subject}) if subject else None
        case awaiting:
            return tasks.get(awaiting)


def _quote(old: Stored) -> tuple[str, Stored] | None:
    return ("quote", {"quote": old["quote"]}) if old.get("quote") else None


def _result(latest: Stored, prompt: Stored) -> tuple[str, Stored]:
    asking = prompt["subject"] if prompt.get("awaiting") == "sharpen" else None
    kept = {name: latest.get(name, "") for name in ("key", "request", "at", "family")}
    return "result", kept | {"asking": asking}


def _focus(old: Stored, latest: Stored) -> Stored:
    drive = {name: latest[name] for name in ("key", "family", "size", "at") if name in latest}
    is_shown = latest and latest.get("size") == old.get("size")
    return {
        "sizes": [old["size"]] if old.get("size") else [],
        "question": "check" if is_shown else "card",
        "drive": drive if "key" in drive else None,
        "duty": (old.get("draft") or {}).get("request"),
        "several_drives": bool(old.get("several")) and not latest,
        "motor_list": bool(old.get("last_list")),
    }


def _notes(old: Stored) -> dict[str, Stored]:
    file, common = old.get("last_list") or (old.get("loading_prices"), {})
    return {
        "selection_messages": {"each": old.get("heard", ())},
        "several": {"sized": old.get("several", ()), "unsized": old.get("unsized", {})},
        "photos": {"photos": old.get("photos", ()), "at": old.get("photos_at", ())},
        "sent_list": old.get("sent_list") or {"file": file, "common": common},
    }
