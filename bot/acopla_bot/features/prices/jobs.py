"""Reading a price list and writing one, as jobs for the worker."""

from itertools import chain
from typing import Literal

from pydantic import Field

from acopla_bot.features.prices import reports, screens
from acopla_bot.features.prices.stored import AllItems, packed
from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, Upload, file_name
from acopla_bot.model.orders import FileKind
from acopla_bot.model.prices import MOST_PRICE_BYTES, OwnPrices, PriceList, articles_by_key
from acopla_bot.model.rows import Account, ListRefused, Refusal
from acopla_bot.ui import lists
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_title
from acopla_bot.ui.prices import part_name
from acopla_bot.ui.screen import paragraphs


class ReadPrices(Job):
    """Its content is a line each for the list, its items and their words, and then what it would
    change in the list in use, if there is one. The bot stores the long lines without reading them."""

    lane, comes_back = Lane.FILES, True

    kind: Literal["prices"] = "prices"
    file: str
    choices: dict[str, str] = Field(default_factory=dict)
    may_be_an_order: bool = False  # Nobody has yet looked at what the file is.

    def upload(self) -> Upload:
        return Upload(
            self.file,
            MOST_PRICE_BYTES,
            screens.refused(Localizer.of(self.profile), Refusal.TOO_BIG),
        )

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.uploads.kinds import kinds_of
        from acopla_bot.uploads.price_lists.rows import read_prices

        if self.may_be_an_order and FileKind.ORDER in kinds_of(given.upload, FileKind.PRICES):
            return RenderedFile.handed_back(FileKind.PRICES, FileKind.ORDER)
        t, account = Localizer.of(self.profile), Account()
        try:
            read = read_prices(given.upload, self.choices, account)
        except ListRefused as refusal:
            return RenderedFile(
                screens.refused(t, refusal.why, refusal.line),
                fields=lists.correctable(refusal.account),
            )
        caption, fields = reports.as_read(t, read, account), lists.correctable(account)
        if not (read.prices or read.doubts or any(each.price for each in read.items)):
            none = t("None of its {n} rows has a price that I can use.", n=t.number(read.rows))
            return RenderedFile(paragraphs(none, caption), fields=fields)
        old = given.recall(OwnPrices())
        new = PriceList(**dict(read)).but(item_count=len(read.items), replaces=old.version)
        differences = reports.replacement(t, old, given.recall(AllItems()), read)
        content = (new.model_dump_json(), *packed(read.items), differences)
        return RenderedFile(caption, content="\n".join(content).encode(), fields=fields)


class ExportPrices(Job):
    """A workbook that loads back to the same prices."""

    lane = Lane.FILES

    kind: Literal["export_prices"] = "export_prices"

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.ui.documents.workbook import Book

        t, book, prices = Localizer.of(self.profile), Book(), given.recall(OwnPrices())
        header = [
            t("Code"),
            t("Description"),
            t("Maker code"),
            t("Unit"),
            "NCM",
            t("Price"),
            t("Stock"),
        ]
        sheet = book.sheet(t("Your prices"), header, (14, 56, 14, 9, 12, 12, 10))
        ours = (
            (
                price.shop_code,
                f"{part_name(t, each.part)} {size_title(t, each.size)}",
                each.code,
                None,
                price,
            )
            for key, each in articles_by_key().items()
            if (price := prices.prices.get(key))
        )
        others = (
            (each.code, each.description, None, each.unit, each.price)
            for each in given.recall(AllItems())
        )
        for *names, listed in chain(ours, others):
            figures = (listed.amount, listed.stock) if listed else ()
            numbers = (None if each is None else float(each) for each in figures)
            sheet.add([*names, listed.ncm if listed else None, *numbers])
        doubts = (
            t("Doubtful rows are left out: {n}.", n=len(prices.doubts)) if prices.doubts else None
        )
        caption = paragraphs(
            t("Your prices. Edit the file and send it back to change them."), doubts
        )
        return RenderedFile(caption, file_name(t("Your prices"), "xlsx"), book.content())
