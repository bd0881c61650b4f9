import c
import c.controlflow.ControlFlow
import c.controlflow.Feasibility

from FunctionCall call, string verdict
where
  call.getTarget().hasName(["live", "dead"]) and
  if isFeasible(any(ControlFlowNode node | node.asExpr() = call).getBasicBlock())
  then verdict = "live"
  else verdict = "dead"
select call.getTarget().getName() as expected, verdict, call.getLocation().getStartLine() as line
