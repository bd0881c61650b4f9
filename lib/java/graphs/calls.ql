/** What may call a method, and what it may call. */

import java
import java.dataflow.DataFlow
import java.graphs.Drawing
import shared.graphs.CallGraph

Callable getATarget(Call call) {
  result = DataFlow::getACallTarget(call)
  or
  not exists(DataFlow::getACallTarget(call)) and result = call.getCallee()
}

module Input implements CallGraphSig {
  class Routine = Callable;

  predicate isDrawn(Routine routine) { routine instanceof DrawnCallable }

  predicate isShownAs(Routine routine, string group, string label) {
    group = min(routine.getDeclaringType().getQualifiedName()) and
    label = routine.getStringSignature()
  }

  predicate calls(Routine caller, Routine callee, int line) {
    exists(Call call | caller = call.getCaller() and callee = getATarget(call) |
      line = call.getLocation().getStartLine()
    )
  }
}

import CallGraph<Input>
