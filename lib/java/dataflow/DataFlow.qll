/** Where the values of Java programs go, within a method and across the whole program. */

import java

/** Flow of values that stay the very same. */
module DataFlow {
  private import java.controlflow.Guards
  private import java.dataflow.SSA
  private import shared.dataflow.Global
  private import internal.Dispatch as Dispatch
  private import internal.Graph
  private import internal.Nodes as Nodes
  private import internal.Variables

  class Node = Nodes::Node;

  class ExprNode = Nodes::ExprNode;

  class ParameterNode = Nodes::ParameterNode;

  class PostUpdateNode = Nodes::PostUpdateNode;

  predicate exprNode = Nodes::exprNode/1;

  predicate parameterNode = Nodes::parameterNode/1;

  /** Gets the object whose member `e` uses, whether or not `e` names it. */
  predicate getInstanceArgument = Nodes::getInstance/1;

  /** Gets a method with a body that `call` may run. */
  predicate getACallTarget = Dispatch::getATarget/1;

  /** Holds if the value of `a` becomes that of `b` in one step within a method. */
  predicate localFlowStep = localValueStep/2;

  /** Holds if the value of `a` may be that of `b`, within a method. */
  pragma[inline]
  predicate localFlow(Node a, Node b) { localValueStep*(a, b) }

  /** Holds if the value of `a` may be that of `b`, within a method. */
  pragma[inline]
  predicate localExprFlow(Expr a, Expr b) { localFlow(exprNode(a), exprNode(b)) }

  module ConfigSig = FlowSignatures<Node>::ConfigSig;

  private predicate followsTaint() { none() }

  /** The flow of values from the sources to the sinks of `Config`. */
  module Global<ConfigSig Config> {
    import GlobalFlow<Node, JavaFlow, Config, followsTaint/0>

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
        exists(ControlFlowNode use |
          use = value.getAUseNode() and guard.controls(use.getBasicBlock(), branch)
        |
          result = exprNode(value.getAUse()) and result.asExpr() = use.asExpr()
        )
        or
        exists(Mentions::PhiDefinition phi, BasicBlock before |
          phi.getSourceVariable() = value.getSourceVariable() and
          result = Nodes::TPhiInput(phi, before) and
          value.isLiveAtEndOfBlock(before) and
          guard.controlsEdge(before, phi.getBasicBlock(), branch)
        )
      )
    }
  }
}
