/**
 * @name Exception not thrown
 * @description An exception is created and then dropped, so the error that it describes goes
 *              unreported.
 * @kind problem
 * @id java/exception-not-thrown
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-390
 * @suite default
 */

import java
import java.api.Purity

from ClassInstanceExpr creation, RefType type
where
  isDiscarded(creation) and
  type = creation.getConstructedType() and
  (type instanceof ThrowableType or type.(MissingType).getName().matches("%Exception"))
select creation, "This exception is created but never thrown."
