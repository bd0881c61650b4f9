/**
 * @name Null check after a dereference
 * @description A pointer is tested for null after it has been dereferenced.
 * @kind problem
 * @id c/late-null-check
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-476
 * @suite extended
 */

import c
import c.memory.Nullness

from Expr test, Expr earlier
where
  earlier = min(Expr e | isTestedLate(test, e) |
    e order by e.getLocation().getStartLine(), e.getLocation().getStartColumn())
select test, "This pointer is tested for null after it was $@.", earlier, "dereferenced"
