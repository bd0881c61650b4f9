/**
 * The syntax trees of valid patterns, as values of an algebraic data type.
 *
 * The scanner has placed every token in its bracket, so each term comes straight from one token or
 * one part of a bracket, and no term is built for a stretch that is not in the final tree.
 */

import shared.regex.Scanner
private import shared.regex.SyntaxErrors

module Parser<patternSig/4 pattern> {
  import Scanner<pattern/4>
  private import SyntaxErrors<pattern/4>

  private newtype TTerm =
    TRoot(Regex regex) { isParsed(regex) } or
    TSequence(Regex regex, int scope, int part) {
      isParsed(regex) and hasPart(regex, scope, part)
    } or
    TAtom(Token token) {
      isParsed(token.getRegex()) and
      token.getKind() =
        ["char", "literal", "set", "assertion", "backreference", "open", "class-open"] and
      if token.getBracket().getKind() = "class-open"
      then startsClassItem(token) and not range(token, _)
      else any()
    } or
    TRange(Token low, Token high) { isParsed(low.getRegex()) and range(low, high) } or
    TRepeat(Token quantifier) {
      isParsed(quantifier.getRegex()) and exists(operandToken(quantifier))
    }

  private predicate hasPart(Regex regex, int scope, int part) {
    scope = -1 and part = 0
    or
    exists(Token token | token.getRegex() = regex |
      token.isAt(scope, part, _)
      or
      token.getKind() = "bar" and token.isAt(scope, part - 1, _)
    )
  }

  private Token operandToken(Token quantifier) {
    quantifier.getKind() = "quantifier" and
    result.getNext() = quantifier and
    result.getKind() != "flags" and
    not (result.getKind() = "quantifier" and result.getRegex().backtracks())
  }

  /** Gets the term that stands in the place of `token` in its bracket. */
  private Term termAt(Token token) {
    result = TAtom(token) or result = TRange(token, _) or result = TRepeat(token)
  }

  private predicate member(Sequence sequence, int start, Term term) {
    exists(Token token, int scope, int part |
      term = termAt(token) and not token = operandToken(_) and token.isAt(scope, part, _)
    |
      sequence = TSequence(token.getRegex(), scope, part) and start = token.getStart()
    )
  }

  private predicate child(Term parent, int index, Term child) {
    child =
      rank[index + 1](Term term, int start | member(parent, start, term) | term order by start)
    or
    exists(Regex regex | parent = TRoot(regex) and child = TSequence(regex, -1, index))
    or
    exists(Token open |
      parent = TAtom(open) and child = TSequence(open.getRegex(), open.getStart(), index)
    )
    or
    exists(Token quantifier | parent = TRepeat(quantifier) and index = 0 |
      child = termAt(operandToken(quantifier))
    )
  }

  private predicate extent(Term term, Regex regex, int start, int end) {
    term = TRoot(regex) and start = 0 and end = regex.getText().length()
    or
    exists(Token first, Token last |
      regex = first.getRegex() and start = first.getStart() and end = last.getEnd()
    |
      term = TAtom(first) and
      (if exists(first.getCloser()) then last = first.getCloser() else last = first)
      or
      term = TRange(first, last)
    )
    or
    exists(Token quantifier | term = TRepeat(quantifier) and end = quantifier.getEnd() |
      extent(term.getChild(0), regex, start, _)
    )
    or
    extent(term.(Sequence).getChild(0), regex, start, _) and
    extent(term.(Sequence).getLast(), _, _, end)
  }

  /** A node of a syntax tree. */
  class Term extends TTerm {
    /** Gets the pattern. */
    Regex getRegex() { extent(this, result, _, _) or this = TSequence(result, _, _) }

    /** Gets the offset of the first character. An empty alternative has none. */
    int getStart() { extent(this, _, result, _) }

    /** Gets the offset after the last character. */
    int getEnd() { extent(this, _, _, result) }

    /** Gets the child at `index`, counting from 0. */
    Term getChild(int index) { child(this, index, result) }

    /** Gets a child. */
    Term getAChild() { child(this, _, result) }

    /** Gets the term of which this is a child. */
    Term getParent() { child(result, _, this) }

    /** Holds if this term can match without reading a character. */
    predicate isNullable() { nullable(this) }

    /** Gets the text. */
    string toString() { result = concat(slice(this.getRegex(), this.getStart(), this.getEnd())) }
  }

  private predicate nullable(Term term) {
    term instanceof Assertion or term instanceof Lookaround or term instanceof Backreference
    or
    term.(Repeat).getLeast() = 0
    or
    (term instanceof Repeat or term instanceof Choice) and nullable(term.getAChild())
    or
    term instanceof Sequence and forall(Term part | part = term.getAChild() | nullable(part))
  }

