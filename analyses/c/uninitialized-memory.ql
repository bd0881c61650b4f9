/**
 * @name Memory is read before it is set
 * @description A part of an array or of allocated memory is read before anything can have been
 *              stored there.
 * @kind problem
 * @id c/uninitialized-memory
 * @problem.severity error
 * @security-severity 7.8
 * @precision high
 * @tags security external/cwe/cwe-457 external/cwe/cwe-908
 */

import c
import c.memory.UnsetMemory

from Expr site, AstNode block
where readsUnsetMemory(site, block)
select site, "This reads a part of $@ in which nothing has been stored.", block, "a block"
