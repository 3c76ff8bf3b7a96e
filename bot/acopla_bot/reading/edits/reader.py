"""One clause into its changes: an addition, a swap, a term, a price or a quantity."""

from dataclasses import dataclass, field
from decimal import Decimal

from acopla_bot.model.change import JUST_CHANGED, OF_A_LINE, Change, Kind
from acopla_bot.model.quote import Discount, Line, Quote
from acopla_bot.reading.articles.money import Amount
from acopla_bot.reading.articles.terms import IN_WORDS, Term
from acopla_bot.reading.edits.clauses import ARTICLE, POINTERS, VERBS, Clause, Piece
from acopla_bot.reading.edits.pointing import is_plural, lines_meant, part_in
from acopla_bot.reading.text import Text
from acopla_core.catalogue import catalogue

_FACTORS = {"double": Decimal(2), "triple": Decimal(3), "half": Decimal("0.5")}
ACTS = f"{VERBS} more less counts sorry instead list_price agrees wish"
_WHOLE = (Decimal(100),)  # Per cent.


@dataclass
class Edits:
    changes: list[Change] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)  # What is pointed at and is not on the quote.
    is_a_question: bool = False  # The changes are to be shown, and not made.
    is_a_remark: bool = False  # It mentions terms that are someone else's, or that are refused.
    strangers: int = 0  # Words with no role, in the clauses that change something.
    is_explicit: bool = False  # It names a term, an article or a sum, so it can be nothing else.

    @property
    def moves_money(self) -> bool:
        return any(each.kind not in (*IN_WORDS, "valid_days") for each in self.changes)


def change_of(term: Term) -> Change:
    text = term.text if not term.amounts else ""
    return Change(kinds=(term.name,), amounts=term.amounts, unit=term.unit, text=text)


