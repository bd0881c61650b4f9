/**
 * The spelling of each syntax's tokens. The longest match wins, an error loses a tie, and a
 * character that starts no lexeme stands for itself.
 */

/**
 * Holds if text that matches `shape` is a token of `kind` in `syntax`, inside a character class
 * or outside one. Every shape begins with one fixed character.
 */
predicate lexeme(string syntax, boolean inClass, string shape, string kind) {
  syntax = ["java", "pcre"] and perlLexeme(inClass, shape, kind)
  or
  syntax = "java" and javaLexeme(inClass, shape, kind)
  or
  syntax = "pcre" and pcreLexeme(inClass, shape, kind)
  or
  syntax = ["posix-basic", "posix-extended"] and posixLexeme(inClass, shape, kind)
  or
  syntax = "posix-basic" and inClass = false and basicLexeme(shape, kind)
  or
  syntax = "posix-extended" and inClass = false and extendedLexeme(shape, kind)
  or
  syntax = ["java", "pcre", "posix-basic", "posix-extended"] and commonLexeme(inClass, shape, kind)
}

private predicate commonLexeme(boolean inClass, string shape, string kind) {
  inClass = true and shape = "\\]" and kind = "class-close"
  or
  inClass = false and
  (
    shape = "\\[\\^?" and kind = "class-open"
    or
    shape = "\\." and kind = "set"
    or
    shape = ["\\^", "\\$", "\\\\[bB]"] and kind = "assertion"
    or
    shape = "\\\\[1-9]" and kind = "backreference"
    or
    shape = "\\\\" and kind = "error: the pattern ends in a backslash"
  )
}

private predicate perlLexeme(boolean inClass, string shape, string kind) {
  inClass = [true, false] and
  (
    shape = ["\\\\[^a-zA-Z0-9]", "\\\\[tnrfae]", "\\\\c.", "\\\\x\\{[0-9a-fA-F]+\\}"] and
    kind = "char"
    or
    shape = ["\\\\[dDsSwWhHvV]", "\\\\[pP](?:\\{[^}]+\\}|[a-zA-Z])"] and kind = "set"
    or
    shape = "\\\\Q" and kind = "quote"
    or
    shape = "\\\\[a-zA-Z0-9]" and kind = "error: this escape is unknown or incomplete"
  )
  or
  inClass = false and
  (
    shape = ["\\(", "\\(\\?(?:[:=!>]|<[=!])"] and kind = "open"
    or
    shape = "\\)" and kind = "close"
    or
    shape = "\\|" and kind = "bar"
    or
    shape = ["\\*", "\\+", "\\?", "\\{[0-9]+(?:,[0-9]*)?\\}"] + "[?+]?" and kind = "quantifier"
    or
    shape = "\\\\[AGZz]" and kind = "assertion"
    or
    shape = "\\\\[RX]" and kind = "set"
    or
    shape = ["\\\\[1-9][0-9]", "\\\\k<\\w+>"] and kind = "backreference"
  )
}

private predicate javaLexeme(boolean inClass, string shape, string kind) {
  inClass = [true, false] and
  (
    kind = "char" and
    shape =
      [
        "\\\\0(?:[0-3][0-7]{2}|[0-7]{1,2})", "\\\\x[0-9a-fA-F]{2}", "\\\\u[0-9a-fA-F]{4}",
        "\\\\u[dD][89abAB][0-9a-fA-F]{2}\\\\u[dD][c-fC-F][0-9a-fA-F]{2}"
      ]
    or
    shape = "\\\\N\\{[^}]+\\}" and kind = "unsupported"
  )
  or
  inClass = true and
  (
    shape = "\\[\\^?" and kind = "class-open"
    or
    shape = "\\&&" and kind = "and"
  )
  or
  inClass = false and
  (
    shape = "\\(\\?(?:<[a-zA-Z][a-zA-Z0-9]*>|[idmsuxcU]*(?:-[idmsuxcU]*)?:)" and kind = "open"
    or
    shape = "\\(\\?[idmsuxcU]*(?:-[idmsuxcU]*)?\\)" and kind = "flags"
    or
    shape = "\\\\b\\{g\\}" and kind = "assertion"
    or
    shape = "\\(\\?" and kind = "error: this is no kind of group, flag or group name that Java has"
    or
    shape = "\\{" and kind = "error: this brace starts no repeat count, so it needs a backslash"
  )
}

