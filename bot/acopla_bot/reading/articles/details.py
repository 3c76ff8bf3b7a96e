"""A shop's details from one message. Each piece of it is used, asked about, or named as unread.

The message is cut into labels ("CNPJ"), keys that are known by their shape (a tax id, a phone, an
e-mail), separators, and the plain text between them. Labels apply to the value that follows them.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple
from zoneinfo import available_timezones

from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import Found, vocabulary

LONGEST = 80
_KEY = re.compile(
    r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
    r"|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+"
    r"|\b\d\w\.?\w{3}\.?\w{3}/?\w{4}-?\d\d\b|\b\w\w\.\w{3}\.\w{3}/\w{4}-\d\d\b"
    r"|\b\d{3}\.\d{3}\.\d{3}-?\d\d\b"
    r"|(?<![\w./-])(?:\+\d{1,3} ?|55 )?(?:\(0?\d\d\) ?|0?\d\d[ -]?)?(?:9[ .]?)?\d{4}[ .-]?\d{4}(?![\d/-])"
    r"|\b\d[\d./-]{9,}\d",
    re.IGNORECASE,
)
_SEPARATOR = re.compile(r"[\n;|,•·]|\s[-–—/]\s|(?<=\w{3})\.\s")
_OFFSET = re.compile(r"(?:utc|gmt)? ?([+-]) ?0?(\d|1[0-2])(?::00|h)?")
_OF_A_KEY = {"tax_id", "pix_key", "phone", "email"}
_OPENING = 8  # How many of a message's first words can say that it gives one's own details.


class Doubt(NamedTuple):
    """Eleven digits, with each field and value that they may be."""

    typed: str
    options: tuple[tuple[str, str], ...]


@dataclass
class Details:
    values: dict[str, str | None] = field(default_factory=dict)  # None removes one.
    doubts: list[Doubt] = field(default_factory=list)
    wrong: dict[str, str] = field(default_factory=dict)  # What was typed for a field, and is none.
    unread: list[str] = field(default_factory=list)
    has_a_key: bool = False
    is_plain: bool = False  # It has a key or opens with a label, so it can hardly be anything else.
    is_a_customers: bool = False
    names_a_logo: bool = False


class _Piece(NamedTuple):
    kind: str  # "label", "key", "text" or "separator".
    text: str  # For a label, its field.


def speaks_of_own_details(text: Text) -> bool:
    """As in "my Pix key is", "our details:" and "change the shop's city"."""
    words, lists = text.pieces[:_OPENING], vocabulary("shop")
    for at in range(len(words)):
        if found := lists.at(words, at, "own"):
            return found.key == "details" or bool(_KEY.search(text.typed))
        if not lists.at(words, at, "filler") and words[at].kind == "word":
            return False
    return False


def read_one(name: str, typed: str, kind: str | None = None) -> Details:
    """The answer for one field. `kind` is what a Pix key was said to be."""
    from acopla_bot.reading.articles.seller import pix_keys, tax_id

    value: str | None = typed
    if name == "pix_key":
        keys = [
            each
            for each in pix_keys(typed)
            if kind not in ("phone", "tax_id") or (each[0] == "+") == (kind == "phone")
        ]
        may_be_a_phone = re.fullmatch(r"\d{11}", typed) and keys and keys[-1][0] == "+"
        if len(keys) > 1 or (may_be_a_phone and kind != "phone"):
            return Details(doubts=[Doubt(typed, tuple((name, each) for each in keys))])
        value = next(iter(keys), None)
    elif name in ("tax_id", "time_zone"):
        value = tax_id(typed) if name == "tax_id" else _time_zone(typed)
    elif len(typed) > LONGEST:
        return Details(unread=[typed])
    return Details({name: value}) if value else Details(wrong={name: typed})


def read_details(text: Text, known: Mapping[str, str | None] | None = None) -> Details:
    """`known` has the shop's present details, for "the Pix key is the CNPJ"."""
    reader = _Reader(known or {})
    for is_a_separator, run in groupby(_pieces(text), lambda each: each.kind == "separator"):
        if not is_a_separator:
            reader.read_clause(list(run))
    return reader.finish()


