/**
 * @name File or socket is not closed
 * @description A stream or descriptor is neither closed nor handed over before its function
 *              returns.
 * @kind problem
 * @id c/descriptor-leak
 * @problem.severity warning
 * @security-severity 5.3
 * @precision high
 * @tags security correctness external/cwe/cwe-403 external/cwe/cwe-773 external/cwe/cwe-775
 */

import c
import c.memory.Leaks

from Call resource, string family, Element place, string label
where leaks(resource, family, true, place, label) and isHandle(family)
select resource, "This " + family + " is not closed before $@.", place, label
