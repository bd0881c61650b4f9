/**
 * @name Format supplied by local input
 * @description Values are printed or scanned with a format from the command line, the environment
 *              or a file, which may be meant as a template.
 * @kind path-problem
 * @id c/user-supplied-format
 * @problem.severity warning
 * @security-severity 5.3
 * @precision medium
 * @tags security external/cwe/cwe-134
 * @suite extended
 */

import c
import c.security.Injection
import Flow::PathGraph

string kind() { result = "format-string" }

module Flow = Injection<kind/0>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink) and mayBeMeantAsFormat(source.getNode(), sink.getNode())
select sink.getNode(), source, sink, "This format comes from $@.",
  source.getNode(), source.getNode().(FlowSource).getSourceType()
