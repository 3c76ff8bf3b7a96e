"""The worker process: jobs, as `process.py` describes, until its input ends."""

import json
import math
import os
import resource
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from acopla_bot.model.job import Job
from acopla_bot.runtime.logs import where_raised
from acopla_bot.runtime.worker.jobs import StoredJob, render
from acopla_bot.runtime.worker.lanes import ALLOWANCES, Allowance

_JOB: TypeAdapter[Job] = TypeAdapter(StoredJob)


def main() -> None:
    while line := sys.stdin.buffer.readline():
        try:
            _do(json.loads(line))
        except Exception as error:
            _say({"raised": where_raised(error)})


def _do(heading: dict[str, Any]) -> None:
    upload = sys.stdin.buffer.read(heading["bytes"])
    job: Job = _JOB.validate_python(heading["job"])
    _keep_within(ALLOWANCES[job.lane])
    database, voice_model = Path(heading["database"]), Path(heading["voice_model"])
    file = render(job, database, voice_model, heading["user_id"], upload, _report)
    told = {name: value for name, value in vars(file).items() if name != "content"}
    _say({**told, "bytes": len(file.content)}, file.content)


def _keep_within(allowance: Allowance) -> None:
    limits = {
        resource.RLIMIT_CPU: math.ceil(time.process_time()) + allowance.cpu_seconds,
        resource.RLIMIT_AS: allowance.address_space,
        resource.RLIMIT_CORE: 0,  # A core dump would keep the person's file.
    }
    for kind, most in limits.items():
        with suppress(ValueError):  # The host's own limit is lower.
            resource.setrlimit(kind, (most, resource.getrlimit(kind)[1]))
    os.nice(allowance.niceness)


def _report(progress: str) -> None:
    _say({"progress": progress})


def _say(line: dict[str, object], content: bytes = b"") -> None:
    sys.stdout.buffer.write(json.dumps(line).encode() + b"\n" + content)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
