/**
 * Whether a thing can get from where it enters a state to where that state is an error, within one
 * function: a null to a dereference, or an open file to the exit.
 *
 * A first search ignores conditions, and leaves for each thing the corridor of blocks that lie
 * between an origin and a goal. Most things have none. A second search walks the corridor from
 * each origin with the values that each subject, such as a flag, may have on the paths so far, and
 * does not take an edge that no value admits. So `if (a) x = …; if (a) use(x)` is understood, and
 * `rc < 0` covers `rc == -1`. A subject's values are samples: its constants and their neighbours.
 *
 * Paths merge at each block and a thing has at most 32 subjects, so the work for each origin is
 * linear in the size of the function.
 */

private import shared.Locations
private import shared.values.Arithmetic

/** The blocks of a language, and what their conditions and assignments say about subjects. */
signature module PathsInputSig {
  class Block {
    Location getLocation();
  }

  /** A variable or expression that one function tests or sets more than once. Null is 0. */
  class Subject;

  predicate isEntry(Block block);

  predicate edge(Block before, Block after);

  /** Holds if `subject op constant` is true whenever control passes from `before` to `after`. */
  predicate tests(Block before, Block after, Subject subject, string op, int constant);

  /** Holds if `subject` may get a new value in `block`. */
  predicate changes(Block block, Subject subject);

  /** Holds if `block` changes `subject`, and leaves `subject op constant` true. */
  predicate sets(Block block, Subject subject, string op, int constant);
}

/** Searches along the paths of `Input`. */
module MakePaths<PathsInputSig Input> {
  private import Input

  /** A state, and the error of reaching a goal in it. */
  signature module StateSig {
    /** What is in the state. It belongs to one function. */
    class Thing;

    class Origin;

    class Goal;

    /** Holds if `origin` puts `thing` in the state, just after `index` of `block`. */
    predicate startsAt(Origin origin, Thing thing, Block block, int index);

    /** Holds if `origin` puts `thing` in the state on the edge from `before` to `after`. */
    default predicate startsOn(Origin origin, Thing thing, Block before, Block after) { none() }

    /** Holds if `thing` leaves the state just after `index` of `block`. */
    predicate stopsAt(Thing thing, Block block, int index);

    /** Holds if `thing` is not in the state on the edge from `before` to `after`. */
    predicate stopsOn(Thing thing, Block before, Block after);

    /** Holds if no state is followed along the edge from `before` to `after`. */
    default predicate ignores(Block before, Block after) { none() }

    /** Holds if it is an error for `thing` to be in the state at `index` of `block`. */
    default predicate isGoal(Goal goal, Thing thing, Block block, int index) { none() }

    /** Holds if it is an error for anything to be in the state at `index` of `block`. */
    default predicate isCommonGoal(Goal goal, Block block, int index) { none() }
  }

  private int getASample(Subject subject) {
    exists(int constant | tests(_, _, subject, _, constant) or sets(_, subject, _, constant) |
      result = constant + [-1, 0, 1]
    )
  }

  bindingset[before, after, subject, value]
  private predicate admits(Block before, Block after, Subject subject, int value) {
    forall(string op, int constant | tests(before, after, subject, op, constant) |
      satisfies(value, op, constant)
    )
  }

  bindingset[block, subject]
  private int getANewValue(Block block, Subject subject) {
    result = getASample(subject) and
    forall(string op, int constant | sets(block, subject, op, constant) |
      satisfies(result, op, constant)
    )
  }

  private int firstTestLine(Subject subject) {
    result =
      min(Block block | tests(block, _, subject, _, _) or changes(block, subject) |
        block.getLocation().getStartLine()
      )
  }

  /** Holds if nothing that happens before `block` tells about `subject` at its end. */
  bindingset[subject, block]
  private predicate startsAfresh(Subject subject, Block block) {
    changes(block, subject) or
    isEntry(block) or
    block.getLocation().getStartLine() < firstTestLine(subject)
  }

  /** The errors of `State`. */
  module Search<StateSig State> {
    private import State

    private predicate isStart(Thing thing, Block block, int index) {
      startsAt(_, thing, block, index)
    }

    /** Holds if the state that starts at `index` is still there at the end of `block`. */
    private predicate outlasts(Thing thing, Block block, int index) {
      isStart(thing, block, index) and not lastStop(thing, block) > index
    }

    private int lastStop(Thing thing, Block block) {
      result = max(int index | stopsAt(thing, block, index))
    }

    private int firstStop(Thing thing, Block block) {
      result = min(int index | stopsAt(thing, block, index))
    }

    private predicate mayLeave(Thing thing, Block block) {
      outlasts(thing, block, _) or mayCross(thing, _, block) and not stopsAt(thing, block, _)
    }

    /** Holds if a goal of its own lies ahead of `thing` at the start of `block`. */
    private predicate isLive(Thing thing, Block block) {
      exists(int index | isGoal(_, thing, block, index) | not firstStop(thing, block) < index)
      or
      exists(Block after | isLive(thing, after) |
        edge(block, after) and not stopsAt(thing, block, _)
      )
    }

    private predicate mayCross(Thing thing, Block before, Block after) {
      edge(before, after) and
      (
        mayLeave(thing, before) and not stopsOn(thing, before, after) and not ignores(before, after)
        or
        startsOn(_, thing, before, after)
      ) and
      (isCommonGoal(_, _, _) or isLive(thing, after))
    }

