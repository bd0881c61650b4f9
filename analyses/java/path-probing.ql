/**
 * @name Probing of paths
 * @description Remote input chooses a file whose existence or attributes are tested.
 * @kind path-problem
 * @id java/path-probing
 * @problem.severity warning
 * @security-severity 5.3
 * @precision medium
 * @tags security external/cwe/cwe-022 external/cwe/cwe-203
 * @suite extended
 */

import java
import java.dataflow.Models
import java.security.Injection
import PathFlow::PathGraph

from PathFlow::PathNode source, PathFlow::PathNode sink
where PathFlow::flowPath(source, sink) and sinkNode(sink.getNode(), "path-probe")
select sink.getNode(), source, sink, "This looks at a path that is built from $@.",
  source.getNode(), "remote input"
