/**
 * @name Unsafe deserialisation
 * @description Remote input is read by a deserialiser that creates objects of any class that it
 *              names.
 * @kind path-problem
 * @id java/unsafe-deserialization
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @tags security external/cwe/cwe-502
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "deserialization" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This creates objects of any class named by $@.",
  source.getNode(), "remote input"
