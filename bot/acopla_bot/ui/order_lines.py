"""A line of an order, for an article, a sized drive or an item of the shop's list."""

from acopla_bot.model.prices import Article, Item, Part
from acopla_bot.model.quote import Line
from acopla_bot.model.record import Record
from acopla_bot.ui import duty, warnings
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title, size_of, size_title
from acopla_bot.ui.prices import part_name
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
        tag=record.label,
        notes=(
            dotted(
                *duty.understood(t, request)
                .removesuffix(duty.treated_as(t, request) or "")
                .splitlines()
            ),
            *warnings.for_the_customer(t, record, answer),
        ),
    )


def item_line(item: Item) -> Line:
    price = item.price
    return Line(
        title=item.description,
        code=item.code,
        unit=item.unit,
        unit_price=price and price.amount,
        stock=price and price.stock,
        ncm=price and price.ncm,
    )


def line_name(t: Localizer, line: Line) -> str:
    return dotted(line.title, part_name(t, line.part) if line.part else None)
