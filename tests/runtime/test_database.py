import json
import shutil
import sqlite3
from contextlib import closing
from functools import partial
from pathlib import Path
from unittest.mock import patch

import pytest

from acopla_bot.conversation.events import Say, Tapped, Typed
from acopla_bot.features.history.queries import everything
from acopla_bot.model.storage import ConversationKey
from acopla_bot.runtime.store import backlog, migrate, outbox, reminders
from acopla_bot.runtime.store.database import open_database, read_beside
from acopla_bot.runtime.store.migrate import DatabaseError
from acopla_bot.runtime.turns import context_now, load_state, run_turn
from acopla_bot.runtime.worker.jobs import render
from acopla_bot.telegram.render import OutboxMessage
from acopla_bot.ui.screen import plain
from acopla_core.catalogue import catalogue

RELEASED = sorted((Path(__file__).parents[1] / "store/released").glob("*.db"))
ANA, STRANGER = ConversationKey(1001, 1001), ConversationKey(2, 2)


async def hear(db, key, event):
    async with db.transaction():
        context = context_now(tuple(catalogue().families), "en")
        turn, writes = await run_turn(db, key, await load_state(db, key), event, context)
        await db.run(writes)
    return plain("\n".join(each.screen.text for each in turn.replies if isinstance(each, Say)))


def history_of(path, key):
    return list(everything(partial(read_beside, path, key.user_id)))


def sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


@pytest.fixture(params=RELEASED, ids=lambda path: path.stem)
def released(request, tmp_path):
    return Path(shutil.copy(request.param, tmp_path))


def test_every_schema_has_a_released_database():
    schemas = sorted(path.name[:4] for path in migrate.MIGRATIONS.glob("*.sql"))
    assert [path.name[:4] for path in RELEASED] == schemas


async def test_a_released_database_opens_whole(released):
    async with open_database(released) as db:
        chosen, checked, none = history_of(released, ANA)
        assert (chosen.best.size, chosen.best.revision) == ("GR 082", "2023-03-23")
        assert (checked.check.verdict, none.best) == ("fail", None)

        assert "GR 082" in await hear(db, ANA, Typed("38 e 35"))
        assert "Bomba 3" in await hear(db, ANA, Typed("/history bomba 3"))
        assert "Contato: Loja Exemplo" in await hear(db, ANA, Typed("/settings"))
        for record in (chosen, checked, none):
            assert "20 de dez. de 2026" in await hear(db, ANA, Tapped(f"result:{record.key}:"))
        assert "GR 082" in await hear(db, STRANGER, Typed(f"/start r_GR_{chosen.share}"))

        assert await reminders.take_due(db, 2e9) == [(ANA, "MX-50", "pt_BR")]
        message, document = (
            OutboxMessage.read(each.message) for each in await outbox.pending(db, 0)
        )
        assert "Cálculo" in message.message["text"] and document.job.record.key == chosen.key


async def test_prices_and_quotes_open_as_they_were_stored(tmp_path):
    shop = ConversationKey(1002, 1002)
    async with open_database(Path(shutil.copy(RELEASED[1], tmp_path))) as db:
        assert "R$45.90" in await hear(db, shop, Typed("price 9.17B"))
        ((key,),) = await db.rows("SELECT key FROM quotes")
        assert "R$91.80" in await hear(db, shop, Tapped(f"quote_open:{key}"))
        assert "R$" not in await hear(db, STRANGER, Tapped(f"quote_open:{key}"))
        assert "open until" in await hear(db, shop, Typed("quote 1"))
        assert "R$91.80: " in await hear(db, shop, Typed("quote 1 approved"))


async def test_a_name_from_an_earlier_release_finds_its_drive(released):
    async with open_database(released) as db:
        assert "Bomba 3 · MADEFLEX GR 082" in await hear(db, ANA, Typed("bomba nº 03"))
        assert "GR 082" not in await hear(db, STRANGER, Typed("histórico da bomba 3"))


async def test_an_alignment_opens_as_it_was_stored(tmp_path):
    async with open_database(Path(shutil.copy(RELEASED[2], tmp_path))) as db:
        ((user, key),) = await db.rows("SELECT user_id, key FROM alignments")
        opened = await hear(db, ConversationKey(user, user), Tapped(f"aligned:{key}"))
        assert "Shims · Pump 3\nFront feet: add 0.05 mm" in opened
        assert "feet" not in await hear(db, STRANGER, Tapped(f"aligned:{key}"))


