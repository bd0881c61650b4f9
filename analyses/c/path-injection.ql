/**
 * @name Path built from untrusted input
 * @description A file is named by the command line, the environment, a file or the network.
 * @kind path-problem
 * @id c/path-injection
 * @problem.severity warning
 * @security-severity 7.5
 * @precision medium
 * @tags security external/cwe/cwe-022 external/cwe/cwe-023 external/cwe/cwe-036
 *       external/cwe/cwe-073
 * @suite extended
 */

import c
import c.security.Injection
import Flow::PathGraph

string kind() { result = "path-injection" }

module Flow = Injection<kind/0>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This path is built from $@.",
  source.getNode(), source.getNode().(FlowSource).getSourceType()