class _Reader:
    def __init__(self, known: Mapping[str, str | None]) -> None:
        self.said, self.known = Details(), known
        self.labels: list[str] = []  # Those that wait for their value.
        self.keys: list[tuple[str, str]] = []  # Each with its kind.
        self.contact: list[str] = []
        self.bare: list[str] = []  # Text with no label.
        self.same: dict[str, str] = {}  # As in "Pix is the CNPJ": the kind of key for a field.
        self.is_labelled = False  # The message opens with a label.
        self.last = ""  # The field that the last text went to.

    def read_clause(self, pieces: list[_Piece]) -> None:
        if len(self.labels) > 1 or pieces[0].kind == "label":
            self._drop_labels()
        self.is_labelled |= pieces[0].kind == "label" and not self.bare
        current = ""  # A contact takes all that follows it in the clause.
        for at, (kind, text) in enumerate(pieces):
            if kind == "label":
                self._label(text)
                current = ""
                continue
            labels, self.labels = self.labels or [current] * bool(current), []
            before_a_phone = any(
                "phone" in (each.text, _kind_of(each.text)) for each in pieces[at + 1 : at + 2]
            )
            if kind == "key":
                self._key(labels, text)
            else:
                is_a_person = before_a_phone and self.keys and len(text.split()) < 3
                self._text(labels or ["contact"] * bool(is_a_person and self._has_a_city()), text)
            current = "contact" if labels[:1] in (["contact"], ["phone"]) else ""
        if "pix_key" in self.labels and len(pieces) > 1:
            self._drop_labels()

    def _has_a_city(self) -> bool:
        return "city" in self.said.values or len(self.bare) > 1

    def _label(self, name: str) -> None:
        self.said.names_a_logo |= name == "logo"
        self.said.is_a_customers |= name == "customer"
        goes_with_pix = name in _OF_A_KEY | {"same"} and len(self.labels) == 1
        if "pix_key" in self.labels and not goes_with_pix:
            self._drop_labels()
        if name not in ("logo", "details", *self.labels):
            self.labels.append(name)

    def _drop_labels(self) -> None:
        """No value came. "Pix is the CNPJ" needs none, and nor does "remove the Pix key"."""
        labels, self.labels = self.labels, []
        others = [each for each in labels if each not in ("pix_key", "none")]
        if "none" in labels:
            fields = ("contact" if each in ("phone", "email") else each for each in labels)
            named = {"name", "city", "contact", "tax_id", "pix_key"}.intersection(fields)
            self.said.values |= dict.fromkeys(named)
        elif "pix_key" in labels or labels == ["tax_id", "same"]:
            name = "pix_key" if "pix_key" in labels else "tax_id"
            if kind := next((each for each in others if each not in ("same", name)), None):
                self.same[name] = kind
            elif self.keys:
                kind, typed = self.keys[-1]
                self._set(name, typed, kind)
                if "same" not in labels and self.contact == [typed]:
                    self.contact.clear()  # The label came after its key, which is no contact.

    def _key(self, labels: list[str], typed: str) -> None:
        said, kind = self.said, _kind_of(typed)
        said.has_a_key = True
        if {"other", "customer", "none"}.intersection(labels):
            said.unread.append(typed)
            return
        named = next((each for each in labels if each in ("tax_id", "phone", "email")), None)
        self.keys.append((named or kind, typed))
        if "pix_key" in labels:
            self._set("pix_key", typed, named)
            labels = labels[: labels.index("pix_key")]
            if not labels:
                return
        if "tax_id" in labels or (kind == "tax_id" and not labels):
            self._set("tax_id", typed)
        elif kind == "eleven" and not labels:
            as_a_cpf = read_one("tax_id", typed).values.get("tax_id")
            options = [("tax_id", as_a_cpf)] if as_a_cpf else []
            said.doubts.append(Doubt(typed, (*options, ("contact", typed))))
        elif kind == "random":
            self._set("pix_key", typed)
        else:
            self.contact.append(typed)

    def _text(self, labels: list[str], typed: str) -> None:
        name, lists = labels[-1] if labels else "", vocabulary("shop")
        last, self.last = self.last, name
        if {"other", "customer", "none"}.intersection(labels):
            self.said.unread.append(typed)
        elif "pix_key" in labels and len(labels) > 1:
            self.labels = labels
            self._drop_labels()
            self._text([], typed)
        elif name in ("contact", "phone", "email"):
            self.contact.append(typed)
        elif name in ("name", "city", "tax_id", "pix_key", "time_zone"):
            self._set(name, typed)
        elif lists.lists(typed, "state") and last == "city":
            self.said.values["city"] = f"{self.said.values.get('city')}/{typed}"
        elif lists.lists(typed, "state") and not last and self.bare:
            self._set("city", f"{self.bare.pop()}/{typed}")
        elif lists.lists(typed, "company") and not last and self.bare:
            self.bare[-1] += f" {typed}"
        elif lists.at(tokenize(typed), 0, "street"):
            self.said.unread.append(typed)
            self.last = "other"
        else:
            self.bare.append(typed)

    def _set(self, name: str, typed: str, kind: str | None = None) -> None:
        """A second value for one field is not used."""
        said, one = self.said, read_one(name, typed, kind)
        if said.values.get(name):
            said.unread += [] if one.values.get(name) == said.values[name] else [typed]
            return
        said.values |= one.values
        said.wrong |= one.wrong
        said.doubts += one.doubts
        said.unread += one.unread

    def finish(self) -> Details:
        self._drop_labels()
        self._place_bare_text()
        if self.contact:
            self._set("contact", " ".join(self.contact))
        said = self.said
        for name, kind in self.same.items():
            keys = [typed for each, typed in self.keys if each == kind]
            if len(keys := keys or [self.known.get(kind) or "?"]) == 1:
                self._set(name, keys[0], kind)
            else:
                said.unread.append(" / ".join(keys))
        said.is_plain = said.has_a_key or (self.is_labelled and bool(said.values or said.wrong))
        said.names_a_logo &= said.is_plain or not (said.values or said.unread)
        return self.said

    def _place_bare_text(self) -> None:
        """A city is known by its state, or by being all that is left after the name."""
        values, bare = self.said.values, self.bare
        for each in [each for each in bare if _ends_in_a_state(each)][-1:]:
            if "city" not in values:
                self._set("city", each)
                bare.remove(each)
        is_a_letterhead = len(bare) + len(values) + len(self.contact) > 2
        if bare and "name" not in values and (is_a_letterhead or not self.known.get("name")):
            self._set("name", bare.pop(0))
        words = [each for each in bare if not re.search(r"\d", each)]
        if len(words) == 1 and "name" in values and "city" not in values:
            self._set("city", words[0])
            bare.remove(words[0])
        self.said.unread += bare


