/**
 * @name Test flow
 * @description What `source` returns reaches `sink`.
 * @kind path-problem
 * @id test/flow
 * @problem.severity warning
 */

import c
import c.dataflow.TaintTracking

predicate isSafe(Expr guard, Expr checked, boolean branch) {
  guard.(FunctionCall).getTarget().hasName("isSafe") and checked = guard.(FunctionCall).getArgument(0) and branch = true
}

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node.asExpr().(FunctionCall).getTarget().hasName("source") }

  predicate isSink(DataFlow::Node node) { node.asExpr() = any(FunctionCall c | c.getTarget().hasName("sink")).getAnArgument() }

  predicate isBarrier(DataFlow::Node node) { node = DataFlow::BarrierGuard<isSafe/3>::getABarrierNode() }
}

module Flow = TaintTracking::Global<Config>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "Flow from $@.", source.getNode(), "here"
