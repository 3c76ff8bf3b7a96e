"""What is said about a motor list: its refusal, its progress, and each row's faults."""

from acopla_bot.model import rows as limits
from acopla_bot.model.rows import Fault, Flaw, ListRefused, Refusal, Row
from acopla_bot.views import mistakes, questions
from acopla_bot.views.names import topic_name
from acopla_bot.views.screen import Do, Screen, button, lines, rows, shortened
from acopla_bot.views.voice import Voice


def refused(t: Voice, refusal: ListRefused) -> Screen:
    columns = t.all_of(*(topic_name(t, topic) for topic in refusal.topics))
    text = {
        Refusal.TOO_BIG: t(
            "That file is over {megabytes} MB. Split the list, or save it without pictures.",
            megabytes=limits.MOST_BYTES >> 20,
        ),
        Refusal.UNPACKS_TOO_BIG: t(
            "That file unpacks to over {megabytes} MB. Copy only the list to a new file.",
            megabytes=limits.MOST_UNPACKED_BYTES >> 20,
        ),
        Refusal.TOO_WIDE: t(
            "A sheet in that file spans over {columns} columns or {cells} cells. Copy only the list to a new file.",
            columns=limits.MOST_COLUMNS,
            cells=t.number(limits.MOST_CELLS),
        ),
        Refusal.TOO_MANY_ROWS: t(
            "That list has over {rows} rows. Split it.", rows=t.number(limits.MOST_ROWS)
        ),
        Refusal.UNREADABLE: t(
            "I can't open that file: it is damaged, has a password, or is not XLSX, XLS, ODS or CSV."
        ),
        Refusal.OPEN_QUOTE: t(
            "Row {row} opens a quotation mark and never closes it, which hides the rows after it.",
            row=refusal.line,
        ),
        Refusal.NO_HEADER: t(
            "I found no header row. The list needs columns named Power, Speed and Machine; /list has a template."
        ),
        Refusal.NO_COLUMN: t(
            "The list has no column for: {columns}. Add it and send the file again; /list has a template.",
            columns=columns,
        ),
        Refusal.NO_ROWS: t("The list has a header but no rows."),
    }[refusal.why]
    return Screen(text, rows([button(t("Get the template"), Do.TEMPLATE)]))


def progress(t: Voice, done: int, total: int) -> str:
    return t(
        "Sizing your list: {done} of {total} rows…", done=t.number(done), total=t.number(total)
    )


def finished(t: Voice) -> str:
    return t("Your list is done.")


def summary(t: Voice, answered: int, unanswered: int) -> str:
    return lines(
        t.plural("{n} row sized.", "{n} rows sized.", answered),
        t.plural(
            "{n} row has no size: its notes say why.",
            "{n} rows have no size: their notes say why.",
            unanswered,
        )
        if unanswered
        else None,
        t("The second sheet has the totals by code."),
    )


def faults(t: Voice, row: Row) -> str:
    return " ".join(_fault(t, row, each) for each in row.faults)


def _fault(t: Voice, row: Row, fault: Fault) -> str:
    name, text = (
        topic_name(t, fault.topic) if fault.topic else t("Quantity"),
        shortened(fault.text, 40),
    )
    match fault.flaw:
        case Flaw.EMPTY:
            return t("{topic}: missing.", topic=name)
        case Flaw.OUT_OF_RANGE if fault.topic:
            return mistakes.out_of_range(t, fault.topic, fault.value)
        case Flaw.AMBIGUOUS if fault.topic and fault.candidates:
            options = (
                questions.label(t, row.request, fault.topic, each) for each in fault.candidates
            )
            return t("{topic}: say which: {options}.", topic=name, options=t.one_of(*options))
        case Flaw.AMBIGUOUS:
            return t("{topic}: missing or unclear", topic=name) + "."
        case Flaw.DATE:
            return t(
                "{topic}: the spreadsheet turned this into a date ({text}). Type it again as a decimal, such as 0.5.",
                topic=name,
                text=text,
            )
        case Flaw.EXTRA_CELLS:
            return t(
                "This row has more cells than the header, perhaps from a decimal comma. Save the file with semicolons, or as XLSX."
            )
    return t("{topic}: I didn't understand “{text}”.", topic=name, text=text)
