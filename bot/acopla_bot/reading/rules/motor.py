"""Power, torque, speed, poles, frame, cylinders and quantity."""

from acopla_bot.reading.facts import MULTIPLE, About, Fact
from acopla_bot.reading.numbers.number import exactly, is_motor_speed
from acopla_bot.reading.numbers.plain import POWER_UNITS, TORQUE_UNITS
from acopla_bot.reading.rule import EITHER, LINK, Match, Rules, until_a_figure
from acopla_core.catalogue import catalogue

rule = Rules()

_POWER, _TORQUE = "[cv hp kw mw watt]", "[nm knm danm kgfm lbft lbin]"
_POWERS, _TORQUES = sorted(POWER_UNITS), sorted(TORQUE_UNITS)
_LIST = "(figure ([comma and] [link -figure]{0,2} figure){1,19})"
# Between what a pasted chat asks for and the answer.
_ASKED = "[link machine motor -figure]{0,4} [question newline]{1,2} [link -figure]?"
_OF_THE_MOTOR = f"(link? motor)? {LINK}"


def _graded(match: Match, usual: bool = False) -> None:
    """A unit that touches its figure, a label with a colon and a usual value are each surer."""
    figures = match.numbers()
    if len(figures) > 1:
        low, high = sorted((figures[0].readings[-1], figures[-1].readings[-1]))
        unlike = (
            is_motor_speed(figures[0].value) != is_motor_speed(figures[-1].value) and high < 100
        )
        match.strength += 3 if (high <= 12 * low or low == 0) and not unlike else -9
    glued = any(each.glued for each in match["u"]) and match["u"][0].start > match["n"][0].start
    match.strength += (
        3 * usual + 2 * glued + 4 * match.has("colon", "question") - 3 * match.has("newline")
    )


@rule(10, f"n={EITHER} [dash of newline]? u={_POWER} !(<watt num&glued)")
@rule(
    8,
    f"u=[cv hp kw] close? !(dash&glued num&glued) [colon question dots dot dash]{{0,2}} n={EITHER}",
)
@rule(12, f"power_label {_OF_THE_MOTOR} u={_POWER} {LINK} n={EITHER}")
@rule(13, f"between n=(num and num) u={_POWER}")
@rule(8, f"<![num dash] u=[cv hp kw] {_ASKED} n=figure (>break|$)")
def power(match: Match) -> Fact:
    _graded(match)
    return match.fact(About.POWER, unit=match.which("u", _POWERS))


@rule(9, f"span=(n=figure) [and comma] link? another link? figure u={_POWER}")
def power_of_the_first_of_two(match: Match) -> Fact | None:
    """'Uma de 25 e outra de 40 cv'."""
    led = any("of" in each.tags for each in match.before(1)) and not match.has("speed")
    return match.fact(About.POWER, unit=match.which("u", _POWERS)) if led else None


@rule(
    30,
    "changed [unknown filler link of motor machine gearbox power_label speed_label clock_lead -figure]{0,6} span=(m=figure v=[cv hp kw rpm]? [to for by] link{0,2} n=figure u=[cv hp kw rpm])",
)
def changed_from_one_to_another(match: Match) -> Fact | None:
    """'Upsized from 11 to 18.5 kW' says only the second."""
    if match["v"] and bool(match.which("v", ["rpm"])) != bool(match.which("u", ["rpm"])):
        return None
    unit = match.which("u", _POWERS)
    return match.fact(About.POWER if unit else About.SPEED, unit=unit)


@rule(7, f"power_label {_OF_THE_MOTOR} n={EITHER}", f"power_label {_ASKED} n=figure (>break|$)")
def power_with_no_unit(match: Match) -> Fact:
    return match.fact(About.POWER)


@rule(
    30,
    f"u={_POWER} [open slash] v={_POWER} ([slash dash] {_POWER})? close? [colon newline]? n=num [open slash] m=num close?",
    f"n=num [open slash] m=num close? u={_POWER} [open slash] v={_POWER} close?",
)
def power_in_two_units(match: Match) -> tuple[Fact, ...]:
    return tuple(
        match.fact(About.POWER, match.numbers(figure), unit=match.which(unit, _POWERS))
        for figure, unit in ("nu", "mv")
    )


@rule(10, f"n={_LIST} u={_POWER}")
def powers_of_several_drives(match: Match) -> Fact | None:
    figures = [each.readings[-1] for each in match.numbers()]
    if max(figures) > 30 * min(figures) or not (match.has("and") or len(figures) > 2):
        return None
    match.strength += 2 * len(figures)
    return match.fact(About.POWER, unit=match.which("u", _POWERS), listed=True)


@rule(10, f"n={_LIST} rpm")
def speeds_of_several_drives(match: Match) -> Fact | None:
    if not match.has("and") or min(each.value for each in match.numbers()) < 500:
        return None
    match.strength += 2 * len(match.numbers())
    return match.fact(About.SPEED, listed=True)


