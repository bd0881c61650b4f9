/**
 * @name Server-side request forgery
 * @description Remote input chooses the host that the server connects to.
 * @kind path-problem
 * @id java/ssrf
 * @problem.severity error
 * @security-severity 9.1
 * @precision high
 * @tags security external/cwe/cwe-918
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "request-forgery" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "The address of this request comes from $@.",
  source.getNode(), "remote input"
