/** Where the values of C programs go, within a function and across the whole program. */

import c

/** Flow of values that stay the very same. */
module DataFlow {
  private import c.controlflow.Dispatch as Dispatch
  private import c.controlflow.Guards
  private import c.dataflow.SSA
  private import shared.dataflow.Global
  private import internal.Graph
  private import internal.LocalSteps
  private import internal.Nodes as Nodes
  private import internal.Variables

  class Node = Nodes::Node;

  class ExprNode = Nodes::ExprNode;

  class ParameterNode = Nodes::ParameterNode;

  class PostUpdateNode = Nodes::PostUpdateNode;

  predicate exprNode = Nodes::exprNode/1;

  predicate parameterNode = Nodes::parameterNode/1;

  /** Gets a function that `call` may run, by name or through a pointer. */
  predicate getACallTarget = Dispatch::getACallTarget/1;

  /** Holds if the value of `a` becomes that of `b` in one step within a function. */
  predicate localFlowStep = localValueStep/2;

  /** Holds if the value of `a` may be that of `b`, within a function. */
  pragma[inline]
  predicate localFlow(Node a, Node b) { localValueStep*(a, b) }

  /** Holds if the value of `a` may be that of `b`, within a function. */
  pragma[inline]
  predicate localExprFlow(Expr a, Expr b) { localFlow(exprNode(a), exprNode(b)) }

  module ConfigSig = FlowSignatures<Node>::ConfigSig;

  private predicate followsTaint() { none() }

  /** The flow of values from the sources to the sinks of `Config`. */
  module Global<ConfigSig Config> {
    import GlobalFlow<Node, CFlow, Config, followsTaint/0>

    /** Holds if some source flows to `sink`. */
    predicate flowToExpr(Expr sink) { flowTo(exprNode(sink)) }
  }

  /** Holds if `checked` is safe whenever the condition `guard` is `branch`. */
  signature predicate guardChecksSig(Expr guard, Expr checked, boolean branch);

  /** The places where a variable's value is known to have passed a check. */
  module BarrierGuard<guardChecksSig/3 checks> {
    private predicate validates(Guard guard, SsaVariable value, boolean branch) {
      checks(guard, value.getAUse(), branch)
    }

    /** Gets a node that holds only values that have passed the check. */
    Node getABarrierNode() {
      exists(Guard guard, SsaVariable value, boolean branch | validates(guard, value, branch) |
        exists(ControlFlowNode use | use = value.getAUseNode() |
          guard.controls(use.getBasicBlock(), branch) and result = exprNode(use.asExpr())
        )
        or
        exists(Mentions::PhiDefinition phi, BasicBlock before |
          phi.getSourceVariable() = value.getSourceVariable() and
          result = Nodes::TPhiInput(phi, before) and
          value.isLiveAtEndOfBlock(before) and
          guard.controlsEdge(before, phi.getBasicBlock(), branch)
        )
      )
      or
      // An array has no SSA form, and is taken to keep what was checked.
      exists(Guard guard, StackVariable array, boolean branch, ControlFlowNode use |
        checks(guard, array.getAnAccess(), branch) and
        array.getUnspecifiedType() instanceof ArrayType and
        use.asExpr() = array.getAnAccess() and
        guard.controls(use.getBasicBlock(), branch) and
        result = exprNode(use.asExpr())
      )
    }
  }
}
