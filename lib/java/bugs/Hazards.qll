/**
 * Follows a value that must not be used in some way, such as null or zero, to such a use.
 *
 * Each leg of the journey is a search along one variable in one method, from where it gets the
 * value, or is found to have it, to a read. A read that is copied, passed or returned starts
 * another leg. The legs worth searching are first found over SSA, ignoring conditions.
 */

private import java
private import java.api.Contracts
private import java.controlflow.Feasibility
private import java.controlflow.Guards
private import java.controlflow.Paths
private import java.controlflow.Terms
private import java.dataflow.DataFlow
private import java.dataflow.SSA
private import shared.values.Arithmetic
private import Intent
private import TestCode

/** A value, which tests see as 0, and the uses that fail on it. */
signature module HazardSig {
  /** Holds if a variable of `type` can have the value. */
  predicate isCarrier(Type type);

  /** Holds if a test for the value counts as a sign that the variable can have it. */
  default predicate believesTests() { any() }

  /** Holds if `e` makes the value, or may. */
  predicate isSource(Expr e);

  /** Holds if the value of `e` is used in a way that fails. */
  predicate isUse(Expr e);
}

/** Gets an expression whose value `e` may pass on. */
Expr getAnOperandPassedOn(Expr e) {
  result = e.(CastExpr).getExpr() or
  result = e.(AssignExpr).getRhs() or
  result = e.(ConditionalExpr).getABranchExpr()
}

private Callable onlyTarget(Call call) { result = unique( | | DataFlow::getACallTarget(call)) }

private predicate passes(Argument argument, Parameter parameter) {
  parameter = onlyTarget(argument.getCall()).getParameter(argument.getPosition()) and
  not argument.isVararg() and
  // Tests pass bad values to see them refused.
  not isInTest(argument) and
  // Spring makes links from calls on a proxy of a controller, which run nothing.
  not parameter.getCallable().getAnAnnotation().getType().getName().matches("%Mapping")
}

private predicate isAt(AstNode syntax, BasicBlock block, int index) {
  syntax = block.getNode(index).getAstNode()
}

/** The journeys of the value of `Hazard`. */
module Follow<HazardSig Hazard> {
  private import Hazard

  /** Holds if `read` is found to have the value on the edge from `before` to `after`. */
  private predicate isFound(Expr read, Variable variable, BasicBlock before, BasicBlock after) {
    believesTests() and
    isCompared(before, after, read, "==", 0) and
    read.getParent() = before.getLastNode().asExpr() and
    variable = getPlainVariable(read) and
    isCarrier(variable.getType()) and
    not variable.isVolatile()
  }

  private predicate mayHave(Expr e) {
    isSource(e)
    or
    mayHave(getAnOperandPassedOn(e))
    or
    e = any(SsaVariable variable | mayHold(variable)).getAUse()
    or
    exists(Callable callable, Field field | isAccessed(callable, field, e) |
      exposes(_, field, callable) or isStoredIn(callable, field)
    )
    or
    exists(Expr returned | mayHave(returned) | isOnlyResult(returned, e))
  }

  private predicate mayHold(SsaVariable variable) {
    isCarrier(variable.getSourceVariable().getType()) and
    (
      mayHave(variable.(SsaExplicitUpdate).getAssignedValue())
      or
      mayHold(variable.(SsaPhiNode).getAPhiInput())
      or
      variable.(SsaImplicitInit).isParameterDefinition(any(Parameter p | mayReceive(p)))
    )
  }

  private predicate mayReceive(Parameter parameter) {
    exists(Argument argument | mayHave(argument) | passes(argument, parameter))
  }

  /** Holds if `call` may run while `field`, which its target reads, has the value. */
  private predicate exposes(Call call, Field field, Callable target) {
    isStoredIn(call.getCaller(), field) and
    target = onlyTarget(call) and
    (field.isStatic() or call.(MethodCall).isOwnMethodCall()) and
    isAccessed(target, field, _)
  }

