/**
 * @name Command built from local input
 * @description A command line is built from the environment, a file, the console or stored data.
 * @kind path-problem
 * @id java/command-injection-local
 * @problem.severity warning
 * @security-severity 6.3
 * @precision medium
 * @tags security external/cwe/cwe-078 external/cwe/cwe-088
 * @suite extended
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "command-injection" }

  predicate isSource(DataFlow::Node node) { node instanceof LocalUserInput }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This command is built from $@.",
  source.getNode(), "local input"
