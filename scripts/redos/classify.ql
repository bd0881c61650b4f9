/** Classifies the patterns that a model file lists in rows of `benchmarkPattern`. */

import shared.regex.Backtracking

extensible predicate benchmarkPattern(string id, string dialect, string mode, string text);

predicate pattern(string text, string dialect, string flags, string mode) {
  benchmarkPattern(_, dialect, mode, text) and flags = ""
}

import Patterns<pattern/4>
import Backtracking<pattern/4>

from
  string id, Regex regex, string mode, string verdict, int degree, string prefix, string pump,
  string suffix
where
  exists(string dialect, string text |
    benchmarkPattern(id, dialect, mode, text) and regex.is(text, dialect, "")
  ) and
  (
    slowInput(regex, mode, degree, _, prefix, pump, suffix) and
    if degree = 0 then verdict = "exponential" else verdict = "polynomial"
    or
    overflowingInput(regex, mode, _, prefix, pump, suffix) and
    verdict = "stack-overflow" and
    degree = 1
    or
    notAnalysed(regex, prefix) and
    verdict = "not-analysed" and
    degree = 0 and
    pump = "" and
    suffix = ""
  )
select id, verdict, degree, prefix, pump, suffix
