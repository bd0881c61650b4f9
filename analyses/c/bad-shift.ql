/**
 * @name Bad shift
 * @description A value is shifted by a negative distance, or by at least its width.
 * @kind problem
 * @id c/bad-shift
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-1335 external/cwe/cwe-758
 * @suite default
 */

import c
import c.integers.Faults
import c.values.Wording

from Expr site, string message, Element link, string label
where Findings<shiftsTooFar/3>::reports(site, message, link, label)
select site, message, link, label
