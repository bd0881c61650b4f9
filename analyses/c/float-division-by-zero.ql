/**
 * @name Floating-point division by zero
 * @description A floating-point number is divided by a number that can be zero.
 * @kind problem
 * @id c/float-division-by-zero
 * @problem.severity note
 * @precision medium
 * @tags correctness external/cwe/cwe-369
 * @suite extended
 */

import c
import c.integers.Faults
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  dividesByZero(site, cause, problem) and site.getUnspecifiedType() instanceof FloatingPointType
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
