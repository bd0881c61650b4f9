/**
 * @name Format built from untrusted input
 * @description The format of a `printf` or `scanf` function comes from the command line, the
 *              environment, a file or the network.
 * @kind path-problem
 * @id c/format-string-injection
 * @problem.severity error
 * @security-severity 9.3
 * @precision high
 * @tags security external/cwe/cwe-134
 */

import c
import c.security.Injection
import Flow::PathGraph

string kind() { result = "format-string" }

module Flow = Injection<kind/0>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink) and not mayBeMeantAsFormat(source.getNode(), sink.getNode())
select sink.getNode(), source, sink, "This format is built from $@.",
  source.getNode(), source.getNode().(FlowSource).getSourceType()
