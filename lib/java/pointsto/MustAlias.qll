/** Which expressions of one method are sure to be the same object. */

private import java
private import java.controlflow.ControlFlow
private import internal.Effects
private import internal.Objects as Objects
private import internal.Origins

private module Everywhere implements ScopeSig {
  predicate isAnalysed(Callable callable) { exists(callable.getBody()) }

  predicate isFeared = mayWriteAnything/1;

  predicate isFearedFor = mayWrite/2;
}

private module Facts = Origins<Everywhere>;

/**
 * Holds if one of `a` and `b` runs before the other on every path, and the later one always gives
 * what the earlier one last gave. That may be null.
 */
bindingset[a, b]
predicate mustAlias(Expr a, Expr b) {
  Facts::getAnOrigin(a) = Facts::getAnOrigin(b) and
  (a = b or alwaysPrecedes(a, b) or alwaysPrecedes(b, a))
}

bindingset[a, b]
private predicate alwaysPrecedes(Expr a, Expr b) {
  forex(ControlFlowNode later | later.asExpr() = b and exists(later.getBasicBlock()) |
    exists(ControlFlowNode earlier | earlier.asExpr() = a | strictlyDominates(earlier, later))
  )
}

/** Holds if `e` always gives the object that `origin`, in the same method, last gave. */
predicate mustComeFrom(Expr e, Expr origin) { Facts::comesFrom(e, origin) }

/** Holds if `e` always gives the object that `site` last made in this call of its method. */
predicate mustPointTo(Expr e, Objects::Site site) {
  exists(Expr creation | mustComeFrom(e, creation) | site = Objects::TCreated(creation))
}
