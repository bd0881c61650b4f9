/**
 * @name Untrusted text reaches a regular expression that takes polynomial time
 * @description A pattern takes quadratic time or worse, and is applied to text whose content and
 *              length an attacker chooses.
 * @kind path-problem
 * @id java/polynomial-redos
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-1333 external/cwe/cwe-400
 * @suite default
 */

import java.regex.UntrustedInput
import Flow::PathGraph

from PolynomialRepeat repeat, Flow::PathNode source, Flow::PathNode sink
where
  Flow::flowPath(source, sink) and
  isInputOf(sink.getNode(), repeat) and
  not (repeat.getDegree() = 2 and isShort(source.getNode()))
select repeat, source, sink,
  "This repeat takes time of order n^" + repeat.getDegree() + " on inputs such as " +
    repeat.describe(50000) + ", and $@ of any length reaches it.",
  source.getNode(), "untrusted text", "growth", "n^" + repeat.getDegree(),
  "witnessPrefix", repeat.getPrefix(), "witnessPump", repeat.getPump(),
  "witnessSuffix", repeat.getSuffix(),
  "matchMode", repeat.getMode()
