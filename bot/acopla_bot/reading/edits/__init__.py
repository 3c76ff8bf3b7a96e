"""What a message would change in an open quote: 'tira o 82, faz o elemento a 35 e frete 50'.

Each clause becomes changes, or is a remark, or is named as not used. A clause with a figure that
no rule accounts for changes nothing. Where the words allow two readings, the change holds both.
"""

from itertools import pairwise

from acopla_bot.model.change import Change
from acopla_bot.model.quote import Quote
from acopla_bot.reading.edits.clauses import ARTICLE, POINTERS, VERBS, Clause, Piece, clauses
from acopla_bot.reading.edits.pointing import lines_meant
from acopla_bot.reading.edits.reader import ACTS, Edits, Reader
from acopla_bot.reading.text import Text

_CONCESSIONS = {"price", "line_total", "line_discount", "discount", "total", "free"}
_LONGEST = 200  # In words. A longer text is an order or a letter.


def read_edits(
    text: Text, quote: Quote, last: Change | None, looks_away: bool, is_more: bool
) -> Edits | None:
    """None if it is not about the quote. `looks_away`: another part was talked about since.
    `is_more`: an order with no word for a change is for this quote."""
    found = clauses(text, quote.lines) if len(text.words) < _LONGEST else []
    everything = Clause(piece for each in found for piece in each)
    terms = {each.meaning.name for each in everything.all("term")}
    sets_a_term = terms and "customer" not in terms and not everything.has(ARTICLE)
    if not found or everything.has("elsewhere") or (everything.has("quoting") and not sets_a_term):
        return None
    reader = Reader(text, quote, last, looks_away)
    if _is_an_order(found, quote):
        goes_on = "and" in text.tokens[0].tags  # "E 2 GR 67"
        if not (goes_on or is_more) or everything.has("question"):
            return None
        reader.verbs.append(Piece("adds" if goes_on else "puts", 0, 0))
    edits, wished = reader.edits, list[tuple[Clause, list[Change]]]()
    for clause in _with_lone_words_joined(found):
        before = len(edits.changes)
        if clause.has("refusal") or _is_denied(clause):
            edits.is_a_remark = True
            reader.leave(clause)
            continue
        reader.read(clause)
        made = edits.changes[before:]
        if clause.has("wish") and _concedes(made):
            wished.append((clause, made))
    if edits.absent and not edits.changes and everything.has("list_price"):
        return None  # A new price for what is not on the quote is the price list's.
    # What a customer asks for is only shown, and gives way to the seller's own answer.
    own = [each for each in edits.changes if not any(each in made for _, made in wished)]
    if wished and (edits.is_a_remark or _concedes(own)):
        edits.unused += [clause.typed(text) for clause, _ in wished]
        edits.changes, wished = own, []
    asks = everything.has("question") and not everything.has("polite")
    is_a_wish = bool(wished) and not everything.has("agrees")
    edits.is_a_question = is_a_wish or asks or everything.has("what_if paying")
    only_looks = everything.has("what_if whole") and not everything.without(
        "what_if whole question small the"
    )
    is_of_money = everything.has("term label charges gift surcharge") or any(
        each.meaning.unit for each in everything.all("figure")
    )
    edits.is_explicit = (
        is_of_money
        or everything.has("adds removes swaps restores entry free collected whole each")
        or (everything.has(ARTICLE) and everything.has("figure"))
    )
    says_something = (
        edits.changes
        or edits.absent
        or (edits.is_a_remark and (is_of_money or everything.has("removes figure")))
    )
    return edits if says_something or only_looks else None


def _concedes(changes: list[Change]) -> bool:
    return any(each.kind in _CONCESSIONS for each in changes)


def _is_denied(clause: Clause) -> bool:
    """'Não tira o GR 82'. But 'no freight' has no verb, and 'não, 35' has a comma."""
    return any(clause.beside(each, 1) in VERBS.split() for each in clause.all("not"))


def _is_an_order(found: list[Clause], quote: Quote) -> bool:
    """It opens by counting an article and has no word for a change: '10 elementos GR 97'."""
    opening = next((each for each in found if each.has(f"figure {POINTERS} {VERBS}")), Clause())
    figures = opening.all("figure")
    if opening.has(ACTS.replace("wish", "gift")) or not figures or figures[0].meaning.unit:
        return False
    is_plain = opening[0] is figures[0] or opening.has("stranger question what_if")
    is_new = not lines_meant(opening, quote.lines) or (opening.has("name") and is_plain)
    return is_new and opening.beside(figures[0], 1) in ARTICLE.split()


def _with_lone_words_joined(found: list[Clause]) -> list[Clause]:
    """'Sorry, 35' and 'no GR 82, faz 200' are one clause each."""
    joined: list[Clause] = []
    lead = Clause()
    for clause, following in pairwise([*found, Clause()]):
        corrects = not clause.without("sorry not small")
        only_points = not joined and not clause.without(f"{POINTERS} the entry small")
        if following and (corrects or (only_points and not following.has(POINTERS))):
            lead += [Piece("sorry", clause[0].start, clause[-1].end)] if corrects else clause
        else:
            joined.append(Clause(lead + clause))
            lead = Clause()
    return joined
