/** Locks that are still held when their method ends. */

private import java
private import java.api.Locking
private import java.controlflow.Guards
private import java.controlflow.Paths
private import java.controlflow.Terms
private import java.pointsto.Copies
private import Releases

private predicate acts(LockCall call, string action, Term lock, Callable caller) {
  action = call.getAction() and lock = termOf(call.getQualifier()) and caller = call.getCaller()
}

private int firstLine(Callable callable, Term lock, string action) {
  result =
    min(LockCall call | acts(call, action, lock, callable) | call.getLocation().getStartLine())
}

/** Holds if `callable` releases `lock` for a caller that took it. */
private predicate releasesForCaller(Callable callable, Term lock) {
  exists(int line | line = firstLine(callable, lock, "release") |
    not firstLine(callable, lock, ["acquire", "try"]) <= line
  )
}

/** Holds if `field` is a lock that no method can release for another. */
private predicate isNeverHandedOver(Field field) {
  field.isPrivate() and
  field.getInitializer() instanceof ClassInstanceExpr and
  forex(FieldRead read | read = field.getAnAccess() |
    read = any(LockCall use).getQualifier() and
    not releasesForCaller(read.getEnclosingCallable(), termOf(read))
  )
}

/** Holds if the method that takes a lock by `call` has to release it too. */
private predicate mustRelease(LockCall call) {
  exists(Term lock, Callable caller | acts(call, ["acquire", "try"], lock, caller) |
    not releasesForCaller(caller, lock) and
    (
      // A method that is named for locking releases the lock only when it fails.
      acts(_, "release", lock, caller) and
      not caller.getName().regexpMatch(
        "(lock|acquire|tryLock|tryAcquire|begin|enter).*|.*(Lock|Acquire)"
      )
      or
      isNeverHandedOver(call.getQualifier().(FieldAccess).getField())
    )
  )
}

private newtype TGrip = MkGrip(Term lock, Callable caller) { acts(_, _, lock, caller) }

private predicate actsOn(LockCall call, string action, TGrip grip) {
  exists(Term lock, Callable caller | acts(call, action, lock, caller) |
    grip = MkGrip(lock, caller)
  )
}

private module Protocol implements ProtocolSig {
  class Thing = TGrip;

  predicate acquires(Call call, Thing grip) { mustRelease(call) and actsOn(call, "acquire", grip) }

  predicate mayAcquire(Call call, Thing grip) { mustRelease(call) and actsOn(call, "try", grip) }

  predicate releases(AstNode node, Thing grip) {
    actsOn(node, "release", grip)
    or
    exists(LockCall taking | actsOn(taking, _, grip) |
      acts(node, "release", _, taking.getCaller()) and
      getOriginal(node.(Call).getQualifier()) = getOriginal(taking.getQualifier())
    )
    or
    exists(Term lock | grip = MkGrip(lock, node.getEnclosingCallable()) |
      releasesForCaller(node.(Call).getCallee(), lock) or
      node.(Argument).(VarRead).getVariable() = lock.asVariable()
    )
  }

  predicate isAbsentOn(Thing grip, BasicBlock before, BasicBlock after) {
    exists(Guard query | actsOn(query, "query", grip) | query.hasBranchEdge(before, after, false))
    or
    exists(Expr lock | isCompared(before, after, lock, "==", 0) |
      grip = MkGrip(termOf(lock), lock.getEnclosingCallable())
    )
  }
}

/** The locks that are left held. */
module LockLeaks = Leaks<Protocol>;
