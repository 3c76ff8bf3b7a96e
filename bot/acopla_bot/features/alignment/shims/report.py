"""One page: the alignment as it was found, and as it was left."""

from collections.abc import Iterator

from fpdf import FontFace

from acopla_bot.features.alignment import screens
from acopla_bot.features.alignment.shims import wording
from acopla_bot.features.alignment.shims.progress import correction
from acopla_bot.features.alignment.shims.set_up_picture import set_up_canvas
from acopla_bot.model.aligning import Aligning, Figures, Method
from acopla_bot.ui import good_practice
from acopla_bot.ui.documents.canvas import ACCENT, FAINT, INK, METAL
from acopla_bot.ui.documents.pages import MARGIN, Pages
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_title
from acopla_bot.ui.screen import dotted, lines, plain
from acopla_core.alignment.practice import graded
from acopla_core.catalogue import catalogue


def report_pdf(t: Localizer, job: Aligning) -> bytes:
    method, size = job.method or Method.LASER, catalogue().size(job.size or "")
    pdf = Pages(
        t("Alignment report"), job.at, t("Worked out from the readings as they were typed.")
    )
    pdf.write_line(t("Alignment report"), 19, ACCENT, bold=True)
    pdf.write_line(job.label, 13, bold=True)
    about = (size_title(t, size) if size else None, t.rpm(job.rpm) if job.rpm else None)
    pdf.write_line(dotted(t.date(job.at), *about, t.profile.contact), 10, FAINT)
    if job.lacks_its_sag:
        pdf.ln(2)
        pdf.write_line(_printable(wording.provisional(t)), 10, bold=True)
    pdf.ln(3)
    top = pdf.y
    pdf.image(set_up_canvas(t, job).image(860), pdf.w - MARGIN - 66, top, 66)
    pdf.write_line(wording.method_name(t, method), 11, bold=True)
    pdf.write_line(
        lines(*wording.set_up(t, job), t("Rounds of readings: {n}", n=len(job.rounds))),
        9.5,
        width=105,
    )
    pdf.set_y(max(pdf.y + 2, top + 58))
    last = correction(job, job.rounds[-1])
    _table(pdf, t, job, method)
    pdf.ln(3)
    pdf.write_line(_printable(lines(*wording.cold_target(t, job, last))), 9)
    notes = wording.cautions(t, job, last)
    pdf.write_line(
        _printable(
            lines(
                *notes,
                f"{good_practice.heading(t, job.rpm)}. {good_practice.source(t, job.rpm)}"
                if job.rpm
                else None,
            )
        ),
        8.5,
        FAINT,
    )
    pdf.set_y(-32)
    pdf.set_auto_page_break(False)
    pdf.write_line(t("Aligned by: ______________________     Checked by: ______________________"))
    return bytes(pdf.output())


def _table(pdf: Pages, t: Localizer, job: Aligning, method: Method) -> None:
    found, left = (dict(_rows(t, job, method, each)) for each in (job.rounds[0], job.rounds[-1]))
    if len(job.rounds) == 1:
        left = {next(iter(found)): t("Not read again")}
    pdf.set_font("text", "", 8.5)
    pdf.set_text_color(INK)
    pdf.set_draw_color(METAL)
    with pdf.table(
        col_widths=(42, 68, 68),
        text_align="LEFT",
        v_align="TOP",
        borders_layout="HORIZONTAL_LINES",
        headings_style=FontFace(emphasis="BOLD", fill_color=METAL),
        line_height=4.2,
        padding=(1.6, 1),
    ) as table:
        table.row(["", t("As found"), t("As left")])
        for name in found | left:
            table.row([name, *(_printable(each.get(name, "–")) for each in (found, left))])


def _rows(t: Localizer, job: Aligning, method: Method, taken: Figures) -> Iterator[tuple[str, str]]:
    found = correction(job, taken)
    for line in wording.readings(t, method, taken):
        name, _, figures = line.partition(": ")
        yield name, lines(*figures.split(" · "))
    if job.rpm:
        for each in graded(found.readings, job.rpm):
            verdict = f"{good_practice.figure(t, each, each.value)}: {good_practice.grade(t, each, job.lacks_its_sag)}"
            yield good_practice.axis(t, each), lines(verdict, good_practice.limits(t, each))
    else:
        yield t("Offset"), t.mm(found.offset_mm)
        yield t("Angle"), f"{t.mm(found.angle_mm_per_100)}/100 mm"
    if size := catalogue().size(job.size or ""):
        yield (
            t("The catalogue's limits"),
            lines(*screens.catalogue_lines(t, size, found.readings, job.lacks_its_sag)),
        )
    yield (
        t("Shims called for"),
        lines(*wording.at_the_feet(t, *(wording.shim(t, job, each) for each in found.shims))),
    )
    if found.sideways:
        moves = (wording.move(t, job, each) for each in found.sideways)
        yield t("Sideways, seen from behind the motor"), lines(*wording.at_the_feet(t, *moves))


def _printable(text: str) -> str:
    """The font has no emoji."""
    return plain(text).translate(str.maketrans({"✅": "✓", "❌": "✗", "❔": "?", "\ufe0f": None}))
