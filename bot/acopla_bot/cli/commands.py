"""The subcommands, and how a mistake ends one. Each imports what it needs, so that the quick ones start quickly."""

import io
import sys
from typing import Annotated, Any

import typer

from acopla_bot.cli import batch, chat, lookup, operate, parse, plate, quote, select, shims, voice
from acopla_bot.cli.mistakes import localizer_for, misuse
from acopla_bot.ui.complaint import Complaint
from acopla_bot.ui.languages import FALLBACK
from acopla_core.catalogue import CatalogueError, catalogue
from acopla_core.selection.makers import makers

# Typer exports only this kind of it, and takes it from click or its own copy by its version.
_UsageError: Any = typer.BadParameter.__base__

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
    plate.plate,
    voice.transcribe,
    lookup.lookup,
    quote.quote,
    batch.batch,
    shims.shims,
    operate.backup,
    voice.fetch_voice,
):
    app.command()(command)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"acopla {version('acopla')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Typer takes the options that belong to no subcommand from here."""


def run() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # Whatever the locale: JSON and accents need it.
    try:
        catalogue()
        makers()
        sys.exit(app(prog_name="acopla", standalone_mode=False))
    except Complaint as error:
        sys.exit(f"acopla: {error.worded(localizer_for(sys.argv))}")
    except CatalogueError as error:
        sys.exit(f"acopla: {error}")
    except typer.Abort:
        sys.exit(1)
    except _UsageError as error:
        t, english = localizer_for(sys.argv), error.format_message()
        if t.language.code == FALLBACK or (worded := misuse(t, english)) == english:
            error.show()
        else:
            print(f"acopla: {worded}", t("See acopla --help."), file=sys.stderr)
        sys.exit(error.exit_code)
