"""`acopla plate`."""

from pathlib import Path
from typing import Annotated

import typer

from acopla_bot.cli.console import LanguageOption, Stop, localizer, print_json, read_file
from acopla_bot.cli.parse import item_json
from acopla_bot.conversation.confirming.screens import what_it_says
from acopla_bot.conversation.confirming.together import together
from acopla_bot.features.nameplate import screens
from acopla_bot.features.nameplate.jobs import seen_in
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.parse import read
from acopla_bot.runtime.settings import load_settings
from acopla_bot.runtime.turns import reads_photos
from acopla_bot.ui.screen import plain
from acopla_bot.uploads.pictures import MOST_BYTES, Unusable


def plate(
    photo: Annotated[Path, typer.Argument(help="A nameplate, or a typed request.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    language: LanguageOption = None,
) -> None:
    """Read a nameplate from a picture."""
    t = localizer(load_settings(), language)
    if not reads_photos():
        raise Stop("Reading pictures needs the extra: pip install '.[photos]'.")
    try:
        seen = together([seen_in(read_file(photo, MOST_BYTES))])
    except Unusable as unusable:
        raise Stop(screens.refused(t, unusable.flaw)) from None
    if not as_json:
        print(plain(what_it_says(t, seen) if seen else screens.illegible(t)))
        return
    nothing = Request(doubts={Topic.POWER: (), Topic.SPEED: ()})
    item = (
        Item(nothing)
        if seen is None
        else Item(seen.ratings[0])
        if seen.ratings
        else read(seen.text).items[0]
    )
    print_json({key: item_json(item)[key] for key in ("fields", "unclear")})
