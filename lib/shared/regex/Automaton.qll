/**
 * The automaton of a program: where it can be between two characters, and what it can read there.
 *
 * It has every path of the program and some more, since it forgets the order of choices, lets
 * isolated parts backtrack, and passes every lookaround. It only proposes inputs to simulate.
 */

import shared.regex.Instructions
private import shared.regex.CharacterSets
private import shared.regex.ShortestWords

private int kindBit(string kind) {
  exists(int index | kind = "edge break word other".splitAt(" ", index) |
    result = 1.bitShiftLeft(index)
  )
}

/**
 * Gets the kinds of symbol, as bits, that an assertion of `kind` allows after one of kind `before`.
 */
private int allowedAfter(string kind, string before) {
  result = strictsum(string after | holdsBetween(kind, before, after) | kindBit(after))
}

module Automaton<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import CharacterSets<pattern/4>
  import Instructions<pattern/4>

  private predicate looksBack(Regex regex) {
    exists(Assertion assertion | regex = assertion.getRegex() |
      assertion.getKind() = ["line-start", "boundary", "no-boundary"]
    )
  }

  /**
   * Holds if `point` reads `symbol`, whose kind is `bit`, and which assertions then see as `seen`.
   */
  private predicate advances(Point point, string symbol, int bit, Point next, string seen) {
    reads(point, symbol, 1, next) and
    exists(Regex regex, string kind |
      regex = point.getNode().getProgram().getRegex() and kind = symbolKind(regex, symbol)
    |
      bit = kindBit(kind) and if looksBack(regex) then seen = kind else seen = "other"
    )
  }

  private newtype TState =
    MkState(Point point, string before) {
      point = startOf(_) and before = "edge" or advances(_, _, _, point, before)
    }

  /** A point at which the program can be after a read or at the start, with what was read. */
  class State extends TState {
    /** Gets the point. */
    Point getPoint() { this = MkState(result, _) }

    /** Gets the program. */
    Program getProgram() { result = this.getPoint().getNode().getProgram() }

    /** Gets the outermost loop around this state, or the program if this state is its search. */
    Node getOutermostLoop() {
      exists(Point point | point = this.getPoint() |
        result = outermostLoop(point.getNode()) or searches(point) and result = point.getNode()
      )
    }

    /** Gets a description. */
    string toString() { result = this.getPoint().toString() }
  }

  /** Gets the parent of `node`, unless that is a lookaround, out of which no path leads. */
  private Node enclosing(Node node) {
    result = node.getParent() and not result.getTerm() instanceof Lookaround
  }

  private predicate isInLoop(Node node) {
    node.getTerm() instanceof Loop or isInLoop(enclosing(node))
  }

  private Node outermostLoop(Node node) {
    result = node and node.getTerm() instanceof Loop and not isInLoop(enclosing(node))
    or
    result = outermostLoop(enclosing(node))
  }

  private predicate passes(Point point, Point next) {
    chooses(point, next, _) or chooses(point, _, next)
    or
    calls(point, next, _, _, _) and not point.getNode().isBackward()
    or
    calls(point, _, ["if", "unless"], next, _)
    or
    exists(Point call | calls(call, _, "past", _, next) |
      returns(point) and point.getNode() = call.getNode()
    )
  }

  private predicate passesMemo(Point point, Point next) {
    repeats(point, any(Loop loop | loop.isMemoised()), next)
  }

  /**
   * Holds if `state` comes to `point` without a read, before a symbol whose kind is one of the bits
   * `allowed`. `memo` is whether it starts a further repeat of a memoised loop on the way.
   */
  private predicate drifts(State state, Point point, int allowed, boolean memo) {
    point = state.getPoint() and allowed = 15 and memo = false
    or
    exists(Point previous, boolean earlier |
      drifts(state, previous, allowed, earlier) and passes(previous, point)
    |
      if passesMemo(previous, point) then memo = true else memo = earlier
    )
    or
    exists(Point previous, int wider, string kind, string before |
      drifts(state, previous, wider, memo) and
      tests(previous, kind, point) and
      state = MkState(_, before)
    |
      allowed = wider.bitAnd(allowedAfter(kind, before)) and allowed != 0
    )
  }

  /** Holds if `state` comes to `point` in two ways that no memo cuts short. */
  predicate driftsTwice(State state, Point point) {
    strictcount(Point previous | driftsFrom(state, previous, point)) > 1
    or
    exists(Point previous | drifts(state, previous, _, false) and chooses(previous, point, point))
    or
    exists(Point previous | driftsTwice(state, previous) and driftsFrom(state, previous, point))
  }

  private predicate driftsFrom(State state, Point previous, Point point) {
    exists(state.getOutermostLoop()) and
    drifts(state, previous, _, false) and
    (passes(previous, point) and not passesMemo(previous, point) or tests(previous, _, point))
  }

  /**
   * Holds if `source` goes to `target` by reading `symbol` at `reader`. For `memo`, see `drifts`.
   */
  predicate step(State source, string symbol, State target, Point reader, boolean memo) {
    exists(int allowed, int bit, Point next, string seen |
      drifts(source, reader, allowed, memo) and advances(reader, symbol, bit, next, seen)
    |
      allowed.bitAnd(bit) != 0 and target = MkState(next, seen)
    )
  }

  /** Holds if `source` goes to `target` by reading `symbol`. */
  predicate step(State source, string symbol, State target) { step(source, symbol, target, _, _) }

  /** Holds if `state` is at the end of a repeat of `loop`. */
  predicate endsRepeat(State state, Loop loop) {
    exists(Point point | drifts(state, point, _, _) and repeats(point, loop, _) |
      state.getPoint().getNode().getParent*() = point.getNode()
    )
  }

  private predicate mayAcceptAt(Point point) {
    accepts(point) or
    exists(Point next | mayAcceptAt(next) | chooses(point, next, _) or chooses(point, _, next))
  }

  private predicate mayAcceptAtEnd(Point point) {
    accepts(point)
    or
    exists(Point next | mayAcceptAtEnd(next) |
      chooses(point, next, _) or
      chooses(point, _, next) or
      tests(point, ["end", "final", "line-end"], next)
    )
  }

  /**
   * Holds if the pattern matches from `state` whatever follows: it can stop there, or take all the
   * rest.
   */
  predicate mustAccept(State state) {
    mayAcceptAt(state.getPoint())
    or
    mayAcceptAtEnd(state.getPoint()) and
    exists(Point reader |
      chooses(state.getPoint(), reader, _) or chooses(state.getPoint(), _, reader)
    |
      forex(string symbol | exists(symbolKind(state.getProgram().getRegex(), symbol)) |
        reads(reader, symbol, 1, state.getPoint())
      )
    )
  }

  private predicate isInitial(State state) { state = MkState(_, "edge") }

  /** Gets a shortest word that leads to `state`. */
  string prefixOf(State state) {
    result = WordGraph<State>::ShortestWords<isInitial/1, step/3>::wordTo(state)
  }

  private predicate isFinal(State state) {
    exists(Point point, int allowed |
      drifts(state, point, allowed, _) and allowed.bitAnd(kindBit("edge")) != 0
    |
      accepts(point) or returns(point) and point.getNode().getTerm() instanceof Lookaround
    )
  }

  private predicate stepBack(State target, string symbol, State source) {
    step(source, symbol, target)
  }

  /** Gets a shortest word that completes a match from `state`, which is in a loop. */
  string completionOf(State state) {
    exists(state.getOutermostLoop()) and
    exists(string reversed |
      reversed = WordGraph<State>::ShortestWords<isFinal/1, stepBack/3>::wordTo(state)
    |
      result = concat(int index | | reversed.charAt(index) order by index desc)
    )
  }
}
