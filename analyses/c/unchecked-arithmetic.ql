/**
 * @name Unchecked arithmetic
 * @description Arithmetic on a number from input can overflow or underflow.
 * @kind problem
 * @id c/unchecked-arithmetic
 * @problem.severity warning
 * @security-severity 7.3
 * @precision medium
 * @tags security external/cwe/cwe-190 external/cwe/cwe-191 external/cwe/cwe-680
 * @suite extended
 */

import c
import c.integers.Faults
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  overflows(site, _, cause, problem) and exists(cause.getInput())
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
