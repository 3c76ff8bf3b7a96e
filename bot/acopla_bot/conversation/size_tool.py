"""What every tool that acts on one size shares: finding which size is meant."""

from collections.abc import Callable
from dataclasses import dataclass

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.flat import Reading, read
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.tools import Tool
from acopla_bot.ui import sizes
from acopla_bot.ui.actions import Action
from acopla_core.catalogue import Size, catalogue
from acopla_core.lookup import By, near_misses

WHICH_SIZE = "size"  # The side question.
_LONGEST_KEPT = 300


@dataclass(frozen=True)
class SizeTool:
    tool: Tool
    use: Callable[[Turn, Size, Reading], Turn]

    def typed(self, turn: Turn, message: Typed) -> Turn:
        said, tool = read(message.text), self.tool
        if len(said.matches) > 1:
            prompt = Prompt(awaiting=WHICH_SIZE, subject=tool, text=message.text[:_LONGEST_KEPT])
            return turn.remember(prompt=prompt).say(sizes.several(turn.t, tool, said.matches))
        if said.matches:
            match = said.matches[0]
            told = tool is Tool.CARD or match.by is By.INFERRED or match.model
            turn = turn.preface(sizes.how_found(turn.t, match) if told else None)
            return self.on(turn, match.size, said)
        if said.unknown_model:
            return not_found(turn, said.unknown_model, tool)
        if size := catalogue().size(turn.conversation.size or ""):
            latest = turn.conversation.latest if turn.conversation.shown else None
            machine = said.request.machine or (latest.request.machine if latest else None)
            return self.on(turn, size, said.about(machine))
        return turn.press(Action.WHICH, tool)

    def tapped(self, turn: Turn, key: str, machine: str = "") -> Turn:
        """If this picks one of the sizes that a text could mean, the rest of that text holds."""
        prompt, size = turn.side_question, the_size(key)
        said = read(prompt.text) if prompt and prompt.subject == self.tool else Reading()
        meant = any(match.size is size for match in said.matches)
        return self.on(turn.untapped(), size, said if meant else Reading().about(machine or None))

    def on(self, turn: Turn, size: Size, said: Reading) -> Turn:
        return self.use(turn.remember(size=size.key), size, said)


def not_found(turn: Turn, query: str, tool: Tool = Tool.CARD) -> Turn:
    return turn.say(sizes.not_found(turn.t, tool, query, near_misses(query)))
