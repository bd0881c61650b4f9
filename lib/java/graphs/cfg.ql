/** The basic blocks of a method, and the branches between them. */

import java
import java.controlflow.ControlFlow
import java.controlflow.Feasibility
import java.graphs.Drawing

bindingset[block]
string noteOn(BasicBlock block) {
  result =
    concat(string note |
      block.isUnwinding() and note = "(on the way out)\n"
      or
      not isFeasible(block) and note = "(never runs)\n"
    )
}

query predicate nodes(string group, BasicBlock block, string label) {
  group = titleOf(block.getEnclosingCallable().(DrawnCallable)) and
  label =
    noteOn(block) +
      concat(int index, ControlFlowNode node | node = block.getNode(index) |
        node.getLocation().getStartLine() + ": " + node, "\n" order by index
      )
}

query predicate edges(BasicBlock before, BasicBlock after, string label) {
  nodes(_, before, _) and
  exists(ControlFlow::Completion completion | label = completion.toString() |
    after = before.getLastNode().(ControlFlowNode).getASuccessor(completion)
  )
}
