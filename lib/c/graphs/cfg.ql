/** The basic blocks of a function, and the branches between them. */

import c
import c.controlflow.ControlFlow
import c.controlflow.Feasibility
import c.graphs.Drawing
import shared.graphs.BlockGraph

module Input implements BlockGraphSig {
  class Node = ControlFlowNode;

  class Block = BasicBlock;

  string getTitle(Block block) { result = block.getEnclosingFunction().(DrawnFunction).getTitle() }

  predicate isUnwinding(Block block) { block.isUnwinding() }

  predicate canRun(Block block) { isFeasible(block) }

  predicate leadsTo(Block before, Block after, string reason) {
    exists(ControlFlow::Completion completion | reason = completion.toString() |
      after = before.getLastNode().(ControlFlowNode).getASuccessor(completion)
    )
  }
}

import BlockGraph<Input>
