/**
 * @name Self-assignment
 * @description A variable is assigned to itself, which does nothing.
 * @kind problem
 * @id java/self-assignment
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-480
 * @suite default
 */

import java
import java.api.Purity
import java.ast.Repetition

from AssignExpr assignment
where
  areTwins(assignment.getDest(), assignment.getRhs()) and
  not isUnstable(assignment.getRhs())
select assignment, "This assigns a value to the place that it came from, which does nothing."
