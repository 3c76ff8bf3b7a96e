"""A text beside the open tasks: which of them accounts for it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from acopla_bot.conversation import stack
from acopla_bot.conversation.feature import Answer, AnyText, Certain, Command, Set
from acopla_bot.conversation.router.ellipsis import wish_in_context
from acopla_bot.conversation.stack import Open
from acopla_bot.conversation.turn import Turn
from acopla_bot.reading.intent import Intent, Wish
from acopla_bot.reading.parse import Parse, Subject
from acopla_core.words import fold

_COMMAND = re.compile(r"/(\w+)(?:@\w+)?(?:\s+(.*))?", re.DOTALL)
SMALL_TALK = {Intent.THANKS, Intent.GREETING, Intent.OTHER}
Step = Callable[[Turn], Turn]


@dataclass(frozen=True)
class Heard:
    """A text, in the light of the conversation so far."""

    turn: Turn
    parse: Parse

    @cached_property
    def tasks(self) -> list[Open]:
        """A reply to someone's message is about that message, and about no open task."""
        return [] if self.turn.message.quoted else stack.listening(self.turn)

    @cached_property
    def wish(self) -> Wish:
        return wish_in_context(self.turn, self.parse)

    def answer_to(self, each: Open) -> Answer | None:
        """What the task would do with the text, if it accounts for it."""
        task, parse = each.task, self.parse
        if not parse.subjects <= task.subjects:
            return None
        answer = task.read(self.turn, each.state, parse)
        if not answer or parse.is_only_figures or (parse.reply and isinstance(answer, Set)):
            return answer
        if isinstance(answer, Certain):
            return answer
        wish = self.wish
        is_a_remark = parse.has("off_topic") or not parse.has_figures or len(parse.text.words) > 7
        is_foreign = (
            wish.intent == Intent.OTHER and is_a_remark and (wish.is_sure or parse.strangers > 1)
        )
        is_chatter = _is_chatter(parse, wish, answer)
        asks_for_more = wish.is_asked or is_chatter or (is_foreign and not parse.subjects)
        if not asks_for_more or wish.intent in task.intents:
            return answer
        if isinstance(answer, AnyText):
            plainly_asks = parse.is_a_question or Subject.SIZE in parse.subjects
            is_polite = wish.is_sure and wish.intent in SMALL_TALK - {Intent.OTHER}
            return None if plainly_asks or is_polite or parse.is_a_whole_drive else answer
        return answer if isinstance(answer, Set) and not (wish.is_asked and wish.is_sure) else None

    @cached_property
    def certain(self) -> Certain | None:
        """The answer of the first task that accounts for every word."""
        answers = map(self.answer_to, self.tasks)
        return next((each for each in answers if isinstance(each, Certain)), None)

    def handler(self, intent: str) -> Step | None:
        row = self.turn.features.intents.get(intent)
        return (lambda turn: row.handler(turn, self.parse)) if row else None

    def start(self, intent: str) -> Step | None:
        """A task of this kind that is already open takes the text, if it can."""
        for each in () if self.parse.is_a_whole_drive else self.tasks:
            is_of_its_kind = intent in each.task.intents and not each.task.is_brief
            if is_of_its_kind and (answer := each.task.read(self.turn, each.state, self.parse)):
                return answer.take
        return self.handler(intent)


def _is_chatter(parse: Parse, wish: Wish, answer: Answer) -> bool:
    """ "My truck has 300 hp" holds a power, but neither answers a question nor corrects a drive."""
    is_surely_foreign = wish.intent == Intent.OTHER and wish.is_sure and parse.strangers
    return bool(is_surely_foreign) and not (isinstance(answer, Set) or parse.is_a_whole_drive)


def command_in(turn: Turn, text: str) -> tuple[Command | None, str] | None:
    """For a text that starts with a slash: its command if there is one, and what follows."""
    found = _COMMAND.fullmatch(text)
    return found and (turn.features.commands_by_name.get(fold(found[1])), found[2] or "")
