/**
 * @name Lossy conversion
 * @description An integer is converted to a type that is too narrow for a value that it can have.
 * @kind problem
 * @id c/lossy-conversion
 * @problem.severity note
 * @precision medium
 * @tags correctness external/cwe/cwe-197 external/cwe/cwe-681
 * @suite extended
 */

import c
import c.integers.Faults
import c.values.Wording

from Expr site, string message, Element link, string label
where Findings<truncates/3>::reports(site, message, link, label)
select site, message, link, label
