/** The graph of what may call a function, and what it may call. */

/** The functions of a language, and the calls between them. */
signature module CallGraphSig {
  class Routine;

  predicate isDrawn(Routine routine);

  /** Holds if `routine` is shown as `label`, in the box of `group`. */
  predicate isShownAs(Routine routine, string group, string label);

  /** Holds if a call on `line` of `caller` may run `callee`. */
  predicate calls(Routine caller, Routine callee, int line);
}

/** The nodes and edges that `quarry graph calls` draws. */
module CallGraph<CallGraphSig Input> {
  private import Input

  query predicate nodes(string group, Routine routine, string label) {
    (isDrawn(routine) or edges(routine, _, _) or edges(_, routine, _)) and
    isShownAs(routine, group, label)
  }

  query predicate edges(Routine caller, Routine callee, string label) {
    (isDrawn(caller) or isDrawn(callee)) and
    label =
      strictconcat(int line | calls(caller, callee, line) | line.toString(), ", " order by line)
  }
}
