#!/usr/bin/env python3
"""Scores may-alias and must-alias on a checkout of secure-software-engineering/PointerBench.

A case names a variable and, in a string, what it may and must alias. Each case is copied with a
declaration that reads each of those names at that point, and is analysed alone. It is never run.
"""

import argparse
import csv
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from check_points_to import POLICIES

TEST = re.compile(r'Benchmark\s*\.test\(\s*"([\w.]+)",(.*?)\);', re.DOTALL)
QUERY = """import java
import java.pointsto.PointsTo
Expr probe(string name) {
  exists(LocalVariableDeclExpr d | d.getName() = "$" + name.replaceAll(".", "$") |
    result = d.getInit()
  ) and
  name = [NAMES]
}
from string name, string claim, Expr target, Expr other
where other = probe(name) and target = probe("$") and (
  PointsTo::mustAlias(target, other) and claim = "must"
  POLICIES
)
select claim, name
"""
MAY = 'or PointsTo::Analysis<PointsTo::{0}>::mayAlias(target, other) and claim = "{0}"'


def listed(labels: str, key: str) -> list[set[str]]:
    """Returns the names under a key, for each allocation site of a case."""
    lists = re.findall(rf"\b{key}:\[(.*?)\]", labels)
    return [set(re.findall(r"[\w.]+", names)) for names in lists]


def analyse(quarry: str, case: Path, test: re.Match[str], names: set[str]) -> set[tuple[str, ...]]:
    """Returns pairs of a policy, or `must`, and a name that the case's variable aliases."""
    reads = [f"Object $$ = {test[1]};"]
    reads += [f"Object ${name.replace('.', '$')} = {name};" for name in sorted(names)]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        shutil.copytree(case.parent.parent / "benchmark", folder / "benchmark")
        text = test.string[: test.start()] + "".join(reads) + test.string[test.start() :]
        (folder / case.name).write_text(text, encoding="utf-8")
        query = QUERY.replace("NAMES", ", ".join(f'"{name}"' for name in ["$", *names]))
        (folder / "q.ql").write_text(query.replace("POLICIES", " ".join(map(MAY.format, POLICIES))))
        command = [quarry, "query", str(folder / "q.ql"), temporary, "--format", "csv"]
        done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
    return set(map(tuple, csv.reader(done.stdout.splitlines()[1:])))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("--quarry", default="quarry", help="the binary to score")
    parser.add_argument("--mistakes", action="store_true", help="also list the imprecise answers")
    arguments = parser.parse_args()
    tally: Counter[tuple[str, str]] = Counter()
    for case in sorted(arguments.checkout.glob("src/*/*.java")):
        test = TEST.search(case.read_text(encoding="latin-1"))
        if not test:
            continue
        # The variable itself is left out, since it trivially aliases itself.
        names = set(re.findall(r"[\w.]+", " ".join(re.findall(r"\[(.*?)\]", test[2])))) - {test[1]}
        may = set().union(*listed(test[2], "mayAlias")) & names
        must = set.intersection(*listed(test[2], "mustAlias")) & names
        claims = analyse(arguments.quarry, case, test, names)
        for claim in [*POLICIES, "must"]:
            due = must if claim == "must" else may
            found = {name for name in names if (claim, name) in claims}
            outcomes = {"right": found & due, "missed": due - found, "extra": found - due}
            for outcome, those in outcomes.items():
                tally[claim, outcome] += len(those)
            faults = ["extra"] if claim == "must" else ["missed"]
            for outcome in ["missed", "extra"] if arguments.mistakes else faults:
                for name in sorted(outcomes[outcome]):
                    print(f"{case.stem}: {claim} {outcome} {test[1]} and {name}")
    for claim in [*POLICIES, "must"]:
        right, missed, extra = (tally[claim, key] for key in ("right", "missed", "extra"))
        precision = right / max(1, right + extra)
        print(f"{claim}: {right} right, {missed} missed, {extra} extra, precision {precision:.1%}")


if __name__ == "__main__":
    main()
