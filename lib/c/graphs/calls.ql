/** What may call a function, and what it may call, by name or through a pointer. */

import c
import c.controlflow.Dispatch
import c.graphs.Drawing
import shared.graphs.CallGraph

module Input implements CallGraphSig {
  class Routine = Function;

  predicate isDrawn(Routine routine) { routine instanceof DrawnFunction }

  predicate isShownAs(Routine routine, string group, string label) {
    label = routine.getName() and
    if routine.hasDefinition()
    then group = routine.getFile().getRelativePath()
    else group = "(not in the source)"
  }

  predicate calls(Routine caller, Routine callee, int line) {
    exists(Call call | caller = call.getEnclosingFunction() and callee = getACallTarget(call) |
      line = call.getLocation().getStartLine()
    )
  }
}

import CallGraph<Input>
