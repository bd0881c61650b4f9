/**
 * @name SQL injection
 * @description A database query is built from remote input, which can change what the query does.
 * @kind path-problem
 * @id java/sql-injection
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @tags security external/cwe/cwe-089 external/cwe/cwe-564
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "sql-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This query is built from $@.",
  source.getNode(), "remote input"
