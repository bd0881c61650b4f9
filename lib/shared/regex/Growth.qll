/**
 * How the work of the engine grows with its input, and the input that shows it.
 *
 * Each ambiguous word of the automaton is simulated with a suffix that is likely to fail, and with
 * others if that matches. The moves of the steady state, with positions taken modulo the length of
 * the pump, form a graph whose paths are the engine's attempts. If two cycles share a vertex, there
 * are exponentially many. Otherwise the degree is the most cycles on one path.
 *
 * A move into a memoised repeat that fails happens once per position, and so does a move on the
 * path that finally matches. Such a move is left out of the graph, and counts as one cycle before
 * its target.
 */

import shared.regex.Ambiguity
private import shared.regex.CharacterSets
private import shared.regex.Simulation

/** Gets the most pairs of a prefix and a pump that are simulated for one program. */
int maxCandidates() { result = 100 }

/** Gets the most pairs of a state and a position that those simulations may have, with one suffix each. */
int maxSimulationSize() { result = 2000000 }

module Growth<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import CharacterSets<pattern/4>
  private import Automaton<pattern/4>
  private import Ambiguity<pattern/4>
  private import Simulation<pattern/4>

  private predicate proposal(Program program, string prefix, string pump, int promise, State q) {
    exists(State p | ambiguous(p, q, pump, promise) and program = p.getProgram() |
      prefix = prefixOf(p) or searches(p.getPoint()) and prefix = ""
    )
  }

  private newtype TCandidate = Candidate(Program program, string prefix, string pump) { proposal(program, prefix, pump, _, _) }

  private predicate ranked(Program program, int index, TCandidate candidate) {
    candidate =
      rank[index](string prefix, string pump, int promise |
        proposal(program, prefix, pump, _, _) and promise = min(int each | proposal(program, prefix, pump, each, _))
      |
        Candidate(program, prefix, pump) order by promise, pump.length(), prefix.length(), pump, prefix
      )
  }

  private int stateCount(Program program) { result = strictcount(State state | state.getProgram() = program) }

  private predicate isTried(Program program, string prefix, string pump) {
    exists(int index | ranked(program, index, Candidate(program, prefix, pump)) and index <= maxCandidates() |
      1.0 * index * pumpedLength(program, pump) * stateCount(program) <= maxSimulationSize()
    )
  }

  /** Holds if the budget left an input for `program` untried. */
  predicate hasUntriedInput(Program program) {
    exists(string prefix, string pump | proposal(program, prefix, pump, _, _) | not isTried(program, prefix, pump))
  }

  /** Gets a word that is unlikely to match. `$` forgives one line break at the end, but not two. */
  private string spoiler(Regex regex, int index) {
    exists(string symbol | symbol = rareSymbol(regex, index) and index <= 8 |
      if symbolKind(regex, symbol) = "break" then result = symbol + symbol else result = symbol
    )
  }

  private string otherSuffix(Regex regex) {
    result = ["", spoiler(regex, _)]
    or
    exists(string plain, string break |
      plain = min(int index | symbolKind(regex, rareSymbol(regex, index)) != "break" | rareSymbol(regex, index) order by index) and
      break = min(string symbol | symbolKind(regex, symbol) = "break")
    |
      result = plain + break + plain
    )
    or
    // Lookaheads may ask for any characters before they let the engine into a loop.
    looksAhead(regex) and
    result = concat(int index | symbolKind(regex, rareSymbol(regex, index)) != "break" | rareSymbol(regex, index) order by index desc)
  }

  private predicate looksAhead(Regex regex) {
    exists(Lookaround lookaround | not lookaround.looksBehind() | regex = lookaround.getRegex())
  }

  /** Gets what ends every suffix. PCRE gives up at once if the input lacks a character that a match needs. */
  private string ending(Program program, string prefix, string pump) {
    isTried(program, prefix, pump) and
    if program.getRegex().getSyntax() = "pcre"
    then result = concat(max(State q | proposal(program, prefix, pump, _, q) | completionOf(q)))
    else result = ""
  }

  private predicate input(Program program, string prefix, string pump, string suffix) {
    exists(Regex regex, string ending, string likeliest |
      regex = program.getRegex() and ending = ending(program, prefix, pump) and likeliest = spoiler(regex, 1) + ending
    |
      suffix = likeliest
      or
      suffix = otherSuffix(regex) + ending and
      (looksAhead(regex) or exists(Run run | run.is(program, prefix, pump, likeliest) and run.succeeds()))
    )
  }

  private import Simulate<input/4>

  /** Holds if the engine makes this move in the steady state. Both positions are modulo the period. */
  private predicate steadyMove(Run run, Point point, int at, int way, Point next, int to, boolean once) {
    exists(int start, int period, int source, int target |
      run.isSteady(start, period) and
      moves(run, point, source, way, next, target) and
      source >= start and
      source < start + 2 * period and
      target < start + 3 * period
    |
      at = (source - start) % period and
      to = (target - start + period) % period and
      if
        outcome(run, point, source) >= 0 and not isCalled(point.getNode())
        or
        repeats(point, any(Loop loop | loop.isMemoised()), next) and outcome(run, next, target) = -1
      then once = true
      else once = false
    )
  }

  private predicate isCalled(Node node) { isIsolated(node.getParent().getTerm()) or isCalled(node.getParent()) }

  private newtype TVertex =
    Vertex(Run run, Point point, int at) { steadyMove(run, point, at, _, _, _, _) or steadyMove(run, _, _, _, point, at, _) }

  private predicate move(TVertex source, int way, TVertex target, boolean once) {
    exists(Run run, Point point, int at, Point next, int to | steadyMove(run, point, at, way, next, to, once) |
      source = Vertex(run, point, at) and target = Vertex(run, next, to)
    )
  }

  /** A vertex at which a loop or the search goes round. Every cycle has one. */
  private class Turn extends TVertex {
    Point point;

    Turn() { this = Vertex(_, point, _) and (repeats(point, _, _) or searches(point)) }

    Run getRun() { this = Vertex(result, _, _) }

    Loop getLoop() { repeats(point, result, _) }

    /** Holds if a cycle goes round here, and does not merely leave the loop. */
    predicate goesRound() {
      exists(TVertex next | move(this, _, next, false) and isOnCycle(this, next) |
        searches(point) or next = Vertex(_, any(Point body | repeats(point, _, body)), _)
      )
    }

    string toString() { result = point.toString() }
  }

  private predicate reaches(Turn turn, TVertex vertex) {
    move(turn, _, vertex, false) or exists(TVertex previous | reaches(turn, previous) and move(previous, _, vertex, false))
  }

  private predicate isOnCycle(Turn turn, TVertex vertex) {
    reaches(turn, vertex) and (vertex = turn or exists(TVertex next | move(vertex, _, next, false) and isOnCycle(turn, next)))
  }

  private predicate isExponential(Turn turn) {
    turn.goesRound() and
    exists(TVertex fork, TVertex one, TVertex other |
      isOnCycle(turn, fork) and move(fork, 1, one, false) and move(fork, 2, other, false)
    |
      isOnCycle(turn, one) and isOnCycle(turn, other)
    )
  }

  /** Holds if `turn` is on a cycle that only the input's length stops. */
  private predicate isEndless(Turn turn) {
    turn.goesRound() and
    not exists(Turn other | isOnCycle(turn, other) and other.goesRound() | isShort(other.getLoop()))
  }

  private predicate isShort(Loop loop) { loop.getMost() < 10000 }

  private predicate isFed(TVertex vertex) {
    move(_, _, vertex, true) or exists(TVertex previous | isFed(previous) and move(previous, _, vertex, false))
  }

  lattice[max]
  private int degreeAt(Turn turn) {
    isEndless(turn) and
    (
      (if isFed(turn) then result = 2 else result = 1)
      or
      exists(Turn earlier | reaches(earlier, turn) and not reaches(turn, earlier) | result = degreeAt(earlier) + 1)
    )
  }

  /** Holds if `run` relies on a match that a repeat's bound would prevent on a long input. */
  private predicate outgrowsBound(Run run) {
    exists(Point point, Point body, int at, int start, int period |
      repeats(point, any(Loop loop | isShort(loop)), body) and run.isSteady(start, period)
    |
      forex(int pump | pump = [0, 1] |
        moves(run, point, at + pump * period, _, body, _) and outcome(run, body, at + pump * period) >= 0
      ) and
      at in [start .. start + period - 1] and
      point.getNode().getParent+().getTerm() instanceof Lookaround
    )
  }

  /** Holds if `run` shows work of `degree`, or 1000 for exponential work, that `loop` is part of. */
  private predicate shows(Run run, int degree, Loop loop) {
    exists(Turn turn | run = turn.getRun() and loop = turn.getLoop() |
      isExponential(turn) and degree = 1000
      or
      degree = degreeAt(turn) and degree > 1 and not outgrowsBound(run)
    )
  }

  private predicate isWorst(Program program, Run run, int degree) {
    degree = max(int each, Run other | shows(other, each, _) and other.getProgram() = program | each) and
    run =
      min(Run other, string prefix, string pump, string suffix |
        shows(other, degree, _) and other.is(program, prefix, pump, suffix)
      |
        other order by pump.length(), prefix.length(), suffix.length(), pump, prefix, suffix
      )
  }

  /**
   * Holds if the worst input found for `program` is `prefix`, `pump` repeated, and `suffix`, all in
   * symbols. The work is a polynomial of `degree`, or exponential if that is 0, and is spent in `loop`.
   */
  predicate worstInput(Program program, int degree, Loop loop, string prefix, string pump, string suffix) {
    exists(Run run, int shown | isWorst(program, run, shown) and run.is(program, prefix, pump, suffix) |
      degree = shown % 1000 and
      loop = min(Loop each | shows(run, shown, each) | each order by each.getStart())
    )
  }
}
