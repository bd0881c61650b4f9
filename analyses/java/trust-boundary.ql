/**
 * @name Untrusted data in the session
 * @description Remote input is stored in the session without being checked.
 * @kind path-problem
 * @id java/trust-boundary
 * @problem.severity note
 * @security-severity 5.3
 * @precision medium
 * @tags security external/cwe/cwe-501
 * @suite extended
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "trust-boundary" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "The session is given unchecked $@.",
  source.getNode(), "remote input"
