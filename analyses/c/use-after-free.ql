/**
 * @name Use after free
 * @description Memory or a stream is used after it has been freed or closed.
 * @kind problem
 * @id c/use-after-free
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @tags security external/cwe/cwe-416 external/cwe/cwe-672 external/cwe/cwe-825
 */

import c
import c.memory.Freeing

from Expr site, string name, AstNode cause
where Freed::misuses(site, name, cause) and not mayFree(site)
select site, name + " is used" + Freed::describeCallee(site) + " after it was $@.", cause, "freed"
