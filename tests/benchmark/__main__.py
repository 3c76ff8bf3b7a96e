import asyncio
import sys
import tempfile
from pathlib import Path

from tests.benchmark import (
    beside_echo,
    large_database,
    lists,
    memory,
    photos,
    prices,
    reader,
    voice,
)

PARTS = {
    "echo": beside_echo,
    "database": large_database,
    "lists": lists,
    "memory": memory,
    "reader": reader,
    "photos": photos,
    "prices": prices,
    "voice": voice,
}

missed = 0
for name in sys.argv[1:] or PARTS:
    with tempfile.TemporaryDirectory() as folder:
        for figure in asyncio.run(PARTS[name].run(Path(folder))):
            print(figure, flush=True)
            missed += not figure.met
sys.exit(f"{missed} targets missed" if missed else 0)
