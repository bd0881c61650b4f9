/**
 * @name Expression or script injection
 * @description Remote input is run as an expression, a script or a template.
 * @kind path-problem
 * @id java/expression-injection
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @tags security external/cwe/cwe-094 external/cwe/cwe-917
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "expression-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This expression is built from $@.",
  source.getNode(), "remote input"
