/**
 * @name Log injection
 * @description Remote input is logged with its line breaks, so it can forge entries.
 * @kind path-problem
 * @id java/log-injection
 * @problem.severity note
 * @security-severity 5.3
 * @precision medium
 * @tags security external/cwe/cwe-117
 * @suite extended
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "log-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This log entry holds $@.", source.getNode(), "remote input"
