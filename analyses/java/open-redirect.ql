/**
 * @name Open redirect
 * @description Remote input chooses the site that a response redirects to.
 * @kind path-problem
 * @id java/open-redirect
 * @problem.severity warning
 * @security-severity 6.1
 * @precision high
 * @tags security external/cwe/cwe-601
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "url-redirect" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "The target of this redirect comes from $@.",
  source.getNode(), "remote input"
