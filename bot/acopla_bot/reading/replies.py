"""Words that mean something only after another message: "yes", "next", "and the 97?"."""

from enum import StrEnum, auto
from typing import TYPE_CHECKING

from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.duty.reading import says_unsure
from acopla_bot.reading.facts import KIND, About, Fact, covered
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import Found, vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.words import name_key

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse

_PADDING = tags("break link filler")
_BESIDE_A_NAME = _PADDING | tags(
    "and on of for with element hub coupling size_label family_label dash"
)
_NAMES = (About.SIZE, About.FAMILY, About.UNKNOWN_MODEL)
_LONGEST = 12  # In words.


class ShortReply(StrEnum):
    YES = auto()
    NO = auto()
    UNSURE = auto()
    NEXT = auto()
    BACK = auto()
    UNDO = auto()
    CANCEL = auto()
    REPEAT = auto()


def short_reply(text: Text) -> ShortReply | None:
    """If that is all that the text says. Of "ok, next", the last counts."""
    if says_unsure(text.typed):
        return ShortReply.UNSURE
    if len(text.words) > _LONGEST:
        return None
    found = list(vocabulary("replies").scan(text.words, "replies", "courtesy"))
    keys = [ShortReply(each.key) for each in found if each.table == "replies"]
    if not keys or (ShortReply.NO in keys and keys[-1] is ShortReply.YES):
        return None
    # What undoes or ends something takes fewer words beside it: "esquece o cliente" cancels nothing.
    is_drastic = keys[-1] in (ShortReply.BACK, ShortReply.UNDO, ShortReply.CANCEL)
    padding = tags("corrector") if is_drastic else tags("corrector link filler")
    listed = {at for each in found for at in range(each.start, each.end)}
    rest = (each for at, each in enumerate(text.words) if at not in listed and each.kind != "mark")
    return keys[-1] if all(tags_of(each) & padding for each in rest) else None


def pointing(text: Text) -> list[Found]:
    return list(vocabulary("replies").scan(text.words[: 2 * _LONGEST], "pointing"))


def is_elliptical(text: Text, context: Context, facts: list[Fact]) -> bool:
    """It only points at another size, family or part, and leaves the question to be understood."""
    if len(text.words) > _LONGEST:
        return False
    found = [*pointing(text), *vocabulary("replies").scan(text.words, "courtesy", "pronouns")]
    listed = [(text.words[each.start].start, text.words[each.end - 1].end) for each in found]
    named = covered(each for each in facts if each.about in _NAMES and not each.denied)
    rest = [
        token
        for at, token in enumerate(context.tokens)
        if at not in named and not any(start <= token.start < end for start, end in listed)
    ]
    figures = sum("figure" in each.tags for each in rest)
    pointed = {each.key for each in found if each.table == "pointing"}
    has_a_subject = named or figures or pointed - {"at"} or context.present & tags("element hub")
    return bool(
        (
            pointed
            or (named and "question" in context.present)
            or any(each.role == KIND for each in facts)
            or (figures and context[0] & tags("of_the on"))
        )
        and has_a_subject
        and figures <= (not named)
        and all(each.tags & _BESIDE_A_NAME or "int" in each.tags for each in rest)
    )


def another_thing(text: Text, context: Context) -> str | None:
    """What a question is about, if that is no coupling: "a montagem do rolamento 6205"."""
    for at in context.having(tags("off_topic")):
        if context[at - 1] & tags("of of_the link") and not context.present & tags(
            "coupling element hub"
        ):
            return context.written(text.typed, at, at + 1 + ("figure" in context[at + 1]))
    return None


def machine_among(known: Request, parse: "Parse") -> str | None:
    """ "Centrífuga", when the question is which pump."""
    machines = catalogue().machines.by_id
    offered = [machines[each] for each in known.doubts.get(Topic.MACHINE, ()) if each in machines]
    if not offered:
        return None
    if not (words := parse.telling_words) or parse.has("not"):
        return None
    named = [
        each.id
        for each in offered
        if any(words <= name_key(name) for name in (each.pt, each.en, *each.synonyms))
    ]
    return named[0] if len(named) == 1 else None


def may_be_a_size(token: Token) -> bool:
    """The two of "the two halves" is a count, though some sizes have that number."""
    return "int" in token.tags and not ("spelt" in token.tags and token.meaning.value < 10)


def size_number(context: Context, facts: list[Fact], is_elliptical: bool) -> str | None:
    """The 97 of "and the 97?" and of "how do I fit the 97": a bare number after an article."""
    if any(each.about in (About.SIZE, About.UNKNOWN_MODEL) for each in facts):
        return None
    figures = list(context.having(tags("figure")))
    if len(figures) != 1 or not may_be_a_size(context.tokens[at := figures[0]]):
        return None
    is_bare = any(each.about is About.BARE and each.start == at for each in facts)
    before = context.tokens[max(at - 1, 0) : at]
    number = f"{context.tokens[at].meaning.value:g}"
    articles = vocabulary("replies").keys_in(before, "articles") if is_bare else set()
    is_one_of_ours = "question" in context.present and catalogue().numbered(number)
    is_named = "definite" in articles or (articles and is_one_of_ours)
    return number if is_elliptical or is_named else None
