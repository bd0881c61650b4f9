/** The branches that cannot be taken, and the code that therefore never runs. */

private import c.values.ConstantBranches
private import c.values.Ranges
private import shared.controlflow.Feasibility
private import ControlFlow

private module Input implements FeasibilityInputSig {
  class Block = BasicBlock;

  predicate isEntry(Block block) { block instanceof ControlFlow::EntryNode }

  predicate isNeverTaken(Block before, Block after) {
    contradictsConstant(before, after) or contradictsRange(before, after)
  }
}

import MakeFeasibility<Input>
