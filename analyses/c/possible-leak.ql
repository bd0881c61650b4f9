/**
 * @name Resource is released on only some paths
 * @description Memory, a stream or a descriptor is released or handed over on only some of the
 *              paths to one exit.
 * @kind problem
 * @id c/possible-leak
 * @problem.severity warning
 * @security-severity 3.7
 * @precision medium
 * @tags security correctness external/cwe/cwe-401 external/cwe/cwe-404 external/cwe/cwe-772
 *       external/cwe/cwe-773 external/cwe/cwe-775
 * @suite extended
 */

import c
import c.memory.Leaks

from Call resource, Element place, string label
where leaks(resource, _, false, place, label)
select resource, "This is released on only some paths before $@.", place, label
