/**
 * @name Division by zero
 * @description An integer is divided by a number that can be zero.
 * @kind problem
 * @id c/division-by-zero
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-369
 * @suite default
 */

import c
import c.integers.Faults
import c.values.PossibleValues
import c.values.Wording

predicate isFlawed(Expr site, Value cause, string problem) {
  dividesByZero(site, cause, problem) and site.getUnspecifiedType() instanceof IntegralOrEnumType
}

from Expr site, string message, Element link, string label
where Findings<isFlawed/3>::reports(site, message, link, label)
select site, message, link, label
