/**
 * @name Regular expression injection
 * @description Remote input is used as a regular expression, which can take very long to match.
 * @kind path-problem
 * @id java/regex-injection
 * @problem.severity warning
 * @security-severity 7.5
 * @precision medium
 * @tags security external/cwe/cwe-730 external/cwe/cwe-400
 * @suite extended
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "regex-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This regular expression is built from $@.",
  source.getNode(), "remote input"
