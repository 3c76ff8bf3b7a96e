"""What is said about a motor list: its refusal, its progress, and each row's faults."""

from collections.abc import Iterator
from dataclasses import dataclass

from acopla_bot.model.answers import without
from acopla_bot.model.rows import (
    MOST_BYTES,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_UNPACKED_BYTES,
    Account,
    Fault,
    Flaw,
    ListRefused,
    Refusal,
    Row,
)
from acopla_bot.model.topics import Topic
from acopla_bot.ui import answers, duty, lists, mistakes
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import topic_name
from acopla_bot.ui.screen import (
    Screen,
    bold,
    button,
    dotted,
    lines,
    paragraphs,
    rows,
    shortened,
    warning,
)

LIST, TEMPLATE = "list", "template"
_LONGEST_CAPTION = 1000


def motor_list(t: Localizer) -> Screen:
    return Screen(
        lines(
            bold(t("A motor list in, a parts list out")),
            t(
                "Send me an XLSX, XLS, ODS or CSV file with a drive on each row. It needs columns for power, speed and machine."
            ),
            t(
                "Up to {rows} rows and {megabytes} MB.",
                rows=t.number(MOST_ROWS),
                megabytes=MOST_BYTES >> 20,
            ),
        ),
        rows([button(t("Get the template"), TEMPLATE)]),
    )


def refused(t: Localizer, refusal: ListRefused) -> Screen:
    columns = t.all_of(*(topic_name(t, topic) for topic in refusal.topics))
    text = {
        Refusal.TOO_BIG: t(
            "That file is over {megabytes} MB. Split the list, or save it without pictures.",
            megabytes=MOST_BYTES >> 20,
        ),
        Refusal.UNPACKS_TOO_BIG: t(
            "That file unpacks to over {megabytes} MB. Copy only the list to a new file.",
            megabytes=MOST_UNPACKED_BYTES >> 20,
        ),
        Refusal.TOO_WIDE: t(
            "A sheet in that file spans over {columns} columns or {cells} cells. Copy only the list to a new file.",
            columns=MOST_COLUMNS,
            cells=t.number(MOST_CELLS),
        ),
        Refusal.TOO_MANY_ROWS: t(
            "That list has over {rows} rows. Split it.", rows=t.number(MOST_ROWS)
        ),
        Refusal.TOO_MANY_HEADERS: t(
            "That sheet has too many different headers. Put its rows under one."
        ),
        Refusal.UNREADABLE: mistakes.unreadable_file(t),
        Refusal.OPEN_QUOTE: mistakes.open_quote(t, refusal.line),
        Refusal.NO_HEADER: t(
            "I found no header row. The list needs columns named Power, Speed and Machine; /list has a template. For a price list, see /prices."
        ),
        Refusal.NO_COLUMN: t(
            "The list has no column for: {columns}. Add it and send the file again; /list has a template.",
            columns=columns,
        ),
        Refusal.NO_ROWS: t("The list has a header but no rows."),
    }[refusal.why]
    account = refusal.account
    read = lines(*lists.columns_read(t, account)) if refusal.why is Refusal.NO_COLUMN else None
    rest = lines(*lists.left_out(t, account)) if refusal.why is not Refusal.NO_HEADER else None
    return Screen(
        paragraphs(text, read, rest)[:3500], rows([button(t("Get the template"), TEMPLATE)])
    )


def progress(t: Localizer, done: int, total: int) -> str:
    return t(
        "Sizing your list: {done} of {total} rows…", done=t.number(done), total=t.number(total)
    )


@dataclass
class Counts:
    """Of a list's rows."""

    answered: int = 0
    unanswered: int = 0
    assumed: int = 0
    to_check: int = 0
    unitless: int = 0


