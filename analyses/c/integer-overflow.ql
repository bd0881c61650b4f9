/**
 * @name Integer overflow
 * @description Signed arithmetic on values that the program itself supplies leaves the range of its
 *              type.
 * @kind problem
 * @id c/integer-overflow
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-190 external/cwe/cwe-191
 * @suite default
 */

import c
import c.integers.Faults
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  exists(IntegralType type | overflows(site, type, cause, problem) | hasUndefinedOverflow(type)) and
  not exists(cause.getInput())
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
