"""A database that the last release wrote, in which each user is in the middle of something.

0003.json has each user's id, and the data of the buttons that were on their phone.
"""

import json
import shutil
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import pytest

from acopla_bot.conversation.events import Say, Tapped, Toast, Typed
from acopla_bot.model.storage import ConversationKey
from acopla_bot.runtime.store.database import open_database
from acopla_bot.runtime.turns import context_now, load_state, run_turn
from acopla_bot.ui.screen import plain
from acopla_core.catalogue import catalogue

STORED = Path(__file__).parents[1] / "store/half_done/0003.db"
USERS = json.loads(STORED.with_suffix(".json").read_text())


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(STORED, tmp_path))


async def turn_of(db, name, event):
    """As on the day that it was stored."""
    key = ConversationKey(USERS[name]["user"], USERS[name]["user"])
    ((stored_at,),) = await db.rows("SELECT max(at) FROM conversations")
    context = replace(
        context_now(tuple(catalogue().families), "en"), now=datetime.fromtimestamp(stored_at, UTC)
    )
    return await run_turn(db, key, await load_state(db, key), event, context)


@pytest.mark.parametrize(
    ("name", "typed", "reply"),
    [
        ("selection", "electric", "10 cv · 1,750 rpm\n\n4/8"),
        ("diagnosis", "yes", "2/3"),
        ("shims", "160 250 600", "How much does the bracket sag?"),
        ("photo", "yes", "MADEFLEX GR 097\nCrusher"),
        ("quote", "freight 30", "Total: R$190.00"),
        ("quote's field", "Example Quarry", "Customer: Example Quarry"),
        ("seller", "Criciúma", "City: Criciúma"),
        ("optional question", "8", "10 cv · 1,750 rpm · 8 h/day"),
        ("name", "Pump 3", "/history Pump 3"),
        ("which size", "GR 97", "Assembly · MADEFLEX GR 097"),
        ("bores", "99", "too thick"),
        ("measuring", "15", "diameter 46 mm · thickness 15 mm"),
        ("readings", "radial 0.3", "Radial: 0.3 mm"),
        ("other make", "42", "Rotex 42 → MADEFLEX GR 128"),
        ("comparison", "MX", "GR × MX"),
        ("contact", "Ana 555", "Contact line: Ana 555"),
        ("families", "MX, GR", "Families, in order: MX, GR"),
        ("several", "/quote", "not in this quote: 1"),
        ("all at once", "freight 30", "Total: R$190.00"),
        ("all at once", "1750", "10 cv · 1,750 rpm\n\n3/8"),
    ],
)
async def test_the_next_message_carries_on(path, name, typed, reply):
    async with open_database(path) as db:
        turn, _ = await turn_of(db, name, Typed(typed))
    assert reply in plain(
        "\n".join(each.screen.text for each in turn.replies if isinstance(each, Say))
    )


@pytest.mark.parametrize("name", [name for name, each in USERS.items() if each["buttons"]])
async def test_every_button_on_the_phone_still_works(path, name):
    async with open_database(path) as db:
        turns = {
            data: (await turn_of(db, name, Tapped(data)))[0] for data in USERS[name]["buttons"]
        }
    assert [
        data for data, each in turns.items() if not each.replies or Toast in map(type, each.replies)
    ] == []
