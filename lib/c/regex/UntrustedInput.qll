/** The flow of text from the network, of any length, to patterns that take polynomial time. */

import c.dataflow.TaintTracking
import c.regex.Regex
private import c.dataflow.FlowSources
private import c.regex.Uses
private import shared.regex.Findings

/** Holds if the pattern of `repeat` is applied to the text at `node`. */
predicate isInputOf(DataFlow::Node node, PolynomialRepeat repeat) {
  exists(CompileCall call | call.getPattern() = repeat.getArgument() |
    node.asExpr() = call.getASubject()
  )
}

private module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }

  predicate isSink(DataFlow::Node node) { isInputOf(node, _) }

  predicate isBarrier(DataFlow::Node node) {
    exists(ArrayType buffer |
      buffer = node.asExpr().(VariableAccess).getTarget().getUnspecifiedType()
    |
      buffer.getBaseType().getUnspecifiedType() instanceof IntegralType and
      buffer.getArraySize() <= maxHarmlessLength()
    )
  }
}

/** The flow from the network to the subjects of polynomial repeats. */
module Flow = TaintTracking::Global<Config>;
