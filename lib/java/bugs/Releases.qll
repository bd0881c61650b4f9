/** Things that a method acquires, and then leaves without releasing. */

private import java
private import java.controlflow.ControlFlow
private import java.controlflow.Exits
private import java.controlflow.Paths

/** How one kind of thing is acquired and released. */
signature module ProtocolSig {
  /** Holds if the method holds something once `acquisition` is done. */
  predicate acquires(Call acquisition);

  /** Holds if the method holds something on this edge, as `acquisition` has succeeded. */
  default predicate acquiresOn(Call acquisition, BasicBlock before, BasicBlock after) { none() }

  /** Holds if `node` releases what `acquisition` gave, or makes that another's job. */
  predicate releases(AstNode node, Call acquisition);

  /** Holds if the edge shows that what `acquisition` gave is not held. */
  predicate isAbsentOn(Call acquisition, BasicBlock before, BasicBlock after);
}

/** Holds if `call` declares an exception that callers have to expect. */
private predicate mayFail(Call call) {
  exists(RefType thrown | thrown = call.getCallee().getAThrownExceptionType() |
    not thrown instanceof UncheckedThrowableType and not thrown instanceof TypeVariable
  )
}

/** The leaks of `Protocol`. */
module Leaks<ProtocolSig Protocol> {
  private import Protocol

  private predicate isAcquisition(Call call) { acquires(call) or acquiresOn(call, _, _) }

  /** Holds if something releases what `acquisition` gave when the block of `attempt` throws. */
  private predicate cleansUp(TryStmt attempt, Call acquisition) {
    exists(AstNode release | releases(release, acquisition) |
      release.getParent*() = [attempt.getFinally().(Stmt), attempt.getACatchClause()]
      or
      exists(attempt.getACatchClause()) and
      attempt.getEnclosingCallable() = acquisition.getCaller() and
      release.getLocation().getStartLine() > attempt.getLocation().getEndLine()
    )
  }

  private module Held implements StateSig {
    class Thing = Call;

    class Origin = Call;

    class Goal = ControlFlowNode;

    predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) {
      acquires(origin) and thing = origin and block.getNode(index).asExpr() = origin
    }

    predicate startsOn(Origin origin, Thing thing, BasicBlock before, BasicBlock after) {
      acquiresOn(origin, before, after) and thing = origin
    }

    predicate stopsAt(Thing thing, BasicBlock block, int index) {
      releases(block.getNode(index).getAstNode(), thing)
    }

    predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) {
      isAbsentOn(thing, before, after)
    }

    // Any call in a `try` has an edge for an exception, however unlikely. Goals stand in for them.
    predicate ignores(BasicBlock before, BasicBlock after) {
      exists(ControlFlowNode last | last = before.getLastNode() |
        after = last.getAnExceptionSuccessor() and
        not after = last.getANormalSuccessor() and
        (last.getAstNode() instanceof Expr or last.getAstNode() instanceof BlockStmt)
      )
    }

    predicate isGoal(Goal goal, Thing thing, BasicBlock block, int index) {
      isAcquisition(thing) and
      goal = block.getNode(index) and
      (
        goal = ControlFlow::exitOf(thing.getCaller())
        or
        exists(Call call | call = goal.asExpr() and call.getCaller() = thing.getCaller() |
          mayFail(call) and not releases(call, thing) and not cleansUp(enclosingTry+(call), thing)
        )
      )
    }
  }

  /** Holds if the method can return or `throw` while it holds what `acquisition` gave. */
  predicate leaks(Call acquisition) {
    Search<Held>::reaches(acquisition, any(ControlFlow::ExitNode exit))
  }

  /** Holds if what `acquisition` gave is released, unless a call throws, of which `call` is first. */
  predicate leaksOnException(Call acquisition, Call call) {
    not leaks(acquisition) and
    call =
      min(ControlFlowNode node, Location at |
        Search<Held>::reaches(acquisition, node) and at = node.getLocation()
      |
        node.asExpr() order by at.getEndLine(), at.getEndColumn()
      )
  }
}
