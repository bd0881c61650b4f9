/** Basic blocks and dominance, for any control-flow graph. */

private import shared.Locations

/** A node of a control-flow graph. */
signature class NodeSig {
  string toString();

  Location getLocation();
}

/** Blocks over nodes of type `Node`. */
module Blocks<NodeSig Node> {
  /** A control-flow graph. */
  signature module GraphSig {
    predicate isEntry(Node node);

    predicate isExit(Node node);

    predicate edge(Node a, Node b);

    /** Holds if `a` is a condition that leads to `b` when it is `value`. */
    predicate branchEdge(Node a, boolean value, Node b);
  }

  /** The blocks of `Graph`. Code that the entry cannot reach has none. */
  module Make<GraphSig Graph> {
    private import Graph

    private predicate branches(Node node) {
      exists(Node a, Node b | edge(node, a) and edge(node, b) | a != b) or branchEdge(node, _, _)
    }

    private predicate isLeader(Node node) {
      isEntry(node)
      or
      strictcount(Node before | edge(before, node)) > 1
      or
      exists(Node before | edge(before, node) | branches(before))
    }

    private predicate follows(Node a, Node b) { edge(a, b) and not isLeader(b) }

    private predicate position(Node node, Node leader, int index) {
      isLeader(node) and leader = node and index = 0
      or
      exists(Node before | position(before, leader, index - 1) and follows(before, node))
    }

    private predicate ends(Node leader, int index, Node last) {
      position(last, leader, index) and not follows(last, _)
    }

    private predicate leads(Node a, Node b) { exists(Node last | ends(a, _, last) | edge(last, b)) }

    private predicate isReached(Node leader) {
      isEntry(leader) or exists(Node before | isReached(before) | leads(before, leader))
    }

    private predicate successor(Node a, Node b) { isReached(a) and leads(a, b) }

    private predicate predecessor(Node a, Node b) { successor(b, a) }

    private predicate isExitBlock(Node leader) {
      exists(Node last | ends(leader, _, last) | isExit(last))
    }

    private predicate dominator(Node parent, Node child) =
      idominance(isEntry/1, successor/2)(parent, child)

    private predicate postDominator(Node parent, Node child) =
      idominance(isExitBlock/1, predecessor/2)(parent, child)

    private final class FinalNode = Node;

    /** A longest run of nodes that always execute together. It is named by its first node. */
    class BasicBlock extends FinalNode {
      BasicBlock() { isReached(this) }

      /** Gets the node at `index`, counting from 0. */
      Node getNode(int index) { position(result, this, index) }

      /** Gets a node of this block. */
      Node getANode() { position(result, this, _) }

      /** Gets the first node. */
      Node getFirstNode() { result = this }

      /** Gets the last node. */
      Node getLastNode() { ends(this, _, result) }

      /** Gets the number of nodes. */
      int length() { ends(this, result - 1, _) }

      /** Gets a block that can come next. */
      BasicBlock getASuccessor() { successor(this, result) }

      /** Gets a block that can come just before. */
      BasicBlock getAPredecessor() { successor(result, this) }

      /** Gets a block that comes next when the condition that ends this one is `value`. */
      BasicBlock getABranchSuccessor(boolean value) {
        branchEdge(this.getLastNode(), value, result)
      }

      /** Gets the nearest other block that every path from the entry to this one passes. */
      BasicBlock getImmediateDominator() { dominator(result, this) }

      /** Gets the nearest other block that every path from this one to the exit passes. */
      BasicBlock getImmediatePostDominator() { postDominator(result, this) }

      /** Gets the head of a loop that this block is in. */
      BasicBlock getALoopHead() {
        isBackEdge(this, result)
        or
        exists(BasicBlock next | successor(this, next) |
          result = next.getALoopHead() and next != result
        )
      }

      /** Holds if every path from the entry to `other` passes this block first. */
      pragma[inline]
      predicate strictlyDominates(BasicBlock other) { dominator+(this, other) }

      /** Holds if this block is `other`, or strictly dominates it. */
      pragma[inline]
      predicate dominates(BasicBlock other) { this = other or dominator+(this, other) }

      /** Holds if every path from `other` to the exit passes this block afterwards. */
      pragma[inline]
      predicate strictlyPostDominates(BasicBlock other) { postDominator+(this, other) }

      /** Holds if this block is `other`, or strictly post-dominates it. */
      pragma[inline]
      predicate postDominates(BasicBlock other) { this = other or postDominator+(this, other) }

      /**
       * Holds if this block dominates a predecessor of `join`, but does not strictly dominate it.
       */
      predicate inDominanceFrontier(BasicBlock join) {
        (
          successor(this, join) or
          exists(BasicBlock child | dominator(this, child) | child.inDominanceFrontier(join))
        ) and
        not dominator(this, join)
      }
    }

    /** Holds if `head` dominates `block`, which leads back to it. */
    private predicate leadsBack(BasicBlock block, BasicBlock head) {
      block.inDominanceFrontier(head) and
      (block = head or leadsBack(block.getImmediateDominator(), head))
    }

    /** Holds if the edge from `a` to `b` goes round a loop, whose head `b` dominates `a`. */
    predicate isBackEdge(BasicBlock a, BasicBlock b) { successor(a, b) and leadsBack(a, b) }

    /** Holds if `b` can be reached only by the edge from `a`, or again by way of `b` itself. */
    predicate isDominatingEdge(BasicBlock a, BasicBlock b) {
      a = unique(BasicBlock before | successor(before, b) and not isBackEdge(before, b))
    }
  }
}
