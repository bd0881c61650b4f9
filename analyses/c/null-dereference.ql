/**
 * @name Null dereference
 * @description A pointer is dereferenced where it is null, or straight after a test that found it
 *              null.
 * @kind problem
 * @id c/null-dereference
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-476
 */

import c
import c.memory.Nullness

from Expr site, string name, AstNode cause
where NullPointers::misuses(site, name, cause) and isCertain(site, cause)
select site, name + " is dereferenced" + NullPointers::describeCallee(site) + " when it is $@.",
  cause, "null"
