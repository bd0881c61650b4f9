/**
 * @name Regular expression overflows the stack
 * @description Java's engine recurses for each repeat of a group that has a choice in it, so a few
 *              thousand characters throw a StackOverflowError.
 * @kind problem
 * @id java/regex-stack-overflow
 * @problem.severity warning
 * @security-severity 5.3
 * @precision high
 * @tags reliability security external/cwe/cwe-674
 * @suite extended
 */

import java.regex.Regex

from RecursiveRepeat repeat
where repeat.isFirst()
select repeat,
  "Each repeat of this group takes stack, so $@ overflows it on inputs such as " +
    repeat.describe(10000) + ".",
  repeat.getArgument(), "the pattern",
  "witnessPrefix", repeat.getPrefix(), "witnessPump", repeat.getPump(),
  "witnessSuffix", repeat.getSuffix(),
  "matchMode", repeat.getMode()
