/**
 * @name Jump out of `finally`
 * @description A `return`, `break` or `continue` leaves a `finally` block, which discards any
 *              exception in flight.
 * @kind problem
 * @id java/jump-out-of-finally
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-584
 * @suite extended
 */

import java

from TryStmt attempt, Stmt jump
where
  jump.getEnclosingStmt+() = attempt.getFinally() and
  (
    jump instanceof ReturnStmt
    or
    exists(AstNode target | target = jump.(JumpStmt).getTarget() |
      not target.getParent+() = attempt.getFinally()
    )
  )
select jump, "This leaves a finally block, and discards any exception that is being thrown."
