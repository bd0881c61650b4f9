/**
 * @name Sign-changing conversion
 * @description An implicit conversion between signed and unsigned changes a value that is stored or
 *              passed.
 * @kind problem
 * @id c/sign-change
 * @problem.severity note
 * @precision medium
 * @tags correctness external/cwe/cwe-195 external/cwe/cwe-196 external/cwe/cwe-681
 * @suite extended
 */

import c
import c.integers.Faults
import c.values.Wording

from Expr site, string message, Element link, string label
where Findings<changesSign/3>::reports(site, message, link, label)
select site, message, link, label
