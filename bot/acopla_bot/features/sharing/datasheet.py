"""The one-page datasheet for the customer."""

import re
from dataclasses import dataclass
from functools import partial

from PIL.Image import Image

from acopla_bot.features.sharing import side_view
from acopla_bot.model.record import Record
from acopla_bot.ui import calculation, duty, hubs, result, steps, warnings
from acopla_bot.ui.documents import hub_face
from acopla_bot.ui.documents.canvas import ACCENT, FAINT, INK, METAL, Canvas
from acopla_bot.ui.documents.pages import Pages, drawable, wrapped
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title, capital, revision, size_of
from acopla_bot.ui.screen import dotted, lines
from acopla_core import Answer
from acopla_core.catalogue import Size, catalogue
from acopla_core.machining import Bore, bore_for
from acopla_core.selection.result import Limit
from acopla_core.terms import Operation

_LEFT, _WIDTH, _GUTTER, _BOTTOM = 14, 182, 8, 278
_COLUMN = (_WIDTH - _GUTTER) / 2
_FACE = _COLUMN / 2 - 1
_UNBROKEN = re.compile(r"(?<=\d) (?=mm|N·m|kgf·m|rpm|cv)|(?<=\b[A-Z]{2}) (?=\d)")
_TEXT_SIZES = (10.0, 9.0, 8.2, 7.6, 7.0, 6.4, 5.8, 5.2)


def datasheet_pdf(t: Localizer, record: Record, answer: Answer) -> bytes:
    """In the largest type that keeps it to one page."""
    page = partial(_Page, t, record, answer, _Pictures(t, record, size_of(answer)))
    pdf = Pages(answer_title(t, answer), record.at)
    pdf.set_auto_page_break(False)
    pdf.c_margin = 0
    fitting = (each for each in _TEXT_SIZES if page(each).fill() <= _BOTTOM)
    page(next(fitting, _TEXT_SIZES[-1]), pdf).fill()
    return bytes(pdf.output())


class _Pictures:
    """Drawn once, however many type sizes are tried."""

    def __init__(self, t: Localizer, record: Record, size: Size | None) -> None:
        self.faces: list[Image] = []
        if size is None:
            return
        sized, canvas = (
            record.selection.duty,
            Canvas(side_view.WIDTH, side_view.HEIGHT, smooth=False),
        )
        side_view.draw_side(canvas, t, size, (sized.driver_shaft_mm, sized.driven_shaft_mm))
        self.side = canvas.image()
        for bore in [bore_for(mm) for _, mm in record.hubs] or [Bore(size.max_bore_mm, None, None)]:
            canvas = Canvas(hub_face.WIDTH, hub_face.HEIGHT, smooth=False)
            hub_face.draw_face(canvas, 0, t, size, bore, largest=not record.hubs)
            self.faces.append(canvas.image())


