"""Whatever is written like another make's designation: a name, perhaps letters, perhaps a size."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice

from acopla_bot.reading.context import tags
from acopla_bot.reading.makes.pieces import Pieces, cut, ways_to_type
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import Found, Vocabulary
from acopla_core.catalogue.other_makes import Make, other_makes
from acopla_core.lookup import lookup

Places = tuple[int, int]  # In pieces.

_MOST = 40  # More names than a message can be answered for.
_LABEL_REACH = 30  # In pieces, from a name to a size that has its own label.
_NAME_TABLES = ("names", "sure", "ambiguous", "makers")
_GAP = frozenset("/.:#°()-")
_LABELS = tags("size_label family_label")
BETWEEN = _LABELS | tags("coupling element of")
_UNITS = tags(
    "cv hp kw mw watt rpm poles hz volt amp nm kgfm mm cm inch degree celsius other_unit",
    "hour day week month year times pieces starts",
)


@dataclass(frozen=True)
class Designation:
    make: Make | None
    places: tuple[Places, ...]  # The name with its size; then a size that stands apart.
    name: str  # As it was found: "ktr", "l".
    numbers: tuple[int, ...] = ()
    variants: tuple[str, ...] = ()
    is_ambiguous: bool = False
    is_a_firm: bool = False

    def covers(self, at: int) -> bool:
        return any(start <= at < end for start, end in self.places)


@cache
def _lists() -> Vocabulary:
    """The subject's words, and those of each make."""
    lists = Vocabulary("makes")
    for make in other_makes().makes:
        for table, names in zip(
            _NAME_TABLES[1:], (make.names, make.ambiguous, make.makers), strict=True
        ):
            for name in names:
                lists.add(table, make.name, ways_to_type(name))
        for letters in (*make.types, *make.variants):
            lists.add(f"letters of {make.name}", letters, ways_to_type(letters))
        for element in make.elements:  # A hardness is listed by its figure alone.
            ways = element.split()[:1] if element[0].isdigit() else ways_to_type(element)
            lists.add("elements", make.name, ways)
    return lists


@cache
def _names_with_letters() -> dict[str, tuple[str, str]]:
    """'RotexGS', and its two parts."""
    return {
        name + letters: (name, letters)
        for make in other_makes().makes
        for name in (each.replace(" ", "") for each in make.names)
        for letters in (*make.types, *make.variants)
    }


def pieces_of(text: Text) -> Pieces:
    pieces: list[Token] = []
    for each in text.pieces:
        if parts := _names_with_letters().get(each.text):
            pieces += cut(each, *parts)
        elif each.kind == "digits" and (letter := text.typed[each.start]).isalpha():
            pieces += cut(each, letter, each.text[1:])  # Stage 1 takes "l100" for a misread 1100.
        else:
            pieces.append(each)
    return Pieces(text, pieces, _lists())


def designations(said: Pieces) -> list[Designation]:
    found: list[Designation] = []
    for each in islice(_named(said), _MOST):
        if not any(other.covers(each.places[0][0]) for other in found):
            found.append(each)
    return sorted(found, key=lambda each: each.make is None)


def _named(said: Pieces) -> Iterator[Designation]:
    for name in said.lists.scan(said.all, *_NAME_TABLES):
        written = "".join(each.text for each in said.all[name.start : name.end])
        figure = said[name.end + (said[name.end].text == "-")].text
        is_short = len(written) <= 2
        if said.continues_a_word(name.start) or (is_short and not figure[:2].isdigit()):
            continue
        make = other_makes().named(name.key)
        each = Designation(
            make,
            ((name.start, name.end),),
            written,
            is_ambiguous=name.table == "ambiguous" or name.key == "another_make",
            is_a_firm=make is None or name.table == "makers",
        )
        if make:
            each = _with_a_size(said, each, make) if make.sizes else _with_a_model(said, each)
        start, end = each.places[0]
        runs_on = said[end].kind == "word" and said.continues_a_word(end)
        is_whole = not runs_on and (not is_short or (each.numbers and len(figure) > 1))
        if is_whole and not lookup(said.typed(start, end)):  # A printed equivalent is ours to find.
            yield each


def number_at(said: Pieces, at: int) -> int | None:
    """A whole one of up to three digits that has no unit, and begins no fraction."""
    if not (said[at].text.isdecimal() and len(said[at].text) <= 3) or _is_a_unit(said, at + 1):
        return None
    slash = at + 1 + (len(said[at + 1].text) == 1 and said[at + 1].kind == "digits")
    below = said[slash + 1]
    is_a_fraction = said[slash].text == "/" and below.kind == "digits" and len(below.text) == 1
    return None if is_a_fraction and below.glued else int(said[at].text)


def spelt_at(said: Pieces, at: int) -> tuple[int, Places] | None:
    """'Quarenta e dois'."""
    if "spelt" not in said.tags(at) or "figure" not in said.tags(at):
        return None
    word = next((each for each in said.text.words if each.start == said[at].start), None)
    if word is None or word.kind != "number" or word.meaning.value % 1:
        return None
    end = at + sum(each.start < word.end for each in said.all[at : at + 12])
    return None if _is_a_unit(said, end) else (int(word.meaning.value), (at, end))


def letters_at(said: Pieces, at: int, make: Make) -> Found | None:
    return said.phrase(at, f"letters of {make.name}")


def _is_a_unit(said: Pieces, at: int) -> bool:
    if said.tags(at) & _UNITS:
        return not said.phrase(at, "makes", "no_unit")
    return bool(said.phrase(at, "makes", "unit") or said.phrase(at, "makes", "hardness"))


