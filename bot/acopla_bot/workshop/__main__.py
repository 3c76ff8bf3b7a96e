"""The worker process: one order, as `process.py` describes."""

import asyncio
import json
import os
import resource
import sys
from contextlib import suppress
from pathlib import Path

from pydantic import TypeAdapter

from acopla_bot.model.orders import Order
from acopla_bot.workshop.making import make
from acopla_core.duty import READ_BACK

_MOST_MEMORY = 1 << 30


def _say(line: dict[str, object]) -> None:
    sys.stdout.buffer.write(json.dumps(line).encode() + b"\n")
    sys.stdout.buffer.flush()


def main() -> None:
    os.nice(19)
    with suppress(ValueError):  # The limit is lower already.
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    heading = json.loads(sys.stdin.buffer.readline())
    order: Order = TypeAdapter(Order).validate_json(json.dumps(heading["order"]), context=READ_BACK)
    source, database = sys.stdin.buffer.read(), Path(heading["database"])
    made = asyncio.run(
        make(order, database, heading["user_id"], source, lambda *done: _say({"progress": done}))
    )
    _say({"caption": made.caption, "name": made.name})
    sys.stdout.buffer.write(made.content)


if __name__ == "__main__":
    main()
