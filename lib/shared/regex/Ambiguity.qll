/**
 * Finds words that the automaton can read in many ways when they are repeated.
 *
 * The number of ways is exponential if one word leads from a state back to itself along two paths:
 * a fork. It is polynomial if one word leads from `p` to `p`, from `p` to `q` and from `q` to `q`:
 * a chase. Both are searches in a product of the automaton with itself, from states that end a
 * repeat. A memo makes all but the first visit free, so the last path may not pass one.
 */

import shared.regex.Automaton
private import shared.regex.ShortestWords

/** Gets the most edges that the product of two runs may have, by an estimate from above. */
float maxPairEdges() { result = 5000000.0 }

/** Gets the most edges that the product of three runs may have, by an estimate from above. */
float maxTripleEdges() { result = 500000.0 }

/** Gets the promise of a pump that may show exponential growth, which is above all others. */
int forkPromise() { result = 1000 }

module Ambiguity<patternSig/4 pattern> {
  private import Automaton<pattern/4>

  private predicate isHead(State state) {
    exists(prefixOf(state)) and
    (endsRepeat(state, _) or searches(state.getPoint())) and
    loopStep(_, _, state, _, _)
  }

  private predicate loopStep(
    State source, string symbol, State target, Point reader, boolean memo
  ) {
    step(source, symbol, target, reader, memo) and
    source.getOutermostLoop() = target.getOutermostLoop()
  }

  private predicate anyStep(State source, string symbol, State target) {
    loopStep(source, symbol, target, _, _)
  }

  /** Holds if this step is paid for at every visit, and does not end the search for a match. */
  private predicate costlyStep(State source, string symbol, State target, Point reader) {
    loopStep(source, symbol, target, reader, false) and not mustAccept(target)
  }

  private int stepsIn(Program program, Node loop, string symbol) {
    program = loop.getProgram() and
    result = strictcount(State source, State target |
      anyStep(source, symbol, target) and loop = source.getOutermostLoop()
    )
  }

  private float pairEdges(Program program) {
    result =
      sum(string symbol, float steps |
        steps =
          strictsum(State head | isHead(head) | stepsIn(program, head.getOutermostLoop(), symbol))
      |
        steps * steps
      )
  }

  private predicate isAffordable(State head) {
    isHead(head) and pairEdges(head.getProgram()) <= maxPairEdges()
  }

  private predicate leadsTo(State head, State state) {
    isAffordable(head) and state = head
    or
    exists(State source | leadsTo(head, source) and step(source, _, state))
  }

  /** Holds if a word leads from `p` to `first` and from `q` to `last`, each within its loop. */
  private predicate inStep(State p, State q, State first, State last) {
    exists(State a, State c, string symbol |
      anyStep(a, symbol, first) and costlyStep(c, symbol, last, _)
    |
      a = p and c = q and mayChase(p, q) or inStep(p, q, a, c)
    )
  }

  private predicate isEndless(State head) {
    isHead(head) and
    (searches(head.getPoint()) or endsRepeat(head, any(Loop loop | not loop.isShort())))
  }

  /** Within one loop a chase is also a fork, unless a memo separates the two. */
  private predicate mayChase(State p, State q) {
    leadsTo(p, q) and
    isEndless(p) and
    isEndless(q) and
    p != q and
    (
      p.getOutermostLoop() =
        q.getOutermostLoop() implies p.getOutermostLoop().getTerm().(Loop).isMemoised()
    )
  }

  private float tripleEdges(Program program) {
    result =
      sum(State p, State q | inStep(p, q, p, q) and program = p.getProgram() |
        1.0 * pairsFrom(p, q) * edgesFrom(p)
      )
  }

  private int pairsFrom(State p, State q) {
    result = strictcount(State a, State c | inStep(p, q, a, c))
  }

  private int edgesFrom(State p) { result = sum(State state | leadsTo(p, state) | fanOut(state)) }

  private int fanOut(State state) { result = strictcount(State target | step(state, _, target)) }

  /** Holds if the products of `program` are too large to search in full. */
  predicate isTooAmbiguous(Program program) {
    pairEdges(program) > maxPairEdges() or tripleEdges(program) > maxTripleEdges()
  }

  private predicate startsChase(State p, State q) {
    inStep(p, q, p, q) and not isTooAmbiguous(p.getProgram())
  }

