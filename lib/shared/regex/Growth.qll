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

/** Gets the most pairs of an entry and a vertex that the graph of one run may have. */
int maxClosureSize() { result = 200000 }

module Growth<patternSig/4 pattern> {
  private import Parser<pattern/4>
  private import Instructions<pattern/4>
  import Simulation<pattern/4>

  module Measure<inputSig/5 input> {
    import Simulate<input/5>

    /**
     * Holds if `at` is in a watched pump of a steady run, or just after them: at `offset` of pump
     * `index`.
     */
    private predicate isWatched(Run run, int at, int index, int offset) {
      exists(int start, int period | run.isSteady() and run.watches(start, period) |
        index in [0 .. 2] and offset in [0 .. period - 1] and at = start + index * period + offset
      )
    }

    private newtype TVertex =
      Vertex(Run run, Point point, int offset) {
        exists(int at | isWatched(run, at, _, offset) and visits(run, point, at))
      }

    /**
     * Holds if the engine makes this move in the steady state. `crosses` is whether it enters
     * another pump.
     */
    private predicate move(TVertex source, int way, TVertex target, boolean once, boolean crosses) {
      exists(
        Run run, Point point, int at, Point next, int to, int index, int offset, int nextIndex,
        int nextOffset
      |
        isWatched(run, at, index, offset) and
        index < 2 and
        moves(run, point, at, way, next, to) and
        isWatched(run, to, nextIndex, nextOffset)
      |
        source = Vertex(run, point, offset) and
        target = Vertex(run, next, nextOffset) and
        (if index = nextIndex then crosses = false else crosses = true) and
        if
          outcome(run, point, at) >= 0 and not isCalled(point)
          or
          repeats(point, any(Loop loop | loop.isMemoised()), next) and outcome(run, next, to) = -1
        then once = true
        else once = false
      )
    }

    private predicate edge(TVertex source, int way, TVertex target) {
      move(source, way, target, false, _)
    }

    /** Holds if the engine enters a pump at `entry`. Every cycle has such a vertex. */
    private predicate isEntry(Run run, TVertex entry) {
      move(_, _, entry, false, true) and entry = Vertex(run, _, _)
    }

    /** Holds if the graph of `run` is too large to search for cycles. */
    predicate isTooLarge(Run run) {
      1.0 * strictcount(TVertex entry | isEntry(run, entry)) * strictcount(TVertex each |
        each = Vertex(run, _, _)
      ) >
        maxClosureSize()
    }

    private predicate reaches(TVertex entry, TVertex vertex) {
      isEntry(any(Run run | not isTooLarge(run)), entry) and edge(entry, _, vertex)
      or
      exists(TVertex previous | reaches(entry, previous) and edge(previous, _, vertex))
    }

    private predicate isOnCycle(TVertex entry, TVertex vertex) {
      reaches(entry, vertex) and
      (vertex = entry or exists(TVertex next | edge(vertex, _, next) and isOnCycle(entry, next)))
    }

    /** Holds if a cycle through `entry` repeats `loop`, and does not merely leave it. */
    private predicate goesRound(TVertex entry, Loop loop) {
      exists(Run run, Point point, Point body, int offset | repeats(point, loop, body) |
        isOnCycle(entry, Vertex(run, point, offset)) and
        isOnCycle(entry, Vertex(run, body, offset)) and
        edge(Vertex(run, point, offset), _, Vertex(run, body, offset))
      )
    }

    private predicate isExponential(TVertex entry) {
      exists(TVertex fork, TVertex one, TVertex other |
        isOnCycle(entry, fork) and edge(fork, 1, one) and edge(fork, 2, other)
      |
        isOnCycle(entry, one) and isOnCycle(entry, other)
      )
    }

    private predicate isFed(TVertex vertex) {
      move(_, _, vertex, true, _)
      or
      exists(TVertex previous | isFed(previous) and edge(previous, _, vertex))
    }

    /**
     * Gets the degree of the number of visits to `entry`, if it is on a cycle that only the input's
     * length stops.
     */
    lattice[max]
    private int degreeAt(TVertex entry) {
      isOnCycle(entry, entry) and
      not goesRound(entry, any(Loop loop | loop.isShort())) and
      (
        (if isFed(entry) then result = 2 else result = 1)
        or
        exists(TVertex earlier | reaches(earlier, entry) and not reaches(entry, earlier) |
          result = degreeAt(earlier) + 1
        )
      )
    }

    /** Holds if `run` relies on a match that a repeat's bound would prevent on a long input. */
    private predicate outgrowsBound(Run run) {
      exists(Point point, Point body, int at, int start, int period |
        repeats(point, any(Loop loop | loop.isShort()), body) and run.watches(start, period)
      |
        forex(int pump | pump = [0, 1] |
          moves(run, point, at + pump * period, _, body, _) and
          outcome(run, body, at + pump * period) >= 0
        ) and
        at in [start .. start + period - 1] and
        point.getNode().getParent+().getTerm() instanceof Lookaround
      )
    }

    /**
     * Holds if `run` shows work of `degree`, which may be `exponential()`, that `loop` is part of.
     */
    predicate shows(Run run, int degree, Loop loop) {
      exists(TVertex entry | entry = Vertex(run, _, _) and goesRound(entry, loop) |
        isExponential(entry) and degree = exponential()
        or
        degree = degreeAt(entry) and degree > 1 and not outgrowsBound(run)
      )
    }
  }
}
