/**
 * Splits patterns into tokens, and matches their brackets.
 *
 * The scanner reads from left to right, so it derives one fact per token. Its state has the offset
 * of the innermost open bracket, and needs no stack: a closing bracket resumes the state that was
 * recorded at that offset.
 */

import shared.regex.Patterns
private import shared.regex.Lexemes

module Scanner<patternSig/4 pattern> {
  import Patterns<pattern/4>

  /**
   * Gets piece `index` of the text, at `offset`. Indexing a string that is not ASCII costs its
   * length.
   */
  private string block(Regex regex, int index, int offset) {
    regex.getText().length() <= maxPatternLength() and
    result = regex.getText().regexpFind("(?s).{1,64}", index, offset)
  }

  /** Gets the character, of one or two UTF-16 units, that starts at `at`. */
  private string charAt(Regex regex, int at) {
    exists(int offset, int inner | result = block(regex, _, offset).regexpFind("(?s).", _, inner) |
      at = offset + inner
    )
  }

  /** Gets the text of `regex` from `start` up to `end`. */
  bindingset[regex, start, end]
  string slice(Regex regex, int start, int end) {
    result = concat(int at | at in [start .. end - 1] | charAt(regex, at) order by at)
  }

  private predicate lexemeFrom(
    string syntax, string first, boolean inClass, string search, string kind
  ) {
    exists(string shape | lexeme(syntax, inClass, shape, kind) |
      first = shape.charAt(1) and search = "(?s)\\A" + shape
    )
  }

  /** Gets the text from the punctuation at `start` on, as far as any token could reach. */
  private string lookahead(Regex regex, int start) {
    exists(int index, int offset, string text, int inner |
      text = block(regex, index, offset) and exists(text.regexpFind("[!-/?\\[-^{|]", _, inner))
    |
      start = offset + inner and result = text.suffix(inner) + concat(block(regex, index + 1, _))
    )
  }

  private string lexemeAt(Regex regex, int start, boolean inClass, string kind) {
    exists(string search |
      lexemeFrom(regex.getSyntax(), charAt(regex, start), inClass, search, kind)
    |
      result = lookahead(regex, start).regexpFind(search, 0, 0)
    )
  }

  private predicate spells(Regex regex, int start, boolean inClass, int end, string kind) {
    exists(string token |
      token = lexemeAt(regex, start, inClass, kind) and end = start + token.length()
    |
      // `\12` is `\1` and a digit unless that many groups have opened.
      not (
        kind = "backreference" and
        token.suffix(1).toInt() > 9.maximum(parenthesesBefore(regex, start))
      ) and
      not isOrdinaryInBasicSyntax(regex, start)
    )
  }

  bindingset[regex, start]
  private int parenthesesBefore(Regex regex, int start) {
    result = count(regex.getText().prefix(start).indexOf("("))
  }

  /** Holds if the operator at `at` has nothing to act on, so that it stands for itself. */
  private predicate isOrdinaryInBasicSyntax(Regex regex, int at) {
    regex.getSyntax() = "posix-basic" and
    exists(string char, string text | char = charAt(regex, at) and text = regex.getText() |
      char = "*" and text.prefix(at).regexpMatch("(?s)(?:.*\\\\[(|])?\\^?")
      or
      char = "^" and not text.prefix(at).regexpMatch("(?s)(?:.*\\\\[(|])?")
      or
      char = "$" and not text.suffix(at + 1).regexpMatch("(?s)(?:\\\\[)|].*)?")
    )
  }

  private predicate bestLexeme(Regex regex, int start, boolean inClass, int end, string kind) {
    spells(regex, start, inClass, end, kind) and
    not exists(int otherEnd, string other | spells(regex, start, inClass, otherEnd, other) |
      otherEnd > end
      or
      otherEnd = end and kind.matches("error%") and other != kind
    )
  }

  /** Holds if `(?x)` ignores the text from `start` to `end`. */
  private predicate isLayout(Regex regex, int start, int end) {
    charAt(regex, start) = [" ", "\t", "\n", "\r", [11, 12].toUnicode()] and end = start + 1
    or
    charAt(regex, start) = "#" and end = (regex.getText() + "\n").indexOf("\n", 0, start)
  }

  private int characterEnd(Regex regex, int start) {
    result = start + charAt(regex, start).length()
  }

