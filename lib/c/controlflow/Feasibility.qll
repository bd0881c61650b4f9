/** The branches that cannot be taken, and the code that therefore never runs. */

private import shared.controlflow.Feasibility
private import ControlFlow

private module Input implements FeasibilityInputSig {
  class Block = BasicBlock;

  predicate isEntry(Block block) { block instanceof ControlFlow::EntryNode }

  // The graph has no edge that contradicts a constant expression.
  predicate isNeverTaken(Block before, Block after) { none() }
}

import MakeFeasibility<Input>
