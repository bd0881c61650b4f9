/** The blocks that can run once some edges are ruled out, for any language. */

/** A graph of blocks, and the edges in it that are never taken. */
signature module FeasibilityInputSig {
  class Block {
    Block getASuccessor();
  }

  predicate isEntry(Block block);

  predicate isNeverTaken(Block before, Block after);
}

/** What is left of the graph of `Input`. */
module MakeFeasibility<FeasibilityInputSig Input> {
  private import Input

  /** Holds if control can pass from `before` to `after` in a run of the function. */
  predicate isFeasibleEdge(Block before, Block after) {
    isFeasible(before) and after = before.getASuccessor() and not isNeverTaken(before, after)
  }

  /** Holds if `block` can run, as far as the values of conditions tell. */
  predicate isFeasible(Block block) { isEntry(block) or isFeasibleEdge(_, block) }
}
