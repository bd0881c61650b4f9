/**
 * @name Unsafe forward
 * @description Remote input chooses the resource that a request is forwarded to.
 * @kind path-problem
 * @id java/unsafe-forward
 * @problem.severity warning
 * @security-severity 6.5
 * @precision medium
 * @tags security external/cwe/cwe-552
 * @suite extended
 */

import java
import java.dataflow.Models
import java.security.Injection
import PathFlow::PathGraph

from PathFlow::PathNode source, PathFlow::PathNode sink
where PathFlow::flowPath(source, sink) and sinkNode(sink.getNode(), "forward")
select sink.getNode(), source, sink, "The target of this forward is built from $@.",
  source.getNode(), "remote input"
