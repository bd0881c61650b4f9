/**
 * @name Call to danger
 * @description The method `danger` must not be called.
 * @kind problem
 * @id test/danger
 * @problem.severity error
 * @precision high
 * @security-severity 8.1
 * @tags security external/cwe/cwe-078
 */

import java

from MethodCall call
where call.getMethod().hasName("danger")
select call, "Calls $@.", call.getMethod(), "danger", "callee", call.getMethod().getName()
