#!/usr/bin/env python3
"""Measure how long QL takes to compile, and how `forall` in recursion scales.

Quarry keeps no cache, so every run starts from the source text.
"""

from __future__ import annotations

import argparse
import re
import tempfile
from pathlib import Path

from measuring import RELEASE_BINARY, measure, print_table, triple

LINES = 20_000
CHAIN_LENGTHS = (200_000, 2_000_000)

PRELUDE = """\
signature module GraphSig {
  predicate edge(int a, int b);
}

module Reach<GraphSig Graph> {
  int fromStart() { result = 1 or Graph::edge(fromStart(), result) }
}

int total0() { result = 0 }
"""

# Each copy has the usual ingredients of a library, and the query needs all of them.
UNIT = """
module Part{n} implements GraphSig {{
  private newtype TShape =
    TLeaf(int size) {{ size in [1 .. 4] }} or
    TPair(TLeaf left, TLeaf right) {{ left != right }}

  abstract class Shape extends TShape {{
    abstract int size();

    string describe() {{ result = "shape {n}" }}
  }}

  class Leaf extends Shape, TLeaf {{
    override int size() {{ this = TLeaf(result) }}
  }}

  class Pair extends Shape, TPair {{
    Leaf getAPart() {{ this = TPair(result, _) or this = TPair(_, result) }}

    override int size() {{ result = sum(Leaf part | part = this.getAPart() | part.size()) }}

    override string describe() {{
      if this.size() > {limit} then result = "large" else result = "small " + this.size()
    }}
  }}

  predicate edge(int a, int b) {{
    exists(Pair pair | a = pair.getAPart().size() and b = pair.size() |
      forall(Leaf part | part = pair.getAPart() | part.size() < b) and
      not pair.describe().matches("%{n}")
    )
  }}
}}

int total{n}() {{
  result = total{previous}() + count(Reach<Part{n}>::fromStart()) + max(Part{n}::Shape s | | s.size())
}}
"""

CHAIN = """\
predicate needs(int step, int earlier) {{
  step in [1 .. {length}] and earlier = step - [1, 2] and earlier >= 0
}}

predicate isDone(int step) {{
  step in [0 .. {length}] and forall(int earlier | needs(step, earlier) | isDone(earlier))
}}

select count(int step | isDone(step))
"""


def long_query() -> str:
    """Return a query of at least `LINES` lines."""
    units = LINES // UNIT.count("\n") + 1
    parts = (UNIT.format(n=n, previous=n - 1, limit=n % 7) for n in range(1, units + 1))
    return f"{PRELUDE}{''.join(parts)}\nselect total{units}()\n"


def phase(output: str, name: str) -> str:
    """Return the seconds that `--stats` printed for a phase."""
    found = re.search(rf"^{name}: +([\d.]+) s", output, re.MULTILINE)
    return found[1] if found else "?"


def main() -> None:
    """Run the command line."""
    parser = argparse.ArgumentParser(description="Measure QL compilation and counting.")
    parser.add_argument("--quarry", type=Path, default=RELEASE_BINARY)
    parser.add_argument("--repeats", type=int, default=3, help="runs per figure (default 3)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as directory:

        def command(name: str, text: str) -> list[str]:
            path = Path(directory) / f"{name}.ql"
            path.write_text(text, encoding="utf-8")
            return [str(options.quarry), "query", str(path), "--stats", "-j", "1"]

        query = long_query()
        (cost,) = measure([command("long", query)], options.repeats)
        phases = ["Compiling", "Optimising", "Evaluating"]
        row = [f"{len(query.splitlines()):,}", *(phase(cost.output, name) for name in phases)]
        print_table("Seconds", ["Lines", *phases, "All: CPU / wall / MB"], [[*row, triple(cost)]])

        chains = [command(f"chain{n}", CHAIN.format(length=n)) for n in CHAIN_LENGTHS]
        costs = measure(chains, options.repeats)
        rows = ([f"{n:,}", triple(cost)] for n, cost in zip(CHAIN_LENGTHS, costs, strict=True))
        print_table("A chain of `forall`", ["Steps", "CPU s / wall s / MB"], rows)


if __name__ == "__main__":
    main()