async def test_a_result_reopens_as_it_was_answered_whatever_the_catalogue_says_now(released):
    with patch.dict(catalogue().families), patch.dict(catalogue().machines.by_id):
        del catalogue().families["GR"], catalogue().machines.by_id["car_puller"]
        async with open_database(released) as db:
            first = history_of(released, ANA)[0]
            assert "Elemento: 9.17B" in await hear(db, ANA, Tapped(f"result:{first.key}:"))


@pytest.mark.parametrize(
    ("script", "complaint"),
    [
        ("PRAGMA user_version=999; CREATE TABLE a (b)", "newer release"),
        ("CREATE TABLE a (b)", "some other program"),
    ],
)
async def test_a_database_that_is_not_ours_to_change_is_refused_untouched(
    tmp_path, script, complaint
):
    sql(path := tmp_path / "a.db", script)
    before = path.read_bytes()
    with pytest.raises(DatabaseError, match=complaint):
        async with open_database(path):
            pass
    assert path.read_bytes() == before


async def test_a_migration_lands_whole_or_not_at_all(released, tmp_path, monkeypatch):
    scripts = shutil.copytree(migrate.MIGRATIONS, tmp_path / "migrations")
    monkeypatch.setattr(migrate, "MIGRATIONS", scripts)
    (scripts / "0900_next.sql").write_text("DELETE FROM history; CREATE TABLE profiles (a)")
    with pytest.raises(DatabaseError):
        async with open_database(released):
            pass
    (scripts / "0900_next.sql").write_text("CREATE TABLE more (a)")
    async with open_database(released) as db:
        assert await db.rows("SELECT count(*) FROM history") == [(3,)]
        assert await db.rows("PRAGMA user_version") == [(900,)]


async def test_writes_are_fully_durable(tmp_path):
    async with open_database(tmp_path / "a.db") as db:
        assert await db.rows("PRAGMA journal_mode") == [("wal",)]
        assert await db.rows("PRAGMA synchronous") == [(2,)]


async def test_forgetting_reaches_a_table_that_a_later_migration_adds(released):
    sql(
        released,
        "CREATE TABLE notes (user_id, note); INSERT INTO notes VALUES (1001, 'a'), (2, 'b')",
    )
    async with open_database(released) as db:
        await hear(db, ANA, Typed("/forget"))
        await hear(db, ANA, Typed("sim"))
        assert await db.rows("SELECT * FROM notes") == [(2, "b")]
        assert await db.rows("SELECT count(*) FROM history") == [(0,)]


@pytest.mark.parametrize(
    ("stored", "name"),
    [
        (
            {"kind": "drawing", "size": "GR-82", "bore_mm": 38.0, "end": "both", "rpm": None},
            "gr-82-38.png",
        ),
        ({"kind": "history"}, "your-history.xlsx"),
        ({"kind": "template"}, "motor-list.xlsx"),
        ({"kind": "list", "file": "abc", "name": "plant.csv"}, "plant-couplings.xlsx"),
    ],
)
def test_a_job_left_in_a_released_outbox_still_makes_its_file(released, stored, name):
    profile = {"language": "en", "families": ["GR"]}
    written = json.dumps({"user_id": 1001, "order": {"profile": profile, **stored}})
    message = OutboxMessage.read(written)
    assert json.loads(message.written())["order"].items() >= stored.items()
    assert (
        render(message.job, released, Path(), 1001, b"cv;rpm;machine\n10;1750;mill", print).name
        == name
    )


async def test_too_old_a_sqlite_is_refused_before_a_file_is_made(tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 26, 0))
    with pytest.raises(DatabaseError, match=r"needs SQLite 3\.\d+ or later.* has 3\.26\.0"):
        async with open_database(tmp_path / "acopla.db"):
            pass
    assert list(tmp_path.iterdir()) == []


async def test_an_update_that_was_put_off_opens_as_it_was_stored(tmp_path):
    async with open_database(Path(shutil.copy(RELEASED[5], tmp_path))) as db:
        chat_id, raw = await backlog.take_first(db, 1003)
    assert (chat_id, raw["message"]["text"]) == (1003, "britador 10 cv 1750 rpm")
