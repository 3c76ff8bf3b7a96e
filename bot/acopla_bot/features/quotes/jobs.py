"""A quote's PDF, as a job for the worker."""

from typing import Literal

from acopla_bot.features.quotes import wording
from acopla_bot.model.job import Job, JobInput, RenderedFile, file_name
from acopla_bot.model.quote import Quote
from acopla_bot.model.shop import Logo
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import lines


class QuotePdf(Job):
    kind: Literal["quote"] = "quote"
    quote: Quote

    def render(self, given: JobInput | None = None) -> RenderedFile:
        from acopla_bot.features.quotes.document import quote_pdf
        from acopla_bot.ui.documents.pages import not_drawn

        t = Localizer.of(self.profile)
        title = wording.title(t, self.quote)
        key = self.quote.seller.logo
        logo = given.recall(Logo(key)) if given and key else None
        caption = lines(title, not_drawn(t, self.quote.model_dump_json()))
        return RenderedFile(caption, file_name(title, "pdf"), quote_pdf(t, self.quote, logo))
