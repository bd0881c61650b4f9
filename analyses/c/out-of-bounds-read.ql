/**
 * @name Out-of-bounds read
 * @description A subscript, a pointer or a library call reads before the start or past the end of a
 *              buffer.
 * @kind problem
 * @id c/out-of-bounds-read
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-125 external/cwe/cwe-119 external/cwe/cwe-126
 *       external/cwe/cwe-127 external/cwe/cwe-193
 * @suite default
 */

import c
import c.buffers.Accesses
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  isOutOfBounds(site, "read", cause, problem)
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
