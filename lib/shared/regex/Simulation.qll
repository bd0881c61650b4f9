/**
 * Runs programs on inputs of the form prefix, pump repeated, suffix, just as the engine would.
 *
 * What the machine does from a point and a position does not depend on how it came there. So the
 * outcome of each such pair is derived once, and a match that would take the engine years takes
 * time in proportion to the input times the program.
 */

import shared.regex.Instructions
private import shared.regex.CharacterSets

bindingset[word, times]
private string repeated(string word, int times) {
  result = concat(int index | index in [1 .. times] | word)
}

/**
 * Gets the greatest `runSize` of the first candidate for a program. The nth may have an nth of it.
 */
int maxSimulationSize() { result = 1000000 }

module Simulation<patternSig/4 pattern> {
  private import CharacterSets<pattern/4>
  private import Instructions<pattern/4>

  /** Gets a margin that is enough for most runs with `pump`. */
  bindingset[pump]
  int shortMargin(string pump) { result = 2 + 3 / pump.length() }

  /**
   * Gets a margin in which `program` can pass all its loops and, within reason, all its characters.
   */
  bindingset[program, pump]
  int longMargin(Program program, string pump) {
    result = 2 + loopCount(program).minimum(10) + readerCount(program).minimum(70) / pump.length()
  }

  private int loopCount(Program program) {
    result = count(Point point | repeats(point, _, _) and program = point.getNode().getProgram())
  }

  /**
   * Gets the number of pairs of a reading point and a position in a run whose prefix and suffix are
   * `ends`.
   */
  bindingset[program, ends, pump, margin]
  float runSize(Program program, string ends, string pump, int margin) {
    result = (ends.length() + (2.0 * margin + 2) * pump.length()) * readerCount(program)
  }

  private int readerCount(Program program) {
    result = count(Point point | reads(point, _, _, _) and program = point.getNode().getProgram())
  }

  private int readOffset(Point point) {
    result = min(int direction | reads(point, _, direction, _) | direction.minimum(0))
  }

  /** Holds if `point` has no instruction: its set is empty, or its group does not exist. */
  private predicate isDeadEnd(Point point) {
    not (
      reads(point, _, _, _) or
      chooses(point, _, _) or
      tests(point, _, _) or
      calls(point, _, _, _, _)
    ) and
    not (accepts(point) or returns(point))
  }

  /**
   * Holds if `program` is to be run on an input with these parts, which are words of symbols. It
   * has two pumps that are watched, and `margin` more, at least 2, on each side of them.
   */
  signature predicate inputSig(
    Program program, string prefix, string pump, string suffix, int margin
  );

  module Simulate<inputSig/5 input> {
    private newtype TRun =
      MkRun(Program program, string prefix, string pump, string suffix, int margin) {
        input(program, prefix, pump, suffix, margin)
      }

    /** A program with an input. */
    class Run extends TRun {
      /** Holds if this is a run with these parts. */
      predicate is(Program program, string prefix, string pump, string suffix) {
        this = MkRun(program, prefix, pump, suffix, _)
      }

      /** Gets the program. */
      Program getProgram() { this.is(result, _, _, _) }

      /** Holds if the watched pumps begin at `start`, and each has length `period`. */
      predicate watches(int start, int period) {
        exists(string prefix, string pump, int margin | this = MkRun(_, prefix, pump, _, margin) |
          period = pump.length() and start = prefix.length() + margin * period
        )
      }

      /**
       * Holds if further pumps would only repeat what the watched ones show: after the last of them
       * the same points are possible, and the same ones fail, as a few pumps earlier.
       */
      predicate isSteady() { exists(int back | back in [1 .. 4] | not differsFromEnd(this, back)) }

      /** Holds if the pattern matches. */
      predicate succeeds() { outcome(this, startOf(this.getProgram()), 0) >= 0 }

      /** Gets a description. */
      string toString() { result = this.getProgram().toString() }
    }

    /**
     * Holds if `point` is possible `back` pumps before the end of the watched ones, and whether it
     * fails.
     */
    private predicate atBoundary(Run run, int back, Point point, int failure) {
      exists(int at | isBoundary(run, back, at) | failure = outcome(run, point, at).minimum(0))
    }

    private predicate isBoundary(Run run, int back, int at) {
      exists(int start, int period | run.watches(start, period) |
        back in [0 .. 4] and at = start + (2 - back) * period
      )
    }

    private predicate differsFromEnd(Run run, int back) {
      isBoundary(run, back, _) and
      exists(Point point, int failure |
        atBoundary(run, 0, point, failure) and not atBoundary(run, back, point, failure)
        or
        atBoundary(run, back, point, failure) and not atBoundary(run, 0, point, failure)
      )
    }

