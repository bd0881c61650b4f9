/**
 * @name XML external entities
 * @description Remote XML is read by a parser that loads external entities.
 * @kind path-problem
 * @id java/xxe
 * @problem.severity error
 * @security-severity 9.1
 * @precision high
 * @tags security external/cwe/cwe-611
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "xxe" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This parser loads the external entities of $@.",
  source.getNode(), "remote input"
