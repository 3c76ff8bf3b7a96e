"""The picture for the lathe shop: one hub's face, its figures, and the coupling's outline."""

import io
from collections.abc import Iterator

from acopla_bot.model.orders import HubDrawing
from acopla_bot.model.record import End
from acopla_bot.views import reasons
from acopla_bot.views.documents import hub_face
from acopla_bot.views.documents.canvas import FAINT, Canvas
from acopla_bot.views.names import size_title
from acopla_bot.views.screen import bold, dotted, lines
from acopla_bot.views.voice import Voice
from acopla_core.catalogue import Size, catalogue
from acopla_core.machining import Bore, balancing_speed_rpm, bore_for
from acopla_core.units import is_inch_size

_MARGIN, _OUTLINE = 50, 190
_TEXT_WIDTH = hub_face.WIDTH - 2 * _MARGIN


def hub_png(t: Voice, size: Size, order: HubDrawing) -> bytes:
    canvas, height = hub_canvas(t, size, order)
    saved = io.BytesIO()
    canvas.image(height).save(saved, "PNG")
    return saved.getvalue()


def hub_canvas(t: Voice, size: Size, order: HubDrawing) -> tuple[Canvas, float]:
    canvas, bore = Canvas(hub_face.WIDTH, 2400), bore_for(order.bore_mm)
    y = canvas.paragraph((_MARGIN, 40), size_title(t, size), _TEXT_WIDTH, 52, bold=True)
    y = canvas.paragraph(
        (_MARGIN, y - 10),
        dotted(hub_name(t, order.end), t("to scale, in mm")),
        _TEXT_WIDTH,
        36,
        FAINT,
    )
    hub_face.draw_face(canvas, y, t, size, bore)
    y += hub_face.HEIGHT + 10
    for line in figures(t, bore):
        y = canvas.paragraph((_MARGIN, y), line, _TEXT_WIDTH, 40)
    y = _outline(canvas, y + 25, t, size)
    for line in filter(None, (source_of_the_fit(t, size), _balancing(t, size, order.rpm))):
        y = canvas.paragraph((_MARGIN, y), line, _TEXT_WIDTH, 34, FAINT)
    return canvas, y + 25


def caption(t: Voice, size: Size, order: HubDrawing) -> str:
    bore = bore_for(order.bore_mm)
    return lines(
        bold(dotted(size_title(t, size), hub_name(t, order.end))),
        *figures(t, bore),
        _balancing(t, size, order.rpm),
    )


def hub_name(t: Voice, end: End | None) -> str:
    return {
        "driver": t("Driver's hub"),
        "driven": t("Driven hub"),
        "both": t("Both hubs"),
        None: t("Hub"),
    }[end]


def figures(t: Voice, bore: Bore) -> Iterator[str]:
    if bore.h7_upper_mm:
        low, high = (
            t.fixed(mm, 3) for mm in (bore.diameter_mm, bore.diameter_mm + bore.h7_upper_mm)
        )
        yield t("Bore H7: {low} to {high} mm", low=low, high=high)
    else:
        yield t("Bore: {bore}. Ask the maker for its fit.", bore=t.mm(bore.diameter_mm))
    if key := bore.keyway:
        yield t(
            "Keyway DIN 6885: {width} mm wide, {depth} mm deep",
            width=t.number(key.width_mm),
            depth=t.number(key.hub_depth_mm),
        )
    elif is_inch_size(bore.diameter_mm):
        yield t("Inch shaft, {shaft}: measure its key.", shaft=t.shaft(bore.diameter_mm))
    else:
        yield t("DIN 6885 has no key for this bore: measure the key.")


def _outline(canvas: Canvas, top: float, t: Voice, size: Size) -> float:
    """The space that the coupling takes. Its shape is not in the catalogues' text, so it is dashed."""
    scale = _OUTLINE / max(size.outside_diameter_mm, size.length_mm)
    width, height = size.length_mm * scale, size.outside_diameter_mm * scale
    corners = [
        (_MARGIN, top),
        (_MARGIN + width, top),
        (_MARGIN + width, top + height),
        (_MARGIN, top + height),
    ]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        canvas.dashed(start, end, width=3)
    canvas.dimension((_MARGIN + width + 28, top), (_MARGIN + width + 28, top + height))
    canvas.dimension((_MARGIN, top + height + 28), (_MARGIN + width, top + height + 28))
    x = _MARGIN + _OUTLINE + 75
    y = canvas.paragraph(
        (x, top), t("The whole coupling, to another scale"), hub_face.WIDTH - x - _MARGIN, 34, FAINT
    )
    y = canvas.paragraph(
        (x, y),
        t("Outside diameter: {diameter}", diameter=t.mm(size.outside_diameter_mm)),
        hub_face.WIDTH - x - _MARGIN,
        40,
    )
    y = canvas.paragraph(
        (x, y),
        t("Overall length: {length}", length=t.mm(size.length_mm)),
        hub_face.WIDTH - x - _MARGIN,
        40,
    )
    return max(y, top + height + 45) + 20


def source_of_the_fit(t: Voice, size: Size) -> str:
    if hub_face.has_set_screws(size):
        return t("The catalogue gives the set screws' 90°, but not their thread or position.")
    if catalogue().families[size.family].supply:
        return t(
            "The catalogue offers the H7 bore. The keyway is the standard's: check the shaft's key."
        )
    return t(
        "The catalogue prints no fit or keyway. These are the standards': confirm them with the maker."
    )


def _balancing(t: Voice, size: Size, rpm: float | None) -> str | None:
    if rpm:
        return reasons.balancing_advice(t, size, rpm)
    threshold = balancing_speed_rpm(size)
    grade = t.number(catalogue().standards.balancing_grade)
    return (
        t(
            "Above {speed}, have it balanced to ISO 21940-11 G {grade}.",
            speed=t.rpm(threshold // 10 * 10),
            grade=grade,
        )
        if threshold < size.max_rpm
        else None
    )
