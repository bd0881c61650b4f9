/** Where data goes in Java programs, also when it is copied, combined or put in containers. */

import java
import DataFlow

/** Flow of values, and of whatever is derived from them. */
module TaintTracking {
  private import shared.dataflow.Global
  private import internal.Graph

  /** Holds if `b` is, holds or is derived from `a`, in one step within a method. */
  predicate localTaintStep(DataFlow::Node a, DataFlow::Node b) {
    localValueStep(a, b)
    or
    localDerivation(a, b)
    or
    localCarry(a, b)
    or
    JavaFlow::storeStep(a, any(JavaFlow::Content content | content.isEntry()), b)
  }

  /** Holds if `b` may be, hold or be derived from `a`, within a method. */
  pragma[inline]
  predicate localTaint(DataFlow::Node a, DataFlow::Node b) { localTaintStep*(a, b) }

  /** Holds if `b` may be, hold or be derived from `a`, within a method. */
  pragma[inline]
  predicate localExprTaint(Expr a, Expr b) {
    localTaint(DataFlow::exprNode(a), DataFlow::exprNode(b))
  }

  private predicate followsTaint() { any() }

  /** The flow of taint from the sources to the sinks of `Config`. */
  module Global<DataFlow::ConfigSig Config> {
    import GlobalFlow<DataFlow::Node, JavaFlow, Config, followsTaint/0>

    /** Holds if some source flows to `sink`. */
    predicate flowToExpr(Expr sink) { flowTo(DataFlow::exprNode(sink)) }
  }
}