  /** Holds if a `]` or `)` at `start`, in the bracket at `scope`, stands for itself. */
  bindingset[regex, start, scope, kind]
  private predicate closesNothing(Regex regex, int start, int scope, string kind) {
    kind = "class-close" and spells(regex, scope, false, start, "class-open")
    or
    kind = "close" and scope = -1 and regex.getSyntax() = "posix-extended"
  }

  /**
   * Holds if a token would start at `at`, in the bracket that opens at `scope` (or -1), after
   * `part` bars or `&&` of that bracket.
   */
  private predicate state(Regex regex, int at, int scope, int part, int flags, boolean quoted) {
    at = 0 and
    scope = -1 and
    part = 0 and
    flags = regex.getFlags() and
    if flags.bitAnd(flagBit("q")) = 0 then quoted = false else quoted = true
    or
    exists(int start, string kind, int oldScope, int oldPart, int oldFlags, boolean wasQuoted |
      token(regex, start, at, kind) and
      state(regex, start, oldScope, oldPart, oldFlags, wasQuoted) and
      if kind = "quote" then quoted = wasQuoted.booleanNot() else quoted = wasQuoted
    |
      if kind = ["close", "class-close"] and oldScope >= 0
      then state(regex, oldScope, scope, part, flags, _)
      else (
        (
          if kind = ["open", "class-open"]
          then scope = start and part = 0
          else (
            scope = oldScope and
            if kind = ["bar", "and"] then part = oldPart + 1 else part = oldPart
          )
        ) and
        exists(int on, int off |
          if kind = ["open", "flags"]
          then switchesFlags(regex, start, on, off)
          else (on = 0 and off = 0)
        |
          flags = oldFlags.bitOr(on).bitAnd(off.bitNot())
        )
      )
    )
  }

  private predicate switchesFlags(Regex regex, int start, int on, int off) {
    exists(int end, string letters |
      bestLexeme(regex, start, false, end, ["open", "flags"]) and
      letters = concat(slice(regex, start, end).regexpCapture("\\(\\?([a-zA-Z-]*)[:)]", 1)) + "-"
    |
      on = flagBits(letters.splitAt("-", 0).replaceAll("U", "Uu")) and
      off = flagBits(letters.splitAt("-", 1))
    )
  }

  private predicate token(Regex regex, int start, int end, string kind) {
    exists(int flags | state(regex, start, _, _, flags, true) |
      if lookahead(regex, start).prefix(2) = "\\E" and flags.bitAnd(flagBit("q")) = 0
      then kind = "quote" and end = start + 2
      else (kind = "literal" and end = characterEnd(regex, start))
    )
    or
    exists(int scope, int flags, boolean inClass |
      state(regex, start, scope, _, flags, false) and
      if charAt(regex, scope) = "[" then inClass = true else inClass = false
    |
      if
        flags.bitAnd(flagBit("x")) != 0 and
        isLayout(regex, start, _) and
        (inClass = false or regex.getSyntax() = "java")
      then kind = "skip" and isLayout(regex, start, end)
      else
        if
          exists(string other | bestLexeme(regex, start, inClass, _, other) |
            not closesNothing(regex, start, scope, other)
          )
        then bestLexeme(regex, start, inClass, end, kind)
        else (kind = "char" and end = characterEnd(regex, start))
    )
  }

  private predicate tokenIn(Regex regex, int scope, int part, int start) {
    exists(string kind | token(regex, start, _, kind) and not kind = ["skip", "quote"]) and
    state(regex, start, scope, part, _, _)
  }

  private predicate numbered(Regex regex, int scope, int part, int index, int start) {
    start = rank[index + 1](int offset | tokenIn(regex, scope, part, offset))
  }

  private newtype TToken = MkToken(Regex regex, int start) { tokenIn(regex, _, _, start) }

  /** A token other than layout, a comment, `\Q` or `\E`. */
  class Token extends TToken {
    Regex regex;
    int start;

    Token() { this = MkToken(regex, start) }

    /** Gets the pattern. */
    Regex getRegex() { result = regex }

    /** Gets the offset of the first character. */
    int getStart() { result = start }

    /** Gets the offset after the last character. */
    int getEnd() { token(regex, start, result, _) }

    /** Gets one of the kinds in `Lexemes`, or `literal` for a quoted character. */
    string getKind() { token(regex, start, _, result) }

