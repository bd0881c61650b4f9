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

from FormattingCall call, Expr argument, int number
where
  argument = call.getFormatArgument(number) and
  not number = call.getArgumentNumber(_) and
  not call.getSpecifier(_) = "%" and
  // A wrapper may take a last exception for its own use, as loggers do.
  not (argument.getType() instanceof ThrowableType and call.getCallee().fromSource())
select argument, "The format string has no specifier for this argument, so it is left out."
