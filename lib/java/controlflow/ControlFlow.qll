/** The control-flow graph of Java code, with its basic blocks and dominators. */

private import java
private import Rules
private import shared.controlflow.BasicBlocks

private module Built = Graph::Make<JavaRules>;

/** The nodes of the graph, and the labels of its edges. */
module ControlFlow {
  import Built

  class Completion = Graph::Completion;
}

/** A point in the execution of a method: an expression, a statement, its entry or its exit. */
class ControlFlowNode extends Built::Node {
  /** Gets the expression that is evaluated here. */
  Expr asExpr() { result = this.getAstNode() }

  /** Gets the statement that is executed here. */
  Stmt asStmt() { result = this.getAstNode() }

  /** Gets the block of this node, unless it is unreachable. */
  BasicBlock getBasicBlock() { this = result.getANode() }

  /** Gets a node that comes next when this one throws. */
  ControlFlowNode getAnExceptionSuccessor() {
    result = this.getASuccessor(any(Graph::Completion c | exists(c.getReason().getThrown())))
  }
}

private module JavaGraph implements Blocks<ControlFlowNode>::GraphSig {
  predicate isEntry(ControlFlowNode node) { node instanceof Built::EntryNode }

  predicate isExit(ControlFlowNode node) { node instanceof Built::ExitNode }

  predicate edge(ControlFlowNode a, ControlFlowNode b) { b = a.getASuccessor() }

  predicate branchEdge(ControlFlowNode a, boolean value, ControlFlowNode b) {
    b = a.getABranchSuccessor(value)
  }
}

import Blocks<ControlFlowNode>::Make<JavaGraph>

/** Holds if every path from the method's entry to `node` passes `dominator` first. */
pragma[inline]
predicate strictlyDominates(ControlFlowNode dominator, ControlFlowNode node) {
  dominator.getBasicBlock().strictlyDominates(node.getBasicBlock())
  or
  exists(BasicBlock block, int i, int j | dominator = block.getNode(i) and node = block.getNode(j) |
    i < j
  )
}

/** Holds if `dominator` is `node`, or strictly dominates it. */
pragma[inline]
predicate dominates(ControlFlowNode dominator, ControlFlowNode node) {
  dominator = node or strictlyDominates(dominator, node)
}
