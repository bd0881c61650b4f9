/**
 * Syntax trees with their counted repeats written out, so that matching needs no counters.
 *
 * `x{2,3}` has three copies of `x`. A repeat with no bound, or a large one, is a loop: it has the
 * copies that it requires, and the last repeats. A backreference has a copy of its group, which
 * matches all that the reference could.
 */

import shared.regex.Parser

/** Gets the most nodes that the unrolled tree of an analysed pattern may have. */
int maxNodes() { result = 5000 }

module Unrolling<patternSig/4 pattern> {
  private import Parser<pattern/4>

  /** A repeat that is not written out in full. */
  class Loop extends Repeat {
    Loop() {
      exists(int few | if this.getChild(0) instanceof CharacterTerm then few = 4 else few = 16 |
        not this.getMost() <= few.maximum(this.getLeast() + 2)
      )
    }

    /** Holds if this loop has a bound that an input of modest length reaches. */
    predicate isShort() { this.getMost() < 2000 }

    /** Holds if Java matches this loop by recursion: it repeats a group that has a choice in it. */
    predicate recurses() {
      exists(Group group | group = this.getChild(0) |
        hasChoice(group) and not isIsolated(group)
      ) and
      not this.isPossessive()
    }

    /** Holds if the engine never starts a further repeat at a position where one has failed. */
    predicate isMemoised() {
      this.getRegex().memoises() and
      this.recurses() and
      not this.isLazy() and
      not exists(this.getMost()) and
      not escapesMemo(this) and
      not this.getRegex() = any(Backreference reference).getRegex()
    }
  }

  private predicate hasChoice(Term term) {
    exists(term.(Choice).getChild(1)) and not term instanceof Lookaround
    or
    exists(Repeat repeat | repeat = term | not repeat.getMost() = repeat.getLeast())
    or
    hasChoice(term.getAChild()) and
    not term instanceof Lookaround and
    not term instanceof CharacterTerm
  }

  /** Holds if `term` is in a lookbehind, or in a group that has any quantifier. */
  private predicate escapesMemo(Term term) {
    term.(Lookaround).looksBehind()
    or
    term.(Group).getParent() instanceof Repeat and not isIsolated(term)
    or
    escapesMemo(term.getParent())
  }

  /** Holds if `term` is matched by itself, and only its first match counts. */
  predicate isIsolated(Term term) {
    term.(Group).isAtomic() or
    term instanceof Lookaround or
    term instanceof Backreference or
    term.(Repeat).isPossessive()
  }

  /** Gets the number of copies of the operand of `repeat`. */
  int copies(Repeat repeat) {
    if repeat instanceof Loop
    then result = repeat.getLeast().maximum(1)
    else result = repeat.getMost()
  }

  private predicate hasLoop(Root root) {
    root.getRegex().backtracks() and root.getRegex() = any(Loop loop).getRegex()
  }

  /** Gets how often `term` is written out, apart from backreferences. */
  private float weight(Term term) {
    hasLoop(term) and result = 1.0
    or
    exists(Term parent | term = parent.getAChild() and not parent instanceof CharacterTerm |
      if parent instanceof Repeat
      then result = weight(parent) * factor(parent)
      else result = weight(parent)
    )
  }

  /**
   * A loop whose repeats can be empty needs a second version of its body, for while they still are.
   */
  private float factor(Repeat repeat) {
    if repeat instanceof Loop and repeat.getChild(0).isNullable()
    then result = copies(repeat) + 1.0
    else result = copies(repeat)
  }

  private predicate isCopiedBy(Term term, Backreference reference) {
    term = reference.getGroup() or isCopiedBy(term.getParent(), reference)
  }

  /** Gets the cost of the optional parts, each of which may lead straight to all the later ones. */
  private float shortcuts(Regex regex) {
    result =
      sum(Repeat repeat | repeat.getRegex() = regex and repeat.getLeast() = 0 |
        weight(repeat)
      ).pow(2) / 50
  }

  private float size(Regex regex) {
    result =
      strictsum(Term term | term.getRegex() = regex | weight(term)) + shortcuts(regex) +
        sum(Term term, Backreference reference |
          isCopiedBy(term, reference) and term.getRegex() = regex
        |
          weight(term) * weight(reference)
        )
  }

  /** Holds if `regex` has a loop, and too many nodes to be analysed. */
  predicate isTooLarge(Regex regex) { size(regex) > maxNodes() }

  private newtype TNode =
    TProgram(Root root, string mode) {
      size(root.getRegex()) <= maxNodes() and mode = root.getRegex().getAMode()
    } or
    TChild(Node parent, int index, Term term) {
      exists(Term outer | outer = parent.getTerm() |
        (outer instanceof Choice or outer instanceof Sequence) and term = outer.getChild(index)
        or
        term = outer.getChild(0) and index in [0 .. copies(outer) - 1]
        or
        term = outer.(Backreference).getGroup() and index = 0 and isOriginal(parent)
      )
    }

  /** Holds if `node` is not part of a backreference, whose copy might otherwise contain itself. */
  private predicate isOriginal(Node node) {
    node instanceof TProgram
    or
    exists(Node parent, Term outer | parent = node.getParent() and outer = parent.getTerm() |
      isOriginal(parent) and not outer instanceof Backreference
    )
  }

  private predicate beginsWithDotStar(Term term) {
    exists(Repeat repeat |
      repeat = term and repeat.getLeast() = 0 and not exists(repeat.getMost())
    |
      repeat.getChild(0).(NamedSet).getToken().getText() = "."
    )
    or
    term instanceof Choice and
    not isIsolated(term) and
    forall(Term alternative | alternative = term.getAChild() | beginsWithDotStar(alternative))
    or
    beginsWithDotStar(term.(Sequence).getChild(0))
  }

  /** One copy of a term. */
  class Node extends TNode {
    /** Gets the term. */
    Term getTerm() { this = TProgram(result, _) or this = TChild(_, _, result) }

    /** Gets the child at `index`. */
    Node getChild(int index) { result = TChild(this, index, _) }

    /** Gets the parent. */
    Node getParent() { this = TChild(result, _, _) }

    /** Gets the root. */
    Program getProgram() { result = this or result = this.getParent().getProgram() }

    /** Holds if this is in a lookbehind, which is read from right to left. */
    predicate isBackward() {
      this.getTerm().(Lookaround).looksBehind()
      or
      this.getParent().isBackward() and not this.getTerm() instanceof Lookaround
    }

    /** Gets the text of the term. */
    string toString() { result = this.getTerm().toString() }
  }

  /** A pattern that has a loop, applied in one way: the root of an unrolled tree. */
  class Program extends Node, TProgram {
    /** Gets the pattern. */
    Regex getRegex() { result = this.getTerm().getRegex() }

    /** Gets `matches`, `find` or `lookingAt`. */
    string getMode() { this = TProgram(_, result) }

    /**
     * Holds if the engine tries one start after another. PCRE skips them if the pattern begins with
     * `.*`.
     */
    predicate searches() {
      this.getMode() = "find" and
      not (this.getRegex().getSyntax() = "pcre" and beginsWithDotStar(this.getTerm()))
    }
  }
}
