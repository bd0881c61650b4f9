/**
 * @name Command built from untrusted input
 * @description A command comes from the network, or has the command line, the environment or a
 *              file spliced into it.
 * @kind path-problem
 * @id c/command-injection
 * @problem.severity error
 * @security-severity 9.8
 * @precision high
 * @tags security external/cwe/cwe-078 external/cwe/cwe-088
 */

import c
import c.security.Injection
import Flow::PathGraph

string kind() { result = "command-injection" }

module Flow = Injection<kind/0>;

from Flow::PathNode source, Flow::PathNode sink
where
  Flow::flowPath(source, sink) and
  not isUsersChoice(source.getNode(), sink.getNode()) and
  not mayBeMeantAsCommand(source.getNode(), sink.getNode())
select sink.getNode(), source, sink, "This command is built from $@.",
  source.getNode(), source.getNode().(FlowSource).getSourceType()
