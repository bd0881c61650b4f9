/**
 * Which characters each term matches, and the alphabet of a pattern.
 *
 * A few samples stand for all of Unicode: fixed ones that tell the named sets apart, and the first
 * character of each interval into which the pattern's own characters and ranges cut the rest.
 * Samples that the pattern cannot tell apart make one symbol. A symbol is a one-character string,
 * so a string is a word of symbols, and the symbols that suit a witness best sort first.
 */

import shared.regex.Parser
private import shared.regex.NamedSets

private int lineBreak() { result = [10, 13, 133, 8232] }

private int fixedSample() {
  result = [lineBreak(), 0, 9, 11, 160, 769, 1632] or
  result = "ag0AG_!$( é É я α 中 €".codePointAt(_)
}

/** Gets how well `char` reads in a message: the less the better. */
bindingset[char]
private int obscurity(int char) {
  if char.toUnicode().regexpMatch("[a-z0-9A-Z!]")
  then
    result =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ!".indexOf(char.toUnicode())
  else
    if char in [32 .. 126]
    then result = 100 + char
    else
      if char = [9, 10]
      then result = 300 - char
      else result = 300 + char
}

bindingset[char, unicode]
private int otherCase(int char, boolean unicode) {
  (char < 128 or unicode = true) and
  exists(string text, string other |
    text = char.toUnicode() and other = [text.toLowerCase(), text.toUpperCase()]
  |
    other.length() = text.length() and result = other.codePointAt(0)
  )
}

module CharacterSets<patternSig/4 pattern> {
  private import Parser<pattern/4>

  /**
   * Holds if `regex` needs an alphabet. Of the others it is only known which terms match line
   * breaks.
   */
  private predicate repeats(Regex regex) {
    regex.backtracks() and
    exists(Repeat repeat | not repeat.getMost() <= 4 | regex = repeat.getRegex())
  }

  private int sample(Regex regex) {
    result = lineBreak()
    or
    repeats(regex) and
    not result in [55296 .. 57343] and
    result <= 1114111 and
    (
      result = fixedSample()
      or
      exists(Atom atom, int char |
        atom.getRegex() = regex and char = atom.(Character).getCodePoint() + [0, 1]
      |
        result = inEitherCase(atom.getToken(), char)
      )
      or
      exists(Range range | range.getRegex() = regex |
        result = inEitherCase(range.getLow(),
          [range.getLow().getCodePoint(), range.getHigh().getCodePoint() + 1])
      )
    )
  }

  bindingset[token, char]
  private int inEitherCase(Token token, int char) {
    result = char
    or
    token.hasFlag("i") and
    if token.hasFlag(["u", "U"])
    then result = otherCase(char, true)
    else result = otherCase(char, false)
  }

  private predicate spellsSet(NamedSet set, string text, boolean unicode, boolean complement) {
    exists(Token token | token = set.getToken() and token.getText() != "." |
      text = token.getText() and
      (if token.hasFlag("U") then unicode = true else unicode = false) and
      if isComplement(text) then complement = true else complement = false
    )
  }

  private predicate isMember(string text, boolean unicode, int char) {
    exists(NamedSet set | spellsSet(set, text, unicode, _) | char = sample(set.getRegex())) and
    char.toUnicode().regexpMatch(namedSet(setName(text), unicode))
  }

  private predicate leafHas(CharacterTerm term, int char) {
    char = inEitherCase(term.(Character).getToken(), term.(Character).getCodePoint())
    or
    exists(Token low, int variant | low = term.(Range).getLow() and char = sample(term.getRegex()) |
      variant = inEitherCase(low, char) and
      variant >= low.getCodePoint() and
      variant <= term.(Range).getHigh().getCodePoint()
    )
    or
    exists(string text, boolean unicode | char = sample(term.getRegex()) |
      spellsSet(term, text, unicode, false) and isMember(text, unicode, char)
      or
      spellsSet(term, text, unicode, true) and not isMember(text, unicode, char)
    )
    or
    exists(Token dot |
      dot = term.(NamedSet).getToken() and dot.getText() = "." and char = sample(term.getRegex())
    |
      dot.hasFlag("s") or not char = lineBreak() or dot.hasFlag("d") and char != 10
    )
  }

