/** What makes an engine refuse a pattern. */

import shared.regex.Scanner
private import shared.regex.NamedSets

module SyntaxErrors<patternSig/4 pattern> {
  private import Scanner<pattern/4>

  /** Holds if the first error in `regex` is `problem`, from offset `start` up to `end`. */
  predicate syntaxError(Regex regex, int start, int end, string problem) {
    not isUnsupported(regex, _) and
    start = min(int offset | error(regex, offset, _, _)) and
    problem = min(string text | error(regex, start, _, text)) and
    error(regex, start, end, problem)
  }

  /** Holds if `regex` is not parsed, because of `construct`. */
  predicate isUnsupported(Regex regex, string construct) {
    construct =
      min(Token token | token.getRegex() = regex and token.getKind() = "unsupported" |
        token.getText()
      )
  }

  /** Holds if `regex` has a syntax tree. */
  predicate isParsed(Regex regex) {
    regex.getText().length() <= maxPatternLength() and
    not error(regex, _, _, _) and
    not isUnsupported(regex, _)
  }

  private predicate error(Regex regex, int start, int end, string problem) {
    exists(Token first, Token last |
      regex = first.getRegex() and start = first.getStart() and end = last.getEnd()
    |
      first = last and problem = [bracketError(first), quantifierError(first), nameError(first)]
      or
      first = last and first.getKind() = "error: " + problem
      or
      range(first, last) and
      (
        first.getCodePoint() > last.getCodePoint() and problem = "this range runs backwards"
        or
        last.getKind() = "set" and
        last.getText() != "\\v" and
        problem = "a range cannot end in a set"
      )
    )
  }

  private string bracketError(Token token) {
    not exists(token.getCloser()) and
    (
      token.getKind() = "open" and
      not isUnclosedClass(token.getRegex()) and
      result = "this group is never closed"
      or
      token.getKind() = "class-open" and result = "this character class is never closed"
    )
    or
    token.getKind() = "close" and not exists(token.getBracket()) and result = "this closes no group"
  }

  /** Holds if a class of `regex` swallows the rest, with the ends of the groups around it. */
  private predicate isUnclosedClass(Regex regex) {
    exists(Token open | open.getKind() = "class-open" and not exists(open.getCloser()) |
      regex = open.getRegex()
    )
  }

  private string quantifierError(Token token) {
    token.getKind() = "quantifier" and
    (
      not repeatCounts(token, _, _) and result = "this repeat count is too large"
      or
      exists(int least, int most | repeatCounts(token, least, most) |
        most != -1 and most < least
      ) and
      result = "the first repeat count is larger than the second"
      or
      not exists(Token previous | previous.getNext() = token | canRepeat(previous, token)) and
      // Java reads a count with no operand as a repeat of the empty text.
      not (token.getRegex().getSyntax() = "java" and token.getText().matches("{%")) and
      result = "there is nothing here to repeat"
    )
  }

  private predicate canRepeat(Token previous, Token quantifier) {
    previous.getNext() = quantifier and
    if previous.getKind() = "quantifier"
    then not previous.getRegex().backtracks() or previous.getEnd() < quantifier.getStart()
    else previous.getKind() != "flags"
  }

  private string nameError(Token token) {
    exists(string syntax | syntax = token.getRegex().getSyntax() |
      token.getKind() = "backreference" and
      not exists(referencedGroup(token)) and
      (syntax != "java" or exists(groupName(token))) and
      // PCRE reads a larger number as an octal escape.
      not token.getText().suffix(1).toInt() > 9 and
      result = "there is no such group"
      or
      syntax = "java" and
      exists(Token earlier |
        opensCapture(token.getRegex(), _, earlier) and token.getKind() = "open"
      |
        groupName(earlier) = groupName(token) and earlier.getStart() < token.getStart()
      ) and
      result = "another group has this name"
      or
      token.getKind() = "set" and
      exists(string name | name = setName(token.getText()) |
        token.getText().matches("[%") and not isPosixClass(name)
        or
        syntax = "java" and
        not exists(namedSet(name, false)) and
        not name.regexpMatch("(?:I[sn]|java|.*=|Cs).*")
      ) and
      result = "there is no character set of this name"
    )
  }
}
