"""A4 pages in the product's type, with a closing line on each."""

import logging
import unicodedata
from datetime import datetime
from functools import cache

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]
from fpdf import FPDF
from fpdf.enums import XPos, YPos

from acopla_bot.ui.documents.canvas import BOLD_FONT, FAINT, FONT, INK
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import plain, shortened, warning

MARGIN = 16
_PAGE_COUNT = "\ue000\ue001"  # In place of fpdf's "{nb}". No text holds it, once it is `plain`.


@cache
def _in_the_fonts() -> frozenset[int]:
    regular, bold = (frozenset(TTFont(each).getBestCmap()) for each in (FONT, BOLD_FONT))
    return regular & bold


def _visible(text: str) -> str:
    composed = unicodedata.normalize("NFC", plain(text).replace("\t", " "))
    return "".join(c for c in composed if unicodedata.category(c) != "Cf" and c != "\ufe0f")


def _can_draw(character: str) -> bool:
    """A script that runs from right to left would come out backwards."""
    is_backwards = unicodedata.bidirectional(character) in ("R", "AL")
    return character == "\n" or (ord(character) in _in_the_fonts() and not is_backwards)


def drawable(text: str) -> str:
    return "".join(each if _can_draw(each) else "□" for each in _visible(text))


def not_drawn(t: Localizer, *texts: str | None) -> str | None:
    """A warning for the caption of a PDF that holds these texts."""
    lost = dict.fromkeys(c for text in texts for c in _visible(text or "") if not _can_draw(c))
    line = t(
        "The PDF cannot draw {characters}, and shows □ instead.",
        characters=shortened(" ".join(lost), 40),
    )
    return warning(line) if lost else None


class Pages(FPDF):
    def __init__(self, title: str, at: datetime, closing: str) -> None:
        logging.getLogger("fpdf").setLevel(logging.ERROR)
        super().__init__(format="A4")
        self.closing = closing
        self.alias_nb_pages(_PAGE_COUNT)
        self.add_font("text", "", FONT)
        self.add_font("text", "B", BOLD_FONT)
        self.set_margins(MARGIN, MARGIN)
        self.set_title(title)
        self.set_creation_date(at)
        self.add_page()

    def footer(self) -> None:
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
