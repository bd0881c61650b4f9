import shared.regex.Backtracking

/** Each group of cases differs in one thing that the engine cares about. */
predicate case(string dialect, string mode, string text) {
  dialect = "java" and
  mode = "matches" and
  text =
    [
      // The memo, and what turns it off.
      "(a+)+b", "(a|a)*b", "(a+)+?b", "((a+)+)+b", "(?:(a+)+b)?", "(a+){1,100}b", "(a+)+b(c)\\1",
      // Ambiguity that lies only in empty matches.
      "(?:a(?:b?|c?))*?d", "(a*)*?b",
      // No backtracking into these.
      "(?>a+)+?b", "(a++)+?b", "\\d*+\\d+",
      // Degrees.
      "\\d+\\.?\\d+", "\\s*.*\\s*", ".*a.*b.*c.*d", "(.*,){4}x",
      // No suffix fails.
      "(?s).*a.*", "(?s)(a+)+?.*", "(?s).*,.*,.*,.*,.*,.*,.*",
      // Sets that overlap only by case, or beyond ASCII.
      "[a-z]+[A-Z]+", "(?i)[a-z]+[A-Z]+", "\\p{L}+[^\\x00-\\x7f]+", "\\w+é+", "(?U)\\w+é+", "😀+.+x", "[a-z&&[^x]]+x+",
      // A lookahead between two characters of a loop.
      "(?:b(?!c)\\w+)*?",
      // Bounds.
      "\\w{1,64}\\w{1,64}", "(?=.{1,100}$)\\w+\\w+", "(?=.*x)(a+)+?"
    ]
  or
  dialect = "java" and
  mode = "find" and
  text =
    [
      "\\s+$", "^\\s+$", "(?m)^\\s+x", "\\s+", "\\s++$", "(?<!\\s)\\s++$", "(?<!ab)b+x", "\\b\\w+x", "\\s*,|$",
      "(a+)+?", "(ab)*c",
      "(?:ab|c)*d", "\\w+\\w{32}"
    ]
  or
  dialect = "java" and mode = "lookingAt" and text = ["\\s+$", "\\s+\\s+$"]
  or
  dialect = "java-8" and mode = "matches" and text = ["(a+)+b", "(a|a)*b"]
  or
  dialect = ["pcre", "posix-extended"] and mode = "find" and text = "^(a+)+b"
  or
  dialect = ["java", "pcre"] and mode = "find" and text = "(.*)b"
}

predicate pattern(string text, string dialect, string flags, string mode) {
  case(dialect, mode, text) and flags = ""
}

import Patterns<pattern/4>
import Backtracking<pattern/4>

from string dialect, string mode, string text, Regex regex, string growth, string witness
where
  case(dialect, mode, text) and
  regex.is(text, dialect, _) and
  if slowInput(regex, mode, _, _, _, _, _)
  then
    exists(int degree, string prefix, string pump, string suffix |
      slowInput(regex, mode, degree, _, prefix, pump, suffix)
    |
      (if degree = 0 then growth = "exponential" else growth = "n^" + degree) and
      witness = prefix + "<" + pump + ">" + suffix
    )
  else (growth = "linear" and witness = concat(string reason | notAnalysed(regex, reason)))
select dialect, mode, text, growth, witness
