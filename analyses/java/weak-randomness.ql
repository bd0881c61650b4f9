/**
 * @name Predictable secret
 * @description A token, key or password comes from a random generator whose output can be
 *              predicted.
 * @kind path-problem
 * @id java/weak-randomness
 * @problem.severity warning
 * @security-severity 7.5
 * @precision medium
 * @tags security external/cwe/cwe-330 external/cwe/cwe-338
 * @suite extended
 */

import java
import java.security.Randomness
import PredictableFlow::PathGraph

from PredictableFlow::PathNode source, PredictableFlow::PathNode sink
where PredictableFlow::flowPath(source, sink)
select sink.getNode(), source, sink, "This secret comes from $@.",
  source.getNode(), "a predictable generator"
