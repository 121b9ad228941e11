"""Wall time and peak memory of whole processes."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Job:
    command: list[str]
    folder: Path
    environment: dict[str, str] = field(default_factory=dict)
    before: Callable[[], None] = lambda: None


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:.0f} MiB"


def measure(job: Job) -> Cost:
    """Runs a job once, and ends the benchmark if it fails."""
    job.before()
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            job.command, cwd=job.folder, env=os.environ | job.environment, stdout=log, stderr=log
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            log.seek(0)
            output = log.read()[-2000:].decode(errors="replace")
            sys.exit(f"benchmark: {' '.join(job.command)} failed:\n{output}")
    return Cost(seconds, usage.ru_maxrss / 1024)


def side_by_side(jobs: list[Job], runs: int) -> list[Cost]:
    """The median of each job. They take turns, so that a busy moment hits all alike."""
    rounds = [[measure(job) for job in jobs] for _ in range(runs)]
    return [
        Cost(
            statistics.median(cost.seconds for cost in costs),
            statistics.median(cost.mebibytes for cost in costs),
        )
        for costs in zip(*rounds)
    ]
