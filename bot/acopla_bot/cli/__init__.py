"""The `acopla` command."""

import sys
from importlib.util import find_spec


def main() -> None:
    if sys.platform == "win32" or not find_spec("fcntl"):
        sys.exit("acopla: needs Linux or another POSIX system. On Windows, use WSL or Docker.")
    from acopla_bot.cli.commands import run

    run()