  private predicate isStoredIn(Callable callable, Field field) {
    exists(Expr store | isStore(store, field) | callable = store.getEnclosingCallable())
  }

  private predicate isStore(Expr store, Variable variable) {
    exists(Expr value | storesAt(store, variable, value) | mayHave(value)) and
    isCarrier(variable.getType()) and
    not variable.isVolatile()
  }

  private newtype TOrigin =
    TStore(Expr store) { isStore(store, _) } or
    TTest(Expr read) { isFound(read, _, _, _) } or
    TEntry(Callable callable, Variable variable) {
      mayReceive(variable) and variable = callable.getAParameter() or exposes(_, variable, callable)
    }

  private predicate concerns(TOrigin origin, Callable callable, Variable variable) {
    exists(Expr e | callable = e.getEnclosingCallable() |
      origin = TStore(e) and isStore(e, variable)
      or
      origin = TTest(e) and isFound(e, variable, _, _)
    )
    or
    origin = TEntry(callable, variable)
  }

  private newtype TSlot = MkSlot(Callable callable, Variable variable) {
    concerns(_, callable, variable)
  }

  private TSlot slotOf(TOrigin origin) {
    exists(Callable callable, Variable variable | concerns(origin, callable, variable) |
      result = MkSlot(callable, variable)
    )
  }

  private predicate mentions(TSlot slot, Expr e) {
    exists(Callable callable, Variable variable | slot = MkSlot(callable, variable) |
      isAccessed(callable, variable, e)
    )
  }

  private predicate isWrite(TSlot slot, Expr point) {
    exists(VariableUpdate update | point = getAWritePoint(update) |
      slot = MkSlot(update.getEnclosingCallable(), update.getDestVar())
    )
  }

  private predicate isOnward(Expr e) {
    isUse(e) or
    passes(e, _) or
    isStore(any(Expr store | storesAt(store, _, e)), _) or
    isOnlyResult(e, _) or
    isOnward(any(Expr outer | e = getAnOperandPassedOn(outer)))
  }

  private module State implements StateSig {
    class Thing = TSlot;

    class Origin = TOrigin;

    class Goal = Expr;

    predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) {
      thing = slotOf(origin) and
      isFeasible(block) and
      (
        exists(Expr store | origin = TStore(store) | isAt(store, block, index))
        or
        exists(Callable callable | origin = TEntry(callable, _) |
          block = ControlFlow::entryOf(callable) and index = 0
        )
      )
    }

    predicate startsOn(Origin origin, Thing thing, BasicBlock before, BasicBlock after) {
      thing = slotOf(origin) and
      exists(Expr read | origin = TTest(read) | isFound(read, _, before, after))
    }

    predicate stopsAt(Thing thing, BasicBlock block, int index) {
      exists(Expr e | isAt(e, block, index) |
        isWrite(thing, e)
        or
        mentions(thing, e) and e instanceof VarRead and (isUse(e) or isVetted(e))
        or
        exists(Callable callable, Variable variable | thing = MkSlot(callable, variable) |
          variable instanceof Field and mayWriteFields(e, callable)
          or
          isDoubtfulReturn(e, callable)
        )
      )
    }

    predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) {
      exists(Expr e, string op, int constant | isCompared(before, after, e, op, constant) |
        mentions(thing, e) and not satisfies(0, op, constant)
      )
      or
      exists(Expr update | isWrite(thing, update) |
        leavesLoop(update.getEnclosingStmt().getEnclosingStmt*(), before, after)
      )
    }

    predicate isGoal(Goal goal, Thing thing, BasicBlock block, int index) {
      isAt(goal, block, index) and
      (
        mentions(thing, goal) and goal instanceof VarRead and isOnward(goal)
        or
        exists(Field field | exposes(goal, field, _) |
          thing = MkSlot(goal.getEnclosingCallable(), field)
        )
      )
    }
  }

  private predicate leg = Search<State>::reaches/2;

  /** Holds if the value from `start`, a source or a tested read, arrives at `origin`. */
  private predicate arrives(Expr start, TOrigin origin, Trust trust) {
    origin = TTest(start) and
    leg(origin, _) and
    not isAsserted(start) and
    if isOneOfCases(start) or isPassedOnAsNull(start) then trust = "doubtful" else trust = "certain"
    or
    exists(Expr store, Expr value, Trust given |
      origin = TStore(store) and storesAt(store, _, value) and gives(start, value, given)
    |
      if isOneOfCases(store.getParent().(ConditionalExpr).getCondition().getAChildExpr())
      then trust = "doubtful"
      else trust = given
    )
    or
    exists(Argument argument, Parameter parameter | gives(start, argument, trust) |
      passes(argument, parameter) and origin = TEntry(_, parameter) and not expectsFailure(argument)
    )
    or
    exists(TOrigin earlier, Call call, Field field, Callable target |
      arrives(start, earlier, trust) and
      earlier instanceof TStore and
      leg(earlier, call) and
      concerns(earlier, _, field) and
      exposes(call, field, target) and
      origin = TEntry(target, field) and
      not expectsFailure(call)
    )
  }

  private predicate gives(Expr start, Expr e, Trust trust) {
    isSource(start) and
    e = start and
    trust = "certain" and
    isFeasible(any(BasicBlock block | isAt(e, block, _)))
    or
    exists(Expr operand, Trust earlier | gives(start, operand, earlier) |
      operand = getAnOperandPassedOn(e) and
      if e instanceof ConditionalExpr
      then trust = "doubtful" and isUse(e)
      else trust = earlier
    )
    or
    exists(Expr returned | gives(start, returned, "certain") and isOnlyResult(returned, e) |
      trust = "certain" and isSource(start) and not dependsOnCaller(start, returned)
    )
    or
    exists(TOrigin origin, Trust earlier | arrives(start, origin, earlier) and leg(origin, e) |
      e instanceof VarRead and trust = earlier.weakest(trustOf(origin, e))
    )
  }

  private Trust trustOf(TOrigin origin, VarRead read) {
    leg(origin, read) and
    exists(BasicBlock block | isAt(read, block, _) |
      if origin instanceof TEntry
      then result = trustInCallee(block)
      else
        if
          not isInLaterRound(origin, read) and
          (
            isUnmixed(origin, read, block)
            or
            isUse(read) and (isInevitable(origin, block) or outlivesFailure(origin, read, block))
          )
        then result = "certain"
        else (result = "doubtful" and not dependsOnProgress(block, firstBlock(origin)))
    )
  }

  private BasicBlock firstBlock(TOrigin origin) {
    State::startsAt(origin, _, result, _) or State::startsOn(origin, _, result, _)
  }

  /** Holds if `read` is just before `origin`, so only another round of a loop leads to it. */
  bindingset[origin, read]
  private predicate isInLaterRound(TOrigin origin, VarRead read) {
    exists(BasicBlock block, int start, int index | State::startsAt(origin, _, block, start) |
      isAt(read, block, index) and index < start
    )
  }

  /** Holds if `read`, in `block`, has no other value than that from `origin`. */
  bindingset[origin, read, block]
  private predicate isUnmixed(TOrigin origin, VarRead read, BasicBlock block) {
    exists(BasicBlock before, BasicBlock after | State::startsOn(origin, _, before, after) |
      isDominatingEdge(before, after) and after.dominates(block)
    )
    or
    exists(BasicBlock first | State::startsAt(origin, _, first, _) | first.dominates(block)) and
    not read = any(SsaPhiNode merge).getAUse() and
    // The copies of a `finally` block see different values.
    count(SsaVariable value | read = value.getAUse()) < 2
  }

  /** Holds if every path from `origin` passes `block`. */
  bindingset[origin, block]
  private predicate isInevitable(TOrigin origin, BasicBlock block) {
    exists(BasicBlock first |
      State::startsAt(origin, _, first, _) or State::startsOn(origin, _, _, first)
    |
      block.postDominates(first)
    )
  }

  /** Holds if `read` runs whenever an exception has kept `origin` from being replaced. */
  bindingset[origin, read, block]
  private predicate outlivesFailure(TOrigin origin, VarRead read, BasicBlock block) {
    origin instanceof TStore and
    exists(TryStmt attempt, AssignExpr update, Call call |
      update.getDest() = read.getVariable().(LocalVariableDecl).getAnAccess() and
      update.getParent() = attempt.getBlock().getAStmt() and
      call = update.getRhs().getAChildExpr*() and
      declaresCheckedException(call) and
      read.getLocation().getStartLine() > attempt.getBlock().getLocation().getEndLine() and
      not makesUpFor(attempt.getACatchClause(), read.getVariable())
    ) and
    // One finding is enough, and a `catch` block runs only after certain exceptions.
    not read.getParent+() instanceof CatchClause and
    not exists(VarRead other | leg(origin, other) and isUse(other) |
      other.getLocation().getStartLine() < read.getLocation().getStartLine()
    ) and
    not exists(Guard guard | guard.controls(block, _) | not guard.controls(firstBlock(origin), _))
  }

  /** Holds if `use` may fail on the value from `start`, which is a source or a tested read. */
  private predicate fails(Expr start, Expr use, Trust trust) {
    gives(start, use, trust) and isUse(use) and not expectsFailure(use)
  }

  /** Gets the first start in the source from which `use` fails with this `trust`. */
  Expr getFirstStart(Expr use, Trust trust) {
    result =
      min(Expr start, Location at | fails(start, use, trust) and at = start.getLocation() |
        start order by at.getFile().getRelativePath(), at.getStartLine(), at.getStartColumn()
      )
  }
}

