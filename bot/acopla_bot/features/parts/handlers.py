"""Finding a size, and opening its card or its dimensions."""

from acopla_bot.conversation import router
from acopla_bot.conversation.arguments import the_member
from acopla_bot.conversation.events import RepliedTo, Typed
from acopla_bot.conversation.focus import SizeTool, WhichSize, not_found, record_in_focus
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.parts import screens
from acopla_bot.features.parts.dimensions import dimensions
from acopla_bot.model.tools import Tool
from acopla_bot.reading.duty.items import UNITS
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import sizes
from acopla_core.catalogue import Size, catalogue


def _card(turn: Turn, size: Size, parse: Parse) -> Turn:
    """Its powers are in the unit that the person names, or last typed."""
    record = record_in_focus(turn)
    typed = record.request.power.unit if record and record.request.power else None
    named = next((UNITS[tag] for tag in ("kw", "hp", "cv") if parse.has(tag)), None)
    return turn.say(
        screens.card(turn.t, size, named or typed or turn.state.profile.power_unit, turn.prices)
    )


CARD = SizeTool(Tool.CARD, _card)
DIMENSIONS = SizeTool(Tool.DIMENSIONS, lambda turn, size, _: turn.say(dimensions(turn.t, size)))


def part(turn: Turn, text: str) -> Turn:
    if not text.strip():
        return which_size(turn, Tool.CARD)
    parse = turn.parse(text)
    said = parse.duty
    if parse.makes or said.matches or said.unknown_model or said.has_measurements:
        return router.follow(turn.keep(WhichSize(tool=Tool.CARD)), Typed(text))
    return not_found(turn, text)


def which_size(turn: Turn, tool: str) -> Turn:
    return browse(turn.untapped(), tool, "")


def browse(turn: Turn, tool: str, family: str) -> Turn:
    wanted, before = the_member(Tool, tool), turn.task(WhichSize)
    asked = before if before and before.tool is wanted else WhichSize(tool=wanted)
    return turn.keep(asked).show(sizes.which_size(turn.t, wanted, family))


def replied_to(turn: Turn, message: RepliedTo) -> Turn | None:
    """A reply to a size's card or steps is about that size."""
    named = {keys[0] for tool in Tool for keys in message.arguments(tool) if keys}
    size = catalogue().size(named.pop()) if len(named) == 1 else None
    return turn.look_at(size, question=Tool.CARD) if size else None
