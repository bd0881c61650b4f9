/** The control-flow graph of C code, with its basic blocks and dominators. */

private import c
private import Rules
private import shared.controlflow.BasicBlocks

private module Built = Graph::Make<CRules>;

/** The nodes of the graph, and the labels of its edges. */
module ControlFlow {
  import Built

  class Completion = Graph::Completion;
}

/** A point in the execution of a function: an expression, a statement, its entry or its exit. */
class ControlFlowNode extends Built::Node {
  /** Gets the expression that is evaluated here. */
  Expr asExpr() { result = this.getAstNode() }

  /** Gets the statement that is executed here. */
  Stmt asStmt() { result = this.getAstNode() }

  /** Gets the block of this node, unless it is unreachable. */
  BasicBlock getBasicBlock() { this = result.getANode() }

  /** Gets the function that this node is in. */
  Function getEnclosingFunction() { result = this.getEnclosingCallable() }

  /** Gets the variable whose `cleanup` function is called here. */
  LocalVariable getCleanedUpVariable() { result = this.getAstNode().(Attribute).getOwner() }
}

private module CGraph implements Blocks<ControlFlowNode>::GraphSig {
  predicate isEntry(ControlFlowNode node) { node instanceof Built::EntryNode }

  predicate isExit(ControlFlowNode node) { node instanceof Built::ExitNode }

  predicate edge(ControlFlowNode a, ControlFlowNode b) { b = a.getASuccessor() }

  predicate branchEdge(ControlFlowNode a, boolean value, ControlFlowNode b) {
    b = a.getABranchSuccessor(value)
  }
}

import Blocks<ControlFlowNode>::Make<CGraph>

/** Holds if every path from the function's entry to `node` passes `dominator` first. */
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

/** Holds if `node`, at `index` of `block`, is a `return` of `function` or its exit. */
predicate isWayOut(Function function, ControlFlowNode node, BasicBlock block, int index) {
  node = block.getNode(index) and
  (function = node.asStmt().(ReturnStmt).getEnclosingFunction() or node = Built::exitOf(function))
}
