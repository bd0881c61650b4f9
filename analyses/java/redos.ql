/**
 * @name Regular expression takes exponential time
 * @description A repeat can match the same text in many ways, so a short input that finally fails
 *              keeps the engine busy for years.
 * @kind problem
 * @id java/redos
 * @problem.severity error
 * @security-severity 7.5
 * @precision very-high
 * @tags security external/cwe/cwe-1333 external/cwe/cwe-400
 * @suite default
 */

import java.regex.Regex

from ExponentialRepeat repeat
where repeat.isFirst()
select repeat,
  "This repeat makes $@ take exponential time on inputs such as " + repeat.describe(40) + ".",
  repeat.getArgument(), "the pattern", "growth", "exponential",
  "witnessPrefix", repeat.getPrefix(), "witnessPump", repeat.getPump(),
  "witnessSuffix", repeat.getSuffix(),
  "matchMode", repeat.getMode()