@rule(10, f"n={EITHER} dash? u={_TORQUE}")
@rule(8, f"u={_TORQUE} close? colon n={EITHER}")
def torque(match: Match) -> Fact:
    """The nearest word that says which torque it is decides."""
    _graded(match)
    is_followed = any(each.tags & TORQUE_UNITS for each in match.after(5))
    words = [*until_a_figure(match.before(9)), *until_a_figure(match.after(3 * (not is_followed)))]
    trailing = next(
        (
            each
            for each in match.after(2)
            if each.tags & {"peak", "rated"} or "link" not in each.tags
        ),
        None,
    )
    ends = not is_followed or (trailing and "rated" in trailing.tags)
    kinds = [trailing] if trailing and ends and trailing.tags & {"peak", "rated"} else words
    said = next((each for each in kinds if each.tags & {"peak", "brake", "rated"}), None)
    peak = said is not None and "rated" not in said.tags
    role = "output" if any(each.tags & {"output", "coupling"} for each in words) else ""
    return match.fact(
        About.PEAK if peak else About.TORQUE, unit=match.which("u", _TORQUES), role=role
    )


_OF_THE_RATED = "[link of dash -figure]{0,3}"


@rule(
    24,
    f"k=(peak (link? torque_label)?|torque_label link? peak) [link colon open motor runs unknown over -figure]{{0,5}} n={EITHER} u=[percent times]",
    f"k=peak_ratio {LINK} n=num u=percent?",
    "k=(peak (link? torque_label)?|torque_label link? peak) [link filler]{0,3} twice",
    f"n={EITHER} u=[percent times] {_OF_THE_RATED} k=(peak torque_label|torque_label link? peak)",
    f"n={EITHER} u=[percent times] {_OF_THE_RATED} k=(rated? torque_label rated?|rated) link{{0,2}} [peak starts]",
)
def peak_as_a_multiple(match: Match) -> Fact | None:
    """'Starting torque is 320% of rated'. 'At most 3 times' may count anything."""
    words = [each.tags for each in (*match["k"], *match.after(4))]
    if not any(each & {"torque_label", "rated", "peak_ratio"} for each in words):
        return None
    scale = 100 if match.which("u", ["percent"]) else 1
    multiples = tuple(
        exactly(each.readings[-1] / scale) for each in match.numbers() or (exactly(2),)
    )
    is_a_peak = all(1 < each.value <= 10 for each in multiples)
    return match.fact(About.PEAK, multiples, role=MULTIPLE) if is_a_peak else None


@rule(5, "k=[torque_label peak] [torque_label peak rated link colon -figure]{0,4} n=figure")
def torque_with_no_unit(match: Match) -> Fact | None:
    if not any("torque_label" in each.tags for each in match.tokens):
        return None
    return match.fact(About.PEAK if match.has("peak") else About.TORQUE)


@rule(10, f"n={EITHER} [dash of newline]? u=rpm", "n=speed u=per_minute")
@rule(8, f"u=rpm close? [colon question dots dot dash link -figure -and]{{0,2}} n={EITHER}")
@rule(
    7,
    f"speed_label ([link -figure]? [motor coupling input output gearbox rated]){{0,3}} [filler]? {LINK} (rpm {LINK})? n={EITHER} ![times hour shift cv hp kw]",
)
@rule(13, "between n=(num and num) u=rpm")
@rule(7, "u=rpm and n=speed", f"<!num u=[rpm speed_label] {_ASKED} n=speed")
def speed(match: Match) -> Fact:
    _graded(match, usual=match.has("speed"))
    words = [*match.tokens[match.start : match.end], *until_a_figure(match.before(5))]
    trailing = [*match.after(3)]
    if not any("figure" in each.tags for each in match.after(4)):
        words += trailing if trailing and trailing[0].tags & {"on", "of", "output"} else []
    if any("coupling" in each.tags for each in words[: match.end - match.start + 2]) and match.has(
        "speed_label"
    ):
        return match.fact(About.SPEED, role="coupling")
    if (
        len(trailing) > 1
        and "on" in trailing[0].tags
        and any("coupling" in each.tags for each in trailing)
    ):
        return match.fact(About.SPEED, role="coupling")
    role = next(
        (tag for each in words for tag in ("output", "input", "motor") if tag in each.tags), ""
    )
    return match.fact(About.SPEED, role=role)


@rule(11, f"n={EITHER} dash? u=poles")
@rule(
    8,
    "u=poles close? colon? n=num",
    "n=[digit&int] dash? u=short_poles !slash&glued",
    "n=[digit&int] u=short_poles&glued !(slash [unknown machine hour day])",
)
def poles(match: Match) -> Fact | None:
    usual = all(each.value in (2, 4, 6, 8) for each in match.numbers())
    if not usual and not match.has("poles"):
        return None
    if match.has("inch") and not any(each.tags & POWER_UNITS for each in match.before(2)):
        return None
    _graded(match, usual)
    return match.fact(About.POLES)


