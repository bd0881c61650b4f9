/**
 * @name Stack address is left in lasting memory
 * @description A function returns while a global variable or its caller's memory points to one of
 *              its local variables.
 * @kind problem
 * @id c/stack-address-stored
 * @problem.severity warning
 * @security-severity 6.5
 * @precision medium
 * @tags security external/cwe/cwe-562
 * @suite extended
 */

import c
import c.memory.Freeing

from Use use, AstNode cause
where Stack::sees(use, cause) and use.isAtExit()
select cause, "This stack address is still in `" + use + "` when the function returns."
