/**
 * @name Zip slip
 * @description The name of an archive's entry is used as a path, and can lead out of the folder
 *              that it is unpacked to.
 * @kind path-problem
 * @id java/zip-slip
 * @problem.severity error
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-022 external/cwe/cwe-023
 * @suite default
 */

import java
import java.dataflow.Models
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "path-injection" }

  predicate isSource(DataFlow::Node node) { sourceNode(node, "archive-entry") }

  /** Code that unpacks uses a name at once. One that is kept in a field is for a listing. */
  predicate isBarrier(DataFlow::Node node) {
    node.asExpr().(Assignment).getDest() instanceof FieldAccess
    or
    // What a method that only reads does with the name is no concern.
    exists(DataFlow::Node read | sinkNode(read, "path-read") |
      read.asExpr() = node.asParameter().getAnArgument()
    )
  }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink) and sinkNode(sink.getNode(), "path-injection")
select sink.getNode(), source, sink, "This path is built from $@.",
  source.getNode(), "an archive entry's name"
