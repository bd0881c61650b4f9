/**
 * Patterns as programs for a backtracking machine with five instructions: read a character, choose
 * between two ways in order, test an assertion, call an isolated part, and accept.
 *
 * An engine leaves a loop after a repeat that read nothing. So a point also counts the loops
 * around it whose current repeat is still empty, and no cycle of instructions is without a read.
 */

import shared.regex.Unrolling
private import shared.regex.CharacterSets

/**
 * Holds if an assertion of `kind` holds between symbols of these kinds, where `edge` is no symbol.
 */
predicate holdsBetween(string kind, string before, string after) {
  before = ["edge", "break", "word", "other"] and
  after = ["edge", "break", "word", "other"] and
  (
    kind = ["start", "resume"] and before = "edge"
    or
    kind = ["end", "final"] and after = "edge"
    or
    kind = "line-start" and before = ["edge", "break"] and after != "edge"
    or
    kind = "line-end" and after = ["edge", "break"]
    or
    kind = "other"
    or
    if before = "word" and after != "word" or before != "word" and after = "word"
    then kind = "boundary"
    else kind = "no-boundary"
  )
}

module Instructions<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import CharacterSets<pattern/4>
  import Unrolling<pattern/4>

  private Node firstChild(Node node) {
    if isReversed(node)
    then result = node.getChild(strictcount(node.getChild(_)) - 1)
    else result = node.getChild(0)
  }

  private Node nextSibling(Node node) {
    exists(Node parent, int index | node = parent.getChild(index) |
      if isReversed(parent)
      then result = parent.getChild(index - 1)
      else result = parent.getChild(index + 1)
    )
  }

  private predicate isReversed(Node node) {
    node.isBackward() and node.getTerm() instanceof Sequence
  }

  private Node loopBody(Node loop) { result = loop.getChild(copies(loop.getTerm().(Loop)) - 1) }

  private predicate mayRepeatEmptily(Node body) {
    body = loopBody(_) and body.getTerm().isNullable()
  }

  private int maxEmpty(Node node) {
    node instanceof Program and result = 0
    or
    if mayRepeatEmptily(node)
    then result = maxEmpty(node.getParent()) + 1
    else result = maxEmpty(node.getParent())
  }

  /** Holds if the machine may take `node` or pass it by. */
  private predicate isOptional(Node node) {
    node.getParent().getTerm() instanceof Choice and exists(nextSibling(node))
    or
    exists(Node repeat, int index | node = repeat.getChild(index) |
      index >= repeat.getTerm().(Repeat).getLeast()
    )
  }

  private predicate hasPhase(Node node, string phase) {
    phase = ["enter", "exit"]
    or
    phase = "offer" and isOptional(node)
    or
    phase = "again" and exists(loopBody(node))
    or
    phase = ["called", "return"] and isIsolated(node.getTerm())
    or
    phase = "accept" and node instanceof Program
    or
    phase = ["search", "advance"] and node.(Program).searches()
  }

  private newtype TPoint = At(Node node, string phase, int empty) {
    hasPhase(node, phase) and empty in [0 .. maxEmpty(node)]
  }

  /** A point of a program. */
  class Point extends TPoint {
    /** Gets the node at whose start or end this point lies. */
    Node getNode() { this = At(result, _, _) }

    /** Gets a description. */
    string toString() {
      exists(string phase | this = At(_, phase, _) |
        result = phase + " " + this.getNode().toString()
      )
    }
  }

  private Point enter(Node node, int empty) {
    if mayRepeatEmptily(node)
    then result = At(node, "enter", empty + 1)
    else result = At(node, "enter", empty)
  }

  private Point approach(Node node, int empty) {
    result = At(node, "offer", empty) or result = enter(node, empty) and not isOptional(node)
  }

  private Point beforeChildren(Node node, int empty) {
    result = At(node, "called", empty)
    or
    result = At(node, "enter", empty) and not isIsolated(node.getTerm())
  }

  private Point afterChildren(Node node, int empty) {
    result = At(node, "return", empty)
    or
    result = At(node, "exit", empty) and not isIsolated(node.getTerm())
  }

  private Point jump(Point point) {
    exists(Node node, int empty | point = beforeChildren(node, empty) |
      result = approach(firstChild(node), empty)
      or
      (node.getTerm() instanceof Sequence or node.getTerm() instanceof Repeat) and
      not exists(node.getChild(0)) and
      result = afterChildren(node, empty)
    )
    or
    exists(Node node, Node parent, int empty |
      point = At(node, "exit", empty) and parent = node.getParent()
    |
      if node = loopBody(parent)
      then
        if mayRepeatEmptily(node) and empty > 0
        then result = afterChildren(parent, empty - 1)
        else result = At(parent, "again", 0)
      else
        if exists(nextSibling(node)) and not parent.getTerm() instanceof Choice
        then result = approach(nextSibling(node), empty)
        else result = afterChildren(parent, empty)
    )
    or
    exists(Program program | point = At(program, "exit", 0) and program.getMode() != "matches" |
      result = At(program, "accept", 0)
    )
  }

  /** Gets the first point from `point` on that does more than jump. */
  private Point land(Point point) {
    result = land(jump(point)) or result = point and not exists(jump(point))
  }

  /** Gets the point at which `program` starts. */
  Point startOf(Program program) {
    result = At(program, "search", 0)
    or
    not program.searches() and result = land(At(program, "enter", 0))
  }

  /** Holds if `point` can read `symbol`, moving by `direction`, and then goes on at `next`. */
  predicate reads(Point point, string symbol, int direction, Point next) {
    exists(Node node | point = At(node, "enter", _) and matches(node.getTerm(), symbol) |
      next = land(At(node, "exit", 0)) and
      if node.isBackward() then direction = -1 else direction = 1
    )
    or
    exists(Program program |
      point = At(program, "advance", 0) and exists(symbolKind(program.getRegex(), symbol))
    |
      next = startOf(program) and direction = 1
    )
  }

  /** Holds if `point` tries `first`, and `second` if that fails. */
  predicate chooses(Point point, Point first, Point second) {
    exists(Node parent, Point take, Point pass |
      exists(Node node, int empty | point = At(node, "offer", empty) and parent = node.getParent() |
        take = enter(node, empty) and
        if parent.getTerm() instanceof Choice
        then pass = approach(nextSibling(node), empty)
        else pass = afterChildren(parent, empty)
      )
      or
      point = At(parent, "again", 0) and
      take = enter(loopBody(parent), 0) and
      pass = afterChildren(parent, 0)
      or
      point = At(parent, "search", 0) and
      take = At(parent, "enter", 0) and
      pass = At(parent, "advance", 0)
    |
      if parent.getTerm().(Repeat).isLazy()
      then first = land(pass) and second = land(take)
      else (first = land(take) and second = land(pass))
    )
  }

  /** Holds if `point` is the choice after each repeat of `loop`, and `body` starts another. */
  predicate repeats(Point point, Loop loop, Point body) {
    exists(Node node | point = At(node, "again", 0) |
      loop = node.getTerm() and body = land(enter(loopBody(node), 0))
    )
  }

  /** Holds if `point` is the choice between a match from here and one from further on. */
  predicate searches(Point point) { point = At(_, "search", 0) }

  /** Holds if `point` goes on at `next` if an assertion of `kind` holds. */
  predicate tests(Point point, string kind, Point next) {
    exists(Node node, int empty | point = At(node, "enter", empty) |
      kind = node.getTerm().(Assertion).getKind() and next = land(At(node, "exit", empty))
    )
    or
    exists(Program program | point = At(program, "exit", 0) and program.getMode() = "matches" |
      kind = "end" and next = At(program, "accept", 0)
    )
  }

  /**
   * Holds if `point` runs `body` to its first match. If `how` is `if` or `unless` that decides
   * whether to go on at `next`, from the same position. If it is `past`, the machine goes on from
   * the end of the match: at `next` if that was empty, and at `nextAfterText` if not.
   */
  predicate calls(Point point, Point body, string how, Point next, Point nextAfterText) {
    exists(Node node, int empty, Term term |
      point = At(node, "enter", empty) and term = node.getTerm()
    |
      body = land(At(node, "called", 0)) and
      next = land(At(node, "exit", empty)) and
      nextAfterText = land(At(node, "exit", 0)) and
      if term.(Lookaround).isNegative()
      then how = "unless"
      else
        if term instanceof Lookaround
        then how = "if"
        else how = "past"
    )
  }

  /** Holds if `point` is inside a called part. */
  predicate isCalled(Point point) {
    isInIsolated(point.getNode()) or
    point = At(any(Node loop | isIsolated(loop.getTerm())), "again", _)
  }

  private predicate isInIsolated(Node node) {
    isIsolated(node.getParent().getTerm()) or isInIsolated(node.getParent())
  }

  /** Holds if `point` ends the match of a called part. */
  predicate returns(Point point) { point = At(_, "return", _) }

  /** Holds if `point` ends the match of the whole pattern. */
  predicate accepts(Point point) { point = At(_, "accept", _) }
}
