/**
 * @name JNDI injection
 * @description Remote input names an object to look up, which can load code from another server.
 * @kind path-problem
 * @id java/jndi-injection
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @tags security external/cwe/cwe-074
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "jndi-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This JNDI name is built from $@.",
  source.getNode(), "remote input"
