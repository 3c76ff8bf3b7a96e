"""Prints each figure beside its goal and its limit. Only a limit can fail the run."""

import asyncio
import sys
import tempfile
from importlib import import_module
from pathlib import Path

# A part is imported when its turn comes, since some need an extra.
PARTS = {
    "echo": "beside_echo",
    "database": "large_database",
    "lists": "lists",
    "memory": "memory",
    "reader": "reader",
    "photos": "photos",
    "prices": "prices",
    "voice": "voice",
    "waiting": "waiting",
}

failed = []
for name in sys.argv[1:] or PARTS:
    with tempfile.TemporaryDirectory() as folder:
        for figure in asyncio.run(
            import_module(f"tests.benchmark.{PARTS[name]}").run(Path(folder))
        ):
            print(figure, flush=True)
            failed += [] if figure.keeps_to(figure.limit) else [figure.name]
sys.exit(f"Past the limit: {'; '.join(failed)}" if failed else 0)