private predicate isAccessed(Callable callable, Variable variable, Expr e) {
  variable = getPlainVariable(e) and callable = e.getEnclosingCallable()
}

private predicate storesAt(Expr point, Variable variable, Expr value) {
  exists(VariableAssign update | point = getAWritePoint(update) |
    variable = [getPlainVariable(update), update.(LocalVariableDeclExpr).getVariable()] and
    if point = update then value = update.getSource() else value = point
  )
}

/** Holds if the value from `start` has come into the method that gives back `returned`. */
bindingset[start, returned]
private predicate dependsOnCaller(Expr start, Expr returned) {
  exists(Parameter parameter | parameter.getCallable() = returned.getEnclosingCallable() |
    start.getEnclosingCallable() != parameter.getCallable()
  )
}

private predicate isOnlyResult(Expr returned, MethodCall call) {
  returned = onlyReturn(onlyTarget(call)).getResult() and
  // An overridable method that only returns a constant is a default for subclasses to replace.
  not (call.getMethod().isOverridable() and returned instanceof Literal)
}

private ReturnStmt onlyReturn(Callable callable) {
  result = unique(ReturnStmt exit | exit.getEnclosingCallable() = callable)
}

private predicate mayWriteFields(Call call, Callable caller) {
  caller = call.getCaller() and
  (
    call.getCallee().fromSource() and not call.getCallee().isCompilerGenerated() or
    call.getCallee().isMissing() or
    call.getCallee().getName().matches(["await%", "wait", "run", "join"])
  )
}

/** Holds if the edge ends `loop` by its condition. What a loop sets is taken to be set by then. */
private predicate leavesLoop(LoopStmt loop, BasicBlock before, BasicBlock after) {
  after = before.getABranchSuccessor(_) and
  exists(AstNode test | test = before.getLastNode().getAstNode() |
    test = loop and after = before.getABranchSuccessor(false)
    or
    test = loop.getCondition().getAChildExpr*() and
    not after.getFirstNode().getAstNode() =
      [loop.getBody(), loop.getCondition().getAChildExpr*().(AstNode)]
  )
}

/** Holds if `clause` sets `variable` in another way, or is empty because it cannot be reached. */
bindingset[clause, variable]
private predicate makesUpFor(CatchClause clause, Variable variable) {
  clause.getBlock().getNumStmt() = 0 or clause = variable.getAnAccess().(VarWrite).getParent+()
}
