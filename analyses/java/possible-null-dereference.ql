/**
 * @name Possible null dereference
 * @description A value is dereferenced, and on some path it is null.
 * @kind problem
 * @id java/possible-null-dereference
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-476 external/cwe/cwe-690
 * @suite extended
 */

import java
import java.bugs.Nullness

from Expr use, Expr start
where isPossibleNullDereference(use, start)
select use, "'" + use + "' is dereferenced, but may be null because of $@.", start,
  describeNull(start)
