#!/usr/bin/env python3
"""Compare the Datalog rules of `quarry scan` with the checks of `quarry datalog`.

Usage: check_datalog_rules.py CHECKOUT/tests/evaluation [--variants N] [--seed N] [--quarry BINARY]

The programs are those of Souffle's tests that the engine can parse, and variants with one random
edit of each that it accepts. No program is evaluated.

The two agree on a program if, for each kind of fault, they blame the same clauses and declarations,
or for a missing declaration the same names. The rules may find more in two cases: the engine shows
one atom of each faulty recursion, and it checks a clause no further once it has met a fault.
"""

from __future__ import annotations

import argparse
import csv
import json
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

from measuring import RELEASE_BINARY, print_table

ARITY, STRATA = "inconsistent-arity", "unstratified-negation"
CONFLICT, GAP = "type-conflict", "type-gap"
ACCEPTED, REFUSED = "None, and accepted", "None, and refused"
# The engine's messages for the faults that each rule is about.
MESSAGES = {
    ARITY: r"^`.*` takes \d+ argument",
    STRATA: r"^non-monotonic recursion",
    CONFLICT: r"^expected (an? |type )|^no value is both|is not an? (number|unsigned|32-bit)"
    r"|cannot have subtypes|same primitive type|in terms of itself|two columns of one type"
    r"|^(relation|type|branch) .* is already declared",
    GAP: r"^unknown (relation|type|branch|functor) ",
}
# The errors that leave every clause in the program.
LAST_CHECKS = r"^non-monotonic recursion|is not bound to a value"
# An error that comes with those of the last checks, so that the program never runs.
STOP_NAME = "never_declared_anywhere"
STOP = f"\n.output {STOP_NAME}\n"
CLAUSES = """import datalog
from Clause c, Location l where l = c.getLocation()
select l.getFile().getRelativePath(), l.getStartLine(), l.getEndLine()
"""

Faults = dict[str, set[tuple[str, int | str]]]
Edit = Callable[[str, random.Random], str]


def replace_one(text: str, pattern: str, choices: list[str], rng: random.Random) -> str:
    """Replace one match that is outside comments. In a choice, `{}` is the matched text."""
    code = re.sub(r"//.*|/\*[\s\S]*?\*/", lambda comment: " " * len(comment[0]), text)
    matches = list(re.finditer(pattern, code))
    if not matches or not choices:
        return text
    match = rng.choice(matches)
    return text[: match.start()] + rng.choice(choices).replace("{}", match[0]) + text[match.end() :]


def relations(text: str) -> list[str]:
    """Return the names of the declared relations."""
    return re.findall(r"\.decl\s+(\w+)", text)


def types(text: str) -> list[str]:
    """Return the names of the primitive and the declared types."""
    return ["number", "unsigned", "float", "symbol", *re.findall(r"\.type\s+(\w+)", text)]


def close_cycle(text: str, rng: random.Random) -> str:
    """Add a rule by which one relation reads another, negated or counted."""
    declared = re.findall(r"(?m)^\.decl\s+(\w+)\s*\(([^)]*)\)", text)
    if not declared:
        return text
    (head, columns), (used, others) = rng.choice(declared), rng.choice(declared)
    own = f"{head}({', '.join(f'v{i}' for i in range(columns.count(':')))})"
    other = f"{used}({', '.join('_' * others.count(':'))})"
    return f"{text}\n{own} :- {own}, {rng.choice(['!', '0 = count : '])}{other}.\n"


