/**
 * @name Dead store
 * @description A local variable is given a value that nothing reads.
 * @kind problem
 * @id java/dead-store
 * @problem.severity note
 * @precision high
 * @tags correctness external/cwe/cwe-563
 * @suite extended
 */

import java
import java.bugs.Futility

from VariableUpdate update
where isDeadStore(update)
select update, "The value that this gives '" + update.getDestVar().getName() + "' is never read."
