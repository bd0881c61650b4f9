/**
 * @name Double free
 * @description Memory is freed, or a stream is closed, for a second time.
 * @kind problem
 * @id c/double-free
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @tags security external/cwe/cwe-415 external/cwe/cwe-675 external/cwe/cwe-1341
 */

import c
import c.memory.Freeing

from Expr site, string name, AstNode cause
where Freed::misuses(site, name, cause) and mayFree(site)
select site, name + " is freed again" + Freed::describeCallee(site) + " after it was $@.",
  cause, "first freed"
