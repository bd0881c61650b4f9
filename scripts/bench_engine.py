#!/usr/bin/env python3
"""Measure the Datalog engine beside compiled Ascent, and print Markdown tables.

    cargo build --release
    cargo install --path scripts/peers --root PEERS
    scripts/bench_engine.py --ascent PEERS/bin/ascent

Every figure is the median of several runs, and the programs being compared take turns, so that
a drift in the machine's speed affects them alike. The runs must agree on every relation's size.
"""

from __future__ import annotations

import argparse
import multiprocessing
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from workloads import WORKLOADS, Random, positive_number, write_workload

SCRIPTS = Path(__file__).resolve().parent
SMALL_PREDICATES = 5000
GROWTH = 10
# Linux counts peak memory in kilobytes, and macOS in bytes.
BYTES_PER_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """What a run took, in seconds and megabytes, and the sizes of its results."""

    cpu: float
    wall: float
    memory: float
    sizes: dict[str, int]

    @property
    def rows(self) -> int:
        """The number of rows in all results."""
        return sum(self.sizes.values())


def run_once(command: Sequence[str]) -> Cost:
    """Run a program that prints the name and size of each result."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        lines = list(process.stdout or ())
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    wall = time.perf_counter() - start
    if process.returncode != 0:
        sys.exit(f"error: `{' '.join(command)}` ended with status {process.returncode}")
    sizes = {name: int(size) for name, size in map(str.split, lines)}
    return Cost(
        usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss * BYTES_PER_UNIT / 1e6, sizes
    )


def require_agreement(name: str, costs: Sequence[Cost]) -> None:
    """Stop unless all runs computed results of the same sizes."""
    for cost in costs:
        if cost.sizes != costs[0].sizes:
            sys.exit(f"error: runs of {name} disagree: {costs[0].sizes} and {cost.sizes}")


@dataclass(frozen=True)
class Bench:
    """The settings of a run."""

    quarry: Path
    ascent: Path
    directory: Path
    names: list[str]
    scale: float
    repeats: int
    shuffles: int

    def workload(self, name: str, scale: float) -> Path:
        """Return the program of a workload, which has its facts beside it."""
        directory = self.directory / f"{name}-{scale}"
        if not directory.exists():
            # A child's peak memory counts its parent's, so this process has to stay small.
            writer = multiprocessing.Process(target=write_workload, args=(name, directory, scale))
            writer.start()
            writer.join()
        return directory / f"{name}.dl"

    def command(self, program: Path, threads: int = 1) -> list[str]:
        """Return the command by which Quarry runs a program."""
        options = ["-F", str(program.parent), "-j", str(threads)]
        return [str(self.quarry), "datalog", str(program), *options]

    def measure(self, commands: Sequence[Sequence[str]]) -> list[Cost]:
        """Return the median cost of each command."""
        rounds = [[run_once(command) for command in commands] for _ in range(self.repeats)]
        medians = []
        for command, runs in zip(commands, zip(*rounds, strict=True), strict=True):
            require_agreement(" ".join(command), runs)
            cpu = statistics.median(run.cpu for run in runs)
            wall = statistics.median(run.wall for run in runs)
            memory = statistics.median(run.memory for run in runs)
            medians.append(Cost(cpu, wall, memory, runs[0].sizes))
        return medians


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a Markdown table whose columns, but for the first, hold numbers."""
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *rows]
    print(f"### {title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines), flush=True)


def triple(cost: Cost) -> str:
    """Spell CPU seconds, wall seconds and peak megabytes."""
    return f"{cost.cpu:.2f} / {cost.wall:.2f} / {cost.memory:.0f}"


def beside_ascent(bench: Bench) -> None:
    """Compare each workload with Ascent, and one thread with two."""
    costs, ratios = [], []
    for name in bench.names:
        program = bench.workload(name, bench.scale)
        peer = [str(bench.ascent), name, str(program.parent)]
        ascent, one, two = bench.measure([peer, bench.command(program), bench.command(program, 2)])
        require_agreement(name, [ascent, one, two])
        costs.append([name, f"{one.rows:,}", triple(ascent), triple(one), triple(two)])
        ratios.append((one.cpu / ascent.cpu, one.memory / ascent.memory, one.wall / two.wall))
    header = ["Workload", "Rows", "Ascent", "Quarry, 1 thread", "Quarry, 2 threads"]
    print_table("CPU seconds / wall seconds / peak MB", header, costs)
    means = [statistics.geometric_mean(column) for column in zip(*ratios, strict=True)]
    named = zip([*bench.names, "Geometric mean"], [*ratios, means], strict=True)
    header = ["Workload", "CPU time ÷ Ascent's", "Memory ÷ Ascent's", "Speed-up on 2 threads"]
    print_table("Ratios", header, ([name, *(f"{r:.2f}" for r in row)] for name, row in named))


def small_program() -> str:
    """Return a chain of joins, each with at most a few dozen rows, none of which is redundant."""
    random, nodes = Random(5), 16
    lines = [".decl step, p0(x: number, y: number)"]
    lines += [f"step({n}, {(5 * n + 3) % nodes}). p0({n}, {n})." for n in range(nodes)]
    for n in range(1, SMALL_PREDICATES + 1):
        lines.append(f".decl p{n}(x: number, y: number)")
        lines.append(f"p{n}(x, z) :- p{n - 1}(x, y), step(y, z), p{random.below(n)}(z, _).")
    return "\n".join([*lines, f".printsize p{SMALL_PREDICATES}", ""])


def small_predicates(bench: Bench) -> None:
    """Measure the fixed cost of a predicate, from parsing to evaluation."""
    program = bench.directory / "small.dl"
    program.write_text(small_program(), encoding="utf-8")
    costs = bench.measure([bench.command(program, threads) for threads in (1, 2)])
    require_agreement("the small predicates", costs)
    rows = (
        [str(threads), f"{cost.cpu:.3f}", f"{cost.wall:.3f}", f"{cost.memory:.0f}"]
        for threads, cost in enumerate(costs, start=1)
    )
    header = ["Threads", "CPU seconds", "Wall seconds", "Peak MB"]
    print_table(f"{SMALL_PREDICATES:,} small predicates", header, rows)


def growth(bench: Bench) -> None:
    """Compare each workload with one about ten times its size, on one thread."""
    rows = []
    for name in bench.names:
        programs = [bench.workload(name, bench.scale * factor) for factor in (1, GROWTH)]
        small, large = bench.measure([bench.command(program) for program in programs])
        ratios = (large.rows / small.rows, large.cpu / small.cpu, large.memory / small.memory)
        rows.append([name, f"{large.rows:,}", triple(large), *(f"{r:.1f}" for r in ratios)])
    header = ["Workload", "Rows", "CPU s / wall s / MB", "× rows", "× CPU time", "× memory"]
    print_table(f"{GROWTH} times the scale", header, rows)


def shuffle_bodies(rules: str, random: Random) -> str:
    """Put the literals of every rule in a random order."""

    def shuffle(body: re.Match[str]) -> str:
        # A comma separates literals unless the next bracket closes.
        literals = [part.strip() for part in re.split(r",(?![^(\[]*[)\]])", body[1])]
        shuffled = [literals.pop(random.below(len(literals))) for _ in range(len(literals))]
        return f":- {', '.join(shuffled)}."

    return re.sub(r":-([^.]*)\.", shuffle, rules)


def shuffled(bench: Bench) -> None:
    """Compare each workload as written with its bodies shuffled, on one thread."""
    rows = []
    for name in bench.names:
        programs = [bench.workload(name, bench.scale)]
        for seed in range(bench.shuffles):
            programs.append(programs[0].with_name(f"shuffled-{seed}.dl"))
            rules = shuffle_bodies(WORKLOADS[name][0], Random(seed))
            programs[-1].write_text(rules, encoding="utf-8")
        costs = bench.measure([bench.command(program) for program in programs])
        require_agreement(name, costs)
        written, *others = (cost.cpu for cost in costs)
        figures = (written, min(others), max(others), max(others) / written)
        rows.append([name, *(f"{figure:.2f}" for figure in figures)])
    header = ["Workload", "As written", "Fastest", "Slowest", "Slowest ÷ as written"]
    print_table(f"CPU seconds with bodies shuffled in {bench.shuffles} ways", header, rows)


PARTS: dict[str, Callable[[Bench], None]] = {
    "ascent": beside_ascent,
    "small": small_predicates,
    "growth": growth,
    "shuffled": shuffled,
}


def main() -> None:
    """Run the command line."""
    parser = argparse.ArgumentParser(description="Measure the Datalog engine beside Ascent.")
    parser.add_argument("--quarry", type=Path, default=SCRIPTS.parent / "target/release/quarry")
    parser.add_argument("--ascent", type=Path, required=True, help="built from scripts/peers")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--workloads", nargs="+", choices=WORKLOADS, default=list(WORKLOADS))
    parser.add_argument("--scale", type=positive_number, default=1.0, help="size (default 1)")
    parser.add_argument("--repeats", type=int, default=3, help="runs per figure (default 3)")
    parser.add_argument("--shuffles", type=int, default=4, help="orders to try (default 4)")
    options = parser.parse_args()
    if min(options.repeats, options.shuffles) < 1:
        parser.error("--repeats and --shuffles must be at least 1")
    for binary in (options.quarry, options.ascent):
        if not binary.is_file():
            parser.error(f"{binary} does not exist; build it first")
    with tempfile.TemporaryDirectory() as directory:
        bench = Bench(
            quarry=options.quarry.resolve(),
            ascent=options.ascent.resolve(),
            directory=Path(directory),
            names=options.workloads,
            scale=options.scale,
            repeats=options.repeats,
            shuffles=options.shuffles,
        )
        for part in options.parts:
            PARTS[part](bench)


if __name__ == "__main__":
    main()
