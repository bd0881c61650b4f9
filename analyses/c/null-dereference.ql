/**
 * @name Null dereference
 * @description A pointer is dereferenced where it is null, straight after a test that found it
 *              null, or just before the test of a call's result.
 * @kind problem
 * @id c/null-dereference
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-476
 */

import c
import c.memory.Nullness

from Expr site, string message, AstNode cause, string label
where
  exists(string name | NullPointers::misuses(site, name, cause) and isCertain(site, cause) |
    message = name + " is dereferenced" + NullPointers::describeCallee(site) + " when it is $@." and
    label = "null"
  )
  or
  isUsedBeforeCheck(site, cause) and
  message = "`" + getPlace(site) + "` is dereferenced before it is $@." and
  label = "checked for null"
select site, message, cause, label
