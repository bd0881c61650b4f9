/**
 * @name Regular expression takes exponential time
 * @description A repeat in a PCRE pattern can match the same text in many ways, so a short input
 *              that finally fails runs the engine to its match limit.
 * @kind problem
 * @id c/redos
 * @problem.severity error
 * @security-severity 7.5
 * @precision very-high
 * @tags security external/cwe/cwe-1333 external/cwe/cwe-400
 * @suite default
 */

import c.regex.Regex

from ExponentialRepeat repeat
where repeat.isFirst()
select repeat,
  "This repeat makes $@ take exponential time on inputs such as " + repeat.describe(40) + ".",
  repeat.getArgument(), "the pattern", "growth", "exponential",
  "witnessPrefix", repeat.getPrefix(), "witnessPump", repeat.getPump(),
  "witnessSuffix", repeat.getSuffix(),
  "matchMode", repeat.getMode()
