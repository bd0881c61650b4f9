/**
 * @name Allocation is not checked
 * @description The result of `malloc`, `fopen` or another function that can fail is used with no
 *              test for null.
 * @kind problem
 * @id c/unchecked-allocation
 * @problem.severity warning
 * @security-severity 5.9
 * @precision medium
 * @tags security external/cwe/cwe-252 external/cwe/cwe-690
 * @suite extended
 */

import c
import c.memory.Nullness

from Expr site, string name, AstNode cause
where UncheckedAllocations::misuses(site, name, cause)
select site,
  name + " is dereferenced" + UncheckedAllocations::describeCallee(site) +
    ", but is null if $@ fails.", cause, "this call"