def _past_a_gap(said: Pieces, at: int) -> int:
    return next((each for each in (at, at + 1) if said[each].text not in _GAP), at + 2)


def _with_a_model(said: Pieces, bare: Designation) -> Designation:
    """'Omega E20', 'Acriflex AG 082'."""
    start, end = bare.places[0]
    at = _past_a_gap(said, end)
    at += "size_label" in said.tags(at)
    if said[at].kind == "word" and len(said[at].text) <= 3:
        if len(said[at].text) > 1 and said.tags(at) & (_UNITS | tags("link for with")):
            return bare
        at += 1 + (said[at + 1].text == "-")
    if (number := number_at(said, at)) is None:
        return bare
    end = at + 1
    if said[end].text == "/" and said[end + 1].kind == "digits" and said[end + 1].glued:
        end += 2
    elif said.continues_a_word(end) and len(said[end].text) <= 2:
        end += 1
    return replace(bare, places=((start, end),), numbers=(number,))


def _with_a_size(said: Pieces, bare: Designation, make: Make) -> Designation:
    start, end = bare.places[0]
    at, letters, is_announced = _lead(said, end, make)
    number = number_at(said, at)
    # In "a Rotex de 3 anos" or "Rotex e 2 cubos", the figure is no size.
    if number is not None and (is_announced or make.size(number)):
        end, last = past_the_size(said, at, make)
        more, end = _more_sizes(said, end, make)
        variants = variants_in(make, [*letters, *last])
        return replace(bare, places=((start, end),), numbers=(number, *more), variants=variants)
    end, letters = _past_letters(said, end, make)
    bare = replace(bare, places=((start, end),), variants=variants_in(make, letters))
    apart = spelt_at(said, end) or _size_before(said, start) or _labelled_size(said, end)
    if not apart or len(bare.name) <= 2 or not make.size(apart[0]):
        return bare
    return replace(bare, places=(*bare.places, apart[1]), numbers=(apart[0],))


def _lead(said: Pieces, at: int, make: Make) -> tuple[int, list[str], bool]:
    """From a name to its size: where that would be, the letters on the way, and whether the last
    word is one that only a size follows."""
    letters: list[str] = []
    is_announced = True
    for _ in range(4):
        word = _past_a_gap(said, at + (said[at].text == ","))
        if found := letters_at(said, word, make):
            letters.append(found.key)
            at, is_announced = found.end, found.key in make.types or "and" not in said.tags(word)
        elif "of" in said.tags(word - 1) and "family_label" in said.tags(word):
            break  # "O Rotex da linha 28" is on a production line.
        elif said[word].kind == "word" and (
            said.tags(word) & BETWEEN or said.phrase(word, "makes", "between")
        ):
            at, is_announced = word + 1, not said.tags(word) & tags("link of element")
            is_announced |= bool(said.tags(word) & _LABELS)
        else:
            break
    return _past_a_gap(said, at), letters, is_announced


def past_the_size(said: Pieces, at: int, make: Make) -> tuple[int, list[str]]:
    """'Rotex 42/55' names the larger hub too, and 'F70B' the hub's kind."""
    slash, hub = said[at + 1], said[at + 2]
    has_a_hub = slash.text == "/" and hub.glued and hub.text.isdigit() and len(hub.text) == 2
    at += 3 if has_a_hub else 1
    end, letters = _past_letters(said, at, make)
    return (at, []) if said[end].kind == "digits" else (end, letters)


def _past_letters(said: Pieces, at: int, make: Make) -> tuple[int, list[str]]:
    """A letter that stands alone may be a word, so it never makes a variant."""
    found = letters_at(said, at + (said[at].text in ("/", "-")), make)
    if found and len(found.key) == 1 and not said.continues_a_word(found.start):
        found = None if found.key in make.variants or "link" in said.tags(found.start) else found
    return (found.end, [found.key]) if found else (at, [])


def variants_in(make: Make, letters: list[str]) -> tuple[str, ...]:
    return tuple(each.upper() for each in letters if each in make.variants)


def _more_sizes(said: Pieces, end: int, make: Make) -> tuple[list[int], int]:
    """'Rotex 38, 42 e 48'."""
    numbers: list[int] = []
    while said.tags(end) & tags("comma and or by") or said.phrase(end, "makes", "joiner"):
        is_an_article = len(said[end + 1].text) == 1 and "link" in said.tags(end + 1)
        at = end + 1 + (is_an_article and said[end + 1].kind == "word")
        is_alone = said[at + 1].kind in ("word", "edge") or "break" in said.tags(at + 1)
        number = number_at(said, at)
        if number is None or not (is_alone and make.size(number)):
            break
        numbers.append(number)
        end = at + 1
    return numbers, end


def _size_before(said: Pieces, name: int) -> tuple[int, Places] | None:
    """'A size 42 Rotex'. Not 'eixo 42 rotex', nor the hardness '70 HRC'."""
    at = name - 1
    is_led = at == 0 or "size_label" in said.tags(at - 1) or said.phrase(at - 1, "makes", "article")
    is_whole = said[at].text.isdecimal() and len(said[at].text) in (2, 3) and not said[name].glued
    return (int(said[at].text), (at, name)) if is_led and is_whole else None


def _labelled_size(said: Pieces, start: int) -> tuple[int, Places] | None:
    """'É um Rotex, acho que tamanho 42'."""
    for label in range(start, start + _LABEL_REACH):
        if "size_label" in said.tags(label):
            at = label + 1 + bool(said.tags(label + 1) & tags("link colon"))
            if (number := number_at(said, at)) is not None:
                return number, (label, at + 1)
    return None
