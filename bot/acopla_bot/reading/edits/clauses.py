"""A message about an open quote, cut into clauses in which each word has one role."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from acopla_bot.model.prices import Article
from acopla_bot.model.quote import Line
from acopla_bot.reading.articles.clauses import joins_one_name
from acopla_bot.reading.articles.money import amount_at
from acopla_bot.reading.articles.terms import IN_WORDS, NAMES, terms_in
from acopla_bot.reading.articles.words import article_words, first, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token, tokenize
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue

VERBS = "adds puts removes withdraws raises lowers sets swaps keeps_only double triple half charges"
ORDINALS = {"first": 0, "second": 1, "third": 2, "fourth": 3, "fifth": 4, "last": -1}
ARTICLE = "name size family element hubs complete coupling described other_thing service"
POINTERS = f"{ARTICLE} place {' '.join(ORDINALS)}"
# The roles that a word takes from its tags, if edits.toml gives it none. The first that fits wins.
_BY_TAG = {
    "question": "question",
    **dict.fromkeys(("comma", "semicolon", "newline", "item", "stop"), "then"),
    **{each: each for each in ("family", "element", "hubs", "complete", "coupling")},
    "paying": "paying",
    "percent": "percent",
    "money": "money",
    "hub": "hubs",
    "other_thing": "other_thing",
    "loose_part": "other_thing",
    **dict.fromkeys(("link", "filler", "greeting", "thanks", "maker", "pair", "build"), "small"),
    **dict.fromkeys(("describing", "size_label", "times"), "small"),
}


@dataclass(frozen=True)
class Piece:
    role: str
    start: int
    end: int
    meaning: Any = None  # A `Term`, an `Amount`, a name's matches, a line's place, or the word.


class Clause(list[Piece]):
    def all(self, roles: str) -> list[Piece]:
        return [each for each in self if each.role in tags(roles)]

    def has(self, roles: str) -> bool:
        return bool(self.all(roles))

    def without(self, roles: str) -> "Clause":
        return Clause(each for each in self if each.role not in tags(roles))

    def beside(self, piece: Piece, step: int) -> str:
        """The role of the next piece in that direction, small words apart."""
        telling = self.without("small")
        at = telling.index(piece) + step
        return telling[at].role if 0 <= at < len(telling) else ""

    def typed(self, text: Text) -> str:
        return " ".join(text.typed[self[0].start : self[-1].end].split()) if self else ""


def size_number(line: Line) -> str:
    article = Article.read(line.article or "")
    return article.size.number if article else ""


def description(line: Line) -> set[str]:
    """The words that point at a line that is not from the catalogues."""
    words = () if line.article else tokenize(f"{line.title} {line.code or ''}")
    return {common_word(each.text) for each in words if len(each.text) > 1}


def common_word(word: str) -> str:
    """The same for 'rolamento', 'rolamentos' and 'bearings'."""
    return min(vocabulary("items").keys_in(tokenize(word), "same"), default=word.removesuffix("s"))


def family_of(line: Line) -> str:
    article = Article.read(line.article or "")
    return article.size.family.lower() if article else ""


def clauses(text: Text, lines: Sequence[Line]) -> list[Clause]:
    found = [Clause()]
    pieces = list(_pieces(text, lines))
    for at, piece in enumerate(pieces):
        if piece.role == "by":
            piece = replace(piece, role="small" if found[-1].has("raises lowers") else "to")
        if piece.role == "then" or _starts_a_clause(found[-1], piece, pieces[at + 1 :]):
            leads_on = found[-1] and found[-1][-1].role == "at" and piece.role == "figure"
            found.append(Clause([found[-1].pop()] if leads_on else []))
        if piece.role != "then":
            found[-1].append(piece)
    return _with_denials_joined([each for each in found if each.without("small")])


def _starts_a_clause(clause: Clause, piece: Piece, rest: list[Piece]) -> bool:
    """People leave out the commas: 'tira o GR 82 põe 2 GR 97 frete 50'."""
    has_a_term = clause.has("term free collected")
    says_something = has_a_term or clause.has(f"figure {POINTERS}")
    if piece.role in ("term", "free", "collected"):
        is_a_discount = piece.role == "term" and piece.meaning.name == "discount"
        return has_a_term or (clause.has("figure") if is_a_discount else says_something)
    if piece.role == "sorry":
        return says_something and bool(rest)
    if piece.role == "figure":
        is_a_share = piece.meaning.unit == "percent" and not clause.has("not instead")
        adds_an_article = clause.has("adds puts more") and clause.has(ARTICLE)
        is_next = clause.has("figure") and (
            clause[-1].role == "at"
            or piece.meaning.unit
            or (rest and rest[0].role in tags(f"each {ARTICLE}"))
        )
        return (
            has_a_term
            or (adds_an_article and bool(is_next))
            or (is_a_share and clause.has("figure") and not rest)
        )
    if piece.role in tags(f"{VERBS} more"):
        more = Clause(rest[: next((n for n, each in enumerate(rest) if each.role == "then"), None)])
        is_whole = has_a_term or (clause.has(f"{VERBS} more") and says_something)
        opens = piece.role != "lowers" or not clause.has("figure")  # "Take 50 off the total"
        is_on_top = (
            more.has("label")
            and not more.has("figure")
            and (
                piece.role == "more"
                or any(each.meaning.name == "total" for each in clause.all("term"))
            )
        )
        goes_on = more.has(f"figure term label {POINTERS}") and not is_on_top
        return is_whole and opens and goes_on and not clause.has("instead")
    return False


def _with_denials_joined(found: list[Clause]) -> list[Clause]:
    """'Não é o 82, é o 97' and 'são 8, não 6' each become one clause: the new, 'instead', the old."""
    joined: list[Clause] = []
    waiting = Clause()
    for clause in found:
        at = next((n for n, each in enumerate(clause) if each.role in ("not", "instead")), None)
        old = Clause(clause[at + 1 :] if at is not None else ()).without("not")
        if at is None or not old.has(f"figure {POINTERS}") or old[0].role in tags(VERBS):
            joined.append(Clause(clause + waiting))
            waiting = Clause()
            continue
        verb = next((n for n, each in enumerate(old) if each.role in tags(f"{VERBS} counts")), None)
        new = Clause(clause[:at] + (old[verb:] if verb else []))
        denial = Clause([replace(clause[at], role="instead"), *old[:verb]])
        if new.has(f"figure term {POINTERS}"):
            joined.append(Clause(new + denial))
        elif clause is found[-1] and joined:
            joined[-1] += denial
        else:
            waiting = denial
    return [*joined, waiting] if waiting else joined


def _pieces(text: Text, lines: Sequence[Line]) -> Iterator[Piece]:
    words = _with_roles(text, lines)
    terms = {start: (term, end) for term, start, end in terms_in(text.typed, words)}
    at = 0
    while at < len(words):
        word, end = words[at], at + 1
        role, meaning = _role(word), word.meaning if "name" in word.tags else word.text
        term, term_end = terms.get(at, (None, 0))
        if term and (term.amounts or term.name in (*IN_WORDS, "valid_days")):
            role, meaning, end = "term", term, term_end
        elif amount := amount_at(words, at):
            role, meaning, end = "figure", amount, amount.end
        elif labels := word.tags & {"discount", "freight", "closes", "validity"}:
            role, meaning = "label", NAMES[min(labels)]
        yield Piece(role, word.start, words[end - 1].end, meaning)
        at = end


def _role(word: Token) -> str:
    if listed := next((each for each in word.tags if each.startswith(":")), None):
        return listed[1:]
    if "name" in word.tags:
        return "name"
    other = "stranger" if word.kind in ("word", "number", "phone", "address") else "small"
    return next((role for tag, role in _BY_TAG.items() if tag in word.tags), other)


def _with_roles(text: Text, lines: Sequence[Line]) -> list[Token]:
    """A role is a tag that starts with a colon, so that the reader of terms still sees the others."""
    listed = [
        (text.words[each.start].start, text.words[each.end - 1].end, each.key)
        for each in vocabulary("edits").scan(text.words, language=text.language)
    ]
    words: list[Token] = []
    for word in _without_false_names(text):
        start, end, role = next(
            (one for one in listed if one[0] <= word.start < one[1]), (0, 0, "")
        )
        if role == "then" and end - start == 1 and not text.typed[start].isascii():
            role = "sets"
        is_its_own = word.end > end or "name" in word.tags or word.kind == "number"
        if role and start < word.start and words and words[-1].end == end:
            continue
        if is_its_own or (role == "small" and word.tags & {"discount", "freight"}):
            words.append(word)
        elif word.end < end or role in ("free", "collected"):
            # To the reader of terms, this is no name, and freight ends the term before it.
            plain = tags("semicolon" if role in ("free", "collected") else "link remark")
            words.append(replace(word, end=end, tags=plain | {f":{role}"}))
        else:
            joins = tags("link") if role in ("sets", "to", "by", "at", "price") else tags()
            is_a_step = role in ("by", "at") and any(
                _role(each) in ("raises", "lowers") for each in words
            )
            own = tags() if is_a_step else word.tags | joins
            words.append(replace(word, tags=own | {f":{role}"}))
    for at, word in enumerate(words):
        if joins_one_name(words[:at], words, at):
            words[at] = replace(word, tags=tags(":small"))
        elif (
            ":then" in word.tags
            and at + 1 < len(words)
            and _role(words[at + 1]) in tags(f"{VERBS} more")
        ):
            words[at] = replace(word, tags=word.tags | {"semicolon"})
        elif (
            "without" in word.tags
            and "name" in tags_at(words, at - 1)
            and (part := first(words[at : at + 3], tags("element")))
        ):
            # "GR 97 sem elemento" is its pair of hubs, and takes nothing off the quote.
            words[at] = replace(word, tags=tags(":small"))
            words[at + part] = replace(words[at + part], tags=tags("hubs"))
        elif pointer := _pointing(words, at, lines):
            written = f"{word.meaning.value:.0f}" if word.kind == "number" else word.text
            words[at] = replace(word, text=written, tags=tags(f":{pointer}"))
        elif word.kind == "number" and "percent" in tags_at(words, at + 1):  # "-10%"
            words[at] = replace(word, meaning=word.meaning._replace(negative=False))
        elif word.kind == "number" and word.meaning.weak and _is_a_count(words, at, lines):
            words[at] = replace(word, meaning=word.meaning._replace(weak=False))
    return words


def _without_false_names(text: Text) -> Iterator[Token]:
    """'AT 35' and 'E 10' name sizes, but not in 'the elements at 35' or 'e 10% no resto'."""
    words = article_words(text, "orders")
    for at, word in enumerate(words):
        parts = [each for each in text.words if word.start <= each.start < word.end]
        opens_plainly = parts and not parts[0].capital and tags_of(parts[0]) & tags("link and")
        is_sold = tags_at(words, at - 1) & tags("figure of")
        if "name" in word.tags and opens_plainly and not (parts[-1].glued or is_sold):
            for each in parts:
                own = tags("num figure") if each.kind == "number" else tags_of(each)
                yield replace(each, tags=own)
        else:
            yield word


def _is_a_count(words: list[Token], at: int, lines: Sequence[Line]) -> bool:
    """'Tira um' counts, but 'dá um desconto' and 'the last one' do not."""
    before, after = words[:at], tags_at(words, at + 1)
    points = any(_role(each) in tags(f"that {POINTERS}") for each in before[-1:])
    is_one = words[at].meaning.value == 1
    is_of_a_line = after and words[at + 1].text in map(family_of, lines)
    return is_one and not points and bool(is_of_a_line or not after & {*NAMES, "unknown"} - {"off"})


def _pointing(words: list[Token], at: int, lines: Sequence[Line]) -> str | None:
    """The role of a figure or a word that says which line: 'item 2', 'o 82', 'a usinagem'."""
    word, after = words[at], tags_at(words, at + 1)
    before = _role(words[at - 1]) if at else ""
    is_described = any(common_word(word.text) in description(each) for each in lines)
    if word.kind != "number":
        is_led = before == "the" or _role(word) == "stranger"
        if is_led and "name" not in word.tags and word.text in map(family_of, lines):
            return "family"
        return (
            "described"
            if is_described and _role(word) in tags("stranger other_thing service")
            else None
        )
    is_money = "money" in after and "num" not in tags_at(words, at + 2)
    if word.meaning.value % 1 or is_money or after & tags("percent :pieces :each days"):
        return None
    if before == "entry" or (before in ("then", "the") and _follows_a_place(words, at)):
        return "place"
    if after & tags("element hubs coupling complete name other_thing") and word.meaning.value < 20:
        return None
    if is_described and before not in ("at", "to", "by") and len(word.text) > 2:
        return "described"
    is_led = before in tags(
        "the element hubs coupling complete family swaps described instead except"
    )
    if is_described and is_led:
        return "described"
    if is_led and any(word.text.lstrip("0") == size_number(each) for each in lines):
        return "size"
    is_a_place = before == "the" and not after & tags("element hubs coupling complete name")
    if is_a_place and 1 <= word.meaning.value <= len(lines):
        return "place"
    is_a_size = any(word.text.lstrip("0") == each.number for each in catalogue().sizes())
    return "size" if is_a_place and is_a_size and word.meaning.value > 20 else None


def _follows_a_place(words: list[Token], at: int) -> bool:
    """The 3 of 'itens 2 e 3'."""
    ends = at + 1 == len(words) or _role(words[at + 1]) == "then"
    return ends and ":place" in tags_at(words, at - 2) and "and" in tags_at(words, at - 1)
