/**
 * @name `equals` without `hashCode`
 * @description A class overrides `equals` but keeps the `hashCode` of `Object`, so equal objects
 *              get lost in hash tables.
 * @kind problem
 * @id java/equals-without-hashcode
 * @problem.severity warning
 * @precision very-high
 * @tags correctness external/cwe/cwe-581
 * @suite default
 */

import java
import java.bugs.TestCode

/** Holds if `method` may call two different objects equal. */
predicate comparesByValue(EqualsMethod method) {
  exists(Stmt first | first = method.getBody().getStmt(0) |
    not first instanceof ThrowStmt and
    not first.(ReturnStmt).getResult() instanceof SuperMethodCall and
    not first.(ReturnStmt).getResult().(EQExpr).getAnOperand() instanceof ThisAccess
  )
}

from Class type, EqualsMethod equals
where
  equals.getDeclaringType() = type and
  comparesByValue(equals) and
  not type.isIncomplete() and
  not type.isAbstract() and
  // Tests define `equals` for their assertions alone.
  not isTestFile(type.getFile()) and
  not exists(HashCodeMethod hashCode, Class ancestor |
    ancestor = type.getASourceSupertype*() and hashCode.getDeclaringType() = ancestor
  |
    not ancestor instanceof TypeObject
  ) and
  // The members of a library class are known only where they are used.
  not exists(Class ancestor | ancestor = type.getASourceSupertype+() |
    not ancestor.fromSource() and not ancestor instanceof TypeObject and
    ancestor.getAMethod() instanceof EqualsMethod
  )
select equals,
  "This class overrides equals but not hashCode, so equal objects may hash differently."
