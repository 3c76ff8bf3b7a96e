"""Reading a price list, as a job for the worker."""

from typing import Literal

from pydantic import Field

from acopla_bot.features.prices import screens
from acopla_bot.model.job import Job, JobInput, RenderedFile, Upload
from acopla_bot.model.orders import FileKind
from acopla_bot.model.prices import MOST_PRICE_BYTES
from acopla_bot.model.rows import Account, ListRefused, Refusal
from acopla_bot.ui import lists
from acopla_bot.ui.localizer import Localizer


class ReadPrices(Job):
    is_long = comes_back = True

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
            prices = read_prices(given.upload, self.choices, account)
        except ListRefused as refusal:
            return RenderedFile(
                screens.refused(t, refusal.why, refusal.line),
                fields=lists.correctable(refusal.account),
            )
        return RenderedFile(
            screens.as_read(t, account),
            content=prices.model_dump_json(exclude={"items", "left_out"}).encode(),
            fields=lists.correctable(account),
        )
