import shared.regex.Backtracking

predicate pattern(string text, string dialect, string flags, string mode) {
  dialect = "java" and
  flags = "" and
  mode = "matches" and
  text =
    [
      "(a|b)*", "<(.|\\n)*?>", "(\\w+\\s?)*", "(?:\\.\\d+)+", "[ab]*", "(ab)*", "(a{2}b)*", "(a|b)*+", "(?>a|b)*",
      "(a|b){1,100}", "(a+)+"
    ]
}

import Patterns<pattern/4>
import Backtracking<pattern/4>

from Regex regex
select regex.getText(),
  concat(string prefix, string pump, string suffix |
    overflowingInput(regex, _, _, prefix, pump, suffix)
  |
    prefix + "<" + pump + ">" + suffix
  )
