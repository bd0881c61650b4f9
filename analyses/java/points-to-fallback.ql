/**
 * @name Points-to analysis fell back
 * @description The program is too large for a scan to follow objects between methods.
 * @kind problem
 * @id java/points-to-fallback
 * @problem.severity recommendation
 * @precision very-high
 * @tags maintainability
 * @suite extended
 */

import java
import java.bugs.FailingTypes

from CompilationUnit first
where
  isOverBudget() and
  first = min(CompilationUnit unit | | unit order by unit.getRelativePath())
select first,
  "This program has more than " + maxCalls() + " calls, the budget for points-to analysis, so " +
    "casts and array stores were checked only against objects that are made in the same method."
