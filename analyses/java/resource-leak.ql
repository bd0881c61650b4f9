/**
 * @name Resource leak
 * @description A method opens a file, socket or connection, and can end without closing it or
 *              handing it on.
 * @kind problem
 * @id java/resource-leak
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-404 external/cwe/cwe-772 external/cwe/cwe-775
 * @suite default
 */

import java
import java.bugs.Resources

from Call opening
where ResourceLeaks::leaks(opening)
select opening, "This " + opening.getType().getErasure().getName() + " is not always closed."
