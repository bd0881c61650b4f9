/** The flow of predictable random numbers into values that must be hard to guess. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import java.dataflow.TaintTracking
private import Origins
private import Secrets

private predicate isDraw(MethodCall call) {
  call.getMethod().getName().regexpMatch("next[A-Z].*|doubles|ints|longs") and
  call.getReceiverType().isSubtypeOf(["java.util", "java.util.random"],
      ["Random", "RandomGenerator", "SplittableRandom"])
}

private module Generators implements OriginsSig {
  predicate isUse(Expr use) { use = any(MethodCall call | isDraw(call)).getQualifier() }
}

private predicate isPredictableDraw(MethodCall call) {
  isDraw(call) and
  sourceNode(DataFlow::exprNode(Origins<Generators>::of(call.getQualifier())), "weak-generator")
}

private module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) {
    sourceNode(node, "weak-random")
    or
    exists(MethodCall call | isPredictableDraw(call) |
      if call.getMethod().hasName("nextBytes")
      then node.(DataFlow::PostUpdateNode).getPreUpdateNode().asExpr() = call.getArgument(0)
      else node.asExpr() = call
    )
  }

  predicate isSink = mustBeUnpredictable/1;

  predicate isBarrierOut = mustBeUnpredictable/1;

  predicate isAdditionalFlowStep(DataFlow::Node before, DataFlow::Node after) {
    exists(Expr number, Expr e | before.asExpr() = number and after.asExpr() = e |
      number = e.(BinaryExpr).getAnOperand() and e.getType() instanceof NumericType
      or
      // A random choice from an alphabet.
      number = e.(ArrayAccess).getIndexExpr() and e.getType() instanceof CharacterType
      or
      number = e.(MethodCall).getArgument(0) and e.(MethodCall).getMethod().hasName("charAt")
    )
  }
}

/** The paths from predictable generators to secrets. */
module PredictableFlow = TaintTracking::Global<Config>;
