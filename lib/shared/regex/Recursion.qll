/**
 * Inputs that overflow the stack of Java's engine, which recurses once for each repeat of a group
 * that has a choice in it.
 *
 * The input goes round the loop with each pump and then matches. It is simulated, because an inner
 * loop may take all the pumps in one repeat.
 */

import shared.regex.Automaton
private import shared.regex.ShortestWords
private import shared.regex.Simulation

module Recursion<patternSig/4 pattern> {
  private import Automaton<pattern/4>
  private import Simulation<pattern/4>

  private class DeepLoop extends Loop {
    DeepLoop() { this.recurses() and not this.isShort() and this.getRegex().getSyntax() = "java" }
  }

  /** Holds if `head` is one of the first few states that end a repeat of `loop`. */
  private predicate isHead(DeepLoop loop, State head) {
    head =
      rank[[1 .. 4]](State state |
        endsRepeat(state, loop)
      |
        state order by prefixOf(state).length(), prefixOf(state), state.getPoint().getNode()
            .getTerm().getStart()
      )
  }

  private newtype TTrip =
    Leaving(State head) { isHead(_, head) } or
    Trip(State head, State state) { tripStep(_, _, head, state) }

  private predicate tripStep(TTrip trip, string symbol, State head, State target) {
    exists(State source | trip = Leaving(head) and source = head or trip = Trip(head, source) |
      step(source, symbol, target) and target.getOutermostLoop() = head.getOutermostLoop()
    )
  }

  private predicate isStart(TTrip trip) { trip = Leaving(_) }

  private predicate edge(TTrip source, string symbol, TTrip target) {
    exists(State head, State state |
      tripStep(source, symbol, head, state) and target = Trip(head, state)
    )
  }

  /** Gets one of the shortest words that lead from `head` back to it. */
  private string roundTrip(State head) {
    result =
      rank[[1 .. 3]](string word |
        exists(TTrip last, string symbol | edge(last, symbol, Trip(head, head)) |
          word = WordGraph<TTrip>::ShortestWords<isStart/1, edge/3>::wordTo(last) + symbol
        )
      |
        word order by word.length(), word
      )
  }

  private predicate proposal(Program program, string prefix, string pump, string suffix) {
    exists(State head | program = head.getProgram() |
      prefix = prefixOf(head) and pump = roundTrip(head) and suffix = completionOf(head)
    )
  }

  /** Each further proposal has a smaller share of the budget. */
  private predicate input(Program program, string prefix, string pump, string suffix, int margin) {
    proposal(program, prefix, pump, suffix) and
    margin = shortMargin(pump) and
    runSize(program, prefix + suffix, pump,
      margin) * place(program, prefix, pump) <= maxSimulationSize()
  }

  private newtype TStem = Stem(string prefix, string pump) { proposal(_, prefix, pump, _) }

  private int place(Program program, string prefix, string pump) {
    Stem(prefix, pump) =
      rank[result](string x, string y | proposal(program, x, y, _) |
        Stem(x, y) order by (x + y).length(), y, x
      )
  }

  private import Simulate<input/5>

  /** Holds if the match that `run` finds repeats `loop` in the watched pump `index`. */
  private predicate repeatsIn(Run run, DeepLoop loop, int index) {
    exists(Point point, Point body, int at, int start, int period |
      repeats(point, loop, body) and
      moves(run, point, at, _, body, _) and
      outcome(run, body, at) >= 0
    |
      run.watches(start, period) and at >= start and index = (at - start) / period
    )
  }

  /**
   * Holds if `loop` of `program` recurses for each `pump` between `prefix` and `suffix`, all in
   * symbols.
   */
  predicate deepInput(Program program, Loop loop, string prefix, string pump, string suffix) {
    exists(Run run | run.is(program, prefix, pump, suffix) |
      run = min(Run each, string x, string y, string z |
        isDeep(program, loop, each) and each.is(_, x, y, z)
      |
        each order by y.length(), x.length(), y, x, z
      )
    )
  }

  private predicate isDeep(Program program, Loop loop, Run run) {
    repeatsIn(run, loop, 0) and repeatsIn(run, loop, 1) and program = run.getProgram()
  }
}
