import shared.regex.Backtracking

bindingset[part, times]
string repeated(string part, int times) {
  result = concat(int index | index in [1 .. times] | part)
}

string monster(string name) {
  name = "long" and result = repeated("a*", 10001)
  or
  name = "nested counts" and result = "((a+){100}){100}"
  or
  name = "nested counts with no loop" and result = "((a){1000}){1000}"
  or
  name = "overlapping loops" and result = repeated(".*a", 200)
  or
  name = "nested empty loops" and result = repeated("(", 30) + "a*" + repeated(")*", 30)
  or
  name = "recursion" and result = "(a(?1)?b)+"
}

predicate pattern(string text, string dialect, string flags, string mode) {
  text = monster(_) and dialect = "pcre" and flags = "" and mode = "matches"
}

import Patterns<pattern/4>
import Backtracking<pattern/4>

from Regex regex, string name
where regex.getText() = monster(name)
select name, concat(string reason | notAnalysed(regex, reason))
