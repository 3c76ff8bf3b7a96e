"""The `acopla` command. Each subcommand imports what it needs, so that the quick ones start quickly."""

import io
import sys

import typer

from acopla_bot.cli import batch, chat, lookup, operate, parse, select
from acopla_bot.cli.console import Stop
from acopla_bot.settings import SettingsError
from acopla_bot.store.database import DatabaseError
from acopla_core.catalogue import CatalogueError, catalogue

app = typer.Typer(
    help="Chooses MADEFLEX and METALFLEX shaft couplings.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in (
    operate.run,
    chat.chat,
    select.select,
    parse.parse,
    lookup.lookup,
    batch.batch,
    operate.backup,
):
    app.command()(command)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # Whatever the locale: JSON and accents need it.
    try:
        catalogue()
        app(prog_name="acopla")
    except (Stop, CatalogueError, SettingsError, DatabaseError) as error:
        sys.exit(f"acopla: {error}")
