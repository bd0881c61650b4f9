/**
 * @name Integer wrap-around
 * @description Arithmetic in an unsigned or narrow type wraps around for values that the program
 *              itself supplies.
 * @kind problem
 * @id c/integer-wraparound
 * @problem.severity note
 * @precision medium
 * @tags correctness external/cwe/cwe-190 external/cwe/cwe-191
 * @suite extended
 */

import c
import c.integers.Faults
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  exists(IntegralType type | overflows(site, type, cause, problem) |
    not hasUndefinedOverflow(type)
  ) and
  not exists(cause.getInput())
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
