/**
 * @name Command injection
 * @description A command line is built from remote input, which can choose what is run.
 * @kind path-problem
 * @id java/command-injection
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @tags security external/cwe/cwe-078 external/cwe/cwe-088
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "command-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This command is built from $@.",
  source.getNode(), "remote input"