@rule(10, f"n={EITHER} dash? u=hz ![per slash&glued]", "n=(num) u=hz")
@rule(7, f"u=hz close? colon? n={EITHER}")
def frequency(match: Match) -> Fact:
    _graded(match, usual=all(each.value in (50, 60) for each in match.numbers()))
    return match.fact(About.HZ)


_FRAME = "n=[tens&int hundreds&int] (slash digit)? l=(frame_letter|[unknown&glued c_letter&glued hour&glued amp&glued])?"


@rule(
    14,
    f"f=(frame [frame link colon dot dash close -figure]{{0,3}}) unknown? {_FRAME} ![cv hp kw]",
    f"{_FRAME} dash? f=frame ![colon figure frame]",
)
@rule(12, "n=[tens&int hundreds&int] (slash digit)? l=frame_letter !of")
def frame(match: Match) -> Fact | None:
    """IEC has a frame 56 too, with a far thinner shaft than NEMA's."""
    number, standards = f"{match.numbers()[0].value:g}", catalogue().standards
    letters = "".join(each.text for each in match["l"])
    if letters[:1] == "t":
        number += "ts" if letters.startswith("ts") else "t"
    known = number in standards.nema_frames or number in standards.iec_frames
    if match["f"]:
        nema = number != "56" or "nema_frame" in match["f"][0].tags
        return match.fact(About.FRAME, (), value=number if known and nema else "")
    if (
        not (known or number == "355")
        or number in ("56", "63", "71", "80")
        or not (match["l"][0].glued or number in ("112", "132", "225", "315"))
    ):
        return None
    # "200L" may be litres and "100m" metres: `duty/drive/` takes such a frame only if it suits the power.
    return match.fact(About.FRAME, (), value=number if known else "", role="unlabelled")


@rule(12, f"n={EITHER} dash? cylinders")
@rule(9, "cylinders close? dot? colon n=num", "cylinders n=digit !(figure|cv|hp|kw)")
def cylinders(match: Match) -> Fact:
    _graded(match)
    return match.fact(About.CYLINDERS)


@rule(5, "[one_cylinder two_cylinders]")
def cylinders_in_a_word(match: Match) -> Fact:
    return match.fact(About.CYLINDERS, (exactly(1 if match.has("one_cylinder") else 2),))


@rule(12, "<!num volt dash? n=[digit&glued tens&glued]")
def cylinders_of_a_vee(match: Match) -> Fact | None:
    return match.fact(About.CYLINDERS) if match.numbers()[0].value in (6, 8, 10, 12, 16) else None


@rule(
    12,
    "quantity [colon dot dash link close -figure]{0,2} n=int pieces?",
    "<!(figure dash&glued) n=int dash? pieces !(comma [per day])",
    "couplings .{0,4}? span=(in_all [colon link -figure]{0,2} n=int) (break|$|pieces)",
)
@rule(
    9,
    "want span=(n=int&figure) [unknown filler element now]{1,2} couplings",
    "want only? span=(n=[digit&figure&int tens&spelt]) (break|$|for|of|which|clock_lead)",
)
@rule(
    7,
    "span=(n=int&figure) [filler of close]? [couplings motors]",
    "<![reference machine] span=(n=[digit&int tens&int -link]) [unknown filler element now]{1,2} couplings",
    "only span=(n=int) (of [link filler unknown]|pieces)? [want couplings]",
    "(^|[break dash]) span=(n=int by) !([tens hundreds] [mm inch break])",
    "span=(n=digit&int by) num [cv hp kw]",
)
@rule(
    4,
    "span=(n=int&figure) m=machine",
    "<[want filler break] span=(n=[digit&int -one]) coupling",
    "span=(n=int&figure) needed",
    "<!num span=(by n=digit&glued) (break|$)",
)
def quantity(match: Match) -> Fact | None:
    (count,) = match.numbers()
    machine = next((each for each in match.after(1) if "machine" in each.tags), None)
    if machine and any("with" in each.tags for each in match.before(1)):
        return None  # That a plant has twelve looms is no order for twelve.
    if count.value > 500 or any(
        each.meaning.corrected or not each.meaning.plural for each in match["m"]
    ):
        return None
    if any("plus" in each.tags for each in match.before(1)) and match.has("same"):
        return match.fact(About.QUANTITY, role="spare")  # "E mais dois iguais".
    return match.fact(About.QUANTITY, role="drives" if machine or match.has("motors") else "")


@rule(5, "one_more")
@rule(8, "plus n=[digit&int] spare")
def spares(match: Match) -> Fact:
    return match.fact(About.QUANTITY, match.numbers() or (exactly(1),), role="spare")