ARGUMENT = r"(?<=[(,\[ ])[A-Za-z]\w*(?=\s*[,)\]])"
VALUES = ["1", "-1", "1.5", "1u", '"a"', "nil", "[1, 2]", "[{}]", "{} + 1", "strlen({})", "_"]
EDITS: dict[str, Edit] = {
    "Negate an atom": lambda t, r: replace_one(t, r"(?:(?<=:-)|(?<=\),))\s*(?=\w+\()", [" !"], r),
    "Close a cycle": close_cycle,
    "Change a relation": lambda t, r: replace_one(t, r"(?<![\w.$])\w+(?=\()", relations(t), r),
    "Change a type": lambda t, r: replace_one(t, r"(?<=:) ?\w+(?= *[,)\]}\n])", types(t), r),
    "Narrow a type": lambda t, r: (
        replace_one(t, r"(?<=:) ?(number|symbol)\b", ["Sub_{}"], r).replace("Sub_ ", "Sub_")
        + "\n.type Sub_number <: number\n.type Sub_symbol <: symbol\n"
    ),
    "Change a variable": lambda t, r: replace_one(t, ARGUMENT, re.findall(ARGUMENT, t), r),
    "Change a value": lambda t, r: replace_one(t, rf'{ARGUMENT}|\b\d+\b|"\w*"', VALUES, r),
    "Add an argument": lambda t, r: replace_one(t, r"(?<=\w)\)", [", 1)"], r),
    "Drop a declaration": lambda t, r: replace_one(
        t, r"(?m)^ *\.(decl|type)\b.*[^,|=\n]$", [""], r
    ),
}


def run(*command: str | Path, folder: Path) -> subprocess.CompletedProcess[str]:
    """Run a command for its output."""
    return subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False
    )


def engine_errors(quarry: Path, folder: Path, program: str) -> list[tuple[str, int, str]] | None:
    """Return each error's file, line and message, or None if the last checks were not reached."""
    printed = run(quarry, "datalog", program, folder=folder).stderr
    errors = re.findall(r"(?m)^(\S+):(\d+):\d+: error: (.*)", printed)
    others = [(file, int(line), text) for file, line, text in errors if STOP_NAME not in text]
    return others if len(others) < len(errors) else None


def variants(text: str, count: int, rng: random.Random) -> Iterator[tuple[str, str]]:
    """Yield up to `count` different variants for each edit, with its name."""
    seen = {text}
    for name, edit in EDITS.items():
        for variant in (edit(text, rng) for _ in range(count)):
            if variant not in seen:
                seen.add(variant)
                yield name, variant


def add_fault(faults: Faults, rule: str, place: tuple[str, int], message: str) -> None:
    """Record a fault by its place, or a gap by the name in its message."""
    faults[rule].add(("", message.split("`")[1]) if rule == GAP else place)


def differences(engine: Faults, rules: Faults, messages: list[str]) -> list[str]:
    """Return the rules that disagree with the engine."""
    wrong = [rule for rule in (ARITY, GAP) if engine[rule] != rules[rule]]
    # The engine leaves out a clause at its first kind of fault, so the rules may find more.
    is_whole = not engine[ARITY] and not engine[GAP]
    if not engine[CONFLICT] <= rules[CONFLICT] or (
        is_whole and engine[CONFLICT] != rules[CONFLICT]
    ):
        wrong.append(CONFLICT)
    is_whole = all(re.search(LAST_CHECKS, message) for message in messages)
    if not engine[STRATA] <= rules[STRATA] or (is_whole and rules[STRATA] and not engine[STRATA]):
        wrong.append(STRATA)
    return wrong


def check_case(quarry: Path, case: Path, count: int, seed: int) -> Iterator[tuple[str, str]]:
    """Yield an edit and an outcome for each program, and for each kind of fault in it."""
    with tempfile.TemporaryDirectory() as temporary:
        folder, main = Path(temporary), f"{case.name}.dl"
        for file in case.glob("*.dl"):
            shutil.copy(file, folder)
        text = (case / main).read_text(encoding="utf-8", errors="replace")
        (folder / main).write_text(text + STOP, encoding="utf-8")
        errors = engine_errors(quarry, folder, main)
        if errors is None:
            return
        programs = {main: (REFUSED if errors else ACCEPTED, errors)}
        rng = random.Random(f"{seed} {case.name}")
        for number, (edit, variant) in enumerate(variants(text, 0 if errors else count, rng)):
            name = f"variant_{number}.dl"
            (folder / name).write_text(variant + STOP, encoding="utf-8")
            errors = engine_errors(quarry, folder, name)
            if errors is None:
                (folder / name).unlink()
            else:
                programs[name] = (edit, errors)
        yield from compare(quarry, folder, case.name, programs)


