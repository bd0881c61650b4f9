/**
 * How the work of the engine grows with the number of pumps in a simulated input.
 *
 * The moves of the steady state, with positions taken modulo the length of the pump, form a graph
 * whose paths are the engine's attempts. If two cycles share a vertex, there are exponentially
 * many. Otherwise the degree is the most cycles on one path.
 *
 * A move into a memoised repeat that fails happens once per position, and so does a move on the
 * path that finally matches. Such a move is left out of the graph, and counts as one cycle before
 * its target.
 */

import shared.regex.Simulation

/** Gets the degree that stands for exponential growth, which is above all others. */
int exponential() { result = 1000000 }

module Growth<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import Instructions<pattern/4>
  import Simulation<pattern/4>

  module Measure<inputSig/5 input> {
    import Simulate<input/5>

    /** Holds if the engine makes this move in the steady state. Both positions are modulo the period. */
    private predicate steadyMove(Run run, Point point, int at, int way, Point next, int to, boolean once) {
      exists(int start, int period, int source, int target |
        run.watches(start, period) and
        run.isSteady() and
        moves(run, point, source, way, next, target) and
        source >= start and
        source < start + 2 * period and
        target < start + 3 * period
      |
        at = (source - start) % period and
        to = (target - start + period) % period and
        if
          outcome(run, point, source) >= 0 and not isCalled(point)
          or
          repeats(point, any(Loop loop | loop.isMemoised()), next) and outcome(run, next, target) = -1
        then once = true
        else once = false
      )
    }

    private newtype TVertex =
      Vertex(Run run, Point point, int at) {
        steadyMove(run, point, at, _, _, _, _) or steadyMove(run, _, _, _, point, at, _)
      }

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
      move(turn, _, vertex, false)
      or
      exists(TVertex previous | reaches(turn, previous) and move(previous, _, vertex, false))
    }

    private predicate isOnCycle(Turn turn, TVertex vertex) {
      reaches(turn, vertex) and
      (vertex = turn or exists(TVertex next | move(vertex, _, next, false) and isOnCycle(turn, next)))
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
      not exists(Turn other | isOnCycle(turn, other) and other.goesRound() | other.getLoop().isShort())
    }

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
        repeats(point, any(Loop loop | loop.isShort()), body) and run.watches(start, period)
      |
        forex(int pump | pump = [0, 1] |
          moves(run, point, at + pump * period, _, body, _) and outcome(run, body, at + pump * period) >= 0
        ) and
        at in [start .. start + period - 1] and
        point.getNode().getParent+().getTerm() instanceof Lookaround
      )
    }

    /** Holds if `run` shows work of `degree`, which may be `exponential()`, that `loop` is part of. */
    predicate shows(Run run, int degree, Loop loop) {
      exists(Turn turn | run = turn.getRun() and loop = turn.getLoop() |
        isExponential(turn) and degree = exponential()
        or
        degree = degreeAt(turn) and degree > 1 and not outgrowsBound(run)
      )
    }
  }
}
