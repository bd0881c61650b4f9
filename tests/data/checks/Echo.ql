/**
 * @name Echo
 * @kind problem
 * @id test/echo
 * @problem.severity recommendation
 */

import java

from MethodCall call, StringLiteral text
where call.getMethod().hasName("echo") and text = call.getArgument(0)
select text, text.getValue()