@dataclass
class _Page:
    t: Localizer
    record: Record
    answer: Answer
    pictures: _Pictures
    points: float
    pdf: Pages | None = None  # Without one, the page is only measured.

    def fill(self) -> float:
        """Gives how far down the page it came."""
        t, record, answer, size = self.t, self.record, self.answer, size_of(self.answer)
        right = _LEFT + _COLUMN + _GUTTER
        top = self._heading(size)
        cautions = warnings.for_the_customer(t, record, answer)
        y = self._section(
            _LEFT,
            top,
            t("The duty"),
            duty.understood(t, record.request.but(typed_as=None, families=())).splitlines(),
        )
        y = self._bars(_LEFT, y)
        beside = self._picture(right, top, self.pictures.side, _COLUMN) + 2 if size else top
        beside = self._section(right, beside, t("To order"), result.codes(t, answer), scale=1.15)
        beside = self._section(
            right,
            beside,
            t("Calculation"),
            "\n".join(calculation.working(t, record, answer)).splitlines(),
        )
        if size:
            y = self._hubs(_LEFT, y, size)
        y = max(y, beside)
        if cautions:
            y = self._section(
                _LEFT, y, t("Conditions and warnings"), [f"• {each}" for each in cautions], _WIDTH
            )
        if size:
            y = max(
                self._steps(_LEFT, y, size, Operation.ASSEMBLY),
                self._steps(right, y, size, Operation.REPLACEMENT),
            )
        source = t("Sized by Acopla, which is not affiliated with the maker.")
        self._text(
            _LEFT,
            _BOTTOM + 4,
            dotted(revision(t, answer.maker, answer.revision), source),
            _WIDTH,
            7,
            FAINT,
        )
        return y

    def _heading(self, size: Size | None) -> float:
        t, record = self.t, self.record
        y = self._text(_LEFT, 12, answer_title(t, self.answer), _WIDTH, 20, bold=True)
        kind = capital(t(catalogue().families[size.family].kind)) if size else None
        outside = (
            f"Ø{t.number(size.outside_diameter_mm)} × {t.mm(size.length_mm)} · {t.number(size.weight_kg)} kg"
            if size
            else None
        )
        y = self._text(_LEFT, y, dotted(kind, outside, t.date(record.at)), _WIDTH, 9.5, FAINT)
        for line in filter(None, (record.label, t.profile.contact)):
            y = self._text(_LEFT, y + 0.5, line, _WIDTH, 10, bold=line is t.profile.contact)
        self._bar(_LEFT - 0.3, y + 1.7, _WIDTH + 0.6, 0.6, ACCENT)
        return y + 5

    def _bars(self, x: float, y: float) -> float:
        answer, sized = self.answer, self.record.selection.duty
        shares = {
            Limit.TORQUE: (answer.torque_nm or 0) / (answer.rated_torque_nm or 1),
            Limit.PEAK: (answer.peak_nm or 0) / (answer.rated_torque_nm or 1),
            Limit.SPEED: sized.rpm / (answer.max_rpm or 1),
            Limit.BORE: max(sized.shafts_mm, default=0) / (answer.max_bore_mm or 1),
        }
        y = self._section(x, y, self.t("How much of it is used"), []) - 3
        for limit, line in result.margins(self.t, self.record, answer).items():
            share = shares[limit]
            y = self._text(x, y, line, _COLUMN, self.points)
            for colour, length in ((METAL, 1), (ACCENT, share)):
                self._bar(x, y + 0.3, (_COLUMN - 12) * length, 2.6, colour)
            self._text(
                x + _COLUMN - 10,
                y - 0.4,
                self.t.percent(share) if share else "?",
                12,
                self.points,
                bold=True,
            )
            y += 4.3
        return y + 2

    def _hubs(self, x: float, y: float, size: Size) -> float:
        """Each hub whose shaft is known; with neither, the largest bore."""
        t, small = self.t, self.points * 0.78
        top = self._section(x, y, t("Hub drawing"), []) - 3
        if not self.record.hubs:
            y = self._picture(x, top, self.pictures.faces[0], _FACE)
            return self._text(x, y, t("Measure the shafts before boring."), _COLUMN, small) + 3
        for n, (end, mm) in enumerate(self.record.hubs):
            left, bore = x + n * (_COLUMN - _FACE), bore_for(mm)
            below = self._picture(left, top, self.pictures.faces[n], _FACE)
            below = self._text(left, below, hubs.hub_name(t, end), _FACE, small, bold=True)
            y = max(y, self._text(left, below, lines(*hubs.figures(t, size, bore)), _FACE, small))
        return self._text(x, y, hubs.source_of_the_fit(t, size), _COLUMN, small, FAINT) + 3

    def _picture(self, x: float, y: float, picture: Image, width: float) -> float:
        if self.pdf:
            self.pdf.image(picture, x, y, width)
        return y + width * picture.height / picture.width

    def _steps(self, x: float, y: float, size: Size, operation: Operation) -> float:
        t = self.t
        texts = steps.step_texts(t, size, operation, self.record.selection.duty.rpm)
        numbered = [f"{n}. {text}" for n, text in enumerate(texts, 1)]
        return self._section(
            x,
            y,
            steps.operation_name(t, operation),
            [
                *steps.before_loosening(t, self.record.request.machine),
                *numbered,
                steps.provenance(t, size, operation) or "",
            ],
            scale=0.9,
        )

    def _section(
        self,
        x: float,
        y: float,
        title: str,
        texts: list[str],
        width: float = _COLUMN,
        scale: float = 1,
    ) -> float:
        y = self._text(x, y, title, width, self.points + 1.5, ACCENT, bold=True) + 0.5
        for line in filter(None, texts):
            y = self._text(x, y, line, width, self.points * scale) + 0.4
        return y + 3

    def _text(
        self,
        x: float,
        y: float,
        text: str,
        width: float,
        points: float,
        colour: str = INK,
        bold: bool = False,
    ) -> float:
        rows = list(wrapped(_UNBROKEN.sub("\xa0", drawable(text)), width, points, bold))
        if pdf := self.pdf:
            pdf.set_font("text", "B" if bold else "", points)
            pdf.set_text_color(colour)
            pdf.set_xy(x, y)
            for row in rows:
                pdf.cell(width, points * 0.45, row.replace("\xa0", " "), new_x="LEFT", new_y="NEXT")
        return y + len(rows) * points * 0.45

    def _bar(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        if self.pdf:
            self.pdf.set_fill_color(colour)
            self.pdf.rect(x, y, width, height, "F")
