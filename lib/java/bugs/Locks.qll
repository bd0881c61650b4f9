/** Locks that are still held when their method ends. */

private import java
private import java.api.Locking
private import java.controlflow.Guards
private import java.controlflow.Terms
private import Releases

private predicate acts(LockCall call, string action, Term lock, Callable caller) {
  action = call.getAction() and lock = termOf(call.getQualifier()) and caller = call.getCaller()
}

/** Holds if `callable` releases `lock` for a caller that took it. */
private predicate releasesForCaller(Callable callable, Term lock) {
  exists(LockCall release | acts(release, "release", lock, callable) |
    not exists(LockCall taking | acts(taking, ["acquire", "try"], lock, callable) |
      taking.getLocation().getStartLine() <= release.getLocation().getStartLine()
    )
  )
}

/** Gets the field that is the lock of `call`, if no other class can reach it. */
private Field privateLock(LockCall call) {
  result = call.getQualifier().(FieldAccess).getField() and
  result.isPrivate() and
  result.getInitializer() instanceof ClassInstanceExpr and
  forall(FieldRead read | read = result.getAnAccess() | read = any(LockCall use).getQualifier())
}

/** Holds if the method that takes a lock by `call` has to release it too. */
private predicate mustRelease(LockCall call) {
  exists(Term lock, Callable caller | acts(call, ["acquire", "try"], lock, caller) |
    not releasesForCaller(caller, lock) and
    (
      // A method that is named for locking releases the lock only when it fails.
      acts(_, "release", lock, caller) and
      not caller.getName().regexpMatch("(lock|acquire|tryLock|tryAcquire|begin|enter).*|.*(Lock|Acquire)")
      or
      exists(Field field | field = privateLock(call) |
        not exists(LockCall release | privateLock(release) = field |
          releasesForCaller(release.getCaller(), termOf(release.getQualifier()))
        )
      )
    )
  )
}

private module Protocol implements ProtocolSig {
  predicate acquires(Call acquisition) {
    mustRelease(acquisition) and acquisition.(LockCall).getAction() = "acquire"
  }

  predicate acquiresOn(Call acquisition, BasicBlock before, BasicBlock after) {
    mustRelease(acquisition) and
    acquisition = before.getLastNode().asExpr() and
    after = before.getABranchSuccessor(true)
  }

  predicate releases(AstNode node, Call acquisition) {
    exists(Term lock, Callable caller | acts(acquisition, _, lock, caller) |
      acts(node, "release", lock, caller)
      or
      node = caller.getACallSite(any(Callable callee | releasesForCaller(callee, lock)))
      or
      node.(Argument).(VarRead).getVariable() = lock.asVariable() and
      node.getEnclosingCallable() = caller
    )
  }

  predicate isAbsentOn(Call acquisition, BasicBlock before, BasicBlock after) {
    exists(Term lock, Callable caller, Guard query | acts(acquisition, _, lock, caller) |
      acts(query, "query", lock, caller) and query.hasBranchEdge(before, after, false)
    )
  }
}

/** The locks that are left held. */
module LockLeaks = Leaks<Protocol>;
