/**
 * @name Variable may be read before it is set
 * @description A local variable is set under one condition and read under another, or is read in
 *              a loop that sets it.
 * @kind problem
 * @id c/possibly-uninitialized
 * @problem.severity warning
 * @security-severity 5.5
 * @precision medium
 * @tags security external/cwe/cwe-457
 * @suite extended
 */

import c
import c.memory.UnsetVariables

from Expr site, string name, AstNode cause
where Uninitialized::misuses(site, name, cause) and not isSurelyUnset(site)
select site,
  name + " may be read" + Uninitialized::describeCallee(site) + " with no value since $@.",
  cause, describeOrigin(cause)
