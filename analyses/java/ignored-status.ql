/**
 * @name Ignored status
 * @description A method reports failure or partial success through its result, and the result is
 *              dropped.
 * @kind problem
 * @id java/ignored-status
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-252
 * @suite extended
 */

import java
import java.api.Purity

from MethodCall call, Method declared
where
  call.getParent() instanceof ExprStmt and
  not call.isCompilerGenerated() and
  call.getMethod().overrides*(declared) and
  reportsStatus(declared) and
  // These read from memory, and so never read less than they have.
  not call.getReceiverType().hasQualifiedName("java.io", ["ByteArrayInputStream", "StringReader"])
select call,
  "Only the result of " + declared.getName() + " tells whether it did all that was asked."
