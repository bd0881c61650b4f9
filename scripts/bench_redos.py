#!/usr/bin/env python3
"""Score the ReDoS analysis, and check its witnesses on the JDK with redos/Growth.java.

    scripts/bench_redos.py                  the labelled patterns of redos/cases.tsv
    scripts/bench_redos.py PROJECT...       the distinct patterns of these Java source trees

A witness is confirmed when Growth.java measures the class that Quarry claims for it.
"""

from __future__ import annotations

import argparse
import csv
import json
import re
import resource
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

REDOS = Path(__file__).resolve().parent / "redos"
SLOW = ("exponential", "polynomial")
BATCH = 50
BATCH_SECONDS = 900


@dataclass(frozen=True)
class Case:
    """A pattern, how it is applied, and its measured class if it has one."""

    name: str
    mode: str
    pattern: str
    label: str = ""


@dataclass(frozen=True)
class Claim:
    """A row of redos/classify.ql. The witness is escaped as in a string literal."""

    case: Case
    verdict: str
    degree: str
    witness: tuple[str, ...]


def run(command: Sequence[str], text: str = "", seconds: int | None = None) -> str:
    """Return what the command prints, or exit with its complaint."""
    try:
        done = subprocess.run(
            command, input=text.encode(), capture_output=True, timeout=seconds, check=False
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        sys.exit(f"{command[0]}: {error}")
    if done.returncode:
        sys.exit(f"{shlex.join(command)} failed:\n{done.stderr.decode()}")
    return done.stdout.decode()


def query(quarry: str, name: str, *arguments: str) -> list[list[str]]:
    """Return the rows of one of the queries in redos/."""
    output = run([quarry, "query", str(REDOS / name), "--format", "json", "-j", "1", *arguments])
    return [list(map(str, row)) for row in json.loads(output)[0]["rows"]]


def labelled_cases() -> list[Case]:
    lines = (REDOS / "cases.tsv").read_text(encoding="utf-8").splitlines()[1:]
    return [Case(*line.split("\t")[:4]) for line in lines]


def project_cases(quarry: str, projects: Sequence[Path]) -> list[Case]:
    found = {(m, p) for project in projects for m, p in query(quarry, "patterns.ql", str(project))}
    return [Case(f"p{index}", *use) for index, use in enumerate(sorted(found))]


def classify(quarry: str, cases: Sequence[Case], dialect: str) -> tuple[list[Claim], float]:
    """Return Quarry's claims, and the CPU seconds of the whole process."""
    with tempfile.TemporaryDirectory() as folder:
        models = Path(folder, "patterns.csv")
        with models.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows(
                ("benchmarkPattern", case.name, dialect, case.mode, case.pattern) for case in cases
            )
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        rows = query(quarry, "classify.ql", "--models", str(models))
        seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    by_name = {case.name: case for case in cases}
    return [Claim(by_name[row[0]], row[1], row[2], tuple(row[3:])) for row in rows], seconds


def growth_line(claim: Claim) -> str:
    """Spell a claim as Growth.java reads it: on one line, and with no mode for a prefix match."""
    pattern, mode = claim.case.pattern, claim.case.mode
    if re.match(r"\(\?[a-zA-Z]*x", pattern):
        pattern = re.sub(r"(\\.)|#[^\n]*|\s", r"\1", pattern, flags=re.DOTALL)
    for raw, escape in (("\t", r"\t"), ("\n", r"\n"), ("\r", r"\r")):
        pattern = pattern.replace(raw, escape)
    if mode == "lookingAt":
        pattern, mode = rf"\A(?:{pattern})", "find"
    return "\t".join([pattern, mode, *(part.replace('\\"', '"') for part in claim.witness)]) + "\n"


def measure(java: str, claims: Sequence[Claim]) -> list[list[str]]:
    """Return Growth.java's fields for each claim."""
    command = [*shlex.split(java), str(REDOS / "Growth.java")]
    results: list[list[str]] = []
    for start in range(0, len(claims), BATCH):
        lines = "".join(map(growth_line, claims[start : start + BATCH]))
        results += (line.split("\t") for line in run(command, lines, BATCH_SECONDS).splitlines())
    return results


def is_confirmed(claim: Claim, measured: Sequence[str]) -> bool:
    if claim.verdict == "stack-overflow":
        return measured[0] != "error" and measured[4] != "-"
    return measured[0] == claim.verdict


def share(name: str, part: int, whole: int) -> None:
    print(f"{name}: {part} of {whole}" + (f" ({part / whole:.1%})" if whole else ""))


def report_accuracy(cases: Sequence[Case], claims: Sequence[Claim]) -> None:
    verdicts = {claim.case: claim.verdict for claim in claims if claim.verdict in SLOW}
    found = sum(case.label in SLOW for case in verdicts)
    wrong = [case for case in cases if verdicts.get(case, "linear") != case.label]
    share("Precision", found, len(verdicts))
    share("Recall", found, sum(case.label in SLOW for case in cases))
    share("Right class", len(cases) - len(wrong), len(cases))
    for case in wrong:
        print(f"  {case.name} is {case.label}, not {verdicts.get(case, 'linear')}: {case.pattern}")


def report_witnesses(java: str, claims: Sequence[Claim]) -> None:
    for verdict in (*SLOW, "stack-overflow"):
        chosen = [claim for claim in claims if claim.verdict == verdict]
        pairs = list(zip(chosen, measure(java, chosen), strict=True))
        refuted = [pair for pair in pairs if not is_confirmed(*pair)]
        share(f"Confirmed {verdict} witnesses", len(pairs) - len(refuted), len(pairs))
        for claim, measured in refuted:
            print(
                f"  measured {measured}, claimed degree {claim.degree}: {growth_line(claim)}",
                end="",
            )
        if verdict == "polynomial":
            share("  with the same degree", sum(c.degree == m[1] for c, m in pairs), len(pairs))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("projects", nargs="*", type=Path, metavar="PROJECT")
    parser.add_argument("--quarry", default="quarry", help="the binary to measure")
    parser.add_argument("--java", default="java", help="the command that starts JDK 17 or later")
    options = parser.parse_args()

    cases = (
        project_cases(options.quarry, options.projects) if options.projects else labelled_cases()
    )
    if not cases:
        sys.exit("these projects have no constant patterns")
    claims, seconds = classify(options.quarry, cases, "java")
    skipped = [claim for claim in claims if claim.verdict == "not-analysed"]
    witnesses = [claim for claim in claims if claim not in skipped]
    print(f"Patterns: {len(cases)}, at {1000 * seconds / len(cases):.1f} ms of CPU time each")
    print(f"Patterns with a witness: {len({claim.case for claim in witnesses})}")
    print(f"Not analysed: {len(skipped)}")
    for claim in skipped:
        print(f"  {claim.witness[0]}: {claim.case.pattern[:100]!r}")
    if not options.projects:
        report_accuracy(cases, claims)
    report_witnesses(options.java, witnesses)


if __name__ == "__main__":
    main()