def _pieces(text: Text) -> Iterator[_Piece]:
    typed, done = text.typed, 0
    spans = [(*each.span(), _Piece("key", each[0])) for each in _KEY.finditer(typed)]
    for start, end, piece in (*_labels(text), *_separators(typed)):
        if not any(start < other[1] and other[0] < end for other in spans):
            spans.append((start, end, piece))
    for start, end, piece in (*sorted(spans), (len(typed), 0, _Piece("separator", ""))):
        if between := _without_filler(typed[done:start]):
            yield _Piece("text", between)
        yield piece
        done = end


def _separators(typed: str) -> Iterator[tuple[int, int, _Piece]]:
    return ((*each.span(), _Piece("separator", "")) for each in _SEPARATOR.finditer(typed))


def _labels(text: Text) -> Iterator[tuple[int, int, _Piece]]:
    """A capital in mid-clause makes a word such as "City" part of a name, unless a colon follows."""
    words, typed = text.pieces, text.typed
    labels = list(vocabulary("shop").scan(words, "labels", "phrases"))
    if len(labels) == 1 and labels[0].table == "phrases" and not _KEY.search(typed):
        return  # "We are in a hurry" gives no city.
    for found in labels:
        start, end = words[found.start].start, words[found.end - 1].end
        before = words[found.start - 1] if found.start else None
        is_inside = before and before.kind == "word" and words[found.start].capital
        is_a_name = is_inside and found.key not in _OF_A_KEY and typed[end : end + 1] != ":"
        if not (is_a_name or (found is labels[0] and _opens_a_name(text, labels))):
            yield start, end, _Piece("label", found.key)


def _opens_a_name(text: Text, labels: list[Found]) -> bool:
    """As in "City Bearings, CNPJ…", where nothing else gives the name."""
    first, words = labels[0], text.pieces
    if first.start or first.end != 1 or len(words) < 2 or not _KEY.search(text.typed):
        return False
    is_a_label = any(each.start == 1 or each.key == "name" for each in labels)
    may_be_a_word = first.key in ("city", "none", "pix_key", "other")
    return may_be_a_word and words[1].kind == "word" and words[1].capital and not is_a_label


def _without_filler(typed: str) -> str:
    """Filler with a capital stays before other words, as in "A Casa das Correias"."""
    words = [each for each in tokenize(typed) if each.kind not in ("mark", "newline")]
    found = vocabulary("shop").scan(words, "filler")
    filler = {at for each in found for at in range(each.start, each.end)}
    if len(filler) == len(words):
        return ""
    kept = [each for at, each in enumerate(words) if at not in filler or each.capital]
    start = kept[0].start - bool(
        re.search(r"[+-]$", typed[: kept[0].start]) and kept[0].kind == "digits"
    )
    return " ".join(typed[start : kept[-1].end].split())


def _kind_of(key: str) -> str:
    digits = len(re.sub(r"\D", "", key))
    if "@" in key:
        return "email"
    if len(key) == 36:
        return "random"
    if re.fullmatch(r"\d{11}", key):
        return "eleven"
    is_a_tax_id = re.search(r"/|^\d{3}\.\d{3}\.", key) or (len(key) >= 14 and key.isalnum())
    return "tax_id" if is_a_tax_id else "phone" if digits >= 8 else ""


def _ends_in_a_state(typed: str) -> bool:
    *city, state = re.split(r"[ /(-]+", typed)
    return bool(city) and len(state) == 2 and vocabulary("shop").lists(state, "state")


def _time_zone(typed: str) -> str | None:
    if offset := _OFFSET.fullmatch(typed.lower()):
        return f"Etc/GMT{-int(offset[1] + offset[2]):+d}"  # These names have the sign reversed.
    if listed := vocabulary("shop").keys_in(tokenize(typed), "zones"):
        return listed.pop() if len(listed) == 1 else None
    wanted = typed.lower().replace(" ", "_")
    named = (each for each in available_timezones() if f"/{each.lower()}".endswith(f"/{wanted}"))
    return min(named, default=None)
