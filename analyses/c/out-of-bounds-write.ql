/**
 * @name Out-of-bounds write
 * @description A subscript, a pointer or a library call writes before the start or past the end of
 *              a buffer.
 * @kind problem
 * @id c/out-of-bounds-write
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @tags security external/cwe/cwe-787 external/cwe/cwe-119 external/cwe/cwe-120
 *       external/cwe/cwe-121 external/cwe/cwe-122 external/cwe/cwe-124 external/cwe/cwe-193
 *       external/cwe/cwe-805 external/cwe/cwe-806
 * @suite default
 */

import c
import c.buffers.Accesses
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  isOutOfBounds(site, "write", cause, problem)
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
