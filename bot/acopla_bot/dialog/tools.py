"""At the machine: finding a size, and each thing that can be done with it."""

from dataclasses import replace
from datetime import timedelta

from acopla_bot.dialog import asking, measuring
from acopla_bot.dialog.arguments import the_answer, the_count, the_member, the_size
from acopla_bot.dialog.events import Remind
from acopla_bot.dialog.state import Awaiting, Prompt
from acopla_bot.dialog.turn import Refused, Turn
from acopla_bot.model.orders import HubDrawing
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty import read
from acopla_bot.reading.errands import Errand, read_errand, read_readings
from acopla_bot.views import alignment, dimensions, mistakes, parts, steps
from acopla_bot.views.names import size_of
from acopla_bot.views.notices import Notice, notice
from acopla_bot.views.screen import Screen, warning
from acopla_core.alignment import check_alignment
from acopla_core.catalogue import Size, catalogue
from acopla_core.lookup import By, near_misses
from acopla_core.machining import takes
from acopla_core.terms import Job

_LONGEST_KEPT = 300


def part(turn: Turn, text: str) -> Turn:
    if not text.strip():
        return which_size(turn, Tool.CARD)
    return errand(turn, text) or not_found(turn, text)


def errand(turn: Turn, text: str, usual: Tool = Tool.CARD, aside: bool = False) -> Turn | None:
    """None if the text was no errand. An `aside`, typed at a question, must be plainly one."""
    said = read_errand(text)
    tool = said.tool or usual
    if len(said.matches) > 1:
        prompt = Prompt(awaiting=Awaiting.SIZE, subject=tool, text=text[:_LONGEST_KEPT])
        return turn.remember(prompt=prompt).say(parts.several(turn.t, tool, said.matches))
    if said.matches:
        match = said.matches[0]
        told = tool is Tool.CARD or match.by is By.INFERRED
        return _use(turn, tool, match.size, said, parts.how_found(turn.t, match) if told else None)
    if said.measured or said.identify:
        return measuring.identify(turn, said.measured) if said.measured else measuring.ask(turn, "")
    if aside:
        return None
    if said.unknown_model:
        return not_found(turn, said.unknown_model, tool)
    if said.tool is Tool.DRAWING and not said.bores_mm and (shown := turn.conversation.shown):
        return hubs_of_result(turn, *shown)
    if said.tool and (size := catalogue().size(turn.conversation.size or "")):
        return _use(turn, tool, size, said)
    return which_size(turn, tool) if said.tool else None


def not_found(turn: Turn, query: str, tool: Tool = Tool.CARD) -> Turn:
    return turn.say(parts.not_found(turn.t, tool, query, near_misses(query)))


def which_size(turn: Turn, tool: str) -> Turn:
    return turn.awaiting(Awaiting.SIZE, tool).say(parts.which_size(turn.t, the_member(Tool, tool)))


def browse(turn: Turn, tool: str, family_id: str) -> Turn:
    wanted, family = the_member(Tool, tool), catalogue().families.get(family_id)
    screen = (
        parts.family_sizes(turn.t, wanted, family) if family else parts.which_size(turn.t, wanted)
    )
    return turn.awaiting(Awaiting.SIZE, tool).show(screen)


