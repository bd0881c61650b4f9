/**
 * @name Format does not match its arguments
 * @description A `printf` or `scanf` format asks for a value that is absent, or of another kind or
 *              size.
 * @kind problem
 * @id c/format-mismatch
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-685 external/cwe/cwe-686 external/cwe/cwe-688
 */

import c
import c.api.Formatting

from FormattingFunctionCall call, int n, Expr place, string message
where
  (
    hasWrongType(call, n) and
    place = call.getFormatArgument(n) and
    message = "`" + call.getConversion(n) + "` does not take a value of type `" +
      place.getType().getName() + "`."
    or
    n = min(int i | exists(call.getConversion(i)) and not exists(call.getFormatArgument(i))) and
    place = call and
    message = "No value is passed for `" + call.getConversion(n) + "`."
  ) and
  not hasUncountedArguments(call)
select place, message
