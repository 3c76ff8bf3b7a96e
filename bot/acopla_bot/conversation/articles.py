"""Which articles an order means, where it points at what is in focus."""

from acopla_bot.conversation.focus import NotOurs, of_a_family, pointed_at, sizes_numbered
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.prices import Article, Part
from acopla_bot.reading.articles.orders import Wanted
from acopla_bot.reading.parse import Parse


def articles_meant(turn: Turn, parse: Parse) -> list[tuple[Article, int | None]]:
    """Each with its quantity, if one is given. Raises NotOurs."""
    order = parse.order
    if (number := parse.size_number) and not order.terms and not order.not_ours:
        part = next((each.part for each in order.wanted), None)
        return [(each, None) for each in _articles(turn, parse, Wanted(number=number, part=part))]
    others = filter(None, (*order.not_ours, parse.another_thing))
    if not any(each.sizes for each in order.wanted) and (name := next(others, None)):
        raise NotOurs(name)
    wanted = order.wanted or _in_focus(parse)
    return [(article, each.quantity) for each in wanted for article in _articles(turn, parse, each)]


def _in_focus(parse: Parse) -> tuple[Wanted, ...]:
    """ "How much is it?" and "put two on a quote" name no article. Raises NotOurs."""
    if not parse.order.unused:
        return (Wanted(),)
    figures = [each for each in parse.context.tokens if "figure" in each.tags]
    if len(figures) == 1 and "int" in figures[0].tags and not parse.strangers:
        return (Wanted(quantity=int(figures[0].meaning.value)),)
    if parse.duty.unknown_model:
        raise NotOurs(parse.duty.unknown_model)
    return ()


def _articles(turn: Turn, parse: Parse, wanted: Wanted) -> list[Article]:
    focus = turn.focus
    if wanted.sizes:
        sizes = list(wanted.sizes)
    elif wanted.number:
        sizes = sizes_numbered(turn, wanted.number, [wanted.family] if wanted.family else [])
    elif wanted.family:
        kind = parse.duty.request.families  # A word for a kind may stand for several.
        sizes = of_a_family(turn, kind if wanted.family in kind[:1] else [wanted.family])
    else:
        sizes = pointed_at(turn, parse)
    is_of_the_same_part = parse.is_elliptical or not (wanted.sizes or wanted.family)
    part = wanted.part or (focus.part if is_of_the_same_part else None) or Part.COMPLETE
    is_in_doubt = len(sizes) > 1 and (wanted.sizes or wanted.number)
    return [] if is_in_doubt else [Article(each, part) for each in sizes]
