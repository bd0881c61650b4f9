/**
 * @name Possible null dereference
 * @description A pointer is null on one of the paths that lead to its dereference.
 * @kind problem
 * @id c/possible-null-dereference
 * @problem.severity warning
 * @security-severity 5.9
 * @precision medium
 * @tags security external/cwe/cwe-476
 * @suite extended
 */

import c
import c.memory.Nullness

from Expr site, string name, AstNode cause
where NullPointers::misuses(site, name, cause) and not isCertain(site, _)
select site, name + " is dereferenced" + NullPointers::describeCallee(site) + " but may be $@.",
  cause, "null"
