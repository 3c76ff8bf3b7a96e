"""A named drive's record."""

from collections.abc import Iterable, Sequence

from acopla_bot.conversation.drives import Entry, Finding, Label
from acopla_bot.features.history.screens import HISTORY, outcome
from acopla_bot.model.aligning import Aligning
from acopla_bot.model.record import Record
from acopla_bot.ui import duty
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name, size_title
from acopla_bot.ui.result import codes
from acopla_bot.ui.screen import Screen, bold, button, dotted, lines, paragraphs, rows, shortened
from acopla_core.catalogue import Size, catalogue
from acopla_core.diagnosis import knowledge

RECORD = "drive_record"
_MOST_LINES = 15


def record(
    t: Localizer, name: str, entries: Sequence[Entry], size: Size | None, is_cut: bool
) -> Screen:
    results = [each for each in entries if isinstance(each, Record)]
    jobs = [each for each in entries if isinstance(each, Aligning)]
    told = list(dict.fromkeys(_line(t, each) for each in entries))
    return Screen(
        paragraphs(
            lines(
                bold(dotted(f"🏷 {name}", size_title(t, size) if size else None)),
                duty.summary(t, results[-1].request) if results else None,
                *(codes(t, size) if size else ()),
            ),
            lines(
                t("Only the latest entries are shown.")
                if is_cut or len(told) > _MOST_LINES
                else None,
                *told[-_MOST_LINES:],
            ),
        ),
        rows(
            [
                *(
                    button(dotted(outcome(t, each), t.date(each.at)), Action.RESULT, each.key, "")
                    for each in results[-4:]
                ),
                *(
                    button(dotted(t("Alignment"), t.date(each.at)), Action.ALIGNED, each.key)
                    for each in jobs[-2:]
                ),
            ],
            1,
        ),
    )


def _line(t: Localizer, entry: Entry) -> str:
    if isinstance(entry, Record):
        what = dotted(
            outcome(t, entry), duty.power(t, entry.request), t.rpm(entry.selection.duty.rpm)
        )
    elif isinstance(entry, Aligning):
        what = t("Alignment")
    else:
        what = _finding(t, entry)
    return dotted(t.date(entry.at), what)


def _finding(t: Localizer, finding: Finding) -> str:
    size = catalogue().size(finding.size or "")
    signs = [t(sign.label) for name, sign in knowledge().signs.items() if name in finding.signs]
    return dotted(
        t("Failure: {signs}", signs=shortened("; ".join(signs), 120)) if signs else None,
        t("Alignment: “{text}”", text=shortened(finding.readings, 120))
        if finding.readings
        else None,
        size_name(t, size.family, size.name) if size else None,
    )


def named(t: Localizer, name: str, what: str | None, was_in_use: bool) -> Screen:
    return Screen(
        lines(
            dotted(t("🏷 Saved as {name}", name=bold(name)), what),
            t("That name already had a record, and this is added to it.")
            if was_in_use
            else t("Type that name to see its record."),
        )
    )


def not_found(t: Localizer, name: str, near: Iterable[Label]) -> Screen:
    return Screen(
        t("I found no drive named “{name}” in your history.", name=shortened(name, 60)),
        rows(
            [
                *(button(f"🏷 {shortened(each.name, 28)}", RECORD, each.key) for each in near),
                button(t("History"), HISTORY, 0, ""),
            ]
        ),
    )
