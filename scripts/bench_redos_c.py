#!/usr/bin/env python3
"""Check the PCRE witnesses for redos/cases.tsv on libpcre2, and time glibc's regexec.

An exponential witness is confirmed when 60 pumps reach PCRE2's default match limit. A polynomial
one is confirmed when it reaches that limit, or four times the pumps take eight times as long.
"""

from __future__ import annotations

import argparse
import ctypes
import ctypes.util
import sys
import time
from collections.abc import Callable
from ctypes import byref, c_int, c_size_t, c_uint32, c_void_p

from bench_redos import SLOW, Claim, classify, labelled_cases, share

PCRE2_UTF = 0x80000
PCRE2_WHOLE = 0x80000000 | 0x20000000
PCRE2_ERROR_MATCHLIMIT = -47
REG_EXTENDED = 1
SHORTEST_TIMED_RUN = 0.001
MOST_PUMPS = 20_000
POSIX_PATTERNS = ("^(a+)+$", "^(a|a)*$", "^(a*)*b", "a+b")


def library(name: str) -> ctypes.CDLL:
    path = ctypes.util.find_library(name)
    if path is None:
        sys.exit(f"the library {name} is not installed")
    return ctypes.CDLL(path)


def timed(action: Callable[[], int]) -> tuple[int, float]:
    """Return the action's result and its CPU seconds."""
    start = time.process_time()
    return action(), time.process_time() - start


def is_confirmed(pcre: ctypes.CDLL, claim: Claim) -> bool:
    pcre.pcre2_compile_8.restype = pcre.pcre2_match_data_create_8.restype = c_void_p
    pattern = claim.case.pattern.encode()
    flags = c_uint32(PCRE2_UTF | (PCRE2_WHOLE if claim.case.mode == "matches" else 0))
    code = pcre.pcre2_compile_8(
        pattern, c_size_t(len(pattern)), flags, byref(c_int()), byref(c_size_t()), None
    )
    if not code:
        return False
    data = c_void_p(pcre.pcre2_match_data_create_8(1, None))
    prefix, pump, suffix = (part.encode().decode("unicode_escape") for part in claim.witness)

    def match(pumps: int) -> tuple[int, float]:
        text = (prefix + pump * pumps + suffix).encode()
        arguments = (c_void_p(code), text, c_size_t(len(text)), c_size_t(0), 0, data, None)
        return timed(lambda: pcre.pcre2_match_8(*arguments))

    if claim.verdict == "exponential":
        return match(60)[0] == PCRE2_ERROR_MATCHLIMIT
    pumps = 50
    while (short := match(pumps)[1]) < SHORTEST_TIMED_RUN and pumps < MOST_PUMPS:
        pumps *= 2
    status, long = match(4 * pumps)
    return status == PCRE2_ERROR_MATCHLIMIT or long > 8 * short


def regexec_seconds(libc: ctypes.CDLL, pattern: str, length: int) -> float:
    compiled = ctypes.create_string_buffer(1024)
    if libc.regcomp(compiled, pattern.encode(), REG_EXTENDED):
        sys.exit(f"regcomp refuses {pattern}")
    text = b"a" * length + b"!"
    return timed(lambda: libc.regexec(compiled, text, c_size_t(0), None, 0))[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quarry", default="quarry", help="the binary to measure")
    claims, _ = classify(parser.parse_args().quarry, labelled_cases(), "pcre")
    pcre, libc = library("pcre2-8"), library("c")
    for verdict in SLOW:
        chosen = [claim for claim in claims if claim.verdict == verdict]
        refuted = [claim for claim in chosen if not is_confirmed(pcre, claim)]
        share(f"Confirmed {verdict} witnesses", len(chosen) - len(refuted), len(chosen))
        for claim in refuted:
            print(f"  {claim.case.mode} {claim.case.pattern} {claim.witness}")
    for pattern in POSIX_PATTERNS:
        times = (
            f"{1000 * regexec_seconds(libc, pattern, n):.1f} ms for {n}" for n in (4000, 16000)
        )
        print(f"regexec {pattern}: {', '.join(times)}")


if __name__ == "__main__":
    main()
