/**
 * @name Unchecked index
 * @description A number from input is used as an index without both a lower and an upper bound.
 * @kind problem
 * @id c/unchecked-index
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @tags security external/cwe/cwe-129 external/cwe/cwe-839
 * @suite default
 */

import c
import c.buffers.Accesses
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  isUncheckedIndex(site, cause, -1) and problem = "Nothing keeps this index from being negative"
  or
  isUncheckedIndex(site, cause, 1) and problem = "Nothing keeps this index from being too large"
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
