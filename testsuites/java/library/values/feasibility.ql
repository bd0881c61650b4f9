import java
import java.controlflow.ControlFlow
import java.controlflow.Feasibility

from MethodCall call, string verdict
where
  call.getMethod().hasName(["live", "dead"]) and
  if isFeasible(any(ControlFlowNode node | node.asExpr() = call).getBasicBlock())
  then verdict = "live"
  else verdict = "dead"
select call.getMethod().getName() as expected, verdict, call.getLocation().getStartLine() as line
