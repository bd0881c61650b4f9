/** The character sets that have names, such as `\w`, `\p{Lu}` and `[:alpha:]`. */

/** Gets the name of the set that a token of kind `set` spells, if it is not `.`. */
bindingset[token]
string setName(string token) {
  token.length() = 2 and result = "\\" + token.charAt(1).toLowerCase()
  or
  result = token.regexpCapture("\\\\[pP]\\{?\\^?([^{}^]+)\\}?", 1)
  or
  result = token.regexpCapture("\\[:\\^?(.*):\\]", 1)
}

/** Holds if a token of kind `set` spells the complement of the set that it names. */
bindingset[token]
predicate isComplement(string token) {
  token.regexpMatch("\\\\[DSWHV]|\\\\P[^^]*|\\\\p\\{\\^.*|\\[:\\^.*")
}

/**
 * Gets a class, in the syntax of `regexpMatch`, with the members of the set `name`. `unicode` is
 * the flag `(?U)`. Most scripts and blocks have no result.
 */
bindingset[name, unicode]
string namedSet(string name, boolean unicode) {
  exists(string key | key = name.toLowerCase().regexpReplaceAll("^(?:is|\\w+=)|[_ ]", "") |
    exists(string ascii, string wide | posixSet(key, ascii, wide) |
      if unicode = true or name.matches("Is%") then result = wide else result = ascii
    )
    or
    result = otherSet(key)
  )
}

/** Holds if `name` is a class of POSIX's bracket expressions. */
predicate isPosixClass(string name) { posixSet(name, _, _) and not name.matches("\\\\%") }

private predicate posixSet(string key, string ascii, string wide) {
  key = ["digit", "\\d"] and ascii = "[0-9]" and wide = "\\p{Nd}"
  or
  key = ["space", "\\s"] and ascii = "\\s" and wide = "\\p{White_Space}"
  or
  key = ["word", "\\w"] and ascii = "\\w" and wide = "[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}]"
  or
  key = "lower" and ascii = "[a-z]" and wide = "\\p{Lowercase}"
  or
  key = "upper" and ascii = "[A-Z]" and wide = "\\p{Uppercase}"
  or
  key = "alpha" and ascii = "[a-zA-Z]" and wide = "\\p{Alphabetic}"
  or
  key = "alnum" and ascii = "[a-zA-Z0-9]" and wide = "[\\p{Alphabetic}\\p{Nd}]"
  or
  key = "xdigit" and ascii = "[a-fA-F0-9]" and wide = "[a-fA-F\\p{Nd}]"
  or
  key = "punct" and ascii = "\\p{Punct}" and wide = "\\p{P}"
  or
  key = "graph" and ascii = "[!-~]" and wide = "[^\\p{White_Space}\\p{Cc}]"
  or
  key = "print" and ascii = "[ -~]" and wide = "[^\\p{Cc}\\p{Zl}\\p{Zp}]"
  or
  key = "blank" and ascii = "[ \\t]" and wide = "\\h"
  or
  key = "cntrl" and ascii = "\\p{Cntrl}" and wide = "\\p{Cc}"
  or
  key = "ascii" and ascii = "\\p{ASCII}" and wide = ascii
}

private string otherSet(string key) {
  exists(string name | key = name.toLowerCase() and result = "\\p{" + name + "}" |
    name =
      ("L LC Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So " +
          "Z Zs Zl Zp C Cc Cf Co Cn Alphabetic Letter Lowercase Uppercase Ideographic " +
          "Punctuation Control WhiteSpace " +
          "Latin Greek Cyrillic Arabic Hebrew Han Hiragana Katakana Hangul Thai").splitAt(" ")
  )
  or
  key = "\\h" and result = "\\h"
  or
  key = ["\\v", "\\r"] and result = "[\\n-\\r\\x{85}\\x{2028}\\x{2029}]"
  or
  key = "\\n" and result = "[^\\n]"
  or
  key = ["\\x", "all", "any", "javadefined"] and result = "(?s:.)"
  or
  key = "l1" and result = "[\\x{0}-\\x{ff}]"
  or
  key = "inbasiclatin" and result = "\\p{ASCII}"
  or
  key = "incombiningdiacriticalmarks" and result = "[\\x{300}-\\x{36f}]"
  or
  key = ["ld", "javaletterordigit"] and result = "[\\p{L}\\p{Nd}]"
  or
  key = "java" + ["letter", "alphabetic", "unicodeidentifierstart"] and result = "\\p{L}"
  or
  key = "javalowercase" and result = "\\p{Lowercase}"
  or
  key = "javauppercase" and result = "\\p{Uppercase}"
  or
  key = "javadigit" and result = "\\p{Nd}"
  or
  key = "javaspacechar" and result = "\\p{Z}"
  or
  key = "javawhitespace" and result = "[\\s\\x{1c}-\\x{1f}\\x{2028}\\x{2029}\\x{3000}]"
  or
  key = "javaisocontrol" and result = "\\p{Cc}"
  or
  key = "javajavaidentifierstart" and result = "[\\p{L}\\p{Sc}\\p{Pc}]"
  or
  key = "java" + ["java", "unicode"] + "identifierpart" and
  result = "[\\p{L}\\p{Sc}\\p{Pc}\\p{Nd}\\p{M}]"
}
