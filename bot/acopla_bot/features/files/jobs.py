"""Reading a customer's order, as a job for the worker."""

from typing import Literal

from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, Upload
from acopla_bot.model.orders import MOST_ORDER_ROWS, MOST_PAGES, FileKind
from acopla_bot.model.rows import MOST_BYTES, ListRefused, Refusal
from acopla_bot.ui import mistakes
from acopla_bot.ui.localizer import Localizer


class ReadOrder(Job):
    lane, comes_back = Lane.FILES, True

    kind: Literal["order"] = "order"
    file: str
    declared: bool = False  # It can be nothing else, or the person has said that it is one.
    is_called_an_order: bool = False  # By its name or its caption.
    sender: str | None = None  # If it was forwarded.

    def upload(self) -> Upload:
        too_big = _refused(Localizer.of(self.profile), ListRefused(Refusal.TOO_BIG))
        return Upload(self.file, MOST_BYTES, too_big)

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.uploads.kinds import kinds_of
        from acopla_bot.uploads.orders.rows import read_order

        kinds = () if self.declared else kinds_of(given.upload, FileKind.ORDER)
        if kinds == (FileKind.PRICES,) and (self.is_called_an_order or self.sender is not None):
            return RenderedFile.handed_back(FileKind.PRICES, FileKind.ORDER)
        if kinds and (FileKind.ORDER not in kinds or (kinds[1:] and not self.is_called_an_order)):
            return RenderedFile.handed_back(*kinds)
        try:
            return RenderedFile("", content=read_order(given.upload).model_dump_json().encode())
        except ListRefused as refusal:
            return RenderedFile(_refused(Localizer.of(self.profile), refusal))


def _refused(t: Localizer, refusal: ListRefused) -> str:
    match refusal.why:
        case Refusal.NO_TEXT:
            return t(
                "That PDF is a scan, with no text in it. Ask for the original, or type the order."
            )
        case Refusal.LOCKED:
            return t("That PDF is locked with a password. Send a copy without one.")
        case Refusal.BROKEN_PDF:
            return t("That PDF is damaged, and I cannot open it. Ask for it again.")
        case Refusal.UNREADABLE:
            return mistakes.unreadable_file(t)
        case Refusal.OPEN_QUOTE:
            return mistakes.open_quote(t, refusal.line)
        case Refusal.NO_HEADER | Refusal.NO_ROWS:
            return t(
                "I found no order in that file. It needs rows under the headers Description and Quantity."
            )
    return t(
        "That file is too large for an order: I read up to {rows} rows, {pages} pages and {megabytes} MB.",
        rows=MOST_ORDER_ROWS,
        pages=MOST_PAGES,
        megabytes=MOST_BYTES >> 20,
    )
