/** What the regular expressions that check and clean input let through. */

private import java
private import Origins
private import Text

/** Gets the text of the regular expression `e`, which is a string or a compiled `Pattern`. */
string patternText(Expr e) {
  result = fixedText(e)
  or
  exists(MethodCall call |
    call.getMethod().hasQualifiedName("java.util.regex", "Pattern", "compile")
  |
    result = fixedText(call.getArgument(0)) and
    e = [call, any(Variable variable | variable.getAnAssignedValue() = call).getAnAccess().(Expr)]
  )
}

/** Holds if `matcher` applies `pattern` to `text`. */
predicate isMatcher(Expr matcher, string pattern, Expr text) {
  exists(MethodCall call |
    call.getMethod().hasQualifiedName("java.util.regex", "Pattern", "matcher")
  |
    pattern = patternText(call.getQualifier()) and
    text = call.getArgument(0) and
    (matcher = call or localValue(matcher) = call)
  )
}

/** Gets the characters that give text a meaning for sinks of this kind. */
private string metacharacters(string kind) {
  kind = ["sql-injection", "xpath-injection"] and result = "'\""
  or
  kind = "command-injection" and result = ";|&$`"
  or
  kind = "ldap-injection" and result = "()*"
  or
  kind = ["expression-injection", "regex-injection"] and result = "({"
  or
  kind = ["xss", "xxe"] and result = "<"
  or
  kind = "path-injection" and result = "/"
  or
  kind = ["url-redirect", "request-forgery", "jndi-injection"] and result = "/:@"
  or
  kind = ["log-injection", "response-splitting"] and result = "\n"
  or
  kind = "trust-boundary" and result = "<'"
}

/**
 * Gets a part of `pattern` that stands for one character: a class, an escape, a dot or a literal.
 */
bindingset[pattern]
private string atom(string pattern) {
  result =
    pattern
        .regexpReplaceAll("(?<!\\\\)\\(\\?(?:<\\w+>|<?[=!]|[a-z]*:|[a-z]+\\))", "(")
        .regexpFind("\\[\\^?(?:\\\\.|[^\\]\\\\])+\\]|\\\\[pP]\\{\\w+\\}|\\\\.|" +
            "\\{[\\d,]+\\}|(?s:.)", _, _) and
  not result.regexpMatch("[()|*+?^$]|\\{[\\d,]+\\}|\\\\[bBAzZ]")
}

/** Holds if the class, escape, dot or literal `atom` may match `character`. */
bindingset[atom, character]
private predicate admits(string atom, string character) {
  if atom.matches("[^%") then not lists(atom.substring(2, atom.length() - 1), character)
  else
    if atom.matches("[%]") then lists(atom.substring(1, atom.length() - 1), character)
    else (atom = "." and character != "\n" or lists(atom, character))
}

/**
 * Holds if the inside of a character class names `character`, which is punctuation or a line feed.
 * The class is read here and not run, because a scanned program's pattern may be malformed.
 */
bindingset[items, character]
private predicate lists(string items, string character) {
  exists(string item | item = items.regexpFind("(?s)\\\\[pP]\\{\\w+\\}|\\\\.|.-[^\\\\]|.", _, _) |
    item = [character, "\\" + character, "\\W", "\\D"]
    or
    item.length() = 3 and item.charAt(0) <= character and character <= item.charAt(2)
    or
    if character = "\n"
    then item = ["\\n", "\\s", "\\R", "\\v", "\\p{Cntrl}", "\\p{Space}", "\\p{ASCII}"]
    else item = ["\\S", "\\p{Punct}", "\\p{Graph}", "\\p{Print}", "\\p{ASCII}"]
  )
}

/**
 * Holds if no text that matches `pattern` has a character with a meaning for sinks of this kind.
 */
bindingset[pattern]
predicate acceptsOnlyInertText(string pattern, string kind) {
  exists(string characters | characters = metacharacters(kind) |
    not admits(atom(pattern), characters.charAt(_))
  )
}

/** Holds if `pattern` finds each character with a meaning for sinks of this kind. */
bindingset[pattern]
predicate findsAllMetacharacters(string pattern, string kind) {
  exists(string characters | characters = metacharacters(kind) |
    forall(string character | character = characters.charAt(_) |
      exists(string choice |
        choice = [pattern, pattern.splitAt("|")].regexpReplaceAll("^\\(|\\)?[+*]?$", "")
      |
        choice = atom(choice) and admits(choice, character)
      )
    )
  )
}
