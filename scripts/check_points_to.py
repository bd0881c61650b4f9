#!/usr/bin/env python3
"""Checks the points-to analysis against real runs of the test programs. Needs a JDK 17 or later.

Each program in testsuites/java/library/pointsto/programs is run, and its probes log where the
objects that they see were made, and whether pairs of them are the same. Under every policy, each
object must be among the may-answers, and no run may break a must-answer.
"""

import argparse
import csv
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

PROGRAMS = Path(__file__).parent.parent / "testsuites/java/library/pointsto/programs"
POLICIES = [
    "Insensitive",
    "OneCall",
    "OneCallHeap",
    "TwoCallHeap",
    "TwoObjectHeap",
    "TwoTypeHeap",
    "Cpa",
]
QUERY = """import java
import Probes
module May = PointsTo::Analysis<PointsTo::POLICY>;
string place(Expr e) { result = e.getFile().getBaseName() + ":" + e.getLocation().getStartLine() }
from Probe probe, Expr value, string claim
where value = probe.getArgument(0) and (
  exists(PointsTo::Site site |
    May::pointsTo(value, site) and claim = "may " + place(site.asExpr()) or
    May::pointsTo(value, site) and site.isUnknown() and claim = "may unknown" or
    PointsTo::mustPointTo(value, site) and claim = "must " + place(site.asExpr())
  ) or
  probe.isPair() and May::mayAlias(value, probe.getArgument(1)) and claim = "may-alias" or
  probe.isPair() and PointsTo::mustAlias(value, probe.getArgument(1)) and claim = "must-alias"
)
select place(probe), claim
"""


def output_of(*command: str | Path) -> list[str]:
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.splitlines()


def observe(classes: Path) -> set[tuple[str, ...]]:
    """Runs each program with and without an argument, and returns what the probes log."""
    sources = sorted(PROGRAMS.glob("*.java"))
    output_of("javac", "-nowarn", "-d", classes, *sources)
    mains = [source.stem for source in sources if " main(" in source.read_text()]
    return {
        tuple(line.split())
        for main in mains
        for arguments in ([], ["x"])
        for line in output_of("java", "-cp", classes, main, *arguments)
    }


def claims_of(quarry: str, policy: str, folder: Path) -> dict[str, set[str]]:
    query = folder / "Claims.ql"
    query.write_text(QUERY.replace("POLICY", policy))
    lines = output_of(quarry, "query", query, PROGRAMS, "--format", "csv")
    claims = defaultdict(set)
    for place, claim in csv.reader(lines[1:]):
        claims[place].add(claim)
    return claims


def agrees(question: str, answer: str, claims: set[str]) -> bool:
    if question == "same":
        broken = answer == "no" and "must-alias" in claims
        return not broken and (answer != "yes" or "may-alias" in claims)
    if any(claim.startswith("must ") and claim != f"must {answer}" for claim in claims):
        return False
    return answer == "null" or not claims.isdisjoint({f"may {answer}", "may unknown"})


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quarry", default="quarry", help="the binary to check")
    quarry = parser.parse_args().quarry
    failures = 0
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copy(PROGRAMS / "Probes.qll", folder)
        seen = sorted(observe(folder))
        for policy in POLICIES:
            claims = claims_of(quarry, policy, folder)
            wrong = [row for row in seen if not agrees(row[0], row[2], claims[row[1]])]
            print(f"{policy}: {len(seen) - len(wrong)} of {len(seen)} observations agree")
            for question, place, answer in wrong:
                print(f"  {place}: {question} {answer}, but {sorted(claims[place])}")
            failures += len(wrong)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
