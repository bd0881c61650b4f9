/**
 * @name Command supplied by local input
 * @description A shell runs text from the command line, the environment or a file, which may be
 *              meant as a command.
 * @kind path-problem
 * @id c/user-supplied-command
 * @problem.severity warning
 * @security-severity 6.3
 * @precision medium
 * @tags security external/cwe/cwe-078 external/cwe/cwe-088
 * @suite extended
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
  mayBeMeantAsCommand(source.getNode(), sink.getNode())
select sink.getNode(), source, sink, "This command comes from $@.",
  source.getNode(), source.getNode().(FlowSource).getSourceType()
