/**
 * @name Identical operands
 * @description Both operands of an operator are the same, so its result does not depend on them.
 * @kind problem
 * @id java/identical-operands
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-570 external/cwe/cwe-571
 * @suite default
 */

import java
import java.api.Purity
import java.ast.Repetition

from BinaryExpr operation, Expr left
where
  left = operation.getLeftOperand() and
  areTwins(left, operation.getRightOperand()) and
  not operation.getOp() = ["+", "*", "<<", ">>", ">>>"] and
  not isUnstable(left) and
  not left instanceof CompileTimeConstantExpr and
  // `x != x` tests for NaN, and `x - x` makes one from an infinity.
  not left.getType() instanceof FloatingPointType and
  not left.getType() instanceof UnknownType
select operation, "Both operands of '" + operation.getOp() + "' are the same."
