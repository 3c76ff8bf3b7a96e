"""A quote's lines, before they are priced."""

from acopla_bot.conversation.articles import articles_meant
from acopla_bot.conversation.focus import record_in_focus
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.prices import Article, Part
from acopla_bot.model.quote import Line
from acopla_bot.model.record import Record
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import duty, warnings
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title, size_of, size_title
from acopla_bot.ui.screen import dotted
from acopla_core import Answer


def line_of(t: Localizer, article: Article, quantity: int | None) -> Line:
    return Line(
        article=article.written,
        title=size_title(t, article.size),
        part=article.part,
        code=article.code,
        quantity=quantity or 1,
    )


def sized_line(t: Localizer, record: Record, answer: Answer) -> Line:
    size, request = size_of(answer), record.request.but(families=(), quantity=None)
    return Line(
        article=Article(size, Part.COMPLETE).written if size else None,
        title=answer_title(t, answer),
        part=Part.COMPLETE,
        code=answer.code,
        quantity=record.request.quantity or 1,
        notes=(
            dotted(
                *duty.understood(t, request)
                .removesuffix(duty.treated_as(t, request) or "")
                .splitlines()
            ),
            *warnings.for_the_customer(t, record, answer),
        ),
    )


def lines_ordered(turn: Turn, parse: Parse) -> list[Line]:
    """A size that the last result chose carries its duty and its warnings. Raises NotOurs."""
    record = record_in_focus(turn) if not any(each.sizes for each in parse.order.wanted) else None
    found = []
    for article, quantity in articles_meant(turn, parse):
        answer = record.selection.families.get(article.size.family) if record else None
        if record and answer and size_of(answer) is article.size and article.part is Part.COMPLETE:
            line = sized_line(turn.t, record, answer)
            found.append(line.but(quantity=quantity or line.quantity))
        else:
            found.append(line_of(turn.t, article, quantity))
    return found
