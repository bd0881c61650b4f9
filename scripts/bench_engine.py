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
import re
import statistics
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from measuring import RELEASE_BINARY, Cost, measure, print_table, triple
from workloads import WORKLOADS, Random, positive_number, write_workload

SMALL_PREDICATES = 5000
GROWTH = 10


def sizes(cost: Cost) -> dict[str, int]:
    """Return the size of each result, as a run printed them."""
    return {name: int(size) for name, size in map(str.split, cost.output.splitlines())}


def rows_of(cost: Cost) -> int:
    """Return the number of rows in all results of a run."""
    return sum(sizes(cost).values())


def require_agreement(name: str, costs: Sequence[Cost]) -> None:
    """Stop unless all runs computed results of the same sizes."""
    for cost in costs:
        if sizes(cost) != sizes(costs[0]):
            sys.exit(f"error: runs of {name} disagree: {sizes(costs[0])} and {sizes(cost)}")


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
        return measure(commands, self.repeats)


def beside_ascent(bench: Bench) -> None:
    """Compare each workload with Ascent, and one thread with two."""
    costs, ratios = [], []
    for name in bench.names:
        program = bench.workload(name, bench.scale)
        peer = [str(bench.ascent), name, str(program.parent)]
        ascent, one, two = bench.measure([peer, bench.command(program), bench.command(program, 2)])
        require_agreement(name, [ascent, one, two])
        costs.append([name, f"{rows_of(one):,}", triple(ascent), triple(one), triple(two)])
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
        ratios = (
            rows_of(large) / rows_of(small),
            large.cpu / small.cpu,
            large.memory / small.memory,
        )
        rows.append([name, f"{rows_of(large):,}", triple(large), *(f"{r:.1f}" for r in ratios)])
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
    parser.add_argument("--quarry", type=Path, default=RELEASE_BINARY)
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
