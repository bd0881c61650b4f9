/**
 * @name Flow from source to sink
 * @kind path-problem
 * @id test/flow
 * @problem.severity warning
 */

import java

query predicate edges(Expr a, Expr b) {
  exists(Variable v | a = v.getAnAssignedValue() and b = v.getAnAccess())
}

from MethodCall source, MethodCall call, Expr sink
where
  source.getMethod().hasName("source") and
  call.getMethod().hasName("sink") and
  sink = call.getArgument(0) and
  edges+(source, sink)
select sink, source, sink, "Data from $@.", source, "a source"
