import subprocess
import sys

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.conversation.feature import Command, Feature, Features, MenuButton, OnIntent
from acopla_bot.features.hub_drawing.jobs import HubDrawing
from acopla_bot.ui.screen import Screen

# With how many arguments each takes. Old messages carry them for ever.
RELEASED_BUTTONS = {
    0: "compare contact diagnose example export export_prices help home kinds list more_tools new other_make quote_list settings shims shop shop_invite template undo_prices",
    1: "aligned alignment apply_prices assembly back cancel card causes change check classes columns compare diagnose dimensions drawing drive drive_record fact families forget keep_prices kinds label language list_assume list_make load_prices measure other_make others pix_key price price_quote price_text question quick quote_copy quote_open quote_pdf quote_text quotes read_order remind replacement replate resume seller shims shims_again shims_growth shims_name shop_join shop_leave shop_logo shop_remove shop_replace size_list undo_prices unit which why",
    2: "assembly browse calculation column compare condition edit history hubs meant measured more other_make plate price_match quote quote_edit quote_mark quote_match quote_pick quote_pix replacement result set_price settle share shims_redo shims_report shop_detail shop_leave shop_remove",
    3: "a column_is customer list_machine machines pdf quote_amount sharpen shims_answer step",
    4: "step",
}


def test_every_released_button_is_still_answered():
    released = [(name, n) for n, names in RELEASED_BUTTONS.items() for name in names.split()]
    assert [(name, n) for name, n in released if n not in FEATURES.arity.get(name, ())] == []


def test_every_button_is_pinned():
    assert {name for names in RELEASED_BUTTONS.values() for name in names.split()} == set(
        FEATURES.buttons
    )


@pytest.mark.parametrize(
    ("rival", "claim"),
    [
        (Feature(buttons={"share": lambda turn: turn}), "button 'share'"),
        (Feature(commands=(Command("peca", "", print, 0),)), "command 'peca'"),
        (Feature(intents=(OnIntent("select", print),)), "intent 'select'"),
        (Feature(tasks=(FEATURES.tasks["label"],)), "task 'label'"),
        (Feature(jobs=(HubDrawing,)), "job 'drawing'"),
    ],
)
def test_two_features_cannot_claim_one_name(rival, claim):
    with pytest.raises(ValueError, match=claim):
        Features(*FEATURES.all, rival)


def test_a_new_feature_needs_only_its_table(talk):
    def greet(turn, name):
        return turn.say(Screen(f"Hello, {name}"))

    talk.features = Features(
        Feature(
            commands=(Command("hello", "Say hello", greet, rank=15),),
            buttons={"hello": greet},
            menu=(MenuButton("Greet", ("hello", "world"), rank=15),),
        ),
        *FEATURES.all,
    )
    assert talk.say("/hello you") == "Hello, you"
    assert "/start /hello /select" in talk.say("/help")
    talk.say("/start")
    assert (talk.labels[1], talk.tap("Greet")) == ("Greet", "Hello, world")


def test_only_the_worker_imports_the_heavy_libraries():
    script = "import sys, acopla_bot.cli, acopla_bot.telegram.service; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "acopla_bot.features.sharing.jobs" in loaded
    assert not {"fpdf", "PIL", "openpyxl", "python_calamine"} & set(loaded)


def test_danger_comes_first_whatever_was_asked(talk):
    assert talk.say("the GR 82 hub is cracked, how much is a new one?").startswith("🛑 Stop")


def test_the_menu_fits_a_phone_and_has_the_rest_under_more(talk):
    talk.say("/start")
    assert len(talk.screens[-1].buttons) <= 6
    assert {"Why did it fail?", "Work out the shims", "Another make", "Compare families"} < {
        *talk.labels
    }
    talk.tap("More…")
    assert "Hub drawing" in talk.labels