private predicate pcreLexeme(boolean inClass, string shape, string kind) {
  inClass = [true, false] and
  (
    shape = ["\\\\0[0-7]{0,2}", "\\\\[1-3][0-7]{2}", "\\\\x[0-9a-fA-F]{0,2}"] and kind = "char"
    or
    shape = "\\\\E" and kind = "skip"
    or
    shape = ["\\\\[Cgko]", "\\\\N\\{U"] and kind = "unsupported"
  )
  or
  inClass = true and
  (
    shape = "\\[:\\^?[a-z]+:\\]" and kind = "set"
    or
    shape = "\\\\b" and kind = "char"
    or
    shape = "\\\\[1-9]" and kind = "unsupported"
  )
  or
  inClass = false and
  (
    shape = "\\(\\?(?:P?<\\w+>|'\\w+'|[imsxJ]*(?:-[imsxJ]*)?:)" and kind = "open"
    or
    shape = "\\(\\?[imsxJ]*(?:-[imsxJ]*)?\\)" and kind = "flags"
    or
    shape = ["\\(\\?#[^)]*\\)", "\\\\K"] and kind = "skip"
    or
    shape = "\\\\N" and kind = "set"
    or
    // Recursion, conditions, verbs, callouts and the rarer flags.
    shape = "\\([?*]" and kind = "unsupported"
  )
}

/** POSIX's syntax, with the escapes that glibc adds. */
private predicate posixLexeme(boolean inClass, string shape, string kind) {
  inClass = true and
  (
    shape = "\\[:[a-zA-Z]*:\\]" and kind = "set"
    or
    shape = "\\[[.=]" and kind = "unsupported"
  )
  or
  inClass = false and
  (
    shape = "\\\\[wWsS]" and kind = "set"
    or
    shape = "\\\\[<>`']" and kind = "assertion"
    or
    shape = "\\\\[^1-9bBwWsS<>`'(){|+?]" and kind = "char"
    or
    shape = "\\*" and kind = "quantifier"
  )
}

private predicate basicLexeme(string shape, string kind) {
  shape = "\\\\\\(" and kind = "open"
  or
  shape = "\\\\\\)" and kind = "close"
  or
  shape = "\\\\\\|" and kind = "bar"
  or
  shape = "\\\\(?:[+?]|\\{(?:[0-9]+|[0-9]*,[0-9]*)\\\\\\})" and kind = "quantifier"
  or
  shape = "\\\\\\{" and kind = "error: this brace starts no repeat count"
}

private predicate extendedLexeme(string shape, string kind) {
  shape = "\\(" and kind = "open"
  or
  shape = "\\)" and kind = "close"
  or
  shape = "\\|" and kind = "bar"
  or
  shape = ["\\+", "\\?", "\\{(?:[0-9]+|[0-9]*,[0-9]*)\\}"] and kind = "quantifier"
  or
  shape = "\\\\[(){|+?]" and kind = "char"
  or
  shape = "\\{" and kind = "error: this brace starts no repeat count, so it needs a backslash"
}

/** Gets the code point that a token of kind `char` stands for. */
bindingset[token]
int codePointOf(string token) {
  if token.length() = 1 or not token.prefix(1) = "\\"
  then result = token.codePointAt(0)
  else
    if exists(namedEscape(token))
    then result = namedEscape(token)
    else
      exists(string letter, string rest | letter = token.charAt(1) and rest = token.suffix(2) |
        letter = "c" and result = rest.toUpperCase().codePointAt(0).bitXor(64)
        or
        letter = "x" and result = number(rest.replaceAll("{", "").replaceAll("}", ""), 4)
        or
        letter = "u" and rest.length() = 4 and result = number(rest, 4)
        or
        letter = "u" and
        result =
          65536 + (number(rest.prefix(4), 4) - 55296) * 1024 + number(rest.suffix(6), 4) - 56320 and
        rest.length() = 10
        or
        letter = ["0", "1", "2", "3"] and result = number(letter + rest, 3)
        or
        not letter = ["c", "x", "u", "0", "1", "2", "3"] and result = token.codePointAt(1)
      )
}

private int namedEscape(string token) {
  exists(int index | token = "\\" + "abtn-fr".charAt(index) and token != "\\-" | result = 7 + index)
  or
  token = "\\e" and result = 27
}

bindingset[digits, bitsPerDigit]
private int number(string digits, int bitsPerDigit) {
  result =
    sum(int index, int digit |
      digit = "0123456789abcdef".indexOf(digits.toLowerCase().charAt(index))
    |
      digit.bitShiftLeft(bitsPerDigit * (digits.length() - 1 - index))
    )
}
