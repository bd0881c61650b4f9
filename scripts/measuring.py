"""What the benchmarks share: running a program for its cost, and printing tables."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

RELEASE_BINARY = Path(__file__).resolve().parent.parent / "target" / "release" / "quarry"
# Linux counts peak memory in kilobytes, and macOS in bytes.
BYTES_PER_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """What a run took, in seconds and megabytes, and what it printed."""

    cpu: float
    wall: float
    memory: float
    output: str


def run_once(command: Sequence[str]) -> Cost:
    """Run a program to its end. Its output is both of its streams."""
    start = time.perf_counter()
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as process:
        output = "".join(process.stdout or ())
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    wall = time.perf_counter() - start
    if process.returncode != 0:
        sys.exit(f"{output}error: `{' '.join(command)}` ended with status {process.returncode}")
    memory = usage.ru_maxrss * BYTES_PER_UNIT / 1e6
    return Cost(usage.ru_utime + usage.ru_stime, wall, memory, output)


def measure(commands: Sequence[Sequence[str]], repeats: int) -> list[Cost]:
    """Return each command's median cost and run. They take turns, so drift affects them alike."""
    rounds = [[run_once(command) for command in commands] for _ in range(repeats)]
    return [
        Cost(
            statistics.median(run.cpu for run in runs),
            statistics.median(run.wall for run in runs),
            statistics.median(run.memory for run in runs),
            sorted(runs, key=lambda run: run.cpu)[len(runs) // 2].output,
        )
        for runs in zip(*rounds, strict=True)
    ]


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a Markdown table whose columns, but for the first, hold numbers."""
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *rows]
    print(f"### {title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines), flush=True)


def triple(cost: Cost) -> str:
    """Spell CPU seconds, wall seconds and peak megabytes."""
    return f"{cost.cpu:.2f} / {cost.wall:.2f} / {cost.memory:.0f}"
