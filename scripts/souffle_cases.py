#!/usr/bin/env python3
"""Run Souffle's evaluation tests through `quarry datalog` and compare the results.

Usage: souffle_cases.py CHECKOUT/tests/evaluation [CASE ...] [--quarry BINARY]

Without names, the cases in souffle-cases.txt are run. Each runs with the optimiser on and off
and on one thread and two. As in Souffle's own harness, the order of lines does not matter.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parent
MODES = (["-j", "1"], ["-j", "2"], ["-j", "1", "--no-optimise"], ["-j", "2", "--no-optimise"])
TIMEOUT_SECONDS = 60
STANDARD_OUTPUT = "standard output"


def sorted_lines(data: bytes) -> list[bytes]:
    """Return the lines of a result in a canonical order."""
    return sorted(data.splitlines())


def read_results(directory: Path, printed: bytes) -> dict[str, list[bytes]]:
    """Return the lines of each result file in a directory, and of what was printed."""
    results = {path.name: sorted_lines(path.read_bytes()) for path in directory.glob("*.csv")}
    return results | {STANDARD_OUTPUT: sorted_lines(printed)}


def failure(quarry: Path, case: Path, mode: list[str]) -> str | None:
    """Return why one run of a case fails, or None if it passes."""
    program, printed = case / f"{case.name}.dl", case / f"{case.name}.out"
    expected = read_results(case, printed.read_bytes() if printed.exists() else b"")
    with tempfile.TemporaryDirectory() as output:
        command = [str(quarry), "datalog", str(program), "-F", str(case / "facts"), "-D", output]
        command += [*mode, "--timeout", str(TIMEOUT_SECONDS)]
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if run.returncode != 0:
            lines = run.stderr.decode(errors="replace").splitlines()
            first = next((line for line in lines if "error" in line), f"status {run.returncode}")
            return first.removeprefix(f"{case}/")
        found = read_results(Path(output), run.stdout)
    wrong = sorted(name for name in expected | found if expected.get(name) != found.get(name))
    return f"wrong {', '.join(wrong)}" if wrong else None


def main() -> int:
    """Run the command line, and return 1 if a case fails."""
    parser = argparse.ArgumentParser(description="Run Souffle's evaluation tests.")
    parser.add_argument("evaluation", type=Path, help="tests/evaluation in a checkout of Souffle")
    parser.add_argument("cases", nargs="*", help="default: those in souffle-cases.txt")
    parser.add_argument("--quarry", type=Path, default=SCRIPTS.parent / "target/release/quarry")
    arguments = parser.parse_intermixed_args()
    if not arguments.quarry.is_file():
        parser.error(f"{arguments.quarry} does not exist; build it or name it with --quarry")
    if not arguments.evaluation.is_dir():
        parser.error(f"{arguments.evaluation} is not a directory")
    names = arguments.cases or (SCRIPTS / "souffle-cases.txt").read_text(encoding="utf-8").split()
    passed = 0
    for name in names:
        for mode in MODES:
            reason = failure(arguments.quarry.resolve(), arguments.evaluation / name, mode)
            if reason is not None:
                print(f"{name} ({' '.join(mode)}): {reason}")
                break
        else:
            passed += 1
    print(f"{passed} of {len(names)} cases pass")
    return int(passed < len(names))


if __name__ == "__main__":
    sys.exit(main())
