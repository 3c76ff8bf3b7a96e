"""Jobs run in processes of their own, so that neither their time nor their memory is the bot's.

A job goes in as a line of JSON followed by any file that it is about. Lines of progress come
back, then a line that describes the result, then the file. See `__main__.py` for the other end.
"""

import asyncio
import json
import os
import signal
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from pathlib import Path
from weakref import WeakValueDictionary

from acopla_bot.model.job import Job, Lane, RenderedFile
from acopla_bot.runtime.worker.lanes import ALLOWANCES, Allowance

Progress = Callable[[str], None]
_LONGEST_SILENCE_SECONDS = 1200  # For a job that hangs without using the processor.
# Each of OpenBLAS's threads reserves 40 MiB, which on a large host passes the limit on memory.
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}


class WorkerError(Exception):
    """The message says how the process failed, and holds nothing that a person wrote."""


class Worker:
    def __init__(self, database: Path, voice_model: Path, idle_seconds: float = 60) -> None:
        self._paths = {
            "database": str(database.expanduser().resolve()),
            "voice_model": str(voice_model.expanduser().resolve()),
        }
        self._pools = {lane: _Pool(ALLOWANCES[lane], idle_seconds) for lane in Lane}

    async def render(
        self, job: Job, user_id: int, fetch: Callable[[], Awaitable[bytes]], progress: Progress
    ) -> RenderedFile:
        """The job's file is fetched only when its turn comes, so a queue takes no memory."""
        heading = {"job": job.model_dump(mode="json"), "user_id": user_id, **self._paths}
        pool = self._pools[job.lane]
        async with pool.turn_of(user_id):
            upload = await fetch()
            request = json.dumps(heading | {"bytes": len(upload)}).encode() + b"\n" + upload
            async with pool.process() as process:
                return await _converse(process, request, progress)

    async def close(self) -> None:
        for pool in self._pools.values():
            await pool.close()


class _Pool:
    """One lane's processes."""

    def __init__(self, allowance: Allowance, idle_seconds: float) -> None:
        self._allowance, self._idle_seconds = allowance, idle_seconds
        self._free = asyncio.Semaphore(allowance.processes)
        self._by_person: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()
        self._idle: dict[Process, asyncio.Task[None]] = {}  # Each with the task that will end it.

    @asynccontextmanager
    async def turn_of(self, user_id: int) -> AsyncIterator[None]:
        """A person has one place in the queue, whatever the number of their jobs or chats."""
        own = self._by_person.setdefault(user_id, asyncio.Lock())
        async with own, self._free:
            yield

    @asynccontextmanager
    async def process(self) -> AsyncIterator[Process]:
        process = self._warm() or await _start()
        try:
            yield process
        except BaseException:
            await _end(process)
            raise
        if self._allowance.stays_warm:
            self._idle[process] = asyncio.create_task(self._end_when_idle(process))
        else:
            await _end(process)

    async def close(self) -> None:
        while process := self._warm():
            await _end(process)

    def _warm(self) -> Process | None:
        """The last one used, so that a second one is left to end when it is not needed."""
        while self._idle:
            process, ending = self._idle.popitem()
            ending.cancel()
            if process.returncode is None:
                return process
        return None

    async def _end_when_idle(self, process: Process) -> None:
        await asyncio.sleep(self._idle_seconds)
        del self._idle[process]
        await _end(process)


async def _start() -> Process:
    public = {name: value for name, value in os.environ.items() if not name.startswith("ACOPLA_")}
    return await asyncio.create_subprocess_exec(
        *(sys.executable, "-P", "-m", "acopla_bot.runtime.worker"),
        stdin=PIPE,
        stdout=PIPE,
        stderr=DEVNULL,
        limit=1 << 20,
        env=public | _ONE_THREAD,
    )


async def _end(process: Process) -> None:
    if process.returncode is None:
        process.kill()
    await process.communicate()  # Merely waiting would hang on output left unread.


async def _converse(process: Process, request: bytes, progress: Progress) -> RenderedFile:
    assert process.stdin and process.stdout
    try:
        async with asyncio.timeout(_LONGEST_SILENCE_SECONDS) as limit:
            process.stdin.write(request)
            await process.stdin.drain()
            while "progress" in (line := json.loads(await process.stdout.readuntil())):
                limit.reschedule(asyncio.get_running_loop().time() + _LONGEST_SILENCE_SECONDS)
                progress(line["progress"])
            if "raised" in line:
                raise WorkerError(f"the worker raised\n{line['raised']}")
            return RenderedFile(content=await process.stdout.readexactly(line.pop("bytes")), **line)
    except TimeoutError:
        raise WorkerError(f"the worker was silent for {_LONGEST_SILENCE_SECONDS} s") from None
    except (ValueError, asyncio.LimitOverrunError):
        raise WorkerError("the worker's reply could not be read") from None
    except (ConnectionError, EOFError):
        code = await process.wait()
        how = signal.strsignal(-code) if code < 0 else f"exit code {code}"
        raise WorkerError(f"the worker ended: {how}") from None
