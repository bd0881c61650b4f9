/**
 * @name Free of memory that is not on the heap
 * @description A variable, a string literal or stack memory is passed to `free` or `realloc`.
 * @kind problem
 * @id c/free-non-heap
 * @problem.severity error
 * @security-severity 8.1
 * @precision high
 * @tags security external/cwe/cwe-590
 */

import c
import c.memory.Freeing

from Expr site, string name, AstNode cause
where NonHeap::misuses(site, name, cause)
select site, name + " is freed" + NonHeap::describeCallee(site) + ", but points to $@.",
  cause, "memory that is not on the heap"
