"""Finding a size, and opening its card or its dimensions."""

from acopla_bot.conversation.arguments import the_member
from acopla_bot.conversation.events import RepliedTo, Typed
from acopla_bot.conversation.flat import Reading, read
from acopla_bot.conversation.intents import OTHER_MAKE, about_a_coupling, is_a_duty
from acopla_bot.conversation.prices import prices_to_show
from acopla_bot.conversation.size_tool import WHICH_SIZE, SizeTool, not_found
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.parts import screens
from acopla_bot.features.parts.dimensions import dimensions
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_core.catalogue import Size, catalogue


def _card(turn: Turn, size: Size, said: Reading) -> Turn:
    """Its powers are in the unit that the person last typed."""
    latest = turn.conversation.latest
    typed = latest.request.power.unit if latest and latest.request.power else None
    unit = said.power_unit or typed or turn.state.profile.power_unit
    return turn.say(screens.card(turn.t, size, unit, prices_to_show(turn)))


CARD = SizeTool(Tool.CARD, _card)
DIMENSIONS = SizeTool(Tool.DIMENSIONS, lambda turn, size, _: turn.say(dimensions(turn.t, size)))


def part(turn: Turn, text: str) -> Turn:
    if not text.strip():
        return which_size(turn, Tool.CARD)
    return _with_its_tool(turn, text, Tool.CARD) or not_found(turn, text)


def unknown_model(turn: Turn, message: Typed) -> Turn:
    draft = turn.conversation.draft
    return not_found(
        turn, str(turn.read(message.text, draft.topic if draft else None).unknown_model)
    )


def which_size(turn: Turn, tool: str) -> Turn:
    return turn.awaiting(WHICH_SIZE, tool).say(screens.which_size(turn.t, the_member(Tool, tool)))


def browse(turn: Turn, tool: str, family_id: str) -> Turn:
    wanted, family = the_member(Tool, tool), catalogue().families.get(family_id)
    screen = (
        screens.family_sizes(turn.t, wanted, family)
        if family
        else screens.which_size(turn.t, wanted)
    )
    return turn.awaiting(WHICH_SIZE, tool).show(screen)


def typed_size(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    said, tool = read(text), Tool(prompt.subject)
    if (
        is_a_duty(text)
        or said.other_makes
        or said.compared.is_asked
        or said.intent is Intent.DIAGNOSE
    ):
        return None
    if not said.matches and not said.measured and not said.unknown_model:
        return not_found(turn.remember(prompt=prompt), text, tool)
    return _with_its_tool(turn.remember(prompt=prompt) if said.unknown_model else turn, text, tool)


def _with_its_tool(turn: Turn, text: str, usual: Tool) -> Turn | None:
    said = read(text)
    intent = OTHER_MAKE if said.other_makes else about_a_coupling(said, usual)
    return turn.features.intents[intent](turn, Typed(text)) if intent else None


def replied_to(turn: Turn, message: RepliedTo) -> Turn | None:
    """A reply to a size's card or steps is about that size."""
    sizes = {keys[0] for tool in Tool for keys in message.arguments(tool) if keys}
    return turn.remember(size=sizes.pop()) if len(sizes) == 1 else None