class Reader:
    def __init__(self, text: Text, quote: Quote, last: Change | None, looks_away: bool) -> None:
        self.text, self.quote, self.earlier, self.looks_away = text, quote, last, looks_away
        self.edits = Edits()
        self.verbs = Clause()  # Those of the clause before, which 'e o GR 97' shares.
        self.end = 0  # Of the last clause that changed something.
        self.runs_on = False  # Nothing parts this clause from that one.

    @property
    def last(self) -> Change | None:
        return self.edits.changes[-1] if self.edits.changes else self.earlier

    def leave(self, clause: Clause) -> None:
        if clause.has(f"figure term label {POINTERS}"):
            self.edits.unused.append(Clause(sorted(clause, key=_start)).typed(self.text))

    def read(self, whole: Clause) -> None:
        at = next((n for n, each in enumerate(whole) if each.role == "instead"), len(whole))
        clause, old = Clause(whole[:at]), Clause(whole[at + 1 :])
        self.runs_on = bool(self.end) and not self.text.typed[self.end : whole[0].start].strip()
        if not clause.has(f"{ACTS} term label stranger gift") and clause.has(POINTERS):
            clause = Clause(self.verbs + clause)
        changes = (
            self._as_listed(clause)
            or self._gift(clause)
            or self._surcharge(clause)
            or self._priced_addition(clause)
            or self._swap(clause, old)
            or self._term(clause)
            or self._addition(clause)
            or self._of_a_figure(clause, old)
            or self._with_no_figure(clause)
        )
        if not changes:
            self.leave(whole)
        elif any(each.kind in OF_A_LINE and not each.lines for each in changes):
            named = (old if old.has(POINTERS) else clause).all(f"entry {POINTERS}")
            self.edits.absent.append(Clause(named or whole).typed(self.text))
        else:
            self.edits.changes += changes
            self.end = whole[-1].end
            self.verbs = Clause(clause.all("adds puts more removes"))
            strangers = [] if changes[0].kind == "add" else whole.all("stranger")
            self.edits.strangers += bool(strangers) if clause.has("term") else len(strangers)
            self.edits.unused += [Clause(strangers).typed(self.text)] if strangers else []

    def _lines(self, change: Change) -> list[Line]:
        return [self.quote.lines[at] for at in change.lines if at != JUST_CHANGED]

    def _on_lines(self, clause: Clause, change: Change, plural_is_all: bool = False) -> Change:
        """With no pointer it is the line last changed, or else any."""
        lines, last = lines_meant(clause, self.quote.lines), self.last
        is_all = clause.has("all except") or (plural_is_all and is_plural(clause))
        if lines is None and last and last.kind == "add":
            lines = (JUST_CHANGED,)
        elif lines is None and last and last.lines and last.kind != "remove" and not is_all:
            lines, is_all = last.lines, last.of_each
        elif lines is None:
            lines = tuple(range(len(self.quote.lines)))
        return change.but(lines=lines, of_each=is_all)

    def _as_listed(self, clause: Clause) -> list[Change]:
        if not clause.has("restores") or clause.has("figure not"):
            return []
        change = self._on_lines(clause, Change(kinds=("as_listed",)), plural_is_all=True)
        typed = tuple(at for at, each in enumerate(self.quote.lines) if each.price_is_typed)
        return [change if clause.has(POINTERS) or not typed else change.but(lines=typed)]

    def _gift(self, clause: Clause) -> list[Change]:
        """A line that is given away keeps its price, and has all of it taken off."""
        if not clause.has("gift") or clause.has("term label not removes"):
            return []
        free = Change(kinds=("line_discount",), amounts=_WHOLE, unit="percent")
        thing = Clause(clause.all(f"figure stranger {ARTICLE}"))
        if (
            clause.has("figure")
            and clause.has("family what_if stranger")
            and lines_meant(clause, self.quote.lines)
        ):
            return []
        if clause.has("figure") or lines_meant(clause, self.quote.lines) == ():
            return [free.but(kinds=("add",), text=thing.typed(self.text))]
        return [] if clause.has("stranger") else [self._on_lines(clause, free, plural_is_all=True)]

    def _surcharge(self, clause: Clause) -> list[Change]:
        """In per cent. With a word such as "all" or an article, it is the price list that rises."""
        figures = clause.all("figure")
        if clause.has("term label removes") or (figures and figures[0].meaning.unit != "percent"):
            return []
        quote = self.quote
        is_discounted = quote.taken_off or any(each.discount != Discount() for each in quote.lines)
        is_more = clause.has("more") and (not is_discounted or clause[-1].role == "more")
        rises = figures and clause.beside(figures[0], -1) != "to"
        is_for_the_list = self.looks_away or clause.has(f"all whole {ARTICLE}")
        is_raised = clause.has("raises adds") and not is_for_the_list
        if not (clause.has("surcharge") or (rises and (is_more or is_raised))):
            return []
        return [Change(kinds=("surcharge",))]

    def _priced_addition(self, clause: Clause) -> list[Change]:
        """'Inclui usinagem 80 reais', 'mais 2 usinagens a 60' and 'taxa de 30 reais'."""
        things, figures = clause.all("other_thing stranger service surcharge"), clause.all("figure")
        is_work = clause.has("service surcharge")
        is_of_a_line = clause.has("term label name size element hubs coupling described place")
        if is_of_a_line or clause.has("removes lowers less price list_price sets to question"):
            return []
        if not (things and figures and (is_work or clause.has("adds puts more"))):
            return []
        price = figures[-1]
        is_no_count = price.start > things[0].start or max(price.meaning.readings, default=0) > 20
        is_a_price = clause.beside(price, -1) == "at" or (
            is_work and is_no_count and not clause.has("stranger")
        )
        if price.meaning.unit == "percent" or not (price.meaning.unit or is_a_price):
            return []
        thing = Clause(sorted([*things, *figures[:-1]], key=_start))
        if thing[0].start < price.start < thing[-1].end:
            thing = Clause(each for each in thing if each.start < price.start)
            self.leave(Clause(each for each in figures if each.start > price.start))
        amounts = price.meaning.readings
        return [Change(kinds=("add",), text=thing.typed(self.text), amounts=amounts, unit="money")]

    def _swap(self, clause: Clause, old: Clause) -> list[Change]:
        """'Troca o 82 pelo 97', 'o 97 no lugar do 82' and 'sorry, GR 97'."""
        new, may_count, replaces = clause, False, clause.has("swaps") or old.has(POINTERS)
        if not old.has(POINTERS):
            joints = [n for n, each in enumerate(clause) if each.role in ("to", "at")]
            linking = [n for n, each in enumerate(clause) if each.role in ("sets", "counts")]
            if (
                linking
                and max(joints, default=-1) < linking[0]
                and Clause(clause[: linking[0]]).has(POINTERS)
            ):
                old, new = Clause(clause[: linking[0]]), Clause(clause[linking[0] + 1 :])
                if new.has("figure"):
                    return []
            elif joints and clause.has("swaps sets"):
                old, new = Clause(clause[: joints[-1]]), Clause(clause[joints[-1] + 1 :])
                may_count = not clause.has("swaps") and not new.has(f"the {ARTICLE}")
            elif clause.has("sorry sets") and not clause.has("adds more removes figure term label"):
                named = lines_meant(clause, self.quote.lines)
                if named is None or named:
                    return []
            else:
                return []
        if clause.has("term label price counts whole") or any(
            old.beside(each, 1) not in ARTICLE.split() for each in old.all("figure")
        ):
            return []
        figures = [each.meaning for each in new.all("figure")]
        size = next((each.meaning for each in new.all("size")), "")
        change = self._on_lines(old, Change(kinds=("swap",), part=part_in(new)))
        if figures and not (size or new.has("name") or new.has("each pieces") or figures[-1].unit):
            number = _written(figures[-1])
            families = {each.article or "" for each in self._lines(change)}
            if any(_has_a_size(each, number) for each in families):
                size, _ = number, figures.pop()
        items = tuple(at for at in change.lines if not self.quote.lines[at].article)
        if items and replaces and not (size or new.has(f"each pieces {ARTICLE}")):
            # "Troca pelo 6308" is another of the same kind of goods.
            number = Clause(new.all("figure stranger")).typed(self.text)
            if figures and not figures[0].unit and len(number) > 3:
                kind = self.quote.lines[items[0]].title.split()[0]
                return [change.but(lines=items, text=f"{kind} {number}")]
        if names := new.all("name"):
            size = names[0].meaning[0].size.key
        is_an_item = new.has("other_thing described family") and not size
        if not (size or change.part or is_an_item) or (len(figures) > 1 and not is_an_item):
            return []
        if may_count and not old.has("size name"):
            return []
        if is_an_item:
            return [change.but(text=new.typed(self.text))]
        if may_count and size.isdigit() and (int(size) < 25 or int(size) % 10 == 0):
            amounts = (Decimal(size),)
            prices = [each.unit_price for each in self._lines(change)]
            other = "price" if _is_near(amounts, prices) else "quantity"
            return [change.but(kinds=("swap", other), size=size, amounts=amounts)]
        if figures and figures[0].unit:
            return []
        return [change.but(size=size, amounts=figures[0].readings if figures else ())]

    def _term(self, clause: Clause) -> list[Change]:
        if clause.has("free collected") or [each.role for each in clause] == ["withdraws"]:
            kind: Kind = "free" if clause.has("free") else "collected"
            return [] if clause.has("figure not removes") else [Change(kinds=(kind,))]
        terms, labels, figures = clause.all("term"), clause.all("label"), clause.all("figure")
        if labels and labels[0].meaning == "freight" and (total := self._total(clause, labels[0])):
            return [total]
        if terms and (labels or (clause.has("each") and terms[0].meaning.name == "freight")):
            return []  # "10% de desconto no frete" and "frete 15 por peça"
        if terms and not figures:
            change = change_of(terms[0].meaning)
        elif labels and len(figures) == 1:
            amount = figures[0].meaning
            change = Change(kinds=(labels[0].meaning,), amounts=amount.readings, unit=amount.unit)
        elif (
            labels
            and not figures
            and (clause.has("removes not") or (clause.has("puts") and clause.has("lowers")))
        ):
            change = Change(kinds=(labels[0].meaning,), amounts=(Decimal(0),))
        elif labels and not figures and not clause.has("stranger question"):
            change = Change(kinds=(labels[0].meaning,))
        else:
            return []
        if change.kind == "valid_days" and not terms and clause.has("stranger"):
            return []
        is_a_target = any(clause.beside(each, -1) == "to" for each in figures)
        sign = clause.has("more raises") - clause.has("less lowers removes")
        if change.kind == "freight" and any(change.amounts) and not is_a_target:
            return [change.but(sign=sign if figures or clause.has("more less") else 0)]
        if change.kind != "discount":
            return [change]
        if figures and not is_a_target and clause.has("less lowers") and self.quote.taken_off:
            return [change.but(amounts=())]  # It may be a smaller discount, or a lower price.
        return self._discount(clause, change.but(sign=int(clause.has("more"))))

    def _total(self, clause: Clause, freight: Piece) -> Change | None:
        """'Fecha em 800 com o frete' and 'faz por 800 mais o frete'."""
        sums = [each for each in clause.all("term figure") if each.start < freight.start]
        if len(sums) != 1 or clause.has(POINTERS):
            return None
        said, is_a_term = sums[0].meaning, sums[0].role == "term"
        if not (
            said.name == "total"
            if is_a_term
            else clause.beside(sums[0], -1) in ("at", "to", "whole")
        ):
            return None
        amounts = said.amounts if is_a_term else said.readings
        is_on_top = clause.has("more removes not")
        return Change(kinds=("total",), amounts=amounts, unit=said.unit, sign=int(is_on_top))

    def _discount(self, clause: Clause, change: Change) -> list[Change]:
        last, of_a_line = self.last, change.but(kinds=("line_discount",))
        if change.unit == "money" and clause.has("each"):
            return [self._on_lines(clause, change.but(kinds=("price",), sign=-1))]
        given = tuple(at for at, each in enumerate(self.quote.lines) if each.discount != Discount())
        is_the_last = last and last.kind == "line_discount" and clause.has("that")
        if change.amounts == (Decimal(0),) and not clause.has(
            POINTERS
        ):  # It is whichever there is.
            if is_the_last:
                return [self._on_lines(clause, of_a_line)]
            is_all = clause.has("all whole") or clause.typed(self.text).endswith("s")
            of_lines = [of_a_line.but(lines=given, of_each=is_all)] * bool(given)
            if not self.quote.taken_off:
                return of_lines or [change]
            return [change, *of_lines] if is_all else [change]
        if clause.has("whole") and not clause.has(POINTERS):
            return [change]
        goes_on = (
            last and last.kind == "line_discount" and clause.has("sorry sets raises lowers that")
        )
        if clause.has(POINTERS) or goes_on:
            is_a_share = change.unit == "percent" or not any(change.amounts)
            return [self._on_lines(clause, of_a_line, plural_is_all=is_a_share)]
        # "Mais 2 GR 97 com 5%", with no comma between, may be for that line alone.
        is_added = bool(last and last.kind == "add")
        follows_a_line = (
            self.runs_on and last and (is_added or (last.lines and last.kind != "remove"))
        )
        if len(self.quote.lines) + is_added > 1 and (follows_a_line or clause.has("that")):
            return [self._on_lines(clause, change.but(kinds=("line_discount", "discount")))]
        return [change]

    def _addition(self, clause: Clause) -> list[Change]:
        """What it adds is for the reader of orders, unless it is plainly more of a line."""
        figures = clause.all("figure")
        if not clause.has("adds puts more") or clause.has("removes lowers less term label price"):
            return []
        if any(each.meaning.unit or clause.beside(each, -1) in ("at", "to") for each in figures):
            return []
        if len({each.meaning[0].size.key for each in clause.all("name")}) > max(len(figures), 1):
            return []  # "Põe o elemento do GR 67 no GR 82" is about a machine.
        adding = Change(kinds=("add",), text=clause.typed(self.text))
        if self.verbs and clause[0] is self.verbs[0]:
            adding = adding.but(text=Clause(clause[len(self.verbs) :]).typed(self.text))
        lines = lines_meant(clause, self.quote.lines)
        if lines is None:
            is_named = figures and clause.beside(figures[0], 1) == "stranger"
            is_in_focus = clause.has("that") or (self.looks_away and clause.has("adds puts it"))
            return [adding] if is_named or (is_in_focus and self.looks_away) else []
        is_whole = clause.has("name") and not part_in(clause)
        if is_whole:  # In an order, a size's name alone is the complete coupling.
            lines = tuple(at for at in lines if self.quote.lines[at].part == "complete")
        is_another = not lines or len(figures) != 1 or (clause.has("it that") and self.looks_away)
        return [adding] if is_another and not clause.has("place") else []

    def _of_a_figure(self, clause: Clause, old: Clause) -> list[Change]:
        figures = clause.all("figure")
        if not figures or clause.has("term label free collected"):
            return []
        points = clause.has(POINTERS)
        if len(figures) == 2:
            return self._of_two_figures(clause, *figures)
        amount, last = figures[0].meaning, self.last
        if (
            clause.has("price")
            and not amount.unit
            and clause.beside(figures[0], 1) in ARTICLE.split()
        ):
            return []  # "The price of 4 elements" counts them, and asks.
        is_led = amount.unit or (points and clause.has(f"{ACTS} pieces each"))
        if len(figures) > 1 or (clause.has("stranger") and not is_led):
            return []
        change = Change(kinds=("quantity",), amounts=amount.readings, unit=amount.unit)
        lead = clause.beside(figures[0], -1)
        sign = clause.has("adds more raises") - clause.has("less lowers removes withdraws")
        sign = 0 if lead == "to" else sign
        is_bare = not (points or sign or clause.has("counts pieces each price whole charges"))
        if is_bare and last and last.amounts and (clause.has("sorry") or old):
            is_of_money = last.kind not in ("quantity", "add", "swap", "multiply", "valid_days")
            is_a_discount = last.kind in ("discount", "line_discount")
            fits = {"": True, "money": is_of_money, "percent": is_a_discount}[amount.unit]
            if fits and last.kind not in ("swap", "multiply") and not self._counted(old):
                unit = amount.unit or last.unit
                return [last.but(amounts=amount.readings, unit=unit, corrects=True)]
        if amount.unit == "percent":
            if (clause.has("raises adds") and lead != "to") or (clause.has("stranger") and is_bare):
                return []
            return self._discount(clause, change.but(kinds=("discount",), sign=int(sign > 0)))
        is_money = (
            amount.unit or clause.has("price each whole") or all(n % 1 for n in amount.readings)
        )
        if sign < 0 and is_money:
            if clause.has("each all") and not clause.has("whole"):
                return [self._on_lines(clause, change.but(kinds=("price",), sign=-1))]
            return self._discount(clause, change.but(kinds=("discount",), unit="money"))
        if sign and is_money:
            is_dearer = clause.has("price each") or (points and clause.has("raises"))
            dearer = change.but(kinds=("price",), sign=1)
            return [self._on_lines(clause, dearer)] if is_dearer else []
        if clause.has("whole") and not (points or clause.has("each pieces")):
            return [change.but(kinds=("total",))]
        change = self._on_lines(clause, change.but(sign=sign))
        if (counted := self._counted(old)) and not points:
            change = change.but(lines=counted)
        if clause.has("name") and not part_in(clause) and clause.has("adds puts more"):
            lines = self.quote.lines
            change = change.but(lines=tuple(n for n in change.lines if lines[n].part == "complete"))
        is_new = not (change.lines or is_money or sign or old) and clause.has("counts wish")
        if is_new and clause.beside(figures[0], 1) in ARTICLE.split():  # "Precisa de 3 GR 112"
            asked = Clause(clause[clause.index(figures[0]) :])
            return [Change(kinds=("add",), text=asked.typed(self.text))]
        if is_money or (lead == "at" and not sign) or clause.has("charges list_price"):
            return self._price(clause, change, may_count=not is_money and lead != "at")
        return self._quantity(clause, change, figures[0], is_said=bool(old))

    def _counted(self, old: Clause) -> tuple[int, ...]:
        """The lines that have the quantity which is denied."""
        denied = [n for each in old.all("figure") for n in each.meaning.readings]
        return tuple(at for at, line in enumerate(self.quote.lines) if line.quantity in denied)

    def _of_two_figures(self, clause: Clause, first: Piece, second: Piece) -> list[Change]:
        """'De 4 pra 6', and 'são 6 a 35'."""
        lead, without_first = clause.beside(second, -1), Clause(n for n in clause if n is not first)
        if lead == "to" or (lead == "at" and clause.has("swaps")):
            return self._of_a_figure(without_first, Clause([first]))
        if first.meaning.unit or not (lead == "at" or clause.has("each") or second.meaning.unit):
            return []
        counted = Clause(clause[: clause.index(second)]).without("at charges price")
        count = self._on_lines(counted, Change(kinds=("quantity",), amounts=first.meaning.readings))
        if counted.has("adds more less removes"):
            return []
        if not counted.has(POINTERS):
            count = count.but(lines=self._counted(Clause([first])) or count.lines)
        price = count.but(amounts=second.meaning.readings, unit=second.meaning.unit)
        return [count, *self._price(Clause([*without_first, Piece("size", 0, 0)]), price, False)]

    def _price(self, clause: Clause, change: Change, may_count: bool) -> list[Change]:
        """A price may be that of a piece, of a line or of the whole quote. Its size tells which."""
        if clause.has("list_price") or (
            clause.has("price") and not clause.has(f"{VERBS} each at place")
        ):
            return [change.but(kinds=("price", "list_price"))]
        if clause.has("each price"):
            return [change.but(kinds=("price",))]
        lines = self._lines(change)
        now: dict[Kind, list[Decimal | None]] = {"price": [each.unit_price for each in lines]}
        if clause.has(POINTERS):
            now["line_total"] = [each.total for each in lines if each.quantity > 1]
        elif len(self.quote.lines) > 1 or any(each.quantity > 1 for each in lines):
            now["total"] = [self.quote.total]
        likely = tuple(kind for kind, prices in now.items() if _is_near(change.amounts, prices))
        if may_count and not likely:
            return [
                change.but(
                    kinds=("quantity", "price")
                    if max(change.amounts, default=0) > 20
                    else change.kinds
                )
            ]
        is_known = lines and all(now["price"]) and JUST_CHANGED not in change.lines
        return [change.but(kinds=likely or (tuple(now) if is_known else ("price",)))]

    def _quantity(
        self, clause: Clause, change: Change, figure: Piece, is_said: bool
    ) -> list[Change]:
        last, lead = self.last, clause.beside(figure, -1)
        lines = self._lines(change)
        counts = (
            is_said or clause.has("counts pieces") or clause.beside(figure, 1) in ARTICLE.split()
        )
        is_led = (
            (lead == "to" and not self.runs_on)
            or clause.has(ACTS)
            or counts
            or (self.edits.changes and clause.has(POINTERS))
        )
        if not is_led and (
            clause.has("question") or len(clause) == 1 or self.end or not change.amounts
        ):
            return []
        if change.sign:
            is_too_many = all(max(change.amounts, default=0) > each.quantity for each in lines)
            if change.sign < 0 and lines and is_too_many and not counts:  # "Tira 50"
                return self._discount(clause, change.but(kinds=("discount",), lines=(), sign=0))
            return [change]
        if (
            clause.has("puts")
            and lead != "to"
            and not clause.has("place counts sorry")
            and not is_said
        ):
            return [change.but(kinds=("quantity", "add"), text=clause.typed(self.text))]
        if counts:
            return [change]
        if last and last.amounts and last.kind not in OF_A_LINE and not clause.has(POINTERS):
            return [change.but(kinds=(last.kind, "quantity"), unit=last.unit)]
        is_many = all(max(change.amounts, default=0) > each.quantity * 4 for each in lines)
        if is_many and _is_near(change.amounts, [each.unit_price for each in lines]):
            is_a_price = clause.has("lowers") or max(change.amounts, default=0) > 100
            return [change.but(kinds=("price",) if is_a_price else ("quantity", "price"))]
        if is_many and not clause.has(POINTERS) and _is_near(change.amounts, [self.quote.total]):
            return [change.but(kinds=("total", "quantity"))]
        return [change]

    def _with_no_figure(self, clause: Clause) -> list[Change]:
        points, last = clause.has(POINTERS), self.last
        if clause.has("figure term label price") or (clause.has("stranger") and not points):
            return []
        if factors := clause.all(" ".join(_FACTORS)):
            change = Change(kinds=("multiply",), amounts=(_FACTORS[factors[0].role],))
            every = [Piece("all", 0, 0)] if clause.has("whole") and not points else []
            return [self._on_lines(Clause(clause + every), change, plural_is_all=True)]
        removal = Change(kinds=("remove",))
        if clause.has("keeps_only") and (kept := lines_meant(clause, self.quote.lines)):
            others = tuple(at for at in range(len(self.quote.lines)) if at not in kept)
            return [removal.but(lines=others, of_each=True)] if others else []
        if clause.has("removes withdraws lowers") and (points or clause.has("it that")):
            is_a_removal = clause.has("removes withdraws") or clause.has("puts")
            return [self._on_lines(clause, removal, plural_is_all=True)] if is_a_removal else []
        if points and self.edits.changes and last and last.lines and not clause.has(ACTS):
            return [self._on_lines(clause, last)] if not clause.has("stranger") else []
        return []


def _start(piece: Piece) -> int:
    return piece.start


def _written(amount: Amount) -> str:
    return f"{amount.readings[0].normalize():f}" if amount.readings else ""


def _has_a_size(article: str, number: str) -> bool:
    size = catalogue().size(article.partition("/")[0])
    return size is not None and bool(catalogue().numbered(number, size.family))


def _is_near(amounts: tuple[Decimal, ...], prices: list[Decimal | None]) -> bool:
    """Within what a seller might make of a price."""
    return any(price and 0.6 <= each / price <= 1.4 for each in amounts for price in prices)
