/** Parts of valid patterns that cannot mean what their authors intended. */

import shared.regex.Parser
private import shared.regex.CharacterSets

bindingset[char]
private string category(int char) {
  char in [48 .. 57] and result = "digit"
  or
  char in [65 .. 90] and result = "upper"
  or
  char in [97 .. 122] and result = "lower"
}

module Mistakes<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import CharacterSets<pattern/4>

  /** Gets the term next to `term` in its sequence, before it if `side` is -1 and after it if 1. */
  private Term neighbour(Term term, int side) {
    side = [-1, 1] and
    exists(Sequence sequence, int index | term = sequence.getChild(index) |
      result = sequence.getChild(index + side)
    )
  }

  /** Holds if `term` can read a line break, or nothing. */
  private predicate mayBeBlank(Term term) {
    term.isNullable()
    or
    matchesLineBreak(term)
    or
    term instanceof Sequence and forall(Term part | part = term.getAChild() | mayBeBlank(part))
    or
    (term instanceof Choice or term instanceof Repeat) and mayBeBlank(term.getAChild())
  }

  /** Holds if `term` can read a line break first, for `side` 1, or last, for -1. */
  private predicate mayMeetBreak(Term term, int side) {
    side = [-1, 1] and (matchesLineBreak(term) or term instanceof Backreference)
    or
    exists(Term part | part = term.getAChild() and mayMeetBreak(part, side) |
      not term instanceof CharacterTerm and
      not term instanceof Lookaround and
      (term instanceof Sequence implies isOutermost(part, side))
    )
  }

  /** Holds if all that precedes `term` in its sequence, going towards `side`, can be empty. */
  private predicate isOutermost(Term term, int side) {
    side = 1 and term = any(Sequence sequence).getChild(0)
    or
    side = -1 and term = any(Sequence sequence).getLast()
    or
    exists(Term outer | isOutermost(outer, side) and outer.isNullable() |
      term = neighbour(outer, side)
    )
  }

  private int sideOf(Assertion anchor) {
    anchor.getKind() = ["start", "line-start"] and result = -1
    or
    anchor.getKind() = ["end", "final", "line-end"] and result = 1
  }

  /** Holds if `anchor` allows the line break that `other`, on its outer side, can read. */
  bindingset[anchor, other]
  private predicate allows(Assertion anchor, Term other) {
    anchor.getKind() = "final" and mayBeBlank(other)
    or
    anchor.getKind() = ["line-start", "line-end"] and mayMeetBreak(other, sideOf(anchor))
  }

  /** Gets a term that may lie against the outer side of `anchor`, with only empty text between. */
  private Term beside(Assertion anchor) { result = neighbour(passed(anchor), sideOf(anchor)) }

  private Term passed(Assertion anchor) {
    exists(sideOf(anchor)) and result = anchor
    or
    result = beside(anchor) and
    result.isNullable() and
    (anchor.getKind() = "final" or not allows(anchor, result))
    or
    exists(Term inner | inner = passed(anchor) and not exists(neighbour(inner, sideOf(anchor))) |
      result = inner.getParent() and
      not result instanceof Lookaround and
      // Another repeat could supply the line break.
      not (result instanceof Repeat and anchor.getKind() != "final" and allows(anchor, result))
    )
  }

  /** Holds if `anchor` never matches, because `text` must be read on its outer side. */
  predicate unmatchableAnchor(Assertion anchor, Term text) {
    text = beside(anchor) and not text.isNullable() and not allows(anchor, text)
  }

  /** Holds if `range` takes in `extra`, which its author seems not to have meant. */
  predicate suspiciousRange(Range range, string extra) {
    exists(int low, int high |
      low = range.getLow().getCodePoint() and
      high = range.getHigh().getCodePoint() and
      range.getLow().getText().length() <= 2 and
      range.getHigh().getText().length() <= 2 and
      low > 32 and
      high < 126
    |
      (
        category(low) != category(high)
        or
        // A dash that was meant as itself, as in `[a-z0-9.-_]`, swallows members that are listed
        // anyway.
        not category(low) = category(high) and
        exists(Range other | other.getParent() = range.getParent() and other != range |
          category(other.getLow().getCodePoint()) = category(other.getHigh().getCodePoint()) and
          low <= other.getLow().getCodePoint() and
          other.getHigh().getCodePoint() <= high
        )
      ) and
      extra = strictconcat(int char | char in [low + 1 .. high - 1] and not exists(category(char)) |
        char.toUnicode() order by char
      )
    )
  }
}
