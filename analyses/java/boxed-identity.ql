/**
 * @name Boxed numbers compared with `==`
 * @description Two boxed numbers are compared by `==` or `!=`, which compares identities and not
 *              values.
 * @kind problem
 * @id java/boxed-identity
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-595
 * @suite default
 */

import java
import java.api.Identity

from UnintendedIdentityTest test, BoxedType type
where
  type = test.getLeftOperand().getType() and
  type = test.getRightOperand().getType() and
  // Boxing always gives the same object for these.
  not type.hasName(["Boolean", "Byte"])
select test, "This compares the identities of two " + type.getName() + " objects; use equals."