def typed_size(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    said, tool = read_errand(text), Tool(prompt.subject)
    if not said.matches and not said.measured and not said.unknown_model:
        return None if _is_a_duty(text) else not_found(turn.remember(prompt=prompt), text, tool)
    if said.unknown_model:
        turn = turn.remember(prompt=prompt)
    return None if _is_a_duty(text) else errand(turn, text, tool)


def tapped_tool(turn: Turn, key: str, *, tool: Tool) -> Turn:
    """If this picks one of the sizes that a text could mean, the rest of that text still holds."""
    prompt, size = turn.conversation.prompt, the_size(key)
    said = read_errand(prompt.text) if prompt and prompt.subject == tool else Errand()
    meant = any(match.size is size for match in said.matches)
    return _use(turn.remember(prompt=None).untapped(), tool, size, said if meant else Errand())


def _use(turn: Turn, tool: Tool, size: Size, said: Errand, preface: str | None = None) -> Turn:
    turn, t = turn.remember(size=size.key), turn.t
    match tool:
        case Tool.CARD:
            return turn.say(parts.card(t, size).after(preface))
        case Tool.DIMENSIONS:
            return turn.say(dimensions.dimensions(t, size).after(preface))
        case Tool.ASSEMBLY | Tool.REPLACEMENT:
            return turn.say(steps.all_steps(t, size, Job(tool)).after(preface))
        case Tool.ALIGNMENT:
            return turn.awaiting(Awaiting.READINGS, size.key).say(
                _alignment(turn, size, said).after(preface)
            )
        case Tool.DRAWING:
            return _draw(turn, size, said.bores_mm, preface)
        case Tool.CHECK:
            return asking.advance(turn.remember(heard=()), Request(size=size.key), preface)


def one_step(turn: Turn, key: str, job: str, n: str) -> Turn:
    return turn.show(steps.one_step(turn.t, the_size(key), the_member(Job, job), the_count(n)))


def remind(turn: Turn, key: str) -> Turn:
    hours = steps.procedure_of(the_size(key)).recheck_hours
    if not hours:
        raise Refused
    turn = turn.do(Remind(key, turn.context.now + timedelta(hours=hours)))
    return turn.say(Screen(steps.reminder_set(turn.t, hours)))


def reminder(turn: Turn, key: str) -> Turn:
    size = catalogue().size(key)
    return turn.say(steps.reminder(turn.t, size)) if size else turn


def typed_readings(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    said, size = read_readings(text), the_size(prompt.subject)
    if said.readings and not said.matches:
        return _use(turn, Tool.ALIGNMENT, size, said)
    if said.matches or said.tool or said.measured or read(text).topics or turn.conversation.draft:
        return None
    return _use(turn, Tool.ALIGNMENT, size, Errand(), warning(notice(turn.t, Notice.NO_READINGS)))


def _alignment(turn: Turn, size: Size, said: Errand) -> Screen:
    if not (readings := said.readings):
        return alignment.ask_readings(turn.t, size)
    if said.stray_figure:
        stray = warning(notice(turn.t, Notice.STRAY_FIGURE))
        return alignment.ask_readings(turn.t, size).after(stray)
    if said.bare_angle and not size.angular_deg:  # With no unit, it is in the catalogue's terms.
        readings = replace(readings, angular_deg=None, angular_mm=readings.angular_deg)
    return alignment.findings(turn.t, size, check_alignment(size, readings))


def typed_bores(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    reading, size = read(text, Topic.DRIVER_SHAFT), the_size(prompt.subject)
    if _is_a_duty(text) or Topic.SIZE in reading.topics:
        return None
    bores = () if reading.request.doubts else tuple(filter(None, reading.request.shafts.values()))
    wrong = [mistakes.out_of_range(turn.t, each.topic, each.value) for each in reading.problems]
    if wrong or not bores:
        return _draw(
            turn,
            size,
            (),
            warning(
                wrong[0] if wrong else mistakes.not_understood(turn.t, Topic.DRIVER_SHAFT, text)
            ),
        )
    return _draw(turn, size, bores)


def _draw(turn: Turn, size: Size, bores_mm: tuple[float, ...], preface: str | None = None) -> Turn:
    refused = [
        warning(parts.bore_refused(turn.t, size, mm)) for mm in bores_mm if not takes(size, mm)
    ]
    if refused or not bores_mm:
        return turn.awaiting(Awaiting.BORES, size.key).say(
            parts.ask_bores(turn.t, size).after(preface, *refused)
        )
    turn = turn.say(Screen(preface)) if preface else turn
    for mm in dict.fromkeys(bores_mm[:2]):
        turn = turn.attach(HubDrawing(profile=turn.settled_profile(), size=size.key, bore_mm=mm))
    return turn


def hubs_of_result(turn: Turn, key: str, family: str) -> Turn:
    record, answer = the_answer(turn, key, family)
    size, duty = size_of(answer), record.selection.duty
    if size is None:
        raise Refused
    if not duty.shafts_mm or not all(takes(size, mm) for mm in duty.shafts_mm):
        return _draw(turn, size, duty.shafts_mm)
    cautions = [Notice.ONE_HUB] * (len(duty.shafts_mm) == 1) + [Notice.MEASURE_FIRST] * bool(
        record.request.frame_shafts_mm
    )
    for each in cautions:
        turn = turn.say(Screen(notice(turn.t, each)))
    for end, mm in record.hubs:
        turn = turn.attach(
            HubDrawing(
                profile=turn.settled_profile(), size=size.key, bore_mm=mm, end=end, rpm=duty.rpm
            )
        )
    return turn


def _is_a_duty(text: str) -> bool:
    return bool(read(text).topics & {Topic.POWER, Topic.MACHINE})
