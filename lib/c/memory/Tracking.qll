/**
 * Follows a value in a bad state, such as null or freed, to where it is misused.
 *
 * Each function is summarised by the places whose first values it misuses, so that passing a bad
 * value is a misuse in the caller, and by whether it returns a bad value. A sparse pass over the
 * SSA form picks the values that lie between a cause and a misuse. Only their places are searched
 * along paths, one stretch for each copy, and the stretches are then joined.
 */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.controlflow.Feasibility
private import c.controlflow.Loops
private import c.controlflow.Paths
import Values

/** Holds if `value` is compared with `constant` on the edge from `before` to `after`. */
predicate isValueCompared(
  BasicBlock before, BasicBlock after, Value value, string op, int constant
) {
  value = getMentioned(any(Expr e | isCompared(before, after, e, op, constant))).getOriginal()
}

/** Holds if the edge is taken whenever its block is run, as far as a caller has a say in it. */
private predicate isBeyondArguments(BasicBlock before, BasicBlock after) {
  isFeasibleEdge(before, after) and
  exists(Expr e | isCompared(before, after, e, _, _) |
    e.(VariableAccess).getTarget() instanceof GlobalVariable and
    e.getUnspecifiedType() instanceof IntegralOrEnumType
    or
    e instanceof FunctionCall and not exists(e.getAChild())
  )
}

/** Gets a nearby block that runs after `block`, unless the program stops first. */
BasicBlock getAnInevitableNext(BasicBlock block) {
  result = block.getImmediatePostDominator() or
  result = unique(BasicBlock next | isFeasibleEdge(block, next))
}

/** Holds if `block` runs in every call of its function that returns. */
predicate isAlwaysRun(BasicBlock block) {
  block instanceof ControlFlow::EntryNode or
  block = getAnInevitableNext(any(BasicBlock b | isAlwaysRun(b)))
}

/** Holds if no argument can keep `block` from running. */
predicate isRunForAnyArguments(BasicBlock block) {
  block instanceof ControlFlow::EntryNode
  or
  exists(BasicBlock before | isRunForAnyArguments(before) |
    block = getAnInevitableNext(before) or isBeyondArguments(before, block)
  )
}

/** Holds if `block` always runs once the first `value` of a pointer has been found not null. */
predicate isRunIfSet(BasicBlock block, Value value) {
  exists(BasicBlock before | isValueCompared(before, block, value, "!=", 0) |
    value.isInitial() and isAlwaysRun(before)
  )
  or
  block = getAnInevitableNext(any(BasicBlock before | isRunIfSet(before, value)))
}

/** A bad state of values. */
signature module BadStateSig {
  /** Holds if the value of `e` is in the state. */
  default predicate isSource(Expr e) { none() }

  /** Holds if `cause` puts `value` in the state. */
  default predicate entersAt(AstNode cause, Value value) { none() }

  /** Holds if `cause` shows that `value` is in the state on the edge from `before` to `after`. */
  default predicate entersOn(AstNode cause, Value value, BasicBlock before, BasicBlock after) {
    none()
  }

  /** Holds if the original `value` is not in the state on the edge from `before` to `after`. */
  default predicate leavesOn(Value value, BasicBlock before, BasicBlock after) { none() }

  /** Holds if the value of `e` is no longer taken to be in the state once it has been read. */
  default predicate leavesAt(Expr e) { none() }

  /** Holds if the value of `e` must not be in the state. */
  predicate isMisuse(Expr e);

  /** Holds if the value that `use` leaves for the caller must not be in the state. */
  default predicate isMisuseAtExit(Use use) { none() }

  /** Holds if a misuse in `block` of the first `value` of a place is the caller's fault. */
  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block);

  /** Holds if the state passes from a `return` to the callers. */
  default predicate isReturned() { any() }
}

/** The misuses of values in `State`. */
module Track<BadStateSig State> {
  private import State

  /** Holds if the function of `place` misuses what it finds there. */
  private predicate isExpected(Place place) {
    exists(Use use, Value first | isBadUse(use) and first = use.getValue().getOriginal() |
      first.isInitial() and place = first.getPlace() and blamesCaller(first, use.getBlock())
    )
  }

  /** Holds if `e` is passed to a function of the program that misuses it. */
  predicate isMisusedByCallee(Expr e) {
    exists(Expr argument | isExpected(getParameterPlace(argument)) | e = getCore(argument))
    or
    e = getCore(getOffsetOrigin(any(Expr outer | isMisusedByCallee(outer))))
  }

  private predicate isMisused(Expr e) { isMisuse(e) or isMisusedByCallee(e) }

  private predicate isBadUse(Use use) {
    isMisused(use.asExpr()) or isExpected(use.getCalleePlace())
  }

  private predicate returns(Expr e, Call call) {
    isReturned() and
    exists(ReturnStmt exit | e = getCore(exit.getExpr()) |
      getSoleTarget(call) = exit.getEnclosingFunction()
    )
  }

