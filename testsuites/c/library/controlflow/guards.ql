import c
import c.controlflow.Guards

from FunctionCall use, Guard guard, boolean value
where
  use.getTarget().hasName("use") and
  guard instanceof VariableAccess and
  guard.controls(any(ControlFlowNode node | node.asExpr() = use).getBasicBlock(), value)
select use.getLocation().getStartLine() as line, guard, value
