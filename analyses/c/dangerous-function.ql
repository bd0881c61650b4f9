/**
 * @name Function that cannot be used safely
 * @description `gets`, or another function that no care can make safe, is called.
 * @kind problem
 * @id c/dangerous-function
 * @problem.severity error
 * @security-severity 9.0
 * @precision high
 * @tags security external/cwe/cwe-242 external/cwe/cwe-377 external/cwe/cwe-676
 */

import c
import c.api.Dangerous

from FunctionCall call, string harm, string replacement
where isDangerous(call, harm, replacement)
select call, "`" + call.getTarget().getName() + "` " + harm + ". Use `" + replacement + "`."
