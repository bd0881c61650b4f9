/** The basic blocks of a method, and the branches between them. */

import java
import java.controlflow.ControlFlow
import java.controlflow.Feasibility
import java.graphs.Drawing
import shared.graphs.BlockGraph

module Input implements BlockGraphSig {
  class Node = ControlFlowNode;

  class Block = BasicBlock;

  string getTitle(Block block) { result = titleOf(block.getEnclosingCallable().(DrawnCallable)) }

  predicate isUnwinding(Block block) { block.isUnwinding() }

  predicate canRun(Block block) { isFeasible(block) }

  predicate leadsTo(Block before, Block after, string reason) {
    exists(ControlFlow::Completion completion | reason = completion.toString() |
      after = before.getLastNode().(ControlFlowNode).getASuccessor(completion)
    )
  }
}

import BlockGraph<Input>
