/**
 * @name Strings compared with `==`
 * @description Two strings are compared by `==` or `!=`, which compares identities and not
 *              characters.
 * @kind problem
 * @id java/string-identity
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-597
 * @suite default
 */

import java
import java.api.Identity

/** Holds if `e` only ever holds constants, which are interned. */
predicate isAlwaysConstant(Expr e) {
  e instanceof CompileTimeConstantExpr
  or
  exists(Variable variable | e = variable.getAnAccess() |
    (variable instanceof LocalVariableDecl or variable.isPrivate()) and
    forex(VariableUpdate update | update.getDestVar() = variable |
      update.(VariableAssign).getSource() instanceof CompileTimeConstantExpr or
      update.(VariableAssign).getSource() instanceof NullLiteral
    )
  )
}

from UnintendedIdentityTest test, Expr text, Expr other
where
  test.hasOperands(text, other) and
  text.getType() instanceof TypeString and
  // Two variables, or a named constant, are mostly compared by identity on purpose.
  (text instanceof StringLiteral or text instanceof MethodCall and other instanceof MethodCall) and
  (other.getType() instanceof TypeString or other.getType() instanceof UnknownType) and
  not isAlwaysConstant(other)
select test, "This compares the identities of two strings; use equals to compare their text."
