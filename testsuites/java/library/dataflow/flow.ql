/**
 * @name Test flow
 * @description What `source` returns reaches `sink`.
 * @kind path-problem
 * @id test/flow
 * @problem.severity warning
 */

import java
import java.dataflow.TaintTracking

predicate isSafe(Expr guard, Expr checked, boolean branch) {
  guard.(MethodCall).getMethod().hasName("isSafe") and
  checked = guard.(MethodCall).getArgument(0) and
  branch = true
}

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    node.asExpr().(MethodCall).getMethod().hasName("source")
  }

  predicate isSink(DataFlow::Node node) {
    node.asExpr() = any(MethodCall c | c.getMethod().hasName("sink")).getAnArgument()
  }

  predicate isBarrier(DataFlow::Node node) {
    node = DataFlow::BarrierGuard<isSafe/3>::getABarrierNode()
  }
}

module Flow = TaintTracking::Global<Config>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "Flow from $@.", source.getNode(), "here"
