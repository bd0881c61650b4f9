/**
 * @name Stack address outlives its function
 * @description The address of a local variable is returned, or left where the caller can find it.
 * @kind problem
 * @id c/stack-address-escape
 * @problem.severity error
 * @security-severity 8.1
 * @precision high
 * @tags security external/cwe/cwe-562
 */

import c
import c.memory.Freeing

from Expr site
where Stack::misuses(site, _, _)
select site, "This returns an address in the stack frame, which ends with the call."
