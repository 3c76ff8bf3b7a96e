"""A quote as a PDF."""

import io

import segno
from fpdf import FontFace

from acopla_bot.features.quotes import wording
from acopla_bot.model.quote import Quote
from acopla_bot.ui.documents.canvas import ACCENT, FAINT, INK, METAL
from acopla_bot.ui.documents.pages import MARGIN, Pages, drawable
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.order_lines import line_name
from acopla_bot.ui.screen import dotted, lines

_QR, _LOGO_WIDTH, _LOGO_HEIGHT = 44, 45, 22


def quote_pdf(t: Localizer, quote: Quote, logo: bytes | None = None) -> bytes:
    pdf = Pages(wording.title(t, quote), quote.at, t("This is a quote, and no tax document."))
    _heading(pdf, t, quote, logo)
    _table(pdf, t, quote)
    pdf.ln(4)
    pdf.write_line(lines(*wording.terms(t, quote, on_request=True)))
    for n, line in enumerate(quote.lines, 1):
        if line.notes:
            pdf.ln(5)
            if pdf.will_page_break(14):
                pdf.add_page()
            heading = dotted(t("Item {n}: duty and warnings", n=n), line.tag)
            pdf.write_line(heading, 9, ACCENT, bold=True)
            pdf.write_line(lines(*(f"• {each}" for each in line.notes)), 8.5)
    if code := wording.pix(t, quote):
        _pix(pdf, t, code, t.money(quote.total))
    return bytes(pdf.output())


def _heading(pdf: Pages, t: Localizer, quote: Quote, logo: bytes | None) -> None:
    if logo:
        pdf.image(
            io.BytesIO(logo), MARGIN, MARGIN, _LOGO_WIDTH, _LOGO_HEIGHT, keep_aspect_ratio=True
        )
        pdf.set_xy(MARGIN + _LOGO_WIDTH + 4, MARGIN + 3)
    pdf.write_line(quote.seller.name, 15, bold=True)
    pdf.write_line(wording.seller(quote), 9, FAINT)
    pdf.set_y(max(pdf.y, MARGIN + _LOGO_HEIGHT if logo else 0))
    pdf.set_draw_color(ACCENT)
    pdf.set_line_width(0.7)
    pdf.line(MARGIN, pdf.y + 3, pdf.w - MARGIN, pdf.y + 3)
    pdf.ln(8)
    pdf.write_line(wording.title(t, quote), 19, ACCENT, bold=True)
    pdf.write_line(lines(wording.dates(t, quote), wording.replaces(t, quote)), 9.5, FAINT)
    pdf.ln(2)
    pdf.write_line(wording.customer(t, quote), 11)
    pdf.ln(5)


def _table(pdf: Pages, t: Localizer, quote: Quote) -> None:
    pdf.set_font("text", "", 9)
    pdf.set_text_color(INK)
    pdf.set_draw_color(METAL)
    pdf.set_line_width(0.2)
    strong = FontFace(emphasis="BOLD", fill_color=METAL)
    with pdf.table(
        col_widths=(9, 70, 20, 17, 29, 33),
        text_align=("LEFT", "LEFT", "LEFT", "RIGHT", "RIGHT", "RIGHT"),
        borders_layout="HORIZONTAL_LINES",
        headings_style=strong,
        line_height=4.6,
        padding=(2, 1),
    ) as table:
        table.row(["#", t("Item"), t("Code"), t("Qty"), t("Unit price"), t("Total")])
        for n, line in enumerate(quote.lines, 1):
            money = (
                t("on request") if each is None else t.money(each)
                for each in (line.unit_price, line.total)
            )
            item = lines(
                line_name(t, line),
                *wording.purpose(t, line),
                line.ncm and f"NCM {line.ncm}",
                wording.line_discount(t, line),
                t("See its duty and warnings below.") if line.notes else None,
            )
            cells = (str(n), item, line.code or "", wording.quantity(t, line), *money)
            table.row([drawable(each) for each in cells])
        sums = list(wording.sums(t, quote, on_request=True))
        for name, amount in sums:
            row = table.row(style=strong if name == sums[-1][0] else None)
            row.cell(name, colspan=5, align="RIGHT")
            row.cell(amount)


def _pix(pdf: Pages, t: Localizer, code: str, amount: str) -> None:
    """Banks refuse a code with a line break in it, so the type shrinks until it fits one line."""
    if pdf.will_page_break(_QR + 14):
        pdf.add_page()
    pdf.ln(6)
    pdf.write_line(dotted("Pix", amount), 10, bold=True)
    segno.make(code, error="m", micro=False).save(picture := io.BytesIO(), kind="png", scale=10)
    pdf.image(picture, MARGIN - 2, w=_QR)
    pdf.write_line(t("Pix, to copy and paste:"), 8.5)
    pdf.set_font_size(8.5 * min(1, (pdf.epw - 2) / pdf.get_string_width(code)))
    pdf.text(MARGIN + 1, pdf.y + 3, code)