  private predicate mayBeBad(Expr e) {
    isSource(e) or mayHave(getValue(e)) or returns(any(Expr inner | mayBeBad(inner)), e)
  }

  private predicate mayHave(Value value) {
    entersAt(_, value) or
    entersOn(_, value, _, _) or
    mayHave(value.getAnInput()) or
    mayBeBad(getCore(value.getStored()))
  }

  private predicate leadsOn(Expr e) {
    mayBeBad(e) and
    (
      isMisused(e) or
      e = getCore(any(Value copy | matters(copy)).getStored()) or
      returns(e, any(Call call | leadsOn(call)))
    )
  }

  private predicate isWatched(Use use) {
    mayHave(use.getValue()) and (isBadUse(use) or isMisuseAtExit(use) or leadsOn(use.asExpr()))
  }

  private predicate matters(Value value) {
    isWatched(value.getAUse())
    or
    mayHave(value) and value = any(Value merge | matters(merge)).getAnInput()
  }

  private newtype Start =
    Caused(AstNode cause, Value value) {
      matters(value) and (entersAt(cause, value) or entersOn(cause, value, _, _))
    } or
    Stored(Value value) { matters(value) and mayBeBad(getCore(value.getStored())) }

  private predicate isSearched(Place place) { place = any(Value value | matters(value)).getPlace() }

  private predicate isWrittenIn(Place place, Loop loop) {
    exists(Value value | place = value.getPlace() and isSearched(place) |
      exists(value.getUpdate()) and isInLoop(value.getBasicBlock(), loop)
    )
  }

  private module Stretch implements StateSig {
    class Thing = Place;

    class Origin = Start;

    class Goal = Use;

    predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) {
      exists(Value value | thing = value.getPlace() |
        origin = Stored(value) and value.definesAt(_, block, index)
        or
        exists(AstNode cause | origin = Caused(cause, value) and entersAt(cause, value) |
          isAt(cause, block, index)
        )
      ) and
      isFeasible(block)
    }

    predicate startsOn(Origin origin, Thing thing, BasicBlock before, BasicBlock after) {
      exists(AstNode cause, Value value | origin = Caused(cause, value) |
        entersOn(cause, value, before, after) and thing = value.getPlace()
      )
    }

    predicate stopsAt(Thing thing, BasicBlock block, int index) {
      exists(Value value | thing = value.getPlace() and isSearched(thing) |
        value.definesAt(_, block, index) and index >= 0
        or
        // One report is enough for each path.
        exists(Use use | use = value.getAUse() and use.isAt(block, index) |
          isBadUse(use) or leavesAt(use.asExpr())
        )
      )
    }

    predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) {
      exists(Value value | thing = value.getPlace() and isSearched(thing) |
        leavesOn(value.getOriginal(), before, after)
      )
      or
      // A loop that replaces the value is taken to do so before it ends.
      exists(Loop loop | isWrittenIn(thing, loop) and endsLoop(before, after, loop) |
        not exists(BasicBlock inside | startsAt(_, thing, inside, _) | isInLoop(inside, loop))
      )
    }

    predicate ignores = isRuledOutByAuthor/2;

    predicate isGoal(Goal goal, Thing thing, BasicBlock block, int index) {
      isWatched(goal) and thing = goal.getValue().getPlace() and goal.isAt(block, index)
    }
  }

  /** Holds if `use` may see a value that `cause`, in the same function, put in the state. */
  predicate sees(Use use, AstNode cause) {
    exists(Start start | Search<Stretch>::reaches(start, use) |
      start = Caused(cause, _)
      or
      exists(Value value | start = Stored(value) | has(getCore(value.getStored()), cause))
    )
  }

  private predicate has(Expr e, AstNode cause) {
    leadsOn(e) and
    (
      isSource(e) and cause = e and isFeasible(any(BasicBlock block | isAt(e, block, _)))
      or
      sees(any(Use use | use.asExpr() = e), cause)
      or
      returns(any(Expr inner | has(inner, _)), e) and cause = e
    )
  }

  /**
   * Holds if `site` misuses a value that `cause` put in the state. It is the expression that gives
   * the value, or a call that finds it in memory, and `name` is how the function calls the value.
   */
  predicate misuses(Expr site, string name, AstNode cause) {
    isMisused(site) and
    has(site, cause) and
    if exists(getPlace(site)) then name = "`" + getPlace(site) + "`" else name = "This value"
    or
    exists(Use use | sees(use, cause) and isExpected(use.getCalleePlace()) |
      site = use.asCall() and name = "`" + use.getValue().getPlace() + "`"
    )
  }

  /** Gets the words for where `site` does its harm, which are none if that is the place itself. */
  bindingset[site]
  string describeCallee(Expr site) {
    if isMisuse(site) then result = "" else result = " by the called function"
  }
}
