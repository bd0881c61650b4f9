/**
 * @name SQL built from untrusted input
 * @description An SQL statement is built from the command line, the environment, a file or the
 *              network.
 * @kind path-problem
 * @id c/sql-injection
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @tags security external/cwe/cwe-089
 */

import c
import c.security.Injection
import Flow::PathGraph

string kind() { result = "sql-injection" }

module Flow = Injection<kind/0>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This SQL statement is built from $@.",
  source.getNode(), source.getNode().(FlowSource).getSourceType()
