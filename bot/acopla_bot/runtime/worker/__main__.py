"""The worker process: jobs, as `process.py` describes, until its input ends."""

import json
import os
import resource
import sys
from contextlib import suppress
from pathlib import Path

from pydantic import TypeAdapter

from acopla_bot.model.job import Job
from acopla_bot.runtime.worker.jobs import StoredJob, render

_MOST_MEMORY = 1 << 30


def _say(line: dict[str, object], content: bytes = b"") -> None:
    sys.stdout.buffer.write(json.dumps(line).encode() + b"\n" + content)
    sys.stdout.buffer.flush()


def main() -> None:
    os.nice(5)  # Replies come first, but at 19 a busy host would starve the jobs.
    while line := sys.stdin.buffer.readline():
        heading = json.loads(line)
        job: Job = TypeAdapter(StoredJob).validate_python(heading["job"])
        most = _MOST_MEMORY * (
            8 if job.stays_warm else 1
        )  # Threads reserve far more than they use.
        with suppress(ValueError):  # The limit is lower already.
            resource.setrlimit(resource.RLIMIT_AS, (most, most))
        upload, database = sys.stdin.buffer.read(heading["bytes"]), Path(heading["database"])
        file = render(
            job, database, heading["user_id"], upload, lambda text: _say({"progress": text})
        )
        told = {name: value for name, value in vars(file).items() if name != "content"}
        _say({**told, "bytes": len(file.content)}, file.content)


if __name__ == "__main__":
    main()
