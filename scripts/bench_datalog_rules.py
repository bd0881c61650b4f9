#!/usr/bin/env python3
"""Time `quarry scan` on a generated Datalog program, with all the Datalog rules.

Usage: bench_datalog_rules.py [--rules N ...] [--repeats N] [--quarry BINARY]

The program has a relation for each four rules. They join two to five atoms over subtypes, unions
and records, with negation, disjunction and aggregates, and most of them form one recursion.
"""

from __future__ import annotations

import argparse
import random
import tempfile
from pathlib import Path

from measuring import RELEASE_BINARY, measure, print_table, triple

TYPES = """.type Var <: symbol
.type Heap <: symbol
.type Method <: symbol
.type Entity = Var | Heap | Method
.type Context = [site: Heap, caller: Method]
"""
COLUMN_TYPES = ["Var", "Heap", "Method", "Entity", "Context", "number"]


def rule(head: int, columns: list[list[str]], inputs: int, rng: random.Random) -> str:
    """Return a well-typed rule, in which only inputs are negated and counted."""
    bound: set[str] = set()

    def atom(relation: int, binds: bool) -> str:
        names = [f"{column.lower()}{rng.randrange(2)}" for column in columns[relation]]
        bound.update(names if binds else ())
        return f"r{relation}({', '.join(name if name in bound else '_' for name in names)})"

    conclusion = atom(head, binds=True)
    body = [f"seed{head}{conclusion[conclusion.index('(') :]}"]
    body += [atom(rng.randrange(len(columns)), binds=True) for _ in range(rng.randint(1, 3))]
    first, second = (atom(rng.randrange(inputs), binds=False) for _ in range(2))
    extras = [f"!{first}", f"({first}; {second})", f"1 < count : {first}"]
    body += [extra for extra in extras if rng.random() < 0.15]
    return f"{conclusion} :-\n  {', '.join(body)}.\n"


def program(rules: int) -> str:
    """Return a program of this many rules, which the engine accepts."""
    rng, count = random.Random(1), max(rules // 4, 10)
    inputs = count // 10
    columns = [rng.choices(COLUMN_TYPES, k=rng.randint(2, 4)) for _ in range(count)]
    text = TYPES
    for number, types in enumerate(columns):
        attributes = ", ".join(f"c{index}: {name}" for index, name in enumerate(types))
        text += f".decl r{number}, seed{number}({attributes})\n.input seed{number}\n"
        text += f".{'input' if number < inputs else 'output'} r{number}\n"
    heads = (inputs + number % (count - inputs) for number in range(rules))
    return text + "".join(rule(head, columns, inputs, rng) for head in heads)


def main() -> None:
    """Run the command line."""
    parser = argparse.ArgumentParser(description="Time the Datalog rules of `quarry scan`.")
    parser.add_argument("--rules", type=int, nargs="+", default=[170, 1700, 17000])
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--quarry", type=Path, default=RELEASE_BINARY)
    arguments = parser.parse_args()
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for rules in arguments.rules:
            path = Path(folder, f"rules_{rules}.dl")
            path.write_text(program(rules), encoding="utf-8")
            command = [str(arguments.quarry), "scan", str(path), "--suite=all"]
            [cost] = measure([command], arguments.repeats)
            rows.append([f"{rules:,}", triple(cost), f"{cost.output.count('[datalog/'):,}"])
    print_table("A scan with all rules", ["Rules", "CPU s / wall s / MB", "Findings"], rows)


if __name__ == "__main__":
    main()