def compare(
    quarry: Path,
    folder: Path,
    case: str,
    programs: dict[str, tuple[str, list[tuple[str, int, str]]]],
) -> Iterator[tuple[str, str]]:
    """Scan a folder of programs, and set the findings against the engine's errors."""
    (folder / "clauses.ql").write_text(CLAUSES, encoding="utf-8")
    clauses = run(quarry, "query", "clauses.ql", ".", "--format=csv", folder=folder).stdout
    starts = {
        (file, line): int(first)
        for file, first, last in list(csv.reader(clauses.splitlines()))[1:]
        for line in range(int(first), int(last) + 1)
    }
    flags = [f"--rule=datalog/{rule}" for rule in MESSAGES]
    scan = run(quarry, "scan", "--format=sarif", *flags, folder=folder)
    if scan.returncode != 0:
        sys.exit(f"{case}: {scan.stderr}")
    found: dict[str, Faults] = defaultdict(lambda: defaultdict(set))
    for result in json.loads(scan.stdout)["runs"][0]["results"]:
        location, message = result["locations"][0]["physicalLocation"], result["message"]["text"]
        file, line = location["artifactLocation"]["uri"], location["region"]["startLine"]
        if STOP_NAME not in message:
            place = (file, starts.get((file, line), line))
            add_fault(found[file], result["ruleId"].removeprefix("datalog/"), place, message)
    for name, (edit, errors) in programs.items():
        expected: Faults = defaultdict(set)
        for file, line, message in errors:
            for rule in (rule for rule, words in MESSAGES.items() if re.search(words, message)):
                # A finding in an included file cannot be told from those of other variants.
                if file == name:
                    add_fault(expected, rule, (file, starts.get((file, line), line)), message)
        yield from ((edit, rule) for rule in MESSAGES if expected[rule])
        wrong = differences(expected, found[name], [message for _, _, message in errors])
        for rule in wrong:
            print(f"{case}, {name}, {rule}: engine {expected[rule]}, rule {found[name][rule]}")
            lines = [
                set((folder / one).read_text("utf-8").splitlines()) for one in (name, f"{case}.dl")
            ]
            print(*(f"  edited: {line}" for line in sorted(lines[0] - lines[1])), sep="\n")
        yield edit, "disagree" if wrong else "agree"


def main() -> int:
    """Run the command line, and return 1 if there is a disagreement."""
    parser = argparse.ArgumentParser(description="Compare the Datalog rules with the engine.")
    parser.add_argument("evaluation", type=Path, help="tests/evaluation in a checkout of Souffle")
    parser.add_argument("cases", nargs="*", help="default: all")
    parser.add_argument("--variants", type=int, default=3, help="for each program and edit")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--quarry", type=Path, default=RELEASE_BINARY)
    arguments = parser.parse_intermixed_args()
    if not arguments.quarry.is_file():
        parser.error(f"{arguments.quarry} does not exist; build it or name it with --quarry")
    names = arguments.cases or sorted(path.name for path in arguments.evaluation.glob("*"))
    cases = [arguments.evaluation / name for name in names]
    cases = [case for case in cases if (case / f"{case.name}.dl").is_file()]
    if not cases:
        parser.error(f"{arguments.evaluation} holds no such tests")
    totals: Counter[tuple[str, str]] = Counter()
    for case in cases:
        outcomes = check_case(arguments.quarry.resolve(), case, arguments.variants, arguments.seed)
        for edit, outcome in outcomes:
            totals.update([(edit, outcome), ("All", outcome)])
    columns = ["agree", "disagree", *MESSAGES]
    edits = [ACCEPTED, REFUSED, *EDITS, "All"]
    rows = [[edit, *(str(totals[edit, column]) for column in columns)] for edit in edits]
    print_table(
        "Programs, and those in which the engine finds each fault", ["Edit", *columns], rows
    )
    return int(totals["All", "disagree"] > 0)


if __name__ == "__main__":
    sys.exit(main())
