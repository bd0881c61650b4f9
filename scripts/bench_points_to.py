#!/usr/bin/env python3
"""Prints the table of docs/points-to.md: CPU time, peak memory and precision of each policy."""

import argparse
from pathlib import Path

from measuring import RELEASE_BINARY, run_once

POLICIES = [
    "insensitive",
    "1-call",
    "1-call+heap",
    "2-call+heap",
    "2-object+heap",
    "2-type+heap",
    "cpa",
]
# The first word of a line of the summary, and its column.
FIGURES = {
    "Reachable": "Reachable",
    "Call": "Call edges",
    "Polymorphic": "Polymorphic calls",
    "Casts": "Casts that may fail",
}


def measure(quarry: str, project: Path, policy: str, limits: list[str]) -> list[str]:
    cost = run_once([quarry, "points-to", str(project), "--context", policy, "-j", "1", *limits])
    lines = [line.split() for line in cost.output.splitlines()]
    found = {words[0]: int(words[-1]) for words in lines if words and words[0] in FIGURES}
    figures = [f"{found[name]:,}" if name in found else "" for name in FIGURES]
    return [f"{cost.cpu:.1f}", f"{cost.memory:,.0f}", *figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", type=Path, nargs="+")
    parser.add_argument("--quarry", default=str(RELEASE_BINARY), help="the binary to measure")
    parser.add_argument("--context", choices=POLICIES, action="append", help="default: all")
    parser.add_argument("--timeout", default="300")
    parser.add_argument("--max-memory", default="5G")
    arguments = parser.parse_args()
    limits = ["--timeout", arguments.timeout, "--max-memory", arguments.max_memory]
    print("| Project | Policy | CPU s | MB |", " | ".join(FIGURES.values()), "|")
    print("|---|---" + "|---:" * (2 + len(FIGURES)) + "|")
    for project in arguments.projects:
        for policy in arguments.context or POLICIES:
            figures = measure(arguments.quarry, project, policy, limits)
            print("|", " | ".join([project.name, f"`{policy}`", *figures]), "|", flush=True)


if __name__ == "__main__":
    main()
