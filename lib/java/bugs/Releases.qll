/** Things that a method acquires, and then leaves without releasing. */

private import java
private import java.api.Contracts
private import java.controlflow.ControlFlow
private import java.controlflow.Exits
private import java.controlflow.Paths

/** How one kind of thing is acquired and released. */
signature module ProtocolSig {
  /** What is held. It belongs to one method. */
  class Thing;

  /** Holds if the method holds `thing` once `acquisition` is done. */
  predicate acquires(Call acquisition, Thing thing);

  /** Holds if the method holds `thing` if `acquisition` gives true. */
  default predicate mayAcquire(Call acquisition, Thing thing) { none() }

  /** Holds if `node` releases `thing`, or makes that another's job. */
  predicate releases(AstNode node, Thing thing);

  /** Holds if the edge from `before` to `after` shows that `thing` is not held. */
  predicate isAbsentOn(Thing thing, BasicBlock before, BasicBlock after);
}

/** The leaks of `Protocol`. */
module Leaks<ProtocolSig Protocol> {
  private module Held implements StateSig {
    class Thing = Protocol::Thing;

    class Origin = Call;

    class Goal = ControlFlowNode;

    predicate startsAt(Origin origin, Thing thing, BasicBlock block, int index) {
      Protocol::acquires(origin, thing) and block.getNode(index).asExpr() = origin
    }

    predicate startsOn(Origin origin, Thing thing, BasicBlock before, BasicBlock after) {
      Protocol::mayAcquire(origin, thing) and
      origin = before.getLastNode().asExpr() and
      after = before.getABranchSuccessor(true)
    }

    predicate stopsAt(Thing thing, BasicBlock block, int index) {
      Protocol::releases(block.getNode(index).getAstNode(), thing)
    }

    predicate stopsOn(Thing thing, BasicBlock before, BasicBlock after) {
      Protocol::isAbsentOn(thing, before, after)
    }

    // Any call in a `try` has an edge for an exception, however unlikely. Goals stand in for them.
    predicate ignores(BasicBlock before, BasicBlock after) {
      exists(ControlFlowNode last | last = before.getLastNode() |
        after = last.getAnExceptionSuccessor() and
        not after = last.getANormalSuccessor() and
        (last.getAstNode() instanceof Expr or last.getAstNode() instanceof BlockStmt)
      )
    }

    predicate isCommonGoal(Goal goal, BasicBlock block, int index) {
      goal = block.getNode(index) and
      (goal instanceof ControlFlow::ExitNode or declaresCheckedException(goal.asExpr()))
    }
  }

  private int lastReleaseLine(Protocol::Thing thing) {
    result = max(AstNode node | Protocol::releases(node, thing) | node.getLocation().getStartLine())
  }

  /** Holds if a `catch` or `finally` block of `attempt` releases `thing`. */
  private predicate cleansUp(TryStmt attempt, Protocol::Thing thing) {
    exists(AstNode release | Protocol::releases(release, thing) |
      release.getParent*() = [attempt.getFinally().(Stmt), attempt.getACatchClause()]
    )
  }

  private predicate isExposedTo(Call acquisition, Call call) {
    exists(Protocol::Thing thing, ControlFlowNode node |
      (Protocol::acquires(acquisition, thing) or Protocol::mayAcquire(acquisition, thing)) and
      Search<Held>::reaches(acquisition, node) and
      call = node.asExpr() and
      not Protocol::releases(call, thing)
    |
      not exists(TryStmt attempt | attempt = enclosingTry+(call) |
        cleansUp(attempt, thing)
        or
        exists(attempt.getACatchClause()) and
        lastReleaseLine(thing) > attempt.getLocation().getEndLine()
      )
    )
  }

  /** Holds if the method can return or `throw` while it holds what `acquisition` gave. */
  predicate leaks(Call acquisition) {
    Search<Held>::reaches(acquisition, any(ControlFlow::ExitNode exit))
  }

  /** Holds if `call` is the first whose exception would leak what `acquisition` gave. */
  predicate leaksOnException(Call acquisition, Call call) {
    not leaks(acquisition) and
    call =
      min(Call failing, Location at |
        isExposedTo(acquisition, failing) and at = failing.getLocation()
      |
        failing order by at.getEndLine(), at.getEndColumn()
      )
  }
}
