/**
 * @name Path traversal
 * @description Remote input chooses a file to read, write or delete, and can lead out of the
 *              intended folder.
 * @kind path-problem
 * @id java/path-traversal
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-022 external/cwe/cwe-023 external/cwe/cwe-036
 *       external/cwe/cwe-073
 * @suite default
 */

import java
import java.dataflow.Models
import java.security.Injection
import PathFlow::PathGraph

from PathFlow::PathNode source, PathFlow::PathNode sink
where
  PathFlow::flowPath(source, sink) and sinkNode(sink.getNode(), ["path-injection", "path-read"])
select sink.getNode(), source, sink, "This path is built from $@.", source.getNode(), "remote input"
