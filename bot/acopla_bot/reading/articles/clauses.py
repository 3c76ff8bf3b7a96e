"""An order cut into clauses of one article each, without the figures that count nothing."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from acopla_bot.reading.articles.descriptions import OTHER_THINGS, PART_OF_A_CODE
from acopla_bot.reading.articles.words import PARTS, first, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.tokens import Token

ARTICLE = PARTS | tags("name family coupling complete pair in_focus just_named")
NEW_LINE = tags("newline item semicolon")
CUTS = NEW_LINE | tags("comma question and plus corrector taken")
_MACHINES = tags("machine equipment motor gearbox")
_LONGEST_DESTINATION = 16  # In words.

Words = list[Token]


def clauses(words: Words) -> Iterator[tuple[frozenset[str], Words]]:
    """Each with the tags of the marks and words that part it from the one before.

    A bore is one token tagged `note`, and a machine or a tag one tagged `destination`.
    """
    return _cut(_with_asides(_without_entry_numbers(words)))


def is_a_code(words: Words, at: int) -> bool:
    """Four digits or more are a shop's code or a bearing's number, sooner than a quantity."""
    return "figure" in tags_at(words, at) and words[at].text.isdigit() and len(words[at].text) > 3


def is_marked(words: Words, at: int) -> bool:
    """Whether a word marks this number as a quantity: '4 pçs', '4x', 'qtde: 4', '4 de cada'."""
    before = at - 1 - bool(tags_at(words, at - 1) & {"colon", "dot", "equals"})
    after = tags_at(words, at + 1)
    is_beside = "times" in after and is_a_code(words, at + 2) and not is_a_code(words, at)
    if is_beside and not tags_at(words, at - 1) & (OTHER_THINGS | {"unknown", "times"}):
        return "num" in words[at].tags  # '2 x 6205'
    if (
        is_a_code(words, at)
        and "times" in tags_at(words, before)
        and at > 1
        and is_marked(words, at - 2)
    ):
        return False
    # In '35x52x8' the x parts dimensions.
    times_after = "times" in after and "figure" not in tags_at(words, at + 2)
    times_before = "times" in tags_at(words, before) and not (
        "figure" in tags_at(words, before - 1) and (words[before].glued or "times" in after)
    )
    return "num" in words[at].tags and bool(
        after & {"pieces", "of_each", "box"}
        or "quantity" in tags_at(words, before)
        or times_after
        or times_before
    )


def _without_entry_numbers(words: Words) -> Words:
    """'Item 3', '3)', the 10 of '10 - ELEMENTO GR 128 - 04 PÇS', and '010', '020', '030'."""
    starts = [at for at in range(len(words)) if not at or words[at - 1].tags & NEW_LINE]
    numbered = [at for at in starts if "figure" in words[at].tags]
    steps = {words[b].meaning.value - words[a].meaning.value for a, b in pairwise(numbered)}
    counts_up, dropped = steps in ({1}, {10}), set[int]()
    for at in numbered:
        end = at + (first(words[at:], NEW_LINE) or len(words) - at)
        mark = tags_at(words, at + 1) & {"dash", "dot", "close", "colon"}
        rest = words[at + 1 + bool(mark) : end]
        leads = len(rest) > 1 and "num" in rest[0].tags and "figure" not in rest[1].tags
        ends = len(rest) > 1 and "figure" in rest[-1].tags and rest[-2].tags & (ARTICLE | {"dash"})
        is_counted = leads or ends or any(is_marked(rest, each) for each in range(len(rest)))
        signs = bool(mark) + counts_up + bool(is_counted)
        if rest and not is_marked(words, at) and (signs > 1 or mark & {"close", "dot"}):
            dropped.update(range(at, end - len(rest)))
    for at, word in enumerate(words):
        labels = "entry" in word.tags and "figure" in tags_at(words, at + 1)
        line = words[at + 2 :][: first(words[at + 2 :], NEW_LINE)] if labels else []
        if first(line, OTHER_THINGS | {"name"}) is not None:
            dropped.update((at, at + 1))
    return [each for at, each in enumerate(words) if at not in dropped]


def _with_asides(words: Words) -> Words:
    kept: Words = []
    at, follows_an_article = 0, False  # On the same line.
    while at < len(words):
        machine = partial(_machine, follows_an_article=follows_an_article)
        for name, rule in (("note", _bore), ("destination", machine), ("filler", _reference)):
            if (end := rule(words, at)) > at:
                kept.append(replace(words[at], end=words[end - 1].end, tags=tags(name)))
                break
        else:
            kept.append(words[at])
        start, at = at, max(end, at + 1)
        for each in words[start:at]:
            is_on_its_line = not each.tags & NEW_LINE
            follows_an_article = is_on_its_line and (
                follows_an_article or bool(each.tags & ARTICLE)
            )
    return kept


def _is_loose(words: Words, at: int) -> bool:
    """A figure that counts nothing after it."""
    counts = tags_at(words, at + 1) & (ARTICLE | OTHER_THINGS)
    return "figure" in tags_at(words, at) and not (counts or is_marked(words, at))


def _past_glued(words: Words, at: int) -> int:
    """The end of 'BC-101A' or '12/03/2026'."""
    while at < len(words) and words[at].glued and not words[at].tags & (CUTS | {"close", "colon"}):
        at += 1
    return at


def _bore(words: Words, at: int) -> int:
    """'Furo 28', 'furos de 28 e 32 mm' and 'bored to 1 1/8"'."""
    if not words[at].tags & {"bore", "shaft", "diameter"}:
        return at
    end, joins = at, tags("of to for with colon diameter and by slash times")
    after = at + 1
    while True:
        while tags_at(words, after) & joins:
            after += 1
        is_sure = "figure" in tags_at(words, after) and (end == at or words[after].glued)
        if not (_is_loose(words, after) or (is_sure and "pieces" not in tags_at(words, after + 1))):
            return end
        if end > at and words[after].meaning.value < 10 and "mm" in words[end - 1].tags:
            return end  # "Furo 28 mm x 4"
        end = after + 1
        while tags_at(words, end) & {"slash", "mm", "inch"} or (
            "figure" in tags_at(words, end)
            and "slash" in tags_at(words, end - 1) | tags_at(words, end + 1)
        ):
            end += 1
        after = end
        if not tags_at(words, after) & joins:
            return end


def _machine(words: Words, at: int, follows_an_article: bool) -> int:
    """'Tag BC-101', 'pra bomba 3' and 'Exaustor 2:', but not the 'motor' of '1 motor'."""
    word, before = words[at], tags_at(words, at - 1)
    is_a_label = "tag_label" in word.tags
    if not (is_a_label or word.tags & _MACHINES) or word.tags & ARTICLE or "num" in before:
        return at
    end = at + 1 + (is_a_label and "colon" in tags_at(words, at + 1))
    while end < min(len(words), at + _LONGEST_DESTINATION) and not words[end].tags & (
        ARTICLE | CUTS
    ):
        is_a_word = words[end].tags & (_MACHINES | {"unknown"}) or (
            "of" in words[end].tags and tags_at(words, end + 1) & {"unknown", "machine", "process"}
        )
        is_a_code = words[end].kind == "word" and (
            _past_glued(words, end + 1) > end + 1 and words[end + 1].tags & {"dash", "figure"}
        )
        if _is_loose(words, end) and not tags_at(words, end + 1) & {"cv", "hp", "kw", "rpm"}:
            end = _past_glued(words, end + 1)
        elif is_a_word or is_a_code or words[end - 1].tags & {"of", "tag_label"}:
            end = _past_glued(words, end + 1) if is_a_code else end + 1
        else:
            break
    is_for_it = follows_an_article or "colon" in tags_at(words, end)
    is_sold = word.tags & OTHER_THINGS and not (is_for_it and not before & CUTS)
    return at if is_sold or (is_a_label and end == at + 1) else end


def _reference(words: Words, at: int) -> int:
    """'Pedido nº 4512', a date and a time of day."""
    word = words[at]
    if "figure" in word.tags:
        end = _past_glued(words, at + 1)
        rest = words[at + 1 : end]
        is_a_date = sum("slash" in each.tags for each in rest) == 2 or (
            has(rest, "slash") and tags_at(words, at - 1) & {"day", "until"}
        )
        is_a_time = bool(rest) and "hour" in rest[0].tags
        return end if is_a_date or is_a_time else at
    if not word.tags & {"paper"}:
        return at
    after = at + 1
    while tags_at(words, after) & {"colon", "dot", "size_label", "paper"}:
        after += 1
    end = _past_glued(words, after + 1)
    is_long = "figure" in tags_at(words, after) and words[end - 1].end - words[after].start > 3
    is_last = end >= len(words) or "newline" in words[end].tags
    return end if _is_loose(words, after) and (is_long or is_last) else at


def _cut(words: Words) -> Iterator[tuple[frozenset[str], Words]]:
    cut, clause = NEW_LINE, list[Token]()
    for at, word in enumerate(words):
        # A full stop parts sentences, but "10. GR 82" and "ref. 9.17B" have none.
        stops = (
            "stop" in word.tags
            and has(clause, "name")
            and not tags_at(words, at - 1) & {"quantity", "size_label"}
        )
        if (word.tags & CUTS and not joins_one_name(clause, words, at)) or stops:
            if clause:
                yield cut, clause
                cut, clause = tags(), []
            cut |= word.tags
            continue
        named = first(clause, tags("name")) if "name" in word.tags else None
        if named is not None and not _is_the_same(clause[named], word):
            lead = first(clause[named + 1 :], PARTS | tags("num coupling pair not removes"))
            split = len(clause) if lead is None else named + 1 + lead
            if "pieces" in tags_at(clause, split + 1) and not has(clause[:named], "num"):
                split += 2  # "GR 82 4 pçs GR 97 2 pçs"
            elif "times" in tags_at(clause, split - 1):
                split += 1  # "GR 82 x4 GR 97 x2"
            yield cut, clause[:split]
            cut, clause = tags("and"), clause[split:]
        elif _starts_other_goods(words, at) and has(clause, "name"):
            yield cut, clause
            cut, clause = tags("and"), []
        clause.append(word)
    if clause:
        yield cut, clause


def _starts_other_goods(words: Words, at: int) -> bool:
    """'2 GR 82 4 rolamentos' and 'GR 82 com usinagem', but not 'GR 82 com 6 parafusos'."""
    before, after = tags_at(words, at - 1), tags_at(words, at + 1)
    if "figure" not in words[at].tags:
        return "service" in words[at].tags and "with" in before
    goods = {"other_thing"} if "with" in before else OTHER_THINGS
    return bool(after & goods) and "without" not in before


def joins_one_name(clause: Words, words: Words, at: int) -> bool:
    """The 'e' of 'usinagem de furo e chaveta' parts nothing."""
    is_a_thing = has(clause, "other_thing")
    ends = at + 2 >= len(words) or tags_at(words, at + 2) & (CUTS | {"dash"})
    joins = "and" in words[at].tags and "figure" not in tags_at(words, at - 1)
    return bool(is_a_thing and joins and ends and "loose_part" in tags_at(words, at + 1))


def _is_the_same(name: Token, other: Token) -> bool:
    """A name with its code: 'elemento GR 82 9.17B'."""
    coded = [each.meaning[0].by in PART_OF_A_CODE for each in (name, other)]
    sizes = [{match.size.key for match in each.meaning} for each in (name, other)]
    return coded[0] != coded[1] and bool(sizes[0] & sizes[1])
