"""A quote's terms as they are typed: 'desconto 10%, frete 50'."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from acopla_bot.reading.articles.dates import length_of_a_date
from acopla_bot.reading.articles.money import Amount, Unit, amount_at
from acopla_bot.reading.articles.words import PARTS, first, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.tokens import Token, tokenize
from acopla_bot.reading.vocabulary import vocabulary

Name = Literal[
    "discount", "freight", "total", "valid_days", "customer", "delivery", "terms", "remarks"
]
IN_WORDS = ("customer", "delivery", "terms", "remarks")
DAYS = {"days": 1, "weeks": 7, "months": 30}
NAMES: dict[str, Name] = {
    "discount": "discount",
    "off": "discount",
    "freight": "freight",
    "closes": "total",
    "validity": "valid_days",
    "remarks": "remarks",
    "addressed": "customer",
    "paying": "terms",
    "customer": "customer",
    "delivery": "delivery",
    "terms": "terms",
}
_LABELS = frozenset(NAMES)
_ENDS_A_CLAUSE = tags("comma semicolon newline item question")
_BEFORE_A_VALUE = tags("link of colon dash to for the now")
_COUNTED = PARTS | tags("name coupling pair pieces in_focus")

Words = Sequence[Token]


class Term(NamedTuple):
    name: Name
    text: str  # The value as it was typed.
    amounts: tuple[Decimal, ...] = ()  # Every way to read it.
    unit: Unit = ""


def typed_as(text: str, words: Words) -> str:
    return " ".join(text[words[0].start : words[-1].end].split()) if words else ""


def terms_in(text: str, words: Words) -> Iterator[tuple[Term, int, int]]:
    """Each with the places of the words that it takes up."""
    done = 0
    for at, word in enumerate(words):
        if at < done or not (labels := word.tags & _LABELS):
            continue
        name = NAMES[min(labels)]
        read = _READERS.get(name, _wording)
        if found := read(text, words, name, at, done):
            yield found
            done = found[2]


def _figure(
    text: str, words: Words, name: Name, at: int, done: int
) -> tuple[Term, int, int] | None:
    before = _amount_before(words, at, done)
    if "off" in words[at].tags and not (before and before.unit):
        return None  # "2 off" is a quantity.
    after = _amount_after(words, at + 1, _BEFORE_A_VALUE)
    if after and _is_anothers(words, after, name):
        after = None
    tied = before and (before.end < at or "off" in words[at].tags or before.unit == "percent")
    amount = before if tied else after or before
    if amount:
        start, end = min(amount.start, at), max(amount.end, at + 1)
        while better := _correction(words, end, name):
            amount, end = better._replace(unit=better.unit or amount.unit), better.end
        value = typed_as(text, words[amount.start : amount.end])
        refused = start > done and words[start - 1].tags & {"not", "without", "removes"}
        # "30 ou 40" and "5 a 10%" set nothing.
        joined = tags_at(words, end) & {"or", "to", "plus", "slash", "dash"}
        rival = _amount_after(words, end + 1, tags()) if joined else None
        unclear = refused or (rival and not _is_anothers(words, rival, name))
        return Term(name, value, () if unclear else amount.readings, amount.unit), start, end
    if name == "total":
        return None
    before_it = tags_at(words, at - 1)
    lead = at - 1 - bool(before_it & {"the", "link"} and "not" not in before_it)
    end = _clause_end(words, at + 1)
    asked = "question" in tags_at(words, end)
    if not asked and lead >= done and words[lead].tags & {"without", "not", "removes", "free"}:
        return Term(name, typed_as(text, words[lead : at + 1]), (Decimal(0),)), lead, at + 1
    if not asked and "free" in tags_at(words, free := _skip(words, at + 1, _BEFORE_A_VALUE)):
        return Term(name, typed_as(text, words[free : free + 1]), (Decimal(0),)), at, free + 1
    return None if asked else (Term(name, ""), at, at + 1)


def _validity(
    text: str, words: Words, name: Name, at: int, done: int
) -> tuple[Term, int, int] | None:
    """'Validade de 2 semanas' and '15 dias de validade'. A date is kept as it was typed."""
    if length := length_of_a_date(text[words[at].end :]):
        end = sum(each.start < words[at].end + length for each in words)
        return Term(name, text[words[at].end :][:length].strip(" :")), at, end
    for count in (_skip(words, at + 1, _BEFORE_A_VALUE, until="num"), at - 3, at - 2):
        after = tags_at(words, count + 1)
        days = next((DAYS[each] for each in after & DAYS.keys()), 0)
        is_bare = count > at and (not after or after & _ENDS_A_CLAUSE)
        if count >= done and "num" in tags_at(words, count) and (days or is_bare):
            number, end = words[count].meaning, count + 1 + bool(days)
            amounts = () if number.fraction else (Decimal(repr(number.value)) * (days or 1),)
            term = Term(name, typed_as(text, words[count:end]), amounts)
            return term, min(at, count), max(at + 1, end)
    return None


def _remarks(
    text: str, words: Words, name: Name, at: int, done: int
) -> tuple[Term, int, int] | None:
    """They run to the end of the line, or to a comma that another term follows."""
    start = end = _skip(words, at + 1, tags("colon dash"))
    while end < len(words) and "newline" not in words[end].tags:
        if words[end].tags & _ENDS_A_CLAUSE and tags_at(words, end + 1) & _LABELS - {"customer"}:
            break
        end += 1
    is_labelled = start > at + 1 or ":" in text[words[at].start : words[at].end]
    if start == end or not (is_labelled or at == done) or (at and has(words[start:end], "name")):
        return None
    return Term(name, typed_as(text, words[start:end])), at, end


def _correction(words: Words, at: int, name: Name) -> Amount | None:
    """'…, minto, 35'."""
    at = _skip(words, at, tags("break dash"))
    over = _BEFORE_A_VALUE | {"corrector", "break", name}
    amount = _amount_after(words, at, over) if "corrector" in tags_at(words, at) else None
    return amount if amount and not _is_anothers(words, amount, name) else None


def _is_anothers(words: Words, amount: Amount, name: Name) -> bool:
    """Whether the label of another term follows it: '5% de desconto'."""
    after = amount.end + ("of" in tags_at(words, amount.end))
    tied = after > amount.end or "off" in tags_at(words, after)
    return tied and any(NAMES[each] != name for each in tags_at(words, after) & _LABELS)


def _amount_before(words: Words, at: int, done: int) -> Amount | None:
    end = at - ("of" in tags_at(words, at - 1) or "for" in tags_at(words, at - 1))
    found = (amount_at(words, start) for start in range(max(end - 5, done), end))
    return next((each for each in found if each and each.end == end), None)


def _amount_after(words: Words, at: int, over: frozenset[str]) -> Amount | None:
    """In 'frete de 2 GR 82', the figure is a quantity."""
    while not (amount := amount_at(words, at)) and tags_at(words, at) & over:
        at += 1
    return amount if amount and (amount.unit or not tags_at(words, amount.end) & _COUNTED) else None


def _wording(
    text: str, words: Words, name: Name, at: int, done: int
) -> tuple[Term, int, int] | None:
    end = _clause_end(words, at + 1)
    while name == "terms" and "comma" in tags_at(words, end) and "num" in tags_at(words, end + 1):
        if has(words[end : (further := _clause_end(words, end + 1))], "name element coupling"):
            break
        end = further  # "30, 60, 90 dias"
    if "question" in tags_at(words, end):
        return None
    start = _skip(words, at + 1, tags("colon dash"))
    labelled = start > at + 1
    if "paying" in words[at].tags:
        is_alone = not has(words[at:end], "name percent") and not has(words[done:at], "percent")
        start = at - 1 if tags_at(words, at - 1) & {"on"} and at > done else at
        if tags_at(words, start - 1) & {"days", "times"} and start - 2 >= done:
            start -= 2  # "28 dias no boleto"
        return (Term(name, typed_as(text, words[start:end])), start, end) if is_alone else None
    if "addressed" in words[at].tags and not (start < end and _is_a_proper_name(words[start])):
        return None
    if start + 1 < end and _only_links(words[start], name):
        start += 1
    if (named := first(words[start:end], tags("name"))) is not None:
        count = first(words[start : start + named], tags("num")) if name == "customer" else None
        if not count:
            return None
        end = start + count
    while end > start and words[end - 1].tags & {"and", "with", "colon", "dash"}:
        end -= 1
    if start >= end or (name == "customer" and not labelled and not _is_a_name(words[start:end])):
        return None
    return Term(name, typed_as(text, words[start:end])), at, end


_READERS = dict.fromkeys(("discount", "freight", "total"), _figure) | {
    "valid_days": _validity,
    "remarks": _remarks,
}


def _is_a_proper_name(word: Token) -> bool:
    return word.capital and not word.tags & (_COUNTED | {"machine", "equipment", "motor", "family"})


def _only_links(word: Token, name: Name) -> bool:
    """As in 'prazo de 5 dias' and 'o cliente é Fulano'."""
    if name != "customer":
        return "of" in word.tags
    return "link" in word.tags and not (word.capital or word.tags & {"num", "remark"})


def _is_a_name(words: Words) -> bool:
    """'Mineradora Exemplo' is one, and 'ta chorando' and 'aprovou' are not."""
    word = words[0]
    if word.tags & {"remark", "not", "without", "with", "quote", "price"}:
        return False
    if word.capital:
        return True
    endings = (tokenize(word.text[-n:]) for n in (2, 3, 4))
    is_a_verb = any(vocabulary("articles").keys_in(each, "endings") for each in endings)
    return len(words) <= 5 and not is_a_verb and not word.tags & {"link", "num"}


def _clause_end(words: Words, at: int) -> int:
    """A clause ends at a mark, or where the next term begins."""
    for end in range(at, len(words)):
        if words[end].tags & _ENDS_A_CLAUSE:
            return end
        if words[end].tags & _LABELS - {"paying"} and not tags_at(words, end - 1) & {"on", "place"}:
            amount = _amount_before(words, end, at)
            return amount.start if amount and (amount.unit or amount.end < end) else end
    return len(words)


def _skip(words: Words, at: int, over: frozenset[str], until: str = "") -> int:
    while tags_at(words, at) & over and until not in tags_at(words, at):
        at += 1
    return at
