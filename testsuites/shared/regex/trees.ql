import shared.regex.Parser

predicate pattern(string text, string dialect, string flags, string mode) {
  mode = "find" and
  (
    dialect = "java" and
    flags = "" and
    text =
      [
        "", "a|", "ab*|c+?d{2,}+", "(a)(?:b|)(?<n>c)\\1\\k<n>\\12", "(?=a)(?<!b)(?>c)", "^\\b.\\z$(?m)^$",
        "[]a-c-e\\d-]", "[^a-z&&[^aeiou]x]", "\\Qa+(\\E+", "[\\Qa-c\\E]", "(?x: a b # c)\n) d", "a{2}{3}",
        "\\x41\\x{1F600}\\u0042\\uD83D\\uDE00\\0101\\cA\\t\\.😀", "\\pL\\P{IsLatin}\\R"
      ]
    or
    dialect = "java" and flags = "q" and text = "a*\\E("
    or
    dialect = "pcre" and flags = "" and text = ["(?P<n>a)(?#c)[[:alpha:][]{x}", "(?x)[ ] a"]
    or
    dialect = "posix-basic" and
    flags = "" and
    text = ["*a\\(b\\|^*\\)\\{2,\\}+?(^$x$", "[\\]\\1x\\(\\)"]
    or
    dialect = "posix-extended" and flags = "" and text = ["(a|b)+?{,2})", "[^][:digit:]\\]\\n"]
  )
}

import Parser<pattern/4>

string label(Term term) {
  term instanceof Root and result = "root"
  or
  term instanceof Sequence and result = ""
  or
  result = term.(Group).getToken().getText().replaceAll("(", "group")
  or
  result = "ref:" + term.(Backreference).getGroup().getStart()
  or
  result = term.(Assertion).getKind()
  or
  exists(Repeat repeat | repeat = term |
    result =
      repeat.getLeast() + ".." + concat(repeat.getMost().toString()) +
        concat(string s | repeat.isLazy() and s = " lazy") +
        concat(string s | repeat.isPossessive() and s = " possessive")
  )
  or
  result = "'" + term.(Character).getCodePoint().toUnicode() + "'"
  or
  result = term.(NamedSet).toString()
  or
  result = term.(CharacterClass).getToken().getText().replaceAll("[", "class")
  or
  result = term.(Range).getLow() + " to " + term.(Range).getHigh()
}

string childrenFrom(Term term, int index) {
  index = count(term.getAChild()) and result = ""
  or
  result = " " + tree(term.getChild(index)) + childrenFrom(term, index + 1)
}

string tree(Term term) {
  if exists(term.getAChild()) or term instanceof Sequence
  then result = "(" + (label(term) + childrenFrom(term, 0)).trim() + ")"
  else result = label(term)
}

from Root root
select root.getRegex().getSyntax(), root.getRegex().getText(), tree(root)
