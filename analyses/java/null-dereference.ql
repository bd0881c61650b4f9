/**
 * @name Null dereference
 * @description A value that is set to null, or found to be null, is then dereferenced.
 * @kind problem
 * @id java/null-dereference
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-476 external/cwe/cwe-690
 * @suite default
 */

import java
import java.bugs.Nullness

from Expr use, Expr start
where isNullDereference(use, start)
select use, "'" + use + "' is dereferenced, but can be null because of $@.", start,
  describeNull(start)
