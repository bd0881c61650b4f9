/**
 * @name Repeated condition
 * @description An `else if` repeats an earlier condition of its chain, so its branch never runs.
 * @kind problem
 * @id java/repeated-condition
 * @problem.severity warning
 * @precision very-high
 * @tags correctness external/cwe/cwe-561
 * @suite default
 */

import java
import java.api.Purity
import java.ast.Repetition

IfStmt nextInChain(IfStmt link) { result = link.getElse() }

from IfStmt later, IfStmt first
where
  repeatsCondition(later, first) and
  not isUnstable(first.getCondition()) and
  // A condition in between could change the answer.
  not exists(IfStmt between | between = nextInChain+(first) and later = nextInChain+(between) |
    between.getCondition().getAChildExpr*() instanceof VariableUpdate
  )
select later.getCondition(), "This branch never runs, because $@ is the same.",
  first.getCondition(), "an earlier condition"