  private newtype TRuns =
    Fork(State p, State first, State last, boolean apart, boolean memo) {
      isAffordable(p) and first = p and last = p and apart = false and memo = false
      or
      forkStep(_, _, p, first, last, apart, memo)
    } or
    Chase(State p, State q, State first, State middle, State last) {
      startsChase(p, q) and first = p and middle = p and last = q
      or
      chaseStep(_, _, p, q, first, middle, last)
    }

  private predicate forkStep(
    TRuns runs, string symbol, State p, State first, State last, boolean apart, boolean memo
  ) {
    exists(
      State a, State c, boolean wasApart, boolean hadMemo, Point one, Point other,
      boolean passesMemo
    |
      runs = Fork(p, a, c, wasApart, hadMemo) and
      loopStep(a, symbol, first, one, passesMemo) and
      costlyStep(c, symbol, last, other)
    |
      memo = hadMemo.booleanOr(passesMemo) and
      if one != other or driftsTwice(a, one)
      then apart = true
      else apart = wasApart.booleanOr(passesMemo)
    )
  }

  private predicate chaseStep(
    TRuns runs, string symbol, State p, State q, State first, State middle, State last
  ) {
    exists(State a, State b, State c | runs = Chase(p, q, a, b, c) |
      anyStep(a, symbol, first) and step(b, symbol, middle) and costlyStep(c, symbol, last, _)
    )
  }

  private predicate isStart(TRuns runs) {
    exists(State p, State q |
      runs = Fork(p, p, p, false, false) and q = p or runs = Chase(p, q, p, p, q)
    )
  }

  private predicate edge(TRuns source, string symbol, TRuns target) {
    exists(State p, State first, State last, boolean apart, boolean memo |
      forkStep(source, symbol, p, first, last, apart, memo) and
      target = Fork(p, first, last, apart, memo)
    )
    or
    exists(State p, State q, State first, State middle, State last |
      chaseStep(source, symbol, p, q, first, middle, last) and
      target = Chase(p, q, first, middle, last)
    )
  }

  private predicate isGoal(TRuns runs, State p, State q) {
    runs = Fork(p, p, p, true, _) and q = p or runs = Chase(p, q, p, q, q)
  }

  /**
   * Gets one of the best words to `goal`. A lookaround or an earlier alternative may spoil the very
   * best.
   */
  private string pumpFor(TRuns goal, int index) {
    index = [1, 2] and
    isGoal(goal, _, _) and
    result =
      rank[index](string word |
        exists(TRuns source, string symbol |
          edge(source, symbol, goal) and not isGoal(source, _, _)
        |
          word = WordGraph<TRuns>::ShortestWords<isStart/1, edge/3>::wordTo(source) + symbol
        )
      |
        word order by word.length(), word
      )
  }

  /**
   * Holds if `pump` is the shortest chase from `p` to a later loop, and `q` is the nearest that it
   * reaches.
   */
  private predicate nearestChase(State p, State q, string pump) {
    q =
      min(State other, string word |
        word = pumpFor(Chase(p, other, p, other, other), 1) and
        other.getOutermostLoop() != p.getOutermostLoop()
      |
        other order by word.length(), other.getPoint().getNode().getTerm()
            .getStart(), prefixOf(other)
      ) and
    pump = pumpFor(Chase(p, q, p, q, q), 1)
  }

  /** Gets the pumps of successive chases from `p` as one word, which may raise the degree. */
  private string chainFrom(State p, int links) {
    links = 1 and nearestChase(p, _, result)
    or
    exists(State q, string pump, string rest |
      nearestChase(p, q, pump) and rest = chainFrom(q, links - 1)
    |
      links <= 6 and if exists(rest.indexOf(pump)) then result = rest else result = pump + rest
    )
  }

  /**
   * Holds if the automaton reads `pump` repeatedly from `p` in many ways, of which some stay in the
   * loop of `q`. `promise` is the degree that it aims at, or `forkPromise()`.
   */
  predicate ambiguous(State p, State q, string pump, int promise) {
    exists(TRuns goal | isGoal(goal, p, q) and pump = pumpFor(goal, _) |
      if goal = Fork(_, _, _, _, false) then promise = forkPromise() else promise = 2
    )
    or
    pump = chainFrom(p, promise - 1) and nearestChase(p, q, _)
  }
}
