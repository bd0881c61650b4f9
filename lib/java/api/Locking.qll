/** Calls that take and release locks, from `models/resources.csv`. */

private import java
private import java.dataflow.internal.ModelMatching

/** Holds if these methods `acquire`, `try` to acquire, `release` or `query` their receiver. */
extensible predicate lockModel(
  string package, string type, string names, string signature, string action
);

private predicate acts(Call call, string action) {
  exists(string package, string type, string names, string signature |
    lockModel(package, type, names, signature, action) and
    modelMatches(call, package, type, names, signature)
  )
}

/** A call on a lock. */
class LockCall extends MethodCall {
  LockCall() { acts(this, _) }

  /** Gets `acquire`, `try`, `release` or `query`. */
  string getAction() { acts(this, result) }
}
