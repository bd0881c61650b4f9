/** Variables that join nothing. */

import datalog

/**
 * Holds if naming a variable changes what `aggregate` folds: over several atoms, or with another
 * aggregate inside, it tells solutions apart by their named variables only.
 */
private predicate countsNames(Aggregate aggregate) {
  aggregate.getKind() = ["count", "sum", "mean"] and
  (
    strictcount(Atom atom | atom.getAnEnclosingAggregate() = aggregate and not atom.isNegated()) > 1
    or
    any(Aggregate inner).getParent+() = aggregate
  )
}

/** Holds if `access` is the only use of its variable, and nothing says that this is meant. */
predicate isSingleton(VariableAccess access) {
  exists(Variable variable | access = unique(| | variable.getAnAccess()) |
    not variable.getQualifiedName().prefix(1) = "_" and not variable.isMetavariable()
  ) and
  not countsNames(access.getParent+())
}
