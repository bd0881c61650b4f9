/**
 * @name Unused format argument
 * @description A format string has no specifier for one of its arguments, which is silently left
 *              out.
 * @kind problem
 * @id java/unused-format-argument
 * @problem.severity warning
 * @precision very-high
 * @tags correctness external/cwe/cwe-685
 * @suite default
 */

import java
import java.api.Formatting

predicate isUnused(FormattingCall call, int number) {
  exists(Expr argument | argument = call.getFormatArgument(number) |
    not number = call.getArgumentNumber(_) and
    // A wrapper may take a last exception for its own use, as loggers do.
    not (argument.getType() instanceof ThrowableType and call.getCallee().fromSource())
  )
}

from FormattingCall call, Expr argument
where
  argument = call.getFormatArgument(min(int number | isUnused(call, number))) and
  not call.getSpecifier(_) = "%" and
  not call.testsWrapper()
select argument, "The format string has no specifier for this argument, so it is left out."