    private string text(Run run) {
      exists(string prefix, string pump, string suffix, int margin |
        run = MkRun(_, prefix, pump, suffix, margin)
      |
        result = prefix + repeated(pump, 2 * margin + 2) + suffix
      )
    }

    /** Gets the symbol at `at`, which is empty just outside the input. */
    private string symbolAt(Run run, int at) {
      result = text(run).charAt(at) or at = [-1, text(run).length()] and result = ""
    }

    private string kindAt(Run run, int at) {
      symbolAt(run, at) = "" and result = "edge"
      or
      result = symbolKind(run.getProgram().getRegex(), symbolAt(run, at))
    }

    /** Holds if the machine might be at `point` and position `at`, were it to try every choice. */
    private predicate possible(Run run, Point point, int at) {
      point = startOf(run.getProgram()) and at = 0
      or
      exists(Point previous | possible(run, previous, at) |
        chooses(previous, point, _) or
        chooses(previous, _, point) or
        calls(previous, point, _, _, _)
      )
      or
      proceeds(run, _, _, point, at)
    }

    /**
     * Holds if the read, test or call at `point` and `at` lets the machine go on at `next` and
     * `to`.
     */
    private predicate proceeds(Run run, Point point, int at, Point next, int to) {
      exists(int direction, string symbol | faces(run, point, at, symbol) |
        reads(point, symbol, direction, next) and to = at + direction
      )
      or
      exists(string kind, string before, string after | sees(run, point, at, kind, before, after) |
        tests(point, kind, next) and holdsBetween(kind, before, after) and to = at
      )
      or
      exists(string how, int end, Point ifEmpty, Point ifNot |
        called(run, point, at, how, end) and calls(point, _, how, ifEmpty, ifNot)
      |
        if how = "past" and end != at
        then end >= 0 and next = ifNot and to = end
        else (next = ifEmpty and to = at and if how = "unless" then end < 0 else end >= 0)
      )
    }

    /** Holds if `point` is about to read `symbol`. */
    private predicate faces(Run run, Point point, int at, string symbol) {
      possible(run, point, at) and symbol = symbolAt(run, at + readOffset(point))
    }

    /**
     * Holds if `point` tests `kind` between symbols of these kinds. `$` takes a last line break for
     * the end.
     */
    private predicate sees(Run run, Point point, int at, string kind, string before, string after) {
      possible(run, point, at) and
      tests(point, kind, _) and
      before = kindAt(run, at - 1) and
      exists(string ahead, int length | ahead = kindAt(run, at) and length = text(run).length() |
        if kind = "final" and ahead = "break" and at = length - 1
        then after = "edge"
        else after = ahead
      )
    }

    private predicate called(Run run, Point point, int at, string how, int end) {
      possible(run, point, at) and
      exists(Point body | calls(point, body, how, _, _) | end = outcome(run, body, at))
    }

    private predicate isBlocked(Run run, Point point, int at) {
      exists(string symbol | faces(run, point, at, symbol) and not reads(point, symbol, _, _))
      or
      exists(string kind, string before, string after | sees(run, point, at, kind, before, after) |
        not holdsBetween(kind, before, after)
      )
      or
      called(run, point, at, ["if", "past"], -1)
      or
      exists(int end | called(run, point, at, "unless", end) and end >= 0)
      or
      possible(run, point, at) and isDeadEnd(point)
    }

    /**
     * Gets the position at which the first match from `point` and `at` ends, or -1 if there is
     * none.
     */
    int outcome(Run run, Point point, int at) {
      possible(run, point, at) and (accepts(point) or returns(point)) and result = at
      or
      isBlocked(run, point, at) and result = -1
      or
      exists(Point next, int to | proceeds(run, point, at, next, to) |
        result = outcome(run, next, to)
      )
      or
      exists(Point first, Point second |
        possible(run, point, at) and chooses(point, first, second)
      |
        result = outcome(run, first, at) and result >= 0
        or
        outcome(run, first, at) = -1 and result = outcome(run, second, at)
      )
    }

    /** Holds if the engine comes to `point` and `at`. */
    predicate visits(Run run, Point point, int at) {
      point = startOf(run.getProgram()) and at = 0 or moves(run, _, _, _, point, at)
    }

    /**
     * Holds if the engine goes from `point` and `at` to `next` and `to`, as its first or second
     * `way`.
     */
    predicate moves(Run run, Point point, int at, int way, Point next, int to) {
      visits(run, point, at) and
      (
        way = 1 and to = at and (chooses(point, next, _) or calls(point, next, _, _, _))
        or
        way = 2 and
        to = at and
        exists(Point first | chooses(point, first, next) | outcome(run, first, at) = -1)
        or
        way = 2 and proceeds(run, point, at, next, to)
      )
    }
  }
}
