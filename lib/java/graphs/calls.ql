/** What may call a method, and what it may call. */

import java
import java.dataflow.DataFlow
import java.graphs.Drawing

Callable getATarget(Call call) {
  result = DataFlow::getACallTarget(call)
  or
  not exists(DataFlow::getACallTarget(call)) and result = call.getCallee()
}

query predicate nodes(string group, Callable callable, string label) {
  (callable instanceof DrawnCallable or edges(callable, _, _) or edges(_, callable, _)) and
  group = min(callable.getDeclaringType().getQualifiedName()) and
  label = callable.getStringSignature()
}

query predicate edges(Callable caller, Callable callee, string label) {
  (caller instanceof DrawnCallable or callee instanceof DrawnCallable) and
  label =
    strictconcat(int line |
      exists(Call call | caller = call.getCaller() and callee = getATarget(call) |
        line = call.getLocation().getStartLine()
      )
    |
      line.toString(), ", " order by line
    )
}
