/**
 * @name Loop may read a variable before it sets it
 * @description A loop reads a local variable that has a value only if an earlier round has given it
 *              one.
 * @kind problem
 * @id c/uninitialized-in-loop
 * @problem.severity warning
 * @security-severity 5.5
 * @precision medium
 * @tags security external/cwe/cwe-457
 * @suite extended
 */

import c
import c.memory.UnsetVariables

from Expr site, string name, AstNode cause
where Uninitialized::misuses(site, name, cause) and mayBeSetEarlier(site)
select site,
  name + " may be read" + Uninitialized::describeCallee(site) + " with no value since $@.",
  cause, "its declaration"
