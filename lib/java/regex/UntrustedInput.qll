/** The flow of untrusted text of any length to patterns that take polynomial time. */

import java.dataflow.TaintTracking
import java.regex.Regex
private import java.dataflow.FlowSources
private import java.regex.Uses
private import java.security.Sanitizers
private import shared.regex.Findings

/** Holds if the pattern of `repeat` is applied to the text at `node`. */
predicate isInputOf(DataFlow::Node node, PolynomialRepeat repeat) {
  node.asExpr() = inputOf(repeat.getArgument(), repeat.getMode())
  or
  exists(Annotatable validated | validated = validatedBy(repeat.getArgument()) |
    node.asParameter() = validated or
    node.asExpr() =
      [validated.(Field).getAnAssignedValue(), validated.(Field).getAnAccess().(VarRead)]
  )
}

/** Holds if `text` is no longer than some limit when `guard` is `branch`. */
private predicate limitsLength(Expr guard, Expr text, boolean branch) {
  exists(ComparisonExpr comparison, MethodCall length, Expr limit |
    comparison = guard and
    length.getMethod().hasName("length") and
    text = length.getQualifier() and
    not limit.(CompileTimeConstantExpr).getIntValue() > maxHarmlessLength()
  |
    length = comparison.getLesserOperand() and
    limit = comparison.getGreaterOperand() and
    branch = true
    or
    length = comparison.getGreaterOperand() and
    limit = comparison.getLesserOperand() and
    branch = false
  )
}

/** Holds if `source` is from a request's URL or headers, which servers limit to some 8 KB. */
bindingset[source]
predicate isShort(DataFlow::Node source) {
  source.asExpr().(MethodCall).getMethod().getName()
      .regexpMatch("get(Cookies|Headers?|PathInfo|QueryString|RequestUR[IL]|ServletPath)")
  or
  source.asParameter().getAnAnnotation().getType().getName()
      .regexpMatch("Cookie(Param|Value)|HeaderParam|Path(Param|Variable)|QueryParam|RequestHeader")
}

private module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }

  predicate isSink(DataFlow::Node node) { isInputOf(node, _) }

  predicate isBarrier(DataFlow::Node node) {
    node = DataFlow::BarrierGuard<limitsLength/3>::getABarrierNode()
    or
    isSettingsStore(node.asExpr())
    or
    entersTestDouble(node)
    or
    exists(Type type | type = node.asExpr().getType() |
      type instanceof PrimitiveType or type instanceof BoxedType
    )
    or
    exists(MethodCall cut |
      cut = node.asExpr() and cut.getMethod().hasQualifiedName("java.lang", "String", "substring")
    |
      cut.getArgument(1).(CompileTimeConstantExpr).getIntValue() <= maxHarmlessLength()
    )
  }
}

/** The flow from remote sources to the inputs of polynomial repeats. */
module Flow = TaintTracking::Global<Config>;
