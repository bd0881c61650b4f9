#!/usr/bin/env python3
"""Measure whole scans beside the cost of parsing alone, and beside other scanners.

    cargo build --release
    cargo install --path scripts/peers --root PEERS
    scripts/bench_scan.py --parse-only PEERS/bin/parse-only FOLDER...

cppcheck is run on C if it is installed, and Semgrep on Java if it is and has been given rules.
"""

from __future__ import annotations

import argparse
import re
import shutil
from pathlib import Path

from measuring import RELEASE_BINARY, Cost, measure, print_table, triple

PHASES = ("Compiling", "Extracting", "Optimising", "Evaluating")


def phase_times(cost: Cost) -> str:
    """Spell the wall seconds that `--stats` printed for each phase, over all languages."""
    found = (re.findall(rf"^{name}.*: +([\d.]+) s$", cost.output, re.MULTILINE) for name in PHASES)
    return " / ".join(f"{sum(map(float, times)):.2f}" for times in found)


def peer_command(folder: Path, semgrep_rules: Path | None) -> list[str] | None:
    """Return the command of the other scanner for a folder's main language, if there is one."""
    java, c = (sum(1 for _ in folder.rglob(pattern)) for pattern in ("*.java", "*.c"))
    if c > java and shutil.which("cppcheck"):
        return ["cppcheck", "--quiet", str(folder)]
    if java > c and semgrep_rules and shutil.which("semgrep"):
        offline = ["--metrics", "off", "--disable-version-check"]
        return ["semgrep", "scan", "--quiet", *offline, "--config", str(semgrep_rules), str(folder)]
    return None


def main() -> None:
    """Run the command line."""
    parser = argparse.ArgumentParser(description="Measure scans beside parsing alone.")
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--quarry", type=Path, default=RELEASE_BINARY)
    parser.add_argument("--parse-only", type=Path, required=True, help="built from scripts/peers")
    parser.add_argument("--semgrep-rules", type=Path, help="a local file or folder of rules")
    parser.add_argument("--no-peers", action="store_true", help="leave other scanners out")
    parser.add_argument("--repeats", type=int, default=3, help="runs per figure (default 3)")
    options = parser.parse_args()
    rows, phases = [], []
    for folder in options.folders:
        scan = [str(options.quarry), "scan", str(folder), "--stats", "--jobs"]
        peer = None if options.no_peers else peer_command(folder, options.semgrep_rules)
        commands = [[str(options.parse_only), str(folder)], [*scan, "1"], [*scan, "2"]]
        floor, one, two, *other = measure([*commands, *filter(None, [peer])], options.repeats)
        ratio = f"{peer[0]}: {other[0].cpu / floor.cpu:.1f}" if peer else ""
        figures = [f"{floor.cpu:.2f}", triple(one), triple(two), f"{one.cpu / floor.cpu:.1f}"]
        rows.append([folder.name, *figures, f"{one.wall / two.wall:.2f}", ratio])
        phases.append([folder.name, phase_times(one)])
    header = ["Code", "Floor", "1 thread", "2 threads", "CPU ÷ floor", "Speed-up", "Peer ÷ floor"]
    print_table("CPU seconds / wall seconds / peak MB", header, rows)
    print_table("Wall seconds on one thread", ["Code", " / ".join(PHASES)], phases)


if __name__ == "__main__":
    main()
