/**
 * @name XPath injection
 * @description An XPath expression is built from remote input, which can select other parts of the
 *              document.
 * @kind path-problem
 * @id java/xpath-injection
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @tags security external/cwe/cwe-643
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "xpath-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This XPath expression is built from $@.",
  source.getNode(), "remote input"
