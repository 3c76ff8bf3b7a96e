"""A person's own selections."""

from collections.abc import Sequence

from acopla_bot.model.profile import Profile
from acopla_bot.model.record import Record
from acopla_bot.views import duty
from acopla_bot.views.check import headline
from acopla_bot.views.languages import languages
from acopla_bot.views.names import capital, size_name
from acopla_bot.views.screen import (
    Do,
    Screen,
    bold,
    button,
    dotted,
    lines,
    paragraphs,
    rows,
    shortened,
)
from acopla_bot.views.voice import Voice
from acopla_core.words import fold

PAGE = 5
LONGEST_LABEL = 60


def page(t: Voice, records: Sequence[Record], skipped: int, search: str) -> Screen:
    """`records` holds one more than a page when there is another page."""
    if not records:
        empty = (
            t("Nothing in your history matches “{text}”.", text=search)
            if search
            else t("Your history is empty.")
        )
        return Screen(empty, rows([button(t("New selection"), Do.NEW)]))
    shown = list(enumerate(records[:PAGE], skipped + 1))
    turning = [
        button(t("‹ Newer"), Do.HISTORY, max(skipped - PAGE, 0), search) if skipped else None,
        button(t("Older ›"), Do.HISTORY, skipped + PAGE, search) if len(records) > PAGE else None,
    ]
    return Screen(
        paragraphs(
            bold(t("Your history · {text}", text=search) if search else t("Your history")),
            *(_entry(t, n, record) for n, record in shown),
            None if search else t("To search it, type /history and a name."),
        ),
        (
            *rows(
                button(
                    f"{n}. {shortened(record.label or outcome(t, record), 28)}",
                    Do.RESULT,
                    record.key,
                    "",
                )
                for n, record in shown
            ),
            *rows(turning),
            (button(t("Export as a workbook"), Do.EXPORT),),
        ),
    )


def outcome(t: Voice, record: Record) -> str:
    if record.check:
        return headline(t, record.check)
    return (
        size_name(t, record.best.family, str(record.best.size))
        if record.best
        else t("No size fits")
    )


def _entry(t: Voice, n: int, record: Record) -> str:
    request = record.request
    power = t.power(request.power) if request.power else None
    return lines(
        dotted(bold(f"{n}. {outcome(t, record)}"), record.label, t.date(record.at)),
        capital(dotted(duty.machine(t, request), power, t.rpm(record.selection.duty.rpm))),
    )


def reopened(t: Voice, record: Record, screen: Screen) -> Screen:
    """A stored result, dated, with a way to start again from it."""
    when = (
        t("Shared with you, as answered on {date}:", date=t.date(record.at))
        if record.is_shared_view
        else t("As answered on {date}:", date=t.date(record.at))
    )
    again = (button(t("New selection from this one"), Do.CHANGE, record.key),)
    return Screen(screen.text, (*screen.buttons, again)).after(when)


def ask_label(t: Voice, record: Record) -> Screen:
    return Screen(
        lines(
            bold(t("A name for {size}?", size=outcome(t, record))),
            t("A customer or a machine's tag, as in: Pump 3. Type - to remove the name."),
        ),
        expects="number",
    )


def labelled(t: Voice, label: str | None) -> Screen:
    return Screen(
        t("Saved. Find it again with /history {label}", label=label)
        if label
        else t("The name is removed.")
    )


def searchable(record: Record) -> str:
    """The words that find a record, in every language."""
    voices = [Voice(language, Profile()) for language in languages().values()]
    best, request = record.best, record.request
    parts = [record.label, request.typed_as, record.check.size if record.check else None]
    parts += [t.machine(request.machine) for t in voices if request.machine]
    parts += [best.size, best.code, best.element_code] if best else []
    return fold(" ".join(filter(None, parts)))
