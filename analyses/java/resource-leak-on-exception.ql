/**
 * @name Resource leak on exception
 * @description A file, socket or connection is closed only if no call before that throws.
 * @kind problem
 * @id java/resource-leak-on-exception
 * @problem.severity warning
 * @precision medium
 * @tags correctness external/cwe/cwe-404 external/cwe/cwe-459 external/cwe/cwe-772
 * @suite extended
 */

import java
import java.bugs.Resources

from Call opening, Call failing
where ResourceLeaks::leaksOnException(opening, failing)
select opening, "This " + opening.getType().getErasure().getName() + " is not closed if $@ throws.",
  failing, failing.getCallee().getName()
