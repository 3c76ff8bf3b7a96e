"""A4 pages in the product's type."""

import logging
import unicodedata
from bisect import bisect
from collections.abc import Iterator
from datetime import datetime
from functools import cache
from itertools import accumulate
from pathlib import Path

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]
from fpdf import FPDF, image_parsing
from fpdf.enums import XPos, YPos

from acopla_bot.ui.documents.canvas import BOLD_FONT, FAINT, FONT, INK
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import plain, shortened, warning

MARGIN = 16
_PAGE_COUNT = "\ue000\ue001"  # In place of fpdf's "{nb}". No text holds it, once it is `plain`.
# The whole fonts are slow to load, so they are kept for the few texts that need them.
_WHOLE = {"": FONT, "B": BOLD_FONT}
_COMMON = {style: path.with_suffix(".subset.ttf") for style, path in _WHOLE.items()}

logging.getLogger("fpdf").setLevel(logging.ERROR)
image_parsing.SETTINGS.compression_level = 3  # Twice as quick as the default on our drawings.


@cache
def _widths(path: Path) -> dict[str, int]:
    """Of each character in a font, in thousandths of the type size."""
    with TTFont(path) as font:
        scale, metrics = 1000 / font["head"].unitsPerEm, font["hmtx"]
        glyphs = font.getBestCmap().items()
        return {chr(code): round(metrics[name][0] * scale + 0.001) for code, name in glyphs}


def _is_common(text: str) -> bool:
    return set(text) - {"\n", *_PAGE_COUNT} <= _widths(_COMMON[""]).keys()


def _visible(text: str) -> str:
    composed = unicodedata.normalize("NFC", plain(text).replace("\t", " "))
    hidden = [c for c in set(composed) if unicodedata.category(c) == "Cf" or c == "\ufe0f"]
    return composed.translate(dict.fromkeys(map(ord, hidden))) if hidden else composed


def _can_draw(character: str) -> bool:
    """A script that runs from right to left would come out backwards."""
    is_backwards = unicodedata.bidirectional(character) in ("R", "AL")
    return _is_common(character) or (
        not is_backwards and all(character in _widths(each) for each in _WHOLE.values())
    )


def drawable(text: str) -> str:
    text = _visible(text)
    return text if _is_common(text) else "".join(c if _can_draw(c) else "□" for c in text)


def wrapped(text: str, width_mm: float, points: float, bold: bool) -> Iterator[str]:
    """The lines that fpdf would make of a drawable text, in a small part of its time."""
    widths = _widths((_COMMON if _is_common(text) else _WHOLE)["B" * bold])
    room = 1000 * width_mm / (points * 25.4 / 72)
    for rest in text.split("\n"):
        while (fit := bisect(list(accumulate(map(widths.__getitem__, rest))), room)) < len(rest):
            line, space, _ = rest[: fit + 1].rpartition(" ")
            yield line if space else rest[:fit]
            rest = rest[len(line) + 1 if space else fit :]
        yield rest


def not_drawn(t: Localizer, *texts: str | None) -> str | None:
    """A warning for the caption of a PDF that holds these texts."""
    lost = dict.fromkeys(c for text in texts for c in _visible(text or "") if not _can_draw(c))
    line = t(
        "The PDF cannot draw {characters}, and shows □ instead.",
        characters=shortened(" ".join(lost), 40),
    )
    return warning(line) if lost else None


class Pages(FPDF):
    def __init__(self, title: str, at: datetime, closing: str = "") -> None:
        """The closing line goes on each page, with the page's number."""
        super().__init__(format="A4")
        self.closing = closing
        self.alias_nb_pages(_PAGE_COUNT)
        for style, path in _COMMON.items():
            self.add_font("text", style, path)
        self.set_margins(MARGIN, MARGIN)
        self.set_title(title)
        self.set_creation_date(at)
        self.add_page()

    def normalize_text(self, text: str) -> str:
        """fpdf calls this before it measures or writes any text."""
        if not _is_common(text):
            style = self.font_style
            if f"whole{style}" not in self.fonts:
                self.add_font("whole", style, _WHOLE[style])
            self.set_font("whole", style)
        return super().normalize_text(text)

    def footer(self) -> None:
        if not self.closing:
            return
        self.set_y(-14)
        self.set_font("text", "", 7.5)
        self.set_text_color(FAINT)
        self.multi_cell(0, 3.6, f"{self.closing} · {self.page_no()}/{_PAGE_COUNT}", align="L")

    def write_line(
        self,
        text: str | None,
        points: float = 10,
        colour: str = INK,
        bold: bool = False,
        width: float = 0,
    ) -> None:
        if text:
            self.set_font("text", "B" if bold else "", points)
            self.set_text_color(colour)
            self.multi_cell(
                width, points * 0.48, drawable(text), align="L", new_x=XPos.LEFT, new_y=YPos.NEXT
            )
