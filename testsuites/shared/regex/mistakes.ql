import shared.regex.Mistakes
import shared.regex.SyntaxErrors

predicate case(string dialect, string text) {
  dialect = "java" and
  text =
    [
      "(a", "a)", "([a)", "[]", "*a", "a|+", "a**", "(?i)*", "a{", "a{,2}", "a{3,2}", "a{99999999999}", "[z-a]",
      "[a-\\d]",
      "\\y", "\\xZ", "\\", "[\\b]", "(?P<n>a)", "(?<n>a)(?<n>b)", "\\k<n>", "\\p{Nope}", "\\p{alpha}",
      "\\p{InTamil}", "a}]", "\\3",
      // Anchors.
      "a^b", "a?^b", "a(^|,)b", "(^|,)a", "(?m)a^b", "(?m)a\\n^b", "(?m)a\\s*^b", "a$b", "a$\\n", "a$\\s*",
      "a\\z\\n", "(a$|b)c",
      "(?m)a$\\r?\\nb", "a(?<=^a)", "a(?=$)b", "(?:a|^b)+", "$5", "(?:,|$)\\s*x",
      // Ranges.
      "[A-z]", "[0-F]", "[a-zA-Z0-9.-_]", "[a-z0-9+-=]", "[!-~]", "[#-\\[]", "[a-zA-Z]", "[\\x41-\\x7a]"
    ]
  or
  dialect = "pcre" and text = ["a{,2}", "[[:nope:]]", "\\2(a)", "(?R)("]
  or
  dialect = "posix-basic" and text = ["\\(a", "a\\{2", "(a", "a^b", "\\1"]
  or
  dialect = "posix-extended" and text = ["(a", "a)", "*a", "a**", "a^b", "[[:nope:]]", "[a\\]"]
}

predicate pattern(string text, string dialect, string flags, string mode) {
  case(dialect, text) and flags = "" and mode = "find"
}

import Parser<pattern/4>
import Mistakes<pattern/4>
import SyntaxErrors<pattern/4>

string mistake(Regex regex) {
  exists(int start, string problem | syntaxError(regex, start, _, problem) |
    result = start + ": " + problem
  )
  or
  exists(Term term | regex = term.getRegex() |
    exists(Term text | unmatchableAnchor(term, text) |
      result = term.getStart() + ": anchor against " + text.toString()
    )
    or
    exists(string extra | suspiciousRange(term, extra) |
      result = term.getStart() + ": range with " + extra
    )
  )
}

from Regex regex
select regex.getSyntax(), regex.getText(), concat(mistake(regex), "; ")