    /** Holds if `goal` is an error for `thing`, which may be in the state somewhere in `block`. */
    private predicate hasGoal(Thing thing, Block block, int index, Goal goal) {
      isGoal(goal, thing, block, index)
      or
      (isStart(thing, block, _) or mayCross(thing, _, block)) and isCommonGoal(goal, block, index)
    }

    private predicate isEarlyGoal(Goal goal, Thing thing, Block block) {
      exists(int index | hasGoal(thing, block, index, goal) | not firstStop(thing, block) < index)
    }

    private predicate inCorridor(Thing thing, Block before, Block after) {
      mayCross(thing, before, after) and
      (
        isEarlyGoal(_, thing, after)
        or
        inCorridor(thing, after, _) and not stopsAt(thing, after, _)
      )
    }

    private int lastTestLine(Thing thing, Subject subject) {
      result =
        max(Block before, Block after |
          inCorridor(thing, before, after) and tests(before, after, subject, _, _)
        |
          before.getLocation().getStartLine()
        ) and
      strictcount(getASample(subject)) <= 100
    }

    /** Holds if `subject` is among those tested last in the corridor, and so nearest to a goal. */
    private predicate tracks(Thing thing, Subject subject) {
      lastTestLine(thing, subject) =
        rank[[1 .. 32]](int line | line = lastTestLine(thing, _) | line order by line desc)
    }

    private predicate begins(Origin origin, Thing thing, Block before, Block after) {
      inCorridor(thing, before, after) and
      (
        startsOn(origin, thing, before, after)
        or
        exists(int index | startsAt(origin, thing, before, index) | outlasts(thing, before, index))
      )
    }

    /** Holds if the value that `subject` has on this edge may be tested, there or further on. */
    private predicate isAsked(Thing thing, Block before, Block after, Subject subject) {
      isCheckedOn(thing, before, after, subject)
      or
      isAskedAfter(thing, after, subject) and
      inCorridor(thing, before, after) and
      not changes(after, subject) and
      not stopsAt(thing, after, _)
    }

    private predicate isAskedAfter(Thing thing, Block block, Subject subject) {
      isAsked(thing, block, _, subject)
    }

    private predicate precedesOrigin(Subject subject, Block block) {
      exists(Thing thing | isAskedAfter(thing, block, subject) and begins(_, thing, block, _))
      or
      exists(Block after | precedesOrigin(subject, after) and not startsAfresh(subject, after) |
        edge(block, after)
      )
    }

    /** Gets a value that `subject` may have at the end of `block`, whatever the state. */
    private int getAPriorValue(Subject subject, Block block) {
      precedesOrigin(subject, block) and
      (
        startsAfresh(subject, block) and result = getANewValue(block, subject)
        or
        exists(Block before | edge(before, block) and not startsAfresh(subject, block) |
          result = getAPriorValue(subject, before) and admits(before, block, subject, result)
        )
      )
    }

    private predicate continues(Origin origin, Thing thing, Block before, Block after) {
      crosses(origin, thing, _, before) and
      inCorridor(thing, before, after) and
      not stopsAt(thing, before, _) and
      not stopsOn(thing, before, after)
    }

    /** Holds if `subject` may be `value` when the state from `origin` is on this edge. */
    private predicate carries(
      Origin origin, Thing thing, Block before, Block after, Subject subject, int value
    ) {
      isAsked(thing, before, after, subject) and
      admits(before, after, subject, value) and
      (
        begins(origin, thing, before, after) and value = getAPriorValue(subject, before)
        or
        continues(origin, thing, before, after) and
        value = getAValueAtEnd(origin, thing, before, subject)
      )
    }

    private int getAValueAtEnd(Origin origin, Thing thing, Block block, Subject subject) {
      exists(Block before | crosses(origin, thing, before, block) |
        carries(origin, thing, before, block, subject, result) and not changes(block, subject)
        or
        changes(block, subject) and
        isAskedAfter(thing, block, subject) and
        result = getANewValue(block, subject)
      )
    }

    private predicate isCheckedOn(Thing thing, Block before, Block after, Subject subject) {
      inCorridor(thing, before, after) and
      tests(before, after, subject, _, _) and
      tracks(thing, subject)
    }

    private predicate crosses(Origin origin, Thing thing, Block before, Block after) {
      (begins(origin, thing, before, after) or continues(origin, thing, before, after)) and
      forall(Subject subject | isCheckedOn(thing, before, after, subject) |
        carries(origin, thing, before, after, subject, _)
      )
    }

    private int nextStop(Thing thing, Block block, int start) {
      isStart(thing, block, start) and
      result = min(int index | stopsAt(thing, block, index) and index > start)
    }

    /** Holds if some path whose conditions agree leads from `origin` to `goal` in the state. */
    predicate reaches(Origin origin, Goal goal) {
      exists(Thing thing, Block block |
        crosses(origin, thing, _, block) and isEarlyGoal(goal, thing, block)
        or
        exists(int start, int index |
          startsAt(origin, thing, block, start) and hasGoal(thing, block, index, goal)
        |
          start < index and not nextStop(thing, block, start) < index
        )
      )
    }
  }
}