def summary(t: Localizer, count: Counts, account: Account) -> tuple[str, bool]:
    """As a file's caption, and whether all of the account fits in it."""
    no_size = t.plural(
        "{n} row has no size: its notes say why.",
        "{n} rows have no size: their notes say why.",
        count.unanswered,
    )
    to_check = t.plural(
        "{n} row has a remark that could change its size: see its notes.",
        "{n} rows have remarks that could change their sizes: see their notes.",
        count.to_check,
    )
    assumed = t.plural(
        "{n} row names no machine for sure, so I assumed the heaviest likely class. It is coloured.",
        "{n} rows name no machine for sure, so I assumed the heaviest likely class. They are coloured.",
        count.assumed,
    )
    counts = lines(
        t.plural("{n} row sized.", "{n} rows sized.", count.answered),
        warning(assumed) if count.assumed else None,
        no_size if count.unanswered else None,
        to_check if count.to_check else None,
        warning(
            t.plural(
                "{n} row gives no unit of power, so I read it as {unit}.",
                "{n} rows give no unit of power, so I read them as {unit}.",
                count.unitless,
                unit=t.profile.power_unit,
            )
        )
        if count.unitless
        else None,
    )
    read, left_out = list(lists.columns_read(t, account)), list(lists.left_out(t, account))
    closing = lines(
        t("The second sheet has the totals by code."),
        t("To price them, send /quote.") if count.answered else None,
    )
    whole = paragraphs(lines(counts, *left_out), lines(*read), closing)
    if _length(whole) <= _LONGEST_CAPTION:
        return whole, True
    closing = lines(t("The last sheet says in full how I read the file."), closing)
    said = [counts, *(shortened(each, 150) for each in left_out), *read]
    while _length(paragraphs(lines(*said, "…"), closing)) > _LONGEST_CAPTION:
        said.pop()
    return paragraphs(lines(*said, "…"), closing), False


def _length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2  # As Telegram counts.


def read_as(t: Localizer, row: Row) -> str:
    """What the row says. What was assumed is in its notes."""
    said = duty.understood(t, without(row.request, set(row.request.assumed)))
    quantity = t("Quantity: {n}", n=t.number(row.quantity)) if row.quantity != 1 else None
    return dotted(*said.splitlines(), quantity)


def cautions(t: Localizer, row: Row) -> Iterator[str]:
    if row.has_an_assumed_load:
        yield t(
            "The machine is unclear, so I assumed the heaviest likely class. The right one may take a smaller size."
        )
    for remark in row.remarks:
        yield t(
            "I did not use “{text}”, which could change the size. Give it a column of its own.",
            text=shortened(remark, 60),
        )
    if row.belt:
        yield t(
            "It is driven by belts or a chain, so it may have no coupling. I sized one for the motor's shaft."
        )
    if row.measured_power:
        yield t(
            "This is the power drawn, not the motor's rating. A bigger motor needs a bigger coupling: check its plate."
        )
    if row.bare_power:
        yield t("The power has no unit, so I read it as {unit}.", unit=t.profile.power_unit)


def faults(t: Localizer, row: Row) -> str:
    return " ".join(_fault(t, row, each) for each in row.faults)


def _fault(t: Localizer, row: Row, fault: Fault) -> str:
    name, text = (
        topic_name(t, fault.topic) if fault.topic else t("Quantity"),
        shortened(fault.text, 40),
    )
    match fault.flaw:
        case Flaw.EMPTY if fault.topic is Topic.SIDE:
            return t("There is a gearbox. Add a column called Side, with input or output.")
        case Flaw.EMPTY:
            return t("{topic}: missing.", topic=name)
        case Flaw.OUT_OF_RANGE if fault.topic:
            return mistakes.out_of_range(t, fault.topic, fault.value)
        case Flaw.AMBIGUOUS if fault.topic and fault.candidates:
            options = (
                answers.label(t, row.request, fault.topic, each) for each in fault.candidates
            )
            return t("{topic}: unclear. Write {options}.", topic=name, options=t.one_of(*options))
        case Flaw.AMBIGUOUS:
            return t("{topic}: missing or unclear", topic=name) + "."
        case Flaw.DATE:
            return t(
                "{topic}: the spreadsheet turned this into a date ({text}). Type it again as a decimal, such as 0.5.",
                topic=name,
                text=text,
            )
        case Flaw.UNCOMPUTED:
            return t(
                "{column}: a formula with no saved value. Open the file in a spreadsheet and save it again.",
                column=text,
            )
        case Flaw.COLUMNS_DISAGREE:
            columns = t.all_of(*(f"“{each}”" for each in fault.candidates))
            return t(
                "{topic}: the columns {columns} disagree ({text}).",
                topic=name,
                columns=columns,
                text=text,
            )
        case Flaw.EXTRA_CELLS:
            return t(
                "This row has more cells than the header, perhaps from a decimal comma. Save the file with semicolons, or as XLSX."
            )
    return t("{topic}: I didn't understand “{text}”.", topic=name, text=text)
