"""Which of a quote's lines a clause points at: by number, order, size, part or description."""

from collections.abc import Sequence

from acopla_bot.model.change import Change
from acopla_bot.model.prices import Article, Part
from acopla_bot.model.quote import Line
from acopla_bot.reading.articles.descriptions import PART_OF_A_CODE
from acopla_bot.reading.edits.clauses import (
    ORDINALS,
    POINTERS,
    VERBS,
    Clause,
    Piece,
    clauses,
    common_word,
    description,
    family_of,
    size_number,
)
from acopla_bot.reading.text import Text

# The roles of the words that choose a kind of change, in answer to a question.
_SAID_BY = {
    "add": "adds more",
    "quantity": "counts pieces",
    "price": "each price whole",
    "list_price": "elsewhere",
    "line_discount": f"entry it that {POINTERS}",
    "discount": "whole",
    "total": "whole",
}


def lines_meant(clause: Clause, lines: Sequence[Line]) -> tuple[int, ...] | None:
    """Those that fit all that it says. None if it points at nothing."""
    if not clause.has(POINTERS):
        return None
    part, pointers = part_in(clause), clause.all(POINTERS)
    fitting = [
        at
        for at, line in enumerate(lines)
        if part in (None, line.part) and all(_fits(each, at, line) for each in pointers)
    ]
    for each in clause.all(" ".join(ORDINALS)):
        fitting = fitting[ORDINALS[each.role] :][:1]
    if clause.has("except") and fitting:
        return tuple(at for at in range(len(lines)) if at not in fitting)
    return tuple(fitting)


def options_meant(text: Text, options: Sequence[Change], lines: Sequence[Line]) -> list[Change]:
    """Those that a short answer picks: 'o elemento', '2', 'todos', 'reais', '20%'."""
    found, (first, second, *_) = clauses(text, lines), options
    said = Clause(piece for each in found for piece in each)
    figures = [each.meaning for each in said.all("figure")]
    if said.has(f"{VERBS} term label stranger question not") or len(figures) > 1:
        return []
    if first.unit != second.unit:
        unit = figures[0].unit if figures else "percent" if said.has("percent") else "money"
        amounts = figures[0].readings if figures else first.amounts
        is_said = figures or said.has("percent money")
        return [each.but(amounts=amounts) for each in options if is_said and each.unit == unit]
    if first.lines == second.lines:
        picked = [each for each in options if said.has(_SAID_BY.get(each.kind, ""))]
        return [] if figures else picked
    if said.has("all whole"):
        return [each for each in options if each.of_each]
    meant = lines_meant(said, lines)
    if figures and meant is None and not figures[0].unit:
        typed = text.typed[said.all("figure")[0].start : said.all("figure")[0].end]
        meant = tuple(
            at for at, each in enumerate(lines) if typed in (str(at + 1), size_number(each))
        )
    elif figures:
        return []
    return [each for each in options if not each.of_each and each.lines[0] in (meant or ())]


def part_in(clause: Clause) -> Part | None:
    """'O elemento do acoplamento' is the element."""
    coded = (PART_OF_A_CODE.get(each.meaning[0].by) for each in clause.all("name"))
    named = (part for part in (Part.ELEMENT, Part.HUBS, Part.COMPLETE) if clause.has(part))
    whole = Part.COMPLETE if clause.has("coupling") else None
    return next(filter(None, (*named, *coded)), whole)


def is_plural(clause: Clause) -> bool:
    parts = clause.all("element complete coupling described the")
    return clause.has("all") or any(each.meaning.endswith("s") for each in parts)


def _fits(pointer: Piece, at: int, line: Line) -> bool:
    article = Article.read(line.article or "")
    match pointer.role:
        case "place":
            return int(pointer.meaning) == at + 1
        case "size":
            return bool(pointer.meaning == size_number(line))
        case "name":
            return article is not None and any(
                article.size is each.size for each in pointer.meaning
            )
        case "family":
            return bool(pointer.meaning == family_of(line))
        case "described" | "other_thing" | "service":
            return common_word(pointer.meaning) in description(line)
    return True