  /** A whole pattern or a group: its children are its alternatives. */
  class Choice extends Term {
    Choice() { this = TRoot(_) or this = TAtom(any(Token token | token.getKind() = "open")) }
  }

  /** A whole pattern. */
  class Root extends Choice, TRoot { }

  /** An alternative, or an operand of `&&` in a character class. */
  class Sequence extends Term, TSequence {
    /** Gets the last child. */
    Term getLast() {
      exists(int index | result = this.getChild(index) and not exists(this.getChild(index + 1)))
    }
  }

  /** A term that is one token, or a bracket with its contents. */
  class Atom extends Term, TAtom {
    /** Gets the first token. */
    Token getToken() { this = TAtom(result) }
  }

  /** A group of any kind. */
  class Group extends Choice, Atom {
    /** Holds if the engine never comes back to match this group in another way, as with `(?>…)`. */
    predicate isAtomic() { this.getToken().getText() = "(?>" }
  }

  /** A lookahead or lookbehind. */
  class Lookaround extends Group {
    Lookaround() { this.getToken().getText() = ["(?=", "(?!", "(?<=", "(?<!"] }

    /** Holds if this is a lookbehind. */
    predicate looksBehind() { this.getToken().getText().matches("(?<%") }

    /** Holds if the contents must not match. */
    predicate isNegative() { this.getToken().getText().matches("%!") }
  }

  /** A backreference, by number or by name. */
  class Backreference extends Atom {
    Backreference() { this.getToken().getKind() = "backreference" }

    /** Gets the group that it repeats. */
    Group getGroup() { result.getToken() = referencedGroup(this.getToken()) }
  }

  /** An anchor or a boundary. */
  class Assertion extends Atom {
    Assertion() { this.getToken().getKind() = "assertion" }

    /**
     * Gets what it asserts: `start` or `end` of the input, `final` for the end or a line break just
     * before it, `line-start`, `line-end`, `boundary`, `no-boundary`, `resume` for `\G`, or
     * `other`.
     */
    string getKind() {
      exists(string text, boolean lines |
        text = this.getToken().getText() and
        if this.getToken().hasFlag("m") then lines = true else lines = false
      |
        if assertionKind(text, lines, _)
        then assertionKind(text, lines, result)
        else result = "other"
      )
    }
  }

  private predicate assertionKind(string text, boolean lines, string kind) {
    text = "^" and (lines = true and kind = "line-start" or lines = false and kind = "start")
    or
    text = "$" and (lines = true and kind = "line-end" or lines = false and kind = "final")
    or
    lines = [true, false] and
    exists(int index | text = "\\" + "AzZbBG".charAt(index) |
      kind = "start end final boundary no-boundary resume".splitAt(" ", index)
    )
  }

  /** A quantifier with its operand, which is its only child. */
  class Repeat extends Term, TRepeat {
    Token quantifier;

    Repeat() { this = TRepeat(quantifier) }

    /** Gets the least number of repeats. */
    int getLeast() { repeatCounts(quantifier, result, _) }

    /** Gets the greatest number of repeats, if there is one. */
    int getMost() { repeatCounts(quantifier, _, result) and result != -1 }

    /** Holds if the fewest repeats are tried first. */
    predicate isLazy() { quantifier.getText().regexpMatch("[^\\\\]+\\?") }

    /** Holds if no repeat is ever given back. */
    predicate isPossessive() { quantifier.getText().regexpMatch("[^\\\\]+\\+") }
  }

  /** A term that matches one character. */
  class CharacterTerm extends Term {
    CharacterTerm() {
      this instanceof TRange or
      this.(Atom).getToken().getKind() = ["char", "literal", "set", "class-open"]
    }

    /** Holds if this term is a member of a character class. */
    predicate isInClass() { this.getParent().getParent() instanceof CharacterClass }
  }

  /** One character, written as itself or as an escape. */
  class Character extends CharacterTerm, Atom {
    Character() { this.getToken().getKind() = ["char", "literal"] }

    /** Gets the code point. */
    int getCodePoint() { result = this.getToken().getCodePoint() }
  }

  /** `.`, or a set with a name such as `\d` or `\p{L}`. */
  class NamedSet extends CharacterTerm, Atom {
    NamedSet() { this.getToken().getKind() = "set" }
  }

  /** A class in square brackets, which is the intersection of its children. */
  class CharacterClass extends CharacterTerm, Atom {
    CharacterClass() { this.getToken().getKind() = "class-open" }

    /** Holds if the class starts with `^`. */
    predicate isNegated() { this.getToken().getText() = "[^" }
  }

  /** A range in a character class. */
  class Range extends CharacterTerm, TRange {
    /** Gets the token of the lower end. */
    Token getLow() { this = TRange(result, _) }

    /** Gets the token of the upper end. */
    Token getHigh() { this = TRange(_, result) }
  }
}
