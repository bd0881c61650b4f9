#!/usr/bin/env python3
"""Prints CPU time, peak memory and precision of each points-to policy, as a Markdown table."""

import argparse
import os
import subprocess
from pathlib import Path

POLICIES = "insensitive 1-call 1-call+heap 2-call+heap 2-object+heap 2-type+heap cpa".split()


def measure(quarry: str, project: Path, policy: str, limits: list[str]) -> list[str]:
    command = [quarry, "points-to", str(project), "--context", policy, "-j", "1", *limits]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        figures = [line.split()[-1] for line in process.stdout]
        _, status, usage = os.wait4(process.pid, 0)
    cost = [f"{usage.ru_utime + usage.ru_stime:.1f}", str(usage.ru_maxrss >> 10)]
    return cost + (figures if status == 0 else ["did not finish"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", type=Path, nargs="+")
    parser.add_argument("--quarry", default="quarry", help="the binary to measure")
    parser.add_argument("--context", choices=POLICIES, action="append", help="default: all")
    parser.add_argument("--timeout", default="300")
    parser.add_argument("--max-memory", default="5G")
    arguments = parser.parse_args()
    limits = ["--timeout", arguments.timeout, "--max-memory", arguments.max_memory]
    print("| Project | Policy | Seconds | MiB | Reachable | Edges | Polymorphic | Casts |")
    print("|---" * 8 + "|")
    for project in arguments.projects:
        for policy in arguments.context or POLICIES:
            cells = [project.name, policy, *measure(arguments.quarry, project, policy, limits)]
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
