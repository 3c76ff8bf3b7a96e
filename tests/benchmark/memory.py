"""Resident memory on a long random walk through every feature, in a process of its own.

It rises at first, as parts are loaded on first use and the caches fill. Then it must level off.
"""

import re
from concurrent.futures import ProcessPoolExecutor
from itertools import islice
from multiprocessing import get_context
from pathlib import Path

from tests.benchmark.measures import Figure
from tests.support.walk import walk


def resident_mb():
    return int(re.search(r"VmRSS:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def after_each_ten_thousand_steps():
    return [resident_mb() for _ in islice(walk(1), 9_999, 30_000, 10_000)]


async def run(_):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        first, second, third = pool.submit(after_each_ten_thousand_steps).result()
    return [
        Figure(
            "Memory after 30,000 mixed steps, beside 10,000",
            third,
            first,
            "MB",
            most=1.04,
            limit=1.06,
        ),
        Figure(
            "Memory after 30,000 mixed steps, beside 20,000",
            third,
            second,
            "MB",
            most=1.015,
            limit=1.03,
        ),
    ]
