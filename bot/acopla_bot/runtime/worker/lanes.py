"""What each lane of jobs may take."""

from typing import NamedTuple

from acopla_bot.model.job import Lane

_GIB = 1 << 30


class Allowance(NamedTuple):
    processes: int
    stays_warm: bool  # A process waits for the next job, since it is slow to start.
    cpu_seconds: int  # For one job. Time spent waiting for a busy host does not count.
    address_space: int  # A recogniser's threads reserve far more than they use.
    niceness: int  # Someone waits for these, so only a long file yields to the replies.


ALLOWANCES = {
    Lane.DOCUMENTS: Allowance(2, True, 60, _GIB, 0),
    Lane.FILES: Allowance(2, False, 300, _GIB, 5),
    Lane.PICTURES: Allowance(1, True, 240, 8 * _GIB, 0),
    Lane.VOICE: Allowance(1, True, 900, 8 * _GIB, 0),
}
