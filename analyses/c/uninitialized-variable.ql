/**
 * @name Variable is read before it is set
 * @description A local variable, or a field of one, is read on a path that gives it no value.
 * @kind problem
 * @id c/uninitialized-variable
 * @problem.severity error
 * @security-severity 7.8
 * @precision high
 * @tags security external/cwe/cwe-457 external/cwe/cwe-824
 */

import c
import c.memory.UnsetVariables

from Expr site, string name, AstNode cause
where Uninitialized::misuses(site, name, cause) and isSurelyUnset(site)
select site, name + " is read" + Uninitialized::describeCallee(site) + " with no value since $@.",
  cause, describeOrigin(cause)