    /** Gets the text. */
    string getText() { result = slice(regex, start, this.getEnd()) }

    /** Holds if the flag `letter` is in force here. */
    predicate hasFlag(string letter) {
      exists(int flags | state(regex, start, _, _, flags, _) and flags != 0 |
        flags.bitAnd(flagBit(letter)) != 0
      )
    }

    /**
     * Holds if this is token `index` of part `part` of the bracket at `scope`, or -1 outside all.
     */
    predicate isAt(int scope, int part, int index) { numbered(regex, scope, part, index, start) }

    /**
     * Gets the innermost bracket that is open here, which is the one that a closing bracket closes.
     */
    Token getBracket() {
      exists(int scope | this.isAt(scope, _, _) | result = MkToken(regex, scope))
    }

    /** Gets the bracket that closes this one. */
    Token getCloser() { result.getBracket() = this and result.getKind() = ["close", "class-close"] }

    /** Gets the next token in the same part of the same bracket. */
    Token getNext() {
      exists(int scope, int part, int index, int next |
        this.isAt(scope, part, index) and numbered(regex, scope, part, index + 1, next)
      |
        result = MkToken(regex, next)
      )
    }

    /** Gets the code point, if this token stands for one. */
    int getCodePoint() {
      this.getKind() = "literal" and result = this.getText().codePointAt(0)
      or
      this.getKind() = "char" and
      if regex.backtracks() or this.getText().length() = 1
      then result = codePointOf(this.getText())
      else result = this.getText().regexpReplaceAll("^\\\\", "").codePointAt(0)
    }

    /** Gets the text. */
    string toString() { result = this.getText() }
  }

  /** Holds if `low`, a dash and `high` are a range of a character class. */
  predicate range(Token low, Token high) { startsClassItem(low) and looksLikeRange(low, high) }

  /** Holds if `token` is the first of a member of a character class. */
  predicate startsClassItem(Token token) {
    token.getBracket().getKind() = "class-open" and token.isAt(_, _, 0)
    or
    exists(Token previous | startsClassItem(previous) |
      if looksLikeRange(previous, _)
      then token = previous.getNext().getNext().getNext()
      else token = previous.getNext()
    )
  }

  private predicate looksLikeRange(Token low, Token high) {
    exists(Token dash | dash.getKind() = "char" and dash.getText() = "-" |
      dash = low.getNext() and
      high = dash.getNext() and
      low.getKind() = ["char", "literal"] and
      high.getKind() = ["char", "literal", "set"]
    )
  }

  /** Holds if `quantifier` asks for `least` to `most` repeats, where -1 is no bound. */
  predicate repeatCounts(Token quantifier, int least, int most) {
    quantifier.getKind() = "quantifier" and
    exists(string text | text = quantifier.getText().replaceAll("\\", "") |
      text.prefix(1) = "*" and least = 0 and most = -1
      or
      text.prefix(1) = "+" and least = 1 and most = -1
      or
      text.prefix(1) = "?" and least = 0 and most = 1
      or
      exists(string counts | counts = text.regexpCapture("\\{(.*)\\}.?", 1) |
        least = ("0" + counts.splitAt(",", 0)).toInt() and
        if counts.matches("%,")
        then most = -1
        else most = counts.regexpReplaceAll(".*,", "").toInt()
      )
    )
  }

  /** Holds if `open` starts the capturing group `number`. */
  predicate opensCapture(Regex regex, int number, Token open) {
    open = rank[number](Token token | isCapturing(regex, token) | token order by token.getStart())
  }

  private predicate isCapturing(Regex regex, Token open) {
    open.getRegex() = regex and
    open.getKind() = "open" and
    (open.getText() = ["(", "\\("] or exists(groupName(open)))
  }

  /** Gets the name that `token` gives to a group, or refers to. */
  string groupName(Token token) {
    token.getKind() = ["open", "backreference"] and
    result = token.getText().regexpCapture("(?:\\(\\?P?|\\\\k)[<'](\\w+)[>']", 1)
  }

  /** Gets the opening bracket of the group that `reference` refers to. */
  Token referencedGroup(Token reference) {
    reference.getKind() = "backreference" and
    exists(int number | opensCapture(reference.getRegex(), number, result) |
      number = reference.getText().suffix(1).toInt() or groupName(result) = groupName(reference)
    )
  }
}
