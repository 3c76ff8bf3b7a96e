import re

import pytest

from acopla_bot.dialog.events import ReminderDue, Tapped
from acopla_bot.model.tools import Tool
from acopla_core.catalogue import catalogue
from acopla_core.check import most_power_cv
from acopla_core.terms import Job
from tests.support.talk import Talk

pytestmark = pytest.mark.parametrize("language", ["pt", "en"])


def assert_finished(talk):
    """`Talk` has held each screen to Telegram's limits already."""
    for screen in talk.screens:
        assert not re.search(r"[{}]|\bNone\b|\bnan\b|(?<![\d.,])0 mm", screen.text), screen.text


@pytest.mark.parametrize("family", catalogue().families)
def test_every_tool_of_every_size(family, language):
    talk = Talk(language)
    for size in catalogue().families[family].sizes:
        for tool in Tool:
            assert size.name in talk.happen(Tapped(f"{tool}:{size.key}"))
        for job in Job:
            for step in range(10):
                assert size.name in talk.happen(Tapped(f"step:{size.key}:{job}:{step}"))
        talk.happen(Tapped(f"alignment:{size.key}"))
        assert size.name in talk.say("radial 0.3 angular 0.5 axial 1 gap 4")
        if size.bolt_final_kgfm:
            assert size.name in talk.happen(ReminderDue(size.key))
    assert_finished(talk)


@pytest.mark.parametrize("family", catalogue().families)
def test_every_page_of_a_result_for_every_size(family, language):
    talk, sizes, seen = Talk(language), catalogue().families[family].sizes, set()
    for size in sizes:
        cv = most_power_cv(size, 100, 1.5) * 0.99
        talk.say(f"linha {family} {cv:.4f} cv 100 rpm car puller electric 8 h/day 1 start/h")
        talk.say(f"shafts {size.max_bore_mm:g} mm and {size.max_bore_mm:g} mm")
        seen.add(talk.record.best.size)
        for button in [each for row in talk.screens[-1].buttons for each in row]:
            talk.happen(Tapped(button.data))
        talk.say("/cancel")
    assert seen >= {size.name for size in sizes}
    assert_finished(talk)
