/**
 * @name Constant condition
 * @description A condition has the same value each time, so it is mistaken or is not needed.
 * @kind problem
 * @id java/constant-condition
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-570 external/cwe/cwe-571
 * @suite extended
 */

import java
import java.bugs.Futility

from Expr condition, boolean value
where isConstantCondition(condition, value)
select condition, "This condition is always " + value + "."
