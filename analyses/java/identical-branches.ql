/**
 * @name Identical branches
 * @description Both branches of a condition hold the same code, so the condition decides
 *              nothing.
 * @kind problem
 * @id java/identical-branches
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-561
 * @suite default
 */

import java
import java.ast.Repetition

from AstNode choice, AstNode branch
where
  (choice instanceof IfStmt or choice instanceof ConditionalExpr) and
  branch = choice.getChildNode(1) and
  areTwins(branch, choice.getChildNode(2)) and
  // Empty branches hold comments, and the end of a chain often spells out its last case.
  not branch.(BlockStmt).getNumStmt() = 0 and
  not choice = any(IfStmt before).getElse() and
  not choice = any(ConditionalExpr before).getFalseExpr()
select choice.getChildNode(0), "This condition decides nothing: $@ is the same as the other.",
  branch, "one branch"