  private predicate listsDirectly(Sequence operand, int char) {
    operand.getParent() instanceof CharacterClass and leafHas(operand.getAChild(), char)
  }

  /**
   * Holds if `answer` says whether `char` is in `term`: a class, or one of the operands that it
   * intersects.
   */
  private predicate answers(Term term, int char, boolean answer) {
    term.getParent() instanceof CharacterClass and
    (
      answer = true and (listsDirectly(term, char) or answers(term.getAChild(), char, true))
      or
      answer = false and
      char = sample(term.getRegex()) and
      not listsDirectly(term, char) and
      forall(CharacterClass inner | inner = term.getAChild() | answers(inner, char, false))
    )
    or
    exists(CharacterClass set, boolean inAll | set = term |
      (
        inAll = false and answers(set.getAChild(), char, false)
        or
        inAll = true and
        answers(set.getChild(0), char, true) and
        forall(Sequence operand | operand = set.getChild(any(int index | index > 0)) |
          answers(operand, char, true)
        )
      ) and
      if set.isNegated() then answer = inAll.booleanNot() else answer = inAll
    )
  }

  private predicate has(CharacterTerm term, int char) {
    not term.isInClass() and (leafHas(term, char) or answers(term, char, true))
  }

  /** Holds if `term` can match a character that ends a line. */
  predicate matchesLineBreak(CharacterTerm term) { has(term, lineBreak()) }

  private string contextOf(Regex regex, int char) {
    repeats(regex) and
    char = sample(regex) and
    if char = 10 or char = lineBreak() and regex.getFlags().bitAnd(flagBit("d")) = 0
    then result = "break"
    else
      if hasBoundary(regex) and char.toUnicode().regexpMatch("[\\p{L}\\p{Nd}_]")
      then result = "word"
      else result = "other"
  }

  private predicate hasBoundary(Regex regex) {
    exists(Assertion assertion | assertion.getKind() = ["boundary", "no-boundary"] |
      regex = assertion.getRegex()
    )
  }

  private predicate matchedAt(Regex regex, int char, int start) {
    exists(Term term | has(term, char) | regex = term.getRegex() and start = term.getStart())
  }

  private predicate profile(Regex regex, string profile, int char) {
    profile =
      contextOf(regex, char) + concat(int start | matchedAt(regex, char, start) |
        " " + start order by start
      )
  }

  private predicate representative(Regex regex, int char, int obscurity, int uses) {
    exists(string profile | profile(regex, profile, char) |
      obscurity = obscurity(char) and
      obscurity = min(int other | profile(regex, profile, other) | obscurity(other))
    ) and
    uses = count(int start | matchedAt(regex, char, start))
  }

  /**
   * Holds if `symbol` of `regex` is written `char`. Printable ones come first, then those that few
   * terms match.
   */
  private predicate spelling(Regex regex, string symbol, int char) {
    exists(int index | symbol = (32 + index).toUnicode() |
      char =
        rank[index](int sample, int obscurity, int uses |
          representative(regex, sample, obscurity, uses)
        |
          sample order by (obscurity / 250).minimum(1), uses, obscurity
        )
    )
  }

  /** Holds if `term`, which is not inside a class, matches `symbol`. */
  predicate matches(CharacterTerm term, string symbol) {
    exists(int char | has(term, char) and spelling(term.getRegex(), symbol, char))
  }

  /** Gets what assertions see of `symbol`: `break`, `word` or `other`. */
  string symbolKind(Regex regex, string symbol) {
    exists(int char | spelling(regex, symbol, char) | result = contextOf(regex, char))
  }

  /** Gets the symbol at `index`, from 1, when those that the fewest terms match come first. */
  string rareSymbol(Regex regex, int index) {
    result =
      rank[index](string symbol, int char, int obscurity, int uses |
        spelling(regex, symbol, char) and representative(regex, char, obscurity, uses)
      |
        symbol order by uses, obscurity
      )
  }

  /** Gets the characters for which the symbols of `word` stand. */
  bindingset[regex, word]
  string spell(Regex regex, string word) {
    result =
      concat(int index, int char | spelling(regex, word.charAt(index), char) |
        char.toUnicode() order by index
      )
  }
}
