/**
 * @name Null check after dereference
 * @description A variable is compared with null after it was dereferenced, so the check is too
 *              late or is not needed.
 * @kind problem
 * @id java/late-null-check
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-476
 * @suite extended
 */

import java
import java.bugs.Nullness

from EqualityTest test, VarRead use
where isTestedTooLate(test, use)
select test, "'" + use + "' is tested for null after $@, which would already have thrown.", use,
  "this dereference"
