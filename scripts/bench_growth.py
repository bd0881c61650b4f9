#!/usr/bin/env python3
"""Measure how a scan's cost grows with the number of files, and with the length of a function.

    cargo build --release
    scripts/bench_growth.py FOLDER...

Each folder is scanned alone and as ten copies side by side. The functions are generated, from
steps that share variables, so that no analysis can treat the steps one by one.
"""

from __future__ import annotations

import argparse
import shutil
import tempfile
from pathlib import Path

from measuring import RELEASE_BINARY, measure, print_table, triple

GROWTH = 10

JAVA = """\
import java.io.*;
import java.util.*;
import javax.servlet.http.*;

class Long extends HttpServlet {{
    int seen;

    int run(HttpServletRequest request, java.sql.Statement sql, int[] data) throws Exception {{
        String text = request.getParameter("text");
        StringBuilder log = new StringBuilder();
        List<String> names = new ArrayList<>();
        int total = 0;
{steps}
        sql.execute(text + log + names);
        return total;
    }}
}}
"""

JAVA_STEP = """\
        String name{n} = request.getHeader("h{n}");
        if (name{n} != null && name{n}.length() > {n}) {{
            names.add(name{n});
            text = text.trim();
        }} else if (total < 0) {{
            return -{n};
        }}
        for (int i = 0; i < data.length; i++) {{
            total += data[i] % {n};
        }}
        try (Reader in = new FileReader("f{n}")) {{
            seen += in.read();
        }} catch (IOException e) {{
            log.append(e.getMessage());
        }}
"""

C = """\
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct state {{ int seen; char *name; }};

int run(struct state *s, const int *data, int count) {{
    char *text = getenv("TEXT"), line[64];
    FILE *log = fopen("log", "w");
    int total = 0;
    if (!log) return -1;
    if (!text) goto out;
{steps}
    system(text);
out:
    fclose(log);
    return total;
}}
"""

C_STEP = """\
    char *name{n} = malloc(32);
    if (name{n} == NULL) goto out;
    if (s->seen > {n} && strlen(text) < 32) {{
        strcpy(name{n}, text);
        text++;
    }} else {{
        snprintf(line, sizeof line, "%d", total);
    }}
    for (int i = 0; i < count; i++) total += data[i] % {n};
    s->seen += fputs(s->name, log);
    free(name{n});
"""


def write_function(path: Path, frame: str, step: str, steps: int) -> Path:
    """Write a file with one function of so many steps."""
    body = "".join(step.format(n=n + 1) for n in range(steps))
    path.parent.mkdir()
    path.write_text(frame.format(steps=body), encoding="utf-8")
    return path


def write_copies(folder: Path, target: Path, copies: int) -> Path:
    """Copy a folder several times."""
    for copy in range(copies):
        shutil.copytree(folder, target / f"copy{copy}", ignore=shutil.ignore_patterns(".git"))
    return target


def main() -> None:
    """Run the command line."""
    parser = argparse.ArgumentParser(description="Measure how a scan's cost grows.")
    parser.add_argument("folders", nargs="*", type=Path)
    parser.add_argument("--quarry", type=Path, default=RELEASE_BINARY)
    parser.add_argument("--steps", type=int, default=500, help="in the short function (500)")
    parser.add_argument("--repeats", type=int, default=3, help="runs per figure (default 3)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as directory:
        root, factors, cases = Path(directory), (1, GROWTH), {}
        for name, frame, step in (("Long.java", JAVA, JAVA_STEP), ("long.c", C, C_STEP)):
            lines = options.steps * step.count("\n")
            cases[f"One function of {lines:,} lines, `{name}`"] = [
                write_function(root / f"{name}-{n}" / name, frame, step, options.steps * n)
                for n in factors
            ]
        for folder in options.folders:
            cases[folder.name] = [
                write_copies(folder, root / f"{folder.name}-{n}", n) for n in factors
            ]
        rows = []
        for name, paths in cases.items():
            commands = [[str(options.quarry), "scan", str(path), "-j", "1"] for path in paths]
            small, large = measure(commands, options.repeats)
            ratios = (large.cpu / small.cpu, large.memory / small.memory)
            rows.append([name, triple(small), triple(large), *(f"{r:.1f}" for r in ratios)])
    header = ["Code", "Once", f"{GROWTH} times", "× CPU time", "× memory"]
    print_table("CPU seconds / wall seconds / peak MB", header, rows)


if __name__ == "__main__":
    main()
